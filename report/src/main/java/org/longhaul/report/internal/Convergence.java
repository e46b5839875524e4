package org.longhaul.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.formats.Score;

/** The profit and the bound in the course of a search. Any thread may add to it. */
public final class Convergence {
  private static final double WIDTH = 460;
  private static final double HEIGHT = 200;
  private static final double LEFT = 76;
  private static final double TOP = 22;
  private static final double BOTTOM = HEIGHT - 22;

  private record Point(double seconds, double value) {}

  private final List<Point> profits = new ArrayList<>();
  private final List<Point> bounds = new ArrayList<>();
  private double last;

  public synchronized void add(double seconds, @Nullable Double profit, @Nullable Double bound) {
    last = Math.max(last, seconds);
    note(profits, profit);
    note(bounds, bound);
  }

  synchronized boolean isEmpty() {
    return profits.isEmpty() && bounds.isEmpty();
  }

  /**
   * The first values would flatten the rest, so those far from the last lie on the chart's edge.
   */
  synchronized void draw(Markup page, Score score) {
    double found = score.shown(lastOf(profits.isEmpty() ? bounds : profits));
    double proved = score.shown(lastOf(bounds.isEmpty() ? profits : bounds));
    double low = Math.min(found, proved);
    double high = Math.max(found, proved);
    double room = Math.max(1e-9, Math.max(0.5 * (high - low), 0.05 * Math.abs(high)));
    double top = high + room;
    double bottom = low - room;
    page.svg(
        "The " + score.name() + " and the bound over the time of the search",
        WIDTH,
        HEIGHT,
        "convergence");
    for (double value : new double[] {bottom, (low + high) / 2, top}) {
      double y = y(value, bottom, top);
      page.line("hour", LEFT, WIDTH - 4, y, y);
      String edge = value == top ? "≥ " : value == bottom ? "≤ " : "";
      page.label(
          edge + PageText.number(room > 10 ? Math.rint(value) : value),
          "faint",
          LEFT - 6,
          y + 4,
          "end");
    }
    page.label("0 s", "faint", LEFT, HEIGHT - 5);
    page.label(
        PageText.number(Math.rint(100 * last) / 100) + " s", "faint", WIDTH - 4, HEIGHT - 5, "end");
    page.label("bound", "bound", LEFT, 12).label(score.name(), "profit", LEFT + 50, 12);
    page.shape("path", "bound", "class", "bound", "d", steps(bounds, score, bottom, top));
    page.shape("path", score.name(), "class", "profit", "d", steps(profits, score, bottom, top))
        .close();
  }

  private String steps(List<Point> points, Score score, double bottom, double top) {
    StringBuilder path = new StringBuilder();
    for (Point point : points) {
      String x =
          Markup.coordinate(LEFT + (WIDTH - 24 - LEFT) * point.seconds() / Math.max(1e-9, last));
      path.append(path.isEmpty() ? "M" + x + " " : "H" + x + "V")
          .append(Markup.coordinate(y(score.shown(point.value()), bottom, top)));
    }
    return points.isEmpty() ? "" : path + "H" + Markup.coordinate(WIDTH - 4);
  }

  private void note(List<Point> points, @Nullable Double value) {
    if (value != null && (points.isEmpty() || lastOf(points) != value)) {
      points.add(new Point(last, value));
    }
  }

  private static double y(double value, double bottom, double top) {
    return BOTTOM - (BOTTOM - TOP) * Math.max(0, Math.min(1, (value - bottom) / (top - bottom)));
  }

  private static double lastOf(List<Point> points) {
    return points.get(points.size() - 1).value();
  }
}
