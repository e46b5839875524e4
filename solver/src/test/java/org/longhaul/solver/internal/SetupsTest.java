package org.longhaul.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Closures;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.SubsetRelaxation;
import org.longhaul.pricing.internal.depot.DepotPricer;
import org.longhaul.pricing.internal.network.NetworkPricer;
import org.longhaul.pricing.internal.paper.PaperPricer;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.search.internal.Technique;

/** The pricers and the subset bound against all routes, where stops have set-ups. */
class SetupsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 12);
  private static final long MEMORY = 1 << 26;

  @Test
  void everyPricerFindsOnlyLegalRoutesAndBoundsThemAll() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem =
          withSetups(
              seed % 4 == 3 ? DepotProblems.crowded(seed, 5) : RandomProblems.problem(seed, 4),
              seed);
      RuleSet rules = rules(seed);
      FleetLaw fleetLaw = FleetLaw.alike(rules);
      List<Tour> legal = BruteForce.tours(problem, rules.clocks(1));
      Prices prices = RandomProblems.prices(problem, new Random(seed));
      double best =
          legal.stream()
              .mapToDouble(tour -> prices.reducedProfit(problem, tour))
              .reduce(0, Math::max);
      Pricer depot =
          DepotPricer.build(problem, fleetLaw, Technique.ALL, MEMORY, 1e9, Deadline.never());
      Pricer network =
          NetworkPricer.build(problem, fleetLaw, Technique.ALL, MEMORY, 1e9, Deadline.never());
      for (Pricer pricer :
          List.of(depot == null ? network : depot, new PaperPricer(problem, fleetLaw, MEMORY))) {
        Priced priced =
            pricer.price(prices, new Restrictions(problem, List.of()), Deadline.never());
        assertThat(priced.tours()).as("seed " + seed).isSubsetOf(legal);
        assertThat(priced.tours().isEmpty())
            .as("seed " + seed)
            .isEqualTo(best <= prices.tolerance());
        assertThat(Arrays.stream(priced.bound()).reduce(0, Math::max))
            .as("seed " + seed)
            .isGreaterThanOrEqualTo(best - 1e-4);
      }
    }
  }

  @Test
  void aRouteStaysLegalInEverySubset() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = withSetups(RandomProblems.problem(seed, 4), seed);
      SubsetRelaxation subsets =
          SubsetRelaxation.of(
              problem, FleetLaw.alike(rules(seed)), new Closures(), Deadline.never());
      BitSet tracked = BitSet.valueOf(new long[] {seed % 16});
      RouteCheck check = new RouteCheck(subsets.tracking(tracked), subsets.fleetLaw());
      for (Tour tour : BruteForce.tours(problem, rules(seed).clocks(1))) {
        assertThat(check.legal(tour.group(), subsets.counterpart(tour, tracked).stops()))
            .as("seed %d, %s", seed, tour)
            .isTrue();
      }
    }
  }

  private static RuleSet rules(int seed) {
    return RuleSets.named(seed % 2 == 0 ? "eu-basic" : "none");
  }

  private static Problem withSetups(Problem problem, int seed) {
    int[] setup =
        new Random(seed)
            .ints(problem.place().length, 0, 3)
            .map(n -> n * (seed % 3 == 0 ? 20 : 150))
            .toArray();
    Problem.Kind[] kinds =
        Arrays.stream(problem.kinds())
            .map(
                k ->
                    new Problem.Kind(
                        k.travel(),
                        k.km(),
                        k.costPerKm(),
                        k.service(),
                        setup,
                        k.handling(),
                        k.idleCost(),
                        k.capacity(),
                        k.carries(),
                        k.end(),
                        k.until()))
            .toArray(Problem.Kind[]::new);
    return problem.with(problem.revenue(), problem.required(), kinds, problem.groups());
  }
}
