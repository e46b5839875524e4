package org.longhaul.instances.internal.engines;

import org.longhaul.model.Location;
import org.longhaul.model.internal.Globe;

/** Distances as the crow flies. */
public final class Crow {
  private Crow() {}

  /** NaN, which fails every comparison, if either has no coordinates. */
  public static double km(Location from, Location to) {
    Double fromLat = from.lat();
    Double fromLon = from.lon();
    Double toLat = to.lat();
    Double toLon = to.lon();
    return fromLat == null || fromLon == null || toLat == null || toLon == null
        ? Double.NaN
        : Globe.at(fromLat, fromLon).kmTo(Globe.at(toLat, toLon));
  }
}
