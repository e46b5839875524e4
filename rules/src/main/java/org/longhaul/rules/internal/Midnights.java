package org.longhaul.rules.internal;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import org.longhaul.rules.WallClock;

/** When calendar days begin, in ticks. A midnight between two ticks is rounded either way. */
public final class Midnights {
  private static final int DAY = 1440;
  private static final int FIRST = -32;
  private static final int COUNT = 160;

  private final WallClock clock;
  private final int ticksPerMinute;
  private final boolean late;
  private final int[] known = new int[COUNT];

  /** With {@code late}, a day begins at the tick after its midnight and not the one before. */
  public Midnights(WallClock clock, int ticksPerMinute, boolean late) {
    this.clock = clock;
    this.ticksPerMinute = ticksPerMinute;
    this.late = late;
    for (int i = 0; i < COUNT; i++) {
      known[i] = compute(FIRST + i);
    }
  }

  public int start(int day) {
    return day >= FIRST && day < FIRST + COUNT ? known[day - FIRST] : compute(day);
  }

  public int dayOf(int time) {
    int day = (int) Math.floorDiv((long) time - start(0), (long) DAY * ticksPerMinute);
    return time < start(day) ? day - 1 : time < start(day + 1) ? day : day + 1;
  }

  private int compute(int day) {
    double ticks = clock.minuteAt(day, 0) * ticksPerMinute;
    return (int) (late ? Math.ceil(ticks - TOLERANCE) : Math.floor(ticks + TOLERANCE));
  }
}
