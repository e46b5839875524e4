package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.cli.internal.Run.EXAMPLE;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Terminal;

class LonghaulTest {
  @ParameterizedTest
  @ValueSource(strings = {"--help", "solve --help", "check --help"})
  void everyHelpHasAnExample(String line) {
    Run run = Run.of((Object[]) line.split(" "));

    assertThat(run.status()).isZero();
    assertThat(run.out()).containsPattern("Example:\\s+longhaul ");
  }

  @ParameterizedTest
  @CsvSource({
    "--time-limit, -1, time limit",
    "--time-limit, 2d, is not a number",
    "--gap, NaN, is not a number",
    "--gap, -0.1, fraction",
    "--node-limit, 0, node limit",
    "--threads, 0, threads",
    "--seed, 1.5, whole number",
    "--method, guess, exact",
    "--lp, other, highs",
    "--profile, fast, 'default, paper'",
    "--rules, lax, eu-basic",
    "--time-limt, 5, --time-limit"
  })
  void aBadOptionIsRefusedWithWhatWouldBeRight(String option, String value, String mentions) {
    Run run = Run.of("solve", EXAMPLE, option, value);

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).startsWith("error: ").contains(mentions);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aMissingCommandIsAUsageError() {
    assertThat(Run.of().status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(Run.of("--debug").status()).isEqualTo(Exit.BAD_INPUT);
  }

  @Test
  void anInternalFaultIsOneLineUnlessDebugIsOn() {
    DoubleSupplier broken =
        () -> {
          throw new IllegalStateException("two\nlines");
        };

    Run run = Run.in(broken, () -> false, "solve", EXAMPLE);

    assertThat(run.status()).isEqualTo(Exit.FAULT);
    assertThat(run.err()).hasLineCount(1).contains("two lines");
    assertThat(Run.in(broken, () -> false, "solve", EXAMPLE, "--debug").err()).contains("\tat ");
  }

  @Test
  void runningOutOfMemorySaysHowToGetMore() {
    DoubleSupplier full =
        () -> {
          throw new OutOfMemoryError();
        };

    Run run = Run.in(full, () -> false, "solve", EXAMPLE);

    assertThat(run.status()).isEqualTo(Exit.FAULT);
    assertThat(run.err()).hasLineCount(1).contains("-Xmx");
  }

  @Test
  void resultsThatCannotBeWrittenAreAnError() throws IOException {
    for (List<String> args :
        List.of(
            List.of("solve", "../examples/triangle.json"),
            List.of("solve", "../examples/triangle.json", "-o", "-"),
            List.of("check", "../examples/rush-hour.json", "../examples/rush-hour-plan.json"),
            List.of("rules"),
            List.of("schema", "plan"),
            List.of("--help"))) {
      Writer full = Writer.nullWriter();
      full.close();
      StringWriter err = new StringWriter();
      Terminal terminal =
          new Terminal(
              new PrintWriter(full), new PrintWriter(err), false, () -> 0, () -> () -> false);
      assertThat(Longhaul.run(terminal, args.toArray(String[]::new))).isEqualTo(Exit.BAD_INPUT);
      assertThat(err.toString()).containsOnlyOnce("cannot write");
    }
  }
}
