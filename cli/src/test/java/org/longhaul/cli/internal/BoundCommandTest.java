package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.longhaul.cli.internal.Run.EXAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.results.BoundReport;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;

class BoundCommandTest {
  private static final Path PLANS = Path.of("src/test/resources/plans");
  private static final Path BEST = PLANS.resolve("best.json");

  @TempDir Path folder;

  @Test
  void withoutAPlanTheJsonHasOnlyTheBoundItsSourceAndTheTime() {
    Run run = Run.of("bound", EXAMPLE, "-o", "-");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .matches("\\{\"bound\": 1260, \"boundFrom\": \"[a-z -]+\", \"seconds\": [0-9.]+}\n");
  }

  @Test
  void theProfitAndTheGapAreThoseOfTheUsersPlan() {
    Path target = folder.resolve("bound.json");

    Run run = Run.of("bound", EXAMPLE, "--plan", PLANS.resolve("salmon.json"), "-o", target);

    // 900 less 465 km is 435, and (1260 - 435) / 435 is 1.8966.
    assertThat(run.out())
        .startsWith("profit 435, bound 1260, gap 189.66%")
        .contains("a better plan with the profit 1260, which is optimal");
    assertThat(target).content().contains("\"profit\": 435, \"gap\": 1.89655");
  }

  @Test
  void anOptimalPlanIsCalledSo() {
    assertThat(Run.of("bound", EXAMPLE, "--plan", BEST).out())
        .startsWith("profit 1260, bound 1260, gap 0%")
        .contains("the plan is optimal");
  }

  @Test
  void withNoTimeTheBoundIsWeakAndNothingIsCalledOptimal() {
    Run run = Run.of("bound", EXAMPLE, "--plan", BEST, "--time-limit", 0);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("profit 1260").contains("no better plan");
  }

  @Test
  void anEmptyPlanHasNoGap() throws IOException {
    String json = "{\"format\": \"longhaul-plan/1\", \"routes\": []}";
    Path empty = Files.writeString(folder.resolve("empty.json"), json);

    assertThat(Run.of("bound", EXAMPLE, "--plan", empty, "-o", "-").out())
        .contains("\"profit\": 0, \"gap\": null");
  }

  @Test
  void anIllegalPlanGetsItsViolationsAndNoFile() {
    Path target = folder.resolve("bound.json");

    Run run = Run.of("bound", EXAMPLE, "--plan", PLANS.resolve("late.json"), "-o", target);

    assertThat(run.status()).isEqualTo(Exit.NO);
    assertThat(run.out()).startsWith("not legal").contains("truck-1", "salmon");
    assertThat(target).doesNotExist();
  }

  @Test
  void anInfeasibleInstanceHasNoBound() {
    Run run = Run.of("bound", "src/test/resources/awkward/islands-required.json", "-o", "-");

    assertThat(run.status()).isEqualTo(Exit.NO);
    assertThat(run.out()).startsWith("{\"bound\": null");
    assertThat(run.err()).contains("infeasible");
  }

  @Test
  void thePlanIsNotOverwritten() throws IOException {
    Path plan = Files.copy(BEST, folder.resolve("plan.json"));

    Run run = Run.of("bound", EXAMPLE, "--plan", plan, "-o", plan);

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(plan).hasSameBinaryContentAs(BEST);
  }

  @Test
  void aBoundBelowALegalPlanIsAFaultAndNeverAResult() {
    Plan result = Plan.builder().status(Plan.Status.OPTIMAL).profit(10.0).bound(10.0).build();

    assertThatIllegalStateException()
        .isThrownBy(() -> new BoundReport(new Score(Objective.PROFIT, 0, "km"), result, 11.0, 1));
  }

  @Test
  void twoLoadsOnBoardAreAViolationOfFullTruckloads() {
    Run check = Run.of("check", EXAMPLE, BEST, "--full-truckload");
    Run bound = Run.of("bound", EXAMPLE, "--plan", BEST, "--full-truckload");

    assertThat(check.status()).isEqualTo(Exit.NO);
    assertThat(check.out()).contains("truck-1", "capacity", "full truckloads 2");
    assertThat(bound).isEqualTo(check);
  }
}
