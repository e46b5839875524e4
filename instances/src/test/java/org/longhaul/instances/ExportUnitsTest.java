package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.model.DistanceUnit;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;

/** A unit in a header, a cell or a cell's format is converted or refused. */
class ExportUnitsTest {
  @TempDir Path folder;
  private Export export;

  @BeforeEach
  void writeExport() {
    export = new Export(folder);
  }

  /** Each load is half of the capacity. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          weight_lbs        | 22000       | capacity_lbs         | 44000
          Weight (t)        | 12          | Payload kg           | 24000
          load weight (kg)  | 12000       | capacity weight (t)  | 24
          Gewicht in kg     | 11339,80925 | Max weight [lb]      | 50000
          kg                | 550         | Tonnes               | 1,1
          Weight            | 12 t        | Capacity             | 24000 kg
          load weight       | 12000kg     | capacity weight      | 24 t
          Weight (kg)       | 12 t        | Capacity (kg)        | 24000
          Weight            | 22,000 lbs  | Payload (short tons) | 22
          Tons              | 12          | Capacity (tons)      | 24
          Volume m³         | 45          | Capacity (litres)    | 90000
          Cube (cu ft)      | 1700        | Max cube (ft3)       | 3400
          LDM               | 6,8         | Lademeter            | 13,6
          Linear feet       | 50          | LDM                  | 30,48
          No. of pallets    | 13          | Pallet spaces        | 26
          Pallets           | 13 plts     | Capacity             | 26
          crates            | 5           | capacity crates      | 10
          load time         | 5           | capacity time        | 10
          """)
  void aLoadAndItsCapacityMeetInOneUnit(String load, String amount, String capacity, String limit) {
    Instance instance = export.order(load, amount).truck(capacity, limit).read();

    Map<String, Double> carried = instance.requests().get(0).load();
    assertThat(carried).hasSize(1);
    carried.forEach(
        (name, value) ->
            assertThat(instance.vehicles().get(0).capacity()).isEqualTo(Map.of(name, 2 * value)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Weight (kg)    | 12000   | Capacity         | 24    | has no unit
          Weight         | 12      | Payload lbs      | 44000 | has no unit
          Weight (tons)  | 21      | Payload lbs      | 44000 | 2,000 lb
          Weight (cwt)   | 400     | Payload kg       | 24000 | "cwt" is not a unit
          Weight kg      | 12 m3   | Payload kg       | 24000 | "m3" is not a unit
          Weight;Pallets | 12;20   | Capacity         | 24    | has no counterpart
          Weight         | 12      | capacity goods   | 24    | has no counterpart
          """)
  void orElseTheyAreRefused(
      String load, String amount, String capacity, String limit, String cause) {
    export.order(load, amount).truck(capacity, limit).isRefused(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Price            | $1,250.50
          Price            | 1.250,50 €
          Price EUR        | EUR 1250,5
          Price (cents)    | 125050
          price_ct         | 125050
          Revenue (kEUR)   | 1,2505
          Pris             | kr 1 250,50
          €                | 1250,50
          """)
  void aPriceMayHaveItsCurrency(String header, String cell) {
    assertThat(
            export
                .with("orders", "id;from;to;%s~A;Hamburg;Berlin;%s".formatted(header, cell))
                .request()
                .revenue())
        .isEqualTo(1250.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cost per km            | 1,125      | 1.125 | KM
          €/km                   | 2          | 2     | KM
          Cost per km (cents)    | 150        | 1.5   | KM
          Kosten je 100 km       | 150        | 1.5   | KM
          Cost per mile          | 1.609344   | 1     | MILES
          Cost ($/mi)            | 3.218688   | 2     | MILES
          Rate (cents per mile)  | 160.9344   | 1     | MILES
          cost per km            | $1.609344/mi | 1   | MILES
          """)
  void aCostByDistanceBecomesOnePerKm(String header, String cell, double cost, DistanceUnit shown) {
    Instance instance = export.truck(header, cell).read();

    assertThat(instance.vehicles().get(0).costPerKm()).isCloseTo(cost, within(1e-12));
    assertThat(instance.distanceUnit()).isEqualTo(shown);
  }

  @Test
  void aRowOfUnitsBelongsToTheHeader() {
    Request request =
        export
            .with(
                "orders",
                "id,from,to,price,weight,pickup service~,,-,cents,t,[h]~A,Hamburg,Berlin,900,2,1.5")
            .truck("Payload kg", "24000")
            .request();

    assertThat(request.revenue()).isEqualTo(9);
    assertThat(request.load()).containsEntry("weight (kg)", 2000.0);
    assertThat(request.pickup().service()).isEqualTo(90);
  }

  @Test
  void aUnitMayStandInAColumnOrATitle() {
    export.with("trucks", "Payload in kg~id,start,payload~T1,Hamburg,24000");

    assertThat(export.order("Weight;UOM", "12;t").request().load())
        .isEqualTo(Map.of("weight (kg)", 12000.0));
    export.order("UOM;Weight (kg)", "t;12").isRefused("\"UOM\"");
    export
        .with("orders", "id,from,to,Rate,Basis~A,Hamburg,Berlin,2.45,Per mile")
        .isRefused("not a unit for \"revenue\"");
    export.with("orders", "id,from,to,Rate~A,Hamburg,Berlin,2.45").isRefused("price by distance");
    Request titled =
        export
            .with(
                "orders",
                "Weights in t. All times UTC~id,from,to,weight,pickup date~A,Hamburg,Berlin,30,2027-03-01 08:00")
            .request();
    assertThat(titled.load()).containsEntry("weight (kg)", 30000.0);
    assertThat(titled.pickup().windows()).containsExactly(new Window(540, 540));
  }

  @Test
  void aZoneInACellsFormatCounts() throws IOException {
    Request request =
        formatted("pickup time", 46447 + 8 / 24.0, "yyyy-mm-dd\"T\"hh:mm:ss\"Z\"").request();

    assertThat(request.pickup().windows()).containsExactly(new Window(540, 540));
  }

  @Test
  void twoCurrenciesNeedTheirRates() {
    export
        .with("orders", "id;from;to;Price;Currency~A;Hamburg;Berlin;4000;PLN")
        .truck("Fixed cost (€)", "100")
        .isRefused("PLN", "exchange rates");

    assertThat(export.mapped("settings,exchange rates,EUR 1; PLN 0.25").request().revenue())
        .isEqualTo(1000);
    assertThat(export.vehicle().fixedCost()).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Price|2.10/mi",
        "Price (per t)|40",
        "Price|15%",
        "Price (USD)|900 €",
        "Rate per mile|2.10"
      })
  void aPriceThatIsNotThatOfTheOrderIsRefused(String header, String cell) {
    export
        .with("orders", "id;from;to;%s~A;Hamburg;Berlin;%s".formatted(header, cell))
        .isRefused(header);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pickup service       | 90
          pickup service (h)   | 1,5
          pickup_service_hours | 1.5
          Loading time         | 1:30
          Loading time (min)   | 90
          Loading (hrs)        | 1.5
          Ladezeit             | 1,5 Std
          Pickup duration s    | 5400
          Service time         | PT1H30M
          """)
  void aServiceMayHaveAnyUnitOfTime(String header, String cell) {
    assertThat(export.order(header, cell).request().pickup().service()).isEqualTo(90);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pickup service                | 2               | hours or minutes
          pickup setup                  | 0.5             | hours or minutes
          pickup service (shifts)       | 20              | not a unit
          pickup opens;pickup closes    | 8;16            | clock time
          pickup opens;pickup closes    | 800;1630        | clock time
          pickup date;pickup time       | 2027-03-01;1400 | clock time
          Loading date;Loading time     | 2027-03-01;4:00 | how long it takes
          pickup time (min)             | 30              | how long it takes
          pickup time                   | 30              | clock time
          """)
  void aBareNumberThatMayMeanMoreThanOneThingIsRefused(String headers, String cells, String cause) {
    export.order(headers, cells).isRefused(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          roads     | from,to,hours,miles~Hamburg,Berlin,4,100
          roads     | Origin,Destination,drive_time_s,distance_mi~Hamburg,Berlin,14400,100
          roads     | from,to,Duration,Distance~Hamburg,Berlin,4:00,100 mi
          roads     | from,to,time (h),distance (m)~Hamburg,Berlin,4,160934.4
          miles     | ,Hamburg,Berlin~Hamburg,0,100~Berlin,100,0
          distances | miles,Hamburg,Berlin~Hamburg,0,100~Berlin,100,0
          distances | Road distances in miles~,Hamburg,Berlin~Hamburg,0,100~Berlin,100,0
          distances (mi) | from,to,value~Hamburg,Berlin,100
          """)
  void roadsAreConverted(String sheet, String text) {
    if (!sheet.equals("roads")) {
      export.with("roads", null).with("times (h)", ",Hamburg,Berlin~Hamburg,0,4~Berlin,4,0");
    }
    Instance instance = export.with(sheet, text).read();

    assertThat(instance.km(0, 1)).isEqualTo(160.9344);
    assertThat(instance.minutes(0, 1)).isEqualTo(240);
    assertThat(instance.distanceUnit())
        .isEqualTo(text.contains("(m)") ? DistanceUnit.KM : DistanceUnit.MILES);
  }

  @Test
  void roadsWithoutAUnitAreRefusedWhereKmAndMinutesDoNotFit() {
    export.with("roads", "from,to,time,km~Hamburg,Berlin,4,290").isRefused("\"time\"", "4350 km/h");
    export.with("roads", "from,to,duration,km~Hamburg,Berlin,14400,290").isRefused("\"duration\"");
    export
        .with("roads", "from,to,minutes,distance~Hamburg,Berlin,240,290000")
        .isRefused("\"distance\"");
    export.with("roads", "from,to,minutes,distance~Hamburg,Berlin,240,180");
    assertThat(export.read().km(0, 1)).isEqualTo(180);
    export.truck("Payload lbs", "44000").isRefused("pounds");
    export
        .truck("Make", "MAN")
        .with("locations", "id,lat,lon~Hamburg,53.55,9.99~Berlin,52.52,13.4")
        .isRefused("coordinates");
    assertThat(export.mapped("roads,distance,km,miles").read().km(0, 1)).isEqualTo(289.68192);
  }

  @Test
  void aMatrixThatContradictsItsNameIsRefused() {
    export
        .with("roads", null)
        .with("km", "miles,Hamburg,Berlin~Hamburg,0,100~Berlin,100,0")
        .isRefused("mi and of km");
    assertThat(export.mapped("sheets,km,miles").read().km(0, 1)).isEqualTo(160.9344);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pickup service | 0.0625 | [mm]          | 90
          pickup service | 0.0625 | [h]:mm        | 90
          pickup service | 0.0625 | [ss]          | 90
          pickup service | 1.5    | 0.0\\ \\h     | 90
          pickup service | 90     | 0 "min"       | 90
          weight         | 12     | 0.0 "t"       | 12000
          weight         | 12000  | #,##0," t"    | 12000
          weight         | 12000  | #,##0 "kg";[Red]-0 | 12000
          """)
  void aUnitInACellsFormatCounts(String header, double value, String format, double expected)
      throws IOException {
    Request request = formatted(header, value, format).request();

    assertThat(
            header.equals("weight")
                ? request.load().get("weight (kg)")
                : request.pickup().service())
        .isEqualTo(expected);
  }

  @Test
  void soDoesACurrency() throws IOException {
    formatted("surcharge", 5, "[$£-809]#,##0.00")
        .truck("fixed cost", "5 €")
        .isRefused("£", "exchange rates");
  }

  @Test
  void mergedCellsCountForAllThatTheyCover() throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("trucks.xlsx"));
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Sheet1");
      String[] rows = {
        "Our fleet", "Truck,Depot,Capacity,", ",,kg,pallets", "T1,Hamburg,24000,33", "T2,,,20"
      };
      for (int row = 0; row < rows.length; row++) {
        String[] cells = rows[row].split(",");
        for (int column = 0; column < cells.length; column++) {
          sheet.value(row, column, cells[column]);
        }
      }
      for (int[] range :
          new int[][] {
            {0, 0, 0, 3}, {1, 0, 2, 0}, {1, 1, 2, 1}, {1, 2, 1, 3}, {3, 1, 4, 1}, {3, 2, 4, 2}
          }) {
        sheet.range(range[0], range[1], range[2], range[3]).merge();
      }
    }

    assertThat(export.with("trucks", null).read().vehicles().get(1))
        .isEqualTo(
            Vehicle.builder("T2", "Hamburg")
                .capacity(Map.of("weight (kg)", 24000.0, "pallets", 20.0))
                .build());
  }

  private Export formatted(String header, double value, String format) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("orders.xlsx"));
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Sheet1");
      List<String> cells = List.of("id", "from", "to", header, "A", "Hamburg", "Berlin");
      for (int at = 0; at < cells.size(); at++) {
        sheet.value(at / 4, at % 4, cells.get(at));
      }
      sheet.value(1, 3, value);
      sheet.style(1, 3).format(format).set();
    }
    return export.with("orders", null).truck("Payload kg", "24000");
  }
}
