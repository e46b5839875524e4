package org.longhaul.scheduling.internal.past;

import java.util.List;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;

/**
 * Where a log's time off was spent.
 *
 * @param outside in order of time, the periods outside the sleeper berth
 * @param restedOutside whether the rest before the log was too
 */
record Berths(List<Period> outside, boolean restedOutside) {
  /** All time off may have been in the berth. */
  static final Berths ANYWHERE = new Berths(List.of(), false);

  /** The most ticks in a row between two minutes that may be in the berth; never, if all may. */
  int longest(double start, double end, int scale) {
    double longest = -1;
    double from = start;
    for (Period out : outside) {
      if (out.end() > from && out.start() < end) {
        longest = Math.max(longest, Math.max(0, out.start() - from));
        from = out.end();
      }
    }
    return longest < 0 ? Leg.NEVER : (int) (Math.max(longest, end - from) * scale + 1e-7);
  }

  /** The minute at which the driver was last outside. */
  double lastOutside() {
    return outside.isEmpty() ? Double.NEGATIVE_INFINITY : outside.get(outside.size() - 1).end();
  }
}
