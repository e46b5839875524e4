package org.longhaul.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.RuleSets;

class StartPlanTest {
  private static final double[][] ROADS = {{0, 60}, {60, 0}};
  private static final Instance TOWNS =
      Instance.builder()
          .rules("eu-basic")
          .locations(List.of(Location.of("A"), Location.of("B")))
          .travel(ROADS, ROADS)
          .vehicle(Vehicle.builder("v", "A").capacity("full truckloads", 5).build())
          .vehicle(Vehicle.builder("w", "B").build())
          .request(request("a").build())
          .request(request("b").required(true).build())
          .request(request("c").pickup(null).build())
          .build();

  @Test
  void wrongTimesAndTotalsAndAMissingRequiredRequestDoNotMatter() {
    Route timed =
        Route.timed(
            "v",
            List.of(
                Activity.service(Activity.Type.PICKUP, "a", "A", 0, 0),
                Activity.service(Activity.Type.DELIVERY, "a", "B", 1, 1)));
    Plan plan = Plan.builder().route(timed).route(route("w")).profit(1e6).build();

    assertThat(tours(TOWNS, plan))
        .singleElement()
        .satisfies(tour -> assertThat(tour.stops()).containsExactly(0, 1))
        .satisfies(tour -> assertThat(tour.profit()).isEqualTo(100 - 60));
  }

  @Test
  void aBadRouteIsRefusedWithItsVehicleAndCause() {
    assertRefused(TOWNS, "no such vehicle", route("x", "+a", "-a"));
    assertRefused(TOWNS, "nothing", route("v", "+nothing", "-nothing"));
    assertRefused(TOWNS, "deliver", route("v", "+a"));
    assertRefused(TOWNS, "pickup", route("v", "+c", "-c"));
    assertRefused(TOWNS, "window", route("w", "+a", "-a"));
    assertRefused(TOWNS, "also served", route("v", "-c"), route("w", "-c"));
    assertRefused(TOWNS, "more than one route", route("v", "-c"), route("v", "+a", "-a"));
  }

  @Test
  void fullTruckloadsForbidSharingAndKeepADimensionOfTheSameName() {
    Instance full = FullTruckload.of(TOWNS);
    Route shared = route("v", "+a", "+b", "-a", "-b");

    assertThat(tours(TOWNS, Plan.builder().route(shared).build())).hasSize(1);
    assertRefused(full, "full truckloads", shared);
    assertRefused(full, "full truckloads", route("v", "+a", "-a", "-c"));
    assertThat(full.vehicles().get(0).capacity()).hasSize(2).containsEntry("full truckloads", 5.0);
  }

  private static void assertRefused(Instance instance, String cause, Route... routes) {
    assertThatThrownBy(() -> tours(instance, Plan.builder().routes(List.of(routes)).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("route for " + routes[routes.length - 1].vehicle())
        .hasMessageContaining(cause);
  }

  private static List<Tour> tours(Instance instance, Plan plan) {
    return StartPlan.of(instance, Compiled.of(instance), RuleSets.named("eu-basic"), plan).tours();
  }

  private static Route route(String vehicle, String... stops) {
    return Route.ordered(
        vehicle,
        Arrays.stream(stops).map(s -> new Visit(s.substring(1), s.startsWith("+"))).toList());
  }

  private static Request.Builder request(String id) {
    return Request.builder(id)
        .revenue(100)
        .pickup(Stop.builder("A").window(0, 30).build())
        .delivery(Stop.at("B"));
  }
}
