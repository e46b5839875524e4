package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.cli.internal.Run.EXAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Plan;

class SolveMethodsTest {
  private static final Path PLANS = Path.of("src/test/resources/plans");

  @TempDir Path folder;

  @Test
  void aSeededAlnsRunRepeatsAndFindsTheOptimum() {
    Plan first = solve("alns", "--seed", 7);

    assertThat(first.profit()).isEqualTo(1260);
    assertThat(solve("alns", "--seed", 7).routes()).isEqualTo(first.routes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "alns"})
  void aStartPlanThatNothingBeatsIsKept(String method) {
    Path instance = Path.of("src/test/resources/awkward/only-pays-together.json");
    Path start = PLANS.resolve("together.json");
    Path target = folder.resolve("plan.json");

    Run.of(
        "solve", instance, "--method", method, "--iterations", 0, "--start", start, "-o", target);

    // One of 36 stop orders with the same profit.
    assertThat(PlanFiles.read(target).routes().get(0).visits())
        .isEqualTo(PlanFiles.read(start).routes().get(0).visits());
  }

  @Test
  void anIllegalStartPlanIsBadInput() {
    Run run = Run.of("solve", EXAMPLE, "--start", PLANS.resolve("late.json"));

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("start plan", "truck-1", "salmon");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "alns"})
  void fullTruckloadsLeaveTheFurnitureBehind(String method) {
    // The furniture earns 400, and its detour through Lillehammer costs 30 km.
    assertThat(solve(method, "--full-truckload").profit()).isEqualTo(1260 - 400 + 30);
    assertThat(Run.of("check", EXAMPLE, folder.resolve("plan.json"), "--full-truckload").status())
        .isZero();
  }

  @Test
  void theBoundHeedsFullTruckloads() {
    assertThat(Run.of("bound", EXAMPLE, "--full-truckload").out()).startsWith("bound 890 ");
  }

  @Test
  void theStatisticsCountEveryStepOfThePapersOperators() throws IOException {
    Path csv = folder.resolve("operators.csv");

    solve("alns", "--profile", "paper", "--threads", 1, "--operator-stats", csv);

    List<String[]> rows = Files.readAllLines(csv).stream().map(l -> l.split(",", -1)).toList();
    assertThat(rows).allMatch(row -> row.length == 10).anyMatch(row -> row[0].equals("weight"));
    List<String[]> totals = rows.stream().filter(row -> row[0].equals("total")).toList();
    assertThat(totals).hasSize(14 + 10);
    assertThat(
            totals.stream()
                .filter(row -> row[2].equals("insertion"))
                .mapToLong(row -> Long.parseLong(row[3]))
                .sum())
        .isEqualTo(300);
  }

  private Plan solve(String method, Object... more) {
    Path target = folder.resolve("plan.json");
    List<Object> args =
        new ArrayList<>(
            List.of("solve", EXAMPLE, "--method", method, "--iterations", 300, "-o", target));
    args.addAll(List.of(more));
    Run run = Run.of(args.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return PlanFiles.read(target);
  }
}
