package org.longhaul.scheduling.internal.timing;

import static org.longhaul.scheduling.internal.timing.EveryWeek.UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.longhaul.model.Driver;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.rules.internal.eu.WeekLimits;
import org.longhaul.rules.internal.eu.WorkLimits;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Rung;
import org.longhaul.scheduling.internal.past.Resumed;

/** Seeded limits, figures, routes and logs on the grid of {@link EveryWeek}. */
record SmallWeeks(Random random) {
  EveryWeek law() {
    boolean flexible = random.nextBoolean();
    int pause = flexible ? units(0, 2) : units(0, 1);
    int rest = flexible ? units(4, 4) : units(2, 3);
    int driving = units(2, 3);
    int span = driving + units(0, 2);
    int stint = units(1, 2);
    int weekly = units(4, 7);
    boolean calendar = random.nextInt(4) > 0;
    int scale = calendar ? 1 : 2;
    EuLimits limits =
        new EuLimits(
            rest,
            driving,
            span,
            pause,
            stint,
            stint + units(0, 1),
            scale * weekly,
            scale * (weekly + units(0, 3)));
    limits = pause == 0 ? limits.withoutBreaks() : limits;
    int reduced = rest + units(0, 2);
    int twoWeeks = calendar ? weekly + units(0, 5) : 0;
    WeekLimits weeks =
        random.nextInt(4) > 0
            ? new WeekLimits(
                reduced + units(0, 3), reduced, units(7, 15), random.nextInt(2), twoWeeks)
            : new WeekLimits(0, 0, 0, 0, twoWeeks);
    EuOptions options = flexible ? options(limits) : EuOptions.none(limits);
    return new EveryWeek(
        limits, options, weeks, random.nextBoolean() ? figures(limits, options) : null);
  }

  private EuOptions options(EuLimits limits) {
    boolean splitBreak = limits.breakLength() > UNIT && random.nextBoolean();
    int part = random.nextBoolean() ? 2 * UNIT : 0;
    int reduced = random.nextInt(2);
    int extended = random.nextInt(2);
    boolean shortRests = part > 0 || reduced > 0;
    int span = limits.daySpan() + (shortRests ? units(0, 2) : 0);
    extended = span > limits.dayDriving() ? extended : 0;
    return new EuOptions(
        splitBreak ? UNIT : 0,
        splitBreak ? UNIT : limits.breakLength(),
        part,
        limits.rest() - (shortRests ? UNIT : 0),
        reduced,
        span,
        limits.dayDriving() + extended * UNIT,
        extended);
  }

  /** Now and then past a limit. */
  private Driver figures(EuLimits limits, EuOptions options) {
    int since = random.nextInt(3) == 0 ? 0 : units(1, 5);
    int driven = Math.min(since, units(0, 3));
    int sinceBreak = Math.min(since, units(0, 3));
    int week = units(0, 5);
    boolean reduced = random.nextBoolean();
    Driver.Builder driver =
        Driver.builder()
            .asOf((double) units(-4, 0))
            .sinceRest(since)
            .drivenSinceRest(Math.min(driven, limits.dayDriving()))
            .sinceBreak(sinceBreak)
            .drivenSinceBreak(Math.min(driven, sinceBreak))
            .breakPart(since > 0 && options.breakFirstPart() > 0 && random.nextBoolean())
            .restPart(since > 0 && options.restFirstPart() > 0 && random.nextBoolean())
            .reducedRests(random.nextInt(options.reducedRests() + 1))
            .extendedDays(random.nextInt(options.extendedDays() + 1))
            .sinceWeeklyRest((double) since + units(0, 9))
            .reducedWeeklyRest(reduced)
            .restOwed(reduced ? units(0, 2) : 0)
            .day(week, week + units(0, 2));
    for (int back = 1; back <= 7; back++) {
      int before = back == 7 ? units(0, 7) : 0;
      driver.day(before, before);
    }
    return driver.build();
  }

  /** The rule set with the same limits and figures. */
  static RuleSet rules(EveryWeek law) {
    return rules(law, Rung.OWN);
  }

  /** Likewise, on a rung of the ladder if it has one. */
  static RuleSet rules(EveryWeek law, Rung rung) {
    RuleSet own =
        new EuSet(law.limits(), law.options(), law.weeks(), WorkLimits.NONE).named("small");
    RuleSet rules = PartRules.on(own, rung, PartRules.BREADTH);
    Driver past = law.past();
    return past == null
        ? rules
        : Resumed.of(
            rules.in(Situation.PLAIN.withDriver(past)), past, DriverFigures.asOf(past, 0), "v");
  }

  List<Leg> route(int from) {
    List<Leg> legs = new ArrayList<>();
    int time = from;
    for (int stops = 1 + random.nextInt(4); stops > 0; stops--) {
      int travel = units(0, random.nextInt(4) == 0 ? 7 : 3);
      int service = units(0, random.nextInt(4) == 0 ? 2 : 1);
      time += 2 * travel + units(0, 9);
      int[] windows = new int[2 * (1 + random.nextInt(2))];
      for (int i = 0, edge = time; i < windows.length; i++, edge += units(1, 9)) {
        windows[i] = edge;
      }
      if (random.nextInt(3) == 0) {
        windows = new int[] {0, time + units(4, 16)};
      }
      legs.add(new Leg().set(travel, windows, service, Leg.NEVER));
      time += service;
    }
    return legs.stream().mapToInt(Leg::travel).sum() <= 9 * UNIT ? legs : route(from);
  }

  /** The next work of a log. */
  Period work(double after) {
    double start = after + units(0, random.nextBoolean() ? 4 : 10);
    boolean drives = random.nextInt(3) > 0;
    return new Period(
        drives ? Period.Duty.DRIVE : Period.Duty.WORK, start, start + units(drives ? 1 : 0, 2));
  }

  int units(int least, int most) {
    return UNIT * (least + random.nextInt(most - least + 1));
  }
}
