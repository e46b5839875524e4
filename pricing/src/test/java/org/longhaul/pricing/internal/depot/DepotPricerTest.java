package org.longhaul.pricing.internal.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.CapacityCut;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.CutDuals;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.pricing.internal.SubsetRows;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.pricing.testing.PricerContract;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Technique;

class DepotPricerTest extends PricerContract {
  private static final RuleSet NONE = RuleSets.named("none");
  private static final List<Technique> SWITCHES =
      List.of(
          Technique.BIDIRECTIONAL,
          Technique.NG_ROUTES,
          Technique.STATE_RELAXATION,
          Technique.COMPLETION_BOUNDS);

  @Override
  protected Pricer pricer(Problem problem, RuleSet rules) {
    return build(problem, NONE, Technique.ALL);
  }

  @Override
  protected Problem problem(int seed) {
    return seed % 7 == 6
        ? DepotProblems.hurried(seed, 5)
        : DepotProblems.problem(seed, 4 + seed % 3);
  }

  @Override
  protected RuleSet rules(String name) {
    return RuleSets.named("none");
  }

  @Override
  protected int seeds() {
    return Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 300 : 24);
  }

  @Test
  void leavesDriverRulesAndMixedLoadsToOthers() {
    Problem deliveries = DepotProblems.crowded(1, 4);
    assertThat(build(deliveries, NONE, Technique.ALL)).isNotNull();
    assertThat(build(deliveries, RuleSets.named("eu-basic"), Technique.ALL)).isNull();
    deliveries.place()[0] = 1;
    assertThat(build(deliveries, NONE, Technique.ALL)).as("a pair").isNull();
    deliveries.place()[1] = Problem.NOWHERE;
    assertThat(build(deliveries, NONE, Technique.ALL)).as("a pickup among deliveries").isNull();
  }

  @Test
  void findsTheBestRouteUnderCutsWithAnySwitches() {
    for (int seed = 0; seed < 2 * seeds(); seed++) {
      Problem problem = problem(seed);
      SplittableRandom random = new SplittableRandom(seed);
      List<Tour> legal = BruteForce.tours(problem, NONE.clocks(1));
      for (int off = 0; off < 1 << SWITCHES.size(); off += 1 + seed % 3) {
        Restrictions restrictions =
            new Restrictions(problem, RandomProblems.decisions(problem, random));
        Prices prices = withCuts(problem, random);
        Set<Tour> allowed = new HashSet<>(legal.stream().filter(restrictions::allows).toList());
        double best =
            allowed.stream()
                .mapToDouble(t -> prices.reducedProfit(problem, t))
                .reduce(0, Math::max);
        DepotPricer pricer = build(problem, NONE, without(off));
        Priced priced = pricer.price(prices, restrictions, Deadline.never());
        double bound = Arrays.stream(priced.bound()).max().orElseThrow();
        assertThat(bound).as("seed " + seed).isGreaterThanOrEqualTo(best - 1e-7);
        assertThat(priced.tours().isEmpty()).as("seed " + seed).isEqualTo(best == 0);
        assertThat(best > 0 || bound <= prices.tolerance()).as("seed " + seed).isTrue();
        assertThat(allowed.containsAll(priced.tours())).as("seed " + seed).isTrue();
        for (Pricer heuristic : pricer.heuristics()) {
          assertThat(
                  allowed.containsAll(
                      heuristic.price(prices, restrictions, Deadline.never()).tours()))
              .as("seed " + seed)
              .isTrue();
        }
      }
    }
  }

  @Test
  void listsTheBestRouteOfEachSetAndKeepsItsArcs() {
    int narrowed = 0;
    int cutShort = 0;
    for (int seed = 0; seed < 3 * seeds(); seed++) {
      Problem problem = problem(seed);
      SplittableRandom random = new SplittableRandom(seed);
      Restrictions restrictions =
          new Restrictions(problem, RandomProblems.decisions(problem, random));
      Prices drawn = RandomProblems.prices(problem, random);
      Prices prices = new Prices(drawn.prize(), drawn.charge(), 1, drawn.tolerance());
      List<Tour> best =
          Tours.bestPerRequestSet(
              BruteForce.tours(problem, NONE.clocks(1)).stream()
                  .filter(restrictions::allows)
                  .toList());
      DepotPricer pricer = build(problem, NONE, without(seed % 16));
      long arcs = pricer.size();
      int gap = random.nextInt(300);
      for (int labels : new int[] {20, 1_000_000}) {
        RouteEnumerator.Query query = new RouteEnumerator.Query(prices, restrictions, gap, labels);
        pricer.fixArcs(query, Deadline.never());
        RouteEnumerator.Enumerated enumeration = pricer.enumerate(query, Deadline.never());
        Map<Tours.Cover, Double> enumerated = new HashMap<>();
        enumeration.tours().forEach(tour -> enumerated.put(Tours.Cover.of(tour), tour.profit()));
        for (Tour tour : best) {
          if (prices.reducedProfit(problem, tour) > enumeration.missing() + 1e-7) {
            assertThat(enumerated.get(Tours.Cover.of(tour)))
                .as("seed " + seed)
                .isCloseTo(tour.profit(), within(1e-7));
          }
        }
        assertThat(labels == 20 || enumeration.missing() <= -gap).isTrue();
        cutShort += enumeration.missing() > -gap ? 1 : 0;
      }
      narrowed += pricer.size() < arcs ? 1 : 0;
    }
    assertThat(narrowed).isGreaterThan(seeds());
    assertThat(cutShort).isPositive();
  }

  private static Prices withCuts(Problem problem, SplittableRandom random) {
    List<Cut> cuts = new ArrayList<>();
    for (int left = random.nextInt(6); left > 0; left--) {
      BitSet three = new BitSet();
      while (three.cardinality() < 3) {
        three.set(random.nextInt(problem.requests()));
      }
      BitSet more = BitSet.valueOf(new long[] {random.nextInt(1 << problem.requests())});
      more.or(three);
      cuts.add(left == 2 ? new CapacityCut(more, 1) : new SubsetRows.Row(three, more));
    }
    Prices plain = RandomProblems.prices(problem, random);
    CutDuals cutDuals = CutDuals.of(problem, cuts, random.doubles(cuts.size(), 1, 300).toArray());
    return new Prices(
        plain.prize(), plain.charge(), plain.costWeight(), plain.tolerance(), cutDuals);
  }

  private static Set<Technique> without(int bits) {
    Set<Technique> on = EnumSet.allOf(Technique.class);
    for (int i = 0; i < SWITCHES.size(); i++) {
      if ((bits >> i & 1) == 1) {
        on.remove(SWITCHES.get(i));
      }
    }
    return on;
  }

  private static DepotPricer build(Problem problem, RuleSet rules, Set<Technique> techniques) {
    return DepotPricer.build(
        problem, FleetLaw.alike(rules), techniques, 1 << 28, 1e9, Deadline.never());
  }
}
