package org.longhaul.scheduling.internal.idling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.Power;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/** Checks a timeline against its route and rules, and prices it. */
final class Inspector {
  private Inspector() {}

  static double cost(FixedRoute route, RuleSet rules, Idling idling, List<Activity> activities) {
    List<Period> log = new ArrayList<>();
    Set<Power> used = EnumSet.noneOf(Power.class);
    double cost = 0;
    int next = 0;
    int at = 0;
    int time = ticks(route, activities.get(0).start());
    require(time >= route.from(), "starts too early", activities);
    for (Activity activity : activities) {
      require(ticks(route, activity.start()) == time, "has a gap", activities);
      int length = ticks(route, activity.end()) - time;
      FixedRoute.Stage stage = route.stages().get(next);
      Leg leg = stage.leg();
      int place = Arrays.binarySearch(stage.places(), at);
      Period.Duty duty = Period.Duty.WORK;
      if (activity.type() == Activity.Type.DRIVE) {
        duty = Period.Duty.DRIVE;
        at += length;
      } else if (activity.type().isService()) {
        int start = time;
        require(
            IntStream.range(0, leg.windows())
                .anyMatch(w -> leg.open(w) <= start && start <= leg.close(w)),
            "misses a window",
            activities);
        require(at == leg.travel() && length == leg.service(), "botches a stage", activities);
        next++;
        at = 0;
      } else if (route.atStops() || (at > 0 && at < leg.travel())) {
        require(
            route.anywhere() || place >= 0 || at == 0 || at == leg.travel(),
            "stops on the road",
            activities);
        duty = Period.Duty.OFF;
      } else {
        require(activity.type() == Activity.Type.WAIT, "rests at a stop", activities);
      }
      double hours = (activity.end() - activity.start()) / 60;
      cost += duty == Period.Duty.OFF ? 0 : hours * idling.driverPerHour();
      if (duty != Period.Duty.DRIVE && length > 0) {
        Power power = activity.power();
        require(
            idling.options().contains(power)
                && (power != Power.EPS || (place >= 0 && stage.electrified()[place])),
            "lacks power",
            activities);
        used.add(power);
        cost += hours * idling.perHour(power);
      }
      log.add(new Period(duty, activity.start(), activity.end()));
      time += length;
      require(length >= 0 && time <= leg.deadline(), "is late", activities);
    }
    FixedRoute.Stage last = route.stages().get(route.stages().size() - 1);
    boolean ends = last.visit() == null;
    require(
        next == route.stages().size() - (ends ? 1 : 0) && at == (ends ? last.leg().travel() : 0),
        "does not finish",
        activities);
    assertThat(rules.audit(log)).as("%s", activities).isEmpty();
    return cost + used.stream().mapToDouble(idling::perRoute).sum();
  }

  private static int ticks(FixedRoute route, double minutes) {
    return (int) Math.round(minutes * route.ticksPerMinute());
  }

  private static void require(boolean holds, String fault, List<Activity> activities) {
    if (!holds) {
      throw new AssertionError(fault + ": " + activities);
    }
  }
}
