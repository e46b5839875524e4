package org.longhaul.model.internal;

/** Spans of time with a meaning in the instance format, in minutes. */
public final class Times {
  public static final double WEEK = 10_080;

  /** A travel time above this means no road, and the end of a period above it means no end. */
  public static final double TWO_YEARS = 1_051_200;

  private Times() {}

  /** The end of a period, or infinity if it stands for no end. */
  public static double orEndless(double minutes) {
    return minutes > TWO_YEARS ? Double.POSITIVE_INFINITY : minutes;
  }
}
