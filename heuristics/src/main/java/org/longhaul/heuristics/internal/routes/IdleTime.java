package org.longhaul.heuristics.internal.routes;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.scheduling.internal.timing.ShortestDuration;

/** Charges routes for the time in which they neither drive nor serve. It belongs to one thread. */
final class IdleTime {
  private static final int LATER_STARTS = 6;

  private final Problem problem;
  private final Estimates estimates;
  private final ShortestDuration shortest;
  private final @Nullable ToDoubleFunction<Tour> surcharges;
  private final double equipment;
  private final boolean severalWindows;

  /** Without rules and with one window a stop, no start beats those that finish earliest. */
  private final boolean guessIsExact;

  /**
   * Prepares to charge routes.
   *
   * @param surcharges prices them where they are timed apart
   * @param equipment the least that a route pays for being equipped to idle
   */
  IdleTime(
      Problem problem,
      Clocks clocks,
      Estimates estimates,
      @Nullable ToDoubleFunction<Tour> surcharges,
      double equipment) {
    this.surcharges = surcharges;
    this.equipment = equipment;
    this.problem = problem;
    this.estimates = estimates;
    shortest = new ShortestDuration(clocks);
    severalWindows = Arrays.stream(problem.windows()).anyMatch(windows -> windows.length > 2);
    guessIsExact = clocks instanceof NoRules && !severalWindows;
  }

  /**
   * The route as a column, less the cost of the least idle time that a legal timing has. Its profit
   * is minus infinity if the timetable refuses it.
   */
  Tour charged(WorkingRoute route) {
    Tour charged = route.charged;
    if (charged == null) {
      int group = route.tour.group();
      double rate = problem.kindOf(group).idleCost();
      if (surcharges != null && route.stops.length > 0) {
        double surcharge = surcharges.applyAsDouble(route.tour);
        route.verdict =
            Double.isFinite(surcharge)
                ? WorkingRoute.Verdict.ALLOWED
                : WorkingRoute.Verdict.REFUSED;
        charged = new Tour(group, route.stops, route.tour.profit() - surcharge);
      } else if (rate == 0 || route.stops.length == 0) {
        charged = route.tour;
      } else if (guessIsExact) {
        charged = new Tour(group, route.stops, roughProfit(route));
      } else {
        long idle = shortest.ticks(problem, group, route.stops, Problem.NEVER) - route.work;
        charged = new Tour(group, route.stops, route.tour.profit() - rate * idle);
      }
      route.charged = charged;
    }
    return charged;
  }

  /** The profit less a quick guess at that cost. */
  double roughProfit(WorkingRoute route) {
    if (Double.isNaN(route.roughProfit)) {
      double rate = problem.kindOf(route.tour.group()).idleCost();
      boolean free = rate == 0 || route.stops.length == 0;
      double known = route.stops.length == 0 ? 0 : route.waitingCost + equipment;
      route.roughProfit = route.tour.profit() - known - (free ? 0 : rate * guess(route));
    }
    return route.roughProfit;
  }

  /**
   * Goes back from the earliest finish to the latest start that the estimates allow for it. Where
   * stops have several windows, a later finish may take less time, so it also tries later starts.
   */
  private long guess(WorkingRoute route) {
    Problem.Kind kind = problem.kindOf(route.tour.group());
    int last = route.stops.length + (kind.end() == Problem.NOWHERE ? 0 : 1);
    int finish = route.get(last, WorkingRoute.END);
    int start = latestStart(route, kind, last, finish);
    long least = (long) finish - start;
    int[] edges = problem.windows()[route.stops[0]];
    int approach = estimates.elapsed(travel(route, kind, 1));
    for (int i = 0, tries = 0;
        severalWindows && i < edges.length && tries < LATER_STARTS && least > route.work;
        i++) {
      int later = Math.min(edges[i], route.get(1, WorkingRoute.LATEST)) - approach;
      if (later > start) {
        tries++;
        int end = Math.max(finish, earliestFinish(route, kind, last, later));
        if (end > kind.until() || end >= Problem.NEVER) {
          break;
        }
        start = Math.max(later, latestStart(route, kind, last, end));
        least = Math.min(least, end - start);
      }
    }
    return Math.max(0, least - route.work);
  }

  private int latestStart(WorkingRoute route, Problem.Kind kind, int last, int finish) {
    int time = finish;
    int paced = finish + estimates.credit;
    for (int k = last; k >= 1; k--) {
      if (k <= route.stops.length) {
        int stop = route.stops[k - 1];
        int service = problem.service(kind, route.get(k - 1, WorkingRoute.PLACE), stop);
        time = estimates.latestStart(stop, service, time, 0);
        paced = estimates.latestStart(stop, service, paced, estimates.credit);
      }
      time -= estimates.elapsed(travel(route, kind, k));
      paced -= estimates.paced(travel(route, kind, k));
    }
    return Math.max(Math.min(time, paced), route.get(0, WorkingRoute.END));
  }

  private int earliestFinish(WorkingRoute route, Problem.Kind kind, int last, int start) {
    int time = start;
    int paced = start;
    for (int k = 1; k <= last; k++) {
      time = Math.min(Problem.NEVER, time + estimates.elapsed(travel(route, kind, k)));
      paced = Math.min(Problem.NEVER, paced + estimates.paced(travel(route, kind, k)));
      if (k <= route.stops.length) {
        int stop = route.stops[k - 1];
        int service = problem.service(kind, route.get(k - 1, WorkingRoute.PLACE), stop);
        time = estimates.end(stop, service, time, 0);
        paced = estimates.end(stop, service, paced, estimates.credit);
      }
    }
    return paced >= Problem.NEVER ? Problem.NEVER : Math.max(time, paced - estimates.credit);
  }

  /** The drive into a position. */
  private int travel(WorkingRoute route, Problem.Kind kind, int position) {
    return kind.travel()[
        route.get(position - 1, WorkingRoute.PLACE) * problem.places()
            + route.get(position, WorkingRoute.PLACE)];
  }
}
