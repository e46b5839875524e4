package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.scheduling.internal.audit.TimelineAudit;

class EuFlexibleTest {
  private static final RuleSet FLEXIBLE =
      new EuSet(EuLimits.BASIC, EuOptions.FLEXIBLE).named("flexible");
  private static final int[] ALWAYS = {0, Leg.NEVER};
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 700 : 80);

  private final Random random = new Random(4);

  /** Limits of a few ticks each that a rule file could give, with any choice of options. */
  private EuSet small() {
    int pause = random.nextInt(8) == 0 ? 0 : between(2, 3);
    int rest = between(7, 9);
    int driving = between(4, 7);
    int span = driving + between(1, 5);
    int stint = between(2, 4);
    int stintSpan = stint + between(0, 2);
    int reduced = between(0, 2);
    int extended = between(0, 2);
    boolean splitBreak = pause > 0 && random.nextInt(4) > 0;
    int part = random.nextInt(4) > 0 ? between(3, 4) : 0;
    boolean shortRests = part > 0 || reduced > 0;
    EuOptions options =
        new EuOptions(
            splitBreak ? 1 : 0,
            splitBreak ? pause - 1 : pause,
            part,
            shortRests ? rest - between(1, 3) : rest,
            reduced,
            shortRests ? span + between(0, 3) : span,
            extended > 0 ? driving + 1 : driving,
            extended);
    EuLimits limits = new EuLimits(rest, driving, span, pause, stint, stintSpan, 35, 42);
    return new EuSet(limits, options);
  }

  private List<Leg> shortRoute() {
    List<Leg> legs = Routes.random(random, 1);
    return legs.stream().mapToInt(Leg::travel).sum() <= 12 ? legs : shortRoute();
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  private static int finish(Clocks clocks, List<Leg> legs) {
    return Routes.finish(clocks, Routes.rested(clocks, 0), legs);
  }

  /** The finish of the timetable, once the auditor has passed it. */
  private static int audited(RuleSet rules, int scale, int from, List<Leg> legs) {
    List<Activity> timed = Timing.earliest(rules.clocks(scale), scale, from, Routes.calls(legs));
    if (timed == null) {
      return Leg.NEVER;
    }
    assertThat(rules.audit(TimelineAudit.log(timed))).as("%s %s", rules, timed).isEmpty();
    return (int) Math.round(timed.get(timed.size() - 1).end() * scale);
  }

  @Test
  void knownRoutesGetTheirEarliestFinishWithAndWithoutTheRelaxation() throws IOException {
    for (String line : Routes.known()) {
      List<Leg> legs = Routes.legs(line);
      int from = Routes.number(line, "start");
      for (RuleSet rules : List.of(FLEXIBLE.completeRelaxation(), FLEXIBLE)) {
        Clocks clocks = rules.clocks(1);
        assertThat(Routes.finish(clocks, Routes.rested(clocks, from), legs))
            .as("%s: %s", rules.name(), line)
            .isEqualTo(Routes.number(line, "eu-flexible"))
            .isEqualTo(audited(rules, 1, from, legs));
      }
    }
  }

  @Test
  void theBestOfAllTimingsLiesBetweenTheRelaxationAndThePlan() {
    int legal = 0;
    int missed = 0;
    for (int round = 0; round < SEEDS / 2; round++) {
      EuSet set = small();
      RuleSet rules = set.named("small");
      List<Leg> legs = shortRoute();
      int best = EveryTiming.finish(set.days(), set.options(), legs);
      int bound = finish(rules.completeRelaxation().clocks(1), legs);
      int timed = audited(rules, 1, 0, legs);
      assertThat(
              List.of(
                  finish(rules.relaxation().clocks(1), legs),
                  bound,
                  best,
                  timed,
                  finish(rules.clocks(1), legs)))
          .as("round %d %s", round, rules)
          .isSorted();
      legal += best < Leg.NEVER ? 1 : 0;
      missed += best < timed ? 1 : 0;
    }
    assertThat(legal).isGreaterThan(SEEDS / 8);
    assertThat(missed).isLessThanOrEqualTo(legal / 200);
  }

  @Test
  void timetablesAreLegalAndNoLaterThanTheClocksPromiseAtAnyScale() {
    for (int round = 0; round < 3 * SEEDS; round++) {
      boolean small = round % 2 == 0;
      RuleSet rules = small ? small().named("small") : FLEXIBLE;
      int scale = new int[] {1, 7, 3000}[round % 3];
      List<Leg> legs = Routes.random(random, scale * (small ? 1 : 70));
      RuleSet relaxed = rules.completeRelaxation();
      int bound = finish(relaxed.clocks(scale), legs);
      assertThat(audited(relaxed, scale, 0, legs)).as("round %d %s", round, rules).isEqualTo(bound);
      assertThat(audited(rules, scale, 0, legs))
          .as("round %d %s", round, rules)
          .isBetween(bound, finish(rules.clocks(scale), legs));
    }
  }

  @Test
  void dominatingDriverFinishesEveryContinuationNoLater() {
    int compared = 0;
    for (int round = 0; round < SEEDS; round++) {
      Clocks clocks = small().named("small").completeRelaxation().clocks(1);
      List<int[]> states = new ArrayList<>();
      for (int i = 0; i < 10; i++) {
        List<Leg> legs = Routes.random(random, 1).stream().limit(between(1, 2)).toList();
        states.addAll(Routes.label(clocks, Routes.rested(clocks, 0), legs));
      }
      for (int[] first : states) {
        for (int[] second : states) {
          if (first != second && clocks.dominates(first, 0, second, 0)) {
            List<Leg> onward = EuClocksTest.delayed(Routes.random(random, 1), second[0]);
            assertThat(Routes.finish(clocks, first, onward))
                .as(() -> Arrays.toString(first) + Arrays.toString(second))
                .isLessThanOrEqualTo(Routes.finish(clocks, second, onward));
            compared++;
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(5 * SEEDS);
  }

  @Test
  void noRouteBeatsThePaceOrTheLeastElapsedTime() {
    for (int round = 0; round < 3 * SEEDS; round++) {
      boolean small = round % 2 == 0;
      Clocks clocks = (small ? small().named("small") : FLEXIBLE).completeRelaxation().clocks(1);
      List<Leg> legs = Routes.random(random, small ? 1 : 70);
      int cut = random.nextInt(legs.size());
      List<Leg> onward =
          legs.stream()
              .skip(cut)
              .map(leg -> new Leg().set(leg.travel(), ALWAYS, leg.service(), Leg.NEVER))
              .toList();
      int driving = onward.stream().mapToInt(Leg::travel).sum();
      int service = onward.stream().mapToInt(Leg::service).sum();
      Pace pace = clocks.pace();
      for (int[] state : Routes.label(clocks, Routes.rested(clocks, 0), legs.subList(0, cut))) {
        int debt = clocks.debt(state, 0);
        assertThat(debt).isBetween(0, pace.credit());
        assertThat(clocks.usage(state, 0, round % 4)).isBetween(0.0, 1.0);
        for (int[] end : Routes.label(clocks, state, onward)) {
          int elapsed = end[0] - state[0] - service;
          assertThat(elapsed).isGreaterThanOrEqualTo(clocks.leastElapsed(driving));
          assertThat(elapsed + pace.credit() + 1e-6).isGreaterThan(debt + pace.rate() * driving);
        }
      }
    }
  }

  @Test
  void leastElapsedNeverFallsAndIsCloseToWhatRestedDriverNeeds() {
    Clocks clocks = FLEXIBLE.completeRelaxation().clocks(1);
    for (int driving = 1; driving <= 3360; driving++) {
      int needed = finish(clocks, List.of(new Leg().set(driving, ALWAYS, 0, Leg.NEVER)));
      // A rest whose first part is already taken saves 120, a break's 15, and two more breaks 90.
      assertThat(clocks.leastElapsed(driving))
          .isBetween(needed - 225, needed)
          .isGreaterThan(clocks.leastElapsed(driving - 1));
    }
    assertThat(clocks.leastElapsed(3361)).isEqualTo(Leg.NEVER);
  }

  @Test
  void lessWorkNeverFinishesLaterInTheRelaxation() {
    Clocks clocks = FLEXIBLE.completeRelaxation().clocks(1);
    assertThat(clocks.monotone()).isTrue();
    assertThat(FLEXIBLE.clocks(1).monotone()).isFalse();
    for (int round = 0; round < 3 * SEEDS; round++) {
      List<Leg> legs = Routes.random(random, 70);
      List<Leg> lighter = new ArrayList<>(legs);
      int stop = random.nextInt(legs.size());
      lighter.set(stop, new Leg().set(between(0, legs.get(stop).travel()), ALWAYS, 0, Leg.NEVER));
      assertThat(finish(clocks, lighter)).isLessThanOrEqualTo(finish(clocks, legs));
    }
  }

  @Test
  void timesNearNeverDoNotOverflow() {
    for (RuleSet rules : List.of(FLEXIBLE, FLEXIBLE.completeRelaxation())) {
      Clocks clocks = rules.clocks(3000);
      int[] late = Routes.rested(clocks, Leg.NEVER - 10);
      assertThat(Routes.finish(clocks, late, List.of(new Leg().set(4, ALWAYS, 5, Leg.NEVER))))
          .isEqualTo(Leg.NEVER - 1);
      Leg huge = new Leg().set(Leg.NEVER - 1, ALWAYS, Leg.NEVER - 1, Leg.NEVER);
      assertThat(Routes.label(clocks, late, List.of(huge))).isEmpty();
    }
  }
}
