package org.longhaul.heuristics.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.OperatorUse;
import org.longhaul.heuristics.internal.operators.IdlingOperators;
import org.longhaul.heuristics.internal.routes.ProblemFacts;
import org.longhaul.heuristics.internal.routes.RouteCache;
import org.longhaul.heuristics.internal.routes.Timetables;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.master.internal.Dive;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.model.internal.Workers;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;

/**
 * The rounds of {@link Alns}, of doubling length: each thread anneals from the best plan, and then
 * the best combination of all the routes that they met is selected. Threads meet only between
 * rounds, so with a limit on steps a seed repeats its run.
 */
final class Rounds {
  private static final int FIRST_STEPS_PER_REQUEST = 20;

  private static final int MOST_STEPS_PER_REQUEST = 1500;

  private static final int MOST_DIVE_NODES = 300;

  private static final int STEPS_PER_DIVE_NODE = 400;

  /** The last round leaves this many times the longest dive so far for its own. */
  private static final double DIVE_MARGIN = 1.5;

  /** The share of a round's time that goes to checking the routes of a relaxation. */
  private static final double CHECK_SHARE = 0.05;

  /** A round ends once another search is ahead by this share of the profit. */
  private static final double OUTRUN = 0.03;

  // Lindseth et al.'s τ and c.
  private static final double PAPER_START = 0.075;

  private static final double PAPER_COOLING = 0.99975;

  private final Context context;
  private final Alns.Settings settings;
  private final ColumnPool columns;
  private final List<AlnsThread> alnsThreads = new ArrayList<>();
  private final List<Annealer> annealers = new ArrayList<>();

  /** Where Lindseth et al.'s recipe meets idling, one for each thread. */
  private final List<Matheuristic> matheuristics = new ArrayList<>();

  private final Problem problem;
  private final FleetLaw fleetLaw;
  private final @Nullable Timetables timetables;
  private final ProblemFacts facts;
  private final SplittableRandom seeds;

  /** Those of all stages and threads. The first is that of the latest stage's first thread. */
  private final List<Roulettes> roulettes = new ArrayList<>();

  private final FleetObjective fleet;

  /** Whether only the deadline ends the search. If not, no choice may depend on the clock. */
  final boolean timed;

  long stepsLeft;

  /** Whether a round under the present rules has run to its end. */
  private boolean tried;

  private long roundSteps;
  private double secondsPerStep;
  private double diveSeconds = 0.05;
  private int starts;

  /** The best profit when the round began. */
  private double begunAt;

  /** Whether another search has ever been far ahead. */
  private boolean outrun;

  /** Begins under the first of some stages. The last are the fleet's own rules. */
  Rounds(
      Context context,
      Problem problem,
      List<FleetLaw> stages,
      Alns.Settings settings,
      ColumnPool columns,
      @Nullable Timetables timetables) {
    this.context = context;
    this.settings = settings;
    this.columns = columns;
    this.problem = problem;
    this.timetables = timetables;
    fleetLaw = stages.get(stages.size() - 1);
    facts = new ProblemFacts(problem, fleetLaw, timetables);
    fleet = FleetObjective.of(problem, facts);
    seeds = new SplittableRandom(settings.seed());
    startThreads(stages.get(0));
    stepsLeft = settings.steps();
    timed = stepsLeft == Long.MAX_VALUE;
    boolean multiStart = idling() && settings.recipe() != Recipe.PAPER;
    starts = multiStart ? MultiStart.starts(stepsLeft, settings.threads()) : 0;
  }

  private boolean idling() {
    return timetables != null && timetables.instance().idling() != null;
  }

  private void startThreads(FleetLaw rules) {
    boolean idling = idling();
    boolean paper = settings.recipe() == Recipe.PAPER;
    for (int thread = 0; thread < settings.threads(); thread++) {
      List<Operator> operators =
          new ArrayList<>(idling && paper ? List.of() : settings.recipe().operators());
      if (idling) {
        operators.addAll(IdlingOperators.all());
      }
      settings.extraOperators().forEach(extra -> operators.add(extra.get()));
      WorkingSolution solution =
          new WorkingSolution(new RouteCache(problem, rules, timetables), facts);
      AlnsThread alnsThread =
          new AlnsThread(context, solution, settings.recipe(), operators, seeds.split());
      alnsThreads.add(alnsThread);
      annealers.add(new Annealer(alnsThread, fleet));
      if (timetables != null && idling && paper) {
        matheuristics.add(new Matheuristic(alnsThread, timetables.wage(problem), operators));
      }
      roulettes.add(
          thread,
          matheuristics.isEmpty() ? alnsThread.roulettes : matheuristics.get(thread).roulettes);
    }
    roundSteps = (long) FIRST_STEPS_PER_REQUEST * problem.requests();
  }

  /** Goes on under other rules, from the best plan and with all the routes met so far. */
  void turnTo(FleetLaw rules) {
    List<Tour> plan = best();
    List<AlnsThread> earlier = List.copyOf(alnsThreads);
    alnsThreads.clear();
    annealers.clear();
    startThreads(rules);
    tried = false;
    for (int thread = 0; thread < alnsThreads.size(); thread++) {
      alnsThreads.get(thread).pool.addAll(earlier.get(thread).pool.tours());
    }
    alnsThreads.get(0).visit(plan);
  }

  boolean hasTried() {
    return tried;
  }

  /** Whether the present rules time the best plan. */
  boolean allowsBest() {
    return alnsThreads.get(0).allows(best());
  }

  boolean allRequired() {
    return facts.allRequired();
  }

  boolean mayGoOn(Deadline deadline) {
    return stepsLeft > 0 && !deadline.passed();
  }

  /** The steps of the next round, if there is time for it and more. */
  long nextSteps() {
    return Math.min(roundSteps, stepsLeft);
  }

  /** Where idling is priced, builds several plans to begin with. */
  void multiStart(int threads, Deadline deadline) {
    int count = starts;
    starts = 0;
    if (count > 0) {
      List<Tour> start = settings.start();
      inParallel(
          threads,
          thread -> {
            alnsThreads.get(thread).visit(start);
            MultiStart.run(alnsThreads.get(thread), count, timed, deadline);
          });
      stepsLeft -= timed ? 0 : (long) count * MultiStart.STEPS;
    }
  }

  /** The next round's steps. It takes all that is left if that is too little for two. */
  long stretched(Deadline deadline) {
    if (timed) {
      boolean last = 2.5 * roundSteps * secondsPerStep + 2 * diveSeconds > deadline.secondsLeft();
      return last ? Long.MAX_VALUE : roundSteps;
    }
    return 5 * roundSteps / 2 > stepsLeft ? stepsLeft : roundSteps;
  }

  /** Runs one from a plan, and returns whether the incumbent has gained meanwhile. */
  boolean run(List<Tour> start, long steps, int threads, Deadline deadline) {
    long started = System.nanoTime();
    outrun |= alnsThreads.get(0).bestScore() > Double.NEGATIVE_INFINITY && isOutrun(0);
    begunAt = context.incumbent().profit();
    if (!matheuristics.isEmpty()) {
      Deadline end = deadline.within(seconds(deadline));
      inParallel(threads, thread -> matheuristics.get(thread).run(start, steps, end));
    } else if (settings.recipe() == Recipe.PAPER) {
      inParallel(threads, thread -> annealAsPaper(alnsThreads.get(thread), start, steps, deadline));
    } else {
      double seconds = seconds(deadline);
      inParallel(
          threads,
          thread ->
              annealers
                  .get(thread)
                  .round(
                      start,
                      outrun,
                      new Allowance(steps, seconds),
                      deadline.or(() -> isOutrun(thread))));
    }
    tried |= !deadline.passed();
    secondsPerStep = (System.nanoTime() - started) / 1e9 / Math.max(1, steps);
    stepsLeft -= timed ? 0 : steps;
    roundSteps = Math.min(2 * roundSteps, longest());
    ColumnPool all = ColumnPool.ofBestOrders(Integer.MAX_VALUE);
    alnsThreads.forEach(alnsThread -> all.addAll(alnsThread.pool.tours()));
    List<Tour> plan = alnsThreads.get(0).charged(best());
    all.addAll(plan);
    List<Tour> own = all.tours();
    Problem priced = context.problem();
    if (priced.hiddenCosts()) {
      own = own.stream().map(tour -> priced.tour(tour.group(), tour.stops())).toList();
    } else if (timed && !priced.chargesIdleTime()) {
      // The routes of column generation, which would keep a seed from repeating its run.
      all.addAll(legalColumns(deadline.within(CHECK_SHARE * (System.nanoTime() - started) / 1e9)));
    }
    columns.addAll(own);
    if ((settings.recipe() == Recipe.DEFAULT || !matheuristics.isEmpty()) && !deadline.passed()) {
      // On thousands of requests the linear program is too slow to be given all that it asks for.
      double seconds = 1 + (System.nanoTime() - started) / 2e9;
      dive(plan, all.tours(), steps, timed ? deadline.within(seconds) : deadline);
    }
    return context.incumbent().profit() > begunAt;
  }

  /** Whether another search has since found a plan that this thread will not catch up with. */
  private boolean isOutrun(int thread) {
    double own = alnsThreads.get(thread).bestScore();
    double profit = context.incumbent().profit();
    return timed
        && profit > begunAt + OUTRUN * Math.abs(begunAt)
        && profit > own + OUTRUN * Math.abs(own)
        && alnsThreads.stream().allMatch(other -> other.bestScore() < profit);
  }

  long longest() {
    return (long) MOST_STEPS_PER_REQUEST * problem.requests();
  }

  /** Where pricing has had a relaxation, those of its latest routes that there is time to check. */
  private List<Tour> legalColumns(Deadline deadline) {
    List<Tour> tours = columns.tours();
    if (fleetLaw.complete()) {
      return tours;
    }
    List<Tour> legal = new ArrayList<>();
    for (int i = tours.size() - 1; i >= 0 && !deadline.passed(); i--) {
      if (alnsThreads.get(0).allows(List.of(tours.get(i)))) {
        legal.add(tours.get(i));
      }
    }
    return legal;
  }

  private void dive(List<Tour> plan, List<Tour> routes, long steps, Deadline deadline) {
    long started = System.nanoTime();
    int nodes = (int) Math.min(MOST_DIVE_NODES, 20 + steps / STEPS_PER_DIVE_NODE);
    if (fleet.comesFirst() && context.incumbent().exists()) {
      Recombination.withFleetOf(plan, context, routes, nodes, deadline);
    } else {
      Dive.run(context, routes, nodes, deadline);
    }
    diveSeconds = Math.max(diveSeconds, (System.nanoTime() - started) / 1e9);
  }

  /** The most that a round may take, so that its dive still fits. */
  private double seconds(Deadline deadline) {
    double left = deadline.secondsLeft();
    return timed ? left - Math.min(left / 3, DIVE_MARGIN * diveSeconds) : Double.POSITIVE_INFINITY;
  }

  private void annealAsPaper(
      AlnsThread alnsThread, List<Tour> start, long steps, Deadline deadline) {
    alnsThread.startFrom(start, deadline);
    double profit = alnsThread.best().stream().mapToDouble(Tour::profit).sum();
    double hot = PAPER_START * Math.abs(profit) / Math.log(2);
    alnsThread.walk(steps, step -> hot * Math.pow(PAPER_COOLING, (double) step), deadline);
  }

  /**
   * The plan to go on from. Between equal plans the first thread's wins, and not the first that was
   * offered, which would depend on timing.
   */
  List<Tour> best() {
    AlnsThread leader =
        alnsThreads.stream().max(Comparator.comparingDouble(AlnsThread::bestScore)).orElseThrow();
    if (leader.bestScore() == Double.NEGATIVE_INFINITY) {
      List<Tour> known = context.incumbent().tours();
      return known.isEmpty() ? settings.start() : known;
    }
    boolean beaten =
        context.incumbent().profit() > leader.bestScore() + context.tolerances().tolerance();
    return beaten ? context.incumbent().tours() : leader.best();
  }

  boolean minimisesFleet() {
    return fleet.comesFirst();
  }

  List<OperatorUse> statistics() {
    List<Roulette.Use> total = roulettes.get(0).uses();
    for (Roulettes other : roulettes.subList(1, roulettes.size())) {
      List<Roulette.Use> uses = other.uses();
      for (int i = 0; i < uses.size(); i++) {
        total.set(i, total.get(i).plus(uses.get(i)));
      }
    }
    return List.copyOf(total);
  }

  private void inParallel(int threads, IntConsumer work) {
    List<Runnable> tasks =
        IntStream.range(0, Math.min(threads, alnsThreads.size()))
            .<Runnable>mapToObj(thread -> () -> work.accept(thread))
            .toList();
    if (tasks.size() == 1) {
      tasks.get(0).run();
    } else {
      new Workers().run(tasks, () -> {});
    }
  }
}
