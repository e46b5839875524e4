package org.longhaul.heuristics.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longhaul.heuristics.Operator;

class RemovalsTest {
  private final Random random = new Random(1);

  static Stream<String> names() {
    return PaperOperators.all().stream()
        .filter(Operator.Removal.class::isInstance)
        .map(Operator::name);
  }

  @Test
  void thereAreFourteenWithTheirOwnNames() {
    assertThat(names()).hasSize(14).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("names")
  void theCountIsRemovedAsFarAsThePlanAllows(String name) {
    for (int trial = 0; trial < 100; trial++) {
      int requests = 1 + random.nextInt(12);
      FakeDraft plan = FakeDraft.full(requests, 1 + random.nextInt(3));
      plan.dimensions = random.nextInt(3);
      int free = 0;
      for (int request = 0; request < requests; request++) {
        plan.place[request] = random.nextDouble();
        plan.deliveryOnly[request] = random.nextBoolean();
        plan.refused[request] = random.nextBoolean();
        free += plan.refused[request] ? 0 : 1;
      }
      int count = 1 + random.nextInt(12);

      named(name).remove(plan, count, random);

      if (name.equals("route")) {
        int vehicle = plan.removed.get(0) % plan.vehicles();
        assertThat(plan.stops(vehicle)).isEmpty();
        assertThat(plan.removed).allMatch(request -> request % plan.vehicles() == vehicle);
      } else {
        assertThat(plan.removed).hasSize(Math.min(count, free));
      }
    }
  }

  @Test
  void aRankedDrawAgreesWithSorting() {
    for (int seed = 0; seed < 500; seed++) {
      int size = 1 + random.nextInt(30);
      double[] keys = random.ints(size, 0, 12).asDoubleStream().toArray();
      int rank = (int) (new Random(seed * 7919L).nextDouble() * size);

      int drawn =
          new Candidates(FakeDraft.full(size, 1)).draw(r -> keys[r], 1, new Random(seed * 7919L));

      assertThat(keys[drawn]).isEqualTo(Arrays.stream(keys).sorted().toArray()[rank]);
    }
  }

  @Test
  void worstAndHistoricalFavourTheirHighestScore() {
    int worst = 0;
    int historical = 0;
    for (int trial = 0; trial < 1000; trial++) {
      FakeDraft plan = FakeDraft.full(8, 1);
      plan.gains[5][0] = -10;
      named("worst").remove(plan, 1, random);
      worst += plan.removed.contains(5) ? 1 : 0;

      plan = FakeDraft.full(8, 1);
      HistoricalRemoval removal = new HistoricalRemoval();
      plan.cost[2] = 100;
      removal.observe(plan);
      plan.cost[5] = 10;
      removal.remove(plan, 1, random);
      historical += plan.removed.contains(5) ? 1 : 0;
    }
    // The first of 8 is drawn if y^3 < 1/8, which is half of the time.
    assertThat(worst).isBetween(440, 560);
    assertThat(historical).isBetween(440, 560);
  }

  @Test
  void theOutlierIsTheRequestFarFromItsRoute() {
    FakeDraft plan = FakeDraft.full(6, 2);
    plan.place[3] = 500;

    named("outlier").remove(plan, 1, random);

    assertThat(plan.removed).containsExactly(3);
  }

  @Test
  void aNeighbourhoodIncludesAllOnItsEdge() {
    FakeDraft plan = FakeDraft.full(6, 2);
    Arrays.fill(plan.place, 3, 6, 500);

    named("node-neighbourhood").remove(plan, 2, random);

    assertThat(plan.removed).isIn(List.of(0, 1, 2), List.of(3, 4, 5));
  }

  @Test
  void eachShawRemovalPairsRequestsByItsOwnTerms() {
    // By chance 1 pair in 7 is twins, and by rank (1/7)^(1/p): 72 % for Shaw, 61 % for scheduling.
    for (String name : List.of("shaw-1", "shaw-2", "shaw-scheduling-1", "shaw-scheduling-2")) {
      assertThat(twins(name, plan -> plan.place)).as(name).isGreaterThan(150);
    }
    assertThat(twins("shaw-3", plan -> plan.opens)).isGreaterThan(150);
    assertThat(twins("shaw-4", plan -> plan.loads)).isGreaterThan(150);
    assertThat(twins("shaw-scheduling-2", plan -> plan.finish)).isGreaterThan(150);
    assertThat(twins("shaw-scheduling-3", plan -> plan.restClock)).isGreaterThan(150);
    assertThat(twins("shaw-scheduling-4", plan -> plan.breakClock)).isGreaterThan(150);
    assertThat(twins("shaw-2", plan -> plan.loads)).isLessThan(75);
    assertThat(twins("shaw-scheduling-3", plan -> plan.breakClock)).isLessThan(75);
  }

  private interface Trait {
    double[] of(FakeDraft plan);
  }

  /** How often in 300 the two requests removed are those that share a value. */
  private int twins(String name, Trait trait) {
    int twins = 0;
    for (int trial = 0; trial < 300; trial++) {
      FakeDraft plan = FakeDraft.full(8, 2);
      Arrays.setAll(trait.of(plan), request -> request % 4);
      named(name).remove(plan, 2, random);
      twins += plan.removed.get(0) % 4 == plan.removed.get(1) % 4 ? 1 : 0;
    }
    return twins;
  }

  private static Operator.Removal named(String name) {
    return (Operator.Removal)
        PaperOperators.all().stream().filter(o -> o.name().equals(name)).findFirst().orElseThrow();
  }
}
