package org.longhaul.rules.internal.parts.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

/** The time between two minutes. */
record Span(double start, double end) {
  double length() {
    return end - start;
  }

  boolean lasts(double minutes) {
    return length() >= minutes - TOLERANCE;
  }

  /** The minutes of it that lie between two others. */
  double within(double from, double until) {
    return Math.max(0, Math.min(end, until) - Math.max(start, from));
  }
}
