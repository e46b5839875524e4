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

  /** The clocks go forward in the second night, and back. */
  private static final List<WallClock> CLOCKS =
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
      int from = random.nextInt(1440);
      List<Period> log = log(rules, from, random);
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
    assertThat(allows(tight(), 0, List.of(legs.get(0), stop(450, 100, 0, 1929)))).isFalse();
  }

  @Test
  void theSecondBreakMayComeAfterTheSixthHour() {
    List<Leg> legs = List.of(stop(0, 300, 480, 480), stop(0, 100, 0, 795), stop(0, 60, 0, 910));
    assertThat(EuWeeksTest.audited(RuleSets.named("eu-full"), 480, legs, "late")).isEqualTo(970);
    assertThat(allows(tight(), 480, legs.subList(0, 2))).isFalse();
  }

  private static Clocks tight() {
    return PartRules.on(RuleSets.named("eu-full"), Rung.TIGHT, PartRules.BREADTH)
        .completeRelaxation()
        .clocks(1);
  }

  private static Leg stop(int travel, int service, int open, int close) {
    return new Leg().set(travel, new int[] {open, close}, service, Leg.NEVER);
  }

  private static boolean allows(Clocks clocks, int from, List<Leg> legs) {
    EarliestFinish finishes = new EarliestFinish(clocks);
    return finishes.finish(from, legs) < Leg.NEVER && finishes.mayEnd();
  }

  /** It ends with a service, if it has any work. */
  private static List<Period> log(RuleSet rules, int from, Random random) {
    List<Period> log = new ArrayList<>();
    int legal = 0;
    int time = from;
    for (int tries = 10 + random.nextInt(40); tries > 0; tries--) {
      int start = time + PAUSES[random.nextInt(PAUSES.length)];
      int dusk = Math.floorMod(-time, 1440);
      start = dusk < 60 && random.nextBoolean() ? time + dusk + 240 : start;
      Duty duty = random.nextInt(5) < 3 ? Duty.DRIVE : Duty.WORK;
      int most = random.nextInt(10) == 0 ? 1 : 1 + random.nextInt(duty == Duty.DRIVE ? 400 : 200);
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

  private static List<Leg> route(List<Period> log, Random random) {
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
