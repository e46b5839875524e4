package org.longhaul.master.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.pricing.testing.ThreeLoads.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.CapacityCut;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.SubsetRows;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.pricing.testing.Plans;
import org.longhaul.pricing.testing.ThreeLoads;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Technique;

/** A cut must be violated by the solution that it was made for, and by no plan. */
class SeparatorsTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 200 : 20);

  private final Problem three = ThreeLoads.problem();
  private final LpSolution halves =
      new LpSolution(
          Stream.of(route(three, 0, 1), route(three, 1, 2), route(three, 2, 0))
              .map(tour -> new LpSolution.Share(tour, 0.5))
              .toList());

  @Test
  void halvesOfThreePairsViolateOneCutOfEachKind() {
    BitSet all = BitSet.valueOf(new long[] {0b111});
    assertThat(new SubsetRowSeparator(three, SubsetRowSeparator.Memory.FULL, 5).separate(halves))
        .containsExactly(new SubsetRows.Row(all, all));
    // Three loads need two trucks, so at most 3 - 2 arcs lie between them, and not 1.5.
    assertThat(new CapacitySeparator(three, 5).separate(halves))
        .containsExactly(new CapacityCut(all, 1));
  }

  @Test
  void aRouteCountsInASubsetRowOnceAndOnlyIfItRemembersTheFirstRequest() {
    Problem five = DepotProblems.crowded(0, 5);
    BitSet requests = BitSet.valueOf(new long[] {0b00111});
    Cut cut = new SubsetRows.Row(requests, BitSet.valueOf(new long[] {0b01111}));
    assertThat(count(five, cut, route(five, 0, 3))).isZero();
    assertThat(count(five, cut, route(five, 0, 3, 1))).isOne();
    assertThat(count(five, cut, route(five, 0, 1, 2))).isOne();
    assertThat(count(five, cut, route(five, 0, 4, 1))).isZero();
    assertThat(count(five, cut, route(five, 0, 4, 1, 2))).isOne();
  }

  @Test
  void everyCutIsViolatedByItsSolutionAndByNoPlan() {
    int subsetRows = 0;
    int capacityRows = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem =
          seed % 2 == 0 ? DepotProblems.crowded(seed / 2, 5) : DepotProblems.problem(seed / 2, 5);
      List<Tour> tours = Tours.bestPerRequestSet(RestrictedMasterTest.tours(problem));
      List<List<Tour>> plans = Plans.of(problem, tours, new Restrictions(problem, List.of()));
      Random random = new Random(seed);
      for (int round = 0; round < 4 && !tours.isEmpty(); round++) {
        LpSolution solution = packing(problem, tours, random);
        List<Cut> cuts =
            new ArrayList<>(
                new SubsetRowSeparator(problem, SubsetRowSeparator.Memory.LIMITED, 4)
                    .separate(solution));
        cuts.addAll(
            new SubsetRowSeparator(problem, SubsetRowSeparator.Memory.FULL, 4).separate(solution));
        subsetRows += cuts.size();
        List<Cut> rows = new CapacitySeparator(problem, 4).separate(solution);
        capacityRows += rows.size();
        cuts.addAll(rows);
        for (Cut cut : cuts) {
          Map<Tour, Integer> counts = new HashMap<>();
          tours.forEach(tour -> counts.put(tour, count(problem, cut, tour)));
          assertThat(
                  solution.shares().stream()
                      .mapToDouble(s -> s.value() * counts.get(s.tour()))
                      .sum())
              .as("seed %d, %s", seed, cut)
              .isGreaterThan(cut.rhs());
          assertThat(plans)
              .as("seed %d, %s", seed, cut)
              .allMatch(plan -> plan.stream().mapToInt(counts::get).sum() <= cut.rhs());
        }
      }
    }
    assertThat(subsetRows).isGreaterThan(SEEDS);
    assertThat(capacityRows).isGreaterThan(SEEDS / 4);
  }

  @Test
  void withoutCutsNoMasterGetsAny() {
    Pricer heedful =
        new Pricer() {
          @Override
          public Priced price(Prices prices, Restrictions restrictions, Deadline deadline) {
            throw new AssertionError();
          }

          @Override
          public boolean heeds(Class<? extends Cut> family) {
            return true;
          }
        };
    Context with = RestrictedMasterTest.context(three);
    Context without =
        new Context(
            three,
            with.tolerances(),
            with.incumbent(),
            with.statistics(),
            with.programs(),
            0,
            EnumSet.complementOf(EnumSet.of(Technique.CUTS)));
    assertThat(Separators.forPricing(with, heedful).separate(halves)).hasSize(2);
    assertThat(Separators.forEnumerated(with).separate(halves)).hasSize(2);
    assertThat(Separators.forPricing(without, heedful).separate(halves)).isEmpty();
    assertThat(Separators.forEnumerated(without).separate(halves)).isEmpty();
    assertThat(Separators.forPricing(with, heedful::price).separate(halves)).isEmpty();
  }

  /** Halves of the longer routes at random, for as long as their requests have room. */
  private static LpSolution packing(Problem problem, List<Tour> tours, Random random) {
    List<Tour> shuffled = new ArrayList<>(tours);
    Collections.shuffle(shuffled, random);
    int[] halves = new int[problem.place().length];
    List<LpSolution.Share> shares = new ArrayList<>();
    for (Tour tour : shuffled) {
      if (tour.stops().length > 1 && Arrays.stream(tour.stops()).allMatch(s -> halves[s] < 2)) {
        Arrays.stream(tour.stops()).forEach(stop -> halves[stop]++);
        shares.add(new LpSolution.Share(tour, 0.5));
      }
    }
    return new LpSolution(shares);
  }

  private static int count(Problem problem, Cut cut, Tour tour) {
    IntArrayList hit = new IntArrayList();
    new Cuts(problem, List.of(cut)).hitBy(tour, hit);
    assertThat(cut.coefficient(problem, tour)).isEqualTo(hit.size());
    return hit.size();
  }
}
