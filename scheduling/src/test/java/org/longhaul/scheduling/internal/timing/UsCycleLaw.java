package org.longhaul.scheduling.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;

/**
 * Small US limits with the pairs of 2020, a rolling week and a restart, and a search that tries
 * every activity at every step of {@link #UNIT} minutes. All figures are in such steps.
 *
 * @param base with the wording of 2009 for pairs, unless {@code pairs}
 * @param days 0 if the week does not roll
 * @param restart 0 if there is none
 */
record UsCycleLaw(UsLaw base, boolean pairs, int days, int restart) {
  static final int UNIT = 180;
  private static final int DAY = 1440 / UNIT;

  /** Random limits. Bits 0 to 2 are those of {@link UsLaw}; then pairs, rolling, and restart. */
  static UsCycleLaw random(Random random, int options) {
    boolean pairs = (options & 8) != 0;
    UsLaw law = UsLaw.random(random, pairs ? options | 1 : options);
    int longer = Math.max(law.shorter(), law.longer() - (pairs ? random.nextInt(3) : 0));
    int days = (options & 16) == 0 ? 0 : 2 + random.nextInt(2);
    int restart = (options & 32) == 0 ? 0 : law.rest() + random.nextInt(8);
    int week = days + restart == 0 ? law.week() : 6 + random.nextInt(8);
    return new UsCycleLaw(
        new UsLaw(
            law.rest(),
            law.driving(),
            law.span(),
            week,
            law.pause(),
            law.after(),
            longer,
            law.shorter(),
            law.sleeper(),
            law.elapsed(),
            law.driven()),
        pairs,
        days,
        restart);
  }

  RuleSet rules() {
    return RuleSets.fromYaml(
        """
        format: longhaul-rules/1
        name: small
        family: us
        limits: {dailyRest: %1$s, dailyDriving: %2$s, dailySpan: %3$s, weeklyWork: %4$s,
          breakLength: %5$s, breakAfter: %6$s, sleeperLong: %7$s, sleeperShort: %8$s,
          pairLong: %7$s, pairShort: %8$s, cycleDays: %9$s, restartLength: %10$s}
        options: {sleeperSplit: %11$s, sleeperPairs: %12$s, breakAfterElapsed: %13$s,
          breakAfterDriving: %14$s, rollingWeek: %15$s, restart: %16$s}
        """
            .formatted(
                base.rest() * UNIT,
                base.driving() * UNIT,
                base.span() * UNIT,
                base.week() * UNIT,
                base.pause() * UNIT,
                base.after() * UNIT,
                base.longer() * UNIT,
                base.shorter() * UNIT,
                days,
                restart * UNIT,
                base.sleeper() && !pairs,
                pairs,
                base.elapsed(),
                base.driven(),
                days > 0,
                restart > 0));
  }

  /** The last counted period is {@code last} long, and {@code owes} a partner. */
  private record Day(int driven, int span, int lastDriven, int lastSpan, int last, boolean owes) {}

  private record Stint(int elapsed, int driven, int halted) {}

  /**
   * The {@code off} steps just taken are not yet on the daily clocks.
   *
   * @param week a byte for each day, with today's lowest
   */
  private record State(int time, int done, int off, Day day, Stint stint, int week) {
    /** For two states of one time, place and time off: whether no figure is worse. */
    boolean within(State other) {
      return day.driven <= other.day.driven
          && day.span <= other.day.span
          && day.lastDriven <= other.day.lastDriven
          && day.lastSpan <= other.day.lastSpan
          && day.last >= other.day.last
          && (!day.owes || other.day.owes)
          && stint.elapsed <= other.stint.elapsed
          && stint.driven <= other.stint.driven
          && stint.halted >= other.stint.halted
          && (week & 0xff) <= (other.week & 0xff)
          && (week & 0xff00) <= (other.week & 0xff00)
          && week >> 16 <= other.week >> 16;
    }
  }

  /**
   * The states still to go on from, the earliest first, less those that have only worse figures.
   */
  private static final class Agenda {
    private final TreeMap<Integer, List<State>> states = new TreeMap<>();

    void add(State state) {
      List<State> peers =
          states.computeIfAbsent(
              (state.time * 64 + state.done) * 64 + state.off, key -> new ArrayList<>());
      if (peers.stream().noneMatch(peer -> peer.within(state))) {
        peers.removeIf(state::within);
        peers.add(state);
      }
    }
  }

  /** The earliest finish of all timings that are over by a step, or {@link Leg#NEVER}. */
  int finish(@Nullable Driver driver, int from, List<Leg> legs, int by) {
    int deadline = by;
    for (int i = legs.size() - 1; i >= 0; i--) {
      Leg leg = legs.get(i);
      int[] windows = new int[2 * leg.windows()];
      Arrays.setAll(windows, w -> w % 2 == 0 ? leg.open(w / 2) : leg.close(w / 2));
      deadline = leg.set(leg.travel(), windows, leg.service(), deadline).lastStart() - leg.travel();
    }
    List<State> states = List.of(start(driver, from));
    for (Leg leg : legs) {
      List<State> served = new ArrayList<>();
      Agenda agenda = new Agenda();
      states.forEach(agenda::add);
      while (!agenda.states.isEmpty()) {
        agenda
            .states
            .pollFirstEntry()
            .getValue()
            .forEach(state -> explore(state, leg, agenda, served));
      }
      states = served;
    }
    return states.stream().mapToInt(State::time).min().orElse(Leg.NEVER);
  }

  private Day rested() {
    return new Day(0, 0, 0, 0, base.rest(), false);
  }

  private State start(@Nullable Driver driver, int from) {
    Driver given = driver == null ? Driver.builder().build() : driver;
    int week = 0;
    for (int back = 0; back < given.days().size() && (days == 0 || back < days); back++) {
      week += steps(given.days().get(back).worked()) << (days == 0 ? 0 : 8 * back);
    }
    if (given.sinceRest() == 0) {
      return new State(from, 0, 0, new Day(0, -1, 0, 0, 0, false), new Stint(0, 0, 0), week);
    }
    Day day = run(rested(), steps(given.drivenSinceRest()), steps(given.sinceRest()));
    Stint stint =
        new Stint(
            base.elapsed() ? steps(given.sinceBreak()) : 0,
            base.driven() ? steps(given.drivenSinceBreak()) : 0,
            0);
    return new State(from, 0, 0, day, stint, week);
  }

  private static int steps(double minutes) {
    return (int) minutes / UNIT;
  }

  private void explore(State s, Leg leg, Agenda agenda, List<State> served) {
    if (s.time + leg.travel() - s.done > leg.lastStart()) {
      return;
    }
    int off = Math.min(s.off + 1, Math.max(base.rest(), restart));
    int week = restart > 0 && off >= restart ? 0 : pass(s.week, s.time, 0);
    boolean rests = off >= base.rest();
    agenda.add(
        new State(
            s.time + 1,
            s.done,
            off,
            rests ? rested() : s.day,
            rests ? new Stint(0, 0, 0) : s.stint,
            week));
    Stint stint = run(s.stint, 0, s.off);
    stint =
        s.off >= base.pause() || s.day.span < 0 ? new Stint(0, stint.driven, stint.halted) : stint;
    for (Day day : counts(s.day, s.off)) {
      if (s.done == leg.travel()) {
        serve(s, day, stint, leg, served);
      } else if (day.driven < base.driving()
          && day.span < base.span()
          && stint.elapsed < base.after()
          && stint.driven < base.after()
          && (s.week & 255) + (s.week >> 8 & 255) + (s.week >> 16) < base.week()) {
        agenda.add(
            new State(
                s.time + 1,
                s.done + 1,
                0,
                run(day, 1, 1),
                run(stint, 1, 1),
                pass(s.week, s.time, 1)));
      }
    }
  }

  private void serve(State s, Day day, Stint stint, Leg leg, List<State> served) {
    for (int window = 0; window < leg.windows(); window++) {
      if (leg.open(window) <= s.time && s.time <= leg.close(window)) {
        int week = s.week;
        int service = leg.service();
        for (int step = 0; step < service; step++) {
          week = pass(week, s.time + step, 1);
        }
        served.add(
            new State(s.time + service, 0, 0, run(day, 0, service), run(stint, 0, service), week));
      }
    }
  }

  private int pass(int week, int time, int work) {
    boolean midnight = days > 0 && Math.floorMod(time + 1, DAY) == 0;
    return midnight ? ((week + work) << 8) % (1 << 8 * days) : week + work;
  }

  /** A span below 0 marks a driver who has not yet begun. */
  private List<Day> counts(Day day, int off) {
    if (off >= base.rest() || day.span < 0) {
      return List.of(rested());
    }
    List<Day> ways = new ArrayList<>(List.of(run(day, 0, off)));
    if (base.sleeper() && off >= base.shorter()) {
      boolean pair =
          Math.max(off, day.last) >= base.longer() && (!pairs || off + day.last >= base.rest());
      int cost = pairs || off >= base.longer() ? 0 : off;
      if (pair || !day.owes) {
        ways.add(
            new Day(
                pair ? day.lastDriven : day.driven,
                (pair ? day.lastSpan : day.span) + cost,
                0,
                0,
                pairs ? off : off >= base.longer() ? base.rest() : 0,
                pairs && !pair));
      }
    }
    return ways;
  }

  private Day run(Day day, int drive, int steps) {
    return new Day(
        day.driven + drive,
        Math.min(base.span(), day.span + steps),
        base.sleeper() ? day.lastDriven + drive : 0,
        base.sleeper() ? Math.min(base.span(), day.lastSpan + steps) : 0,
        day.last,
        day.owes);
  }

  private Stint run(Stint stint, int drive, int steps) {
    int halted = drive > 0 || !base.driven() ? 0 : Math.min(base.pause(), stint.halted + steps);
    return new Stint(
        base.elapsed() ? Math.min(base.after(), stint.elapsed + steps) : 0,
        base.driven() && halted < base.pause() ? stint.driven + drive : 0,
        halted);
  }
}
