package org.longhaul.scheduling;

import java.util.List;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;

/** One load from Oslo to Bergen: 420 minutes and 463 km. No road leads to the island. */
final class TwoTowns {
  static final RuleSet RULES = RuleSets.named("eu-basic");
  static final double NO = Double.POSITIVE_INFINITY;

  private TwoTowns() {}

  static Vehicle.Builder truck() {
    return Vehicle.builder("v1", "Oslo").capacity("weight", 30);
  }

  static Stop stop(String location, double open, double close, double service) {
    return Stop.builder(location).window(open, close).service(service).build();
  }

  static Request.Builder load(String id) {
    return Request.builder(id)
        .revenue(900)
        .load("weight", 20)
        .pickup(stop("Oslo", 0, 720, 72))
        .delivery(stop("Bergen", 600, 1440, 72));
  }

  static Instance instance(Vehicle.Builder truck, Request.Builder... loads) {
    Instance.Builder instance =
        Instance.builder()
            .rules("eu-basic")
            .locations(List.of(Location.of("Oslo"), Location.of("Bergen"), Location.of("Island")))
            .travel(
                new double[][] {{0, 420, NO}, {420, 0, NO}, {NO, NO, 0}},
                new double[][] {{0, 463, NO}, {463, 0, NO}, {NO, NO, 0}})
            .vehicle(truck.build());
    for (Request.Builder load : loads) {
      instance.request(load.build());
    }
    return instance.build();
  }
}
