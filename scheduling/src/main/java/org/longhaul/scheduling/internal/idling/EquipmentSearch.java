package org.longhaul.scheduling.internal.idling;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Power;

/** Tries the sets of equipment on one route, and keeps the cheapest timing. */
final class EquipmentSearch {
  private final PlaceGraph graph;
  private final Tariff tariff;
  private final int service;
  private final boolean electrified;
  private @Nullable RouteTiming best;
  private double cost;

  /** Looks only for timings that cost less than the cap. */
  EquipmentSearch(PlaceGraph graph, Tariff tariff, double cap) {
    this.graph = graph;
    this.tariff = tariff;
    this.cost = cap;
    service = graph.start().workLeft - graph.start().driveLeft;
    electrified = graph.places.stream().anyMatch(place -> place.electrified);
  }

  @Nullable RouteTiming best() {
    return best;
  }

  double cost() {
    return best == null ? Double.POSITIVE_INFINITY : cost;
  }

  /** Tries the timings that would be best if electrified places were like any other. */
  EquipmentSearch evenly() {
    Power tried = Power.EPS;
    for (Tariff.Kit kit : tariff.kits) {
      if (kit.plain() != Power.EPS && kit.plain() != tried) {
        tried = kit.plain();
        // Electricity may bring a timing below the cap, by at most the ratio of the rates.
        double rate = tariff.rate(kit.plain());
        double ratio = electrified && !kit.even() ? rate / tariff.rate(kit.plugged()) : 1;
        double room =
            cost
                - unavoidable(new Tariff.Kit(tried, tried))
                + (service == 0 ? tariff.fixed(kit) : 0);
        if (room > 0) {
          consider(new EvenSearch(graph, rate, tariff.wage, room * ratio).best());
        }
      }
    }
    return this;
  }

  /** Goes on to the timings that seek out electrified places. The best is then optimal. */
  EquipmentSearch exactly() {
    for (Tariff.Kit kit : tariff.kits) {
      boolean stranded = kit.plain() == Power.EPS;
      if (best == null || !electrified || kit.even() || (stranded && service > 0)) {
        continue;
      }
      double plugged = tariff.rate(kit.plugged());
      // Without other power, one tick away from electricity is priced above the whole route.
      double plain = stranded ? cost + plugged : tariff.rate(kit.plain());
      double room = cost - unavoidable(kit);
      if (!graph.prunes(Pruning.EQUIPMENT)
          || new EvenSearch(graph, plugged, tariff.wage, room).search() != null) {
        consider(new ZoneSearch(graph, plain, plugged, tariff.wage, room).best());
      }
    }
    return this;
  }

  private double unavoidable(Tariff.Kit kit) {
    return tariff.wage * graph.start().workLeft
        + tariff.rate(kit.plain()) * service
        + tariff.fixed(kit);
  }

  private void consider(@Nullable RouteTiming found) {
    double price = found == null ? cost : tariff.price(found.usage());
    if (price < cost) {
      best = found;
      cost = price;
    }
  }
}
