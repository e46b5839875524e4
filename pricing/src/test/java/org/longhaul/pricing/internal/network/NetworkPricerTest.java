package org.longhaul.pricing.internal.network;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.CutDuals;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.pricing.internal.SubsetRows;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.PricerContract;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Technique;

/** Without the techniques, dominance does the pruning that completion bounds would hide. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class NetworkPricerTest extends PricerContract {
  private static final RuleSet EU = RuleSets.named("eu-basic");

  private final Set<Technique> techniques;

  NetworkPricerTest(boolean withTechniques) {
    techniques = withTechniques ? Technique.ALL : Set.of();
  }

  @Override
  protected NetworkPricer pricer(Problem problem, RuleSet rules) {
    return NetworkPricer.build(
        problem, FleetLaw.alike(rules), techniques, 1 << 28, 1e9, Deadline.never());
  }

  @Test
  void isExactWhereTimesMeetTheirLimits() {
    assertExact(seed -> RandomProblems.tied(seed, 4), seed -> RuleSets.named("none"));
  }

  @Test
  void isExactUnderEveryRuleSet() {
    List<String> names = RuleSets.names();
    assertExact(
        seed -> RandomProblems.problem(seed, 4),
        seed -> RuleSets.named(names.get(seed % names.size())).completeRelaxation());
  }

  @Test
  void givesUpOnANetworkThatDoesNotFit() {
    Problem problem = RandomProblems.problem(1, 6);
    assertThat(
            NetworkPricer.build(
                problem, FleetLaw.alike(EU), Technique.ALL, 100, 1e9, Deadline.never()))
        .isNull();
  }

  /** The second enumeration runs on the network that the first has narrowed. */
  @ParameterizedTest
  @ValueSource(ints = {30, 1_000_000})
  void aListingMissesNoRouteAboveTheGainThatItStates(int labels) {
    int checked = 0;
    for (int seed = 0; seed < seeds(); seed++) {
      Random random = new Random(seed);
      Problem problem = RandomProblems.problem(seed, 3 + seed % 4);
      Restrictions restrictions =
          new Restrictions(problem, RandomProblems.decisions(problem, random));
      List<Tour> all = BruteForce.tours(problem, EU.clocks(problem.ticksPerMinute()));
      List<Tour> allowed = all.stream().filter(restrictions::allows).toList();
      Prices prices =
          withoutImprovingRoutes(problem, RandomProblems.prices(problem, random), allowed);
      RouteEnumerator.Query query =
          new RouteEnumerator.Query(
              prices,
              restrictions,
              random.nextInt(1500),
              techniques.isEmpty() ? 2 * labels : labels);
      NetworkPricer pricer = pricer(problem, EU);
      for (int round = 0; round < 2; round++) {
        pricer.fixArcs(query, Deadline.never());
        RouteEnumerator.Enumerated enumeration = pricer.enumerate(query, Deadline.never());
        assertThat(allowed).containsAll(enumeration.tours());
        if (labels > 1000) {
          assertThat(enumeration.missing()).isLessThanOrEqualTo(-query.gap());
        }
        Map<Tours.Cover, Double> enumerated = new HashMap<>();
        enumeration
            .tours()
            .forEach(t -> enumerated.put(Tours.Cover.of(t), prices.reducedProfit(problem, t)));
        for (Tour tour : allowed) {
          double reducedProfit = prices.reducedProfit(problem, tour);
          if (reducedProfit > enumeration.missing() + 1e-7) {
            assertThat(enumerated.get(Tours.Cover.of(tour)))
                .as("seed " + seed)
                .isGreaterThan(reducedProfit - 1e-7);
            checked++;
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(seeds() / 3);
  }

  @Test
  void chargesTheCutsAsTheMasterDoesAndMissesNoGain() {
    int changed = 0;
    for (int seed = 0; seed < seeds(); seed++) {
      Random random = new Random(seed);
      Problem problem = RandomProblems.problem(seed, 4 + seed % 3);
      List<Tour> all = BruteForce.tours(problem, EU.clocks(problem.ticksPerMinute()));
      Prices plain = RandomProblems.prices(problem, random);
      Prices prices = withCuts(problem, plain, random);
      double best = all.stream().mapToDouble(t -> prices.reducedProfit(problem, t)).max().orElse(0);
      changed +=
          all.stream().anyMatch(t -> plain.reducedProfit(problem, t) > Math.max(0, best) + 1)
              ? 1
              : 0;
      Restrictions none = new Restrictions(problem, List.of());
      Prices optimal = withoutImprovingRoutes(problem, prices, all);
      Priced priced = pricer(problem, EU).price(optimal, none, Deadline.never());
      assertThat(priced.tours()).as("seed " + seed).isEmpty();
      assertThat(Arrays.stream(priced.bound()).max().orElseThrow()).isLessThan(1e-3);
      Arrays.setAll(optimal.charge(), group -> optimal.charge()[group] - 1);
      priced = pricer(problem, EU).price(optimal, none, Deadline.never());
      double slight =
          all.stream().mapToDouble(t -> optimal.reducedProfit(problem, t)).max().orElse(0);
      assertThat(priced.tours().isEmpty()).as("seed " + seed).isEqualTo(slight < 1e-3);
      assertThat(Arrays.stream(priced.bound()).max().orElseThrow()).isGreaterThan(slight - 1e-6);

      // An enumeration may drop a route for a cheaper one with the same requests, which pays more
      // cuts.
      RouteEnumerator.Query query = new RouteEnumerator.Query(optimal, none, 400, 1_000_000);
      List<Tour> enumerated = pricer(problem, EU).enumerate(query, Deadline.never()).tours();
      Map<Tours.Cover, Double> profits = new HashMap<>();
      enumerated.forEach(tour -> profits.put(Tours.Cover.of(tour), tour.profit()));
      Map<Tours.Cover, List<Tour>> covers = all.stream().collect(groupingBy(Tours.Cover::of));
      for (Tour cheapest :
          plain.costWeight() > 0 ? Tours.bestPerRequestSet(all) : List.<Tour>of()) {
        boolean needed =
            covers.get(Tours.Cover.of(cheapest)).stream()
                .filter(tour -> tour.profit() >= cheapest.profit() - 1e-7)
                .allMatch(tour -> optimal.reducedProfit(problem, tour) > -400 + 1e-6);
        if (needed) {
          assertThat(profits.get(Tours.Cover.of(cheapest)))
              .as("seed " + seed)
              .isCloseTo(cheapest.profit(), within(1e-6));
        }
      }
    }
    assertThat(changed).isGreaterThan(seeds() / 15);
  }

  private static Prices withCuts(Problem problem, Prices prices, Random random) {
    List<SubsetRows.Row> rows = new ArrayList<>();
    for (int left = random.nextBoolean() ? 4 : 70; left > 0; left--) {
      BitSet requests = new BitSet();
      random.ints(0, problem.requests()).distinct().limit(3).forEach(requests::set);
      BitSet neighbourhoods = (BitSet) requests.clone();
      random.ints(2, 0, problem.requests()).forEach(neighbourhoods::set);
      rows.add(new SubsetRows.Row(requests, neighbourhoods));
    }
    double[] duals = random.doubles(rows.size(), 0, 800.0 / rows.size()).toArray();
    return new Prices(
        prices.prize(),
        prices.charge(),
        prices.costWeight(),
        prices.tolerance(),
        CutDuals.of(problem, rows, duals));
  }

  /** Raises the charges until no route gains, as at the end of column generation. */
  private static Prices withoutImprovingRoutes(Problem problem, Prices prices, List<Tour> tours) {
    double[] charge = prices.charge().clone();
    for (Tour tour : tours) {
      int group = tour.group();
      charge[group] =
          Math.max(charge[group], prices.charge()[group] + prices.reducedProfit(problem, tour));
    }
    return new Prices(
        prices.prize(), charge, prices.costWeight(), prices.tolerance(), prices.cutDuals());
  }
}
