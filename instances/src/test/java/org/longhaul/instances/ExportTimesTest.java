package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.instances.internal.sheets.output.BookWriter;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;
import org.longhaul.model.internal.text.Moments;

/** Times as people write them. 1 March 2027 is a Monday. */
class ExportTimesTest {
  private static final DateTimeFormatter SHORT = DateTimeFormatter.ofPattern("d/HH:mm");

  @TempDir Path folder;
  private Export export;

  @BeforeEach
  void writeExport() {
    export = new Export(folder);
  }

  /** The windows of the pickup in the book's zone, with the day of the month before each time. */
  private String windows() {
    Instance instance = export.read();
    Moments moments = Moments.of(instance);
    return instance.requests().get(0).pickup().windows().stream()
        .map(
            window ->
                SHORT.format(moments.at(window.open()))
                    + "-"
                    + (Double.isFinite(window.close())
                        ? SHORT.format(moments.at(window.close()))
                        : ""))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-02 14:30",
        "2027-03-02T14:30:00.000",
        "2027/3/2 2:30 p.m.",
        "02.03.2027 14.30 Uhr",
        "2.3.27, 14:30",
        "Tue 2 Mar 2027 2:30pm",
        "Tuesday, March 2nd, 2027 at 2:30 PM",
        "02-MAR-27 14:30",
        "Di, 2. März 2027 um 14:30",
        "mardi 2 mars 2027 à 14h30",
        "2 de marzo de 2027 14:30",
        "20270302 1430",
        "20270302T143000",
        "2027-03-02T13:30Z",
        "2027-03-02 13:30 UTC",
        "2027-03-02 14:30 CET",
        "2027-03-02 08:30 EST",
        "2027-03-02T07:30-06:00",
        "2027-03-02 07:30:00-06",
        "2027-03-02 15:30 (GMT+2)",
        "2027-03-02T14:30+01:00[Europe/Berlin]",
        "1803994200",
        "1803994200000"
      })
  void anAppointmentIsOneDateAndTime(String cell) {
    for (String header : List.of("pickup date", "Pickup appt")) {
      export.order(header, cell);
      assertThat(windows()).isEqualTo("2/14:30-2/14:30");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pickup date                             | 2027-03-02 00:00:00                | 2/00:00-2/23:59
          pickup date                             | 20270302                           | 2/00:00-2/23:59
          pickup date (mm/dd/yyyy)                | 03/02/2027                         | 2/00:00-2/23:59
          pickup date                             | 01.03.2027 - 03.03.2027            | 1/00:00-3/23:59
          pickup date                             | 2027-03-01/2027-03-03              | 1/00:00-3/23:59
          Pickup window                           | 2027-03-02 08:00-10:00             | 2/08:00-2/10:00
          Pickup window                           | 2.3.2027 22:00 to 3.3.2027 06:00   | 2/22:00-3/06:00
          Earliest pickup date                    | 2027-03-02                         | 2/00:00-
          Loading date;Loading time               | 2027-03-02;08:00                   | 2/08:00-2/08:00
          pickup date;pickup time                 | 2027-03-02;8am - 2pm               | 2/08:00-2/14:00
          pickup date;pickup time                 | 2027-03-02;1-4 pm                  | 2/13:00-2/16:00
          pickup date;pickup time                 | 2027-03-02;0700-1500               | 2/07:00-2/15:00
          pickup date;pickup time                 | 2027-03-02;22-06                   | 2/22:00-3/06:00
          pickup date;pickup time                 | 2027-03-02;by 14:00                | 2/00:00-2/14:00
          pickup date;pickup time                 | 2027-03-02;ab 9 Uhr                | 2/09:00-2/23:59
          pickup date;pickup time                 | 2027-03-02;FCFS 07-12, 13-16       | 2/07:00-2/12:00 2/13:00-2/16:00
          Ladedatum;Ladezeit (hh:mm)              | 2027-03-02;08:30                   | 2/08:30-2/08:30
          pickup date;pickup time                 | 2027-03-02;8:00 AM - 4:00          | 2/08:00-2/16:00
          pickup date;pickup opens;pickup closes  | 2027-03-02;7:00;3:30               | 2/07:00-2/15:30
          pickup date;pickup opens;pickup closes  | 2027-03-02;10:00;06:00             | 2/10:00-3/06:00
          pickup date;pickup time                 | 2027-03-02;00:00-00:00             | 2/00:00-3/00:00
          pickup date;pickup time                 | 2027-03-02;FCFS                    | 2/00:00-2/23:59
          pickup date;pickup time                 | 2027-03-02;12:00 noon              | 2/12:00-2/12:00
          pickup date;pickup time (hhmm)          | 2027-03-02;8,3                     | 2/08:30-2/08:30
          pickup date;pickup hours                | 5.3.2027-7.3.2027;M-F 7-3          | 5/07:00-5/15:00
          pickup date;pickup hours                | 5.3.2027-7.3.2027;07-16, closed Sun | 5/07:00-5/16:00 6/07:00-6/16:00
          pickup date;pickup hours                | 5.3.2027-7.3.2027;07-16, Sa/So geschlossen | 5/07:00-5/16:00
          pickup date;pickup hours                | 5.3.2027-7.3.2027;07-16 closed Sat, Sun | 5/07:00-5/16:00
          pickup date;pickup hours                | 5.3.2027-7.3.2027;07-16 Mon-Fri, 08-12 Sat | 5/07:00-5/16:00 6/08:00-6/12:00
          pickup date;pickup hours                | 5.3.2027-7.3.2027;Fri, Sun 8-10 Sat 9-11 | 5/08:00-5/10:00 6/09:00-6/11:00 7/08:00-7/10:00
          pickup date;pickup hours                | 5.3.2027-7.3.2027;closed weekends  | 5/00:00-6/00:00
          pickup date;pickup time (hhmm)          | 2027-03-02;830                     | 2/08:30-2/08:30
          pickup date;Pickup appt (h)             | 2027-03-02;8,5                     | 2/08:30-2/08:30
          pickup date;pickup_time_utc             | 2027-03-02;07:00                   | 2/08:00-2/08:00
          pickup date;pickup time (UTC+2)         | 2027-03-02;07:00                   | 2/06:00-2/06:00
          pickup date;pickup closes               | 2027-03-02 08:00;12:00             | 2/08:00-2/12:00
          pickup date;pickup opens;pickup closes  | 2027-03-02 08:00;08:00;12:00       | 2/08:00-2/12:00
          pickup date;pickup opens;pickup closes  | 2027-03-02 10:00;08:00;12:00       | 2/10:00-2/10:00
          Ladedatum von;Ladedatum bis;Ladezeit von;Ladezeit bis | 1.3.2027;2.3.2027;07:00;16:00 | 1/07:00-1/16:00 2/07:00-2/16:00
          Pickup from;Pickup to;Pickup hours      | 2027-03-05;2027-03-08;Mon-Fri 07-16 | 5/07:00-5/16:00 8/07:00-8/16:00
          pickup date;pickup hours                | 5.3.2027-7.3.2027;"Mo-Fr 7:00-16:00 Uhr; Fr 7-12; Sa 8-10" | 5/07:00-5/12:00 6/08:00-6/10:00
          pickup date;pickup hours                | 5.3.2027-7.3.2027;M-F 7am-3:30pm, Sat closed | 5/07:00-5/15:30
          pickup date;pickup hours                | 5.3.2027-7.3.2027;lun-ven 8h-12h et 14h-17h30 | 5/08:00-5/12:00 5/14:00-5/17:30
          pickup date;pickup hours                | 5.3.2027-7.3.2027;08:00-12:00 Sat, Sun | 6/08:00-6/12:00 7/08:00-7/12:00
          pickup date;pickup hours                | 5.3.2027-7.3.2027;24/7             | 5/00:00-7/23:59
          pickup date;pickup hours                | 27.3.2027-28.3.2027;daily 7 to 16  | 27/07:00-27/16:00 28/07:00-28/16:00
          """)
  void datesTimesAndOpeningHoursAllBind(String headers, String cells, String expected) {
    export.order(headers, cells);
    assertThat(windows()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pickup date;pickup hours      | 2027-03-07;Mon-Fri 07-16     | no time is left
          pickup date;pickup hours      | 2027-03-02;07-16, closed 12-13 | not a time or opening hours
          pickup date;pickup hours      | 2027-03-02;by appointment    | not a time or opening hours
          pickup date;pickup time       | 2027-03-02;30 min            | is a length of time
          pickup date;delivery time     | 2027-03-02;14:00             | has no date
          pickup opens                  | 2027-03-02 08:00-10:00       | is a span
          pickup opens (CET)            | 2027-07-01 08:00             | does not hold on that day
          pickup opens (Mars time)      | 2027-07-01 08:00             | is not a unit
          pickup date                   | 5.3.2027 - 1.3.2027          | is before
          """)
  void whatCannotBeToldIsRefused(String headers, String cells, String cause) {
    export.order(headers, cells).isRefused(cause);
  }

  @Test
  void midnightAmongAppointmentsMayBeTheWholeDay() {
    export
        .order("pickup date", "2027-03-02 00:00~B;9;Hamburg;Berlin;2027-03-02 09:00")
        .isRefused("midnight or the whole day");
    export.mapped("requests,pickup date,pickup date,day");
    assertThat(windows()).isEqualTo("2/00:00-2/23:59");
  }

  @Test
  void aPlaceHasItsOwnHoursServiceAndZone() {
    export
        .with(
            "locations",
            "id;opening hours;service time;time zone~Hamburg;Mon-Fri 07-16;40;Europe/London~Berlin;;;")
        .order("pickup date", "5.3.2027-8.3.2027");

    assertThat(windows()).isEqualTo("5/08:00-5/17:00 8/08:00-8/17:00");
    assertThat(export.request().pickup().service()).isEqualTo(40);
    export.with("settings", null).isRefused("\"Berlin\" has no time zone");
  }

  @Test
  void withoutASettingTheFirstTrucksZoneIsTheBooks() {
    Instance instance =
        export
            .with("settings", null)
            .order("Origin TZ;Dest TZ;Delivery appt", "Central;ET;2027-03-02 00:30")
            .read();

    assertThat(instance.start()).hasToString("2027-03-01T00:00-06:00[America/Chicago]");
    assertThat(instance.requests().get(0).delivery().windows())
        .containsExactly(new Window(1410, 1410));
  }

  @Test
  void aTrucksDateAndTimeMayStandApart() {
    Vehicle truck = export.truck("Available date;Available time", "2027-03-01;06:30").vehicle();

    assertThat(truck.availableFrom()).isEqualTo(390);
    assertThat(truck.availableUntil()).isInfinite();
  }

  @Test
  void localTimesAndMilesSurviveConversion(@TempDir Path other) throws IOException {
    Instance instance =
        export
            .with("roads", "from,to,hours,miles~Hamburg,Berlin,4,181.3~Berlin,Kiel,1,7")
            .with("settings", "time zone,America/Chicago~chain roads,yes")
            .truck("Cost per mile", "1.85")
            .order("Dest TZ;Delivery appt", "ET;2027-03-02 09:00")
            .read();
    for (Page page : BookWriter.pages(instance)) {
      Files.writeString(other.resolve(page.name() + ".csv"), page.csv());
    }

    assertThat(InstanceFiles.toJson(InstanceFiles.read(other)))
        .isEqualTo(InstanceFiles.toJson(instance));
    assertThat(other.resolve("requests.csv")).content().contains("2027-03-02 09:00");
    assertThat(other.resolve("miles.csv")).content().contains("181.3");
    assertThat(other.resolve("vehicles.csv")).content().contains("cost per mile", "1.85");
  }
}
