package org.longhaul.scheduling.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.longhaul.model.Activity;
import org.longhaul.model.Condition;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Route;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.parts.Roster;
import org.longhaul.scheduling.internal.law.VehicleLaw;
import org.longhaul.scheduling.internal.law.WeeklyRest;

/**
 * Finds what a legal route's legality rests on. It denies the driver each thing that time off is
 * taken to be, and asks the auditor again. What cannot be denied is a condition, and the route
 * stays legal if all the others fail together.
 */
public final class LegalConditions {
  /** Minutes that are longer than any rest. */
  private static final double FOR_GOOD = 1_000_000;

  /**
   * The periods that may be audited for one type of condition. On a route so long that they run
   * out, whatever is still in doubt is stated.
   */
  private static final int MOST_PERIODS = 100_000;

  private static final int LEAST_AUDITS = 16;

  /** The periods of about two weeks. */
  private static final int SHORT_LOG = 100;

  /** Time off as the periods of the log from one index to before another. */
  private record Claim(Condition.Type type, int from, int to) {}

  private final RuleSet law;
  private final List<Period> log = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();
  private final Set<Claim> denied = new HashSet<>();

  /** No time off of up to so many minutes is a weekly rest. */
  private final double belowWeekly;

  private int auditsLeft;

  /**
   * The log is the rest before all that is known, time off until the route, the route, and time off
   * after it.
   */
  private LegalConditions(Instance instance, Vehicle vehicle, RuleSet fleet, Route route) {
    law =
        VehicleLaw.of(
            instance, vehicle.toBuilder().maxDuration(Double.POSITIVE_INFINITY).build(), fleet);
    List<Activity> activities = TimelineAudit.worked(route.activities());
    double start = activities.get(0).start();
    double end = activities.get(activities.size() - 1).end();
    Driver driver = vehicle.driver();
    double origin =
        driver != null && hasPast(vehicle)
            ? DriverFigures.asOf(driver, vehicle.availableFrom())
            : start;
    log.add(new Period(Duty.OFF, origin, origin));
    claims.add(new Claim(Condition.Type.SLEEPER_BERTH, 0, 1));
    log.add(new Period(Duty.OFF, Math.min(start, offSince(vehicle, start)), start));
    log.addAll(TimelineAudit.log(instance, activities));
    log.add(new Period(Duty.OFF, end, end + FOR_GOOD));
    WeeklyRest weekly = WeeklyRest.of(vehicle, fleet);
    belowWeekly = weekly == null ? 0 : Math.max(1, weekly.reduced() - 1);
    int from = 1;
    for (int i = 1; i < log.size(); i++) {
      if (!isOff(i)) {
        from = i + 1;
        continue;
      }
      if (i > 1 && i + 1 < log.size() && activities.get(i - 2).type() == Activity.Type.WAIT) {
        claims.add(new Claim(Condition.Type.OFF_DUTY, i, i + 1));
      }
      if (i + 1 == log.size() || !isOff(i + 1)) {
        claims.add(new Claim(Condition.Type.SLEEPER_BERTH, from, i + 1));
        Claim rest = new Claim(Condition.Type.OUTSIDE_CAB, from, i + 1);
        boolean planned = i + 1 < log.size() && (from > 1 || hasPast(vehicle));
        if (weekly != null
            && planned
            && minutes(rest) + (from == 1 ? loggedOff(vehicle) : 0)
                >= weekly.regular() - Figures.TOLERANCE) {
          claims.add(rest);
        }
      }
    }
  }

  /** The conditions of a legal, timed route that serves a request, in order of time. */
  public static List<Condition> of(Instance instance, Vehicle vehicle, RuleSet fleet, Route route) {
    LegalConditions conditions = new LegalConditions(instance, vehicle, fleet, route);
    List<Condition> found = new ArrayList<>(conditions.find(vehicle));
    if (Roster.of(conditions.law) != null) {
      List<Activity> worked = TimelineAudit.worked(route.activities());
      found.add(
          0,
          new Condition(
              vehicle.id(),
              Condition.Type.TEAM_BERTH,
              worked.get(0).start(),
              worked.get(worked.size() - 1).end()));
    }
    return List.copyOf(found);
  }

  /** Whether a legal log would become illegal if the driver now stayed out of the berth. */
  public static boolean needsBerthNext(List<Period> log, RuleSet rules) {
    double end = log.get(log.size() - 1).end();
    List<Period> inside = new ArrayList<>(log);
    List<Period> outside = new ArrayList<>(log);
    inside.add(new Period(Duty.OFF, end, end + FOR_GOOD));
    outside.add(new Period(Duty.OFF, end, end + FOR_GOOD, true));
    return rules.audit(outside).size() > rules.audit(inside).size();
  }

  private static boolean hasPast(Vehicle vehicle) {
    Driver driver = vehicle.driver();
    return driver != null
        && (driver.hasFigures()
            || driver.log().stream().anyMatch(spell -> spell.status() != Driver.Status.OFF));
  }

  /** Since when the plan, and not the driver's past, says what the driver does. */
  private static double offSince(Vehicle vehicle, double start) {
    Driver driver = vehicle.driver();
    if (driver == null || !hasPast(vehicle)) {
      return start;
    }
    return driver.log().isEmpty()
        ? DriverFigures.asOf(driver, vehicle.availableFrom())
        : driver.log().get(driver.log().size() - 1).end();
  }

  /** The minutes off with which the driver's log ends. */
  private static double loggedOff(Vehicle vehicle) {
    Driver driver = vehicle.driver();
    double minutes = 0;
    for (Period period : driver == null ? List.<Period>of() : Logs.of(driver)) {
      minutes = period.duty() == Duty.OFF ? minutes + period.minutes() : 0;
    }
    return minutes;
  }

  private List<Condition> find(Vehicle vehicle) {
    for (Condition.Type type :
        List.of(
            Condition.Type.OFF_DUTY, Condition.Type.SLEEPER_BERTH, Condition.Type.OUTSIDE_CAB)) {
      auditsLeft = Math.max(LEAST_AUDITS, MOST_PERIODS / log.size());
      List<Claim> some =
          claims.stream()
              .filter(claim -> claim.type == type)
              .sorted(Comparator.comparingDouble(this::minutes))
              .toList();
      // Most rules know no berth, and that is worth one audit however late it is.
      if (type != Condition.Type.SLEEPER_BERTH || !denies(some)) {
        denyMost(some);
      }
    }
    return claims.stream()
        .filter(claim -> !denied.contains(claim))
        .map(
            claim ->
                new Condition(
                    vehicle.id(),
                    claim.type,
                    claim.from == 0 ? Double.NEGATIVE_INFINITY : log.get(claim.from).start(),
                    claim.to == log.size()
                        ? Double.POSITIVE_INFINITY
                        : log.get(claim.to - 1).end()))
        .sorted(Comparator.comparingDouble(Condition::start))
        .toList();
  }

  /** Denies all of them, or else what it can of each half. The short ones come first. */
  private void denyMost(List<Claim> some) {
    if (!some.isEmpty() && mayAudit() && !denies(some) && some.size() > 1) {
      denyMost(some.subList(0, some.size() / 2));
      denyMost(some.subList(some.size() / 2, some.size()));
    }
  }

  /** A long route's audits also end once a solve's time is up. */
  private boolean mayAudit() {
    return auditsLeft-- > 0 && (log.size() <= SHORT_LOG || !Watch.deadline().passed());
  }

  /** Denies these too, if the route stays legal. */
  private boolean denies(List<Claim> some) {
    denied.addAll(some);
    boolean legal = law.audit(withoutDenied()).isEmpty();
    if (!legal) {
      some.forEach(denied::remove);
    }
    return legal;
  }

  private List<Period> withoutDenied() {
    Period[] periods = log.toArray(Period[]::new);
    double[] piece = new double[periods.length];
    for (Claim claim : denied) {
      for (int i = claim.from; i < claim.to; i++) {
        Period was = periods[i];
        if (claim.type == Condition.Type.OUTSIDE_CAB) {
          piece[i] = minutes(claim) / Math.ceil(minutes(claim) / belowWeekly);
        }
        Duty duty = claim.type == Condition.Type.OFF_DUTY ? Duty.WORK : was.duty();
        boolean outside = was.outOfBerth() || claim.type == Condition.Type.SLEEPER_BERTH;
        periods[i] = new Period(duty, was.start(), was.end(), outside && duty == Duty.OFF);
      }
    }
    List<Period> changed = new ArrayList<>();
    double since = periods[1].start();
    for (int i = 0; i < periods.length; i++) {
      Period period = periods[i];
      // Stops of no length part a weekly rest into daily ones, and from time off in the past.
      if (i == 1 && piece[i] > 0) {
        changed.add(new Period(Duty.WORK, since, since));
      }
      while (piece[i] > 0
          && period.duty() == Duty.OFF
          && period.end() > since + piece[i] + Figures.TOLERANCE) {
        since += piece[i];
        changed.add(new Period(Duty.OFF, period.start(), since, period.outOfBerth()));
        changed.add(new Period(Duty.WORK, since, since));
        period = new Period(Duty.OFF, since, period.end(), period.outOfBerth());
      }
      changed.add(period);
      since = period.duty() == Duty.OFF ? since : period.end();
    }
    return changed;
  }

  private boolean isOff(int index) {
    return log.get(index).duty() == Duty.OFF;
  }

  private double minutes(Claim claim) {
    return log.get(claim.to - 1).end() - log.get(claim.from).start();
  }
}
