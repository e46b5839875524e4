package org.longhaul.scheduling.internal.idling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.RouteScheduler;
import org.longhaul.scheduling.internal.timing.Schedule;

/**
 * Idling under rules that the {@link IdlingScheduler} does not know. It takes the shortest timing
 * of another scheduler, and gives it the cheapest power. That never goes out of its way for an
 * electrified place, so no cost is proved to be the least.
 */
public final class PoweredScheduler implements RouteScheduler {
  private final RouteScheduler timings;
  private final Tariff tariff;
  private final int ticksPerMinute;

  public PoweredScheduler(RouteScheduler timings, Idling idling, int ticksPerMinute) {
    this.timings = timings;
    this.ticksPerMinute = ticksPerMinute;
    tariff = new Tariff(idling, ticksPerMinute, true);
  }

  @Override
  public Schedule schedule(FixedRoute route, Aim aim, Effort effort) {
    Schedule timed = timings.schedule(route, aim == Aim.COST ? Aim.DURATION : aim, effort);
    return timed instanceof Schedule.Found found
        ? new Schedule.Found(
            tariff.power(found.timeline(), electrified(route, found.timeline())),
            found.optimal() && aim != Aim.COST)
        : timed;
  }

  /** The activities that stand at an electrified place. */
  private BitSet electrified(FixedRoute route, List<Activity> timeline) {
    BitSet plugged = new BitSet();
    int stage = 0;
    double driven = 0;
    for (int i = 0; i < timeline.size() && stage < route.stages().size(); i++) {
      Activity activity = timeline.get(i);
      if (activity.type().isService()) {
        stage++;
        driven = 0;
      } else if (activity.type() == Activity.Type.DRIVE) {
        driven += activity.end() - activity.start();
      } else {
        FixedRoute.Stage own = route.stages().get(stage);
        int place = Arrays.binarySearch(own.places(), (int) Math.round(driven * ticksPerMinute));
        plugged.set(i, place >= 0 && own.electrified()[place]);
      }
    }
    return plugged;
  }

  /** A cost is that of standing unplugged, and off duty between the services. */
  @Override
  public double estimate(FixedRoute route, Aim aim, double cap) {
    if (aim != Aim.COST) {
      return timings.estimate(route, aim, cap);
    }
    double cost =
        tariff.unplugged(route, timings.estimate(route, Aim.DURATION, Double.POSITIVE_INFINITY));
    return cost < cap ? cost : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean allows(FixedRoute route) {
    return timings.allows(route);
  }
}
