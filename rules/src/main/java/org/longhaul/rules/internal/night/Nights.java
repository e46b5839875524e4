package org.longhaul.rules.internal.night;

import java.util.stream.IntStream;
import org.longhaul.rules.Leg;

/** Every {@link Night} in ticks. Each is named by the day on which it begins. */
public final class Nights {
  /** The nights that are looked up. Others are worked out when asked for. */
  private static final int FIRST = -8;

  private static final int COUNT = 72;

  private final Night hours;
  private final int ticksPerMinute;
  private final int day;
  private final int[] dusks = new int[COUNT];
  private final int[] dawns = new int[COUNT];

  public Nights(Night hours, int ticksPerMinute) {
    this.hours = hours;
    this.ticksPerMinute = ticksPerMinute;
    day = Night.DAY * ticksPerMinute;
    for (int i = 0; i < COUNT; i++) {
      dusks[i] = ticks(hours.dusk(FIRST + i), false);
      dawns[i] = ticks(hours.dawn(FIRST + i), true);
    }
  }

  /** The first night that is not over at this time, which is before {@link Leg#NEVER}. */
  public int next(int time) {
    int night = Math.floorDiv(time, day) - 1;
    while (dawn(night - 1) > time) {
      night--;
    }
    while (dawn(night) <= time || dawn(night) == dusk(night)) {
      night++;
    }
    return night;
  }

  public int dusk(int night) {
    int i = night - FIRST;
    return i >= 0 && i < COUNT ? dusks[i] : ticks(hours.dusk(night), false);
  }

  public int dawn(int night) {
    int i = night - FIRST;
    return i >= 0 && i < COUNT ? dawns[i] : ticks(hours.dawn(night), true);
  }

  /** The length of a night in which the clocks do not change. */
  public int usual() {
    return Math.floorMod(hours.until() - hours.from(), Night.DAY) * ticksPerMinute;
  }

  /** The least length among so many nights. */
  public int shortest(int count) {
    return IntStream.range(-1, count).map(night -> dawn(night) - dusk(night)).min().orElseThrow();
  }

  /** Rounds so that the night is no shorter. All times of use lie well inside an int. */
  private int ticks(double minute, boolean up) {
    double exact = minute * ticksPerMinute;
    return (int) (up ? Math.ceil(exact - 1e-6) : Math.floor(exact + 1e-6));
  }
}
