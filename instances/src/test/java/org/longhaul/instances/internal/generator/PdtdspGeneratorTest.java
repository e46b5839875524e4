package org.longhaul.instances.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Window;

class PdtdspGeneratorTest {
  private static final Geography NORWAY = Geography.norway();

  private static Instance generate(String name, long seed) {
    return new PdtdspGenerator(NORWAY, seed, null).generate(PdtdspName.parse(name));
  }

  private static Geography.Matrices matrices(Path folder, String km, String hours)
      throws IOException {
    return new Geography.Matrices(
        Files.writeString(folder.resolve("km.csv"), km),
        Files.writeString(folder.resolve("hours.csv"), hours),
        true);
  }

  @Test
  void benchmarkHasThePapersNames() {
    assertThat(PdtdspName.benchmark())
        .map(PdtdspName::toString)
        .hasSize(648)
        .doesNotHaveDuplicates()
        .contains("1D100R20V12-24T1-10W", "4D10R1V48-144T10-20W", "2D75R19V24-48T1-10W");
  }

  @Test
  void smallerInstancesBeginLargerOnes() {
    Instance small = generate("1D10R2V12-24T1-10W", 1);
    Instance large = generate("1D50R10V12-24T1-10W", 1);
    assertThat(large.requests().subList(0, 10)).isEqualTo(small.requests());
    assertThat(large.vehicles().subList(0, 2)).isEqualTo(small.vehicles());
    assertThat(generate("1D10R2V12-24T1-10W", 2).requests()).isNotEqualTo(small.requests());
    assertThat(generate("2D10R2V12-24T1-10W", 1).requests()).isNotEqualTo(small.requests());
  }

  @Test
  void requestsFollowThePaper() {
    Instance instance = generate("1D500R1V48-144T10-20W", 1);
    for (Request request : instance.requests()) {
      Stop pickup = Objects.requireNonNull(request.pickup());
      Stop delivery = Objects.requireNonNull(request.delivery());
      int from = instance.locationIndex(pickup.location());
      int to = instance.locationIndex(delivery.location());
      Window first = pickup.windows().get(0);
      Window second = delivery.windows().get(0);
      double tonnes = request.load().getOrDefault("weight", 0.0);
      double fair = 1.5 / 15 * tonnes * instance.km(from, to);
      assertThat(from).isNotEqualTo(to);
      assertThat(tonnes).isBetween(10.0, 20.0);
      assertThat(first.close() - first.open()).isGreaterThanOrEqualTo(48 * 60);
      assertThat(second.open() - first.open()).isEqualTo(instance.minutes(from, to));
      assertThat(second.close()).isLessThanOrEqualTo(8640);
      assertThat(request.revenue()).isCloseTo(fair, within(0.1 * fair + 0.5));
      assertThat(pickup.service()).isCloseTo(6 * tonnes, within(0.51));
    }
  }

  @Test
  void builtInRoadsObeyTheTriangleInequality() {
    int size = NORWAY.towns().size();
    double largestSaving = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        for (int c = 0; c < size; c++) {
          largestSaving =
              Math.max(
                  largestSaving,
                  NORWAY.minutes(a, c) - NORWAY.minutes(a, b) - NORWAY.minutes(b, c));
        }
      }
    }
    assertThat(largestSaving).isZero();
  }

  @Test
  void matricesAreJoinedByNameAndMatchedToTowns(@TempDir Path folder) throws IOException {
    Geography geography =
        Geography.of(
            null,
            matrices(
                folder,
                ",OsloN,OsloS,X\nOsloN,0,12,9\nOsloS,13,0,9\nX,9,9,0\n",
                "\uFEFF;OsloS;OsloN\r\nOsloS;0;0,25\r\nOsloN;0,343611111;0\r\n"),
            2);
    assertThat(geography.minutes(0, 1)).isEqualTo(1237 / 60.0);
    assertThat(geography.km(1, 0)).isEqualTo(13);
    assertThat(geography.towns())
        .extracting(Town::population)
        .containsExactly(300_000.0, 300_000.0);
    assertThat(
            new PdtdspGenerator(geography, 1, null)
                .generate(PdtdspName.parse("1D5R1V12-24T1-10W"))
                .requests())
        .hasSize(5);
  }

  @Test
  void badTablesAreRefusedWithLineAndValue(@TempDir Path folder) throws IOException {
    Path places =
        Files.writeString(
            folder.resolve("p.csv"), "Name,lat,lon,population\na,1,2,5\nb,1,3,12.000\n");
    assertThatThrownBy(() -> Geography.of(places, null, null))
        .hasMessageContainingAll("p.csv", "line 3", "12.000");
    Geography.Matrices ragged = matrices(folder, ",a,b\na,0,1\nb,1\n", "");
    assertThatThrownBy(() -> Geography.of(null, ragged, null))
        .hasMessageContainingAll("km.csv", "line 3");
    assertThatThrownBy(() -> PdtdspName.parse("1D5R1V24-12T1-10W")).hasMessageContaining("24-12T");
  }

  /** Pins the draws: if this changes, results on the benchmark can no longer be compared. */
  @Test
  void seedKeepsItsInstances() {
    assertThat(generate("1D10R2V12-24T1-10W", 1).requests())
        .map(Request::revenue)
        .startsWith(432.0, 101.0, 392.0, 623.0);
  }

  @Test
  void moreWeeksSpreadTheRequestsAndNeedWeeklyRests() {
    Instance instance =
        new PdtdspGenerator(NORWAY, 1, null).generate(PdtdspName.parse("1D50R5V12-24T1-10W"), 3);
    assertThat(instance.rules()).isEqualTo("eu-weeks");
    assertThat(instance.horizon()).isEqualTo(20 * 1440);
    assertThat(instance.requests())
        .map(r -> (int) r.pickup().windows().get(0).open() / 10_080)
        .contains(0, 1, 2);
  }
}
