package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.experiments.internal.runs.ResultFolder;
import org.longhaul.experiments.internal.runs.RunResult;

class CampaignFileTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInstance() throws IOException {
    Files.copy(
        Path.of("src/test/resources/awkward/only-pays-together.json"), folder.resolve("pair.json"));
  }

  private Run bench(String yaml, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("c.yaml"), yaml);
    return Run.of(
        Stream.concat(
                Stream.of("bench", file, "-o", folder.resolve("out"), "--in-process"),
                Stream.of(more))
            .toArray());
  }

  private List<RunResult> results() {
    return ResultFolder.read(folder.resolve("out"));
  }

  @Test
  void configurationsAreCrossedAndTheirOptionsReachTheSolver() throws IOException {
    Files.writeString(
        folder.resolve("mine.yaml"),
        Run.of("rules", "show", "eu-basic").out().replaceFirst("(?m)^name: .*", "name: mine"));
    Run run =
        bench(
            """
        instances: ["*.json"]
        limits: {iterations: 20}
        rules: [mine.yaml, none]
        configurations:
          shared:
          full: {full-truckload: true}
        """);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("[1/4] pair, shared-mine, seed 1: optimal", " left");
    assertThat(results())
        .extracting(RunResult::configuration)
        .containsExactly("full-mine", "full-none", "shared-mine", "shared-none");
    RunResult shared = results().get(2);
    assertThat(shared.profit()).isGreaterThan(results().get(0).profit());
    assertThat(shared.plan().path("rules").asString()).isEqualTo("mine");
    assertThat(shared.options())
        .containsEntry("--threads", "1")
        .containsEntry("--iterations", "20");
    assertThat(shared.requests()).isEqualTo(3);
    assertThat(shared.hardware().cores()).isPositive();
  }

  @Test
  void aSizeReplacesInstancesSeedsAndLimits() throws IOException {
    String yaml =
        """
        instances: [missing.json]
        methods: [alns]
        limits: {iterations: 100000, gap: 0.001}
        sizes:
          quick: {instances: [1D6R2V12-24T1-10W], seeds: 4-5, limits: {iterations: 10}}
        """;
    Run run = bench(yaml, "--size", "quick", "--csv");

    assertThat(run.out())
        .startsWith("configuration,instance,")
        .contains("\nalns,1D6R2V12-24T1-10W,5,");
    assertThat(results()).extracting(RunResult::seed).containsExactly(4L, 5L);
    assertThat(results().get(0).options())
        .containsEntry("--iterations", "10")
        .containsEntry("--gap", "0.001");
    assertThat(results().get(0).operators()).isNotEmpty();
    assertThat(bench(yaml, "--size", "quick").err()).contains("2 stored, 0 to make");
    assertThat(bench(yaml.replace("10}", "11}"), "--size", "quick").err())
        .contains("\"alns\"", "--iterations was 10 and is now 11");
    assertThat(bench(yaml, "--size", "quik").err()).contains("Did you mean \"quick\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      seed: 3                               | seed: this is not a known key
      seeds: [1, x]                         | seeds: "x" is not a seed
      limits: {time-limit: 5s}              | limits.time-limit: "5s" is not a number
      limits: {heap: 4}                     | limits.heap: "4" is not a heap size
      methods: [exact, alsn]                | methods: "alsn" is not known
      methods: [alns, alns]                 | methods: two configurations would be named
      rules: [eu-basik]                     | rules: "eu-basik" is not a known rule set
      options: {without: [magic]}           | options.without: there is no technique
      options: {method: [exact, alns]}      | options.method: a list does not fit here
      configurations: {a: {metod: alns}}    | configurations.a.metod: this is not an option
      configurations: {a/b: {}}             | configurations.a/b: "a/b" cannot be a name
      sizes: {quick: {limits: {time: 1}}}   | sizes.quick.limits.time: this is not a known key
      format: longhaul-campaign/2           | format: "longhaul-campaign/2" is not
      """)
  void aSlipIsRefusedWithItsLineAndKey(String line, String message) throws IOException {
    Run run = bench("instances: [pair.json]\n" + line + "\n");

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("c.yaml: line 2: " + message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aSourceWithoutInstancesIsRefused() throws IOException {
    assertThat(bench("instances:\n- pair.json\n- lost.json\n").err())
        .contains("line 3: instances: ", "no such file");
    assertThat(bench("instances:\n- pair.json\n- '*.xlsx'\n").err())
        .contains("line 3: instances: this gives no instance");
  }

  @Test
  void withoutSparkThereIsOneClearMessage() {
    Run run = Run.of("bench", folder, "-o", folder.resolve("out"), "--spark", "local[2]");

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("--spark needs Apache Spark");
  }
}
