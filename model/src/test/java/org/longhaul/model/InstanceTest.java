package org.longhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private static final Location OSLO = Location.of("Oslo", 59.91, 10.75);
  private static final Location BERGEN = Location.of("Bergen", 60.39, 5.32);

  private static Instance.Builder towns() {
    return Instance.builder().location(OSLO).location(BERGEN);
  }

  private static Instance.Builder with(Stop.Builder stop) {
    return towns().request(Request.builder("r1").pickup(stop.build()).build());
  }

  private static void refused(Instance.Builder builder, String... words) {
    assertThatThrownBy(builder::build)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void badStopsNameTheFieldTheRequestAndTheValue() {
    refused(with(Stop.builder("Bergn")), "requests[0].pickup.location", "r1", "mean \"Bergen\"");
    refused(with(Stop.builder("Oslo").window(9, 3)), "windows[0]", "[9, 3]");
    refused(with(Stop.builder("Oslo").windows(List.of())), "no window");
    refused(with(Stop.builder("Oslo").window(1.7e9, 1.8e9)), "timestamp");
    refused(with(Stop.builder("Oslo").service(Double.NaN)), "service", "NaN");
  }

  @Test
  void badVehiclesAndRoadsAreRefused() {
    Vehicle truck = Vehicle.builder("v1", "Oslo").build();
    refused(towns().vehicle(truck).vehicle(truck), "vehicles[1].id", "v1");
    refused(towns().vehicle(truck.toBuilder().fixedCost(-2).build()), "fixedCost", "-2");
    refused(
        towns().travel(new double[][] {{0, -5}, {1, 0}}, new double[2][2]), "minutes[0][1]", "-5");
    refused(towns().travel(new double[2][2], null), "travel.km");
    refused(towns().location(Location.of("Voss")), "Voss", "coordinates");
  }

  @Test
  void travelIsEstimatedWithWarning() {
    Instance instance = towns().build();
    assertThat(instance.km(0, 1)).isCloseTo(1.3 * 305, within(2.0));
    assertThat(instance.warnings()).singleElement().asString().contains("estimated");
  }

  @Test
  void matricesAreCopiedAndHugeTimesMeanNoRoad() {
    double[][] minutes = {{7, 2e6}, {5, 0}};
    Instance instance = towns().travel(minutes, new double[2][2]).build();
    minutes[1][0] = 6;
    assertThat(instance.minutes(0, 0)).isZero();
    assertThat(instance.km(0, 1)).isInfinite();
    assertThat(instance.toBuilder().build().minutes(1, 0)).isEqualTo(5);
  }

  @Test
  void defaultHorizonFollowsTheLastRealWindowTime() {
    Instance instance = with(Stop.builder("Oslo").window(0, 50).window(100, 1e9)).build();
    assertThat(instance.horizon()).isEqualTo(100 + 10_080);
    assertThat(instance.toBuilder().requests(List.of()).build().horizon()).isEqualTo(10_080);
  }
}
