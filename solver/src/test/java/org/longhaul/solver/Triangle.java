package org.longhaul.solver;

import java.util.List;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;

/**
 * Three loads worth 700.25 each go 100 km, and each of three trucks takes two of them for 500. A
 * pair earns 800.5 and a single load 100.25. The best plan earns 900.75, and half of each pair
 * 1200.75.
 */
final class Triangle {
  private Triangle() {}

  static Instance.Builder of(boolean required, List<String> ids) {
    double[][] matrix = {{0, 100}, {100, 0}};
    Instance.Builder instance =
        Instance.builder("triangle")
            .rules("eu-basic")
            .location(Location.of("A"))
            .location(Location.of("B"))
            .travel(matrix, matrix);
    for (String id : List.of("t1", "t2", "t3")) {
      instance.vehicle(
          Vehicle.builder(id, "A").capacity("t", 2).fixedCost(500).availableUntil(150).build());
    }
    for (String id : ids) {
      instance.request(
          Request.builder(id)
              .revenue(700.25)
              .required(required)
              .load("t", 1)
              .pickup(Stop.builder("A").build())
              .delivery(Stop.builder("B").build())
              .build());
    }
    return instance;
  }

  static Instance plain() {
    return of(false, List.of("a", "b", "c")).build();
  }
}
