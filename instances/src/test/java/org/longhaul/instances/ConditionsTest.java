package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.instances.internal.sheets.output.BookWriter;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.ParkingPlace;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Speeds;

class ConditionsTest {
  private static final String ALL =
      """
      "parking": {"restAreaEveryKm": 100.125, "electrifiedEveryKm": 250, "atStops": false, "places": [
        {"from": "a", "to": "b", "km": 12.345, "electrified": true}, {"from": "b", "to": "a", "km": 7}]},
      "idling": {"driverPerHour": 1, "fuelPerLitre": 2.125, "co2PerLitre": 3, "co2CostPerKg": 4,
        "engineLitresPerHour": 5, "apuLitresPerHour": 6, "epsPerHour": 7, "epsPrice": 8, "apuPrice": 9,
        "lifeYears": 11, "options": ["apu", "eps"]},
      "speeds": {"period": 10080, "steps": [[7, 1.125], [7.125, 0.5], [420, 2], [9000, 1]]},
      """;

  @TempDir Path folder;

  private static Instance instance(String fields) {
    return InstanceFiles.fromJson(
        "{"
            + fields
            + """
        "locations": [{"id": "a"}, {"id": "b"}], "vehicles": [{"id": "v", "start": "a"}],
        "travel": {"minutes": [[0, 300], [300, 0]], "km": [[0, 400], [400, 0]]},
        "requests": [{"id": "r", "delivery": {"location": "b"}}]}
        """);
  }

  private void write(Instance instance) throws IOException {
    for (Page page : BookWriter.pages(instance)) {
      Files.writeString(folder.resolve(page.name() + ".csv"), page.csv());
    }
  }

  private Instance with(String sheet, String lines) throws IOException {
    write(instance(""));
    Files.writeString(folder.resolve(sheet + ".csv"), lines.replace('/', '\n'));
    return InstanceFiles.read(folder);
  }

  @Test
  void eachKeySetsItsOwnField() {
    Instance instance = instance(ALL);
    assertThat(instance.idling())
        .isEqualTo(
            Idling.builder()
                .driverPerHour(1)
                .fuelPerLitre(2.125)
                .co2PerLitre(3)
                .co2CostPerKg(4)
                .engineLitresPerHour(5)
                .apuLitresPerHour(6)
                .epsPerHour(7)
                .epsPrice(8)
                .apuPrice(9)
                .lifeYears(11)
                .options(List.of(Power.EPS, Power.APU))
                .build());
    assertThat(instance.parking().atStops()).isFalse();
    assertThat(instance.parking().along("a", "b", 260))
        .map(ParkingPlace::km)
        .containsExactly(12.345, 100.125, 200.25, 250.0);
    assertThat(instance.speeds().period()).isEqualTo(10080);
    assertThat(instance("\"idling\": {},").idling()).isEqualTo(Idling.builder().build());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ALL, "\"parking\": {}, \"idling\": {}, \"speeds\": \"heavy\","})
  void nothingIsLostInJsonAWorkbookOrCsv(String fields, @TempDir Path other) throws IOException {
    Instance instance = instance(fields);
    String json = InstanceFiles.toJson(instance);
    write(instance);
    for (Path path :
        List.of(
            folder,
            Files.writeString(other.resolve("i.json"), json),
            Files.write(other.resolve("i.xlsx"), Page.workbook(BookWriter.pages(instance))))) {
      Instance read = InstanceFiles.read(path);
      assertThat(read.parking()).isEqualTo(instance.parking());
      assertThat(read.idling()).isEqualTo(instance.idling());
      assertThat(read.speeds()).isEqualTo(instance.speeds());
      assertThat(read.warnings()).isEmpty();
      assertThat(InstanceFiles.toJson(read)).isEqualTo(json);
    }
  }

  @Test
  void faultsInJsonNameTheirPaths() {
    assertThatThrownBy(
            () ->
                instance(
                    ALL.replace("atStops", "atStop")
                        .replace("\"eps\"", "\"plug\"")
                        .replace("12.345", "500")
                        .replace("[420, 2]", "420")))
        .hasMessageContainingAll(
            "4 faults",
            "parking.atStop",
            "idling.options[1]",
            "parking.places[0].km",
            "speeds.steps[2]");
    assertThatThrownBy(() -> instance("\"speeds\": \"slow\","))
        .hasMessageContaining("light, medium or heavy");
  }

  @Test
  void sheetsMayBeTypedByHand() throws IOException {
    assertThat(with("speeds", "Time;Factor/9:00;1,125/07:00;50 %").speeds().steps())
        .containsExactly(new Speeds.Step(420, 0.5), new Speeds.Step(540, 1.125));
    assertThat(with("parking", "From,To,Distance (miles),EPS/A,B,100,x").parking().places())
        .containsExactly(new ParkingPlace("a", "b", 100 * 1.609344, true));
    assertThat(with("idling", "CO₂ per litre;2,5/Options;Engine + APU").idling())
        .isEqualTo(
            Idling.builder().co2PerLitre(2.5).options(List.of(Power.ENGINE, Power.APU)).build());
    assertThat(with("settings", "period,week 12").warnings()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parking  | from,to,km/a,b,5/a,b,500        | row 3, column C | not inside the 400 km
          parking  | from,to,km/a,c,5                | row 2, column B | not a location
          parking  | from,to,km,electrified/a,b,5,so | row 2, column D | neither yes nor no
          idling   | setting,value/apu price,-1      | row 2, column B | at least 0
          idling   | fuel per liter,1                | row 1, column B | fuel per litre
          idling   | wage,30                         | row 1, column B | driver per hour
          idling   | value/30                        | row 2           | is not a setting
          idling   | options,eps                     | row 1, column B | Add engine or apu
          speeds   | from,factor/0,1/7,0.5           | row 3, column A | a time of day or minutes
          speeds   | from,factor/7:00,1/420,2        | row 3, column A | comes twice
          speeds   | from,factor/24:00,1             | row 2, column A | not within the period
          speeds   | from,factor/7:00,0              | row 2, column B | not between
          settings | speeds,slow                     | row 1, column B | light, medium or heavy
          settings | speeds period,60                | row 1, column B | no steps
          settings | rest area every km,0            | row 1, column B | too small
          """)
  void faultsInSheetsNameTheirCells(String sheet, String lines, String cell, String cause) {
    assertThatThrownBy(() -> with(sheet, lines))
        .hasMessageContainingAll(sheet + ".csv, " + cell, cause)
        .hasMessageNotContaining("faults");
  }

  @Test
  void aPlanKeepsItsPowerAndADriveHasNone() {
    String json =
        """
        {"routes": [{"vehicle": "v", "activities": [{"type": "rest", "start": 0, "end": 1, "power": "apu"}]}]}
        """;
    Plan plan = PlanFiles.fromJson(PlanFiles.toJson(PlanFiles.fromJson(json), instance("")));
    assertThat(plan.routes().get(0).activities()).map(Activity::power).containsExactly(Power.APU);
    assertThatThrownBy(() -> PlanFiles.fromJson(json.replace("rest", "drive")))
        .hasMessageContaining("activities[0].power");
  }

  @Test
  void anEmptyFileMayBecomeAnyFormat() throws IOException {
    Path file = Files.writeString(folder.resolve("i.txt"), "\uFEFF\n");
    assertThatThrownBy(() -> InstanceFiles.read(file))
        .hasMessageContainingAll("is empty", "workbook");
  }
}
