package org.longhaul.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.testing.ThreeLoads;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Contradiction;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Statistics;
import org.longhaul.search.internal.Technique;
import org.longhaul.search.internal.Tolerances;

/** What decides "optimal" and "infeasible". */
class StatusTest {
  private final Problem three = ThreeLoads.problem();

  @Test
  void aPlanIsOptimalOnlyOnceNoBetterOneFitsUnderTheBound() {
    Context context = context(three, 0);
    GlobalBounds globalBounds = new GlobalBounds(context, 0);
    context.incumbent().offer(ThreeLoads.bestPlan(three));
    assertThat(globalBounds.snapshot().bound()).isNull();

    globalBounds.prove(41, "the first");
    globalBounds.prove(45, "a weaker one");
    assertThat(globalBounds.status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(globalBounds.isSettled()).isFalse();
    assertThat(globalBounds.source()).isEqualTo("the first");
    assertThat(globalBounds.snapshot().gap()).isEqualTo(1 / 40.0);

    globalBounds.prove(40.9, "the last");
    assertThat(globalBounds.status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(globalBounds.snapshot().bound()).isEqualTo(40);
  }

  @Test
  void aGapThatTheUserAcceptsEndsTheSearchAndProvesNothing() {
    Context context = context(three, 0.2);
    GlobalBounds globalBounds = new GlobalBounds(context, 0);
    context.incumbent().offer(ThreeLoads.bestPlan(three));
    globalBounds.prove(45, "the relaxation");
    assertThat(globalBounds.isSettled()).isTrue();
    assertThat(globalBounds.status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(globalBounds.snapshot().bound()).isEqualTo(45);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBoundBelowALegalPlanIsAFaultWhicheverComesFirst(boolean planFirst) {
    Context context = context(three, 0);
    GlobalBounds globalBounds = new GlobalBounds(context, 0);
    context.incumbent().offer(planFirst ? ThreeLoads.bestPlan(three) : List.of());
    globalBounds.prove(39.5, "a faulty pricer");
    context.incumbent().offer(ThreeLoads.bestPlan(three));

    assertThatThrownBy(globalBounds::status)
        .isInstanceOf(Contradiction.class)
        .hasMessage(
            "the bound 39.5 from a faulty pricer is false, as a legal plan has the profit 40.0");
    assertThatThrownBy(globalBounds::snapshot).isInstanceOf(Contradiction.class);
  }

  @Test
  void aBoundThatRoundingLeftBelowThePlanProvesIt() {
    Context context = context(three, 0);
    GlobalBounds globalBounds = new GlobalBounds(context, 0);
    context.incumbent().offer(ThreeLoads.bestPlan(three));
    globalBounds.prove(40 - 1e-9, "the relaxation");
    assertThat(globalBounds.status()).isEqualTo(Plan.Status.OPTIMAL);
  }

  @Test
  void infeasibleNeedsAProofWhichAnyPlanRefutes() {
    Problem required = ThreeLoads.problem(20, 10, 3, true);
    Context context = context(required, 0);
    GlobalBounds globalBounds = new GlobalBounds(context, 0);
    globalBounds.prove(-1e12, "a low bound");
    assertThat(globalBounds.status()).isEqualTo(Plan.Status.UNKNOWN);
    globalBounds.prove(Double.NEGATIVE_INFINITY, "a faulty test");
    assertThat(globalBounds.status()).isEqualTo(Plan.Status.INFEASIBLE);

    context.incumbent().offer(ThreeLoads.bestPlan(required));
    assertThatThrownBy(globalBounds::status)
        .isInstanceOf(Contradiction.class)
        .hasMessageStartingWith("the proof of infeasibility from a faulty test is false");
  }

  private static Context context(Problem problem, double gap) {
    Incumbent incumbent = new Incumbent(problem, tour -> true);
    return new Context(
        problem,
        new Tolerances(problem),
        incumbent,
        new Statistics(),
        HighsProgram::new,
        gap,
        Technique.ALL);
  }
}
