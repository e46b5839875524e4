package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.solver.SolveOptions;
import org.longhaul.solver.Solver;

/** What the commands make of an instance that names no rules. */
class UnnamedRulesTest {
  private static final String INSTANCE =
      """
      {"start": "2027-01-04T00:00Z", "timeZone": "%s",
       "locations": [{"id": "A"}, {"id": "B"}],
       "travel": {"minutes": [[0, 60], [60, 0]], "km": [[0, 60], [60, 0]]},
       "vehicles": [{"id": "t", "start": "A"}],
       "requests": [{"id": "r", "revenue": 500, "pickup": {"location": "A"}, "delivery": {"location": "B"}}]}
      """;

  @TempDir Path folder;
  private Path oslo;
  private Path chicago;
  private Path plan;

  @BeforeEach
  void write() throws IOException {
    oslo = Files.writeString(folder.resolve("oslo.json"), INSTANCE.formatted("Europe/Oslo"));
    chicago = Files.writeString(folder.resolve("us.json"), INSTANCE.formatted("America/Chicago"));
    plan = folder.resolve("plan.json");
    assertThat(Run.of("solve", oslo, "-o", plan).out()).contains("(eu-full, ");
  }

  @Test
  void outsideEuropeWhateverJudgesItRefusesIt() {
    for (Run run :
        List.of(
            Run.of("solve", chicago),
            Run.of("bound", chicago),
            Run.of("check", chicago, plan),
            Run.of("schedule", chicago, plan),
            Run.of("idling", chicago, plan),
            Run.of("report", chicago, plan, "--html", "-"),
            Run.of("replan", chicago, plan, "--at", 0, "-o", "-"))) {
      assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.err()).contains("us.json", "America/Chicago", "us-2020-full");
    }
    assertThatThrownBy(
            () -> Solver.solve(InstanceFiles.read(chicago), SolveOptions.builder().build()))
        .hasMessageContaining("us-2020-full");
    assertThat(Run.of("solve", chicago, "--rules", "us-2020-full").status()).isZero();
  }

  @Test
  void aCopyStillNamesNone() {
    for (String name : List.of("copy.json", "copy.xlsx", "copy")) {
      assertThat(Run.of("convert", chicago, "-o", folder.resolve(name)).status()).isZero();
      assertThat(InstanceFiles.read(folder.resolve(name)).namesRules()).isFalse();
    }
  }

  @Test
  void aRemainderNamesOnlyRulesThatWereChosen() {
    assertThat(Run.of("replan", oslo, plan, "--at", 0, "-o", "-").out())
        .contains("\"requests\"")
        .doesNotContain("\"rules\"");
    assertThat(Run.of("replan", chicago, plan, "--at", 0, "-o", "-", "--rules", "eu-full").out())
        .contains("\"rules\": \"eu-full\"");
  }
}
