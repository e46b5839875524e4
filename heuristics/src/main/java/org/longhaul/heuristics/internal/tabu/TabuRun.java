package org.longhaul.heuristics.internal.tabu;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.internal.FleetObjective;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Statistics;

/** One unified tabu search (Cordeau, Laporte and Mercier), on one thread. */
final class TabuRun {

  /**
   * So often the routes are polished and the next three are drawn; more often if requests are few.
   */
  private static final int PERIOD = 10;

  private static final double MOST_WEIGHT_STEP = 1;
  private static final double MOST_DIVERSITY = 0.03;
  private static final double TENURE_PER_DIGIT = 7.5;

  /** A route is destroyed five times at the short interval, and then at the long one. */
  private static final int SHORT_INTERVAL = 100;

  private static final int LONG_INTERVAL = 500;
  private static final int HOLD = 250;

  /**
   * The search goes back to its best solution after so many iterations a request without a better.
   */
  private static final int PATIENCE = 20;

  private static final int REMEMBERED_ROUTES = 1 << 16;

  private final TabuData data;
  private final Problem problem;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final SplittableRandom random;
  private final ViolationWeights penalties;
  private final Assignment plan;
  private final Attributes attributes;
  private final Inserter inserter;
  private final Neighbourhood neighbourhood;
  private final Editor editor;
  private final int fewestVehicles;

  private long iteration;
  private double weightStep;
  private double diversity;
  private int tenure;

  private TabuRoute @Nullable [] best;
  private List<Tour> bestTours = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;
  private int bestVehicles = Integer.MAX_VALUE - 1;
  private long lastProgress;

  /** Up to this iteration the search must do with fewer vehicles than its best solution. */
  private long reducedUntil;

  TabuRun(
      TabuData data,
      List<List<LegScheduler>> schedulers,
      Incumbent incumbent,
      SplittableRandom random,
      Deadline deadline) {
    this.data = data;
    this.incumbent = incumbent;
    this.random = random;
    this.deadline = deadline;
    problem = data.problem;
    Evaluator evaluator = new Evaluator(data, schedulers, REMEMBERED_ROUTES);
    penalties = new ViolationWeights(problem.ticksPerMinute(), data.leg, data.stake);
    plan = new Assignment(data, evaluator);
    attributes = new Attributes(plan.pool + 1, problem.requests());
    inserter = new Inserter(data, evaluator, penalties, deadline);
    neighbourhood = new Neighbourhood(data, plan, attributes, evaluator, inserter, penalties);
    editor = new Editor(data, plan, evaluator, inserter, penalties, random);
    fewestVehicles = FleetObjective.fewestVehicles(problem, data.pins);
  }

  /** Searches from these routes, and returns those of its best feasible solution, if any. */
  List<Tour> run(List<Tour> start, long iterations, Statistics statistics) {
    editor.load(start);
    editor.complete(Integer.MAX_VALUE);
    record();
    penalties.relax();
    while (iteration < iterations && !deadline.passed()) {
      step();
      statistics.iterations.increment();
    }
    return bestTours;
  }

  private void step() {
    if (iteration++ % Math.min(PERIOD, 1 + data.requests.length / PERIOD) == 0) {
      drawParameters();
      editor.polish();
      record();
    }
    Neighbourhood.Move move =
        neighbourhood.best(iteration, mostVehicles(), diversity / (double) iteration);
    if (move == null) {
      editor.shake(mostVehicles());
      editor.polish();
    } else {
      attributes.moved(
          move.request(), plan.slotOf(move.request()), move.slot(), iteration + tenure);
      editor.remove(move.request());
      if (move.slot() != plan.pool) {
        editor.set(move.slot(), move.stops());
      }
    }
    while (record()) {
      editor.polish();
    }
    penalties.adjust(plan.total(), 1 + weightStep);
    reduceFleet();
    if (iteration > reducedUntil
        && iteration - lastProgress > (long) PATIENCE * data.requests.length) {
      lastProgress = iteration;
      if (best != null) {
        plan.restore(best);
      }
      editor.shake(mostVehicles());
      penalties.forbid();
      editor.polish();
      record();
      penalties.relax();
    }
  }

  private void drawParameters() {
    int requests = data.requests.length;
    double running =
        Arrays.stream(plan.routes)
            .filter(route -> !route.isEmpty())
            .mapToDouble(route -> route.score.cost() - route.truck.fixedCost)
            .sum();
    double attributeCount = (double) requests * Math.max(1, plan.vehicles());
    weightStep = random.nextDouble(MOST_WEIGHT_STEP);
    diversity =
        random.nextDouble(MOST_DIVERSITY) * Math.max(running, data.leg) * Math.sqrt(attributeCount);
    tenure = 1 + random.nextInt(1 + (int) (TENURE_PER_DIGIT * Math.log10(requests)));
  }

  private int mostVehicles() {
    if (problem.vehiclePenalty() == 0) {
      return Integer.MAX_VALUE;
    }
    return iteration <= reducedUntil ? bestVehicles - 1 : bestVehicles + 1;
  }

  /** Where vehicles come first, destroys a route from time to time. */
  private void reduceFleet() {
    int interval = iteration < LONG_INTERVAL ? SHORT_INTERVAL : LONG_INTERVAL;
    if (problem.vehiclePenalty() > 0
        && iteration % interval == 0
        && best != null
        && bestVehicles > fewestVehicles
        && plan.vehicles() >= bestVehicles) {
      penalties.relax();
      editor.destroyShortest();
      reducedUntil = iteration + Math.min(interval, HOLD);
    }
  }

  /** Notes the solution if it is feasible, and returns whether it is the best so far. */
  private boolean record() {
    RouteScore total = plan.total();
    if (!total.feasible() || !plan.servesRequired()) {
      return false;
    }
    for (int request : data.requests) {
      attributes.met(request, plan.slotOf(request), total.cost());
    }
    if (total.cost() >= bestCost - data.tolerance) {
      return false;
    }
    List<Tour> tours = plan.tours();
    incumbent.offer(tours);
    if (plan.vehicles() < bestVehicles) {
      reducedUntil = 0;
    }
    best = plan.routes.clone();
    bestTours = tours;
    bestCost = total.cost();
    bestVehicles = plan.vehicles();
    lastProgress = iteration;
    return true;
  }
}
