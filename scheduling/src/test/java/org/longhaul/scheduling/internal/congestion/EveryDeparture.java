package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Speeds;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/**
 * Tries every whole minute for the start of each drive and service, and also going on at once. It
 * shares no code with the scheduler. A tick must be a minute.
 */
final class EveryDeparture {
  private record Key(double time, boolean breakPart, boolean restPart, int reduced, int extended) {}

  private static final class Driver {
    double start;
    double time;
    double stint;
    double stintDriven;
    double day;
    double dayDriven;
    double driven;
    double worked;
    boolean breakPart;
    boolean restPart;
    int reduced;
    int extended;

    Driver copy() {
      Driver copy = new Driver();
      copy.start = start;
      copy.time = time;
      copy.stint = stint;
      copy.stintDriven = stintDriven;
      copy.day = day;
      copy.dayDriven = dayDriven;
      copy.driven = driven;
      copy.worked = worked;
      copy.breakPart = breakPart;
      copy.restPart = restPart;
      copy.reduced = reduced;
      copy.extended = extended;
      return copy;
    }

    boolean beats(Driver other) {
      return start >= other.start
          && stint <= other.stint
          && stintDriven <= other.stintDriven
          && day <= other.day
          && dayDriven <= other.dayDriven
          && driven <= other.driven
          && worked <= other.worked;
    }
  }

  private final EuLimits limits;
  private final EuOptions options;
  private final @Nullable Speeds speeds;
  private List<Driver> fleetLaw = new ArrayList<>();
  private boolean begun;

  EveryDeparture(FixedRoute route, EuLimits limits, EuOptions options, @Nullable Speeds speeds) {
    this.limits = limits;
    this.options = options;
    this.speeds = speeds;
    for (int start = route.from(); start <= route.stages().get(0).leg().lastStart(); start++) {
      Driver driver = new Driver();
      driver.start = start;
      driver.time = start;
      fleetLaw.add(driver);
    }
    for (FixedRoute.Stage stage : route.stages()) {
      int at = 0;
      for (int place : stage.places()) {
        step(stage.leg(), place - at, at > 0 || route.atStops());
        at = place;
      }
      if (stage.minutes() > 0) {
        step(stage.leg(), stage.minutes() - at, at > 0 || route.atStops());
      }
      if (stage.visit() != null) {
        step(stage.leg(), 0, route.atStops());
      }
    }
  }

  /** Infinite if no timing is legal. */
  double least(Aim aim) {
    return fleetLaw.stream()
        .mapToDouble(driver -> driver.time - (aim == Aim.FINISH ? 0 : driver.start))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A drive, or with no nominal minutes the service. */
  private void step(Leg leg, double nominal, boolean off) {
    Map<Key, List<Driver>> reached = new HashMap<>();
    for (Driver driver : fleetLaw) {
      double last = begun ? leg.lastStart() : driver.time;
      for (double start = driver.time; start <= last; start = Math.floor(start) + 1) {
        double minutes = nominal > 0 ? driving(start, nominal) : leg.service();
        if (nominal > 0 ? start + minutes <= leg.lastStart() : open(leg, start)) {
          for (Driver next : stand(driver, start - driver.time, off)) {
            if (work(next, minutes, nominal > 0 ? minutes : 0)) {
              Key key =
                  new Key(next.time, next.breakPart, next.restPart, next.reduced, next.extended);
              List<Driver> rivals = reached.computeIfAbsent(key, unused -> new ArrayList<>());
              if (rivals.stream().noneMatch(rival -> rival.beats(next))) {
                rivals.removeIf(next::beats);
                rivals.add(next);
              }
            }
          }
        }
      }
    }
    fleetLaw = reached.values().stream().flatMap(List::stream).toList();
    begun = true;
  }

  static boolean open(Leg leg, double time) {
    for (int i = 0; i < leg.windows(); i++) {
      if (time >= leg.open(i) - 1e-6 && time <= leg.close(i) + 1e-6) {
        return true;
      }
    }
    return false;
  }

  private double driving(double start, double nominal) {
    double time = start;
    double left = nominal;
    while (left > 0) {
      double factor = 1;
      for (Speeds.Step step : speeds == null ? List.<Speeds.Step>of() : speeds.steps()) {
        factor = step.from() <= time % speeds.period() ? step.factor() : factor;
      }
      double minutes = min(left / factor, Math.floor(time) + 1 - time);
      time += minutes;
      left -= minutes * factor;
    }
    return time - start;
  }

  private List<Driver> stand(Driver driver, double minutes, boolean off) {
    List<Driver> ways = new ArrayList<>();
    boolean full = minutes >= limits.rest();
    if (off && (full || (minutes >= options.shortRest() && mayShorten(driver)))) {
      Driver rested = new Driver();
      rested.start = driver.start;
      rested.time = driver.time + minutes;
      rested.driven = driver.driven;
      rested.worked = driver.worked;
      rested.reduced =
          driver.reduced + (!driver.restPart && (!full || driver.day > limits.daySpan()) ? 1 : 0);
      rested.extended = driver.extended + (driver.dayDriven > limits.dayDriving() ? 1 : 0);
      ways.add(rested);
      if (full) {
        return ways;
      }
    }
    Driver waited = driver.copy();
    waited.time += minutes;
    waited.stint += minutes;
    waited.day += minutes;
    waited.worked += off ? 0 : minutes;
    waited.restPart |= off && options.restFirstPart() > 0 && minutes >= options.restFirstPart();
    if (off && minutes >= (driver.breakPart ? options.breakSecondPart() : limits.breakLength())) {
      Driver fresh = waited.copy();
      fresh.stint = 0;
      fresh.stintDriven = 0;
      fresh.breakPart = false;
      ways.add(fresh);
    }
    waited.breakPart |= off && options.breakFirstPart() > 0 && minutes >= options.breakFirstPart();
    ways.add(waited);
    return ways;
  }

  private boolean mayShorten(Driver driver) {
    return driver.restPart || driver.reduced < options.reducedRests();
  }

  private boolean work(Driver driver, double minutes, double driving) {
    driver.time += minutes;
    driver.stint += minutes;
    driver.day += minutes;
    driver.worked += minutes;
    driver.stintDriven += driving;
    driver.dayDriven += driving;
    driver.driven += driving;
    return driver.stint <= limits.stintSpan()
        && driver.stintDriven <= limits.stintDriving()
        && driver.day <= (mayShorten(driver) ? options.longDaySpan() : limits.daySpan())
        && driver.dayDriven
            <= (driver.extended < options.extendedDays()
                ? options.extendedDriving()
                : limits.dayDriving())
        && driver.driven <= limits.weekDriving()
        && driver.worked <= limits.weekWork();
  }
}
