package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.instances.InstanceFiles;

/** Each time is that of its place, and says so. */
class LocalTimesTest {
  private static final String DENVER = ", \"timeZone\": \"America/Denver\"";

  @TempDir Path folder;

  @Test
  void theSummaryAndTheReasonsAreLocal() {
    assertThat(Run.of("solve", Plains.FILE).out())
        .contains(
            "Mon 2027-01-11 08:00 CST   1h00  pickup",
            "Tue 2027-01-12 05:00 CST   7h00  drive",
            "Tue 2027-01-12 11:00 MST   1h00  delivery",
            "at Denver cannot start before Mon 2027-01-11 22:00 MST");
    assertThat(Run.of("schedule", Plains.FILE, Plains.solved(folder, Plains.FILE)).out())
        .contains("last finish 2220 (Tue 2027-01-12 12:00 MST)");
  }

  @Test
  void onlyTheLastDriveOfALegEndsInTheNextZone() throws IOException {
    assertThat(Files.readString(Plains.solved(folder, Plains.FILE)))
        .contains(
            "\"2027-01-11T17:00:00-06:00\", \"endsAt\": \"2027-01-12T05:00:00-06:00\"",
            "\"2027-01-12T05:00:00-06:00\", \"endsAt\": \"2027-01-12T11:00:00-07:00\"",
            "\"2027-01-12T11:00:00-07:00\", \"endsAt\": \"2027-01-12T12:00:00-07:00\"");
  }

  @Test
  void theWayHomeStartsInTheLastStopsZone() throws IOException {
    Path instance =
        Plains.with(folder, "\"start\": \"Chicago\"", "\"start\": \"Chicago\", \"end\": \"Omaha\"");
    assertThat(Files.readString(Plains.solved(folder, instance)))
        .containsPattern("-07:00\", \"endsAt\": \"[^\"]*-06:00\"}\\s*]");
  }

  @Test
  void aMissedWindowIsLocalInATimelineAndInAStopOrder() throws IOException {
    Path early = Plains.with(folder, "[[2160, 2160]]", "[[1500, 1560]]");
    assertThat(Run.of("check", early, Plains.solved(folder, Plains.FILE)).out())
        .contains(
            "Tue 2027-01-12 11:00 MST  window",
            "starts at Tue 2027-01-12 11:00 MST, after its window closes at Tue 2027-01-12 01:00 MST");
    Path order =
        Files.writeString(
            folder.resolve("order.json"),
            "{\"routes\": [{\"vehicle\": \"T1\", \"stops\": [\"+A\", \"-A\"]}]}");
    assertThat(Run.of("check", early, order).out())
        .contains("Tue 2027-01-12 09:00 MST  window")
        .doesNotContain("CST");
  }

  @Test
  void handoutsAreLocal() throws IOException {
    assertThat(Plains.handout(folder, Plains.FILE, "--html"))
        .contains(
            "Tue 12 Jan 11:00 MST – 12:00 MST",
            "drive, Tue 12 Jan 05:00 CST – 11:00 MST",
            "axis in CST",
            "are in America/Chicago");
    assertThat(Plains.handout(folder, Plains.FILE, "--itinerary"))
        .contains(
            "start,end,start zone,end zone,minutes",
            "to Denver,2027-01-12 05:00,2027-01-12 11:00,CST,MST,420",
            "MST,MST,60,1000,2027-01-12 11:00,2027-01-12 11:00,");
    assertThat(Plains.handout(folder, Plains.FILE, "--geojson"))
        .contains(
            "\"start\": \"2027-01-11T08:00:00-06:00\", \"end\": \"2027-01-12T12:00:00-07:00\"");
  }

  @Test
  void summerTimeAndPlainOffsetsHaveTheirOwnMarks() throws IOException {
    Path summer =
        Plains.with(
            folder, "2027-01-11T00:00-06:00", "2027-07-12T00:00-05:00", "America/Denver", "-07:00");
    assertThat(Run.of("solve", summer).out()).contains("08:00 CDT", "10:00 UTC-07:00");
  }

  @Test
  void oneZoneNeedsNoMark() throws IOException {
    Path instance = Plains.with(folder, "America/Denver", "US/Central");
    assertThat(Run.of("solve", instance).out())
        .contains("Tue 2027-01-12 12:00   1h00")
        .doesNotContain("CST");
    assertThat(Plains.handout(folder, instance, "--itinerary")).doesNotContain("zone");
  }

  @Test
  void aTruckOnTheRoadKeepsTheTimeOfThePlaceThatItLeft() throws IOException {
    Path instance = Plains.with(folder, "-87.63", "-87.63, \"timeZone\": \"America/New_York\"");
    Path rest = folder.resolve("rest.json");
    Run.of("replan", instance, Plains.solved(folder, instance), "--at", 1000, "-o", rest);
    assertThat(Run.of("solve", rest).out()).contains("EST   0h20  drive", "11:00 MST");
  }

  @Test
  void aZoneIsWrittenCheckedAndNeedsDates() throws IOException {
    assertThat(InstanceFiles.toJson(InstanceFiles.read(Plains.FILE))).contains(DENVER);
    assertThat(Run.of("solve", Plains.with(folder, "America/Denver", "America/Denvr")).err())
        .contains("locations[2].timeZone", "Did you mean \"America/Denver\"?");
    Path undated =
        Plains.with(
            folder,
            "\"start\": \"2027-01-11T00:00-06:00\",",
            "",
            "\"timeZone\": \"America/Chicago\",",
            "");
    assertThat(Run.of("solve", undated).err()).contains("have no effect");
  }
}
