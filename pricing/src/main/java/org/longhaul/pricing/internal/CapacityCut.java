package org.longhaul.pricing.internal;

import java.util.BitSet;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * A rounded capacity cut. Requests that fill {@code k} vehicles are served in at least {@code k}
 * runs, so the arcs between them number at most their count less {@code k}. That holds as well if
 * some of them are left out, as each fits one vehicle.
 */
public record CapacityCut(BitSet requests, int rhs) implements Cut {
  /** How often a route of one-stop requests goes straight from one of the requests to another. */
  @Override
  public int coefficient(Problem problem, Tour tour) {
    int arcs = 0;
    boolean inside = false;
    for (int stop : tour.stops()) {
      boolean next = requests.get(Problem.request(stop));
      arcs += inside && next ? 1 : 0;
      inside = next;
    }
    return arcs;
  }
}
