package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.scheduling.internal.congestion.Vertex.TIME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.rules.internal.eu.EuOptions;

/**
 * The earliest finish from each point, by the time, for a driver who keeps the windows and takes so
 * many rests and breaks wherever they suit. Breaks are counted in halves: an odd count starts with
 * a second part.
 */
final class FinishBounds {
  /** From the last point to the first: with no pause at the point, and with any. */
  private record Curves(List<Curve> direct, List<Curve> best) {}

  private static final int MOST_RESTS = 5;
  private static final int MOST_HALVES = 6;
  private static final int MOST_CHANGES = 60;
  private static final double LEAD = 1e-3;

  private final RouteSteps route;
  private final Law law;

  private final Map<Integer, Curves> known = new HashMap<>();

  FinishBounds(RouteSteps route, Law law) {
    this.route = route;
    this.law = law;
  }

  /** For so many breaks, of which so many are rests. */
  Curve finish(int point, int breaks, int rests, boolean breakPart) {
    int nights = min(rests, MOST_RESTS);
    int halves = min(2 * max(0, breaks - nights), MOST_HALVES);
    halves -= halves > 0 && breakPart && law.splitBreak() ? 1 : 0;
    return curves(nights, halves).best().get(route.size() - point);
  }

  /** The least over a region of the finish plus a coordinate: the final length of that span. */
  static double least(Curve finish, Region region, int span) {
    double x = region.least(TIME);
    double y = Double.POSITIVE_INFINITY;
    for (Vertex vertex : region.vertices()) {
      y = vertex.time() <= x ? min(y, vertex.at()[span]) : y;
    }
    double least = finish.at(x) + y;
    while (true) {
      Vertex next = null;
      double steepest = 0;
      for (Vertex vertex : region.vertices()) {
        if (vertex.time() > x && vertex.at()[span] - y < steepest * (vertex.time() - x)) {
          steepest = (vertex.at()[span] - y) / (vertex.time() - x);
          next = vertex;
        }
      }
      if (next == null) {
        return least;
      }
      least = min(least, finish.leastWith(x, y, next.time(), next.at()[span]));
      x = next.time();
      y = next.at()[span];
    }
  }

  private Curves curves(int rests, int halves) {
    int key = rests * (MOST_HALVES + 1) + halves;
    Curves curves = known.get(key);
    if (curves == null) {
      curves = build(rests, halves);
      known.put(key, curves);
    }
    return curves;
  }

  private Curves build(int rests, int halves) {
    EuOptions options = law.options();
    int size = route.size();
    Curve curve = rests + halves == 0 ? ending() : new Curve(route.earliest[size] - LEAD);
    Curves curves = new Curves(new ArrayList<>(List.of(curve)), new ArrayList<>(List.of(curve)));
    for (int k = size - 1; k >= 0; k--) {
      RouteSteps.Step step = route.steps.get(k);
      curve = curve.before(step, route.traffic, route.earliest[k] - LEAD);
      curves.direct().add(curve);
      if (step.offBefore() && rests > 0) {
        curve = curve.lower(after(options.shortRest(), k, rests - 1, halves));
      }
      if (step.offBefore() && halves > 0 && halves % 2 == 0) {
        curve = curve.lower(after(law.limits().breakLength(), k, rests, halves - 2));
      }
      if (step.offBefore() && halves > 0 && law.splitBreak()) {
        int part = halves % 2 == 0 ? options.breakFirstPart() : options.breakSecondPart();
        curve = curve.lower(after(part, k, rests, halves - 1));
      }
      curves.best().add(curve);
    }
    return curves;
  }

  private Curve after(int pause, int point, int rests, int halves) {
    return curves(rests, halves).direct().get(route.size() - point).delayed(pause);
  }

  /** The time itself, but level in the far future, so that a long horizon adds no pieces. */
  private Curve ending() {
    int size = route.size();
    double first = route.earliest[size];
    double last = route.latest[size] + Curve.GRACE;
    double likely = max(first, route.lastOpen[0]) + 3 * route.work(0) + route.traffic.period();
    double level = min(last, min(likely, first + route.traffic.timeOfChanges(MOST_CHANGES)));
    return new Curve(first - LEAD).add(level, first - LEAD, level).add(last, level, level);
  }
}
