package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Condition;
import org.longhaul.model.Plan;

/** What docs/law/parts.md and docs/research/laws.md tell a researcher to do. */
class LawStudyTest {
  private static final Path NORWAY = Path.of("../examples/norway.json");

  @TempDir Path folder;

  @Test
  void theGuidesFileJudgesALogAndGivesAProvedPlan() throws IOException {
    String guide = Files.readString(Path.of("../docs/law/parts.md"));
    Path rules = Files.writeString(folder.resolve("canada.yaml"), guide.split("```(yaml)?", -1)[1]);
    Path log = Files.writeString(folder.resolve("log.csv"), "status,start,end\ndrive,720,1530\n");
    Path plan = folder.resolve("plan.json");

    assertThat(Run.of("check", log, "--rules", rules).out())
        .contains("shift-driving", "810 minutes of driving", "(s. 13(1))");
    assertThat(Run.of("solve", NORWAY, "--rules", rules, "-o", plan).status()).isZero();
    assertThat(PlanFiles.read(plan).status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(Run.of("check", NORWAY, plan, "--rules", rules).status()).isZero();
  }

  @Test
  void aUsTeamDrivesThroughAndIsToldOfTheBerth() throws IOException {
    Path instance =
        Files.writeString(
            folder.resolve("team.json"),
            """
            {"rules": "us-2020-full", "locations": [{"id": "A"}, {"id": "B"}],
             "travel": {"minutes": [[0, 2400], [2400, 0]], "km": [[0, 3600], [3600, 0]]},
             "vehicles": [{"id": "solo", "start": "A"}, {"id": "team", "start": "A", "crew": 2, "fixedCost": 100}],
             "requests": [{"id": "r", "revenue": 5000, "delivery": {"location": "B", "windows": [[0, 2700]]}}]}
            """);
    Path plan = folder.resolve("plan.json");

    Run run = Run.of("solve", instance, "--method", "alns", "--iterations", 20, "-o", plan);

    assertThat(run.out() + run.err()).contains("for team, each driver spends the other's turns");
    assertThat(PlanFiles.read(plan).conditions().get(0).type())
        .isEqualTo(Condition.Type.TEAM_BERTH);
    assertThat(Run.of("check", instance, plan).status()).isZero();
  }

  @Test
  void aSweepIsPlottedWithItsBound() throws IOException {
    Path results = folder.resolve("results");

    Run.of(
        "bench",
        "../campaigns/daily-driving.yaml",
        "--size",
        "quick",
        "--match",
        "^1D20R.*T10-",
        "--in-process",
        "--time-limit",
        60,
        "-o",
        results);
    Run report = Run.of("bench", "report", results);

    assertThat(report.status()).as(report.err()).isZero();
    assertThat(Files.readAllLines(results.resolve("report/rules.csv")))
        .hasSize(8)
        .anyMatch(row -> row.matches("daily-driving-480,1,1 of 1,(\\d+),\\1"));
    assertThat(Files.readString(results.resolve("report/rules-plot.csv")))
        .contains("curve,daily-driving,profit", "mean profit,480,", "mean bound,660,");
    assertThat(Files.readString(results.resolve("report/rules.svg")))
        .containsPattern("d=\"M[\\d. ]+L");
  }
}
