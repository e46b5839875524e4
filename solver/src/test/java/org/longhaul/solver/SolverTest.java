package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Violation;

/** Two towns, 300 minutes and 100.2 km apart. Under eu-basic that takes 345 with the break. */
class SolverTest {
  private static final SolveOptions BRIEF = SolveOptions.builder().iterations(200).build();

  @Test
  void revenuesThatNobodyCanEarnDoNotHideASmallProfit() {
    Instance.Builder instance = towns().vehicle(Vehicle.builder("v", "A").build());
    for (String id : List.of("r1", "r2")) {
      instance.request(haul(id, "A", "B", 1e9).skill("crane").build());
    }
    Plan plan = Solver.solve(instance.request(haul("r3", "A", "B", 105.5).build()).build(), BRIEF);
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(plan.profit()).isCloseTo(105.5 - 100.2, within(1e-9));
  }

  @Test
  void provesThatNothingPaysHoweverManyTrucksStandIdle() {
    Instance.Builder instance = towns().request(haul("r", "B", "A", 150).build());
    for (int v = 0; v < 200; v++) {
      instance.vehicle(Vehicle.builder("v" + v, "A").build());
    }
    Plan plan = Solver.solve(instance.build(), BRIEF);
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(plan.profit()).isZero();
  }

  @Test
  void aSchedulerThatMayMissTimingsProvesOnlyWhatItsRelaxationDoes() {
    SolveOptions options = BRIEF.toBuilder().rules(new Incomplete()).build();
    assertThat(Solver.solve(dueBy(345, false), options).status()).isEqualTo(Plan.Status.OPTIMAL);

    Plan open = Solver.solve(dueBy(344, false), options);
    assertThat(open.status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(open.profit()).isZero();
    assertThat(open.bound()).isCloseTo(500 - 100.2, within(1e-3));

    assertThat(Solver.solve(dueBy(344, true), options).status()).isEqualTo(Plan.Status.UNKNOWN);
    assertThat(Solver.solve(dueBy(344, true), BRIEF).status()).isEqualTo(Plan.Status.INFEASIBLE);
  }

  @Test
  void aCancelledSolveStillGivesALegalPlanAndABound() {
    Plan plan = Solver.solve(dueBy(345, false), BRIEF.toBuilder().cancelled(() -> true).build());
    assertThat(plan.profit()).isBetween(0.0, 400.0);
    assertThat(plan.bound()).isGreaterThanOrEqualTo(500 - 100.2 - 1e-9);
  }

  private static Instance dueBy(double minute, boolean required) {
    Stop delivery = Stop.builder("B").window(0, minute).build();
    return towns()
        .vehicle(Vehicle.builder("v", "A").build())
        .request(haul("r", "A", "B", 500).delivery(delivery).required(required).build())
        .build();
  }

  private static Instance.Builder towns() {
    return Instance.builder("two towns")
        .rules("eu-basic")
        .location(Location.builder("A").build())
        .location(Location.builder("B").build())
        .travel(new double[][] {{0, 300}, {300, 0}}, new double[][] {{0, 100.2}, {100.2, 0}});
  }

  private static Request.Builder haul(String id, String from, String to, double revenue) {
    return Request.builder(id)
        .revenue(revenue)
        .pickup(Stop.builder(from).build())
        .delivery(Stop.builder(to).build());
  }

  /** The EU rules, with no claim to find every timing. Its relaxation is then `none`. */
  private static final class Incomplete implements RuleSet {
    private final RuleSet eu = RuleSets.named("eu-basic");

    @Override
    public String name() {
      return "incomplete";
    }

    @Override
    public Clocks clocks(int ticksPerMinute) {
      return eu.clocks(ticksPerMinute);
    }

    @Override
    public List<Violation> audit(List<Period> timeline) {
      return eu.audit(timeline);
    }

    @Override
    public boolean complete() {
      return false;
    }
  }
}
