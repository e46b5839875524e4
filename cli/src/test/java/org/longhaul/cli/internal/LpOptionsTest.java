package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.cli.internal.Run.EXAMPLE;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.terminal.Exit;

/** {@code --lp} and {@code --mps}. */
class LpOptionsTest {
  @TempDir Path folder;

  @Test
  void gurobiWithoutItsModuleIsOneMessageBeforeAnySearch() {
    for (Run run :
        List.of(
            Run.of("solve", EXAMPLE, "--lp", "gurobi", "--method", "tabu"),
            Run.of("bound", EXAMPLE, "--lp", "gurobi"),
            Run.of(
                "schedule",
                "../examples/idling.json",
                "../examples/idling.plan.json",
                "--scheduler",
                "milp",
                "--lp",
                "gurobi"))) {
      assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.err())
          .startsWith("error: the Gurobi back end is not installed")
          .contains("highs");
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void theMasterIsWrittenOrTheUserIsToldWhyNot() {
    Path file = folder.resolve("master.mps");
    Run cutShort = Run.of("solve", EXAMPLE, "--mps", file, "--time-limit", 0);
    assertThat(cutShort.err()).contains("no master was built", "master.mps");
    assertThat(file).doesNotExist();

    assertThat(Run.of("solve", EXAMPLE, "--mps", file, "--iterations", 20).status())
        .isEqualTo(Exit.DONE);
    assertThat(file).content().contains("OBJSENSE", "route1(").endsWith("ENDATA\n");
  }
}
