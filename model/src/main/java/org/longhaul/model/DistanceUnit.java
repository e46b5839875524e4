package org.longhaul.model;

/** The unit in which results show distances. Every figure of an instance or a plan is in km. */
public enum DistanceUnit {
  KM(1),

  /** The international mile. */
  MILES(1.609344);

  private final double km;

  DistanceUnit(double km) {
    this.km = km;
  }

  /** The km in one unit. */
  public double km() {
    return km;
  }
}
