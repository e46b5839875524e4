package org.longhaul.pricing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;

/**
 * Hands the routes that were found for one kind of vehicle to the other kinds. Where trucks differ
 * a little, as in their homes, one labeling pass then yields columns for all.
 */
public final class Handover {
  /** How many of the best routes are handed over, and to how many groups each. */
  private static final int ROUTES = 150;

  private static final int TAKERS = 3;

  private final Problem problem;
  private final RouteCheck check;

  public Handover(Problem problem, FleetLaw fleetLaw) {
    this.problem = problem;
    check = new RouteCheck(problem, fleetLaw);
  }

  /** The improving routes that other kinds can make of these, which come best first. */
  public List<Tour> of(
      List<Tour> found, Prices prices, Restrictions restrictions, Deadline deadline) {

    List<Tour> taken = new ArrayList<>();
    for (Tour tour : found.subList(0, Math.min(ROUTES, found.size()))) {
      int kind = problem.groups()[tour.group()].kind();
      Stream<Tour> offers =
          IntStream.range(0, deadline.passed() ? 0 : problem.groups().length)
              .filter(group -> problem.groups()[group].kind() != kind)
              .mapToObj(group -> problem.tour(group, tour.stops()))
              .filter(own -> prices.reducedProfit(problem, own) > prices.tolerance());
      prices
          .bestFirst(problem, offers)
          .filter(own -> restrictions.allows(own) && check.legal(own.group(), own.stops()))
          .limit(TAKERS)
          .forEach(taken::add);
    }
    return taken;
  }
}
