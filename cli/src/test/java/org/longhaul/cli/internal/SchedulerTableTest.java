package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.Instance;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.VehicleLaw;
import org.longhaul.scheduling.internal.routes.Schedulers;

/** The docs' table of what is exact, row by row, on one long drive with a wait at its end. */
class SchedulerTableTest {
  private static final Pattern NAME = Pattern.compile("`([^`]+)`");
  private static final Map<String, String> OF_INSTANCE =
      Map.of(
          "parking", "\"parking\": {\"restAreaEveryKm\": 100},",
          "idling", "\"idling\": {},",
          "speeds", "\"speeds\": \"medium\",");
  private static final Map<String, String> OF_VEHICLE =
      Map.of(
          "maxDuration", ", \"maxDuration\": 2000",
          "crew", ", \"crew\": 2",
          "driver", ", \"driver\": {\"log\": [[\"drive\", -60, 0]]}");

  @TempDir Path folder;

  static Stream<Arguments> rows() throws IOException {
    return Files.readAllLines(Path.of("../docs/methods/scheduling.md")).stream()
        .map(line -> line.split("\\|"))
        .filter(cells -> cells.length == 6 && cells[3].contains("Scheduler`"))
        .flatMap(
            cells ->
                names(cells[1]).stream()
                    .map(
                        rules ->
                            Arguments.of(
                                rules,
                                names(cells[2]),
                                names(cells[3]).get(0),
                                cells[4].strip(),
                                cells[5].strip())));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theRowHolds(String rules, List<String> has, String scheduler, String finish, String duration)
      throws IOException {
    Path file = write(rules, has);
    Instance instance = InstanceFiles.read(file);
    RuleSet law = VehicleLaw.of(instance, instance.vehicles().get(0), RuleSets.named(rules));
    assertThat(Schedulers.of(instance, law, 60).getClass().getSimpleName()).isEqualTo(scheduler);
    Path orders =
        Files.writeString(
            folder.resolve("orders.json"),
            "{\"routes\": [{\"vehicle\": \"v\", \"stops\": [\"-r\"]}]}");
    Map.of("finish", finish, "duration", duration)
        .forEach(
            (aim, promise) -> {
              Run run = Run.of("schedule", file, orders, "--objective", aim);
              assertThat(run.status()).as(run.err()).isZero();
              assertThat(promise).isIn("proved", "legal", "sometimes");
              if (!promise.equals("sometimes")) {
                assertThat(
                        run.err().contains("the timing of \"v\" is legal, but not proved optimal"))
                    .as(aim + ": " + run.err())
                    .isEqualTo(promise.equals("legal"));
              }
            });
  }

  private Path write(String rules, List<String> has) throws IOException {
    return Files.writeString(
        folder.resolve("instance.json"),
        """
        {"rules": "%s", %s "horizon": 4000, "locations": [{"id": "A"}, {"id": "B"}],
         "travel": {"minutes": [[0, 330], [330, 0]], "km": [[0, 440], [440, 0]]},
         "vehicles": [{"id": "v", "start": "A" %s}],
         "requests": [{"id": "r", "delivery": {"location": "B", "windows": [[900, 1100]], "service": 30}}]}
        """
            .formatted(rules, fields(OF_INSTANCE, has), fields(OF_VEHICLE, has)));
  }

  private static String fields(Map<String, String> json, List<String> has) {
    return String.join("", has.stream().map(name -> json.getOrDefault(name, "")).toList());
  }

  private static List<String> names(String cell) {
    return NAME.matcher(cell).results().map(name -> name.group(1)).toList();
  }
}
