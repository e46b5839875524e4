package org.longhaul.scheduling.internal.idling;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Power;

/** Tries the sets of equipment on one chain, and keeps the cheapest timing. */
final class Cheapest {
  private final Chain chain;
  private final Tariff tariff;
  private final int service;
  private final boolean electrified;
  private @Nullable ChainTiming best;
  private double cost;

  /** Looks only for timings that cost less than the cap. */
  Cheapest(Chain chain, Tariff tariff, double cap) {
    this.chain = chain;
    this.tariff = tariff;
    this.cost = cap;
    service = chain.start().workLeft - chain.start().driveLeft;
    electrified = chain.places.stream().anyMatch(place -> place.electrified);
  }

  @Nullable ChainTiming best() {
    return best;
  }

  double cost() {
    return best == null ? Double.POSITIVE_INFINITY : cost;
  }

  /** Tries the timings that would be best if electrified places were like any other. */
  Cheapest evenly() {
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
          consider(new EvenSearch(chain, rate, tariff.wage, room * ratio).best());
        }
      }
    }
    return this;
  }

  /** Goes on to the timings that seek out electrified places. The best is then optimal. */
  Cheapest exactly() {
    for (Tariff.Kit kit : tariff.kits) {
      boolean stranded = kit.plain() == Power.EPS;
      if (best == null || !electrified || kit.even() || (stranded && service > 0)) {
        continue;
      }
      double plugged = tariff.rate(kit.plugged());
      // Without other power, one tick away from electricity is priced above the whole route.
      double plain = stranded ? cost + plugged : tariff.rate(kit.plain());
      double room = cost - unavoidable(kit);
      if (!chain.prunes(Pruning.EQUIPMENT)
          || new EvenSearch(chain, plugged, tariff.wage, room).search() != null) {
        consider(new ZoneSearch(chain, plain, plugged, tariff.wage, room).best());
      }
    }
    return this;
  }

  private double unavoidable(Tariff.Kit kit) {
    return tariff.wage * chain.start().workLeft
        + tariff.rate(kit.plain()) * service
        + tariff.fixed(kit);
  }

  private void consider(@Nullable ChainTiming found) {
    double price = found == null ? cost : tariff.price(found.usage());
    if (price < cost) {
      best = found;
      cost = price;
    }
  }
}
