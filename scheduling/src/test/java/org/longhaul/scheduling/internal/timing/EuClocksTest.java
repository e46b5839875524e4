package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.AuxiliaryNetwork;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.rules.internal.eu.EuSet;

class EuClocksTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 500 : 100);
  private static final RuleSet BASIC = RuleSets.named("eu-basic");
  private static final int[] ALWAYS = {0, Leg.NEVER};

  private final Random random = new Random(1);

  /** Clocks, and the size of the routes that strain them. */
  private record Trial(Clocks clocks, List<Leg> legs) {
    int[] rested() {
      return Routes.rested(clocks, 0);
    }
  }

  private Trial trial() {
    boolean small = random.nextBoolean();
    RuleSet rules = small ? new EuSet(Routes.smallLimits(random)).named("small") : BASIC;
    rules = random.nextInt(4) == 0 ? rules.relaxation() : rules;
    return new Trial(rules.clocks(1), Routes.random(random, small ? 1 : 70));
  }

  @Test
  void labelingFindsTheEarliestOfAllTimings() {
    int legal = 0;
    for (int round = 0; round < 3 * SEEDS; round++) {
      EuLimits limits = Routes.smallLimits(random);
      limits = round % 5 == 0 ? limits.withoutBreaks() : limits;
      Clocks clocks = new EuSet(limits).named("small").clocks(1);
      List<Leg> legs = Routes.random(random, 1);
      int finish = Routes.finish(clocks, Routes.rested(clocks, 0), legs);
      assertThat(finish)
          .as("round %d", round)
          .isEqualTo(EveryTiming.finish(limits, EuOptions.none(limits), legs));
      legal += finish < Leg.NEVER ? 1 : 0;
    }
    assertThat(legal).isBetween(3 * SEEDS / 5, 5 * SEEDS / 2);
  }

  @Test
  void theTunedWalkGivesTheFrontOfTheGenericOne() {
    for (int round = 0; round < 25 * SEEDS; round++) {
      Trial trial = trial();
      Clocks clocks = trial.clocks;
      int last = trial.legs.size() - 1;
      for (int[] state : Routes.label(clocks, trial.rested(), trial.legs.subList(0, last))) {
        AuxiliaryNetwork network = new AuxiliaryNetwork(clocks, false);
        network.start(state, 0);
        network.advance(trial.legs.get(last));
        List<int[]> generic = Routes.states(network, clocks.width());
        List<int[]> tuned = Routes.label(clocks, state, trial.legs.subList(last, last + 1));
        assertThat(covers(clocks, tuned, generic) && covers(clocks, generic, tuned))
            .as("round %d", round)
            .isTrue();
      }
    }
  }

  private static boolean covers(Clocks clocks, List<int[]> first, List<int[]> second) {
    return second.stream()
        .allMatch(b -> first.stream().anyMatch(a -> clocks.dominates(a, 0, b, 0)));
  }

  @Test
  void dominatingDriverFinishesEveryContinuationNoLater() {
    int compared = 0;
    for (int round = 0; round < 3 * SEEDS; round++) {
      Clocks clocks = new EuSet(Routes.smallLimits(random)).named("small").clocks(1);
      List<int[]> states = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        states.addAll(
            Routes.label(clocks, Routes.rested(clocks, 0), Routes.random(random, 1).subList(0, 1)));
      }
      for (int[] first : states) {
        for (int[] second : states) {
          if (first != second && clocks.dominates(first, 0, second, 0)) {
            List<Leg> onward = delayed(Routes.random(random, 1), second[0]);
            assertThat(Routes.finish(clocks, first, onward))
                .isLessThanOrEqualTo(Routes.finish(clocks, second, onward));
            compared++;
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(20 * SEEDS);
  }

  static List<Leg> delayed(List<Leg> legs, int delay) {
    return legs.stream()
        .limit(2)
        .map(
            leg ->
                new Leg()
                    .set(
                        leg.travel(),
                        new int[] {leg.open(0) + delay, leg.close(0) + delay},
                        leg.service(),
                        Leg.NEVER))
        .toList();
  }

  @Test
  void noRouteBeatsThePaceOrTheLeastElapsedTime() {
    for (int round = 0; round < 25 * SEEDS; round++) {
      Trial trial = trial();
      Clocks clocks = trial.clocks;
      Pace pace = clocks.pace();
      int cut = random.nextInt(trial.legs.size());
      List<Leg> onward =
          trial.legs.stream()
              .skip(cut)
              .map(leg -> new Leg().set(leg.travel(), ALWAYS, leg.service(), Leg.NEVER))
              .toList();
      int driving = onward.stream().mapToInt(Leg::travel).sum();
      int service = onward.stream().mapToInt(Leg::service).sum();
      for (int[] state : Routes.label(clocks, trial.rested(), trial.legs.subList(0, cut))) {
        int debt = clocks.debt(state, 0);
        assertThat(debt).isBetween(0, pace.credit());
        double least = debt + pace.rate() * driving + service - pace.credit();
        Pace duty = clocks.dutyPace();
        int dutyDebt = clocks.dutyDebt(state, 0);
        assertThat(dutyDebt).isBetween(0, duty.credit());
        least = Math.max(least, dutyDebt + duty.rate() * (driving + service) - duty.credit());
        for (int[] end : Routes.label(clocks, state, onward)) {
          assertThat(end[0] - state[0] + 1e-6).isGreaterThanOrEqualTo(least);
          assertThat(end[0] - state[0] - service)
              .isGreaterThanOrEqualTo(clocks.leastElapsed(driving));
        }
      }
    }
  }

  @Test
  void leastElapsedIsWhatRestedDriverNeedsUnderEuBasic() {
    Clocks clocks = BASIC.clocks(1);
    for (int driving = 0; driving <= 3400; driving++) {
      List<Leg> leg = List.of(new Leg().set(driving, ALWAYS, 0, Leg.NEVER));
      assertThat(clocks.leastElapsed(driving))
          .isEqualTo(Routes.finish(clocks, Routes.rested(clocks, 0), leg));
    }
    assertThat(clocks.pace().rate()).isBetween(1245 / 540.0 - 1e-12, 1245 / 540.0 + 1e-12);
    assertThat(clocks.pace().credit()).isEqualTo(660);
    // Two stints of 360, a break and a rest.
    assertThat(clocks.dutyPace().rate()).isBetween(1425 / 720.0 - 1e-12, 1425 / 720.0 + 1e-12);
  }

  @Test
  void lessWorkAndTheRelaxationNeverFinishLater() {
    Clocks clocks = BASIC.clocks(1);
    Clocks relaxed = BASIC.relaxation().clocks(1);
    assertThat(clocks.monotone()).isTrue();
    assertThat(relaxed.width()).isLessThan(clocks.width());
    for (int round = 0; round < 12 * SEEDS; round++) {
      List<Leg> legs = Routes.random(random, 70);
      int finish = Routes.finish(clocks, Routes.rested(clocks, 0), legs);
      assertThat(Routes.finish(relaxed, Routes.rested(relaxed, 0), legs))
          .isLessThanOrEqualTo(finish);
      List<Leg> lighter = new ArrayList<>(legs);
      int stop = random.nextInt(legs.size());
      int travel = random.nextInt(legs.get(stop).travel() + 1);
      lighter.set(stop, new Leg().set(travel, ALWAYS, 0, Leg.NEVER));
      assertThat(Routes.finish(clocks, Routes.rested(clocks, 0), lighter))
          .isLessThanOrEqualTo(finish);
    }
  }

  @Test
  void timesNearNeverDoNotOverflow() {
    for (RuleSet rules : List.of(BASIC, BASIC.relaxation(), RuleSets.named("none"))) {
      Clocks clocks = rules.clocks(3000);
      int[] late = Routes.rested(clocks, Leg.NEVER - 10);
      assertThat(Routes.finish(clocks, late, List.of(new Leg().set(4, ALWAYS, 5, Leg.NEVER))))
          .isEqualTo(Leg.NEVER - 1);
      Leg huge = new Leg().set(Leg.NEVER - 1, ALWAYS, Leg.NEVER - 1, Leg.NEVER);
      assertThat(Routes.label(clocks, late, List.of(huge))).isEmpty();
      assertThat(AuxiliaryNetwork.from(clocks, late[0], false).advance(huge)).isFalse();
    }
  }

  @Test
  void legOfOneHundredDaysKeepsFewStates() {
    Clocks clocks =
        new EuSet(new EuLimits(660, 540, 780, 45, 270, 360, 99_999, 99_999))
            .named("no-week")
            .clocks(1);
    Leg leg = new Leg().set(54_000, ALWAYS, 0, Leg.NEVER);
    AuxiliaryNetwork network = AuxiliaryNetwork.from(clocks, 0, false);
    network.advance(leg);
    assertThat(network.earliestTime()).isEqualTo(100 * 585 + 99 * 660);
    assertThat(Routes.label(clocks, Routes.rested(clocks, 0), List.of(leg)))
        .hasSizeLessThan(4)
        .anyMatch(state -> state[0] == network.earliestTime());
  }
}
