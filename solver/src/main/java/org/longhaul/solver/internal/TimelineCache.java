package org.longhaul.solver.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Route;
import org.longhaul.model.internal.Overdue;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.scheduling.internal.audit.RouteAudit;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteAudits;
import org.longhaul.scheduling.internal.routes.Timetable;

/**
 * The timelines of a solve's routes. What the search for one has found is kept, so that the plan
 * needs no search at the end. A route of the start plan keeps the legal timeline that it came with
 * unless the timetable finds one as cheap in time. One thread uses it at a time.
 */
final class TimelineCache {
  /** A timeline that costs less by this share is the same but for rounding. */
  private static final double NOISE = 1e-9;

  /** Room, in stops, for other routes than those of the start, the plan and one on offer. */
  private static final int SPARE_STOPS = 50_000;

  /** A timing, whose activities are worked out when they are first needed. */
  private static final class Found {
    private final Supplier<List<Activity>> timing;
    private @Nullable List<Activity> activities;

    Found(Supplier<List<Activity>> timing) {
      this.timing = timing;
    }

    List<Activity> activities() {
      activities = activities == null ? timing.get() : activities;
      return activities;
    }
  }

  private final Instance instance;
  private final Problem problem;
  private final RouteAudits audits;
  private final Timetable timetable;
  private final Map<Tour, Route> given;

  /** The one that was used longest ago comes first. */
  private final Map<Tour, Found> found = new LinkedHashMap<>(16, 0.75f, true);

  private Supplier<List<Tour>> plan = List::of;
  private long stops;

  TimelineCache(Instance instance, Problem problem, FleetLaw fleetLaw, Map<Tour, Route> given) {
    this.instance = instance;
    this.problem = problem;
    audits = new RouteAudits(instance, problem, fleetLaw);
    this.given = new HashMap<>(given);
    timetable = new Timetable(instance, problem, fleetLaw);
  }

  /** Takes a legal timeline that is better than any that the timetable finds. */
  void give(Tour tour, List<Activity> timeline) {
    given.put(tour, Route.timed(audits.vehicle(tour.group()).id(), timeline));
    if (found.put(tour, new Found(() -> timeline)) == null) {
      stops += tour.stops().length;
    }
  }

  /** Whether the start plan, or the complete scheduler, has shown the route to be legal. */
  boolean isGiven(Tour tour) {
    return given.containsKey(tour);
  }

  /** Makes sure that {@link #of} needs no long search; false if it gives no timeline. */
  boolean secure(Tour tour) {
    return isGiven(tour) || find(tour) != null;
  }

  /** From now on the routes of this plan are never forgotten. */
  void keep(Supplier<List<Tour>> plan) {
    this.plan = plan;
  }

  /** The timeline for a vehicle of the tour's group; null if none is found. */
  @Nullable Route of(int vehicle, Tour tour) {
    Found timing = find(tour);
    return timing == null
        ? null
        : Route.timed(instance.vehicles().get(vehicle).id(), timing.activities());
  }

  private @Nullable Found find(Tour tour) {
    Found timing = found.get(tour);
    if (timing == null) {
      Route known = given.get(tour);
      Supplier<List<Activity>> searched =
          known == null
              ? timetable.prepare(tour.group(), tour.stops())
              : best(tour, known)::activities;
      if (searched != null) {
        timing = new Found(searched);
        found.put(tour, timing);
        stops += tour.stops().length;
        trim();
      }
    }
    return timing;
  }

  private void trim() {
    long needed = 6L * problem.requests();
    if (stops > needed + SPARE_STOPS) {
      Set<Tour> kept = new HashSet<>(plan.get());
      Iterator<Tour> oldest = found.keySet().iterator();
      while (stops > needed + SPARE_STOPS / 2 && oldest.hasNext()) {
        Tour tour = oldest.next();
        if (!kept.contains(tour) && !isGiven(tour)) {
          stops -= tour.stops().length;
          oldest.remove();
        }
      }
    }
  }

  private Route best(Tour tour, Route known) {
    List<Activity> timeline;
    try {
      timeline = timetable.planned(tour.group(), tour.stops());
    } catch (Overdue e) {
      return known;
    }
    if (timeline == null) {
      return known;
    }
    Route own = Route.timed(known.vehicle(), timeline);
    RouteAudit audit = audit(tour, own);
    return audit.violations().isEmpty() && audit.cost() <= (1 + NOISE) * audit(tour, known).cost()
        ? own
        : known;
  }

  /** The finished audit of a timeline of the tour. */
  RouteAudit audit(Tour tour, Route route) {
    return audits.of(tour.group(), route);
  }
}
