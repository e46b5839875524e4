package org.longhaul.model.internal;

/** A point on the earth, as a unit vector. Its results are the same on every JVM. */
public record Globe(double x, double y, double z) {
  private static final double RADIUS_KM = 6371;

  public static Globe at(double lat, double lon) {
    double north = StrictMath.toRadians(lat);
    double east = StrictMath.toRadians(lon);
    return new Globe(
        StrictMath.cos(north) * StrictMath.cos(east),
        StrictMath.cos(north) * StrictMath.sin(east),
        StrictMath.sin(north));
  }

  /** The great-circle distance. */
  public double kmTo(Globe other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return 2 * RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(dx * dx + dy * dy + dz * dz) / 2));
  }
}
