package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.cli.internal.terminal.Exit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class HandoutsTest {
  @TempDir Path folder;

  @Test
  void theClocksLeftAreThoseOfTheRules() {
    String csv = Run.of("solve", Run.EXAMPLE, "--itinerary", "-").out();
    // 150 driven and 225 elapsed, of 270 and 360. The day has 540, and the week 3360.
    assertThat(csv)
        .contains("truck-1,pickup,furniture,Lillehammer,675,705,30,185,540,720,20,120,390,3210,");
    assertThat(csv).contains(",unserved,steel,");
    assertThat(Run.of("solve", Run.EXAMPLE, "--rules", "us-2020", "--itinerary", "-").out())
        .contains("salmon,Bergen,420,465,45,0,420,540,18,480,660,4155,");
  }

  @Test
  void datesComeBackAsDatesInEveryOutput() throws IOException {
    Path plan = folder.resolve("plan.json");
    Path map = folder.resolve("map.geojson");
    Run run = Run.of("solve", Run.WEEK, "-o", plan, "--geojson", map);
    assertThat(run.out()).contains("Thu 2027-03-25").doesNotContain("day 1");
    assertThat(Files.readString(plan))
        .contains("\"startsAt\": \"2027-03-25T10:00:00+01:00\"", "+02:00", "Europe/Oslo");
    assertThat(Run.of("report", Run.WEEK, plan, "--itinerary", "-").out())
        .contains("pickup,salmon,Bergen,2027-03-25 10:00,2027-03-25 10:45");
    assertThat(Run.of("schedule", Run.WEEK, plan, "--html", "-").out())
        .contains("Thu 25 Mar 10:00");
    JsonNode features = JsonMapper.shared().readTree(map).get("features");
    assertThat(features.get(0).at("/geometry/coordinates/0").toString()).isEqualTo("[10.75,59.91]");
    assertThat(features.get(0).at("/properties/start").asString()).startsWith("2027-03-25T");

    Files.writeString(
        plan, "{\"routes\": [{\"vehicle\": \"Truck 4\", \"stops\": [\"+paper\", \"-paper\"]}]}");
    assertThat(Run.of("check", Run.WEEK, plan).out())
        .contains("cannot start before Fri 2027-03-26");
  }

  @Test
  void anIdIsNoFormula() throws IOException {
    Path instance =
        Files.writeString(
            folder.resolve("i.json"),
            Files.readString(Run.EXAMPLE).replace("paper", "=1+1").replace("truck-1", "@a/b"));
    Path book = folder.resolve("out.xlsx");
    assertThat(Run.of("solve", instance, "--itinerary", book, "--itinerary", "-").out())
        .contains("'@a/b,pickup,'=1+1,");
    StringBuilder xml = new StringBuilder();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(book))) {
      while (zip.getNextEntry() != null) {
        xml.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    assertThat(xml).contains(">=1+1</t>", "name=\"@a_b\"").doesNotContain("<f>");
  }

  @Test
  void aFileThatCannotBeWrittenIsReportedBeforeTheSearch() {
    Path page = folder.resolve("page.html");
    for (Run run :
        List.of(
            Run.of("solve", Run.WEEK, "--html", folder.resolve("no/page.html")),
            Run.of("solve", Run.WEEK, "--html", page, "-o", page))) {
      assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.out()).isEmpty();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theSchemasFitWhatIsReadAndWritten() throws IOException {
    SchemaRegistry registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    Schema instances = registry.getSchema(Run.of("schema", "instance").out(), InputFormat.JSON);
    for (Path file : ConvertCommandTest.smallCases().toList()) {
      assertThat(instances.validate(Files.readString(file), InputFormat.JSON))
          .as(file.toString())
          .isEmpty();
    }
    String week = Run.of("convert", Run.WEEK, "-o", "-").out();
    assertThat(instances.validate(week, InputFormat.JSON)).isEmpty();
    assertThat(instances.validate(week.replace("revenue", "price"), InputFormat.JSON)).isNotEmpty();
    Path ships = Path.of("src/test/resources/sets/instances/ships.txt");
    assertThat(instances.validate(Run.of("convert", ships, "-o", "-").out(), InputFormat.JSON))
        .isEmpty();
    Schema plans = registry.getSchema(Run.of("schema", "plan").out(), InputFormat.JSON);
    String plan = Run.of("solve", Run.WEEK, "-o", "-").out();
    String least =
        Run.of("solve", ships, "--objective", "vehicles", "--iterations", 20, "-o", "-").out();
    assertThat(plans.validate(least, InputFormat.JSON)).isEmpty();
    assertThat(plans.validate(plan, InputFormat.JSON)).isEmpty();
    assertThat(plans.validate(plan.replace("\"drive\"", "\"fly\""), InputFormat.JSON)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "bound",
        "check",
        "schedule",
        "report",
        "convert",
        "rules",
        "rules list",
        "rules show",
        "rules compare",
        "rules test",
        "generate",
        "generate pdtdsp",
        "bench",
        "schema",
        "completion"
      })
  void everyCommandHasAnExampleAndIsCompleted(String command) {
    assertThat(Run.of((Object[]) (command + " --help").split(" ")).out())
        .containsPattern("(?s)Examples?:.*longhaul " + command);
    assertThat(Run.of("completion").out())
        .contains("_picocli_longhaul_" + command.replace(' ', '_'));
  }
}
