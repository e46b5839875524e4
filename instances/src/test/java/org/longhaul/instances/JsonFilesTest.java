package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.model.Activity;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Route;
import org.longhaul.model.Unserved;
import org.longhaul.model.Visit;

class JsonFilesTest {
  private static final String FULL =
      """
    {"format": "longhaul/1", "name": "full", "meta": {"order": 12345678901234567890.10},
     "locations": [{"id": "Ås", "lat": 59.6, "lon": 10.8, "meta": "gate 2"}, {"id": "b"}],
     "travel": {"minutes": [[0, 1.5], [null, 0]], "km": [[0, 2], [null, 0]]},
     "vehicles": [{"id": "v1", "start": "Ås", "end": "b", "available": [5, null], "meta": [1],
       "capacity": {"meta": 3}, "costPerKm": 2, "fixedCost": 4, "skills": ["crane"]}],
     "requests": [{"id": "r1", "revenue": -9, "required": true, "load": {"meta": 1},
       "skills": ["crane"], "meta": true, "delivery": {"location": "b"},
       "pickup": {"location": "Ås", "windows": [[0, 720]], "service": 72}}]}
    """;

  private static void refused(String json, String... words) {
    assertThatThrownBy(() -> InstanceFiles.fromJson(json))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void everyFieldOfAnInstanceReadsBack() {
    Instance instance = InstanceFiles.fromJson(FULL);
    String json = InstanceFiles.toJson(instance);
    assertThat(InstanceFiles.fromJson(json))
        .usingRecursiveComparison()
        .ignoringFields("givenHorizon")
        .isEqualTo(instance);
    assertThat(json)
        .contains(
            "[0, 1.5],\n",
            "[null, 0]",
            "12345678901234567890.10",
            "\"service\": 72}",
            "[5, null]",
            "\"fixedCost\": 4");
  }

  @Test
  void planReadsBackWholeAndCarriesMeta() {
    Route timed =
        Route.timed(
            "v1",
            List.of(
                Activity.service(Activity.Type.PICKUP, "r1", "Ås", 5, 77),
                Activity.of(Activity.Type.DRIVE, 77, 78.5)));
    Plan plan =
        Plan.builder()
            .instance("full")
            .rules("none")
            .status(Plan.Status.FEASIBLE)
            .profit(-17.0)
            .bound(0.5)
            .gap(1e-7)
            .seconds(0.2)
            .vehicles(1)
            .distance(2.0)
            .route(timed)
            .route(Route.ordered("v\"2\n", List.of(new Visit("-r", false))))
            .unserved(List.of(new Unserved("r3", "no road")))
            .stats(Map.of("nodes", 3L, "seconds", Map.of("lp", 0.5)))
            .build();
    String json = PlanFiles.toJson(plan, InstanceFiles.fromJson(FULL));
    assertThat(PlanFiles.fromJson(json)).isEqualTo(plan);
    assertThat(json)
        .contains("12345678901234567890.10", "\"meta\": [1]", "\"meta\": true", "gate 2");
  }

  @Test
  void filesWithByteOrderMarksAreRead(@TempDir Path folder) throws IOException {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      Path file = Files.writeString(folder.resolve("a.json"), "\uFEFF" + FULL, charset);
      assertThat(InstanceFiles.read(file).locations().get(0).id()).isEqualTo("Ås");
    }
    assertThatThrownBy(() -> InstanceFiles.read(folder)).hasMessageContaining("named \"requests\"");
    assertThatThrownBy(() -> InstanceFiles.read(folder.resolve("b.json")))
        .hasMessageContaining("b.json: there is no such file");
  }

  @Test
  void brokenJsonIsRefusedWithItsLine() {
    refused(" ", "empty");
    refused(FULL + "{}", "line 9", "follows");
    refused(FULL.substring(0, 100), "line 2", "cut off");
    refused(FULL.replace("\"end\"", "\"start\""), "line 4", "\"start\" comes twice");
    refused(FULL.replace("-9", "NaN"), "line 6", "NaN");
  }

  @Test
  void wrongKeysAndTypesAreRefusedWithTheirPath() {
    refused(FULL.replace("windows", "time_window"), "requests[0].pickup", "r1", "mean \"windows\"");
    refused(FULL.replace("[[0, 720]]", "[0, 720]"), "windows[0]", "[[0, 720]]");
    refused(FULL.replace("1.5", "\"1.5\""), "travel.minutes[0][1]");
    refused(FULL.replace("-9", "1e999"), "revenue", "finite");
    refused(FULL.replace("longhaul/1", "longhaul/99"), "longhaul/99");
  }

  @Test
  void faultsOfFormAndOfValueComeTogether() {
    refused(
        FULL.replace("fixedCost", "fixCost")
            .replace("72}", "\"x\"}")
            .replace("\"end\": \"b\"", "\"end\": \"bb\"")
            .replace("1.5", "-1"),
        "4 faults",
        "vehicles[0].fixCost",
        "requests[0].pickup.service",
        "vehicles[0].end",
        "travel.minutes[0][1]");
  }

  @Test
  void swappedFilesAreRecognised() {
    refused("{\"routes\": []}", "this is a plan");
    assertThatThrownBy(() -> PlanFiles.fromJson(FULL)).hasMessageContaining("this is an instance");
  }

  @Test
  void bareStopsNeedTheirSign() {
    assertThatThrownBy(
            () -> PlanFiles.fromJson("{\"routes\": [{\"vehicle\": \"v1\", \"stops\": [\"r1\"]}]}"))
        .hasMessageContainingAll("routes[0].stops[0]", "v1", "+");
  }
}
