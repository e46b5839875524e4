package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.cli.internal.Run.EXAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.options.SearchOptions;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.solver.SolveOptions;
import picocli.CommandLine;

class SearchOptionsTest {
  @TempDir Path folder;

  @Test
  void iterationsLiftOnlyTheDefaultTimeLimitOfAlns() {
    assertThat(parse().timeLimit()).isEqualTo(60);
    assertThat(parse("--iterations=5").timeLimit()).isEqualTo(60);
    assertThat(parse("--method=ALNS", "--iterations=5").timeLimit()).isInfinite();
    assertThat(parse("--method=ALNS", "--iterations=5", "--time-limit=9").timeLimit()).isEqualTo(9);
  }

  @Test
  void noOutputMayNameTheStartPlan() throws IOException {
    Path original = Path.of("src/test/resources/plans/salmon.json");
    Path start = Files.copy(original, folder.resolve("start.json"));

    for (String option : new String[] {"-o", "--operator-stats"}) {
      Run run = Run.of("solve", EXAMPLE, "--start", start, option, start);

      assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
      assertThat(start).hasSameBinaryContentAs(original);
    }
  }

  @Test
  void thePlanAndTheStatisticsMayNotShareAFileOrStdout() {
    Run file =
        Run.of(
            "solve", EXAMPLE, "-o", folder.resolve("a"), "--operator-stats", folder.resolve("./a"));
    Run stdout = Run.of("solve", EXAMPLE, "-o", "-", "--operator-stats", "-");

    assertThat(file.err()).contains("another output");
    assertThat(stdout.err()).contains("another output");
    assertThat(folder).isEmptyDirectory();
  }

  private static SolveOptions parse(String... args) {
    return CommandLine.populateCommand(new SearchOptions(), args).toBuilder().build();
  }
}
