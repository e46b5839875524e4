package org.longhaul.scheduling.internal.routes;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Route;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Rates;
import org.longhaul.scheduling.internal.complete.Bill;
import org.longhaul.scheduling.internal.idling.Tariff;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/** All that one route costs under the instance's objective. */
final class RouteBill implements Bill {
  private final RouteAudits audits;
  private final int group;
  private final FixedRoute route;
  private final Rates rates;

  /** Null without prices of idling. */
  private final @Nullable Tariff tariff;

  /** What no timing changes, and what the driving of the matrix takes. */
  private final double fixed;

  private final double nominal;
  private final boolean varies;

  RouteBill(Instance instance, RouteAudits audits, int group, FixedRoute route) {
    this.audits = audits;
    this.group = group;
    this.route = route;
    Vehicle vehicle = audits.vehicle(group);
    rates = Rates.of(instance.objective(), vehicle);
    Idling idling = instance.idling();
    tariff = idling == null ? null : new Tariff(idling, route.ticksPerMinute(), true);
    List<Visit> visits =
        route.stages().stream().map(FixedRoute.Stage::visit).filter(Objects::nonNull).toList();
    fixed = audits.of(group, Route.ordered(vehicle.id(), visits)).cost();
    nominal = route.stages().stream().mapToDouble(FixedRoute.Stage::minutes).sum();
    varies = instance.speeds() != null;
  }

  @Override
  public double least(double duration, double driven, double onDuty, double unplugged) {
    double plugged = Math.max(0, duration - driven - unplugged);
    return fixed
        + (varies ? (driven - nominal) * rates.perDrivingHour() / 60 : 0)
        + duration * rates.perRouteHour() / 60
        + (tariff != null && rates.handles()
            ? tariff.price(driven + onDuty, unplugged, plugged)
            : 0);
  }

  @Override
  public double of(List<Activity> timeline) {
    return audits.of(group, powered(timeline)).cost();
  }

  @Override
  public boolean plugsIn() {
    return tariff != null && rates.handles() && tariff.plugsIn(route);
  }

  /** With the cheapest power, where that has a price. */
  List<Activity> powered(List<Activity> timeline) {
    return tariff == null ? timeline : tariff.power(route, timeline);
  }
}
