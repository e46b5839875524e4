package org.longhaul.scheduling.internal.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Parking;
import org.longhaul.model.Power;
import org.longhaul.model.Speeds;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.Window;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.model.internal.text.RouteTimes;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Figures;
import org.longhaul.scheduling.internal.timing.Call;

/** Replays one vehicle's activities against the roads, the windows and the rules. */
public final class TimelineAudit {
  /** A halt may lie so many minutes of driving from its parking place. */
  public static final double NEAR = 1;

  /** A drive or a service may be rounded up, by less than this many minutes. */
  private static final double ROUNDING = 1;

  private final Instance instance;
  private final Vehicle vehicle;
  private final List<Activity> activities;
  private final Function<Visit, @Nullable Stop> stops;
  private final Consumer<Violation> violations;

  /** Null after a stop that the instance does not know. */
  private @Nullable String at;

  /** In the minutes of the matrix. */
  private double driven;

  private final ParkingAudit halts;

  /** Made for the first message that needs it. */
  private @Nullable RouteTimes times;

  TimelineAudit(
      Instance instance,
      Vehicle vehicle,
      List<Activity> activities,
      Function<Visit, @Nullable Stop> stops,
      Consumer<Violation> violations) {
    this.instance = instance;
    this.vehicle = vehicle;
    this.activities = activities;
    this.stops = stops;
    this.violations = violations;
    this.at = vehicle.start();
    this.halts = new ParkingAudit(instance, violations);
  }

  /** The activities as a driver's log. */
  public static List<Period> log(List<Activity> activities) {
    return activities.stream().map(a -> new Period(duty(a), a.start(), a.end())).toList();
  }

  /** Likewise, where the instance may make standing at a stop work. */
  public static List<Period> log(Instance instance, List<Activity> activities) {
    Parking parking = instance.parking();
    return log(activities, parking == null || parking.atStops());
  }

  /** Likewise, where standing at a stop is work unless {@code atStops}. */
  public static List<Period> log(List<Activity> activities, boolean atStops) {
    List<Period> log = new ArrayList<>(log(activities));
    int[] span = span(activities);
    for (int i = span[0]; !atStops && i < span[1]; i++) {
      if (duty(activities.get(i)) == Duty.OFF && !isOnRoad(activities, i)) {
        log.set(i, new Period(Duty.WORK, log.get(i).start(), log.get(i).end()));
      }
    }
    return log;
  }

  /** The activities from the first work to the last. */
  static List<Activity> worked(List<Activity> activities) {
    int[] span = span(activities);
    return activities.subList(span[0], span[1]);
  }

  private static int[] span(List<Activity> activities) {
    int first = 0;
    int end = activities.size();
    while (first < end && duty(activities.get(first)) == Duty.OFF) {
      first++;
    }
    while (first < end && duty(activities.get(end - 1)) == Duty.OFF) {
      end--;
    }
    return new int[] {first, end};
  }

  /** Whether an activity is time off between two drives. */
  public static boolean isOnRoad(List<Activity> activities, int index) {
    return drivesNext(activities, index, -1) && drivesNext(activities, index, 1);
  }

  private static boolean drivesNext(List<Activity> activities, int index, int step) {
    for (int i = index; i >= 0 && i < activities.size(); i += step) {
      Activity activity = activities.get(i);
      if (activity.type().isService()) {
        return false;
      }
      if (activity.type() == Activity.Type.DRIVE && activity.end() > activity.start()) {
        return true;
      }
    }
    return false;
  }

  static Power power(Activity standing) {
    return Objects.requireNonNullElse(standing.power(), Power.ENGINE);
  }

  private static Duty duty(Activity activity) {
    return switch (activity.type()) {
      case DRIVE -> Duty.DRIVE;
      case PICKUP, DELIVERY -> Duty.WORK;
      case BREAK, REST, WAIT -> Duty.OFF;
    };
  }

  void check(RuleSet rules) {
    if (!activities.stream()
        .allMatch(a -> Double.isFinite(a.start()) && Double.isFinite(a.end()))) {
      violations.accept(Violation.of("timeline", "has a time that is not a finite number"));
      return;
    }
    double clock = activities.get(0).start();
    double over = clock;
    Speeds speeds = instance.speedsFromStart();
    int[] span = span(activities);
    for (int i = 0; i < activities.size(); i++) {
      Activity activity = activities.get(i);
      if (activity.type() != Activity.Type.DRIVE && i >= span[0] && i < span[1]) {
        halts.stand(activity, isOnRoad(activities, i), driven);
      }
      checkJoin(clock, activity);
      clock = activity.end();
      over = duty(activity) == Duty.OFF ? over : Math.max(over, clock);
      String request = activity.request();
      if (request != null) {
        checkService(new Visit(request, activity.type() == Activity.Type.PICKUP), activity);
      } else if (activity.type() == Activity.Type.DRIVE) {
        driven +=
            speeds == null
                ? activity.end() - activity.start()
                : speeds.covered(activity.start(), activity.end());
      }
    }
    checkEnd(over);
    checkAvailability(activities.get(0).start(), over);
    rules.audit(log(instance, activities)).forEach(violations);
  }

  private void checkJoin(double clock, Activity activity) {
    double gap = activity.start() - clock;
    if (Math.abs(gap) > TOLERANCE) {
      String message =
          "has %s: one activity ends at %s, and the next starts at %s"
              .formatted(gap > 0 ? "a gap" : "an overlap", moment(clock), moment(activity.start()));
      report("timeline", Math.min(clock, activity.start()), Math.abs(gap), message);
    }
    if (activity.end() < activity.start()) {
      String message =
          "has an activity that ends at " + moment(activity.end()) + ", before it starts";
      report("timeline", activity.start(), activity.start() - activity.end(), message);
    }
  }

  private void checkService(Visit visit, Activity activity) {
    Stop stop = stops.apply(visit);
    if (stop == null) {
      at = null;
      driven = 0;
      halts.forgetLeg();
      return;
    }
    String name = Call.name(visit);
    double needed = stop.service(vehicle, at == null ? stop.location() : at);
    arrive(stop.location(), activity.start(), "travel");
    String stated = activity.location();
    if (stated != null && !stated.equals(stop.location())) {
      String message = name + " is at " + stop.location() + ", and the plan says " + stated;
      violations.accept(Violation.of("location", message).withTime(activity.start()));
    }
    checkWindows(name, stop, activity.start());
    double minutes = activity.end() - activity.start();
    if (differs(minutes, needed)) {
      String message =
          "%s takes %s minutes, and the plan gives it %s"
              .formatted(name, text(needed), text(minutes));
      report("service", activity.start(), Math.abs(minutes - needed), message);
    }
  }

  private void checkWindows(String name, Stop stop, double start) {
    if (start > instance.horizon() + TOLERANCE) {
      String message =
          starts(name, stop, start) + ", after the horizon " + moment(instance.horizon(), stop);
      report("horizon", start, start - instance.horizon(), message);
    }
    Window nearest = null;
    for (Window window : stop.windows()) {
      if (nearest == null || miss(window, start) < miss(nearest, start)) {
        nearest = window;
      }
    }
    if (nearest != null && miss(nearest, start) > TOLERANCE) {
      String cause =
          start < nearest.open()
              ? ", before its window opens at " + moment(nearest.open(), stop)
              : ", after its window closes at " + moment(nearest.close(), stop);
      report("window", start, miss(nearest, start), starts(name, stop, start) + cause);
    }
  }

  private String starts(String name, Stop stop, double start) {
    return name + " starts at " + moment(start, stop);
  }

  private static double miss(Window window, double start) {
    return Math.max(window.open() - start, start - window.close());
  }

  private void arrive(String to, double time, String rule) {
    if (at != null) {
      String leg = " from " + at + " to " + to;
      double minutes =
          instance.minutes(
              vehicle.profile(), instance.locationIndex(at), instance.locationIndex(to));
      halts.endLeg(
          at,
          to,
          minutes,
          instance.km(vehicle.profile(), instance.locationIndex(at), instance.locationIndex(to)));
      if (Double.isInfinite(minutes)) {
        violations.accept(Violation.of("road", "there is no road" + leg).withTime(time));
      } else if (differs(driven, minutes)) {
        String message =
            (instance.speeds() == null ? "drives " : "at that hour's speeds covers ")
                + text(driven)
                + " minutes"
                + leg
                + ", which takes ";
        report(rule, time, Math.abs(driven - minutes), message + text(minutes));
      }
    }
    at = to;
    driven = 0;
  }

  private static boolean differs(double planned, double needed) {
    return planned < needed - TOLERANCE || planned >= needed + ROUNDING;
  }

  private void checkEnd(double over) {
    String end = vehicle.end();
    if (end != null) {
      arrive(end, over, "end");
    } else if (driven > TOLERANCE) {
      report("end", over, driven, "drives on for " + text(driven) + " minutes after its last stop");
    }
  }

  private void checkAvailability(double start, double over) {
    double from = vehicle.availableFrom();
    if (start < from - TOLERANCE) {
      String message =
          "starts at " + moment(start) + ", and is available from " + moment(from, start);
      report("availability", start, from - start, message);
    }
    double until = vehicle.availableUntil();
    if (over > until + TOLERANCE) {
      String message =
          "is done at " + moment(over) + ", and is available until " + moment(until, over);
      report("availability", until, over - until, message);
    }
  }

  private void report(String rule, double time, double excess, String message) {
    violations.accept(Violation.of(rule, message).withTime(time).withExcess(excess));
  }

  private String moment(double minute) {
    return moment(minute, minute);
  }

  /** On the clock of the place where the truck is at another minute, so that the two compare. */
  private String moment(double minute, double other) {
    if (times == null) {
      times = new RouteTimes(instance, vehicle, activities, stops);
    }
    return Figures.moment(times.at(other), minute);
  }

  private String moment(double minute, Stop stop) {
    return Figures.moment(Moments.of(instance, stop.location()), minute);
  }
}
