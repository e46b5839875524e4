package org.longhaul.experiments.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.experiments.internal.runs.ChildJvm;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.InProcessExecutor;
import org.longhaul.experiments.internal.runs.Job;
import org.longhaul.experiments.internal.runs.ResultFolder;
import org.longhaul.experiments.internal.runs.RunResult;

/** Real processes that really die. */
@Timeout(240)
class IsolationTest {
  private static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  private Job job(String instance, @Nullable Double killAfter) {
    return new Job(
        Scripted.configuration(
            "c", folder.resolve("log"), new Configuration.Isolation(false, "32m", killAfter)),
        instance,
        "",
        1,
        instance,
        Map.of(),
        null,
        null);
  }

  @Test
  void anExhaustedHeapANativeFaultAndAHangAreResults() {
    try (ChildJvm child = new ChildJvm(CLASS_PATH, QUICK)) {
      RunResult hoards = child.run(job("hoards", null), () -> false);
      assertThat(hoards.status()).isEqualTo("out-of-memory");
      assertThat(hoards.hardware().heapMb()).isBetween(16L, 32L);

      RunResult aborts = child.run(job("aborts", null), () -> false);
      assertThat(aborts.status()).isEqualTo("crashed");
      assertThat(aborts.error()).containsAnyOf("SIGSEGV", "ACCESS_VIOLATION");

      RunResult hangs = child.run(job("hangs", 0.1), () -> false);
      assertThat(hangs.status()).isEqualTo("hung");
      assertThat(RunResult.fromJson(hangs.toJson())).isEqualTo(hangs);
    }
  }

  @Test
  void aKilledCampaignLeavesNoChildAndResumesWithTheRunThatWasCutShort() throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(QUICK);
    command.addAll(List.of("-cp", CLASS_PATH, Scripted.class.getName(), folder.toString()));
    Path log = folder.resolve("log");
    Process driver =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("out").toFile())
            .start();
    List<ProcessHandle> children;
    try {
      while (driver.isAlive() && !(Files.exists(log) && Files.readString(log).contains("hangs"))) {
        Thread.sleep(20);
      }
      children = driver.children().toList();
      assertThat(children).as(Files.readString(folder.resolve("out"))).hasSize(1);
      assertThatThrownBy(() -> Scripted.campaign(folder, new InProcessExecutor()))
          .hasMessageContaining("another bench");
    } finally {
      driver.destroyForcibly().waitFor();
    }
    // An orphan that has ended stays a zombie, which has no command, until it is reaped.
    while (children.get(0).info().command().isPresent()) {
      Thread.sleep(20);
    }

    assertThat(Scripted.campaign(folder, new InProcessExecutor())).isZero();
    assertThat(Files.readAllLines(log))
        .containsExactly(
            "fine.seed1.json", "hangs.seed1.json", "hangs.seed1.json", "last.seed1.json");
    assertThat(ResultFolder.read(folder))
        .extracting(RunResult::status)
        .containsExactly("optimal", "optimal", "optimal");
  }
}
