package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Plan;

class AwkwardCasesTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/awkward/outcomes.csv", numLinesToSkip = 1)
  void anOddInstanceIsSolvedOrRefusedWithItsCause(
      String name, int exit, String status, Double profit, String mentions) {
    Path instance = Path.of("src/test/resources/awkward", name + ".json");
    Path target = folder.resolve("plan.json");

    Run run = Run.of("solve", instance, "-o", target);

    assertThat(run.status()).as(run.err()).isEqualTo(exit);
    assertThat(run.err()).doesNotContain("\tat ", "Exception");
    if (mentions != null) {
      assertThat((run.err() + run.out()).replace(name, "")).containsIgnoringCase(mentions);
    }
    if (exit == Exit.BAD_INPUT) {
      assertThat(run.err()).containsOnlyOnce(instance.toString());
      assertThat(folder).isEmptyDirectory();
      return;
    }
    Plan plan = PlanFiles.read(target);
    assertThat(Text.word(plan.status())).isEqualTo(status);
    if (profit != null) {
      assertThat(plan.profit()).isCloseTo(profit, within(1e-6 * (1 + profit)));
      assertThat(Run.of("check", instance, target).status()).isZero();
    }
  }
}
