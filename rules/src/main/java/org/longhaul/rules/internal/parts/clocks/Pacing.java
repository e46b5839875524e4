package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longhaul.rules.Pace;

/**
 * How fast the limits between rests let anyone drive, or work: the figures that bounds are built
 * from. Each rest is also all shorter ones, so it costs only what it is longer by.
 */
final class Pacing {
  /** A rest that costs so many ticks more than the one before, after at most so much work. */
  private record Level(Shift shift, int cost, int most) {}

  private final boolean driving;
  private final List<Level> levels = new ArrayList<>();
  private final Level[] daily;
  private final Pace pace;

  /**
   * Takes the shifts by the length of their rests.
   *
   * @param driving whether it is about driving, and not about work of any kind
   * @param day no rest this long counts in the pace, whose credit it would swell
   */
  Pacing(List<Shift> shifts, boolean driving, int day) {
    this.driving = driving;
    int shorter = 0;
    for (Shift shift : shifts) {
      if (shift.most(driving) < NEVER && shift.shortest() > shorter) {
        levels.add(new Level(shift, shift.shortest() - shorter, shift.most(driving)));
        shorter = shift.shortest();
      }
    }
    daily = levels.stream().filter(level -> level.shift.shortest() < day).toArray(Level[]::new);
    pace =
        new Pace(
            1 + Arrays.stream(daily).mapToDouble(level -> (double) level.cost / level.most).sum(),
            Arrays.stream(daily).mapToInt(Level::cost).sum());
  }

  Pace pace() {
    return pace;
  }

  /** Each rest is owed by the share of its limit that is used. */
  int debt(int[] state, int at) {
    double debt = 0;
    for (Level level : daily) {
      int left = max(0, level.shift.left(state, at, driving));
      debt += (double) level.cost * max(0, level.most - left) / level.most;
    }
    return (int) debt;
  }

  int leastElapsed(int work) {
    long elapsed = work;
    long rests = 0;
    for (int i = levels.size() - 1; i >= 0; i--) {
      rests = max(rests, max(0, work - 1) / levels.get(i).most);
      elapsed = min(NEVER, elapsed + rests * levels.get(i).cost);
    }
    return (int) elapsed;
  }
}
