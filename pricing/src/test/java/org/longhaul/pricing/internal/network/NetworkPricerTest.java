package org.longhaul.pricing.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteLister;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.PricerContract;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;

class NetworkPricerTest extends PricerContract {
  private static final RuleSet EU = RuleSets.named("eu-basic");

  @Override
  protected NetworkPricer pricer(Problem problem, RuleSet rules) {
    return NetworkPricer.build(
        problem, rules.clocks(problem.ticksPerMinute()), 1 << 28, Deadline.never());
  }

  @Test
  void givesUpOnANetworkThatDoesNotFit() {
    Problem problem = RandomProblems.problem(1, 6);
    assertThat(NetworkPricer.build(problem, EU.clocks(1), 100, Deadline.never())).isNull();
  }

  /** The second listing runs on the network that the first has narrowed. */
  @ParameterizedTest
  @ValueSource(ints = {30, 1_000_000})
  void aListingMissesNoRouteAboveTheGainThatItStates(int labels) {
    int checked = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 300); seed++) {
      Random random = new Random(seed);
      Problem problem = RandomProblems.problem(seed, 3 + seed % 4);
      Restrictions restrictions =
          new Restrictions(problem, RandomProblems.decisions(problem, random));
      List<Tour> all = BruteForce.tours(problem, EU.clocks(problem.ticksPerMinute()));
      List<Tour> allowed = all.stream().filter(restrictions::allows).toList();
      Prices prices = withoutGains(problem, RandomProblems.prices(problem, random), allowed);
      RouteLister.Query query =
          new RouteLister.Query(prices, restrictions, random.nextInt(1500), true);
      NetworkPricer pricer = pricer(problem, EU);
      for (int round = 0; round < 2; round++) {
        RouteLister.Listing listing = pricer.list(query, labels, Deadline.never());
        assertThat(allowed).containsAll(listing.tours());
        if (labels > 1000) {
          assertThat(listing.missing()).isLessThanOrEqualTo(-query.slack());
        }
        Map<Tours.Cover, Double> listed = new HashMap<>();
        listing.tours().forEach(t -> listed.put(Tours.Cover.of(t), prices.gain(problem, t)));
        for (Tour tour : allowed) {
          double gain = prices.gain(problem, tour);
          if (gain > listing.missing() + 1e-7) {
            assertThat(listed.get(Tours.Cover.of(tour)))
                .as("seed " + seed)
                .isGreaterThan(gain - 1e-7);
            checked++;
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  /** Raises the charges until no route gains, as at the end of column generation. */
  private static Prices withoutGains(Problem problem, Prices prices, List<Tour> tours) {
    double[] charge = prices.charge().clone();
    for (Tour tour : tours) {
      int group = tour.group();
      charge[group] = Math.max(charge[group], prices.charge()[group] + prices.gain(problem, tour));
    }
    return new Prices(prices.prize(), charge, prices.costWeight(), prices.tolerance());
  }
}
