package org.longhaul.heuristics.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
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
 * Adaptive large neighbourhood search. The default recipe runs in rounds of doubling length: each
 * thread anneals from the best plan, and then the best combination of all the routes that they met
 * is selected. Threads meet only between rounds, so with a limit on steps a seed repeats its run.
 */
public final class Alns {
  private static final int FIRST_STEPS_PER_REQUEST = 20;
  private static final int MOST_STEPS_PER_REQUEST = 1500;
  private static final int MOST_DIVE_NODES = 300;

  private static final int STEPS_PER_DIVE_NODE = 400;

  /** Where all requests are required, the warm-up has so many rounds. */
  private static final int WARM_ROUNDS = 4;

  /** The last round leaves this many times the longest dive so far for its own. */
  private static final double DIVE_MARGIN = 1.5;

  /** At most this share of the time or the steps goes to the first of several stages. */
  private static final double STRICT_SHARE = 0.9;

  /** The share of a round's time that goes to checking the routes of a relaxation. */
  private static final double CHECK_SHARE = 0.05;

  /** The first stage, and a later one, ends with a round of so many steps that finds nothing. */
  private static final int STRICT_STEPS_PER_REQUEST = 320;

  private static final int STAGE_STEPS_PER_REQUEST = 80;

  /** The search has stalled after so many rounds of full length that find nothing. */
  private static final int IDLE_ROUNDS = 4;

  /** Likewise for the walks from new plans. */
  private static final int FRESH_STARTS = 16;

  /** A round ends once another search is ahead by this share of the profit. */
  private static final double OUTRUN = 0.03;

  // Lindseth et al.'s τ and c.
  private static final double PAPER_START = 0.075;
  private static final double PAPER_COOLING = 0.99975;

  /**
   * How to search.
   *
   * @param steps for each thread; {@link Long#MAX_VALUE} leaves it to the deadline
   * @param start legal routes to start from
   */
  public record Settings(
      Recipe recipe,
      List<Supplier<Operator>> extraOperators,
      int threads,
      long seed,
      long steps,
      List<Tour> start) {}

  private final Context context;
  private final Settings settings;
  private final ColumnPool columns;
  private final List<AlnsThread> alnsThreads = new ArrayList<>();
  private final List<Annealer> annealers = new ArrayList<>();

  /** Where Lindseth et al.'s recipe meets idling, one for each thread. */
  private final List<Matheuristic> matheuristics = new ArrayList<>();

  private final Problem problem;
  private final List<FleetLaw> stages;
  private final FleetLaw fleetLaw;
  private final @Nullable Timetables timetables;
  private final ProblemFacts facts;
  private final SplittableRandom seeds;

  /** Those of all stages and threads. The first is that of the latest stage's first thread. */
  private final List<Roulettes> roulettes = new ArrayList<>();

  private final FleetObjective fleet;

  /** Whether only the deadline ends the search. If not, no choice may depend on the clock. */
  private final boolean timed;

  private int stage;

  /** Whether a round of this stage has run to its end. */
  private boolean tried;

  private long roundSteps;
  private long stepsLeft;
  private double secondsPerStep;
  private double diveSeconds = 0.05;
  private int starts;

  /** The best profit when the round began. */
  private double begunAt;

  /** Whether another search has ever been far ahead. */
  private boolean outrun;

  private volatile boolean stalled;

  /**
   * Prepares a search of a problem with a vehicle and a request.
   *
   * @param problem on which routes must be legal
   * @param stages the rules to search under, one after the other. The last are the fleet's own, and
   *     any before them are stricter and cheaper
   * @param columns is given the routes that were met
   * @param timetables given where the problem only relaxes the timing
   */
  public Alns(
      Context context,
      Problem problem,
      List<FleetLaw> stages,
      Settings settings,
      ColumnPool columns,
      @Nullable Timetables timetables) {
    this.context = context;
    this.settings = settings;
    this.columns = columns;
    this.problem = problem;
    fleetLaw = stages.get(stages.size() - 1);
    this.timetables = timetables;
    facts = new ProblemFacts(problem, fleetLaw, timetables);
    fleet = FleetObjective.of(problem, facts);
    seeds = new SplittableRandom(settings.seed());
    this.stages = timetables == null ? stages : List.of(fleetLaw);
    startThreads(this.stages.get(0));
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

  private boolean isStrict() {
    return stage < stages.size() - 1;
  }

  /** Goes on at a stage, from the best plan and with all the routes met so far. */
  private void enter(int next) {
    List<Tour> plan = best();
    List<AlnsThread> earlier = List.copyOf(alnsThreads);
    alnsThreads.clear();
    annealers.clear();
    stage = next;
    startThreads(stages.get(stage));
    tried = false;
    for (int thread = 0; thread < alnsThreads.size(); thread++) {
      alnsThreads.get(thread).pool.addAll(earlier.get(thread).pool.tours());
    }

    alnsThreads.get(0).visit(plan);
  }

  /** Searches until the deadline or its last step. Each round asks how many threads it has. */
  public void run(IntSupplier threads, Deadline deadline) {
    multiStart(threads.getAsInt(), deadline);
    if (stage == 0 && isStrict()) {
      Deadline strict = deadline.within(STRICT_SHARE * deadline.secondsLeft());
      runUntilSpent(STRICT_STEPS_PER_REQUEST, threads, strict);
      enter(1);
      if (timed && context.incumbent().exists()) {
        runUntilSpent(STAGE_STEPS_PER_REQUEST, threads, strict);
        startAfresh(threads, strict);
      }
    }
    int idle = 0;
    do {
      long steps = settings.recipe() == Recipe.PAPER ? stepsLeft : stretched(deadline);
      double before = context.incumbent().profit();
      round(steps, threads.getAsInt(), deadline);
      boolean fruitless = context.incumbent().profit() == before;
      boolean spent = fruitless && steps >= (long) STAGE_STEPS_PER_REQUEST * problem.requests();
      idle = fruitless && steps >= longestRound() && !isStrict() ? idle + 1 : 0;
      if (isStrict() && (spent || !context.incumbent().exists()) && !deadline.passed()) {
        enter(stage + 1);
      }
      stalled = idle >= IDLE_ROUNDS;
    } while (stepsLeft > 0 && !deadline.passed());
  }

  /**
   * Ends early once a round of such a length finds nothing, or another search has a plan that needs
   * more freedom.
   */
  private void runUntilSpent(long stepsPerRequest, IntSupplier threads, Deadline deadline) {
    long spare = timed ? 0 : (long) ((1 - STRICT_SHARE) * stepsLeft);
    stepsLeft -= spare;
    boolean spent = false;
    while (stepsLeft > 0 && !deadline.passed() && !spent && alnsThreads.get(0).allows(best())) {
      double before = context.incumbent().profit();
      long steps = stretched(deadline);
      round(steps, threads.getAsInt(), deadline);
      spent =
          before == context.incumbent().profit() && steps >= stepsPerRequest * problem.requests();
    }
    stepsLeft += spare;
  }

  /**
   * Once both of the first stages are spent, walks from new plans on the cheap clocks, until
   * several in a row find nothing.
   */
  private void startAfresh(IntSupplier threads, Deadline deadline) {
    if (deadline.passed()) {
      return;
    }
    enter(0);
    for (int idle = 0; idle < FRESH_STARTS && !deadline.passed(); ) {
      double before = context.incumbent().profit();
      round(
          List.of(),
          (long) STRICT_STEPS_PER_REQUEST * problem.requests(),
          threads.getAsInt(),
          deadline);

      idle = before == context.incumbent().profit() ? idle + 1 : 0;
    }
    enter(1);
  }

  /** Searches briefly, for a plan and some routes to start branch-and-price from. */
  public void warmUp(Deadline deadline) {
    multiStart(alnsThreads.size(), deadline);
    int rounds = facts.allRequired() && settings.recipe() == Recipe.DEFAULT ? WARM_ROUNDS : 1;
    do {
      // Some steps must be left for the later stages.
      long most = isStrict() ? (long) Math.ceil(STRICT_SHARE * stepsLeft) : stepsLeft;
      round(Math.min(roundSteps, most), alnsThreads.size(), deadline);
    } while (--rounds > 0 && stepsLeft > 0 && !deadline.passed());
    if (isStrict() && !context.incumbent().exists() && stepsLeft > 0 && !deadline.passed()) {
      enter(stage + 1);
      warmUp(deadline);
    }
  }

  /** For a search that is ended early: a short round at each stage that it has not yet tried. */
  public void finish(Deadline deadline) {
    while (stages.size() > 1 && (isStrict() || !tried) && stepsLeft > 0 && !deadline.passed()) {
      if (tried) {
        enter(stage + 1);
      }
      round(Math.min(roundSteps, stepsLeft), alnsThreads.size(), deadline);
    }
  }

  /** Whether several rounds of full length in a row have found no better plan. */
  public boolean hasStalled() {
    return stalled;
  }

  private void multiStart(int threads, Deadline deadline) {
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
  private long stretched(Deadline deadline) {
    if (timed) {
      boolean last = 2.5 * roundSteps * secondsPerStep + 2 * diveSeconds > deadline.secondsLeft();
      return last ? Long.MAX_VALUE : roundSteps;
    }
    return 5 * roundSteps / 2 > stepsLeft ? stepsLeft : roundSteps;
  }

  private void round(long steps, int threads, Deadline deadline) {
    round(best(), steps, threads, deadline);
  }

  private void round(List<Tour> start, long steps, int threads, Deadline deadline) {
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
    roundSteps = Math.min(2 * roundSteps, longestRound());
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

  private long longestRound() {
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
  public List<Tour> best() {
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

  /** Whether all requests are required and each vehicle outweighs the roads. */
  public boolean minimisesFleet() {
    return fleet.comesFirst();
  }

  public List<OperatorUse> statistics() {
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
