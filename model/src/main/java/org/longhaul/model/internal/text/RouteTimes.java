package org.longhaul.model.internal.text;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;

/**
 * The local time along one route. A truck keeps the time of the place that it left until the last
 * drive of the leg ends, so a pause on the road is in the zone of the stop before it.
 */
public final class RouteTimes {
  private static final double TOLERANCE = 1e-6;

  /** Null stands for the instance's zone. */
  private record Ends(@Nullable ZoneId start, @Nullable ZoneId end) {}

  private final Moments home;
  private final List<Activity> activities;
  private final Map<Activity, Ends> zones = new HashMap<>();

  /** Keeps the instance's time all along. */
  RouteTimes(Moments home) {
    this.home = home;
    activities = List.of();
  }

  /**
   * Takes any timeline, legal or not.
   *
   * @param stops null for a visit that the instance does not know, which changes no zone
   */
  public RouteTimes(
      Instance instance,
      Vehicle vehicle,
      List<Activity> activities,
      Function<Visit, @Nullable Stop> stops) {
    home = Moments.of(instance);
    this.activities = home.marked() ? activities : List.of();
    ZoneId at = Moments.zone(instance, vehicle.start());
    int legStart = 0;
    for (int i = 0; i < this.activities.size(); i++) {
      Activity activity = activities.get(i);
      String request = activity.request();
      if (request != null) {
        Stop stop = stops.apply(new Visit(request, activity.type() == Activity.Type.PICKUP));
        ZoneId next = stop == null ? at : Moments.zone(instance, stop.location());
        addLeg(activities.subList(legStart, i), at, next);
        zones.put(activity, new Ends(next, next));
        at = next;
        legStart = i + 1;
      }
    }
    String end = vehicle.end();
    addLeg(
        this.activities.subList(legStart, this.activities.size()),
        at,
        end == null ? at : Moments.zone(instance, end));
  }

  private void addLeg(List<Activity> leg, @Nullable ZoneId from, @Nullable ZoneId to) {
    int arrival = leg.stream().map(Activity::type).toList().lastIndexOf(Activity.Type.DRIVE);
    for (int i = 0; i < leg.size(); i++) {
      zones.put(leg.get(i), new Ends(i <= arrival ? from : to, i < arrival ? from : to));
    }
  }

  /** The time where one of the route's activities starts. */
  public Moments atStart(Activity activity) {
    Ends ends = zones.get(activity);
    return ends == null ? home : home.in(ends.start());
  }

  public Moments atEnd(Activity activity) {
    Ends ends = zones.get(activity);
    return ends == null ? home : home.in(ends.end());
  }

  /** The time where the truck is at a minute, which may lie before or after the route. */
  public Moments at(double minute) {
    return home.in(zoneAt(minute));
  }

  /** The zone of {@link #at}; null for the instance's. */
  public @Nullable ZoneId zoneAt(double minute) {
    for (int i = activities.size() - 1; i >= 0; i--) {
      Activity activity = activities.get(i);
      Ends ends = zones.get(activity);
      if (ends != null && (i == 0 || activity.start() <= minute + TOLERANCE)) {
        return minute < activity.end() - TOLERANCE ? ends.start() : ends.end();
      }
    }
    return null;
  }

  /** A minute on the clock of the place where the truck is then. */
  public String clock(double minute) {
    return at(minute).clock(minute);
  }
}
