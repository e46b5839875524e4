package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each field of a vehicle, a request and a stop through the commands, on one road of 5 hours. */
class RealWeekTest {
  private static final String FAR =
      "{\"id\": \"r\", \"revenue\": 1000, \"delivery\": {\"location\": \"b\"}}";

  @TempDir Path folder;

  private Path instance(String vehicle, String requests) throws IOException {
    return Files.writeString(
        folder.resolve("i.json"),
        """
        {"rules": "eu-basic",
         "locations": [{"id": "a", "lat": 60, "lon": 10}, {"id": "b", "lat": 63, "lon": 10}],
         "travel": {"minutes": [[0, 300], [300, 0]], "km": [[0, 300], [300, 0]]},
         "vehicles": [{"id": "v", "start": "a", %s}, {"id": "dear", "start": "a", "fixedCost": 400}],
         "requests": [%s]}
        """
            .formatted(vehicle, requests));
  }

  private Path order() throws IOException {
    return Files.writeString(
        folder.resolve("o.json"), "{\"routes\": [{\"vehicle\": \"v\", \"stops\": [\"-r\"]}]}");
  }

  private static String done(Object... args) {
    Run run = Run.of(args);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    return run.out();
  }

  /** The summary of a plan, which is then found legal. */
  private String solved(Path instance) {
    Path plan = folder.resolve("p.json");
    String summary =
        done("solve", instance, "--threads", 1, "--method", "alns", "--iterations", 20, "-o", plan);
    done("check", instance, plan);
    return summary;
  }

  private String handout(Path instance, String option) {
    return done("report", instance, folder.resolve("p.json"), option, "-");
  }

  private static String delivery(String windows) {
    return FAR.replace("\"b\"", "\"b\", \"windows\": [" + windows + "]");
  }

  @Test
  void aVehicleGoesByItsOwnRules() throws IOException {
    Path instance = instance("\"rules\": \"us-2020\"", delivery("[0, 300]"));
    assertThat(solved(instance))
        .contains("profit 700", "us-2020 and eu-basic", "us-2020   v", "eu-basic  dear");
    assertThat(Files.readString(folder.resolve("p.json")))
        .contains("\"vehicle\": \"v\", \"rules\": \"us-2020\"");
    // Three of the eight hours to a break are left, and six of the day's eleven.
    assertThat(handout(instance, "--itinerary")).contains(",180,360,");
    assertThat(handout(instance, "--geojson")).contains("\"rules\": \"us-2020\"");

    Run other = Run.of("check", instance("\"crew\": 1", FAR), folder.resolve("p.json"));
    assertThat(other.status()).isOne();
    assertThat(other.err()).contains("names the rules us-2020 for v, which is judged by eu-basic");
  }

  @Test
  void everyCommandFindsARuleFileByItsName() throws IOException {
    String text = done("rules", "show", "us-2020").replace("name: us-2020", "name: ours");
    Path file = Files.writeString(folder.resolve("any.yaml"), text);
    Path instance = instance("\"rules\": \"ours\"", delivery("[0, 300]"));
    Path plan = folder.resolve("p.json");
    Stream.of(
            new Object[] {"schedule", instance, order(), "-o", plan},
            new Object[] {"check", instance, plan},
            new Object[] {"report", instance, plan, "--html", "-"},
            new Object[] {"solve", instance, "--threads", 1},
            new Object[] {"bound", instance, "--threads", 1},
            new Object[] {
              "bench", instance, "--in-process", "-o", folder.resolve("runs"), "--threads", 1
            })
        .forEach(
            args ->
                assertThat(
                        done(
                            Stream.concat(Stream.of(args), Stream.of("--rule-file", file))
                                .toArray()))
                    .as("%s", args[0])
                    .contains("700"));

    Files.writeString(file, text + "# edited\n");
    assertThat(Run.of("check", instance, plan, "--rule-file", file).err())
        .contains("another text of the rules ours");
    Path twin = Files.writeString(folder.resolve("twin.yaml"), text);
    assertThat(Run.of("check", instance, plan, "--rule-file", file, "--rules", twin).err())
        .contains("already the name of another rule file");
    Run slip = Run.of("solve", instance("\"rules\": \"uors\"", FAR), "--rule-file", file);
    assertThat(slip.status()).isEqualTo(2);
    assertThat(slip.err()).contains("vehicle \"v\"", "Did you mean \"ours\"?");
  }

  @Test
  void aCrewNeedsNoBreak() throws IOException {
    Path instance = instance("\"crew\": 2", delivery("[0, 300]"));
    assertThat(solved(instance)).contains("profit 700", "eu-basic, crew of 2");
    assertThat(handout(instance, "--html")).contains("Under eu-basic, crew of 2");
    assertThat(handout(instance, "--itinerary")).contains("turns", "driver 1, driver 2 from ");
  }

  @Test
  void figuresAndALogLeaveLessToDrive() throws IOException {
    String figures =
        "\"drivenSinceRest\": 200, \"sinceRest\": 200, \"drivenSinceBreak\": 200, \"sinceBreak\": 200";
    for (String driver : new String[] {figures, "\"log\": [[\"D\", -200, 0]]"}) {
      Path instance = instance("\"driver\": {" + driver + "}", delivery("[0, 345]"));
      assertThat(solved(instance)).contains("profit 700", "with a past");
      assertThat(handout(instance, "--itinerary"))
          .contains("v,start,,a,0,0,0,,,,70,340,", "3h20 driven");
    }
  }

  @Test
  void aCapSendsAnotherTruck() throws IOException {
    assertThat(solved(instance("\"maxDuration\": 344", FAR)))
        .contains("profit 300", "at most 5h44");
    assertThat(solved(instance("\"maxDuration\": 345", FAR))).contains("profit 700");
  }

  @Test
  void routeHoursArePaidAndKeptFew() throws IOException {
    Path instance = instance("\"costPerRouteHour\": 20", delivery("[400, 500]"));
    assertThat(solved(instance)).contains("profit 585", "route hours cost 115 for 5h45");
    assertThat(done("schedule", instance, order())).contains("profit 585");
    assertThat(done("check", instance, order())).contains("route hours cost 115");
    assertThat(handout(instance, "--html")).contains("id=\"route-hour-cost\">115<");
    assertThat(handout(instance, "--geojson")).contains("\"routeHourCost\": 115");
  }

  @Test
  void pinsAndLoadsOnBoardBindTheirTruck() throws IOException {
    Path pinned =
        instance("\"crew\": 1", FAR.replace("\"revenue\"", "\"vehicle\": \"dear\", \"revenue\""));
    assertThat(solved(pinned)).contains("profit 300");
    assertThat(handout(pinned, "--html")).contains("class=\"pin\">pinned<");
    assertThat(Run.of("check", pinned, order()).out()).contains("r is pinned to dear");
    Path aboard =
        instance("\"crew\": 1", FAR.replace("\"revenue\": 1000", "\"onBoard\": \"dear\""));
    assertThat(solved(aboard)).contains("cost 700");
    assertThat(handout(aboard, "--itinerary")).contains("On board: r.");
  }

  @Test
  void twoLoadsAtOneSiteShareASetUp() throws IOException {
    String first = FAR.replace("\"b\"", "\"b\", \"setup\": 20, \"service\": 5");
    Path instance = instance("\"crew\": 1", first + ", " + first.replace("\"r\"", "\"s\""));
    assertThat(solved(instance)).containsOnlyOnce("0h25").containsOnlyOnce("0h05");
    assertThat(handout(instance, "--html")).containsOnlyOnce("set-up 0h20 first");
    assertThat(handout(instance, "--geojson")).containsOnlyOnce("\"setup\": 20");
  }

  @Test
  void nightsAreShadedOnlyUnderABan() throws IOException {
    Path instance = instance("\"rules\": \"eu-night\"", FAR);
    solved(instance);
    assertThat(handout(instance, "--html")).containsPattern("night ban, day 1 00:00 – 0\\d:00");
    assertThat(handout(instance("\"crew\": 1", FAR), "--html")).doesNotContain("night ban");
  }

  @Test
  void aLongPlanIsDrawnByTheWeekWithItsWeeklyRestsNamed() throws IOException {
    Path plan = folder.resolve("p.json");
    Files.writeString(
        plan,
        """
    {"routes": [{"vehicle": "v", "activities": [
      {"type": "drive", "start": 0, "end": 100}, {"type": "rest", "start": 100, "end": 760},
      {"type": "drive", "start": 760, "end": 860}, {"type": "rest", "start": 860, "end": 2960},
      {"type": "drive", "start": 2960, "end": 3060}, {"type": "rest", "start": 3060, "end": 21000},
      {"type": "delivery", "request": "r", "start": 21000, "end": 21000}]}]}
    """);
    Path instance = instance("\"rules\": \"eu-weeks\"", delivery("[0, 30000]"));
    assertThat(handout(instance, "--html"))
        .contains("1 × reduced weekly rest · 1 × weekly rest", "Week from day 15")
        .containsPattern("(?s)(class=\"timeline\".*){3}");
    assertThat(handout(instance, "--geojson")).contains("\"countsAs\": \"reduced weekly rest\"");
    assertThat(handout(instance("\"rules\": \"us-2020-weeks\"", delivery("[0, 30000]")), "--html"))
        .contains("2 × restart");
    assertThat(handout(instance("\"crew\": 1", delivery("[0, 30000]")), "--html"))
        .doesNotContain("weekly rest", "restart");
  }

  @Test
  void theSchemasKnowEveryField() throws IOException {
    Path instance =
        instance(
            """
    "rules": "us-2020", "crew": 1, "maxDuration": 900, "costPerRouteHour": 2,
    "driver": {"asOf": -9, "sinceRest": 60, "days": [{"worked": 60}, [1, 2]],
      "log": [["on", -9, -5], {"status": "off", "start": -5, "end": 0}]}
    """,
            "{\"id\": \"r\", \"onBoard\": \"v\", \"delivery\": {\"location\": \"b\", \"setup\": 5}}");
    SchemaRegistry registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    Schema instances = registry.getSchema(done("schema", "instance"), InputFormat.JSON);
    String json = Files.readString(instance);
    assertThat(instances.validate(json, InputFormat.JSON)).isEmpty();
    assertThat(instances.validate(json.replace("sinceRest", "awake"), InputFormat.JSON))
        .isNotEmpty();
    String plan = done("schedule", instance, order(), "-o", "-");
    assertThat(
            registry
                .getSchema(done("schema", "plan"), InputFormat.JSON)
                .validate(plan, InputFormat.JSON))
        .isEmpty();
  }
}
