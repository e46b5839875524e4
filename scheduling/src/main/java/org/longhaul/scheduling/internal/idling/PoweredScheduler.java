package org.longhaul.scheduling.internal.idling;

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

  public PoweredScheduler(RouteScheduler timings, Idling idling, int ticksPerMinute) {
    this.timings = timings;

    tariff = new Tariff(idling, ticksPerMinute, true);
  }

  @Override
  public Schedule schedule(FixedRoute route, Aim aim, Effort effort) {
    Schedule timed = timings.schedule(route, aim == Aim.COST ? Aim.DURATION : aim, effort);
    return timed instanceof Schedule.Found found
        ? new Schedule.Found(
            tariff.power(route, found.timeline()), found.optimal() && aim != Aim.COST)
        : timed;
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
