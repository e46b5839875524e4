package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.DistanceUnit;
import org.longhaul.model.Instance;
import org.longhaul.model.Window;

/** Small exports that are easy to misread, and the way from a refusal to a plan. */
class InputCasesTest {
  private static final Path CASES = Path.of("src/test/resources/input");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sheet-capacity-lbs    | profit 0,       | of 47500: the largest takes 44000
          sheet-adr             | profit 0,       | no vehicle has the skill ADR
          sheet-tms-headers     | profit 0,       | no vehicle has the skill ADR
          merged-cells.xlsx     | profit 0,       | the largest takes 24
          sheet-rate            | profit 620,     | 280 km
          sheet-source-roads    | profit 620,     | 280 km
          sheet-cost-per-mile   | profit 152.03   | miles
          sheet-pickup-datetime | profit 620,     | 2027-03-02 14:00   0h00  pickup
          sheet-pickup-time     | profit 620,     | 2027-03-02 05:00   0h00  pickup
          sheet-utc-in-header   | profit 610,     | 2027-03-01 08:00   0h00  pickup
          iso-dates.xlsx        | profit 600,     | 2027-03-26 12:00   0h30  pickup
          sheet-road-legs       | Rostock, Trelleborg | "chain roads"
          """)
  void theseAreRead(String name, String first, String second) throws IOException {
    Run run = Run.of("solve", copy(name), "--rules", "eu-full");

    assertThat(run.status()).as(run.err()).isEqualTo(Exit.DONE);
    assertThat(run.out()).contains(first, second);
  }

  @ParameterizedTest
  @CsvSource({
    "sheet-blank-capacity,other rows have a value",
    "sheet-service-hours,hours or minutes"
  })
  void theseAreRefused(String name, String cause) throws IOException {
    Run run = Run.of("solve", copy(name));

    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(cause, name + ".mapping.csv");
  }

  @Test
  void cellFormatsGiveUnits() {
    Instance instance = InstanceFiles.read(CASES.resolve("cell-formats.xlsx"));

    assertThat(instance.minutes(0, 1)).isEqualTo(300);
    assertThat(instance.requests().get(0).delivery().service()).isEqualTo(90);
  }

  @Test
  void anAmericanBookHasMilesAndAZoneForEachPlace() {
    Instance instance = InstanceFiles.read(CASES.resolve("sheet-us-as-typed"));

    assertThat(instance.distanceUnit()).isEqualTo(DistanceUnit.MILES);
    assertThat(instance.km(0, 1)).isEqualTo(1614.172032);
    // Minute 0 is midnight of 4 March in Chicago. 09:00 in Atlanta is 08:00 there.
    assertThat(instance.requests().get(1).pickup().windows()).containsExactly(new Window(480, 510));
    // And 08:00 of the 6th in Denver is 09:00.
    assertThat(instance.requests().get(0).delivery().windows())
        .containsExactly(new Window(2880 + 540, 2880 + 660));
  }

  @Test
  void theSettingChainsTheLegs() throws IOException {
    Path book = copy("sheet-road-legs");
    Files.writeString(book.resolve("settings.csv"), "chain roads,yes\n", StandardOpenOption.APPEND);

    assertThat(Run.of("solve", book).out()).contains("profit 1735,");
  }

  @ParameterizedTest
  @CsvSource({"log-with-dates.csv,435", "log-availability.csv,240"})
  void theseLogsAreLegal(String name, int driven) {
    Run run = Run.of("check", CASES.resolve(name), "--rules", "eu-full");

    assertThat(run.out()).startsWith("legal under eu-full: " + driven + " minutes driven");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void anExportGivesAPlanAfterOneEditOfTheMapping() throws IOException {
    Path export = Files.copy(Path.of("../examples/export.xlsx"), folder.resolve("export.xlsx"));
    Path mapping = folder.resolve("export.mapping.csv");

    Run refused = Run.of("solve", export);
    assertThat(refused.err())
        .contains("\"Agreed\" is unknown", mapping.toString())
        .containsPattern("\"Loading place\" +pickup location");
    assertThat(Run.of("solve", export).err()).contains("Correct " + mapping);

    String draft = Files.readString(mapping);
    assertThat(draft).containsOnlyOnce("?");
    Files.writeString(
        mapping, draft.replace("?", "revenue").replace("time zone,", "time zone,Europe/Berlin"));
    Run planned = Run.of("solve", export, "--method", "alns", "--iterations", "50");
    assertThat(planned.status()).as(planned.err()).isEqualTo(Exit.DONE);
    assertThat(planned.out()).containsPattern("[2-6]\\d of 70 requests served");

    Path later = Files.copy(export, folder.resolve("later.xlsx"));
    assertThat(
            Run.of("convert", later, "--mapping", mapping, "-o", "-")
                .out()
                .replace("later", "export"))
        .isEqualTo(Run.of("convert", "../examples/export.xlsx", "-o", "-").out())
        .contains("TO-27-4169");
  }

  @Test
  void aNewQuestionNeverWritesOverTheUsersAnswers() throws IOException {
    Path book = copy("sheet-service-hours");
    Path mapping = folder.resolve("sheet-service-hours.mapping.csv");
    Run.of("solve", book);
    String answered = Files.readString(mapping).replace("?", "h");
    Files.writeString(mapping, answered);
    assertThat(Run.of("solve", book).out()).contains("1h30  pickup", "2h00  delivery");

    Files.writeString(book.resolve("trucks.csv"), "id,start,Day rate\nT1,Hamburg,300\n");
    assertThat(Run.of("solve", book).err()).contains("sheet-service-hours-2.mapping.csv");
    assertThat(mapping).hasContent(answered);
    assertThat(folder.resolve("sheet-service-hours-2.mapping.csv"))
        .content()
        .contains("pickup service,,h", "Day rate,?");
  }

  @Test
  void convertShowsHowABookIsUnderstood() throws IOException {
    Path mapping = folder.resolve("own.mapping.csv");

    assertThat(Run.of("convert", copy("sheet-rate"), "-o", mapping).status()).isEqualTo(Exit.DONE);
    assertThat(mapping).content().contains("requests,rate,,,,revenue");
  }

  /** A refusal writes beside its input. */
  private Path copy(String name) throws IOException {
    try (Stream<Path> files = Files.walk(CASES.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(CASES.relativize(file)));
      }
    }
    return folder.resolve(name);
  }
}
