package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.Instance;

class ConvertCommandTest {
  @TempDir Path folder;

  static Stream<Path> smallCases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/small"))) {
      return files
          .filter(file -> file.toString().endsWith(".json"))
          .sorted()
          .limit(Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 60 : 4))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("smallCases")
  void nothingChangesOnTheWayThroughAWorkbookOrCsvFiles(Path json) {
    Instance original = InstanceFiles.read(json);
    for (String name : List.of("book.xlsx", "tables")) {
      assertThat(Run.of("convert", json, "-o", folder.resolve(name)).err()).doesNotContain("error");
      Instance back =
          InstanceFiles.fromJson(Run.of("convert", folder.resolve(name), "-o", "-").out());
      assertThat(back)
          .usingRecursiveComparison()
          .ignoringFields("givenHorizon", "warnings")
          .isEqualTo(original);
    }
  }

  @Test
  void theExampleWorkbookHoldsTheExampleFolder() {
    assertThat(Run.of("convert", Run.WEEK, "-o", "-"))
        .isEqualTo(Run.of("convert", "../examples/week", "-o", "-"));
  }

  @Test
  void anInputIsNeverOverwrittenNorAStaleTableLeftToBeRead() throws IOException {
    assertThat(Run.of("convert", Run.WEEK, "-o", folder).status()).isZero();
    assertThat(Run.of("convert", folder, "-o", folder).err()).contains("it is the input");
    assertThat(Run.of("solve", folder, "--itinerary", folder.resolve("km.csv")).err())
        .contains("it is the input");
    Files.writeString(folder.resolve("orders.csv"), "id\n");
    assertThat(Run.of("convert", Run.WEEK, "-o", folder).err())
        .contains("orders.csv would be read");
    assertThat(Run.of("convert", Run.WEEK, "-o", folder.resolve("a.ods")).status())
        .isEqualTo(Exit.BAD_INPUT);
  }

  @Test
  void vroomServesAllThatItCanAndThenCostsLeast() throws IOException {
    String vroom =
        """
        {"vehicles": [{"id": 1, "start_index": 0, "capacity": [2]}],
         "jobs": [{"id": 1, "location_index": 1, "delivery": [1]}, {"id": 2, "location_index": 2, "delivery": [1]}%s],
         "matrix": [[0, 101, 500, 7], [101, 0, 302, 50], [500, 302, 0, 900], [7, 50, 900, 0]]}
        """;
    Path file = Files.writeString(folder.resolve("all.json"), vroom.formatted(""));
    assertThat(Run.of("solve", file, "-q").out()).startsWith("optimal: cost 403, bound 403");
    Files.writeString(
        file, vroom.formatted(", {\"id\": 3, \"location_index\": 3, \"delivery\": [1]}"));
    Path plan = folder.resolve("plan.json");
    assertThat(Run.of("solve", file, "-o", plan).out())
        .startsWith("optimal: cost 57,")
        .contains("2 of 3 requests")
        .doesNotContain("earns");
    assertThat(Run.of("check", file, plan).out()).contains("cost 57");
    assertThat(Run.of("bound", file, "--plan", plan).out()).contains("the plan is optimal");
  }
}
