package org.longhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An instance that names no rules gets the whole law of the EU, but only in Europe. */
class DefaultRulesTest {
  private static Instance.Builder at(double lat, double lon) {
    return Instance.builder()
        .location(Location.of("yard", lat, lon))
        .vehicle(Vehicle.builder("truck", "yard").build());
  }

  private static Instance in(String zone) {
    return at(60, 10).start(ZonedDateTime.of(2027, 1, 4, 0, 0, 0, 0, ZoneId.of(zone))).build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Europe/Oslo",
        "UTC",
        "Z",
        "+01:00",
        "+03:00",
        "CET",
        "Etc/GMT-2",
        "Atlantic/Canary",
        "Atlantic/Reykjavik",
        "Asia/Nicosia"
      })
  void aEuropeanZoneGetsTheDefault(String zone) {
    assertThat(in(zone).rules()).isEqualTo("eu-full");
    assertThat(in(zone).toBuilder().build().namesRules()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "America/Chicago",
        "-05:00",
        "+10:00",
        "+03:30",
        "Etc/GMT+6",
        "Africa/Lagos",
        "Africa/Abidjan",
        "Atlantic/Bermuda"
      })
  void anotherZoneIsRefused(String zone) {
    assertThatThrownBy(in(zone)::rules)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(zone, "us-2020-full", "eu-full", "none");
  }

  @ParameterizedTest
  @CsvSource({
    "Tarifa, 36.01, -5.6, true", "Tangier, 35.77, -5.8, false",
    "Cagliari, 39.2, 9.1, true", "Bizerte, 37.27, 9.87, false",
    "Valletta, 35.9, 14.5, true", "Algiers, 36.75, 3.06, false",
    "Limassol, 34.68, 33.04, true", "Beirut, 33.9, 35.5, false",
    "Las Palmas, 28.1, -15.4, true", "Agadir, 30.4, -9.6, false",
    "Reykjavik, 64.1, -21.9, true", "Nuuk, 64.2, -51.7, false",
    "Kirkenes, 69.7, 30.0, true", "Chicago, 41.9, -87.6, false",
    "Dingle, 52.1, -10.3, true", "Sydney, -33.9, 151.2, false"
  })
  void coordinatesTellToo(String town, double lat, double lon, boolean european) {
    Instance instance = at(lat, lon).build();
    if (european) {
      assertThat(instance.rules()).as(town).isEqualTo("eu-full");
    } else {
      assertThatThrownBy(instance::rules, town).hasMessageContaining("the location \"yard\"");
    }
  }

  @Test
  void rulesThatAreNamedHoldAnywhere() {
    assertThat(at(41.9, -87.6).rules("eu-full").build().rules()).isEqualTo("eu-full");
    Vehicle own = Vehicle.builder("own", "yard").rules("us-2020-full").build();
    assertThat(at(41.9, -87.6).vehicles(List.of(own)).build().rules()).isEqualTo("eu-full");
    assertThatThrownBy(at(41.9, -87.6).vehicle(own).build()::rules)
        .isInstanceOf(InputException.class);
  }
}
