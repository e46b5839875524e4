package org.longhaul.heuristics.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longhaul.heuristics.Operator;

class InsertionsTest {
  private static final double NO = Double.NEGATIVE_INFINITY;

  private final Random random = new Random(1);

  static Stream<String> names() {
    return PaperOperators.all().stream()
        .filter(Operator.Insertion.class::isInstance)
        .map(Operator::name);
  }

  @Test
  void thereAreTenWithTheirOwnNames() {
    assertThat(names()).hasSize(10).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("names")
  void allThatPaysIsInsertedAndOnlyGraspNegativeTakesALoss(String name) {
    double floor = name.equals("grasp-negative") ? NO : 0;
    for (int trial = 0; trial < 100; trial++) {
      FakeDraft plan = randomPlan(1 + random.nextInt(12), 1 + random.nextInt(4));
      plan.room = 2;
      plan.refused[0] = random.nextBoolean();

      named(name).insert(plan, random);

      for (int request : plan.served()) {
        assertThat(plan.gains[request][plan.vehicleOf(request)]).isGreaterThan(floor);
      }
      for (int request : plan.unserved()) {
        for (int vehicle = 0; vehicle < plan.vehicles() && !plan.refused[request]; vehicle++) {
          assertThat(plan.insertionGain(request, vehicle)).isLessThanOrEqualTo(floor);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void onlyTheChangedVehicleIsAskedAgain(String name) {
    FakeDraft plan = randomPlan(200, 40);
    plan.room = 4;

    named(name).insert(plan, random);

    assertThat(plan.inserted).hasSizeGreaterThan(150);
    assertThat(plan.evaluations).isLessThanOrEqualTo(200 * 40 + 200 * 160);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theWorkEndsWithinOneRequestOfTheTimeLimit(String name) {
    FakeDraft plan = randomPlan(200, 40);
    plan.timeUpAfter = 100;

    named(name).insert(plan, random);

    assertThat(plan.evaluations).isBetween(100L, 141L);
  }

  @Test
  void greedyTakesRequiredRequestsAndThenTheHighestRevenue() {
    FakeDraft plan = new FakeDraft(new double[][] {{9, 1}, {1, 2}, {1, 1}});
    plan.revenue[1] = 50;
    plan.revenue[0] = 20;
    plan.required[2] = true;

    named("greedy").insert(plan, random);

    assertThat(plan.inserted).containsExactly(2, 1, 0);
    assertThat(plan.vehicleOf(1)).isEqualTo(1);
  }

  @Test
  void regretLooksAsManyVehiclesAheadAsItsDepth() {
    // Regrets at the depths 2, 3 and 4: request 0 has 10, 20, 30; 1 has 1, 31, 61; 2 has 0, 0, 89.
    double[][] gains = {{50, 40, 40, 40}, {50, 49, 20, 20}, {90, 90, 90, 1}};

    assertThat(first("regret-2", gains)).isEqualTo(0);
    assertThat(first("regret-3", gains)).isEqualTo(1);
    assertThat(first("regret-fleet", gains)).isEqualTo(2);
    assertThat(first("regret-2", new double[][] {{90, 10}, {5, NO}})).isEqualTo(1);
  }

  @Test
  void graspDrawsAmongTheFiveBestPairs() {
    double[][] gains = {{1}, {7}, {2}, {6}, {3}, {5}, {4}};

    assertThat(IntStream.range(0, 100).map(trial -> first("grasp", gains)).distinct())
        .containsExactlyInAnyOrder(1, 3, 4, 5, 6);
  }

  @Test
  void noiseIsAFortiethOfTheDearestRoadToEitherSide() {
    FakeDraft plan = new FakeDraft(new double[] {10});

    double[] gains = new double[1000];
    Arrays.setAll(gains, trial -> Noise.PAPER.gain(plan, 0, 0, random));
    Arrays.sort(gains);

    assertThat(gains[0]).isBetween(7.5, 7.6);
    assertThat(gains[999]).isBetween(12.4, 12.5);
    assertThat(Noise.NONE.gain(plan, 0, 0, random)).isEqualTo(10);
  }

  private int first(String name, double[][] gains) {
    FakeDraft plan = new FakeDraft(gains);
    named(name).insert(plan, random);
    return plan.inserted.get(0);
  }

  /** No gain is near enough to 0 for the noise to change its sign. */
  private FakeDraft randomPlan(int requests, int vehicles) {
    double[] choices = {NO, -20, 10, 11, 30};
    double[][] gains = new double[requests][vehicles];
    for (double[] row : gains) {
      Arrays.setAll(row, vehicle -> choices[random.nextInt(choices.length)]);
    }
    return new FakeDraft(gains);
  }

  private static Operator.Insertion named(String name) {
    return (Operator.Insertion)
        PaperOperators.all().stream().filter(o -> o.name().equals(name)).findFirst().orElseThrow();
  }
}
