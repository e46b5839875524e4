package org.longhaul.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.pricing.testing.Plans;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Contradiction;
import org.longhaul.search.internal.Technique;

/** Branch-and-price from plans and routes that other searches have left. */
class ExactSearchTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 600 : 40);
  private static final RuleSet NONE = RuleSets.named("none");
  private static final RuleSet BASIC = RuleSets.named("eu-basic");
  private static final double CLOSE = 1e-4;

  /** The closer a plan is to the best, the more moves and routes are dropped against it. */
  @Test
  void theSecondBestPlanDoesNotHideTheBest() {
    int tried = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      boolean depot = seed % 2 == 0;
      RuleSet rules = seed % 4 == 0 ? NONE : BASIC;
      Problem problem =
          depot ? DepotProblems.crowded(seed / 4, 7) : RandomProblems.problem(seed, 5);
      List<Tour> tours = Tours.bestPerRequestSet(BruteForce.tours(problem, rules.clocks(1)));
      List<List<Tour>> plans = Plans.of(problem, tours, new Restrictions(problem, List.of()));
      double optimum = plans.isEmpty() ? 0 : Plans.profit(plans.get(0));
      for (List<Tour> plan :
          plans.stream().filter(p -> Plans.profit(p) < optimum - CLOSE).limit(1).toList()) {
        Set<Technique> techniques = EnumSet.allOf(Technique.class);
        techniques.remove(Technique.DIVING);
        Run run = new Run(problem, rules, techniques);
        run.context.incumbent().offer(plan);
        run.search(rules, true);
        assertThat(run.context.incumbent().profit())
            .as("seed " + seed)
            .isCloseTo(optimum, within(CLOSE));
        assertThat(run.globalBounds.status()).as("seed " + seed).isEqualTo(Plan.Status.OPTIMAL);
        tried++;
      }
    }
    assertThat(tried).isGreaterThan(SEEDS / 2);
  }

  @Test
  void aSearchUnderLooserRulesGivesATrueBoundAndLeavesTheProofToTheNext() {
    int loose = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed, 5);
      double optimum = BruteForce.optimum(problem, BASIC.clocks(1));
      Run run = new Run(problem, BASIC, Technique.ALL);
      run.search(NONE, false);
      Double bound = run.globalBounds.snapshot().bound();
      assertThat(bound == null || bound >= optimum - CLOSE).as("seed " + seed).isTrue();
      loose += run.globalBounds.isSettled() ? 0 : 1;
      run.search(BASIC, true);
      assertThat(run.context.incumbent().profit())
          .as("seed " + seed)
          .isCloseTo(optimum, within(CLOSE));
      assertThat(run.globalBounds.status())
          .as("seed " + seed)
          .isIn(Plan.Status.OPTIMAL, Plan.Status.INFEASIBLE);
    }
    assertThat(loose).isGreaterThan(SEEDS / 4);
  }

  /** Pricing under rules that are too strict misses legal routes, as a faulty pricer does. */
  @Test
  void aLegalPlanThatPricingCannotFindRefutesItsProof() {
    int refuted = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed, 4);
      List<Tour> tours = Tours.bestPerRequestSet(BruteForce.tours(problem, NONE.clocks(1)));
      List<List<Tour>> plans = Plans.of(problem, tours, new Restrictions(problem, List.of()));
      if (!plans.isEmpty()
          && Plans.profit(plans.get(0)) > BruteForce.optimum(problem, BASIC.clocks(1)) + 1) {
        Run run = new Run(problem, NONE, Technique.ALL);
        run.search(BASIC, true);
        run.context.incumbent().offer(plans.get(0));
        assertThatThrownBy(run.globalBounds::status)
            .as("seed " + seed)
            .isInstanceOf(Contradiction.class);
        refuted++;
      }
    }
    assertThat(refuted).isGreaterThan(SEEDS / 8);
  }

  private static final class Run {
    private final Context context;
    private final GlobalBounds globalBounds;
    private final ColumnPool pool = new ColumnPool(1000);

    Run(Problem problem, RuleSet law, Set<Technique> techniques) {
      context = TechniquesTest.context(problem, law, techniques);
      globalBounds = new GlobalBounds(context, 0);
    }

    void search(RuleSet rules, boolean last) {
      TechniquesTest.search(context, rules, globalBounds, pool).run(Deadline.never(), last);
    }
  }
}
