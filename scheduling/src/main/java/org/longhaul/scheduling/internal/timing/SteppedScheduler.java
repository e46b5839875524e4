package org.longhaul.scheduling.internal.timing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Speeds;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;

/**
 * A quick scheduler for any clocks, with speeds and parking. Its timings are legal, but it tries
 * only a few starts and pauses, so it may miss the best or the only one. It knows no prices.
 */
public final class SteppedScheduler implements RouteScheduler {
  /** The starts that are tried are for so many steps through each window of the first stop. */
  private static final int STEPS = 3;

  private final Clocks clocks;
  private final @Nullable Speeds speeds;

  public SteppedScheduler(Clocks clocks, @Nullable Speeds speeds) {
    this.clocks = clocks;
    this.speeds = speeds;
  }

  @Override
  public Schedule schedule(FixedRoute route, Aim aim, Effort effort) {
    SteppedWalk.Trail best = best(route, aim);
    return Schedule.of(best == null ? null : best.activities(route.ticksPerMinute()), false);
  }

  @Override
  public double estimate(FixedRoute route, Aim aim, double cap) {
    SteppedWalk.Trail best = best(route, aim);
    double minutes =
        best == null
            ? Double.POSITIVE_INFINITY
            : (double) value(best, aim) / route.ticksPerMinute();
    return minutes < cap ? minutes : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean allows(FixedRoute route) {
    SteppedWalk walk = new SteppedWalk(clocks, speeds, route);
    if (!walk.isTimely()) {
      return false;
    }
    for (int start : starts(walk, route)) {
      if (walk.from(start) != null) {
        return true;
      }
    }
    return false;
  }

  private SteppedWalk.@Nullable Trail best(FixedRoute route, Aim aim) {
    SteppedWalk walk = new SteppedWalk(clocks, speeds, route);
    SteppedWalk.Trail best = null;
    for (int start : walk.isTimely() ? starts(walk, route) : new int[0]) {
      SteppedWalk.Trail trail = walk.from(start);
      if (trail != null && (best == null || value(trail, aim) < value(best, aim))) {
        best = trail;
      }
    }
    if (best == null || route.stages().isEmpty()) {
      return best;
    }
    // The latest start that ends no later.
    int late = route.stages().get(0).leg().lastStart();
    while (late - best.start() > route.ticksPerMinute()) {
      int middle = (best.start() + late) >>> 1;
      SteppedWalk.Trail trail = walk.from(middle);
      if (trail != null && trail.time() <= best.time()) {
        best = trail;
      } else {
        late = middle;
      }
    }
    return best;
  }

  private static int value(SteppedWalk.Trail trail, Aim aim) {
    return trail.time() - (aim == Aim.FINISH ? 0 : trail.start());
  }

  private static int[] starts(SteppedWalk walk, FixedRoute route) {
    if (route.stages().isEmpty()) {
      return new int[] {route.from()};
    }
    FixedRoute.Stage first = route.stages().get(0);
    Leg leg = first.leg();
    int[] starts = new int[leg.windows() * (STEPS + 1) + 1];
    for (int i = 0; i < starts.length - 1; i++) {
      int window = i / (STEPS + 1);
      int early = Math.max(route.from(), walk.departure(leg.open(window), first.minutes()));
      int late =
          Math.max(
              early, walk.departure(Math.min(leg.close(window), leg.lastStart()), first.minutes()));
      starts[i] = (int) (early + (long) (late - early) * (i % (STEPS + 1)) / STEPS);
    }
    // A first leg with pauses needs longer than its driving.
    starts[starts.length - 1] = route.from();
    return Arrays.stream(starts).distinct().toArray();
  }
}
