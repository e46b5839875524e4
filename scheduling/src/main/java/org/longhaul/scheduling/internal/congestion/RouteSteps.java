package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/**
 * A route as steps, each a drive or a service that cannot be interrupted. Point {@code k} is where
 * the truck may stand before step {@code k}. All times are minutes.
 */
final class RouteSteps {
  /**
   * A drive if it has no visit, and else a service.
   *
   * @param minutes nominal for a drive
   * @param windows pairs of open and close
   * @param offBefore whether standing before it is time off
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Step(
      double minutes, @Nullable Visit visit, String to, double[] windows, boolean offBefore) {
    boolean drives() {
      return visit == null;
    }
  }

  /** An added place keeps this many nominal minutes from its neighbours. */
  private static final double APART = 1.0 / 60;

  /** With its rests, work takes up to about so many times as long. */
  private static final double STRETCH = 4;

  final FixedRoute fixed;
  final Traffic traffic;
  final List<Step> steps = new ArrayList<>();

  // By point: the times of a driver under no rules.
  final double[] earliest;
  final double[] latest;

  // By point: what lies ahead.
  final double[] nominal;
  final double[] service;
  final double[] lastOpen;

  /** Adds places to those of the route, in nominal minutes from the start of the route. */
  RouteSteps(FixedRoute route, Traffic traffic, NavigableSet<Double> added) {
    this.fixed = route;
    this.traffic = traffic;
    double driven = 0;
    double deadline = Double.POSITIVE_INFINITY;
    for (FixedRoute.Stage stage : route.stages()) {
      addDrives(stage, driven, added);
      driven += stage.minutes();
      if (stage.visit() != null) {
        steps.add(
            new Step(
                minutes(stage.leg().service()),
                stage.visit(),
                stage.to(),
                windows(stage.leg()),
                route.atStops()));
      }
      deadline = minutes(stage.leg().lastStart()) + minutes(stage.leg().service());
    }
    int size = steps.size();
    earliest = new double[size + 1];
    latest = new double[size + 1];
    nominal = new double[size + 1];
    service = new double[size + 1];
    lastOpen = new double[size + 1];
    earliest[0] = minutes(route.from());
    latest[size] = deadline;
    for (int k = 0; k < size; k++) {
      earliest[k + 1] = earliestEnd(steps.get(k), earliest[k]);
    }
    for (int k = size - 1; k >= 0; k--) {
      Step step = steps.get(k);
      double[] windows = step.windows();
      latest[k] = latestStart(step, latest[k + 1]);
      nominal[k] = nominal[k + 1] + (step.drives() ? step.minutes() : 0);
      service[k] = service[k + 1] + (step.drives() ? 0 : step.minutes());
      lastOpen[k] = max(lastOpen[k + 1], windows.length == 0 ? 0 : windows[windows.length - 2]);
    }
  }

  int size() {
    return steps.size();
  }

  /** Whether a driver under no rules meets every window. */
  boolean onTime() {
    return earliest[0] <= latest[0] + Region.TOLERANCE;
  }

  /** The least time at the wheel from a point on. */
  double driving(int point) {
    return nominal[point] / traffic.fastest();
  }

  double work(int point) {
    return driving(point) + service[point];
  }

  /**
   * Until when it can pay to stand at a point, for one who is ready at this time. Once all windows
   * are open, a later timing is as good a period sooner.
   */
  double patience(int point, double ready) {
    return min(
        latest[point], traffic.repeatsAt(max(ready, lastOpen[point]), STRETCH * work(point)));
  }

  private void addDrives(FixedRoute.Stage stage, double before, NavigableSet<Double> added) {
    List<Double> ends = new ArrayList<>();
    for (int place : stage.places()) {
      if (minutes(place) < stage.minutes()) {
        ends.add(minutes(place));
      }
    }
    double last = before;
    for (double place : added.subSet(before, before + stage.minutes())) {
      if (place >= last + APART && place <= before + stage.minutes() - APART) {
        ends.add(place - before);
        last = place;
      }
    }
    ends.add(stage.minutes());
    ends.sort(null);
    double at = 0;
    for (double end : ends) {
      if (end > at) {
        steps.add(new Step(end - at, null, stage.to(), new double[0], at > 0 || fixed.atStops()));
        at = end;
      }
    }
  }

  private double[] windows(Leg leg) {
    double[] windows = new double[2 * leg.windows()];
    int size = 0;
    for (int i = 0; i < leg.windows() && leg.open(i) <= leg.lastStart(); i++) {
      windows[size++] = minutes(leg.open(i));
      windows[size++] = minutes(min(leg.close(i), leg.lastStart()));
    }
    return Arrays.copyOf(windows, size);
  }

  /** Goes on past a missed window, which {@link #onTime} reports. */
  private double earliestEnd(Step step, double ready) {
    if (step.drives()) {
      return traffic.arrival(ready, step.minutes());
    }
    for (int i = 0; i < step.windows().length; i += 2) {
      if (ready <= step.windows()[i + 1] + Region.TOLERANCE) {
        return max(ready, step.windows()[i]) + step.minutes();
      }
    }
    return ready + step.minutes();
  }

  private double latestStart(Step step, double end) {
    if (step.drives()) {
      return traffic.departure(end, step.minutes());
    }
    double start = end - step.minutes();
    for (int i = step.windows().length - 2; i >= 0; i -= 2) {
      if (step.windows()[i] <= start + Region.TOLERANCE) {
        return min(start, step.windows()[i + 1]);
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  private double minutes(int ticks) {
    return (double) ticks / fixed.ticksPerMinute();
  }
}
