package org.longhaul.pricing.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;

/** What every exact pricer promises, checked against brute force. */
public abstract class PricerContract {
  private static final int ROUNDS = 4;
  private static final double ROUNDING = 1e-7;

  /** Makes the pricer under test. */
  protected abstract Pricer pricer(Problem problem, RuleSet rules);

  /** The problem of a trial. */
  protected Problem problem(int seed) {
    return RandomProblems.problem(seed, 3 + seed % 3);
  }

  /** The rules of a trial that asks for the named ones. */
  protected RuleSet rules(String name) {
    return RuleSets.named(name);
  }

  /** How many problems to try under each rule set. {@code -Dseeds=N} asks for a longer search. */
  protected int seeds() {
    return Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 300 : 48);
  }

  @ParameterizedTest
  @ValueSource(strings = {"eu-basic", "none"})
  protected void findsAnImprovingRouteExactlyWhenThereIsOne(String name) {
    assertExact(this::problem, seed -> rules(name));
  }

  /** Prices each seed's problem under its rules, several times over. */
  protected void assertExact(IntFunction<Problem> problems, IntFunction<RuleSet> rules) {
    int withRoutes = 0;
    for (int seed = 0; seed < seeds(); seed++) {
      Trial trial = new Trial(seed, problems.apply(seed), rules.apply(seed));
      for (int round = 0; round < ROUNDS; round++) {
        Prices prices = trial.nextRound();
        trial.assertExact(prices);
        if (!trial.allowed.isEmpty()) {
          withRoutes++;
          trial.assertExact(trial.withBestReducedProfit(prices, 1.5 * prices.tolerance()));
          trial.assertExact(trial.withBestReducedProfit(prices, 0.5 * prices.tolerance()));
        }
      }
    }
    assertThat(withRoutes).as("rounds with a legal route").isGreaterThan(seeds() * ROUNDS / 2);
  }

  @Test
  protected void claimsNothingFalseWhenCutShortAndRecoversAfterwards() {
    for (int seed = 0; seed < seeds() / 4; seed++) {
      Trial trial = new Trial(seed, problem(seed), rules("eu-basic"));
      Prices prices = trial.nextRound();
      for (int looks = 0; looks < 40; looks += 1 + looks / 4) {
        AtomicInteger left = new AtomicInteger(looks);
        trial.assertSound(prices, Deadline.never().or(() -> left.getAndDecrement() <= 0));
      }
      trial.assertExact(prices);
    }
  }

  /** One problem, and one pricer that is called on it again and again. */
  private final class Trial {
    private final int seed;
    private final Problem problem;
    private final Pricer pricer;
    private final List<Tour> legal;
    private final SplittableRandom random;
    private Restrictions restrictions;
    private Set<Tour> allowed = Set.of();
    private String description = "";

    Trial(int seed, Problem problem, RuleSet rules) {
      this.seed = seed;
      this.problem = problem;
      pricer = pricer(problem, rules);
      legal = BruteForce.tours(problem, rules.clocks(problem.ticksPerMinute()));
      random = new SplittableRandom(~seed);
      restrictions = new Restrictions(problem, List.of());
    }

    Prices nextRound() {
      var decisions = RandomProblems.decisions(problem, random);
      description = "seed " + seed + " with " + decisions;
      restrictions = new Restrictions(problem, decisions);
      allowed = new HashSet<>(legal.stream().filter(restrictions::allows).toList());
      return RandomProblems.prices(problem, random);
    }

    Prices withBestReducedProfit(Prices prices, double reducedProfit) {
      double shift = Arrays.stream(bestByKind(prices)).max().orElseThrow() - reducedProfit;
      double[] charge = Arrays.stream(prices.charge()).map(old -> old + shift).toArray();
      return new Prices(prices.prize(), charge, prices.costWeight(), prices.tolerance());
    }

    void assertExact(Prices prices) {
      Priced priced = assertSound(prices, Deadline.never());
      if (priced.tours().isEmpty()) {
        assertThat(Arrays.stream(priced.bound()).max().orElseThrow())
            .as("bound without a route, %s", description)
            .isLessThanOrEqualTo(prices.tolerance());
      }
    }

    Priced assertSound(Prices prices, Deadline deadline) {
      Priced priced = pricer.price(prices, restrictions, deadline);
      for (Tour tour : priced.tours()) {
        double profit = problem.tour(tour.group(), tour.stops()).profit();
        boolean right =
            allowed.contains(tour)
                && prices.reducedProfit(problem, tour) > prices.tolerance()
                && Math.abs(tour.profit() - profit) < ROUNDING;
        assertThat(right).as("%s is legal, allowed and improving, %s", tour, description).isTrue();
      }
      double[] best = bestByKind(prices);
      assertThat(priced.bound()).hasSameSizeAs(best);
      for (int kind = 0; kind < best.length; kind++) {
        assertThat(priced.bound()[kind] >= best[kind] - ROUNDING)
            .as("bound %s covers gain %s, %s", priced.bound()[kind], best[kind], description)
            .isTrue();
      }
      return priced;
    }

    private double[] bestByKind(Prices prices) {
      double[] best = new double[problem.kinds().length];
      Arrays.fill(best, Double.NEGATIVE_INFINITY);
      for (Tour tour : allowed) {
        int kind = problem.groups()[tour.group()].kind();
        best[kind] = Math.max(best[kind], prices.reducedProfit(problem, tour));
      }
      return best;
    }
  }
}
