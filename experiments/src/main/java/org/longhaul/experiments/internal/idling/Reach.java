package org.longhaul.experiments.internal.idling;

import java.util.List;
import org.longhaul.rules.Leg;

/**
 * Bounds on the start of each work, in ticks, from the windows and the rests that cannot be
 * avoided.
 */
final class Reach {
  private final List<WorkPiece> works;
  private final List<Stretch> days;
  private final long rest;

  /** By work, the ticks of all before it. */
  private final long[] done;

  private final long[] earliest;
  private final long[] latest;

  /** Each of the days must hold a rest of so many ticks. */
  Reach(List<WorkPiece> works, int from, List<Stretch> days, long rest) {
    this.works = works;
    this.days = days;
    this.rest = rest;
    done = new long[works.size() + 1];
    for (int i = 0; i < works.size(); i++) {
      done[i + 1] = done[i] + works.get(i).ticks();
    }
    earliest = after(0, from);
    latest = new long[works.size()];
    bound();
  }

  long earliest(int work) {
    return earliest[work];
  }

  long latest(int work) {
    return latest[work];
  }

  /** The longest that the truck can stand before a work other than the first. */
  long slack(int work) {
    return latest[work] - earliest[work - 1] - works.get(work - 1).ticks();
  }

  boolean possible() {
    for (int i = 0; i < works.size(); i++) {
      if (earliest[i] > latest[i]) {
        return false;
      }
    }
    return true;
  }

  /** The earliest starts of the works from one on, if that one starts at this time or later. */
  long[] after(int first, long time) {
    long[] starts = new long[works.size()];
    for (int i = first; i < works.size(); i++) {
      long start = i == first ? time : starts[i - 1] + works.get(i - 1).ticks();
      for (Stretch day : days) {
        if (day.last() == i && day.first() >= first && day.first() < i) {
          start = Math.max(start, starts[day.first()] + length(day));
        }
      }
      starts[i] = works.get(i).drive() ? start : opening(works.get(i).stage().leg(), start);
    }
    return starts;
  }

  private void bound() {
    int last = works.size() - 1;
    for (int i = last; i >= 0; i--) {
      WorkPiece work = works.get(i);
      long start = (long) Math.min(Leg.NEVER, work.stage().leg().deadline()) - work.ticks();
      if (i < last) {
        start = Math.min(start, latest[i + 1] - work.ticks());
      }
      for (Stretch day : days) {
        if (day.first() == i && day.last() > i) {
          start = Math.min(start, latest[day.last()] - length(day));
        }
      }
      latest[i] = work.drive() ? start : closing(work.stage().leg(), start);
    }
    // On the way to the vehicle's end there is nothing to wait for.
    for (int i = 1; i <= last; i++) {
      if (works.get(i).stage().visit() == null) {
        latest[i] = Math.min(latest[i], latest[i - 1] + works.get(i - 1).ticks() + rest);
      }
    }
  }

  private long length(Stretch day) {
    return done[day.last()] - done[day.first()] + rest;
  }

  private static long opening(Leg leg, long time) {
    for (int window = 0; window < leg.windows(); window++) {
      if (time <= leg.close(window)) {
        return Math.max(time, leg.open(window));
      }
    }
    return Leg.NEVER + 1L;
  }

  private static long closing(Leg leg, long time) {
    for (int window = leg.windows() - 1; window >= 0; window--) {
      if (time >= leg.open(window)) {
        return Math.min(time, leg.close(window));
      }
    }
    return -1;
  }
}
