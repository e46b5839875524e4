package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;

/** ALNS tries an optional request only in some routes of a large fleet. */
class LargeFleetTest {
  @Test
  void aRequestMayHaveNoRouteNearIt() {
    double[][] roads = {{0, 10, 500}, {10, 0, 500}, {500, 500, 0}};
    Instance.Builder instance = Instance.builder().rules("none");
    List.of("home", "near", "far").forEach(id -> instance.location(Location.of(id)));
    for (int i = 0; i < 60; i++) {
      Stop atOnce = Stop.builder("near").window(10, 10).service(30).build();
      instance
          .vehicle(Vehicle.builder("v" + i, "home").build())
          .request(Request.builder("near" + i).revenue(100).delivery(atOnce).build());
    }
    for (int i = 0; i < 200; i++) {
      instance.request(
          Request.builder("far" + i).revenue(1).delivery(Stop.builder("far").build()).build());
    }

    Plan plan =
        Solver.solve(
            instance.travel(roads, roads).build(),
            SolveOptions.builder().method(Method.ALNS).threads(1).iterations(300).build());

    assertThat(plan.profit()).isEqualTo(60 * 90);
  }
}
