package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.instances.internal.sheets.output.BookWriter;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;

class SheetsTest {
  private static final String REQUESTS =
      """
      id,revenue,load weight,pickup location,pickup opens,pickup closes,pickup service,delivery location
      r1,1200.5,2.5,Ås,2027-03-27 22:00,2027-03-28 06:00,45,Førde
      r2,300,1,Førde,2027-03-27 08:00,2027-03-27 09:30,0,Ås
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeBook() throws IOException {
    write("requests", REQUESTS);
    write("vehicles", "id,start,capacity weight\nv1,Ås,24\n");
    write("locations", "id,lat,lon\nÅs,59.664,10.791\nFørde,61.452,5.857\n");
    write("minutes", ",ÅS,Førde\nÅs,0,400\nFørde,410,0\n");
    write("km", ",Ås,Førde\nÅs,0,430\nFørde,430,0\n");
    write("settings", "setting,value\ntime zone,europe/oslo\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name + ".csv"), text);
  }

  private Instance with(String requests) throws IOException {
    write("requests", requests);
    return InstanceFiles.read(folder);
  }

  private void refused(String requests, String... words) {
    assertThatThrownBy(() -> with(requests))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void theNightOnWhichTheClocksGoForwardIsAnHourShorter() {
    Instance instance = InstanceFiles.read(folder);
    assertThat(instance.start()).hasToString("2027-03-27T00:00+01:00[Europe/Oslo]");
    assertThat(instance.requests().get(0).pickup().windows())
        .containsExactly(new Window(1320, 1740));
    assertThat(instance.requests().get(0).revenue()).isEqualTo(1200.5);
    assertThat(instance.minutes(1, 0)).isEqualTo(410);
    assertThat(instance.warnings()).isEmpty();
  }

  static Stream<String> spellings() {
    String semicolons = REQUESTS.replace(',', ';').replace('.', ',');
    return Stream.of(
        semicolons,
        semicolons.replace("1200,5", "1.200,5"),
        semicolons.replace("1200,5", "1\u00a0200,5"),
        "sep=;\r\nOrders, week 12\r\n\r\n" + semicolons + ";;;\r\n",
        REQUESTS.replace(',', '\t'),
        REQUESTS.replace("1200.5", " \"1,200.5\""),
        REQUESTS.replace(
            "id,revenue,load weight,pickup location", " Order No , PRICE (NOK),loadWeight,From"),
        REQUESTS.replace("Ås", "A\u030as").replace("Førde", "FØRDE"),
        REQUESTS.replaceAll("2027-03-(\\d\\d)", "$1.03.2027"),
        REQUESTS.replaceAll("2027-03-(\\d\\d)", "$1/03/27"),
        REQUESTS.replaceAll("2027-03-(\\d\\d)", "3/$1/2027").replace("22:00", "10:00 PM"),
        REQUESTS.replaceAll("2027-03-(\\d\\d) (\\d\\d):", "lør $1. mars 2027 kl. $2."),
        REQUESTS.replace("2027-03-28 06:00", "2027-03-28T04:00:00Z"),
        REQUESTS.replace("2027-03-28 06:00", "06:00").replace(",45,", ",0:45,"),
        REQUESTS
            .replace("pickup opens", "pickup date,pickup opens")
            .replaceAll("(2027-03-27) (\\S+),\\S+ ", "$1,$2,")
            .replace(",45,", ",0.75 h,"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void filesAsPeopleSaveThemGiveTheSameInstance(String requests) throws IOException {
    String clean = InstanceFiles.toJson(InstanceFiles.read(folder));
    assertThat(InstanceFiles.toJson(with(requests))).isEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void soDoOtherEncodings(String charset) throws IOException {
    List<Request> clean = InstanceFiles.read(folder).requests();
    Files.writeString(folder.resolve("requests.csv"), REQUESTS, Charset.forName(charset));
    assertThat(InstanceFiles.read(folder).requests()).isEqualTo(clean);
  }

  @Test
  void whatIsAmbiguousIsRefusedWithItsCause() throws IOException {
    String unclear =
        REQUESTS.replace("2027-03-27", "03/04/2027").replace("2027-03-28", "04/04/2027");
    refused(unclear, "requests.csv, row 2, column E", "03/04/2027", "date order");
    refused(REQUESTS.replace("revenue", "revenu"), "row 1, column B", "Did you mean \"revenue\"?");
    refused(REQUESTS.replace("load weight", "lod weight"), "Did you mean \"load weight\"?");
    refused(
        REQUESTS.replace(',', ';').replace("2.5", "2").replace("1200.5", "1.200"), "decimal mark");
    refused(REQUESTS.replace("28 06:00", "28 02:30"), "does not exist in Europe/Oslo");
    refused(REQUESTS.replace("03-28 06:00", "10-31 02:30"), "comes twice", "02:30+02:00");
    refused(REQUESTS.replace("2027-03-27 08:00", "46473.33"), "looks like a date");
    refused(REQUESTS.replace("2.5", "2,5"), "under no column name");
    refused(REQUESTS.replace("r2", "\"r2"), "line 3", "never closed");
    write("settings", "time zone,Europe/Oslo\nDate order,day first\n");
    assertThat(with(unclear).start().toLocalDate()).hasToString("2027-04-03");
  }

  @Test
  void allFaultsComeTogetherEachWithItsCell() throws IOException {
    write("km", ",Ås,Førde\nÅs,0,-4\nFørde,430,0\n");
    refused(
        REQUESTS
            .replace("300", "lots")
            .replace("r2", "r1")
            .replace("45,Førde", "45,Forde")
            .replace("09:30", "07:30"),
        "5 faults",
        "row 3, column B \"revenue\": \"lots\" is not a number",
        "row 3, column A \"id\"",
        "row 2, column H \"delivery location\"",
        "Did you mean \"Førde\"?",
        "row 3, column F \"pickup closes\"",
        "km.csv, row 2, column C: -4 is negative");
  }

  @Test
  void anUnknownColumnIsKeptAndNamed() throws IOException {
    Instance instance =
        with(
            REQUESTS
                .replace("id,", "Customer,id,")
                .replace("r1", "Nordmann,r1")
                .replace("r2", ",r2"));
    assertThat(instance.requests().get(0).meta()).isEqualTo("{\"Customer\": \"Nordmann\"}");
    assertThat(instance.warnings()).singleElement().asString().contains("\"Customer\"");
  }

  @Test
  void roadsMayBeListedOneWayAndStandInForTheLocations() throws IOException {
    for (String name : List.of("minutes", "km", "locations")) {
      Files.delete(folder.resolve(name + ".csv"));
    }
    write("travel", "From;To;Time (h);Distance\nÅs;Førde;6,5;430\n");
    Instance instance = InstanceFiles.read(folder);
    assertThat(instance.minutes(1, 0)).isEqualTo(390);
    assertThat(instance.km(0, 1)).isEqualTo(430);
    assertThat(instance.warnings()).allMatch(warning -> warning.contains("both ways")).isNotEmpty();
  }

  @Test
  void awkwardValuesSurviveAWorkbookAndCsv(@TempDir Path other) throws IOException {
    // The second of the two 02:30 on 31 October, and a fraction of a second.
    Stop stop =
        Stop.builder("=1+1").window(210, 300.001).window(400, Double.POSITIVE_INFINITY).build();
    Instance instance =
        Instance.builder("awkward")
            .start(ZonedDateTime.parse("2027-10-31T00:00+02:00[Europe/Oslo]"))
            .location(Location.of("=1+1"))
            .location(Location.of("007"))
            .travel(new double[][] {{0, Double.POSITIVE_INFINITY}, {1.234, 0}}, new double[2][2])
            .vehicle(Vehicle.builder("'-v", "007").costPerHour(3).skill("a, b").build())
            .request(
                Request.builder("r;\"1\"")
                    .priority(2)
                    .revenue(-5)
                    .meta("{\"a\": [1]}")
                    .delivery(stop)
                    .build())
            .build();
    List<Page> pages = BookWriter.pages(instance);
    for (Page page : pages) {
      write(page.name(), page.csv());
    }
    Path workbook = Files.write(other.resolve("book"), Page.workbook(pages));
    for (Path path : List.of(folder, workbook)) {
      assertThat(InstanceFiles.toJson(InstanceFiles.read(path)))
          .isEqualTo(InstanceFiles.toJson(instance));
    }
  }

  @Test
  void aZipBombAndDeepNestingAreRefused() throws IOException {
    Path bomb = folder.resolve("bomb.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[20 << 20]);
    }
    assertThatThrownBy(() -> InstanceFiles.read(bomb)).hasMessageContaining("zip bomb");
    assertThatThrownBy(() -> InstanceFiles.fromJson("[".repeat(5000)))
        .hasMessageContaining("limit of 100");
  }
}
