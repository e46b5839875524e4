package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.BestFirst;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.network.FamilyFlow;
import org.longhaul.rules.Clocks;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;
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

  /** Rounds get quicker, so it is on time if it falls short of the pace by no more than this. */
  private static final double PATIENCE = 1.1;

  /** With fewer rounds left, or at the narrowest beam, other groups take routes too. */
  private static final int FEW_ROUNDS = 20;

  // The beam of labeling, in the same units, narrows while it is late and widens otherwise.
  private static final double NARROWEST = 15;
  private static final double WIDEST = 60;
  private static final double BEAM_STEP = 1.15;

  private final Context context;
  private final Problem problem;
  private final List<FamilyFlow> flows;
  private final SoftDuals duals;
  private final FleetLaw rules;
  private final double workShare;
  private final RouteCheck check;
  private final BitSet taken = new BitSet();
  private final List<Tour> plan = new ArrayList<>();

  /** By group: its unused vehicles. */
  private final int[] left;

  /** By group: a position in the flows. */
  private final int[] familyOf;

  /** Labeling charges so much of the duals' price of work. */
  DualGreedy(
      Context context, List<FamilyFlow> flows, SoftDuals duals, FleetLaw rules, double workShare) {
    this.workShare = workShare;
    this.context = context;
    this.flows = flows;
    this.duals = duals;
    this.rules = rules;
    problem = context.problem();
    check = new RouteCheck(problem, rules);
    left = Arrays.stream(problem.groups()).mapToInt(Problem.Group::size).toArray();
    familyOf = new int[left.length];
    for (int f = 0; f < flows.size(); f++) {
      for (int group : flows.get(f).groups()) {
        familyOf[group] = f;
      }
    }
  }

  /** Takes so many routes a round that the vehicles are used up by the deadline. */
  void run(Deadline deadline) {
    int vehicles = Arrays.stream(left).sum();
    // Nothing here makes sure that a required request is served, so their routes stay as they are.
    for (Tour tour : context.incumbent().tours()) {
      if (Arrays.stream(tour.stops()).anyMatch(stop -> problem.required()[Problem.request(stop)])) {
        add(tour);
      }
    }
    if (IntStream.range(0, problem.requests())
        .allMatch(r -> taken.get(r) || problem.revenue()[r] <= 0)) {
      return;
    }
    double beam = Math.sqrt(NARROWEST * WIDEST);
    long lastNanos = Long.MAX_VALUE;
    for (int group : order()) {
      for (int before = -1; left[group] > 0 && plan.size() > before && !deadline.passed(); ) {
        before = plan.size();
        long started = System.nanoTime();
        FamilyFlow flow = flows.get(familyOf[group]);
        Prices prices = prices(Math.sqrt(1 - (double) before / vehicles));
        double workPrice = workShare * duals.workPrice(familyOf[group]);
        double width = beam * context.tolerances().unit();
        List<Tour> routes = flow.routes(group, clocks(group), prices, workPrice, width, deadline);
        long now = System.nanoTime() - started;
        // A pause of the machine must not rush a round.
        double rounds = deadline.secondsLeft() * 1e9 / Math.min(now, lastNanos);
        lastNanos = now;
        double due = (vehicles - before) / Math.max(1, rounds);
        take(routes, new int[] {group}, prices, before + Math.max(1, due));
        if (beam == NARROWEST || rounds < FEW_ROUNDS) {
          take(routes, flow.groups(), prices, before + Math.floor(due));
        }
        beam = due > PATIENCE ? beam / BEAM_STEP : beam * BEAM_STEP;
        beam = Math.max(NARROWEST, Math.min(WIDEST, beam));
      }
    }
    context.incumbent().offer(plan);
  }

  /** The groups, those first that move a load most cheaply. */
  private int[] order() {
    return IntStream.range(0, left.length)
        .boxed()
        .sorted(Comparator.comparingDouble(g -> haulCost(problem.kindOf(g))))
        .mapToInt(g -> g)
        .toArray();
  }

  private static double haulCost(Problem.Kind kind) {
    return kind.costPerKm() / (kind.capacity().length == 0 ? 1 : kind.capacity()[0]);
  }

  private Clocks clocks(int group) {
    return rules.clocks(problem.groups()[group].kind(), problem.ticksPerMinute());
  }

  private Prices prices(double weight) {
    double[] prize = duals.ofRequests();
    Arrays.setAll(
        prize,
        r -> taken.get(r) ? Double.NEGATIVE_INFINITY : problem.revenue()[r] - weight * prize[r]);
    double[] charge = new double[left.length];
    double reach = REACH * context.tolerances().unit();
    Arrays.setAll(
        charge,
        g -> left[g] == 0 ? Double.POSITIVE_INFINITY : problem.groups()[g].fixedCost() - reach);
    return new Prices(prize, charge, 1, context.tolerances().tolerance());
  }

  /** Gives routes to these groups, the best pair first, until the plan has so many. */
  private void take(List<Tour> routes, int[] groups, Prices prices, double wanted) {
    IntFunction<Tour> pairs =
        pair ->
            problem.tour(groups[pair % groups.length], routes.get(pair / groups.length).stops());
    BestFirst open = new BestFirst();
    for (int pair = 0; plan.size() < wanted && pair < routes.size() * groups.length; pair++) {
      Tour tour = left[groups[pair % groups.length]] > 0 ? pairs.apply(pair) : null;
      if (tour != null && tour.profit() > 0) {
        open.push(pair, prices.reducedProfit(problem, tour));
      }
    }
    while (plan.size() < wanted && !open.isEmpty()) {
      Tour tour = pairs.apply(open.pop());
      if (left[tour.group()] > 0
          && Arrays.stream(tour.stops()).noneMatch(stop -> taken.get(Problem.request(stop)))
          && check.legal(tour.group(), tour.stops())
          && context.incumbent().earned(tour) > 0) {
        add(tour);
      }
    }
  }

  private void add(Tour tour) {
    Arrays.stream(tour.stops()).map(Problem::request).forEach(taken::set);
    left[tour.group()]--;
    plan.add(tour);
  }
}
