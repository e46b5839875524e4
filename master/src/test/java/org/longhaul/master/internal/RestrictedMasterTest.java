package org.longhaul.master.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.longhaul.pricing.testing.ThreeLoads.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.Solution;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.pricing.testing.Plans;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.pricing.testing.ThreeLoads;
import org.longhaul.rules.RuleSets;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;

class RestrictedMasterTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 600 : 60);
  private static final double CLOSE = 1e-6;

  private final Problem three = ThreeLoads.problem();

  /** That of the last master. */
  private Problem problem = three;

  @Test
  void theRelaxationTakesHalfOfEachPairUntilACutForbidsIt() {
    try (RestrictedMaster master = master(three)) {
      assertThat(value(master)).isCloseTo(45, within(CLOSE));
      assertThat(master.duals().request())
          .containsExactly(new double[] {15, 15, 15}, within(CLOSE));
      assertThat(master.reducedProfit(route(three, 0), master.duals()))
          .isCloseTo(10 - 15, within(CLOSE));

      master.replaceCuts(
          master.solution(),
          new SubsetRowSeparator(three, SubsetRowSeparator.Memory.FULL, 5)
              .separate(master.solution()));

      assertThat(value(master)).isCloseTo(40, within(CLOSE));
      assertThat(master.bound(master.duals(), new double[1])).isCloseTo(40, within(CLOSE));
    }
  }

  @Test
  void aNodeLeavesNothingBehindForTheNext() {
    try (RestrictedMaster master = master(three)) {
      assertThat(value(master, new Decision.Served(0, false))).isCloseTo(30, within(CLOSE));
      assertThat(value(master, new Decision.Vehicles(3, true))).isCloseTo(30, within(CLOSE));
      assertThat(value(master, new Decision.Vehicles(2, true))).isCloseTo(40, within(CLOSE));
      assertThat(value(master, new Decision.Vehicles(2, false))).isCloseTo(30, within(CLOSE));
      assertThat(value(master)).isCloseTo(45, within(CLOSE));
    }
  }

  @Test
  void standInsCoverWhatTheTrucksCannotUntilTheyAreBarred() {
    try (RestrictedMaster master = master(ThreeLoads.problem(20, 10, 1, true))) {
      value(master);
      assertThat(master.usesArtificials()).isTrue();
      master.switchTo(RestrictedMaster.Mode.STRICT);
      assertThat(master.solve(Deadline.never())).isEqualTo(Solution.Outcome.INFEASIBLE);
    }
  }

  /** The rows of the program, the master's reduced profits and the pricer's must all agree. */
  @Test
  void optimalDualsLeaveNoGainAndProveTheValueUnderCutsOfBothKinds() {
    int charged = 0;
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Problem problem = DepotProblems.crowded(seed, 6);
      try (RestrictedMaster master = master(problem)) {
        for (int round = 0; round < 3; round++) {
          double value = value(master);
          Duals duals = master.duals();
          Prices prices = duals.prices(problem, master.cuts(), CLOSE);
          for (Tour tour : master.tours()) {
            assertThat(master.reducedProfit(tour, duals))
                .as("seed " + seed)
                .isLessThan(1e-4)
                .isCloseTo(prices.reducedProfit(problem, tour), within(CLOSE));
          }
          assertThat(master.bound(duals, new double[1])).isCloseTo(value, within(1e-4));
          charged += Arrays.stream(duals.cut()).anyMatch(dual -> dual > 0) ? 1 : 0;
          List<Cut> cuts =
              new ArrayList<>(
                  new SubsetRowSeparator(problem, SubsetRowSeparator.Memory.LIMITED, 3)
                      .separate(master.solution()));
          cuts.addAll(new CapacitySeparator(problem, 2).separate(master.solution()));
          master.replaceCuts(master.solution(), cuts);
        }
      }
    }
    assertThat(charged).isGreaterThan(SEEDS / 10);
  }

  @Test
  void theLagrangianBoundHoldsAtAnyDualsAndWithinAnyLimitsOnTheFleet() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Problem problem = RandomProblems.problem(seed, 4);
      Decision fleet = new Decision.Vehicles(1 + random.nextInt(3), random.nextBoolean());
      Restrictions node = new Restrictions(problem, List.of(fleet));
      List<Tour> tours = tours(problem);
      double optimum = Plans.optimum(problem, tours, node);
      try (RestrictedMaster master = master(problem)) {
        value(master, fleet);
        for (double share : new double[] {0, 0.01, 0.2, 1}) {
          double[] request = new double[problem.requests()];
          Arrays.setAll(request, r -> random.nextDouble(node.requires(r) ? -300 : 0, 600));
          double[] group = random.doubles(problem.groups().length, 0, 200).toArray();
          Duals near = master.duals();
          Arrays.setAll(request, r -> share * request[r] + (1 - share) * near.request()[r]);
          Arrays.setAll(group, g -> share * group[g] + (1 - share) * near.group()[g]);
          double ofFleet = share * random.nextDouble(-200, 200) + (1 - share) * near.fleet();
          Duals duals = new Duals(request, group, ofFleet, new double[0], 1);
          double[] best = new double[problem.kinds().length];
          Arrays.fill(best, Double.NEGATIVE_INFINITY);
          for (Tour tour : tours) {
            int kind = problem.groups()[tour.group()].kind();
            best[kind] = Math.max(best[kind], master.reducedProfit(tour, duals));
          }
          double bound = master.bound(duals, best);
          assertThat(bound).as("seed " + seed).isGreaterThanOrEqualTo(optimum - CLOSE);
          assertThat(master.bound(duals.absorbing(problem, best), new double[best.length]))
              .as("seed " + seed)
              .isGreaterThanOrEqualTo(bound - CLOSE);
        }
      }
    }
  }

  private double value(RestrictedMaster master, Decision... decisions) {
    master.restrict(new Restrictions(problem, List.of(decisions)));
    assertThat(master.solve(Deadline.never())).isEqualTo(Solution.Outcome.OPTIMAL);
    return master.objective();
  }

  /** A master with every route. */
  private RestrictedMaster master(Problem of) {
    problem = of;
    RestrictedMaster master = new RestrictedMaster(context(problem));
    master.add(tours(problem));
    return master;
  }

  static List<Tour> tours(Problem problem) {
    return BruteForce.tours(problem, RuleSets.named("none").clocks(1));
  }

  static Context context(Problem problem) {
    return new Context(problem, new Incumbent(problem, tour -> true), HighsProgram::new);
  }
}
