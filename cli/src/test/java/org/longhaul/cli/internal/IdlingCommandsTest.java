package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.cli.internal.results.BillLines;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Instance;
import org.longhaul.model.ParkingPlace;

class IdlingCommandsTest {
  private static final Path EXAMPLE = Path.of("../examples/idling.json");
  private static final Path ORDER = Path.of("../examples/idling.plan.json");

  /** 12 hours of driving, a rest of 10 and a service of 1. No prices, and a request left out. */
  private static final String ONE_LEG =
      """
      {"rules": "us-2013", "locations": [{"id": "A"}, {"id": "B"}],
       "travel": {"minutes": [[0, 720], [720, 0]], "km": [[0, 1200], [1200, 0]]},
       "parking": {"restAreaEveryKm": 200,
                   "places": [{"from": "A", "to": "B", "km": 750, "electrified": true}]},
       "vehicles": [{"id": "v", "start": "A", "costPerKm": 0.1}],
       "requests": [{"id": "r", "revenue": 500, "delivery": {"location": "B", "service": 60}},
                    {"id": "spare", "delivery": {"location": "A"}}]}
      """;

  @TempDir Path folder;

  private Run onOneLeg(String command, Object... options) throws IOException {
    Path instance = Files.writeString(folder.resolve("leg.json"), ONE_LEG);
    Path order =
        Files.writeString(
            folder.resolve("leg.plan.json"),
            "{\"routes\": [{\"vehicle\": \"v\", \"stops\": [\"-r\"]}]}");
    return Run.of(Stream.concat(Stream.of(command, instance, order), Stream.of(options)).toArray());
  }

  @Test
  void theExampleIsScheduledForCostAndCheckGivesTheSameBill() {
    Path timed = folder.resolve("timed.json");

    Run run = Run.of("schedule", EXAMPLE, ORDER, "--objective", "cost", "-o", timed);
    Run check = Run.of("check", EXAMPLE, timed);

    assertThat(check.status()).as(run.err() + check.out()).isZero();
    String bill = run.out().substring(run.out().indexOf("costs"));
    assertThat(bill).containsPattern("total +" + BillLines.fixed(-PlanFiles.read(timed).profit()));
    assertThat(check.out()).endsWith(bill);
  }

  @ParameterizedTest
  @CsvSource({"eu-basic", "eu-full", "ca-south"})
  void otherRulesGetALegalTimingAndItsBillButNoProof(String rules) {
    Path timed = folder.resolve("timed.json");
    Path solved = folder.resolve("solved.json");

    Run run =
        Run.of("schedule", EXAMPLE, ORDER, "--rules", rules, "--objective", "cost", "-o", timed);
    Run check = Run.of("check", EXAMPLE, timed, "--rules", rules);
    Run solve =
        Run.of(
            "solve",
            EXAMPLE,
            "--rules",
            rules,
            "--method",
            "alns",
            "--iterations",
            20,
            "-o",
            solved);

    assertThat(run.err()).contains("not proved");
    assertThat(check.status()).as(run.err() + check.out()).isZero();
    assertThat(check.out()).contains(run.out().substring(run.out().indexOf("costs")).strip());
    assertThat(Run.of("check", EXAMPLE, solved, "--rules", rules).status())
        .as(solve.err())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"dp", "milp"})
  void withoutPricesThePapersApplyAndTheProfitKeepsItsMeaning(String scheduler) throws IOException {
    Path timed = folder.resolve("timed.json");

    Run run = onOneLeg("schedule", "--objective", "cost", "--scheduler", scheduler, "-o", timed);

    assertThat(run.err()).contains("has no idling prices");
    // 13 × 17.34 + 120 + 3.09 for the engine + 10 plugged in + 4.81 for the equipment
    assertThat(run.out())
        .contains("profit 380", "rest (eps)", "3.00 litres", "6.96 kg")
        .containsPattern("total +363.32");
    assertThat(Run.of("check", folder.resolve("leg.json"), timed).status()).isZero();
  }

  @Test
  void optionsSetPricesAndPower() throws IOException {
    Run run = onOneLeg("schedule", "--driver-per-hour", 10, "--power", "engine");

    assertThat(run.out()).containsPattern("driver +130.00").containsPattern("engine idling +34.00");
  }

  @Test
  void aMilpWithoutTimeProvesNothing() throws IOException {
    Run run = onOneLeg("schedule", "--scheduler", "milp", "--time-limit", 0, "-o", "-");

    assertThat(run.status()).isEqualTo(Exit.NO);
    assertThat(run.err()).contains("Raise --time-limit");
    assertThat(run.out()).contains("\"unknown\"");
  }

  @Test
  void paybackFollowsFromTheSavingAnHour() throws IOException {
    Run run = onOneLeg("idling", "--fuel-changes", 50, "--lives", 20);

    // Plugging in saves 10 × (3.0912 − 1) in 23 hours: 2500 / (20.912 / 23 × 7874) years.
    assertThat(run.out()).containsPattern("EPS +2500.00 +20.91 +23.00 +0.91 +0.35");
    assertThat(run.out()).containsPattern("6 engine +225.42 +120.00 +34.00");
    assertThat(Run.of("idling", folder, "--fuel-changes", 50, "--lives", 20).out())
        .isEqualTo(run.out());
  }

  @ParameterizedTest
  @CsvSource({
    "schedule --scheduler milp --rules eu-basic, no rows for the rules eu-basic",
    "schedule --time-limit 5, is for the MILP",
    "schedule --power eps, nothing powers",
    "schedule --fuel-per-litre -1, --fuel-per-litre",
    "idling --lives 0, --lives",
    "idling third.json, has no plan"
  })
  void whatCannotBeHonouredIsRefused(String line, String message) throws IOException {
    String[] words = line.split(" ");

    Run run = onOneLeg(words[0], Stream.of(words).skip(1).toArray());

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aGeneratedRouteHasThePapersCountsAndALegalTiming() {
    assertThat(Run.of("generate", "us-routes", "-o", folder).out()).contains("12 instances");
    Path file = folder.resolve("US-Route-09.json");
    Instance route = InstanceFiles.read(file);

    assertThat(route.requests()).hasSize(8).allMatch(r -> r.delivery().windows().size() == 7);
    assertThat(route.parking().places())
        .hasSize(40)
        .filteredOn(ParkingPlace::electrified)
        .hasSize(9);
    assertThat(Run.of("check", file, folder.resolve("US-Route-09.plan.json")).out())
        .startsWith("legal")
        .contains("3103 km");
  }
}
