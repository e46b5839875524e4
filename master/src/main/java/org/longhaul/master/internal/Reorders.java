package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.pricing.internal.Tours;

/**
 * Lets a selection among enumerated routes prove a bound although it cuts routes off. Enumeration
 * keeps the best order of each set of requests, which stands in for all the others. Once a solution
 * uses one that is cut off, the routes of that set alone are enumerated again, and the best takes
 * its place. It earns no more, so all earlier bounds hold.
 */
public final class Reorders implements Review {
  private final Problem problem;
  private final LazyLaw law;
  private final RouteEnumeration enumeration;
  private final RouteEnumerator.Query query;

  /** What has taken a route's place: itself at its true profit, another order, or nothing. */
  private final Map<Tour, Optional<Tour>> successors = new HashMap<>();

  private double missing = Double.NEGATIVE_INFINITY;

  Reorders(
      Problem problem, LazyLaw law, RouteEnumeration enumeration, RouteEnumerator.Query query) {
    this.problem = problem;
    this.law = law;
    this.enumeration = enumeration;
    this.query = query;
  }

  /** A bound on the reduced profit of the orders that it has not met. */
  public double missing() {
    return missing;
  }

  @Override
  public boolean cutOff(LpSolution solution, Deadline deadline) {
    return law.cutOffOrTake(solution, deadline);
  }

  @Override
  public List<Tour> mended(RestrictedMaster master, List<Tour> tours, Deadline deadline) {
    for (LpSolution.Share share : master.solution().shares()) {
      Tour tour = share.tour();
      if (law.isCutOff(tour) && current(tour).filter(tour::equals).isPresent()) {
        Optional<Tour> best = bestOrder(tour, deadline);
        successors.put(tour, best);
        best.ifPresent(next -> successors.put(next, best));
      }
    }
    master.reprice(tour -> current(tour).filter(tour::equals).orElse(tour));
    master.bar(tour -> !current(tour).equals(Optional.of(tour)));
    return tours.stream().flatMap(tour -> current(tour).stream()).toList();
  }

  private Optional<Tour> current(Tour tour) {
    Optional<Tour> next = successors.getOrDefault(tour, Optional.of(tour));
    return next.isEmpty() || next.get().equals(tour) ? next : current(next.get());
  }

  private Optional<Tour> bestOrder(Tour tour, Deadline deadline) {
    Tours.Cover cover = Tours.Cover.of(tour);
    List<Decision> decisions = new ArrayList<>(query.restrictions().decisions());
    IntStream.range(0, problem.requests())
        .filter(request -> !cover.requests().get(request))
        .forEach(request -> decisions.add(new Decision.Served(request, false)));
    Restrictions alone = new Restrictions(problem, decisions, law.paths);
    RouteEnumerator.Enumerated orders =
        Objects.requireNonNull(
            enumeration.enumerate(
                new RouteEnumerator.Query(query.prices(), alone, query.gap(), query.labels()),
                deadline));
    missing = Math.max(missing, orders.missing());
    return orders.tours().stream().filter(order -> Tours.Cover.of(order).equals(cover)).findAny();
  }
}
