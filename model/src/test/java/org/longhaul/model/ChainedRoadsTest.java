package org.longhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChainedRoadsTest {
  private static final double NO = Double.POSITIVE_INFINITY;

  /** From 0 to 3 by way of 1 takes 30 minutes and 90 km, and by way of 2, 50 minutes and 20 km. */
  private static final double[][] MINUTES = {
    {0, 10, 25, NO}, {NO, 0, 1, 20}, {NO, NO, 0, 25}, {NO, NO, NO, 0}
  };

  private static final double[][] KM = {
    {0, 40, 10, NO}, {NO, 0, 1, 50}, {NO, NO, 0, 10}, {NO, NO, NO, 0}
  };

  private static Instance.Builder places(int count) {
    Instance.Builder builder = Instance.builder().chainRoads(true);
    for (int i = 0; i < count; i++) {
      builder.location(Location.of("p" + i));
    }
    return builder;
  }

  @Test
  void aGapGetsTheQuickestChainAndItsKm() {
    Instance instance = places(4).travel(MINUTES, KM).build();
    assertThat(instance.minutes(0, 3)).isEqualTo(30);
    assertThat(instance.km(0, 3)).isEqualTo(90);
    assertThat(instance.minutes(0, 2)).as("listed, though a chain takes 11").isEqualTo(25);
    assertThat(instance.minutes(3, 0)).as("roads lead one way").isInfinite();
  }

  @Test
  void aProfileChainsItsOwnRoads() {
    Instance instance = places(4).travel(MINUTES, KM).profile("slow", KM, MINUTES).build();
    assertThat(instance.minutes("slow", 0, 3)).isEqualTo(20);
    assertThat(instance.km("slow", 0, 3)).isEqualTo(50);
  }

  @Test
  void aCopyKeepsTheSettingsAndKnowsWhichRoadsWereListed() {
    Instance instance = places(4).travel(MINUTES, KM).distanceUnit(DistanceUnit.MILES).build();
    Instance copy = instance.toBuilder().build();
    assertThat(copy.chainsRoads()).isTrue();
    assertThat(copy.distanceUnit()).isEqualTo(DistanceUnit.MILES);
    assertThat(copy.km(0, 3)).isEqualTo(90);
    assertThat(copy.toBuilder().chainRoads(false).build().km(0, 3)).isInfinite();
    assertThat(copy.toBuilder().travel(KM, MINUTES).build().minutes(0, 3)).isEqualTo(20);
  }

  @Test
  void aLocationKeepsItsZone() {
    Location denver = Location.builder("Denver").timeZone(ZoneId.of("America/Denver")).build();
    assertThat(denver.toBuilder().build()).isEqualTo(denver).isNotEqualTo(Location.of("Denver"));
  }

  @Test
  void chainsAgreeWithFloydAndWarshall() {
    Random random = new Random(1);
    int size = 40;
    double[][] given = new double[size][size];
    for (double[] row : given) {
      Arrays.setAll(row, to -> random.nextInt(12) == 0 ? random.nextInt(100) : NO);
    }
    double[][] least = Arrays.stream(given).map(double[]::clone).toArray(double[][]::new);
    for (int via = 0; via < size; via++) {
      for (double[] row : least) {
        for (int to = 0; to < size; to++) {
          row[to] = Math.min(row[to], row[via] + least[via][to]);
        }
      }
    }
    Instance instance = places(size).travel(given, given).build();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        double expected = Double.isFinite(given[from][to]) ? given[from][to] : least[from][to];
        assertThat(instance.minutes(from, to)).isEqualTo(from == to ? 0 : expected);
      }
    }
  }

  @Test
  void tooManyRoadsAreRefusedBeforeAnySearch() {
    int size = 1100;
    double[][] dense = new double[size][size];
    for (int from = 0; from < size; from++) {
      dense[from][(from + 1) % size] = NO;
    }
    assertThatThrownBy(places(size).travel(dense, dense)::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too many to chain from the 1,100 locations");
  }
}
