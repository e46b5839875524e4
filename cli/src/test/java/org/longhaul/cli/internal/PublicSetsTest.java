package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.cli.internal.results.BoundReport;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.instances.ReadOptions;
import org.longhaul.instances.Rounding;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;

/** The formats of the public sets, on samples whose answers were worked out by hand. */
class PublicSetsTest {
  private static final Path SETS = Path.of("src/test/resources/sets");
  private static final Path DEPOT = SETS.resolve("instances/depot.txt");
  private static final Path PAIRS = SETS.resolve("instances/pairs.txt");
  private static final Path SHIPS = SETS.resolve("instances/ships.txt");

  @TempDir Path folder;

  private static Path solution(String name) {
    return SETS.resolve("solutions/" + name + ".sol");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("given"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depot.txt|distance 34.4, bound 34.4",
        "pairs.txt|1 vehicle, distance 100.062",
        "fleet.2.pdptw|cost 10012.817",
        "city.txt|1 vehicle, distance 19,",
        "ships.txt|cost 470, bound 470"
      })
  void eachIsSolvedForItsOwnObjectiveAndChecked(String name, String result) {
    Path instance = SETS.resolve("instances").resolve(name);
    Path plan = folder.resolve("plan.json");
    Run run = Run.of("solve", instance, "--threads", 1, "--iterations", 20, "-q", "-o", plan);
    assertThat(run.out()).startsWith("optimal: " + result);
    assertThat(run.err()).isEmpty();
    assertThat(Run.of("check", instance, plan).out()).startsWith("legal under none");
  }

  @ParameterizedTest
  @CsvSource({
    "depot.txt,a.json",
    "pairs.txt,a.xlsx",
    "ships.txt,a.json",
    "ships.txt,a.xlsx",
    "ships.txt,sheets"
  })
  void convertingLosesNothing(String name, String target) {
    Path instance = SETS.resolve("instances").resolve(name);
    assertThat(Run.of("convert", instance, "-o", folder.resolve(target)).status()).isZero();
    Instance back = InstanceFiles.read(folder.resolve(target));
    assertThat(InstanceFiles.toJson(back))
        .isEqualTo(InstanceFiles.toJson(InstanceFiles.read(instance)));
    assertThat(back.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depot.txt|50        100|50|line 12: it has 6 numbers",
        "depot.txt|50        100|50 10|line 12: the window",
        "pairs.txt|62|6x|line 6: \"6x\" is not a number",
        "pairs.txt|-20\t1\t-5|-20 1 -4|line 5: its load is 5",
        "fleet.2.pdptw|DIMENSION : 3|DIMENSION : 4|line 11: DIMENSION is 4",
        "fleet.2.pdptw|PDPTW|CVRP|line 2: the TYPE",
        "city.txt|5 0 7|5 0|line 12: row 2 of EDGES",
        "ships.txt|2,1,2,20|2,1,3,20|line 20: the port is 3",
        "ships.txt|2,2,3,30|2,2,-1,30|line 29: the vehicle may carry"
      })
  void aFaultIsNamedWithItsLine(String name, String right, String wrong, String message)
      throws IOException {
    Run run =
        Run.of(
            "convert",
            file(Files.readString(SETS.resolve("instances").resolve(name)).replace(right, wrong)),
            "-o",
            "-");
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(message);
  }

  @Test
  void cutsAndRoundingsApplyOnlyWhereTheyMeanSomething() {
    ReadOptions options = ReadOptions.defaults().withCustomers(2);
    assertThat(InstanceFiles.read(DEPOT, options).requests()).hasSize(2);
    assertThat(
            List.of(
                Rounding.NONE,
                Rounding.TRUNCATE_1,
                Rounding.NEAREST_2,
                Rounding.NEAREST,
                Rounding.UP))
        .map(how -> InstanceFiles.read(DEPOT, options.withRounding(how)).km(1, 2))
        .containsExactly(Math.sqrt(5), 2.2, 2.24, 2.0, 3.0);
    assertThat(Run.of("solve", DEPOT, "--customers", 4).err()).contains("it has 3 customers");
    assertThat(Run.of("solve", PAIRS, "--customers", 2).err()).contains("cuts a Solomon file");
    assertThat(Run.of("solve", Run.EXAMPLE, "--rounding", "up").err())
        .contains("public benchmark sets");
  }

  @Test
  void aMatrixMayStandForTheCoordinates() throws IOException {
    String text =
        Files.readString(SETS.resolve("instances/fleet.2.pdptw"))
            .replace("EXACT_2D", "EXPLICIT")
            .replaceFirst("(?s)NODE_COORD.*5\\.0", "EDGE_WEIGHT_SECTION\n0 1 2 3\n0 5 6 7 0");
    assertThat(InstanceFiles.read(file(text)).minutes(2, 1)).isEqualTo(7);
  }

  @Test
  void solutionFilesAreTakenAsTheyAre() {
    assertThat(Run.of("check", DEPOT, solution("depot")).out())
        .isEqualToIgnoringNewLines("legal under none: distance 34.4, 2 vehicles");
    assertThat(Run.of("check", PAIRS, solution("pairs")).out())
        .contains("2 vehicles, distance 80.075");
    assertThat(Run.of("schedule", SHIPS, solution("ships")).out())
        .contains("cost 470", "last finish 1680");
    assertThat(
            Run.of(
                    "solve",
                    DEPOT,
                    "--start",
                    solution("depot"),
                    "--method",
                    "alns",
                    "--iterations",
                    1)
                .out())
        .contains("distance 34.4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Route 1: 0 1 2 0;Route 2: 3;Cost 34|0|legal",
        "Route 1: 1 2;Route 2: 3;Cost 34.41|1|states cost 34.41",
        "Route 1: 1 2|1|--customers 2",
        "Route 1: 1;Route 2: 2;Route 3: 3|1|no such vehicle",
        "Route 1: 1 2;Route 2: 9|2|line 2: \"9\" is not a customer",
        "Route 1: 1;2 3|2|line 2:",
        "1,1,0,2,2|2|has 1 zeros"
      })
  void aSolutionIsJudgedAtItsOwnPrecision(String lines, int status, String message)
      throws IOException {
    Run run = Run.of("check", DEPOT, file(lines.replace(';', '\n')));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out() + run.err()).contains(message);
  }

  @Test
  void aPlanForAnotherObjectiveIsJudgedByItsRoutes() throws IOException {
    Path plan = folder.resolve("plan.json");
    Run.of("solve", SHIPS, "--objective", "profit", "--threads", 1, "--iterations", 20, "-o", plan);
    assertThat(Run.of("check", SHIPS, plan).out()).contains("cost 470");
    Run.of("solve", DEPOT, "--threads", 1, "--iterations", 20, "-o", plan);
    Run other = Run.of("check", DEPOT, plan, "--objective", "duration");
    assertThat(other.status()).isZero();
    assertThat(other.err()).contains("made for the objective distance");
    assertThat(
            Run.of(
                    "check",
                    DEPOT,
                    file(Files.readString(plan).replace("\"duration\": ", "\"duration\": 1")))
                .out())
        .contains("states duration");
  }

  @Test
  void aShorterPlanWithMoreVehiclesIsWorse() {
    Run run = Run.of("bound", PAIRS, "--plan", solution("pairs"), "--threads", 1, "-o", "-");
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains("better plan with 1 vehicle, distance 100.062", "at least 1 vehicle");
    assertThat(run.out()).contains("\"gap\": null", "\"vehicleBound\": 1");
    Plan wrong = Plan.builder().vehicleBound(3).build();
    assertThatIllegalStateException()
        .isThrownBy(() -> new BoundReport(new Score(Objective.VEHICLES, 0, "km"), wrong, -5.0, 2));
  }

  @Test
  void scheduleFindsTheLeastDuration() throws IOException {
    Path orders = file("Route 1: 2 3\nRoute 2: 1");
    assertThat(Run.of("schedule", DEPOT, orders, "--objective", "duration").out())
        .contains("distance 37.3, duration 52.3");
  }

  @Test
  void thePageHasAPlaneAndEachVehiclesOwnRoads() throws IOException {
    assertThat(Run.of("report", DEPOT, solution("depot"), "--html", "-").out())
        .contains("id=\"distance\">34.4")
        .doesNotContain("sketched", " km");
    Path bare = file("{\"routes\": [{\"vehicle\": \"v2\", \"stops\": [\"+1\", \"-1\"]}]}");
    assertThat(Run.of("report", SHIPS, bare, "--html", "-").out())
        .contains("id=\"cost\">470", "300 in sailing costs", "none of the given routes");
  }

  @Test
  void benchComparesASetWithItsOwnTable() throws IOException {
    Run run =
        Run.of(
            "bench",
            SETS,
            "--in-process",
            "--customers",
            "2,3",
            "--threads",
            1,
            "--iterations",
            20,
            "-o",
            folder,
            "--table",
            "summary",
            "--csv");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("solomon 2,1,0,1,1 of 1", "all,6,0,6,6 of 6,6 of 6,2 of 2,0.000,0.000,0,");
    Path wrong =
        file(
            "instance,vehicles,distance,proved_optimal\ndepot,2,34.3,\npairs,2,80.1,\ncity,0,50,\nships,1,471,yes\n");
    Run again = Run.of("bench", "-o", folder, "--reference", wrong);
    assertThat(again.status()).isEqualTo(Exit.NO);
    assertThat(again.err())
        .contains(
            "depot, seed 1: BOUND ABOVE", "city, seed 1: BOUND ABOVE", "ships, seed 1: PLAN BELOW")
        .doesNotContain("pairs");
    assertThat(again.out()).contains("beats the reference");
  }

  @Test
  void aHeuristicStopsAtTheReference() {
    Run run =
        Run.of(
            "bench",
            PAIRS,
            "--in-process",
            "--method",
            "alns",
            "--threads",
            1,
            "--iterations",
            Long.MAX_VALUE,
            "--stop-at-reference",
            "-o",
            folder,
            "--csv");
    assertThat(run.out()).contains(",1,100.062,");
  }

  @Test
  void aLongNoteIsCutBetweenCharacters() throws IOException {
    String ships = InstanceFiles.toJson(InstanceFiles.read(SHIPS));
    Path noted =
        file(ships.replace("\"revenue\": 1000", "\"meta\": \"x" + "🚚".repeat(1100) + "\""));
    assertThat(Run.of("report", noted, solution("ships"), "--itinerary", "-").out())
        .contains("🚚…");
  }
}
