package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Speeds;

/** Travel times as piecewise linear functions of the departure. */
final class Traffic {
  /** Corners that are nearer than so many minutes are one. */
  static final double NEAR = 1e-7;

  private final @Nullable Speeds speeds;
  private final double fastest;
  private final double slowest;

  /** How often the speed changes in a period. */
  private final int changes;

  private final double period;

  Traffic(@Nullable Speeds speeds) {
    this.speeds = speeds;
    fastest = speeds == null ? 1 : speeds.fastest();
    slowest = speeds == null ? 1 : speeds.slowest();
    List<Speeds.Step> steps = speeds == null ? List.of() : speeds.steps();
    int count = 0;
    for (int i = 0; i < steps.size(); i++) {
      count +=
          steps.get(i).factor() == steps.get(Math.floorMod(i - 1, steps.size())).factor() ? 0 : 1;
    }
    changes = count;
    period = speeds == null || count == 0 ? 0 : speeds.period();
  }

  double fastest() {
    return fastest;
  }

  /** The minutes after which it repeats; 0 if the speed is constant. */
  double period() {
    return period;
  }

  /**
   * Until when work that lasts so long must be put off to have met all speeds. They repeat after a
   * period, but a change of the clocks within reach begins them anew.
   */
  double repeatsAt(double time, double lasts) {
    double change =
        speeds == null || period == 0 ? Double.POSITIVE_INFINITY : speeds.nextClockChange(time);
    return (change < time + period + lasts ? change : time) + period;
  }

  /** About how long it takes for the speed to change so often. */
  double timeOfChanges(int count) {
    return period == 0 ? Double.POSITIVE_INFINITY : period * count / changes;
  }

  double arrival(double start, double nominal) {
    return speeds == null ? start + nominal : speeds.arrival(start, nominal);
  }

  double departure(double end, double nominal) {
    return speeds == null || Double.isInfinite(end)
        ? end - nominal
        : speeds.departure(end, nominal);
  }

  double covered(double start, double end) {
    return speeds == null ? end - start : speeds.covered(start, end);
  }

  /** The most time at the wheel that so many nominal minutes can take between two moments. */
  double mostDriving(double nominal, double from, double until) {
    double lost = max(0, until - from - covered(from, until) / fastest);
    return min(nominal / slowest, nominal / fastest + lost);
  }

  /** The next departure at which the travel time of a drive has a corner. */
  double nextCorner(double start, double nominal) {
    double byArrival = departure(nextChange(arrival(start + NEAR, nominal)), nominal);
    return max(start + NEAR, min(nextChange(start + NEAR), byArrival));
  }

  /** The first change of speed after a moment; infinite if there is none. */
  double nextChange(double time) {
    return speeds == null || period == 0 ? Double.POSITIVE_INFINITY : speeds.nextChange(time);
  }
}
