package org.longhaul.rules.internal.parts;

import org.longhaul.rules.internal.Midnights;

/** Calendar days, or weeks from Monday, in ticks. Each has a number. */
public record Calendar(Midnights midnights, int firstDay, int length) {
  public int start(int period) {
    return midnights.start(firstDay + period * length);
  }

  public int of(int time) {
    return Math.floorDiv(midnights.dayOf(time) - firstDay, length);
  }

  /** The same, and quicker where a period is known that is not after it by much. */
  public int of(int time, int known) {
    int period = known;
    while (time >= start(period + 1)) {
      period++;
    }
    return period;
  }
}
