package org.longhaul.pricing.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.testing.PricerContract;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;

class PaperPricerTest extends PricerContract {
  private static final long MEMORY = 1L << 28;
  private static final RuleSet EU = RuleSets.named("eu-basic");

  @Override
  protected Pricer pricer(Problem problem, RuleSet rules) {
    return new PaperPricer(problem, FleetLaw.alike(rules), MEMORY);
  }

  /** These problems are beyond brute force, and large enough for labels to dominate often. */
  @Test
  void eachShortcutSavesLabelsAndKeepsTheBestGain() {
    for (Shortcut shortcut : EnumSet.complementOf(EnumSet.of(Shortcut.HIERARCHY))) {
      long saved = 0;
      for (int seed = 0; seed < seeds() / 2; seed++) {
        Problem problem = RandomProblems.problem(seed, 7);
        SplittableRandom random = new SplittableRandom(~seed);
        Prices prices = RandomProblems.prices(problem, random);
        List<Decision> decisions = RandomProblems.decisions(problem, random);
        Priced plain = price(problem, prices, decisions, Set.of());
        Priced pruned = price(problem, prices, decisions, Set.of(shortcut));
        assertThat(pruned.bound())
            .as("%s, seed %s", shortcut, seed)
            .containsExactly(plain.bound(), within(1e-7));
        saved += plain.labels() - pruned.labels();
      }
      assertThat(saved).as("labels saved by %s", shortcut).isPositive();
    }
  }

  /** Request {@code r} fits only in hour {@code r}; the prizes of every third are negative. */
  @Test
  void isExactWhereTimesMeetTheirLimits() {
    assertExact(seed -> RandomProblems.tied(seed, 4), seed -> RuleSets.named("none"));
  }

  @Test
  void servesRequestsBeyondTheFirstWordOfItsSets() {
    Problem problem = shuttle(150, 20);
    Prices prices = prices(problem);
    Arrays.setAll(prices.prize(), request -> request % 3 == 0 ? -1 : 30);
    Priced priced =
        new PaperPricer(problem, FleetLaw.alike(RuleSets.named("none")), MEMORY)
            .price(prices, free(problem, new Decision.Served(130, false)), Deadline.never());
    Tour best = priced.tours().get(0);
    assertThat(best.stops()).hasSize(2 * 99).contains(2 * 149).doesNotContain(2 * 130);
    // 99 prizes of 30, with 99 trips out and 98 back of 10 km each.
    assertThat(prices.reducedProfit(problem, best)).isEqualTo(99 * 30 - 197 * 10);
    assertThat(priced.tours()).doesNotHaveDuplicates().hasSizeBetween(2, 100);
  }

  @Test
  void provesNothingWhenItsLabelsWouldOutgrowTheMemory() {
    Problem problem = shuttle(30, 100_000);
    Prices prices = prices(problem);
    Arrays.fill(prices.prize(), 30);
    prices.charge()[0] = 1e6;
    Priced priced =
        new PaperPricer(problem, FleetLaw.alike(EU), 1 << 20)
            .price(prices, free(problem), Deadline.never());
    assertThat(priced.tours()).isEmpty();
    assertThat(priced.bound()).containsExactly(Double.POSITIVE_INFINITY);
  }

  @Test
  void provesThatNothingGainsWithoutRequests() {
    Problem problem = shuttle(0, 0);
    Priced priced = pricer(problem, EU).price(prices(problem), free(problem), Deadline.never());
    assertThat(priced.tours()).isEmpty();
    assertThat(priced.bound()).containsExactly(0);
  }

  private static Priced price(
      Problem problem, Prices prices, List<Decision> decisions, Set<Shortcut> shortcuts) {
    return new PaperPricer(problem, FleetLaw.alike(EU), MEMORY, shortcuts)
        .price(prices, new Restrictions(problem, decisions), Deadline.never());
  }

  private static Restrictions free(Problem problem, Decision... except) {
    return new Restrictions(problem, List.of(except));
  }

  private static Prices prices(Problem problem) {
    return new Prices(new double[problem.requests()], new double[1], 1, 1e-6);
  }

  /** One truck, and a load an hour between two places that are 10 km and 10 minutes apart. */
  private static Problem shuttle(int requests, int windowWidth) {
    int[] place = new int[2 * requests];
    Arrays.setAll(place, stop -> stop % 2);
    int[][] windows = new int[2 * requests][];
    Arrays.setAll(windows, stop -> new int[] {30 * stop, 30 * stop + windowWidth});
    boolean[] carries = new boolean[requests];
    Arrays.fill(carries, true);
    Problem.Kind kind =
        new Problem.Kind(
            new int[] {0, 10, 10, 0},
            new double[] {0, 10, 10, 0},
            1,
            new int[2 * requests],
            new double[requests],
            0,
            new double[0],
            carries,
            Problem.NOWHERE,
            Problem.NEVER - 1);
    return new Problem(
        1,
        2,
        0,
        new double[requests],
        new boolean[requests],
        new double[0],
        place,
        windows,
        new Problem.Kind[] {kind},
        new Problem.Group[] {new Problem.Group(0, 0, 0, 0, new int[] {0})},
        0);
  }
}
