package org.longhaul.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Route;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.model.internal.Times;
import org.longhaul.model.internal.text.Moments;

/**
 * The terms on which a vehicle works, in words: its rules, its crew, its cap and its driver's past.
 */
public final class Terms {
  private Terms() {}

  /** Whether the vehicle has more than the fleet's rules for one fresh driver. */
  public static boolean special(Vehicle vehicle) {
    return vehicle.rules() != null
        || vehicle.crew() > 1
        || vehicle.driver() != null
        || Double.isFinite(vehicle.maxDuration());
  }

  /** The name of the vehicle's rule set. */
  public static String rules(Vehicle vehicle, String fleet) {
    return Objects.requireNonNullElse(vehicle.rules(), fleet);
  }

  /** The names of all the rule sets that vehicles go by, such as "eu-basic and us-2020". */
  public static String rules(Instance instance, String fleet) {
    List<String> names =
        instance.vehicles().stream().map(vehicle -> rules(vehicle, fleet)).distinct().toList();
    int last = names.size() - 1;
    return last < 0
        ? fleet
        : last == 0
            ? names.get(0)
            : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** Such as "eu-basic, crew of 2, at most 30h00". */
  public static String of(Vehicle vehicle, String fleet) {
    return rules(vehicle, fleet)
        + (vehicle.crew() > 1 ? ", crew of " + vehicle.crew() : "")
        + (Double.isFinite(vehicle.maxDuration())
            ? ", at most " + PageText.length(vehicle.maxDuration())
            : "");
  }

  /** Whether the objective charges for the hours of this vehicle's route. */
  public static boolean paysHours(Instance instance, Vehicle vehicle) {
    return vehicle.costPerRouteHour() > 0 && !instance.objective().servesAll();
  }

  /** What the hours of a timed route cost. */
  public static double hoursCost(Vehicle vehicle, Route route) {
    return Times.cost(route.duration(), vehicle.costPerRouteHour());
  }

  /** A vehicle with the same rules and crew, and with no past and no cap. */
  static Vehicle rested(Vehicle vehicle) {
    return Vehicle.builder("", "").rules(vehicle.rules()).crew(vehicle.crew()).build();
  }

  /** A sentence for each part of what the driver has behind them; none for a fresh driver. */
  static List<String> past(Vehicle vehicle, Moments moments) {
    Driver driver = vehicle.driver();
    if (driver == null) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    if (driver.hasFigures()) {
      sentences.add(
          "As of "
              + moment(moments, DriverFigures.asOf(driver, vehicle.availableFrom()))
              + ": "
              + String.join(
                  "; ", Stream.concat(day(driver).stream(), week(driver).stream()).toList())
              + ".");
    }
    List<Driver.Spell> work =
        driver.log().stream().filter(spell -> spell.status() != Driver.Status.OFF).toList();
    if (!work.isEmpty()) {
      sentences.add(
          "Logged from "
              + moment(moments, work.get(0).start())
              + " to "
              + moment(moments, work.get(work.size() - 1).end())
              + ": "
              + totals(
                  minutes(work.stream().filter(spell -> spell.status() == Driver.Status.DRIVE)),
                  minutes(work.stream()))
              + ".");
    }
    return sentences;
  }

  private static List<String> day(Driver driver) {
    List<String> parts = new ArrayList<>();
    parts.add(
        driver.sinceRest() == 0
            ? "rested"
            : since(driver.drivenSinceRest(), driver.sinceRest(), "rest"));
    if (driver.sinceBreak() > 0) {
      parts.add(since(driver.drivenSinceBreak(), driver.sinceBreak(), "break"));
    }
    if (driver.breakPart()) {
      parts.add("the first part of a break taken");
    }
    if (driver.restPart()) {
      parts.add("the first part of a rest taken");
    }
    return parts;
  }

  private static List<String> week(Driver driver) {
    List<String> parts = new ArrayList<>();
    if (driver.reducedRests() > 0) {
      parts.add(count(driver.reducedRests(), "reduced rest") + " used");
    }
    if (driver.extendedDays() > 0) {
      parts.add(count(driver.extendedDays(), "extended day") + " used");
    }
    List<Driver.Day> days = driver.days();
    if (!days.isEmpty()) {
      parts.add(
          totals(
                  days.stream().mapToDouble(Driver.Day::driven).sum(),
                  days.stream().mapToDouble(Driver.Day::worked).sum())
              + " in "
              + count(days.size(), "day"));
    }
    Double weekly = driver.sinceWeeklyRest();
    if (weekly != null) {
      parts.add(PageText.length(weekly) + " since the last weekly rest");
    }
    if (driver.reducedWeeklyRest()) {
      parts.add("the last weekly rest was reduced");
    }
    if (driver.restOwed() > 0) {
      parts.add(PageText.length(driver.restOwed()) + " of rest owed");
    }
    return parts;
  }

  /** Without dates, the days before the first have no numbers. */
  private static String moment(Moments moments, double minute) {
    return minute < 0 && !moments.dated()
        ? PageText.length(-minute) + " before day 1"
        : PageText.moment(moments, minute);
  }

  private static String since(double driven, double elapsed, String pause) {
    return PageText.length(driven)
        + " driven in the "
        + PageText.length(elapsed)
        + " since the last "
        + pause;
  }

  private static String totals(double driven, double worked) {
    return PageText.length(driven) + " driven and " + PageText.length(worked) + " worked";
  }

  private static double minutes(Stream<Driver.Spell> spells) {
    return spells.mapToDouble(spell -> spell.end() - spell.start()).sum();
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
