package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.network.FamilyFlow;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Tolerances;

/**
 * Builds a large plan in rounds. Each takes the legal routes that earn most above the duals of
 * their requests. Those stand for what the other vehicles would make of a request, so they fade as
 * the vehicles run out.
 */
final class DualGreedy {

  /** Labeling reports the routes that lose up to so many {@link Tolerances#unit}s. */
  private static final double REACH = 100;

  private final Context context;
  private final Problem problem;
  private final List<FamilyFlow> flows;
  private final SoftDuals duals;
  private final FleetLaw rules;
  private final BitSet taken = new BitSet();
  private final List<Tour> plan = new ArrayList<>();

  /** By group: its unused vehicles. */
  private final int[] left;

  DualGreedy(Context context, List<FamilyFlow> flows, SoftDuals duals, FleetLaw rules) {
    this.context = context;
    this.flows = flows;
    this.duals = duals;
    this.rules = rules;
    problem = context.problem();
    left = Arrays.stream(problem.groups()).mapToInt(Problem.Group::size).toArray();
  }

  /**
   * Takes so many routes a round that the vehicles are used up by the deadline, and offers the
   * plan.
   */
  void run(Deadline deadline) {
    double vehicles = Arrays.stream(left).sum();

    for (int before = -1; plan.size() > before && plan.size() < vehicles && !deadline.passed(); ) {
      before = plan.size();
      long started = System.nanoTime();
      List<Tour> routes = routes(Math.sqrt(1 - before / vehicles), deadline);
      double rounds = deadline.secondsLeft() * 1e9 / (System.nanoTime() - started);
      take(routes, before + Math.max(1, (vehicles - before) / Math.max(1, rounds)));
    }
    context.incumbent().offer(plan);
  }

  /** The best come first. */
  private List<Tour> routes(double weight, Deadline deadline) {
    double[] prize = duals.ofRequests();
    Arrays.setAll(
        prize,
        r -> taken.get(r) ? Double.NEGATIVE_INFINITY : problem.revenue()[r] - weight * prize[r]);
    double[] charge = new double[left.length];
    double reach = REACH * context.tolerances().unit();
    Arrays.setAll(
        charge,
        g -> left[g] == 0 ? Double.POSITIVE_INFINITY : problem.groups()[g].fixedCost() - reach);
    Prices prices = new Prices(prize, charge, 1, context.tolerances().tolerance());
    Stream<Tour> tours =
        IntStream.range(0, flows.size())
            .mapToObj(f -> flows.get(f).routes(rules, prices, duals.workPrice(f), deadline))
            .flatMap(List::stream)
            .filter(tour -> tour.profit() > 0);
    return prices.bestFirst(problem, tours).toList();
  }

  private void take(List<Tour> routes, double wanted) {
    for (Tour tour : routes) {
      if (plan.size() >= wanted) {
        return;
      }
      int[] requests = Arrays.stream(tour.stops()).map(Problem::request).toArray();
      if (left[tour.group()] > 0
          && Arrays.stream(requests).noneMatch(taken::get)
          && !context.incumbent().refuses(List.of(tour))) {
        Arrays.stream(requests).forEach(taken::set);
        left[tour.group()]--;
        plan.add(tour);
      }
    }
  }
}
