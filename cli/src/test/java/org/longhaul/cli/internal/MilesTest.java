package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.DistanceUnit;

/** People read miles, and programs keep their km. */
class MilesTest {
  private static final String PARKING = "\"parking\": {\"restAreaEveryKm\": 160.9344}, \"travel\"";

  @TempDir Path folder;

  @Test
  void theTerminalShowsMiles() {
    Path plan = Plains.solved(folder, Plains.FILE);
    assertThat(Run.of("solve", Plains.FILE).out()).contains("over 1000 miles");
    assertThat(Run.of("check", Plains.FILE, plan).out()).contains("1 vehicle, 1000 miles");
    assertThat(Run.of("schedule", Plains.FILE, plan).out()).contains("over 1000 miles");
    assertThat(Run.of("rules", "compare", Plains.FILE, "--rules", "none", "--csv").out())
        .contains(",miles,", ",1000,");
  }

  @Test
  void thePlanKeepsItsKm() throws IOException {
    assertThat(Files.readString(Plains.solved(folder, Plains.FILE)))
        .contains(
            "\"distance\": 1609.344,", "\"distanceUnit\": \"miles\"", "\"distanceMiles\": 1000,");
  }

  @Test
  void theLeastDistanceIsShownInMilesAndStatedInKm() throws IOException {
    Path instance =
        Plains.with(
            folder,
            "[[540, 600]]",
            "[[2220, 3000]]",
            "\"rules\"",
            "\"objective\": \"distance\", \"rules\"");
    Path plan = folder.resolve("plan.json");
    assertThat(Run.of("solve", instance, "-o", plan).out())
        .startsWith("optimal: distance 1000 miles, bound 1000,");
    assertThat(Files.readString(plan)).contains("\"cost\": 1609.344,");
    assertThat(Run.of("check", instance, plan).out())
        .contains("legal under us-2020: distance 1000 miles");
    Run bound = Run.of("bound", instance, "-o", "-");
    assertThat(bound.err()).contains("bound 1000 on the distance in miles");
    assertThat(bound.out()).contains("\"costBound\": 1609.344");
  }

  @Test
  void handoutsShowMiles() throws IOException {
    Path instance = Plains.with(folder, "\"travel\"", PARKING);
    assertThat(Plains.handout(folder, instance, "--html"))
        .contains("1\u202f000 miles", "00\u00a0miles", ">100 miles<")
        .doesNotContainPattern("\\bkm\\b");
    assertThat(Plains.handout(folder, instance, "--itinerary"))
        .contains(",miles,", ",miles along leg,", ",60,1000,")
        .doesNotContain("km");
    assertThat(Plains.handout(folder, instance, "--geojson"))
        .contains("\"km\": 1609.344", "\"miles\": 1000")
        .containsPattern("\"rest area\".*\"miles\": \\d00,");
  }

  @Test
  void violationsShowMiles() throws IOException {
    Path plan = Plains.solved(folder, Plains.FILE);
    Path instance = Plains.with(folder, "\"travel\"", PARKING);
    assertThat(Run.of("check", instance, plan).out())
        .contains("stops 533.333 miles from Chicago", "the nearest place is at 500 miles");
  }

  @Test
  void anEstimateNamesItsSpeedInMph() throws IOException {
    Path instance =
        Plains.with(folder, "\"minutes\": [[0, 420, null], [420, 0, 480], [null, 480, 0]],", "");
    assertThat(Run.of("solve", instance).err()).contains("at 43.5 mph");
  }

  @Test
  void whatRemainsOfAPlanIsInMilesToo() {
    Path rest = folder.resolve("rest.json");
    Run.of("replan", Plains.FILE, Plains.solved(folder, Plains.FILE), "--at", 1000, "-o", rest);
    assertThat(InstanceFiles.read(rest).distanceUnit()).isEqualTo(DistanceUnit.MILES);
  }

  @Test
  void anotherUnitIsRefused() throws IOException {
    Run run = Run.of("solve", Plains.with(folder, "\"miles\"", "\"leagues\""));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("distanceUnit", "\"km\" or \"miles\"");
  }
}
