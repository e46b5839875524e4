package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Plan;

class SmallCasesTest {
  private static final Path CASES = Path.of("src/test/resources/small");

  @TempDir Path folder;

  /** Every twelfth answer, which covers all rule sets, or in the thorough tier every one. */
  static Stream<Arguments> answers() throws IOException {
    List<String> lines = Files.readAllLines(CASES.resolve("answers.csv"));
    int step = Boolean.getBoolean("thorough") ? 1 : 12;
    return IntStream.range(1, lines.size())
        .filter(row -> (row - 2) % step == 0)
        .mapToObj(lines::get)
        .map(line -> line.split(",", -1))
        .map(cells -> Arguments.of(cells[0], cells[1], cells[2], cells[3]));
  }

  @ParameterizedTest(name = "{0} under {1}")
  @MethodSource("answers")
  void theExactMethodProvesTheKnownAnswer(String name, String rules, String status, String profit) {
    Path instance = CASES.resolve(name + ".json");
    Path target = folder.resolve("plan.json");

    Run run = Run.of("solve", instance, "--rules", rules, "--threads", 1, "-q", "-o", target);

    assertThat(run.status()).as(run.err()).isEqualTo(profit.isEmpty() ? Exit.NO : Exit.DONE);
    Plan plan = PlanFiles.read(target);
    assertThat(Text.word(plan.status())).isEqualTo(status);
    if (!profit.isEmpty()) {
      assertThat(plan.profit()).isCloseTo(Double.valueOf(profit), within(1e-6));
      assertThat(Run.of("check", instance, target, "--rules", rules).status()).isZero();
    }
  }
}
