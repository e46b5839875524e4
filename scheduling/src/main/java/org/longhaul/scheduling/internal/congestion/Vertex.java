package org.longhaul.scheduling.internal.congestion;

/**
 * A driver's state in minutes, and a timing that reaches it. Less is better in every coordinate. So
 * a span is kept as minus its start, and adding the time gives its length.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Vertex(double[] at, Origin trace) {
  static final int TIME = 0;

  // The spans. That of the week leaves out the time off.
  static final int START = 1;
  static final int STINT = 2;
  static final int DAY = 3;
  static final int WEEK = 4;

  // The time at the wheel.
  static final int STINT_DRIVEN = 5;
  static final int DAY_DRIVEN = 6;
  static final int WEEK_DRIVEN = 7;

  static final int WIDTH = 8;

  /** The value of a clock that cannot reach its limit. */
  static final double FREE = -1e12;

  static boolean isFree(double value) {
    return value < FREE / 2;
  }

  /** Runs a clock, unless it is free. */
  static void add(double[] state, int clock, double minutes) {
    if (!isFree(state[clock])) {
      state[clock] += minutes;
    }
  }

  /** The minutes that a clock shows. */
  static double read(double[] state, int clock) {
    return clock >= START && clock <= WEEK ? state[TIME] + state[clock] : state[clock];
  }

  double time() {
    return at[TIME];
  }

  Vertex mixed(Vertex other, double share) {
    double[] mix = new double[WIDTH];
    for (int i = 0; i < WIDTH; i++) {
      mix[i] = at[i] + share * (other.at[i] - at[i]);
    }
    return new Vertex(mix, trace.mixed(other.trace, share));
  }
}
