package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.cli.internal.Run.EXAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.terminal.Exit;

class CheckCommandTest {
  /** Drives 450 minutes from minute 465 on, where 270 are allowed without a break. */
  private static final String NO_BREAK =
      """
      {"vehicle": "truck-2", "activities": [
        {"type": "pickup", "request": "salmon", "location": "Bergen", "start": 420, "end": 465},
        {"type": "drive", "start": 465, "end": 915},
        {"type": "delivery", "request": "salmon", "location": "Oslo", "start": 915, "end": 960}]}
      """;

  @TempDir Path folder;

  @Test
  void aViolationIsListedWithVehicleTimeRuleAndExcess() throws IOException {
    Run run = Run.of("check", EXAMPLE, plan(NO_BREAK));

    assertThat(run.status()).isEqualTo(Exit.NO);
    assertThat(run.out()).containsPattern("truck-2 +735 +\\S+ +180 ");
  }

  @Test
  void theCommandLineChoosesTheRulesAndThePlanDoesNot() throws IOException {
    Path plan = plan(NO_BREAK);

    assertThat(Run.of("check", EXAMPLE, plan).err()).contains("judged by the instance's");
    assertThat(Run.of("check", EXAMPLE, plan, "--rules", "none").status()).isZero();
  }

  @Test
  void aBareStopOrderIsTimedAndPriced() throws IOException {
    Path plan = plan("{\"vehicle\": \"truck-2\", \"stops\": [\"+salmon\", \"-salmon\"]}");

    // 900 of revenue, less 465 km.
    assertThat(Run.of("check", EXAMPLE, plan).out())
        .isEqualToIgnoringNewLines("legal under eu-basic: profit 435, 1 vehicle, 465 km");
  }

  private Path plan(String route) throws IOException {
    return Files.writeString(
        folder.resolve("plan.json"),
        "{\"format\": \"longhaul-plan/1\", \"rules\": \"none\", \"routes\": [" + route + "]}");
  }
}
