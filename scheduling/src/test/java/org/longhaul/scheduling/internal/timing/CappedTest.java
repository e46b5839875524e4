package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Violation;
import org.longhaul.scheduling.internal.cap.Capped;
import org.longhaul.scheduling.internal.routes.BareTimelines;

/** The cap against a search that times a route from every start, under the law alone. */
class CappedTest {
  private static final int SEEDS = Integer.getInteger("seeds", 20);
  private static final int GRID = 15;

  @ParameterizedTest
  @ValueSource(
      strings = {"none", "eu-basic", "eu-flexible", "us-2009-sleeper", "us-2013", "us-2020"})
  void isExactOnShiftableRules(String name) {
    RuleSet law = RuleSets.named(name).completeRelaxation();
    assertThat(Capped.of(law, 600).complete()).isTrue();
    assertThat(misses(law, SEEDS)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"night", "log"})
  void missesFewTimingsOnOthersAndSaysSo(String name) {
    RuleSet law = Unshiftable.named(name);
    assertThat(Capped.of(law, 600).complete()).isFalse();
    assertThat(misses(law, 5 * SEEDS)).isLessThanOrEqualTo(5 * SEEDS / 20);
  }

  /** A wait may stretch the first period of a pair, with or without a restart around the pairs. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void isNotExactWhereAWaitEarnsSomething(boolean restart) {
    RuleSet law =
        RuleSets.fromYaml(
            "{format: longhaul-rules/1, name: pairs, family: us, options: {sleeperPairs: true, restart: %s}}"
                .formatted(restart));
    assertThat(law.complete()).isTrue();
    assertThat(Capped.of(law, 600).complete()).isFalse();
    assertThat(misses(law, SEEDS)).isLessThanOrEqualTo(SEEDS / 20);
  }

  /** Windows are narrow and off the grid, so that a late start takes waits off. */
  @ParameterizedTest
  @FieldSource("org.longhaul.rules.internal.files.BuiltIns#NAMES")
  void everyTimetablePassesTheAuditorAndTheBoundAllowsIt(String name) {
    RuleSet law = RuleSets.named(name);
    int timed = 0;
    for (int seed = 0; seed < (Boolean.getBoolean("thorough") ? 40 : 1) * SEEDS; seed++) {
      Random random = new Random(7919L * seed);
      List<Leg> legs = new ArrayList<>();
      int time = random.nextInt(3000);
      for (int stops = 1 + random.nextInt(3); stops > 0; stops--) {
        int travel = random.nextInt(6) == 0 ? 0 : random.nextInt(700);
        time += travel + random.nextInt(900);
        int[] window = {random.nextInt(3) == 0 ? 0 : time, time + random.nextInt(200)};
        legs.add(new Leg().set(travel, window, random.nextInt(3) * random.nextInt(60), Leg.NEVER));
      }
      ShortestDuration.Span span =
          new ShortestDuration(law.clocks(1)).find(0, legs, Leg.NEVER, 1, false);
      for (int over : span == null ? new int[0] : new int[] {-1 - random.nextInt(60), 0}) {
        RuleSet rules = Capped.of(law, Math.max(0, span.ticks() + over));
        List<Period> timetable = BareTimelines.earliest(rules.clocks(1), 1, 0, legs);
        if (timetable != null) {
          timed++;
          assertThat(rules.audit(timetable)).as("seed %d", seed).isEmpty();
        }
        if (timetable != null || over == 0) {
          assertThat(new EarliestFinish(rules.completeRelaxation().clocks(1)).finish(0, legs))
              .as("seed %d", seed)
              .isLessThan(Leg.NEVER);
        }
      }
    }
    assertThat(timed).isGreaterThan(SEEDS / 4);
  }

  /** Tries caps just under, at and over the least duration. All timetables must be legal. */
  private static int misses(RuleSet law, int trials) {
    Random random = new Random(3);
    EarliestFinish free = new EarliestFinish(law.clocks(1));
    int misses = 0;
    int moved = 0;
    for (int trial = 0; trial < trials; trial++) {
      List<Leg> legs = route(random);
      int[] finishes = new int[legs.get(0).lastStart() / GRID + 1];
      int least = Leg.NEVER;
      for (int step = 0; step < finishes.length; step++) {
        finishes[step] = free.finish(step * GRID, legs);
        least = Math.min(least, finishes[step] - step * GRID);
      }
      for (int cap :
          least > Leg.NEVER / 2
              ? new int[0]
              : new int[] {least - GRID, least, least + GRID * random.nextInt(20)}) {
        int best = Leg.NEVER;
        for (int step = 0; step < finishes.length; step++) {
          best = finishes[step] - step * GRID <= cap ? Math.min(best, finishes[step]) : best;
        }
        RuleSet rules = Capped.of(law, Math.max(0, cap));
        int found = new EarliestFinish(rules.clocks(1)).finish(0, legs);
        List<Period> timetable = BareTimelines.earliest(rules.clocks(1), 1, 0, legs);
        if (found < Leg.NEVER) {
          assertThat(rules.audit(timetable)).as("trial %d, cap %d", trial, cap).isEmpty();
          assertThat(timetable.get(timetable.size() - 1).end()).isLessThanOrEqualTo(found);
        }
        assertThat(new EarliestFinish(rules.completeRelaxation().clocks(1)).finish(0, legs))
            .as("trial %d, cap %d", trial, cap)
            .isLessThanOrEqualTo(best);
        misses += found > best ? 1 : 0;
        moved += best < Leg.NEVER && finishes[0] > cap ? 1 : 0;
      }
    }
    assertThat(moved).isGreaterThan(trials / 4);
    return misses;
  }

  /** Times lie on the grid, and windows are wide enough for the start to matter. */
  private static List<Leg> route(Random random) {
    List<Leg> legs = new ArrayList<>();
    int time = GRID * random.nextInt(100);
    for (int stops = 1 + random.nextInt(7); stops > 0; stops--) {
      int travel =
          random.nextInt(6) == 0 ? 0 : GRID * random.nextInt(random.nextInt(5) == 0 ? 60 : 22);
      time += travel + GRID * random.nextInt(random.nextInt(4) == 0 ? 60 : 8);
      int[] windows = new int[2 + 2 * random.nextInt(2)];
      for (int i = 0, edge = time; i < windows.length; i++) {
        windows[i] = edge;
        edge += GRID * (i % 2 + random.nextInt(random.nextBoolean() ? 100 : 30));
      }
      legs.add(new Leg().set(travel, windows, GRID * random.nextInt(5), Leg.NEVER));
    }
    return legs;
  }

  @Test
  void auditCountsFromTheFirstWorkToTheLast() {
    List<Period> log =
        List.of(
            new Period(Duty.OFF, 0, 100),
            new Period(Duty.DRIVE, 100, 200),
            new Period(Duty.OFF, 200, 400),
            new Period(Duty.WORK, 400, 430),
            new Period(Duty.OFF, 430, 900));
    assertThat(Capped.of(RuleSets.named("eu-basic"), 330).audit(log)).isEmpty();
    Violation over = Capped.of(RuleSets.named("eu-basic"), 320).audit(log).get(0);
    assertThat(List.of(over.rule(), over.time(), over.excess()))
        .containsExactly("max-duration", 420.0, 10.0);
  }

  @Test
  void boundsCountTheTimeOffThatTheCapMustHold() {
    Clocks clocks = Capped.of(RuleSets.named("eu-basic"), 2880).clocks(1);
    assertThat(clocks.mostWork()).isBetween(1560, 2000);
    assertThat(clocks.leastElapsed(1080)).isLessThan(2880);
    assertThat(clocks.leastElapsed(1600)).isEqualTo(Leg.NEVER);
  }

  @Test
  void aLateRouteOfManyStopsKeepsItsRoom() {
    List<Leg> legs =
        Collections.nCopies(30, new Leg().set(1, new int[] {1920, 2400}, 5, Leg.NEVER));
    RuleSet capped = Capped.of(RuleSets.named("us-2020-weeks"), 600);
    assertThat(new EarliestFinish(capped.clocks(1)).finish(0, legs)).isEqualTo(1920 + 30 * 6 - 1);
  }
}
