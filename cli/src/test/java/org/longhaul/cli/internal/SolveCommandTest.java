package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.cli.internal.Run.EXAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Plan;

class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void theExampleShowsABreakARestAndAnUnservedRequest() {
    Run run = Run.of("solve", EXAMPLE);

    assertThat(run.status()).as(run.err()).isZero();
    // Revenue 700 + 400 + 550 + 900, less 185 + 340 + 300 + 465 km.
    assertThat(run.out())
        .startsWith("optimal: profit 1260, bound 1260, gap 0%")
        .contains("4 of 6 requests", "0h45  break", "  rest", "Ålesund", "unserved", "steel");
  }

  @Test
  void quietLeavesOneLineWhichNamesTheChosenRules() {
    Run run = Run.of("solve", EXAMPLE, "--quiet", "--rules", "none", "--profile", "paper");

    assertThat(run.out()).hasLineCount(1).contains("optimal", "(none, ");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "/dev/stdout"})
  @DisabledOnOs(OS.WINDOWS)
  void aPlanOnStdoutIsAloneThere(String target) throws IOException {
    Run run = Run.of("solve", EXAMPLE, "-o", target);

    Plan plan = PlanFiles.read(Files.writeString(folder.resolve("plan.json"), run.out()));
    assertThat(plan.profit()).isEqualTo(1260);
    assertThat(run.out()).endsWith("}\n");
  }

  @Test
  void aSignalStillLeavesALegalPlan() {
    Path target = folder.resolve("plan.json");

    assertThat(Run.in(() -> 0, () -> true, "solve", EXAMPLE, "-o", target).status()).isZero();
    assertThat(PlanFiles.read(target).status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(Run.of("check", EXAMPLE, target).status()).isZero();
  }

  @Test
  void startUpCountsAgainstTheTimeLimit() {
    Run run = Run.in(() -> 100, () -> false, "solve", EXAMPLE, "--time-limit", 100);

    assertThat(run.out()).startsWith("feasible");
  }

  @Test
  void anUnwritableOutputIsRefusedBeforeTheSearch() {
    for (Path target : new Path[] {folder, folder.resolve("missing/plan.json")}) {
      Run run = Run.of("solve", EXAMPLE, "-o", target);

      assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.err()).contains("cannot write " + target, "folder");
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theInputIsNotOverwrittenEvenThroughALink() throws IOException {
    Path instance = Files.copy(EXAMPLE, folder.resolve("instance.json"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), instance);

    assertThat(Run.of("solve", instance, "-o", link).status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(instance).hasSameBinaryContentAs(EXAMPLE);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anOldPlanSurvivesAFailedRunAndKeepsItsLinkAndPermissions() throws IOException {
    Path old = Files.writeString(folder.resolve("old.json"), "old");
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), old.getFileName());

    Run.of("solve", "missing.json", "-o", link);
    assertThat(old).hasContent("old");

    Run.of("solve", EXAMPLE, "-o", link);
    assertThat(PlanFiles.read(old).profit()).isEqualTo(1260);
    assertThat(Files.getPosixFilePermissions(old)).hasSize(2);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old.json", "link.json");
  }
}
