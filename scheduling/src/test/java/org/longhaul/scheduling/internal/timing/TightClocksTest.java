package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Rung;

/**
 * The clocks that refute routes, against logs that only the auditor has seen. Each log goes up to
 * the limits, and its route has windows that close as its services begin.
 */
class TightClocksTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 2500 : 150);
  private static final int[] PAUSES = {
    0, 0, 0, 0, 10, 15, 15, 20, 25, 30, 30, 45, 45, 180, 240, 540, 540, 660
  };

  static final int[] GRIDS = {1, 30, 1, 90};

  static final Clocks TIGHT =
      PartRules.on(RuleSets.named("eu-full"), Rung.TIGHT, PartRules.BREADTH)
          .completeRelaxation()
          .clocks(1);

  /** The clocks go forward in the second night, and back. */
  static final List<WallClock> CLOCKS =
      List.of(
          WallClock.MONDAY,
          WallClock.from(ZonedDateTime.parse("2027-03-27T00:00+01:00[Europe/Oslo]")),
          WallClock.from(ZonedDateTime.parse("2027-10-30T00:00+02:00[Europe/Oslo]")));

  @ParameterizedTest
  @ValueSource(strings = {"eu-full", "eu-weeks"})
  void theyMissNoLegalLogAndTheTimetableFew(String name) {
    int missed = 0;
    int overnight = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Situation situation = Situation.PLAIN.withClock(CLOCKS.get(seed % 5 % 3));
      RuleSet rules = RuleSets.named(name).in(situation);
      // On a grid, several limits often bind in the same minute.
      int grid = GRIDS[seed % GRIDS.length];
      int from = random.nextInt(1440) / grid * grid;
      List<Period> log = log(rules, from, grid, random);
      List<Leg> legs = route(log, random);
      String what = "seed " + seed + " " + log;
      for (Rung rung : List.of(Rung.TIGHT, Rung.TIGHT_WEEKS)) {
        Clocks clocks =
            PartRules.on(RuleSets.named(name), rung, PartRules.BREADTH)
                .in(situation)
                .completeRelaxation()
                .clocks(1);
        assertThat(allows(clocks, from, legs)).as("%s %s", rung, what).isTrue();
        assertThat(clocks.monotone()).isTrue();
        if (!legs.isEmpty()) {
          List<Leg> stretch =
              new ArrayList<>(legs.subList(random.nextInt(legs.size()), legs.size()));
          Leg first = stretch.get(0);
          stretch.set(
              0,
              new Leg()
                  .set(0, new int[] {first.open(0), first.close(0)}, first.service(), Leg.NEVER));
          assertThat(allows(clocks, from, stretch)).as("a stretch of %s %s", rung, what).isTrue();
        }
      }
      missed +=
          !legs.isEmpty() && EuWeeksTest.audited(rules, from, legs, what) == Leg.NEVER ? 1 : 0;
      overnight +=
          IntStream.range(1, log.size())
                  .anyMatch(
                      i ->
                          log.get(i).start() - log.get(i - 1).end() == 240
                              && log.get(i).start() % 1440 == 240)
              ? 1
              : 0;
    }
    if (System.getProperty("seeds") != null) {
      System.out.printf("%s: %d of %d missed%n", name, missed, SEEDS);
    }
    assertThat(overnight).isPositive();
    assertThat(missed).isLessThanOrEqualTo(2 + SEEDS / 20);
  }

  @Test
  void aShiftPausesAllNightWhereNothingElseIsInTime() {
    // 650 of work from 19:00. A daily rest would miss the second window.
    List<Leg> legs = List.of(stop(0, 100, 1140, 1140), stop(450, 100, 0, 1930));
    assertThat(EuWeeksTest.audited(RuleSets.named("eu-full"), 0, legs, "overnight"))
        .isEqualTo(2030);
    assertThat(allows(TIGHT, 0, List.of(legs.get(0), stop(450, 100, 0, 1929)))).isFalse();
  }

  @Test
  void theSecondBreakMayComeAfterTheSixthHour() {
    List<Leg> legs = List.of(stop(0, 300, 480, 480), stop(0, 100, 0, 795), stop(0, 60, 0, 910));
    assertThat(EuWeeksTest.audited(RuleSets.named("eu-full"), 480, legs, "late")).isEqualTo(970);
    assertThat(allows(TIGHT, 480, legs.subList(0, 2))).isFalse();
  }

  @Test
  void aBreakMayFallDueJustAsTheNightLimitBinds() {
    // From 03:00 the shift must wait for dawn. Its 600th minute of work ends 360 in a row.
    List<Leg> legs = List.of(stop(120, 120, 0, 360), stop(0, 120, 0, 510), stop(270, 30, 0, 915));

    assertThat(allows(TIGHT, 180, legs)).isTrue();
    assertThat(EuWeeksTest.audited(RuleSets.named("eu-full"), 180, legs, "both")).isEqualTo(945);
  }

  @Test
  void anOvernightPauseMayBeTheFirstPartOfABreak() {
    List<Leg> legs =
        List.of(stop(0, 43, 1397, 1397), stop(0, 77, 1680, 1680), stop(510, 0, 0, 2297));

    assertThat(allows(TIGHT, 0, legs)).isTrue();
  }

  @Test
  void anOvernightPauseMayLieOnBothSidesOfAStopOfNoLength() {
    List<Leg> legs =
        List.of(stop(270, 0, 1200, 1200), stop(195, 0, 1560, 1560), stop(135, 15, 1815, 1815));

    assertThat(allows(TIGHT, 900, legs)).isTrue();
  }

  @Test
  void theyFinishNoLaterThanTheTimetable() {
    int legal = 0;
    int undecided = 0;
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      int grid = 15 << seed % 3;
      int from = random.nextInt(1440) / grid * grid;
      List<Leg> legs = new ArrayList<>();
      for (int time = from, stops = 1 + random.nextInt(6); stops > 0; stops--) {
        int travel = random.nextInt(random.nextInt(3) == 0 ? 900 : 330) / grid * grid;
        int service = (1 + random.nextInt(200 / grid)) * grid;
        time += (travel * 3 / 2 + random.nextInt(400)) / grid * grid;
        int close = time + random.nextInt(random.nextBoolean() ? 200 : 900) / grid * grid;
        legs.add(stop(travel, service, random.nextInt(3) == 0 ? 0 : time, close));
        time += service;
      }
      int timed = EuWeeksTest.audited(RuleSets.named("eu-full"), from, legs, "seed " + seed);

      assertThat(new EarliestFinish(TIGHT).finish(from, legs))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(timed);
      legal += timed < Leg.NEVER ? 1 : 0;
      undecided += timed == Leg.NEVER && allows(TIGHT, from, legs) ? 1 : 0;
    }
    if (System.getProperty("seeds") != null) {
      System.out.printf("%d legal and %d undecided of %d%n", legal, undecided, 4 * SEEDS);
    }
    assertThat(legal).isBetween(SEEDS, 3 * SEEDS);
    assertThat(undecided).isLessThanOrEqualTo(2 + SEEDS / 40);
  }

  private static Leg stop(int travel, int service, int open, int close) {
    return new Leg().set(travel, new int[] {open, close}, service, Leg.NEVER);
  }

  static boolean allows(Clocks clocks, int from, List<Leg> legs) {
    EarliestFinish finishes = new EarliestFinish(clocks);
    return finishes.finish(from, legs) < Leg.NEVER && finishes.mayEnd();
  }

  /** It ends with a service, if it has any work. */
  static List<Period> log(RuleSet rules, int from, int grid, Random random) {
    List<Period> log = new ArrayList<>();
    int legal = 0;
    int time = from;
    for (int tries = 10 + random.nextInt(40); tries > 0; tries--) {
      int start = time + PAUSES[random.nextInt(PAUSES.length)];
      int dusk = Math.floorMod(-time, 1440);
      start = dusk < 60 && random.nextBoolean() ? time + dusk + 240 : start;
      Duty duty = random.nextInt(5) < 3 ? Duty.DRIVE : Duty.WORK;
      int most = random.nextInt(10) == 0 ? 1 : 1 + random.nextInt(duty == Duty.DRIVE ? 400 : 200);
      most = (most + grid - 1) / grid * grid;
      int light = Math.floorMod(-start, 1440);
      int minutes =
          longest(
              rules,
              log,
              duty,
              start,
              light > 0 && random.nextBoolean() ? Math.min(most, light) : most);
      if (minutes > 0) {
        log.add(new Period(duty, start, start + minutes));
        time = start + minutes;
        legal = duty == Duty.WORK && rules.audit(log).isEmpty() ? log.size() : legal;
      }
    }
    return log.subList(0, legal);
  }

  /** The shift under way may still lack its breaks. */
  private static int longest(RuleSet rules, List<Period> log, Duty duty, int start, int most) {
    boolean rested = !log.isEmpty() && start - log.get(log.size() - 1).end() >= 540;
    int low = 0;
    for (int high = rested && !rules.audit(log).isEmpty() ? 0 : most; low < high; ) {
      int middle = low == 0 && high == most ? high : (low + high + 1) / 2;
      List<Period> longer = new ArrayList<>(log);
      longer.add(new Period(duty, start, start + middle));
      if (rules.audit(longer).stream().allMatch(fault -> fault.rule().equals("work-breaks"))) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  static List<Leg> route(List<Period> log, Random random) {
    List<Leg> legs = new ArrayList<>();
    int travel = 0;
    for (Period period : log) {
      int start = (int) period.start();
      if (period.duty() == Duty.DRIVE) {
        travel += (int) period.minutes();
      } else {
        int open = random.nextBoolean() ? start : Math.max(0, start - random.nextInt(900));
        legs.add(
            stop(
                travel,
                (int) period.minutes(),
                open,
                start + (random.nextBoolean() ? 0 : random.nextInt(900))));
        travel = 0;
      }
    }
    return legs;
  }
}
