package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.instances.internal.sheets.output.BookWriter;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.Driver;
import org.longhaul.model.Driver.Status;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;

class DriverFilesTest {
  private static final String FULL =
      """
      {"name": "n", "locations": [{"id": "a"}, {"id": "b"}],
       "travel": {"minutes": [[0, 5], [5, 0]], "km": [[0, 5], [5, 0]]},
       "vehicles": [
         {"id": "v", "start": "a", "available": [60, null], "rules": "us-2020", "crew": 2,
          "maxDuration": 90.5, "costPerRouteHour": 12.5,
          "driver": {"asOf": -2000, "drivenSinceRest": 20, "sinceRest": 400, "drivenSinceBreak": 10.25,
            "sinceBreak": 30, "breakPart": true, "restPart": true, "reducedRests": 1, "extendedDays": 2,
            "sinceWeeklyRest": 7000, "reducedWeeklyRest": true, "restOwed": 600,
            "days": [{"driven": 20}, [0, 0], {"driven": 500, "worked": 610}, [0, 0]],
            "log": [["Sleeper Berth", -2000, -100], ["on", -100, -100], {"status": "D", "start": -100, "end": 59.5}]}},
         {"id": "yes", "start": "a", "driver": {}},
         {"id": "w", "start": "a", "driver": {"sinceWeeklyRest": 0}}],
       "requests": [{"id": "r", "onBoard": "yes", "delivery": {"location": "b", "setup": 15}},
         {"id": "s", "vehicle": "v", "pickup": {"location": "b", "setup": 0.5}}]}
      """;

  @TempDir Path folder;

  private Instance sheets(String... namesAndTexts) throws IOException {
    Files.writeString(folder.resolve("settings.csv"), "setting,value\ntime zone,Europe/Oslo\n");
    Files.writeString(folder.resolve("travel.csv"), "from,to,minutes,km\na,b,5,5\n");
    Files.writeString(
        folder.resolve("vehicles.csv"), "id,start,available from\nT1,a,2027-03-29 06:00\nT2,a,\n");
    Files.writeString(folder.resolve("requests.csv"), "id,delivery location\nr,b\n");
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      Files.writeString(folder.resolve(namesAndTexts[i] + ".csv"), namesAndTexts[i + 1]);
    }
    return InstanceFiles.read(folder);
  }

  @Test
  void jsonGivesEveryField() {
    Instance instance = InstanceFiles.fromJson(FULL);
    Driver driver =
        Driver.builder()
            .asOf(-2000.0)
            .drivenSinceRest(20)
            .sinceRest(400)
            .drivenSinceBreak(10.25)
            .sinceBreak(30)
            .breakPart(true)
            .restPart(true)
            .reducedRests(1)
            .extendedDays(2)
            .sinceWeeklyRest(7000.0)
            .reducedWeeklyRest(true)
            .restOwed(600)
            .day(20, 20)
            .day(0, 0)
            .day(500, 610)
            .day(0, 0)
            .rest(-2000, -100)
            .spell(Status.WORK, -100, -100)
            .spell(Status.DRIVE, -100, 59.5)
            .build();
    assertThat(instance.vehicles().get(0))
        .isEqualTo(
            Vehicle.builder("v", "a")
                .available(60, Double.POSITIVE_INFINITY)
                .rules("us-2020")
                .crew(2)
                .maxDuration(90.5)
                .costPerRouteHour(12.5)
                .driver(driver)
                .build());
    assertThat(instance.requests().get(0))
        .isEqualTo(
            Request.builder("r")
                .vehicle("yes")
                .required(true)
                .delivery(Stop.builder("b").setup(15).build())
                .build());
  }

  @Test
  void nothingIsLostInAnyFormat() throws IOException {
    // The log runs over the night on which the clocks go back.
    for (String dates :
        List.of("", "\"start\": \"2027-10-31T04:00+01:00\", \"timeZone\": \"Europe/Oslo\", ")) {
      Instance instance = InstanceFiles.fromJson(FULL.replace("\"name\"", dates + "\"name\""));
      List<Page> pages = BookWriter.pages(instance, dates.isEmpty());
      Path files = Files.createDirectory(folder.resolve("csv" + dates.length()));
      for (Page page : pages) {
        Files.writeString(files.resolve(page.name() + ".csv"), page.csv());
      }
      for (Instance again :
          List.of(
              InstanceFiles.fromJson(InstanceFiles.toJson(instance)),
              InstanceFiles.read(files),
              InstanceFiles.read(Files.write(folder.resolve("b.xlsx"), Page.workbook(pages))))) {
        assertThat(again.vehicles()).isEqualTo(instance.vehicles());
        assertThat(again.requests()).isEqualTo(instance.requests());
        assertThat(again.warnings()).isEmpty();
      }
    }
  }

  @Test
  void faultsInJsonComeTogetherWithTheirPaths() {
    String faulty =
        FULL.replace("\"restOwed\"", "\"restOwned\"")
            .replace("\"D\"", "\"nap\"")
            .replace("\"onBoard\": \"yes\"", "\"onBoard\": \"yess\", \"required\": false")
            .replace("\"vehicle\": \"v\"", "\"onBoard\": \"v\"");
    assertThatThrownBy(() -> InstanceFiles.fromJson(faulty))
        .hasMessageContainingAll(
            "5 faults",
            "mean \"restOwed\"",
            "driver.log[2].status",
            "requests[0].required",
            "requests[0].onBoard",
            "requests[1].pickup");
  }

  @Test
  void sheetsAreReadAsPlannersTypeThem() throws IOException {
    Instance instance =
        sheets(
            "Drivers",
                "Truck;As of;Driven since rest;Last rest ended;Since weekly rest;Rest owed (h);Break part\nt1;27/03/2027 18:00;4h30;27/03/2027 07:15;2 d 3 h;10,5;x\n",
            "days",
                "vehicle,date,driving,worked\nT1,25.03.2027,8:15,9 h 5 min\nT1,27.03.2027,4.5 h,\n",
            "log",
                "vehicle,date,status,from,to\nT1,2027-03-28,off,04:00,12:00\nT1,2027-03-27,Driving,23:00,04:00\n",
            "requests",
                "id,delivery location,Delivery set-up,pinned to,on board\nr,b,0:20,t2,yes\ns,b,,T1,no\nt,b,,,T1\n");
    assertThat(instance.start()).hasToString("2027-03-29T00:00+02:00[Europe/Oslo]");
    // The clocks go forward in the night of the drive.
    assertThat(instance.vehicles().get(0).driver())
        .isEqualTo(
            Driver.builder()
                .asOf(-1740.0)
                .drivenSinceRest(270)
                .sinceRest(645)
                .sinceWeeklyRest(3060.0)
                .restOwed(630)
                .breakPart(true)
                .day(270, 270)
                .day(0, 0)
                .day(495, 545)
                .spell(Status.DRIVE, -1440, -1200)
                .spell(Status.OFF, -1200, -720)
                .build());
    assertThat(instance.vehicles().get(1).driver()).isNull();
    assertThat(instance.requests())
        .map(r -> r.vehicle() + " " + r.required())
        .containsExactly("T2 true", "T1 false", "T1 true");
    assertThat(instance.requests().get(0).delivery().setup()).isEqualTo(20);
  }

  @Test
  void faultsInSheetsNameTheirCells() {
    assertThatThrownBy(
            () ->
                sheets(
                    "drivers", "vehicle,since rest,driven since rest\nT1,8,\nT2,1:00,2:00\nT3,,\n",
                    "days", "vehicle,date,driven\nT1,2027-03-30,1:00\n",
                    "logs",
                        "vehicle,status,start,end\nT2,on,2027-03-28 10:00,11:00\nT2,off,2027-03-28 12:00,13:00\n",
                    "requests", "id,delivery location,on board,delivery setpu\nr,b,T9,\n"))
        .hasMessageContainingAll(
            "7 faults",
            "drivers.csv, row 2, column B",
            "hours or minutes",
            "drivers.csv, row 3, column C",
            "\"T3\" is not a vehicle",
            "days.csv, row 2, column B",
            "logs.csv, row 3",
            "requests.csv, row 2, column C",
            "mean \"delivery setup\"");
  }

  @Test
  void sheetsAndColumnsOfOtherMeaningsStayNotes() throws IOException {
    Instance instance =
        sheets(
            "drivers", "name,truck,phone\nOla,T1,555\n",
            "vehicles", "id,start,crew,route,duration\nT1,a,Ola and Kari,north,long\n",
            "requests", "id,delivery location,vehicle,board\nr,b,T1,green\n");
    assertThat(instance.vehicles().get(0).toBuilder().meta(null).build())
        .isEqualTo(Vehicle.builder("T1", "a").build());
    assertThat(instance.vehicles().get(0).meta()).contains("Ola and Kari");
    assertThat(instance.requests().get(0).vehicle()).isNull();
    assertThat(String.join("\n", instance.warnings()))
        .contains("drivers.csv is not read", "name it \"pinned to\"");
  }

  @Test
  void vroomsTaskTimesDependOnTheVehicle() {
    Instance instance =
        InstanceFiles.fromJson(
            """
        {"vehicles": [{"id": 1, "start_index": 0, "type": "van"},
           {"id": 2, "start_index": 0, "type": "crane", "speed_factor": 2, "costs": {"per_task_hour": 60}}],
         "jobs": [{"id": 1, "location_index": 1, "setup": 90, "service": 600, "service_per_type": {"crane": 120}},
           {"id": 2, "location_index": 1, "setup": 60, "setup_per_type": {"van": 30}}],
         "matrices": {"car": {"durations": [[0, 600], [600, 0]]}}}
        """);
    Stop stop = instance.requests().get(0).delivery();
    assertThat(instance.vehicles())
        .map(vehicle -> stop.service(vehicle, "0"))
        .containsExactly(11.5, 3.5);
    assertThat(instance.vehicles()).map(stop::cost).containsExactly(0.0, 2.0);
    assertThat(instance.vehicles())
        .map(vehicle -> instance.minutes(vehicle.profile(), 0, 1))
        .containsExactly(10.0, 5.0);
    assertThat(String.join("\n", instance.warnings()))
        .contains("jobs[1].setup_per_type", "not for set-ups");
  }
}
