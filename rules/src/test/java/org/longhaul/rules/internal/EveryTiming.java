package org.longhaul.rules.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.longhaul.rules.Leg;

/** The earliest finish under EU limits, by trying driving, serving and time off at every tick. */
final class EveryTiming {
  private record Driver(
      int time, int stop, int driven, int off, int day, int daySpan, int stint, int stintSpan) {}

  private EveryTiming() {}

  static int finish(EuLimits limits, List<Leg> legs) {
    int driving = legs.stream().mapToInt(Leg::travel).sum();
    int work = driving + legs.stream().mapToInt(Leg::service).sum();
    int best = Leg.NEVER;
    if (driving > limits.weekDriving() || work > limits.weekWork()) {
      return best;
    }
    Set<Driver> seen = new HashSet<>();
    Deque<Driver> open = new ArrayDeque<>(List.of(new Driver(0, 0, 0, limits.rest(), 0, 0, 0, 0)));
    while (!open.isEmpty()) {
      Driver d = open.pop();
      if (d.stop == legs.size()) {
        best = Math.min(best, d.time);
      } else if (d.time <= legs.get(d.stop).lastStart() && seen.add(d)) {
        open.push(idle(limits, d));
        Driver next = work(d, legs.get(d.stop));
        if (next != null && legal(limits, next)) {
          open.push(next);
        }
      }
    }
    return best;
  }

  private static Driver idle(EuLimits limits, Driver d) {
    if (d.off + 1 >= limits.rest()) {
      return new Driver(d.time + 1, d.stop, d.driven, limits.rest(), 0, 0, 0, 0);
    }
    int kept = limits.hasBreaks() && d.off + 1 >= limits.breakLength() ? 0 : 1;
    return new Driver(
        d.time + 1,
        d.stop,
        d.driven,
        d.off + 1,
        d.day,
        d.daySpan + 1,
        kept * d.stint,
        kept * (d.stintSpan + 1));
  }

  private static Driver work(Driver d, Leg leg) {
    if (d.driven < leg.travel()) {
      return new Driver(
          d.time + 1,
          d.stop,
          d.driven + 1,
          0,
          d.day + 1,
          d.daySpan + 1,
          d.stint + 1,
          d.stintSpan + 1);
    }
    for (int window = 0; window < leg.windows(); window++) {
      if (leg.open(window) <= d.time && d.time <= leg.close(window)) {
        int s = leg.service();
        return new Driver(
            d.time + s, d.stop + 1, 0, 0, d.day, d.daySpan + s, d.stint, d.stintSpan + s);
      }
    }
    return null;
  }

  private static boolean legal(EuLimits limits, Driver d) {
    return d.day <= limits.dayDriving()
        && d.daySpan <= limits.daySpan()
        && d.stint <= limits.stintDriving()
        && d.stintSpan <= limits.stintSpan();
  }
}
