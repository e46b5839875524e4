package org.longhaul.scheduling.internal.timing;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;

/** US limits of a few minutes each, and a search that tries every activity at every minute. */
record UsLaw(
    int rest,
    int driving,
    int span,
    int week,
    int pause,
    int after,
    int longer,
    int shorter,
    boolean sleeper,
    boolean elapsed,
    boolean driven) {

  /** Random limits, with the options that the low three bits choose. */
  static UsLaw random(Random random, int options) {
    int rest = 5 + random.nextInt(4);
    int shorter = 1 + random.nextInt(3);
    int driving = 3 + random.nextInt(6);
    return new UsLaw(
        rest,
        driving,
        driving + random.nextInt(7),
        15 + random.nextInt(40),
        1 + random.nextInt((options & 1) != 0 ? shorter : 4),
        2 + random.nextInt(4),
        Math.max(shorter, rest - shorter) + random.nextInt(4) / 3,
        shorter,
        (options & 1) != 0,
        (options & 2) != 0,
        (options & 4) != 0);
  }

  RuleSet rules() {
    return RuleSets.fromYaml(
        """
        format: longhaul-rules/1
        name: small
        family: us
        limits: {dailyRest: %s, dailyDriving: %s, dailySpan: %s, weeklyWork: %s,
          breakLength: %s, breakAfter: %s,
          sleeperLong: %s, sleeperShort: %s}
        options: {sleeperSplit: %s, breakAfterElapsed: %s, breakAfterDriving: %s}
        """
            .formatted(
                rest, driving, span, week, pause, after, longer, shorter, sleeper, elapsed,
                driven));
  }

  private record Day(int driven, int span, int lastDriven, int lastSpan, boolean lastLong) {}

  private record Stint(int elapsed, int driven, int halted) {}

  /** The {@code off} minutes just taken are not yet on the clocks. */
  private record Driver(int time, int done, int off, Day day, Stint stint) {}

  private static final Day RESTED = new Day(0, 0, 0, 0, true);
  private static final Stint FRESH = new Stint(0, 0, 0);

  /** The earliest finish of all timings, or {@link Leg#NEVER}. */
  int finish(List<Leg> legs) {
    return finish(legs, minute -> false);
  }

  /** With no work in the banned minutes. */
  int finish(List<Leg> legs, IntPredicate banned) {
    int work = 0;
    for (Leg leg : legs) {
      work += leg.travel();
      if (leg.travel() > 0 && work > week) {
        return Leg.NEVER;
      }
      work += leg.service();
    }
    Set<Driver> fleetLaw = Set.of(new Driver(0, 0, rest, RESTED, FRESH));
    for (Leg leg : legs) {
      Set<Driver> served = new HashSet<>();
      Set<Driver> seen = new HashSet<>();
      fleetLaw.forEach(driver -> explore(driver, leg, banned, seen, served));
      fleetLaw = served;
    }
    return fleetLaw.stream().mapToInt(Driver::time).min().orElse(Leg.NEVER);
  }

  private void explore(
      Driver d, Leg leg, IntPredicate banned, Set<Driver> seen, Set<Driver> served) {
    if (d.time + leg.travel() - d.done > leg.lastStart() || !seen.add(d)) {
      return;
    }
    explore(
        d.off + 1 >= rest
            ? new Driver(d.time + 1, d.done, rest, RESTED, FRESH)
            : new Driver(d.time + 1, d.done, d.off + 1, d.day, d.stint),
        leg,
        banned,
        seen,
        served);
    Stint stint = run(d.stint, 0, d.off);
    stint = d.off >= pause ? new Stint(0, stint.driven, stint.halted) : stint;
    for (Day day : counts(d.day, d.off)) {
      if (d.done < leg.travel()) {
        if (!banned.test(d.time)
            && day.driven < driving
            && day.span < span
            && stint.elapsed < after
            && stint.driven < after) {
          Driver on = new Driver(d.time + 1, d.done + 1, 0, run(day, 1, 1), run(stint, 1, 1));
          explore(on, leg, banned, seen, served);
        }
      } else if (inWindow(leg, d.time)
          && IntStream.range(d.time, d.time + leg.service()).noneMatch(banned)) {
        int s = leg.service();
        served.add(new Driver(d.time + s, 0, 0, run(day, 0, s), run(stint, 0, s)));
      }
    }
  }

  private static boolean inWindow(Leg leg, int time) {
    for (int window = 0; window < leg.windows(); window++) {
      if (leg.open(window) <= time && time <= leg.close(window)) {
        return true;
      }
    }
    return false;
  }

  private List<Day> counts(Day day, int off) {
    if (off >= rest) {
      return List.of(RESTED);
    }
    Day ignored = run(day, 0, off);
    if (!sleeper || off < shorter) {
      return List.of(ignored);
    }
    boolean isLong = off >= longer;
    boolean pair = isLong || day.lastLong;
    int elapsedSince = (pair ? day.lastSpan : day.span) + (isLong ? 0 : off);
    return List.of(
        ignored, new Day(pair ? day.lastDriven : day.driven, elapsedSince, 0, 0, isLong));
  }

  private Day run(Day day, int drive, int minutes) {
    return new Day(
        day.driven + drive,
        Math.min(span, day.span + minutes),
        sleeper ? day.lastDriven + drive : 0,
        sleeper ? Math.min(span, day.lastSpan + minutes) : 0,
        day.lastLong);
  }

  private Stint run(Stint stint, int drive, int minutes) {
    int halted = drive > 0 || !driven ? 0 : Math.min(pause, stint.halted + minutes);
    return new Stint(
        elapsed ? Math.min(after, stint.elapsed + minutes) : 0,
        driven && halted < pause ? stint.driven + drive : 0,
        halted);
  }
}
