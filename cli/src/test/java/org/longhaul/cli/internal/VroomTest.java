package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Visit;

/** VROOM's input and output mean here what they mean there. Single quotes stand for double ones. */
class VroomTest {
  private static final Path TOOLS = Path.of("src/test/resources/tools");
  private static final Path PLAIN = TOOLS.resolve("vroom-plain.json");

  /** Three places on a line, 600 seconds and 10 km apart. */
  private static final String LINE =
      """
      {'vehicles': [{'id': 1, 'start_index': 0 %s}],
       'jobs': [{'id': 1, 'location_index': 1 %s}, {'id': 2, 'location_index': 2 %s}],
       'matrices': {'car': {'durations': [[0, 600, 1200], [600, 0, 600], [1200, 600, 0]],
         'distances': [[0, 10000, 20000], [10000, 0, 10000], [20000, 10000, 0]]}}}
      """;

  @TempDir Path folder;

  private Path file(String name, String json) throws IOException {
    return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
  }

  private Path line(String vehicle, String first, String second) throws IOException {
    return file("line.json", LINE.formatted(more(vehicle), more(first), more(second)));
  }

  private static String more(String fields) {
    return fields.isEmpty() ? "" : ", " + fields;
  }

  private static Run solve(Path file) {
    return Run.of("solve", file, "--threads", 1, "--iterations", 50);
  }

  @ParameterizedTest
  @CsvSource({
    "hidden-horizon,700000,2 of 2",
    "shipment-priority,600,1 of 2",
    "stale-window,600,1 of 2",
    "extra-keys,600,1 of 1"
  })
  void theCostIsVrooms(String name, int cost, String served) {
    assertThat(solve(TOOLS.resolve("vroom-" + name + ".json")).out())
        .startsWith("optimal: cost " + cost + ",")
        .contains(served + " request");
  }

  @ParameterizedTest
  @CsvSource({"shipment-priority,+1-2 -1-2", "stale-window,-2", "one-street,-1 -2 -3 -4 -5 -6 -7"})
  void theStopsAreVrooms(String name, String stops) {
    Path plan = folder.resolve("plan.json");
    Run.of(
        "solve",
        TOOLS.resolve("vroom-" + name + ".json"),
        "--threads",
        1,
        "--iterations",
        50,
        "-o",
        plan);
    assertThat(PlanFiles.read(plan).routes().get(0).visits())
        .map(Visit::toString)
        .containsExactly(stops.split(" "));
  }

  @Test
  void estimatedLegsAreKeptToTheSecond() {
    assertThat(solve(TOOLS.resolve("vroom-one-street.json")).out()).contains("cost 49,", "1.4 km");
  }

  @Test
  void aStaleWindowIsNamedAndLeavesTheDatesTrue() {
    Instance instance = InstanceFiles.read(TOOLS.resolve("vroom-stale-window.json"));
    assertThat(instance.warnings())
        .singleElement()
        .asString()
        .startsWith("jobs[0].time_windows[0]:");
    assertThat(instance.start().toEpochSecond() + 60 * instance.vehicles().get(0).availableFrom())
        .isEqualTo(1_800_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        // A vehicle without a window may leave before midnight, and serve windows of any year.
        "``|'time_windows': [[1799971200, 1799971260]]|``|cost 1200|2 of 2",
        "``|'time_windows': [[0, 700]]|'time_windows': [[1800000000, 1800000060]]|cost 1200|2 of 2",
        "'time_window': [0, 86400]|``|'time_windows': [[1800000000, 1800000060]]|cost 600|1 of 2",
        "'time_window': [1800000000, 4294967295]|'time_windows': [[1000000000, 2000000000]]|``|cost 1200|2 of 2",
        // With a window, 1 / 1.2 is 0.83, so 1200 s take 996.
        "'speed_factor': 1.2, 'time_window': [0, 996]|``|``|cost 996|2 of 2",
        "'speed_factor': 1.2|``|``|cost 1000|2 of 2",
        "'costs': {'fixed': 7, 'per_hour': 60, 'per_km': 2}|``|``|cost 67|2 of 2",
        "'costs': {'per_task_hour': 3600}|'setup': 30, 'service': 5|``|cost 1235|2 of 2",
        "'capacity': [5]|'amount': [9], 'pickup': [1]|``|cost 1200|2 of 2",
        "'max_tasks': 1|``|``|cost 600|1 of 2",
        "'max_tasks': 1, 'capacity': [5]|'pickup': [1]|'pickup': [1]|cost 600|1 of 2",
        "'max_tasks': 1}, {'id': 2, 'start_index': 0, 'costs': {'fixed': 900}|``|``|cost 2100|2 of 2",
        // Empties come back, and never outnumber what was brought.
        "'capacity': [5]|'delivery': [3], 'pickup': [2]|'delivery': [2], 'pickup': [2]|cost 1200|2 of 2",
        "'capacity': [5, 5]|'delivery': [1, 0], 'pickup': [0, 3]|'pickup': [0, 3]|cost 600|1 of 2"
      })
  void fieldsKeepTheirMeaning(
      String vehicle, String first, String second, String cost, String served) throws IOException {
    assertThat(solve(line(vehicle, first, second)).out())
        .startsWith("optimal: " + cost + ",")
        .contains(served);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "``|'time_window': [0, 5]|jobs[0].time_window: VROOM ignores this key, and so does longhaul. Did you mean \"time_windows\"?",
        "'capacities': [4]|``|Did you mean \"capacity\"?",
        "'fixed': 9|``|vehicles[0].fixed: VROOM ignores \"fixed\" in this place"
      })
  void whatIsIgnoredButMeantToCountIsNamed(String vehicle, String job, String warning)
      throws IOException {
    assertThat(InstanceFiles.read(line(vehicle, job, "")).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'max_tasks': 1, 'capacity': [1]|'pickup': [1]|max_tasks",
        "'breaks': [{'id': 1}]|``|breaks",
        "'max_travel_time': 1199|``|max_travel_time",
        "'max_distance': 19999|``|max_distance"
      })
  void whatCannotBeHonouredIsReadButNotPlannedWithout(String vehicle, String job, String key)
      throws IOException {
    Path file = line(vehicle, job, "");
    String named = "vehicles[0]." + key;
    Path order =
        file(
            "order.json",
            "{'routes': [{'vehicle': 1, 'steps': [{'type': 'job', 'id': 1}, {'type': 'job', 'id': 2}]}]}");
    for (Run refused :
        List.of(
            Run.of("solve", file, "--rules", "eu-basic"),
            Run.of("schedule", file, order),
            Run.of("replan", file, order, "--at", 1, "-o", folder.resolve("rest.json")))) {
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("could break " + named, "longhaul convert");
    }
    Run bound = Run.of("bound", file, "--plan", order, "--threads", 1);
    assertThat(bound.status()).isZero();
    assertThat(bound.err()).contains(named, "bounds without it");
    Path converted = folder.resolve("converted.json");
    assertThat(Run.of("convert", file, "-o", converted).err()).contains(named);
    assertThat(solve(converted).out()).startsWith("optimal: cost 1200,");
  }

  /** Three roads take at most 3,600 seconds and 60 km. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'max_travel_time': 3600, 'max_distance': 60000",
        "'max_travel_time': 1500, 'time_window': [0, 1500]"
      })
  void limitsThatNoRouteCanReachAreMet(String vehicle) throws IOException {
    Run run = solve(line(vehicle, "", ""));
    assertThat(run.out()).startsWith("optimal: cost 1200,");
    assertThat(run.err()).doesNotContain("honour");
  }

  /** Only a task at the depot makes a route drive from an index to itself. */
  @ParameterizedTest
  @CsvSource({"1,0", "0,1"})
  void aDiagonalIsUnmetOnlyWhereARouteCanUseIt(int index, int unmet) {
    String input =
        """
        {"vehicles": [{"id": 1, "start_index": 0}, {"id": 2, "start_index": 0, "max_distance": 4294967295}],
         "jobs": [{"id": 1, "location_index": %d}], "matrix": [[9, 300], [300, 9]]}
        """;
    assertThat(InstanceFiles.fromJson(input.formatted(index)).unmet()).hasSize(unmet);
  }

  @Test
  void otherKeysAreIgnoredWhateverTheyHold() throws IOException {
    Path file =
        line(
            "'name': 'van', 'breaks': []",
            "'location_name': 'x', 'times': [['8:00']]",
            "'meta': 1");
    assertThat(InstanceFiles.read(file).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'capacity': [5]|'delivery': [4], 'pickup': [1]|'pickup': [4]|jobs[0]: longhaul cannot honour both",
        "'capacity': [5]}, {'id': 2, 'end_index': 0|``|``|vehicles[1]: it has no capacity",
        "'capacity': [5]|'delivery': [1, 1]|``|jobs[0].delivery: a list of 2 does not fit",
        "'skills': []}, {'id': 2, 'start_location': 0|``|``|vehicles[1]: it has neither a start nor an end",
        "'speed_factor': 80|``|``|at most 5",
        "'time_window': [1800000000000, 1800036000000]|``|``|looks like milliseconds",
        "``|'time_windows': [0, 900]|``|a list of windows such as",
        "``|'time_windows': [[900, 0]]|``|jobs[0].time_windows[0]: [900, 0] ends before it starts",
        "``|'service': -5|``|jobs[0].service: -5",
        "'profile': 'truck'|``|``|no durations for the profile \"truck\""
      })
  void whatCannotBeReadIsRefusedByItsPath(
      String vehicle, String first, String second, String message) throws IOException {
    Run run = solve(line(vehicle, first, second));
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(message);
  }

  @Test
  void idsKeepAllTheirDigitsAndMayRepeatAcrossKinds() throws IOException {
    Path problem =
        file(
            "ids.json",
            """
            {'vehicles': [{'id': 1, 'start_index': 0}], 'matrix': [[0, 600], [600, 0]],
             'jobs': [{'id': 18446744073709551614, 'location_index': 1},
               {'id': 18446744073709551615, 'location_index': 1}, {'id': 1, 'location_index': 1}],
             'shipments': [{'pickup': {'id': 1, 'location_index': 0}, 'delivery': {'id': 1, 'location_index': 1}}]}
            """);
    assertThat(InstanceFiles.read(problem).requests())
        .map(Request::id)
        .containsExactly("18446744073709551614", "18446744073709551615", "1", "1-1");
    Path solution =
        file(
            "solution.json",
            """
            {'routes': [{'vehicle': 1, 'steps': [{'type': 'pickup', 'id': 1}, {'type': 'break', 'id': 1},
              {'type': 'job', 'job': 1}, {'type': 'delivery', 'id': 1}, {'type': 'job', 'id': 18446744073709551615}]}]}
            """);
    assertThat(PlanFiles.read(solution, InstanceFiles.read(problem)).routes().get(0).visits())
        .map(Visit::toString)
        .containsExactly("+1-1", "-1", "-1-1", "-18446744073709551615");
  }

  @Test
  void aSolutionIsTakenWhereverAPlanIs() {
    Path solution = TOOLS.resolve("vroom-plain-solution.json");
    assertThat(Run.of("check", PLAIN, solution).out()).startsWith("legal under none: cost 600");
    assertThat(Run.of("bound", PLAIN, "--plan", solution).out())
        .contains("cost 600, bound 600", "the plan is optimal");
    assertThat(Run.of("schedule", PLAIN, solution).out()).contains("cost 600");
    assertThat(Run.of("report", PLAIN, solution, "--html", "-").status()).isZero();
    assertThat(Run.of("solve", PLAIN, "--start", solution).out()).contains("cost 600");
    assertThat(Run.of("check", solution, PLAIN).err()).contains("Give the instance first");
    assertThat(Run.of("check", PLAIN, PLAIN).err()).contains("a plan is needed here");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "``|1200|1|0|legal",
        "``|1199|1|1|states cost 1199",
        "'costs': {'per_hour': 100}|33|1|0|cost 33.333",
        "'costs': {'per_hour': 100}|35|1|1|states cost 35",
        "'time_window': [0, 1199]|1200|1|1|not legal",
        "``|1200|7|2|routes[0].steps[0]: line has no job 7"
      })
  void aSolutionIsJudgedWithItsCost(String vehicle, int cost, int job, int status, String message)
      throws IOException {
    String solution =
        "{'code': 0, 'summary': {'cost': %d}, 'routes': [{'vehicle': 1, 'steps': [{'type': 'job', 'id': %d}, {'type': 'job', 'id': 2}]}]}";
    Run run =
        Run.of(
            "check", line(vehicle, "", ""), file("solution.json", solution.formatted(cost, job)));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out() + run.err()).contains(message);
  }

  @Test
  void aPlanThatLeavesWorkUndoneIsNotOptimal() throws IOException {
    Path lazy =
        file(
            "lazy.json",
            "{'code': 0, 'unassigned': [{'id': 2, 'type': 'job'}], 'routes': [{'vehicle': 1, 'cost': 600, 'steps': [{'type': 'job', 'id': 1}]}]}");
    assertThat(Run.of("bound", line("", "", ""), "--plan", lazy).out())
        .contains("cost 600, bound 600", "serves more, with the cost 1200")
        .doesNotContain("optimal");
    assertThat(Run.of("bound", line("", "", "'skills': [1]"), "--plan", lazy).out())
        .contains("the plan is optimal");
  }

  @Test
  void aPlanKeepsItsDatesWhereTheProblemStartsOnAnotherDay() throws IOException {
    // Job 1 opens at 00:05 on 15 January, so the problem starts a day before.
    Path problem = line("", "'time_windows': [[1799971500, 1799975100]]", "");
    String plan =
        """
        {'format': 'longhaul-plan/1', 'start': '2027-01-%dT00:00:00Z', 'routes': [{'vehicle': '1',
         'activities': [{'type': 'drive', 'start': 0, 'end': 10},
           {'type': 'delivery', 'request': '1', 'start': 10, 'end': 10}]}]}
        """;
    assertThat(Run.of("check", problem, file("plan.json", plan.formatted(15))).out())
        .startsWith("legal under none: cost 600");
    assertThat(Run.of("check", problem, file("plan.json", plan.formatted(16))).out())
        .startsWith("not legal");
  }

  @Test
  void anErrorIsNoSolutionAndStepsAreOne() throws IOException {
    assertThat(
            Run.of(
                    "check",
                    PLAIN,
                    file("error.json", "{'code': 2, 'error': 'Invalid profile: bike.'}"))
                .err())
        .contains("VROOM gave no solution", "Invalid profile: bike.");
    Path stepped = line("'steps': [{'type': 'job', 'id': 2}, {'type': 'job', 'id': 1}]", "", "");
    assertThat(Run.of("check", stepped, stepped).out()).contains("cost 1800");
  }

  @Test
  void aCostOnRealRoadsIsComparedOnlyWithTheirTable() throws IOException {
    Path problem =
        file(
            "points.json",
            "{'vehicles': [{'id': 1, 'start': [10, 52]}], 'jobs': [{'id': 1, 'location': [10, 52.05]}]}");
    Path solution = TOOLS.resolve("vroom-plain-solution.json");
    Run estimated = Run.of("check", problem, solution);
    assertThat(estimated.status()).isZero();
    assertThat(estimated.err()).contains("cost is not compared");
    Path table = file("table.json", "{'code': 'Ok', 'durations': [[0, 600.4], [600.4, 0]]}");
    assertThat(Run.of("check", problem, solution, "--travel", table).out())
        .startsWith("legal under none: cost 600");
  }
}
