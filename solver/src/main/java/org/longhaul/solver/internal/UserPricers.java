package org.longhaul.solver.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.master.internal.LpSolution;
import org.longhaul.master.internal.OutsidePricer;
import org.longhaul.model.Route;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.solver.HeuristicPricer;

/** Asks the user's pricers in turn, and takes nothing from them on trust. */
final class UserPricers implements OutsidePricer {
  private final List<HeuristicPricer> pricers;
  private final IdTranslator ids;
  private final Problem problem;
  private final Predicate<Tour> legal;
  private long calls;
  private long proposed;
  private long accepted;

  UserPricers(
      List<HeuristicPricer> pricers, IdTranslator ids, Problem problem, Predicate<Tour> legal) {
    this.pricers = pricers;
    this.ids = ids;
    this.problem = problem;
    this.legal = legal;
  }

  @Override
  public List<Tour> propose(
      Prices prices, LpSolution solution, Restrictions restrictions, Deadline deadline) {
    View round = new View(prices, solution, restrictions, deadline);
    for (HeuristicPricer pricer : pricers) {
      calls++;
      List<Route> routes =
          Objects.requireNonNull(pricer.price(round), "a pricer returned null in place of a list");
      proposed += routes.size();
      List<Tour> tours = new ArrayList<>();
      for (int i = 0; i < routes.size() && !deadline.passed(); i++) {
        Tour tour =
            round.allowed(Objects.requireNonNull(routes.get(i), "a pricer returned a null route"));
        if (tour != null
            && prices.reducedProfit(problem, tour) > prices.tolerance()
            && legal.test(tour)) {
          tours.add(tour);
        }
      }
      if (!tours.isEmpty()) {
        List<Tour> chosen = Tours.varied(problem, prices, tours);
        accepted += chosen.size();
        return chosen;
      }
    }
    return List.of();
  }

  Map<String, Long> stats() {
    Map<String, Long> stats = new LinkedHashMap<>();
    stats.put("calls", calls);
    stats.put("proposed", proposed);
    stats.put("accepted", accepted);
    return stats;
  }

  private final class View extends RelaxationView implements HeuristicPricer.Round {
    private final Prices prices;
    private final Restrictions restrictions;

    View(Prices prices, LpSolution solution, Restrictions restrictions, Deadline deadline) {
      super(ids, restrictions.decisions(), solution, deadline);
      this.prices = prices;
      this.restrictions = restrictions;
    }

    @Override
    public double requestDual(String id) {
      int request = ids.request(id);
      return problem.revenue()[request] - prices.prize()[request];
    }

    @Override
    public double vehicleDual(String id) {
      int group = ids.group(id);
      // The user's profit knows no penalty for vehicles, so it counts as part of the dual.
      return prices.charge()[group]
          - problem.groups()[group].fixedCost()
          + problem.vehiclePenalty();
    }

    @Override
    public double gain(Route route) {
      Tour tour = allowed(route);
      return tour != null && legal.test(tour)
          ? prices.reducedProfit(problem, tour)
          : Double.NEGATIVE_INFINITY;
    }

    /** The route, if its ids are known and it obeys the node's decisions. */
    @Nullable Tour allowed(Route route) {
      Tour tour = ids.tour(route);
      return tour != null && restrictions.allows(tour) ? tour : null;
    }
  }
}
