package org.longhaul.master.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.pricing.testing.ThreeLoads;
import org.longhaul.rules.RuleSets;
import org.longhaul.search.internal.Tolerances;

class TolerancesTest {
  private static final double NO_PLAN = Double.NEGATIVE_INFINITY;
  private static final double NO_BOUND = Double.POSITIVE_INFINITY;

  private static Tolerances tolerances(double revenue, double fixedCost) {
    return new Tolerances(ThreeLoads.problem(revenue, fixedCost, 3, false));
  }

  @ParameterizedTest
  @CsvSource({"20, 10, 40", "20.1, 10, 40.9", "20, 10.01, 40.98", "20.001, 10, 40.987"})
  void aBoundIsRoundedDownToWhatAPlanCanEarn(double revenue, double fixedCost, double rounded) {
    assertThat(tolerances(revenue, fixedCost).tighten(40.987)).isEqualTo(rounded);
  }

  @Test
  void aBoundThatRoundingLeftJustBelowAWholeNumberKeepsIt() {
    assertThat(tolerances(20, 10).tighten(41 - 1e-9)).isEqualTo(41);
    assertThat(tolerances(20, 10).tighten(-40.5)).isEqualTo(-41);
  }

  @Test
  void noRoundingLosesAPlanWhateverPartOfItsProfitIsFractional() {
    int rounded = 0;
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.problem(seed, 3) : whole(seed);
      Tolerances tolerances = new Tolerances(problem);
      rounded += tolerances.tighten(0.5) == 0 ? 1 : 0;
      for (Tour tour : BruteForce.tours(problem, RuleSets.named("none").clocks(1))) {
        assertThat(tolerances.tighten(tour.profit())).isGreaterThan(tour.profit() - 1e-9);
      }
    }
    assertThat(rounded).isPositive();
  }

  /** All is whole but, in turn, nothing, one road, the handling of one request, or the rate. */
  private static Problem whole(int seed) {
    Problem p = DepotProblems.crowded(seed, 3);
    Problem.Kind k = p.kinds()[0];
    int flaw = seed / 2 % 4;
    k.km()[1] += flaw == 1 ? 0.5 : 0;
    k.handling()[1] = flaw == 2 ? 0.5 : 0;
    p.kinds()[0] =
        new Problem.Kind(
            k.travel(),
            k.km(),
            flaw == 3 ? 1.5 : 1,
            k.service(),
            k.handling(),
            0,
            k.capacity(),
            k.carries(),
            k.end(),
            k.until());
    return p;
  }

  @Test
  void aBoundProvesAProfitOnlyIfNoBetterOneFitsUnderIt() {
    assertThat(tolerances(20, 10).proves(40.99, 40)).isTrue();
    assertThat(tolerances(20, 10).proves(41, 40)).isFalse();
    assertThat(tolerances(20.001, 10).proves(40.00301, 40.003)).isTrue();
    assertThat(tolerances(20.001, 10).proves(40.0031, 40.003)).isFalse();
    assertThat(tolerances(20, 10).proves(NO_BOUND, 40)).isFalse();
    assertThat(tolerances(20, 10).proves(-1e300, NO_PLAN)).isFalse();
    assertThat(tolerances(20, 10).proves(NO_PLAN, NO_PLAN)).isTrue();
    assertThat(tolerances(20, 10).proves(NO_PLAN, 40)).as("at a node with no plan").isTrue();
  }

  @Test
  void theNextBetterPlanIsNeverBelowWhatIsAskedOfIt() {
    assertThat(tolerances(20, 10).above(40)).isBetween(40.99, 41.0);
    assertThat(tolerances(20.01, 10).above(40)).isBetween(40.0099, 40.01);
    assertThat(tolerances(20.001, 10).above(40)).isEqualTo(40);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1, Math.PI, 1e9})
  void aPlanRefutesABoundBelowItButNotByRoundingAtAnyScale(double scale) {
    Tolerances tolerances = tolerances(20 * scale, 10 * scale);
    double profit = 40 * scale;
    assertThat(tolerances.refutes(profit, profit)).isFalse();
    assertThat(tolerances.refutes(profit, profit * (1 - 1e-7))).isFalse();
    assertThat(tolerances.refutes(profit, profit * (1 - 1e-5))).isTrue();
    assertThat(tolerances.refutes(0, -1e-9 * scale)).isFalse();
    assertThat(tolerances.refutes(0, -1e-3 * scale)).isTrue();
    assertThat(tolerances.refutes(profit, NO_PLAN)).isTrue();
    assertThat(tolerances.refutes(profit, NO_BOUND)).isFalse();
    assertThat(tolerances.refutes(NO_PLAN, NO_PLAN)).isFalse();
  }
}
