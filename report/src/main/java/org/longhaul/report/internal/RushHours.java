package org.longhaul.report.internal;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Speeds;

/** Bands behind a timeline for the hours below the top speed. The slower, the darker. */
final class RushHours {
  /** More bands than this would only tint the chart. */
  private static final int MOST = 600;

  private RushHours() {}

  /** Takes the speeds from the instance's minute 0. */
  static void draw(Markup svg, TimeAxis axis, @Nullable Speeds speeds, double height) {
    if (speeds == null
        || (axis.until() - axis.from()) / speeds.period() * speeds.steps().size() > MOST) {
      return;
    }
    double fastest = speeds.fastest();
    double end = Math.max(0, axis.from() - speeds.period());
    while (end < axis.until()) {
      double start = end;
      end = speeds.nextChange(start);
      double factor = Math.rint(1e6 * speeds.covered(start, end) / (end - start)) / 1e6;
      if (factor < fastest - 1e-6 && end > axis.from()) {
        svg.rect(
            "speed × "
                + PageText.number(factor)
                + ", "
                + PageText.period(axis.moments(), start, end),
            "rush",
            axis.x(start),
            TimeAxis.HEAD - 5,
            axis.x(end) - axis.x(start),
            height - TimeAxis.HEAD + 5,
            "opacity",
            Math.round(25 + 75 * (1 - factor / fastest)) + "%");
      }
    }
  }
}
