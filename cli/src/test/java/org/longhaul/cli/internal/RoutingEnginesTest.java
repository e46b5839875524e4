package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;

/** The matrices of the routing engines. Single quotes stand for double ones. */
class RoutingEnginesTest {
  private static final Path TOOLS = Path.of("src/test/resources/tools");

  /** Two places 67 km apart as the crow flies. In the tables, the road is 50 miles and 2 hours. */
  private static final String TWO =
      "{'locations': [{'id': 'a', 'lat': 52, 'lon': 10}, {'id': 'b', 'lat': 52.6, 'lon': 10}], %s 'vehicles': [], 'requests': []}";

  @TempDir Path folder;

  private Instance with(String table) throws IOException {
    return InstanceFiles.read(
        Files.writeString(folder.resolve("two.json"), json(TWO.formatted(""))),
        Files.writeString(folder.resolve("table.json"), json(table)));
  }

  private static String json(String text) {
    return text.replace("HOURS", "[[0, 7200], [7200, 0]]")
        .replace("METRES", "[[0, 80467.2], [80467.2, 0]]")
        .replace("MILES", "[[0, 50], [50, 0]]")
        .replace('\'', '"');
  }

  @ParameterizedTest
  @CsvSource({
    "ors-in-km,''",
    "valhalla-matrix,''",
    "osrm-negative,'negative distance, -0.3 m, in row 2, column 3'"
  })
  void oneLoadToBergenEarns600Less463Km(String table, String warning) {
    Run run =
        Run.of(
            "solve",
            TOOLS.resolve("three-towns.json"),
            "--travel",
            TOOLS.resolve(table + ".json"),
            "--threads",
            1,
            "--iterations",
            20);
    assertThat(run.out()).startsWith("optimal: profit 137,").contains("463 km");
    assertThat(run.err()).contains(warning);
    assertThat(run.err().contains(" table ")).isEqualTo(!warning.isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'code': 'Ok', 'durations': HOURS, 'distances': METRES, 'fallback_speed_cells': []}",
        "{'durations': HOURS, 'distances': METRES, 'sources': [null, {'location': [10, 52.6]}], 'metadata': {'query': {'profile': 'driving-hgv'}}}",
        "{'durations': HOURS, 'distances': MILES, 'metadata': {'query': {'units': 'mi'}}}",
        "{'sources_to_targets': {'durations': HOURS, 'distances': MILES}, 'units': 'miles'}",
        "{'sources_to_targets': [[{'time': 0, 'distance': 0}, {'to_index': 1, 'time': 7200, 'distance': 80.4672}], [{'time': 7200, 'distance': 80.4672}, {'time': 0, 'distance': 0}]], 'sources': [[{'lat': 52, 'lon': 10}, {'lat': 52.6, 'lon': 10}]]}",
        "{'times': HOURS, 'distances': METRES, 'weights': [[0, 9], [9, 0]], 'info': {'took': 1}}",
        "{'status': 'finished', 'solution': {'times': HOURS, 'distances': METRES}}"
      })
  void everyFormGivesTheSameRoadFromAFileAndInline(String table) throws IOException {
    Instance inline = InstanceFiles.fromJson(json(TWO.formatted("'travel': " + table + ",")));
    for (Instance instance : new Instance[] {with(table), inline}) {
      assertThat(instance.minutes(0, 1)).isEqualTo(120);
      assertThat(instance.km(0, 1)).isCloseTo(80.4672, within(1e-9));
      assertThat(instance.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'durations': [[0, 2700], [2700, 0]], 'distances': METRES}|45|car speeds: up to 107 km/h",
        "{'durations': HOURS, 'distances': METRES, 'metadata': {'query': {'profile': 'driving-car'}}}|120|\"driving-car\", at car speeds",
        "{'durations': [[0, 60000], [60000, 0]], 'distances': METRES}|1000|not for walking",
        "{'durations': HOURS, 'distances': METRES, 'fallback_speed_cells': [[0, 1]]}|120|fallback cells, 1 in all",
        "{'sources_to_targets': {'durations': HOURS, 'distances': MILES}}|120|not miles",
        "{'times': [[0, 0], [7200, 0]], 'distances': METRES, 'hints': [{'point_pairs': [[0, 1]]}]}|Infinity|no road from \"a\" to \"b\"",
        "{'times': HOURS, 'distances': METRES, 'hints': [{'invalid_to_points': [1]}]}|Infinity|no road from \"a\" to \"b\"",
        "{'sources_to_targets': [[{'time': 0, 'distance': 0}, {'time': null, 'distance': null}], [{'time': 7200, 'distance': 80}, {'time': 0, 'distance': 0}]]}|Infinity|no road from",
        "{'durations': [[0, -0.1], [3, 0]], 'distances': [[0, -0.3], [20, 0]]}|0|counts as 0",
        "{'durations': [[0, -0.1], [7200, 0]], 'distances': METRES}|120|way back",
        "{'durations': [[0, -1], [-1, 0]], 'distances': [[0, -1], [-1, 0]]}|Infinity|counts as no road"
      })
  void aDoubtfulTableIsReadWithAWarning(String table, double minutes, String warning)
      throws IOException {
    Instance instance = with(table);
    assertThat(instance.minutes(0, 1)).isEqualTo(minutes);
    assertThat(String.join("\n", instance.warnings())).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'durations': HOURS, 'distances': MILES}|look like km or miles",
        "{'durations': [[0, 120], [120, 0]], 'distances': METRES}|look like minutes or hours",
        "{'times': [[0, 7200000], [7200000, 0]], 'distances': METRES, 'sources': [{'location': [10, 52]}, {'location': [10, 52.6]}]}|look like milliseconds",
        "{'sources_to_targets': {'durations': HOURS, 'distances': METRES}}|look like metres",
        "{'durations': HOURS, 'distances': MILES, 'units': 'nmi'}|units: \"nmi\" is not a unit",
        "{'durations': [[0, 120], [120, 0]], 'distances': MILES, 'units': 'mi'}|look like minutes or hours",
        "{'durations': [[0, 120], [120, 0]], 'distances': [[0, 80], [80, 0]]}|looks like km and minutes",
        "{'times': HOURS}|out_arrays",
        "{'distances': METRES, 'metadata': {'query': {}}}|openrouteservice table has no durations",
        "{'durations': [[0, 7200]], 'distances': [[0, 80000]]}|durations[0]: it has 2 entries in a table of 1 rows",
        "{'durations': [[0, '7200'], [7200, 0]]}|durations[0][1]: \"7200\" is not a number",
        "{'durations': [[0, -7200], [7200, 0]], 'distances': METRES}|negative duration, -7200 s, in row 1",
        "{'code': 'Ok', 'routes': []}|this is a route",
        "{'code': 'TooBig', 'message': 'Too many table coordinates'}|OSRM answered \"TooBig\": \"Too many table coordinates\"",
        "{'error': {'code': 6010, 'message': 'Source point(s) [0] out of bounds'}}|openrouteservice answered error 6010: \"Source point(s)",
        "{'error': 'Access to this API has been disallowed'}|API key",
        "{'error_code': 171, 'error': 'No suitable edges near location', 'status_code': 400}|Valhalla answered error 171",
        "{'message': 'Cannot find from_points: 1', 'hints': [{'message': 'x'}]}|GraphHopper answered \"Cannot find from_points: 1\"",
        "{'status': 'processing'}|Wait until the job is finished",
        "{'rows': []}|not the table of a routing engine"
      })
  void aWrongTableIsRefusedWithItsCause(String table, String message) {
    assertThatThrownBy(() -> with(table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTableIsNoInstance() {
    assertThat(Run.of("solve", TOOLS.resolve("valhalla-matrix.json")).err()).contains("--travel");
  }
}
