package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;

class OtherSolversFilesTest {
  private static final String VROOM =
      """
      {"vehicles": [{"id": 7, "end_index": 0, "capacity": [4], "skills": [3], "max_tasks": 2,
                     "time_window": [1800000000, 1800036000], "costs": {"fixed": 50}}],
       "jobs": [{"id": 1, "location_index": 1, "pickup": [2], "service": 90, "priority": 1}],
       "shipments": [{"amount": [1], "pickup": {"id": 2, "location_index": 0},
                      "delivery": {"id": 3, "location_index": 1, "description": "gate"}}],
       "matrices": {"car": {"durations": [[0, 600], [630, 0]]}}}
      """;
  private static final String OSRM =
      """
      {"code": "Ok", "durations": [[0, 119.2], [null, 0]], "distances": [[0, 1500], [null, 0]],
       "sources": [{"location": [10.7, 59.9]}, {"location": [10.8, 59.9]}]}
      """;

  @Test
  void vroomsFieldsKeepTheirMeaning() {
    Instance instance = InstanceFiles.fromJson(VROOM);
    assertThat(instance.rules()).isEqualTo("none");
    assertThat(instance.start()).hasToString("2027-01-15T00:00Z");
    assertThat(instance.vehicles())
        .containsExactly(
            Vehicle.builder("7", "anywhere")
                .end("0")
                .available(480, 1080)
                .capacity("amount 1", 4)
                .skill("3")
                .costPerKm(0)
                .costPerHour(3600)
                .fixedCost(50)
                .build());
    assertThat(instance.requests().get(0))
        .isEqualTo(
            Request.builder("1")
                .priority(5)
                .load("amount 1", 2)
                .pickup(Stop.builder("1").service(1.5).build())
                .build());
    assertThat(instance.requests().get(1).meta()).contains("gate");
    assertThat(instance.minutes(1, 0)).isEqualTo(10.5);
    assertThat(instance.minutes(2, 1)).isZero();
    assertThat(instance.warnings())
        .singleElement()
        .asString()
        .contains("vehicles[0].max_tasks", "cannot honour");
  }

  @Test
  void vroomsFaultsComeTogetherWithTheirPaths() {
    String faulty =
        VROOM
            .replace("90", "\"90\"")
            .replace("\"id\": 2, \"location_index\": 0", "\"id\": 2, \"location_index\": 9");
    assertThatThrownBy(() -> InstanceFiles.fromJson(faulty))
        .hasMessageContainingAll(
            "2 faults", "jobs[0].service", "without quotes", "shipments[0].pickup.location_index");
  }

  @Test
  void anRoutingTableGivesTheRoadsAndTheCoordinates(@TempDir Path folder) throws IOException {
    String bare =
        "{\"locations\": [{\"id\": \"a\"}, {\"id\": \"b\"}], \"vehicles\": [], \"requests\": []}";
    Path table = Files.writeString(folder.resolve("table.json"), OSRM);
    Instance instance =
        InstanceFiles.read(Files.writeString(folder.resolve("i.json"), bare), table);
    assertThat(instance.minutes(0, 1)).isEqualTo(2);
    assertThat(instance.km(0, 1)).isEqualTo(1.5);
    assertThat(instance.minutes(1, 0)).isInfinite();
    assertThat(instance.locations().get(1)).isEqualTo(Location.of("b", 59.9, 10.8));
    String inline = bare.replace("\"vehicles\"", "\"travel\": " + OSRM + ", \"vehicles\"");
    assertThat(InstanceFiles.fromJson(inline).km(0, 1)).isEqualTo(1.5);
    assertThatThrownBy(() -> InstanceFiles.fromJson(inline.replace(", {\"id\": \"b\"}", "")))
        .hasMessageContaining("2 rows for 1 locations");
  }
}
