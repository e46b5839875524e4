package org.longhaul.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Parking;
import org.longhaul.model.ParkingPlace;
import org.longhaul.model.Power;
import org.longhaul.model.Speeds;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.rules.Period;
import org.longhaul.scheduling.internal.audit.TimelineAudit;

/**
 * Where a truck is at the end of an activity, and how it stands there.
 *
 * @param from the location at which the leg starts
 * @param share of the leg that lies behind, from 0 to 1
 * @param km along the leg
 * @param power null for a drive, outside the route's work, and where neither instance nor plan has
 *     any
 * @param onDuty whether it is time at a stop that would be time off, were that allowed there
 */
record Position(
    Activity activity,
    String from,
    String to,
    double share,
    double km,
    Place place,
    @Nullable Power power,
    boolean onDuty) {

  /** The kinds of place at which a truck stands. */
  enum Place {
    NONE(""),
    STOP("stop"),
    ROADSIDE("roadside"),
    REST_AREA("rest area"),
    ELECTRIFIED("electrified place");

    final String words;

    Place(String words) {
      this.words = words;
    }
  }

  /** Whether the instance has anything that makes it matter where a truck stands. */
  static boolean matter(Instance instance) {
    return !Hindrances.of(instance).isEmpty();
  }

  /** One for each activity of a legal route along these locations. */
  static List<Position> of(
      Instance instance, Vehicle vehicle, List<Activity> activities, List<String> path) {
    Speeds speeds = instance.speedsFromStart();
    List<Period> log = TimelineAudit.log(instance, activities);
    int lastWork = log.size() - 1;
    while (lastWork > 0 && log.get(lastWork).duty() == Period.Duty.OFF) {
      lastWork--;
    }
    List<Position> positions = new ArrayList<>();
    boolean working = false;
    int leg = 0;
    double driven = 0;
    for (int i = 0; i < activities.size(); i++) {
      Activity activity = activities.get(i);
      String from = path.get(leg);
      String to = path.get(Math.min(leg + 1, path.size() - 1));
      double minutes =
          instance.minutes(
              vehicle.profile(), instance.locationIndex(from), instance.locationIndex(to));
      double km =
          instance.km(vehicle.profile(), instance.locationIndex(from), instance.locationIndex(to));
      boolean drive = activity.type() == Activity.Type.DRIVE;
      boolean service = activity.type().isService();
      if (drive) {
        driven +=
            speeds == null
                ? activity.end() - activity.start()
                : speeds.covered(activity.start(), activity.end());
      }
      double share =
          service ? 1 : minutes > 0 ? Math.min(1, driven / minutes) : Math.signum(driven);
      double at = share * km;
      Place place = drive ? Place.NONE : Place.STOP;
      if (!drive && TimelineAudit.isOnRoad(activities, i)) {
        ParkingPlace near = nearest(instance, from, to, km, at, TimelineAudit.NEAR * km / minutes);
        place =
            near == null
                ? Place.ROADSIDE
                : near.electrified() ? Place.ELECTRIFIED : Place.REST_AREA;
        at = near == null ? at : near.km();
      }
      boolean duty = log.get(i).duty() != Period.Duty.OFF;
      working = (working || duty) && i <= lastWork;
      Power power =
          activity.power() == null && instance.idling() != null ? Power.ENGINE : activity.power();
      positions.add(
          new Position(
              activity,
              from,
              to,
              share,
              at,
              place,
              working && !drive ? power : null,
              duty && !drive && !service));
      if (service) {
        leg++;
        driven = 0;
      }
    }
    return positions;
  }

  /** Whether the truck stands between two drives. */
  boolean onRoad() {
    return place != Place.NONE && place != Place.STOP;
  }

  /** What is known of the place, the duty and the power, for people. Empty if nothing is. */
  String words(Distances distances) {
    List<String> parts = new ArrayList<>();
    if (onRoad()) {
      parts.add(
          (place == Place.ROADSIDE ? "after " : place.words + " after ")
              + PageText.distance(distances, km, 1).replace(' ', '\u00a0'));
    }
    if (onDuty) {
      parts.add("on duty");
    }
    if (power != null) {
      parts.add(PageText.power(power));
    }
    return String.join(", ", parts);
  }

  /** Of the places within reach, an electrified one comes first. */
  private static @Nullable ParkingPlace nearest(
      Instance instance, String from, String to, double km, double at, double reach) {
    Parking parking = instance.parking();
    return parking == null
        ? null
        : parking.along(from, to, km).stream()
            .filter(place -> Math.abs(place.km() - at) <= reach * (1 + 1e-9))
            .min(
                Comparator.comparing((ParkingPlace place) -> !place.electrified())
                    .thenComparingDouble(place -> Math.abs(place.km() - at)))
            .orElse(null);
  }
}
