package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.cli.internal.Run.EXAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Activity;
import org.longhaul.model.Plan;

class ScheduleCommandTest {
  private static final Path SALMON = Path.of("src/test/resources/plans/salmon.json");

  /** Each truck needs 300 minutes and a break of 45 to get there. */
  static final String TWO_LATE =
      """
      {"rules": "eu-basic", "locations": [{"id": "A"}, {"id": "B"}],
       "travel": {"minutes": [[0, 300], [300, 0]], "km": [[0, 1], [1, 0]]},
       "vehicles": [{"id": "v1", "start": "A"}, {"id": "v2", "start": "A"}],
       "requests": [{"id": "r1", "delivery": {"location": "B", "windows": [[0, 340]]}},
                    {"id": "r2", "delivery": {"location": "B", "windows": [[0, 290]]}}]}
      """;

  static final String TWO_ORDERS =
      """
      {"routes": [{"vehicle": "v1", "stops": ["-r1"]}, {"vehicle": "v2", "stops": ["-r2"]}]}
      """;

  @TempDir Path folder;

  @Test
  void aTimedPlanIsTimedAfreshUnderOtherRules() {
    Path lawless = folder.resolve("lawless.json");
    Path legal = folder.resolve("legal.json");

    Run.of("schedule", EXAMPLE, SALMON, "--rules", "none", "-o", lawless);
    Run run = Run.of("schedule", EXAMPLE, lawless, "--objective", "finish", "-o", legal);

    // 450 minutes of driving need one break.
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(finish(legal)).isEqualTo(finish(lawless) + 45);
    assertThat(PlanFiles.read(legal).rules()).isEqualTo("eu-basic");
    assertThat(PlanFiles.read(legal).profit()).isEqualTo(435);
    assertThat(Run.of("check", EXAMPLE, legal).status()).isZero();
  }

  @Test
  void eachVehicleWithoutATimingIsNamedWithItsStopAndLateness() throws IOException {
    Path instance = Files.writeString(folder.resolve("instance.json"), TWO_LATE);
    Path orders = Files.writeString(folder.resolve("orders.json"), TWO_ORDERS);

    for (String command : List.of("schedule", "check")) {
      Run run = Run.of(command, instance, orders);

      assertThat(run.status()).isEqualTo(Exit.NO);
      assertThat(run.out())
          .containsPattern("v1 +345 +window +5 +the delivery of r1")
          .containsPattern("v2 +345 +window +55 +the delivery of r2");
    }
    Plan result = PlanFiles.fromJson(Run.of("schedule", instance, orders, "-o", "-").out());
    assertThat(result.status()).isEqualTo(Plan.Status.INFEASIBLE);
    assertThat(result.routes()).isEmpty();
  }

  @Test
  void aWageForDrivingInTheRushHourIsNotPassedOffAsTheLeastCost() throws IOException {
    String text =
        """
        {"rules": "none", "speeds": {"steps": [[0, 0.5], [600, 1]]}, "locations": [{"id": "A"}, {"id": "B"}],
         "travel": {"minutes": [[0, 120], [120, 0]], "km": [[0, 1], [1, 0]]},
         "vehicles": [{"id": "v1", "start": "A", "costPerHour": 100}],
         "requests": [{"id": "r1", "revenue": 2000, "delivery": {"location": "B"}}]}
        """;
    Path instance = Files.writeString(folder.resolve("instance.json"), text);
    Path orders =
        Files.writeString(
            folder.resolve("orders.json"),
            "{\"routes\": [{\"vehicle\": \"v1\", \"stops\": [\"-r1\"]}]}");

    assertThat(Run.of("schedule", instance, orders, "--objective", "cost").err())
        .contains("not proved optimal: another may have a lower cost");
    assertThat(Run.of("schedule", instance, orders).err()).contains("not proved optimal");
    assertThat(Run.of("schedule", instance, orders, "--objective", "finish").err())
        .doesNotContain("not proved");
  }

  @Test
  void anotherObjectiveIsRefused() {
    Run run = Run.of("schedule", EXAMPLE, SALMON, "--objective", "speed");

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("\"speed\" is not available");
  }

  private static double finish(Path plan) {
    List<Activity> activities = PlanFiles.read(plan).routes().get(0).activities();
    return activities.get(activities.size() - 1).end();
  }

  /** Oslo's clocks go forward on the Sunday. At 0.32 of the speed, 32 minutes take 100. */
  @Test
  void theRushHourIsAtSevenAfterAChangeOfTheClocks(@TempDir Path files) throws IOException {
    Path dated =
        Files.writeString(
            files.resolve("dated.json"),
            """
            {"rules": "eu-basic", "speeds": "heavy", "parking": {},
             "start": "2027-03-27T00:00+01:00", "timeZone": "Europe/Oslo",
             "locations": [{"id": "A"}, {"id": "B"}],
             "travel": {"minutes": [[0, 32], [32, 0]], "km": [[0, 32], [32, 0]]},
             "vehicles": [{"id": "t", "start": "A"}],
             "requests": [{"id": "r", "delivery": {"location": "B"},
                           "pickup": {"location": "A", "windows": [[3240, 3240]]}}]}
            """);
    Path order =
        Files.writeString(
            files.resolve("order.json"),
            "{\"routes\": [{\"vehicle\": \"t\", \"stops\": [\"+r\", \"-r\"]}]}");
    assertThat(Run.of("schedule", dated, order).out())
        .contains("Mon 2027-03-29 07:00", "last finish 3340 (Mon 2027-03-29 08:40)");
  }
}
