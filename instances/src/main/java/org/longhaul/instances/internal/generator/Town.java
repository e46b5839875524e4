package org.longhaul.instances.internal.generator;

import org.longhaul.model.Location;

/**
 * A place that the generator draws from.
 *
 * @param population its weight in the draw
 * @param region empty if it lies in none
 */
record Town(Location location, double population, String region) {
  String name() {
    return location.id();
  }

  boolean sharesRegionWith(Town other) {
    return !region.isEmpty() && region.equals(other.region);
  }
}
