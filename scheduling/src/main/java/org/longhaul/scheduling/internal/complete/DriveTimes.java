package org.longhaul.scheduling.internal.complete;

import static org.longhaul.rules.Leg.NEVER;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Speeds;

/**
 * How long a drive takes at the speeds of its hours. It lasts whole ticks, and a state keeps how
 * far that has taken the truck beyond its end.
 */
final class DriveTimes {
  /** A state's units of distance in a minute of the matrix. */
  private static final double UNITS = 1e7;

  private static final double NOISE = 1e-7;

  private final @Nullable Speeds speeds;
  private final int at;
  private final double minute;

  /** In a lenient pass, what rounds each leg down. */
  private final int headStart;

  /** Takes one entry of a state if there are speeds. */
  DriveTimes(int at, @Nullable Speeds speeds, int ticksPerMinute, Pass pass) {
    this.at = at;
    this.speeds = speeds;
    minute = ticksPerMinute;
    headStart =
        speeds != null && pass.lenient() ? (int) Math.ceil(UNITS * speeds.fastest() / minute) : 0;
  }

  boolean varies() {
    return speeds != null;
  }

  /** The least ticks for a way that takes so many by the matrix. */
  int least(int nominalTicks) {
    return speeds == null ? nominalTicks : (int) (nominalTicks / speeds.fastest());
  }

  /** Puts the truck at the end of its last task, as at a stop. */
  void roundDown(int[] state) {
    if (speeds != null) {
      state[at] = -headStart;
    }
  }

  /** The length of a task that begins at a time. */
  int ticks(int[] state, Task task, int start) {
    if (speeds == null || task.nominal() == 0) {
      return task.ticks();
    }
    double end = speeds.arrival(start / minute, Math.max(0, task.nominal() + state[at] / UNITS));
    return Math.max(0, (int) Math.min(NEVER, Math.ceil((end - NOISE) * minute)) - start);
  }

  /** The last tick up to which the speed at a time holds, if it matters to the task. */
  int holdsUntil(Task task, int time) {
    return speeds == null || !task.drives()
        ? NEVER
        : (int) Math.min(NEVER, (speeds.nextChange(time / minute + NOISE) + NOISE) * minute);
  }

  /** Does a task between two times. */
  void pass(int[] state, Task task, int start, int end) {
    if (speeds != null && task.nominal() > 0) {
      double beyond = speeds.covered(start / minute, end / minute) - task.nominal();
      state[at] -= (int) Math.rint(beyond * UNITS);
    }
  }
}
