package org.longhaul.scheduling.internal.timing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;

/** The earliest finish under EU limits, by trying driving, serving and time off at every tick. */
record EveryTiming(EuLimits limits, EuOptions options, IntPredicate banned) {
  private record Driver(int time, int stop, int driven, int off, Meters meters) {}

  private record Meters(
      int day, int daySpan, int stint, int stintSpan, boolean half, boolean part, Used used) {
    static Meters rested(Used used) {
      return new Meters(0, 0, 0, 0, false, false, used);
    }

    Meters plus(int driving, int time) {
      return new Meters(
          day + driving, daySpan + time, stint + driving, stintSpan + time, half, part, used);
    }
  }

  private record Used(int reduced, int extended) {}

  static int finish(EuLimits limits, EuOptions options, List<Leg> legs) {
    return finish(limits, options, legs, tick -> false);
  }

  /** With no work in the banned ticks. */
  static int finish(EuLimits limits, EuOptions options, List<Leg> legs, IntPredicate banned) {
    int driving = legs.stream().mapToInt(Leg::travel).sum();
    int work = driving + legs.stream().mapToInt(Leg::service).sum();
    return driving > limits.weekDriving() || work > limits.weekWork()
        ? Leg.NEVER
        : new EveryTiming(limits, options, banned).search(legs);
  }

  private int search(List<Leg> legs) {
    int best = Leg.NEVER;
    Set<Driver> seen = new HashSet<>();
    Deque<Driver> open = new ArrayDeque<>();
    open.add(new Driver(0, 0, 0, limits.rest(), Meters.rested(new Used(0, 0))));
    while (!open.isEmpty()) {
      Driver d = open.pop();
      if (d.stop == legs.size()) {
        best = Math.min(best, d.time);
      } else if (inTime(d, legs, best) && seen.add(d)) {
        int off = Math.min(d.off + 1, limits.rest());
        open.push(new Driver(d.time + 1, d.stop, d.driven, off, d.meters));
        for (Meters meters : count(d.meters, d.off)) {
          work(d, meters, legs.get(d.stop)).stream()
              .filter(this::legal)
              .filter(next -> IntStream.range(d.time, next.time).noneMatch(banned))
              .forEach(open::push);
        }
      }
    }
    return best;
  }

  /** Whether a driver who never paused again could keep the windows and beat the best. */
  private static boolean inTime(Driver d, List<Leg> legs, int best) {
    int time = d.time - d.driven;
    for (Leg leg : legs.subList(d.stop, legs.size())) {
      time = Math.max(time + leg.travel(), leg.open(0));
      if (time > leg.lastStart()) {
        return false;
      }
      time += leg.service();
    }
    return time < best;
  }

  private List<Meters> count(Meters m, int off) {
    List<Meters> ways = new ArrayList<>();
    boolean reduces = !m.part && (off < limits.rest() || m.daySpan > limits.daySpan());
    int reduced = m.used.reduced + (reduces ? 1 : 0);
    if (off >= options.shortRest() && reduced <= options.reducedRests()) {
      int extended = m.used.extended + (m.day > limits.dayDriving() ? 1 : 0);
      ways.add(Meters.rested(new Used(reduced, extended)));
    }
    if (off < limits.rest()) {
      boolean part = m.part || (options.restFirstPart() > 0 && off >= options.restFirstPart());
      boolean half = m.half || (options.breakFirstPart() > 0 && off >= options.breakFirstPart());
      ways.add(new Meters(m.day, m.daySpan + off, m.stint, m.stintSpan + off, half, part, m.used));
      if (off >= (m.half ? options.breakSecondPart() : limits.breakLength())) {
        ways.add(new Meters(m.day, m.daySpan + off, 0, 0, false, part, m.used));
      }
    }
    return ways;
  }

  private static List<Driver> work(Driver d, Meters meters, Leg leg) {
    if (d.driven < leg.travel()) {
      return List.of(new Driver(d.time + 1, d.stop, d.driven + 1, 0, meters.plus(1, 1)));
    }
    for (int window = 0; window < leg.windows(); window++) {
      if (leg.open(window) <= d.time && d.time <= leg.close(window)) {
        int service = leg.service();
        return List.of(new Driver(d.time + service, d.stop + 1, 0, 0, meters.plus(0, service)));
      }
    }
    return List.of();
  }

  private boolean legal(Driver driver) {
    Meters m = driver.meters;
    boolean extended = m.used.extended < options.extendedDays();
    boolean longDay = m.part || m.used.reduced < options.reducedRests();
    return m.day <= (extended ? options.extendedDriving() : limits.dayDriving())
        && m.daySpan <= (longDay ? options.longDaySpan() : limits.daySpan())
        && (!limits.hasBreaks()
            || (m.stint <= limits.stintDriving() && m.stintSpan <= limits.stintSpan()));
  }
}
