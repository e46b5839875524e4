package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.cli.internal.terminal.Exit;

class CheckLogTest {
  @TempDir Path folder;

  /** Each drives 300 minutes from minute 30, where 270 are allowed without a break. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[['on', 0, 30], ['drive', 30, 330]]",
        "{'title': 'x', 'log': [['on', 0, 30], {'status': 'D', 'start': 30, 'end': 330}]}",
        "on,0,30\ndrive,30,330",
        "\uFEFFMonday\r\nEnd (min);Note;Status;Start\r\n30,0;;On Duty;0\r\n330;x;Driving;30\r\n"
      })
  void everyFormOfLogGetsTheSameViolation(String log) throws IOException {
    Run run = check(log, "eu-basic");

    assertThat(run.status()).as(run.err()).isEqualTo(Exit.NO);
    assertThat(run.out()).contains("1 violation").containsPattern("300 +break-driving +30 ");
  }

  /** Each has half an hour of other work, then drives for 4 and 3 hours with a break between. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "on,06:00,06:30~drive,06:30,10:30~rest,10:30,11:15~drive,11:15,14:15",
        "Status,From,To~ON,9:00 PM,9:30 PM~D,9:30 PM,1:30 AM~SB,1:30 AM,2:15 AM~D,2:15 AM,5:15 AM",
        "Datum;Aktivität;Beginn;Ende;km~01.03.2027;Arbeit;19:30;20:00;0~01.03.2027;Lenken;20:00;23:59;300~02.03.2027;Ruhe;00:00;00:45;0~02.03.2027;Lenken;00:45;03:45;220",
        "Start,Duration,Activity~2027-03-01 06:00,0:30,Other work~2027-03-01 06:30,4:00,Driving~2027-03-01 10:30,0:45,Break/Rest~2027-03-01 11:15,3:00,Driving",
        "status,start,end~on,1803880800,1803882600~drive,1803882600,1803897000~off,1803897000,1803899700~drive,1803899700,1803910500",
        "[['on', 1803880800000, 1803882600000], ['drive', '2027-03-01T06:30Z', '2027-03-01T10:30Z'], ['off', 1803897000, 1803899700], ['drive', 1803899700, 1803910500]]",
        "Event,Time,Location,Odometer~OFF,03/15/2027 02:15 PM CDT,Tulsa,9~D,03/15/2027 11:15 AM CDT,Tulsa,8~PC,03/15/2027 10:30 AM CDT,Tulsa,7~Intermediate,03/15/2027 07:30 AM CDT,Tulsa,6~D,03/15/2027 06:30 AM CDT,Tulsa,5~YM,03/15/2027 06:00 AM CDT,Tulsa,4",
        "status,start (h),end (h)~on,6,6.5~drive,6.5,10.5~off,10.5,11.25~drive,11.25,14.25"
      })
  void logsAreReadAsDevicesWriteThem(String log) throws IOException {
    Run run = check(log.replace('~', '\n'), "eu-full");

    assertThat(run.out())
        .as(run.err())
        .startsWith("legal under eu-full: 420 minutes driven, 450 worked, 45 off");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time,Status~06:00,D~07:00,OFF~21:00,D~22:00,OFF",
        "drive,14:00,15:00~rest,15:00,06:00~drive,06:00,07:00",
        "Time,Status~2027-03-01 08:00,OFF~2027-03-01 06:00,3 - Driving~2027-03-01 06:00,ON",
        "Time,Status,Record status~06:00,D,Active~06:30,OFF,Inactive - Changed~08:00,OFF,Active",
        "Date,Status,From,To~2027-03-01,off,12:00 AM,12:00 AM~2027-03-02,D,12:00 AM,2:00 AM~,off,2:00 AM,3:00 AM",
        "status,start,end~on,05:00,05:59~drive,06:00,07:59~off,08:00,08:59"
      })
  void noDrivingIsLost(String log) throws IOException {
    Run run = check(log.replace('~', '\n'), "us-2020");

    assertThat(run.out()).as(run.err()).contains("120 minutes driven");
  }

  @Test
  void aMappingSaysWhatAStatusMeans() throws IOException {
    assertThat(check("status,start,end\n3,0,120", "none").err()).contains("log.txt.mapping.csv");
    Path mapping = folder.resolve("log.txt.mapping.csv");
    Files.writeString(mapping, Files.readString(mapping).replace("?", "drive"));

    assertThat(check("status,start,end\n3,0,120", "none").out()).contains("120 minutes driven");
  }

  @Test
  void availabilityIsNeitherWorkNorABreak() throws IOException {
    assertThat(check("drive,0,270\nPOA,270,330\ndrive,330,400", "eu-full").out())
        .contains("break-driving");
    assertThat(check("on,0,200\navailability,200,400\non,400,550", "eu-full").out())
        .contains("legal under eu-full: 0 minutes driven, 350 worked, 200 available, 0 off");
    assertThat(check("on,0,200\navailability,200,400\non,400,550", "us-2020-full").out())
        .contains("550 worked");
  }

  /** Eleven hours of work from 03:00 in Oslo touch the night, and from 04:00 in Helsinki do not. */
  @Test
  void aLogsNightsAreThoseOfItsZone() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            "status,start,end\non,2027-03-03T02:00Z,2027-03-03T07:30Z\noff,2027-03-03T07:30Z,2027-03-03T08:15Z\non,2027-03-03T08:15Z,2027-03-03T13:45Z");

    assertThat(Run.of("check", log, "--rules", "eu-full", "--time-zone", "Europe/Oslo").out())
        .contains("night", "Wed 2027-03-03");
    assertThat(Run.of("check", log, "--rules", "eu-full", "--time-zone", "Europe/Helsinki").out())
        .startsWith("legal");
    assertThat(Run.of("check", log, "--rules", "eu-full").err()).contains("--time-zone");
  }

  @Test
  void pairOf2020NeedsItsLongPeriodInTheSleeper() throws IOException {
    String day = "on,0,120\ndrive,120,520\noff,520,650\ndrive,650,900\n";

    assertThat(check(day + "sleeper,900,1500", "us-2020-full").out())
        .startsWith("legal")
        .hasLineCount(1);
    assertThat(check(day + "off,900,1500", "us-2020-full").out())
        .containsPattern("840 +window-14h +60 ");
    assertThat(check(day, "us-2020-full").out())
        .startsWith("legal")
        .contains("only if a long period");
  }

  @Test
  void timeOffAndInTheSleeperMakeOneRest() throws IOException {
    String log = "drive,0,480\noff,480,600\nsleeper,600,1080\ndrive,1080,1560\non,1560,1570";

    assertThat(check(log, "us-2020").out())
        .startsWith("legal under us-2020: 960 minutes driven, 970 worked, 600 off");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          on,0,30/drive,40,50                   | row 2: a gap
          [['on', 0, 30], ['drive', 20, 50]]    | row 2: an overlap
          status,start,end/nap,0,30             | "nap" is not a status
          drive,30,20                           | it starts at 30, and ends before
          drive,8:00,soon                       | row 1, column C "end": "soon" is not a date
          drive,0,12,5                          | "5" stands under no column name
          drive,0,9/status,start,end/on,9,10    | row 1: this period stands above the header
          drive,17000000,17003600               | row 1: its times do not lie between
          drive,6,10.5/rest,10.5,11.25          | may be a clock time, hours or minutes
          drive,600,1000/rest,1000,1045         | may be a clock time, hours or minutes
          status,start,end/3,0,120              | "3" is a code
          status,time/on,06:00/drive,06:30      | the last period has no end
          driver,status,start,end/a,on,0,30/b,on,30,60 | one driver's log to a file
          {'log': [['on', 0]]}                  | log[0]: a list of 2
          [{'status': 'on', 'start': 0}]        | [0].end: it is missing
          [{'log': []}]                         | list of logs
          {'requests': []}                      | not a driver's log
          []                                    | the log is empty
          status,start,end                      | the log is empty
          """)
  void aBadLogIsRefusedByPlace(String log, String message) throws IOException {
    Run run = check(log.replace('/', '\n'), "none");

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("log.txt", message);
  }

  @Test
  void aLogNeedsRules() {
    Run run = Run.of("check", "log.csv");

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("needs --rules", "INSTANCE PLAN");
  }

  private Run check(String log, String rules) throws IOException {
    Path file = Files.writeString(folder.resolve("log.txt"), log.replace('\'', '"'));
    return Run.of("check", file, "--rules", rules);
  }
}
