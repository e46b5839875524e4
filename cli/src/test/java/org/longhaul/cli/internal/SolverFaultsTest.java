package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Inputs that once gave a false proof, an internal fault or no end. The plugin has a rule for
 * calendar days, misses timings, knows no dates, and wrongly says that it is shiftable.
 */
class SolverFaultsTest {
  private static final Path CASES = Path.of("src/test/resources/solver-faults");

  @TempDir static Path build;
  @TempDir Path folder;

  @BeforeAll
  static void buildPlugin() throws IOException {
    String source = CASES.resolve("Canada.java").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", build.toString(), source))
        .isZero();
    try (JarOutputStream out =
        new JarOutputStream(Files.newOutputStream(build.resolve("ca.jar")))) {
      out.putNextEntry(new JarEntry("META-INF/services/org.longhaul.rules.RuleSet"));
      out.write("ca.Canada".getBytes(StandardCharsets.UTF_8));
      for (String file : new String[] {"ca/Canada.class", "ca/Canada$C.class"}) {
        out.putNextEntry(new JarEntry(file));
        Files.copy(build.resolve(file), out);
      }
    }
  }

  private static Run check(Path instance, Path plan) {
    return Run.of(
        "check", instance, plan, "--plugin", build.resolve("ca.jar"), "--rules", "ca-sloppy");
  }

  private Run solve(Path instance) {
    return Run.of(
        "solve",
        instance,
        "--plugin",
        build.resolve("ca.jar"),
        "--rules",
        "ca-sloppy",
        "--node-limit",
        1,
        "-o",
        plan());
  }

  private Path plan() {
    return folder.resolve("plan.json");
  }

  @Test
  void timingThatAPluginMissesProvesNothing() {
    Path instance = CASES.resolve("plugin-infeasible.json");
    assertThat(check(instance, CASES.resolve("plugin-infeasible.plan.json")).status()).isZero();
    assertThat(solve(instance).out()).startsWith("unknown");
  }

  @Test
  void pauseLastsUntilThePluginLetsTheDriverGoOn() {
    Path instance = CASES.resolve("plugin-after-log.json");
    assertThat(check(instance, CASES.resolve("plugin-after-log.plan.json")).status()).isZero();
    assertThat(solve(instance).out()).contains("profit 8219");
    assertThat(check(instance, plan()).status()).isZero();
  }

  @Test
  void daysOfAPluginBeginAtLocalMidnight() throws IOException {
    Path instance = CASES.resolve("plugin-dated.json");
    assertThat(solve(instance).out()).contains("profit 7000");
    assertThat(check(instance, plan()).status()).isZero();

    // Minute 0 is noon, so the 960 minutes of work before 2160 fall on one day.
    Files.writeString(
        plan(),
        """
        {"routes": [{"vehicle": "v", "activities": [
          {"type": "pickup", "request": "r", "location": "A", "start": 720, "end": 780},
          {"type": "drive", "start": 780, "end": 1440},
          {"type": "rest", "start": 1440, "end": 1920},
          {"type": "drive", "start": 1920, "end": 2600},
          {"type": "rest", "start": 2600, "end": 4400},
          {"type": "drive", "start": 4400, "end": 5060},
          {"type": "delivery", "request": "r", "location": "B", "start": 5060, "end": 5120}]}]}
        """);
    assertThat(check(instance, plan()).out()).contains("day-off-10h", "day-drive-13h");
    String undated = Files.readString(instance).replaceFirst("\"start\": \"2027[^\"]*\", ", "");
    assertThat(check(Files.writeString(folder.resolve("i.json"), undated), plan()).status())
        .isZero();
  }

  @Test
  void capCountsTheWaitThatShortensASleeperPeriod() throws IOException {
    // Driving 932 takes 600 off, however it is split: 1532 in all.
    Path tight = CASES.resolve("cap-with-sleeper.json");
    Run run = Run.of("solve", tight, "--node-limit", 1, "-o", plan());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("optimal: profit 0,");

    String enough = Files.readString(tight).replace("1500", "1532");
    Path instance = Files.writeString(folder.resolve("i.json"), enough);
    assertThat(Run.of("solve", instance, "--node-limit", 1).out())
        .startsWith("optimal: profit 81,");
  }

  /** The time-out is there to end a solve that would not. */
  @ParameterizedTest
  @ValueSource(strings = {"sentinel-99999.json", "twelve-weeks-one-truck.json"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void signalEndsLongTimingsWithALegalPlan(String name) {
    long signal = System.nanoTime() + 300_000_000;
    Path instance = CASES.resolve(name);
    Run run =
        Run.in(
            () -> 0,
            () -> System.nanoTime() - signal > 0,
            "solve",
            instance,
            "--time-limit",
            "inf",
            "-o",
            plan());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Run.of("check", instance, plan()).status()).isZero();
  }
}
