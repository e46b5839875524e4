package org.longhaul.heuristics.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.Roulette.Outcome;
import org.longhaul.heuristics.internal.routes.Absences;
import org.longhaul.heuristics.internal.routes.ProblemFacts;
import org.longhaul.heuristics.internal.routes.WorkingRoute;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Overdue;
import org.longhaul.model.internal.Tour;
import org.longhaul.model.internal.Watch;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;

/** One thread's annealed walk of ruin and repair: Algorithm 2 of Lindseth et al. */
final class AlnsThread {
  private static final int POOL_SIZE = 20_000;

  /** A rejected plan's routes are pooled if it fell short by less than so many temperatures. */
  private static final double NEAR_MISS = 3;

  /** The most that exchanging tails is expected to save, as a share of the dearest road. */
  private static final double TAIL_SAVING = 0.2;

  /** How often a plan is timed exactly although the guess at its idle time rules it out. */
  private static final double DOUBT = 0.05;

  /**
   * Where a timetable prices routes, it guides every choice in this many steps a request, at most
   * every other.
   */
  private static final double EXACT_STEPS = 3;

  /**
   * Where the incumbent must time the routes again, which is dear, it hears of them only so often.
   */
  private static final int PUBLISHING_PERIOD = 1000;

  /** How often a step empties the vehicle of a required request that is pinned and unserved. */
  private static final double REBUILD = 0.3;

  /** The least time between two offers of a plan that is still being built. */
  private static final long OFFER_NANOS = 1_000_000_000;

  final ColumnPool pool = ColumnPool.ofBestOrders(POOL_SIZE);
  final Context context;
  final WorkingSolution solution;
  final RandomGenerator random;
  final Roulettes roulettes;

  private final Recipe recipe;
  private final Operator.Insertion construction;
  private final LocalSearch localSearch;
  private long iterations;
  private long nextOffer;

  private volatile double bestScore = Double.NEGATIVE_INFINITY;
  private List<Tour> best = List.of();
  private List<Tour> published = List.of();
  private double publishedScore = Double.NEGATIVE_INFINITY;
  private boolean unpublished;

  AlnsThread(
      Context context,
      WorkingSolution solution,
      Recipe recipe,
      List<Operator> operators,
      RandomGenerator random) {
    this.context = context;
    this.solution = solution;
    this.recipe = recipe;
    this.random = random;
    construction = Roulettes.only(Operator.Insertion.class, operators).get(0);
    roulettes = new Roulettes(operators, count -> Roulette.Scoring.standard(recipe.leastWeight));
    localSearch = new LocalSearch(solution, context.tolerances().tolerance());
  }

  /** For when the requests have changed. */
  void forgetBest() {
    bestScore = Double.NEGATIVE_INFINITY;
    publishedScore = bestScore;
  }

  /**
   * Sets what the walk is after.
   *
   * @param waived the part of each fixed cost that it ignores
   * @param absences the prices of leaving requests out, where all are required
   */
  void aimAt(int mostVehicles, double waived, @Nullable Absences absences) {
    solution.limitVehicles(mostVehicles);
    solution.waived = waived;
    solution.absences = absences;
  }

  /** Moves to a plan, fills it up greedily, and returns that. */
  List<Tour> startFrom(List<Tour> tours, Deadline deadline) {
    solution.hopeless = Double.NEGATIVE_INFINITY;
    solution.exactly = false;
    solution.load(tours);
    accept(0);
    nextOffer = System.nanoTime() + OFFER_NANOS;
    solution.stopAt(deadline.or(this::offerUnfinished));
    Watch.attempt(Watch.deadline(), () -> construction.insert(solution, random));
    solution.stopAt(deadline);
    accept(0);
    publish();
    pool.addAll(charged(solution.tours()));
    return solution.tours();
  }

  /**
   * Keeps a slow construction from being lost to a signal, or to a last timing that takes too long.
   * Always false: it is no reason to stop.
   */
  private boolean offerUnfinished() {
    long before = System.nanoTime();
    if (before - nextOffer > 0) {
      context.incumbent().offer(solution.tours());
      long after = System.nanoTime();
      nextOffer = after + Math.max(OFFER_NANOS, 4 * (after - before));
    }
    return false;
  }

  /** Whether all the routes are legal. */
  boolean allows(List<Tour> tours) {
    return tours.stream()
        .allMatch(tour -> solution.cache.route(tour.group(), tour.stops()) != null);
  }

  /** Moves to the legal routes of a plan, and pools them. */
  void visit(List<Tour> tours) {
    solution.load(tours);
    accept(0);
    pool.addAll(charged(solution.tours()));
  }

  /**
   * Offers the incumbent the best plan, unless it has seen it. Clocks that miss timings may time a
   * route that the timetable then misses. Such a plan is forgotten, as it would hide all the lesser
   * ones that the incumbent takes.
   */
  void publish() {
    if (unpublished) {
      unpublished = false;
      if (!context.incumbent().offer(best)
          && !solution.cache.timesApart()
          && bestScore > context.incumbent().profit()
          && context.incumbent().refuses(best)) {
        best = published;
        bestScore = publishedScore;
      }
      published = best;
      publishedScore = bestScore;
    }
  }

  /** Legal routes, with their idle time paid for. */
  List<Tour> charged(List<Tour> tours) {
    return solution.cache.chargesIdleTime ? tours.stream().map(this::charged).toList() : tours;
  }

  private Tour charged(Tour tour) {
    WorkingRoute route = solution.cache.route(tour.group(), tour.stops());
    return route == null ? tour : solution.cache.charged(route);
  }

  /**
   * Takes steps.
   *
   * @param temperature by the number of steps taken in this call; negative ends the walk
   */
  void walk(long steps, LongToDoubleFunction temperature, Deadline deadline) {
    for (long step = 0; step < steps && !deadline.passed(); step++) {
      double heat = temperature.applyAsDouble(step);
      if (heat < 0) {
        break;
      }
      try {
        step(heat);
      } catch (Overdue e) {
        solution.revert();
        break;
      }
      context.statistics().iterations.increment();
      iterations++;
      roulettes.endStep(iterations, iterations);
      if (iterations % PUBLISHING_PERIOD == 0) {
        publish();
      }
    }
    publish();
  }

  private void step(double temperature) {
    Roulette<Operator.Removal>.Slot removal = roulettes.removals.draw(random);
    Roulette<Operator.Insertion>.Slot insertion = roulettes.insertions.draw(random);
    int vehicles = solution.mostVehicles();
    boolean reducing = solution.absent() > 0 && vehicles < best.size();
    double before = solution.value(true);
    double allowed = temperature * Math.log(1 - random.nextDouble());
    double hopeless = solution.value(false) + allowed - NEAR_MISS * temperature;
    solution.hopeless = hopeless;
    solution.wantsAnyPlan = reducing;
    solution.exactly =
        solution.cache.timesApart()
            && solution.cache.chargesIdleTime
            && random.nextDouble() < Math.min(0.5, EXACT_STEPS / solution.facts().requests());
    long start = System.nanoTime();
    makeRoomForPins();
    if (solution.servedCount() > 0) {
      removal.operator.remove(solution, recipe.removals(solution, random), random);
    }
    long removed = System.nanoTime();
    insertion.operator.insert(solution, random);
    long inserted = System.nanoTime();
    Outcome outcome = Outcome.FRUITLESS;
    // A complete plan with fewer vehicles is taken whatever its roads cost.
    boolean smaller =
        solution.waived > 0 && solution.absent() == 0 && (reducing || solution.used() < vehicles);
    boolean weighed =
        recipe != Recipe.DEFAULT || refine(smaller ? Double.NEGATIVE_INFINITY : hopeless);
    double change = weighed ? solution.value(true) - before : Double.NEGATIVE_INFINITY;
    if (change >= allowed || smaller) {
      outcome = accept(change);
      if (solution.waived > 0 && solution.absent() == 0) {
        solution.limitVehicles(solution.used());
      }
    } else {
      solution.revert();
    }
    if (solution.absences != null) {
      solution.absences.count(solution, iterations);
    }
    removal.record(outcome, removed - start);
    insertion.record(outcome, inserted - removed);
  }

  /** A load that only one vehicle can take may need all of that vehicle's route rebuilt. */
  private void makeRoomForPins() {
    ProblemFacts facts = solution.facts();
    for (int request : facts.pins.binding()) {
      if (solution.vehicleOf(request) < 0
          && !solution.hidden.get(request)
          && random.nextDouble() < REBUILD) {
        solution.clear(Arrays.binarySearch(facts.groupOf, facts.pins.group(request)));
      }
    }
  }

  /** Polishes the plan and pools its new routes if it has a chance, and returns whether it has. */
  private boolean refine(double hopeless) {
    if (!solution.facts().allRequired()) {
      localSearch.dropLosses();
    }
    if (solution.value(false) >= hopeless - TAIL_SAVING * solution.facts().dearestRoad()) {
      localSearch.exchangeTails();
    }
    boolean hopeful =
        solution.value(false) >= hopeless
            || solution.exactly
            || (solution.cache.chargesIdleTime && random.nextDouble() < DOUBT);
    if (hopeful) {
      poolChanges();
    }
    return hopeful;
  }

  private void poolChanges() {
    BitSet changed = solution.changed();
    for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
      if (solution.routes[v].stops.length > 0) {
        pool.add(solution.cache.charged(solution.routes[v]));
      }
    }
  }

  private Outcome accept(double change) {
    double next = solution.score();
    double tolerance = context.tolerances().tolerance();
    solution.mark();
    roulettes.observe(solution);
    if (next > bestScore + tolerance) {
      bestScore = next;
      best = solution.tours();
      unpublished = true;
      if (solution.cache.isExact()) {
        publish();
      }
      return Outcome.BEST;
    }
    if (Math.abs(change) <= tolerance) {
      return Outcome.FRUITLESS;
    }
    return change > 0 ? Outcome.IMPROVING : Outcome.ACCEPTED;
  }

  List<Tour> best() {
    return best;
  }

  double bestScore() {
    return bestScore;
  }
}
