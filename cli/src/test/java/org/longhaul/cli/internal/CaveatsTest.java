package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Condition;

/** Every output states a plan's conditions, and what the whole law makes of a model's verdict. */
class CaveatsTest {
  private static final Path LAW = Path.of("src/test/resources/law");

  @TempDir Path folder;

  private static String said(Object... args) {
    Run run = Run.of(args);
    assertThat(run.status()).as(run.err()).isLessThanOrEqualTo(Exit.NO);
    return run.out() + run.err();
  }

  /** One required load for each of these days, at 08:00, there and back by turns. */
  private Path days(String vehicle, int drive, int... days) throws IOException {
    StringBuilder requests = new StringBuilder();
    for (int i = 0; i < days.length; i++) {
      requests.append(i == 0 ? "" : ",");
      requests.append(
          """
          {"id": "r%d", "required": true, "delivery": {"location": "%s"},
           "pickup": {"location": "%s", "service": 30, "windows": [[%d, %4$d]]}}
          """
              .formatted(i, i % 2 == 0 ? "B" : "A", i % 2 == 0 ? "A" : "B", 1440 * days[i] + 480));
    }
    return Files.writeString(
        folder.resolve("days.json"),
        """
        {"rules": "eu-basic", "locations": [{"id": "A"}, {"id": "B"}],
         "travel": {"minutes": [[0, %d], [%1$d, 0]], "km": [[0, 9], [9, 0]]},
         "vehicles": [{"id": "t", "start": "A"%s}], "requests": [%s]}
        """
            .formatted(drive, vehicle, requests));
  }

  /** The 2 hours off at B stay out of the 14 only if 8 in the berth follow the route. */
  @Test
  void everyOutputSaysThatTheNextRestNeedsTheBerth() throws IOException {
    Path instance =
        Files.writeString(
            folder.resolve("i.json"),
            Files.readString(LAW.resolve("needs-the-berth.json"))
                .replaceAll("(\"id\": \"[ABC]\")", "$1, \"lat\": 40, \"lon\": -90"));
    Path plan = folder.resolve("plan.json");
    Path book = folder.resolve("drivers.xlsx");
    String words = "the rest after the end at day 1 22:30 is spent in the sleeper berth";
    assertThat(said("solve", instance, "-o", plan, "--itinerary", book)).contains(words);
    assertThat(PlanFiles.read(plan).conditions())
        .containsExactly(
            new Condition("v1", Condition.Type.SLEEPER_BERTH, 1350, Double.POSITIVE_INFINITY));
    assertThat(
            List.of(
                Files.readString(plan),
                said("solve", instance, "-q"),
                said("check", instance, plan),
                said("bound", instance, "--plan", plan),
                said("schedule", instance, plan),
                Run.of("schedule", instance, plan, "-o", "-").out(),
                said("replan", instance, plan, "--at", 1000, "-o", folder.resolve("rest.json")),
                Run.of("report", instance, plan, "--html", "-").out(),
                Run.of("report", instance, plan, "--itinerary", "-").out(),
                Run.of("report", instance, plan, "--geojson", "-").out()))
        .allSatisfy(output -> assertThat(output).contains(words));
    try (FileSystem zip = FileSystems.newFileSystem(book)) {
      assertThat(Files.readString(zip.getPath("xl/sharedStrings.xml"))).contains(words);
    }
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(said("schema", "plan"), InputFormat.JSON)
                .validate(Files.readString(plan), InputFormat.JSON))
        .isEmpty();
  }

  @Test
  void offInALogIsNotTheBerth() {
    Run run =
        Run.of("check", LAW.resolve("log-off-is-not-berth.csv"), "--rules", "us-2009-sleeper");
    assertThat(run.status()).isEqualTo(Exit.NO);
    assertThat(run.out()).containsPattern("1680 +driving-11h +240 ");
  }

  @Test
  void aModelOfOneWeekSaysSoOfTwo() {
    Path log = LAW.resolve("log-two-us-weeks.csv");
    assertThat(said("check", log, "--rules", "us-2020"))
        .contains(
            "note: us-2020 covers one week. Under the whole law, us-2020-full, the log is legal");
    assertThat(said("check", log, "--rules", "us-2020-full")).doesNotContain("note:");
  }

  @Test
  void aModelOfSixtyHoursIsHeldAgainstTheLawOfSixty() {
    assertThat(said("check", LAW.resolve("log-66-hours.json"), "--rules", "us-2013"))
        .contains("weekly-60h")
        .doesNotContain("note:");
  }

  @Test
  void eachCommandSaysThatEightDaysInARowBreakTheWholeLaw() throws IOException {
    Path instance = days("", 60, 0, 1, 2, 3, 4, 5, 6, 7);
    Path plan = folder.resolve("plan.json");
    assertThat(
            List.of(
                said("solve", instance, "-o", plan, "-q"),
                said("check", instance, plan),
                said("bound", instance),
                said("schedule", instance, plan),
                said("replan", instance, plan, "--at", 600, "-o", "-"),
                Run.of("report", instance, plan, "--html", "-").out()))
        .allSatisfy(
            output ->
                assertThat(output)
                    .containsOnlyOnce(
                        "Under the whole law, eu-full, the route of t breaks weekly-rest"));
  }

  /** Two weeks of 35 hours are more than the model's 56 in all. */
  @Test
  void infeasibleUnderAModelIsNoVerdictOfTheLaw() throws IOException {
    Path instance = days("", 420, 0, 1, 2, 3, 4, 7, 8, 9, 10, 11);
    assertThat(said("solve", instance)).contains("infeasible", "note: eu-basic covers one week");
  }

  @Test
  void theLineNamesTheFiguresThatTheModelIgnores() throws IOException {
    String driver = ", \"driver\": {\"sinceWeeklyRest\": 8400, \"restOwed\": 60}";
    assertThat(said("solve", days(driver, 60, 0)))
        .contains("ignores the driver's sinceWeeklyRest, restOwed.", "breaks weekly-rest");
    assertThat(said("solve", days("", 60, 0))).doesNotContain("note:", "only if");
  }
}
