package org.longhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpeedsTest {
  /** Half speed from 07:00 to 09:00. */
  private static final Speeds RUSH =
      Speeds.of(1440, List.of(new Speeds.Step(420, 0.5), new Speeds.Step(540, 1)));

  @Test
  void aDriveIntoTheRushHourTakesLonger() {
    // 60 minutes before seven, 60 in the two slow hours, and 30 after them.
    assertThat(RUSH.arrival(360, 150)).isCloseTo(570, within(1e-9));
    assertThat(RUSH.arrival(3 * 1440 + 360, 150)).isCloseTo(3 * 1440 + 570, within(1e-9));
    assertThat(RUSH.arrival(1400, 100)).isCloseTo(1500, within(1e-9));
  }

  @Test
  void whoLeavesFirstArrivesFirst() {
    Speeds heavy = Speeds.named("heavy");
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double start = random.nextDouble(5000);
      double minutes = random.nextDouble(3000);
      double end = heavy.arrival(start, minutes);
      assertThat(heavy.arrival(start + 0.01, minutes)).isGreaterThan(end);
      assertThat(heavy.covered(start, end)).isCloseTo(minutes, within(1e-6));
      assertThat(heavy.departure(end, minutes)).isCloseTo(start, within(1e-6));
    }
  }

  @Test
  void theProfileFollowsTheTimeOfDayAtTheStart() {
    Instance instance =
        Instance.builder()
            .speeds(RUSH)
            .start(ZonedDateTime.parse("2026-03-02T06:00+01:00"))
            .build();
    assertThat(instance.speedsFromStart().arrival(0, 150)).isCloseTo(210, within(1e-9));
    assertThat(instance.toBuilder().build().speeds()).isEqualTo(RUSH);
  }

  @Test
  void refusesStepsOutOfOrderAndAStandstill() {
    assertThatThrownBy(() -> Speeds.of(1440, List.of(new Speeds.Step(9, 1), new Speeds.Step(7, 1))))
        .hasMessageContaining("steps[1]");
    assertThatThrownBy(() -> Speeds.of(1440, List.of(new Speeds.Step(0, 0))))
        .hasMessageContaining("factor 0");
  }

  /** Oslo's clocks go forward on 28 March 2027, and back on 31 October. */
  @Test
  void rushHoursKeepTheirTimeOfDayWhenTheClocksChange() {
    ZonedDateTime start = ZonedDateTime.parse("2027-03-26T06:00+01:00[Europe/Oslo]");
    Speeds heavy =
        Instance.builder().speeds(Speeds.named("heavy")).start(start).build().speedsFromStart();
    for (String day : List.of("2027-03-27", "2027-03-28", "2027-07-01", "2027-10-31")) {
      double seven =
          Duration.between(start, LocalDate.parse(day).atTime(7, 0).atZone(start.getZone()))
              .toMinutes();
      assertThat(heavy.covered(seven - 60, seven)).isCloseTo(60 * 1.27, within(1e-6));
      assertThat(heavy.covered(seven, seven + 120)).isCloseTo(120 * 0.32, within(1e-6));
      assertThat(heavy.nextChange(seven - 60)).isEqualTo(seven);
      assertThat(heavy.nextChange(seven)).isEqualTo(seven + 120);
      double nominal = heavy.covered(seven - 2000, seven + 30);
      assertThat(heavy.arrival(seven - 2000, nominal)).isCloseTo(seven + 30, within(1e-6));
      assertThat(heavy.departure(seven + 30, nominal)).isCloseTo(seven - 2000, within(1e-6));
    }
  }
}
