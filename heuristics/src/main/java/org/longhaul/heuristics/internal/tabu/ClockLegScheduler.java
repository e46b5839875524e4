package org.longhaul.heuristics.internal.tabu;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.timing.ShortestDuration;

/**
 * Schedules with a rule set's own clocks, so it finds every timing that they do. Only under
 * calendars and after a driver's past, where a stop can have thousands of schedules, does it follow
 * a sample.
 */
final class ClockLegScheduler implements LegScheduler {
  private static final int SAMPLE = 16;

  private final Problem problem;
  private final Clocks clocks;
  private final int width;
  private final Front reached;
  private final Front all;
  private final Leg leg = new Leg();
  private final int[] rested;
  private final int[] neverClosing = {0, Leg.NEVER};
  private final ShortestDuration shortest;

  ClockLegScheduler(Problem problem, Clocks clocks) {
    this.problem = problem;
    this.clocks = clocks;
    width = clocks.width();
    reached = new Front(clocks);
    all = new Front(clocks);
    rested = new int[width];
    shortest = new ShortestDuration(clocks);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public void start(int time, Schedules out) {
    clocks.start(rested, 0, time);
    out.add(rested, 0);
  }

  @Override
  public int extend(Schedules from, int travel, int[] windows, int service, Schedules out) {
    if (walk(from, leg.set(travel, windows, service, Leg.NEVER), out)) {
      return 0;
    }
    neverClosing[0] = windows[windows.length - 2];
    return walk(from, leg.set(travel, neverClosing, service, Leg.NEVER), out)
        ? Math.max(1, out.earliest() - service - windows[windows.length - 1])
        : Leg.NEVER;
  }

  private boolean walk(Schedules from, Leg next, Schedules out) {
    if (from.size == 1) {
      clocks.extend(from.states, 0, next, all);
    } else {
      all.clear();
      for (int at = 0; at < from.size * width; at += width) {
        clocks.extend(from.states, at, next, reached);
        for (int i = 0; i < reached.size(); i++) {
          all.add(reached.states(), i * width);
        }
      }
    }
    if (all.size() > SAMPLE && !clocks.shiftable()) {
      sample(out);
    } else {
      for (int i = 0; i < all.size(); i++) {
        out.add(all.states(), i * width);
      }
    }
    return out.size > 0;
  }

  /** Spreads from the earliest schedule to the latest, which tends to be the most rested. */
  private void sample(Schedules out) {
    int[] states = all.states();
    int[] order = IntStream.range(0, all.size()).toArray();
    IntArrays.stableSort(order, (a, b) -> Integer.compare(states[a * width], states[b * width]));
    for (int i = 0; i < SAMPLE; i++) {
      out.add(states, order[i * (order.length - 1) / (SAMPLE - 1)] * width);
    }
  }

  @Override
  public int duration(Schedules end, int group, int[] stops) {
    int fromTheOutset = end.earliest() - problem.groups()[group].from();
    return end.late > 0
        ? fromTheOutset
        : Math.min(fromTheOutset, shortest.ticks(problem, group, stops, fromTheOutset));
  }
}
