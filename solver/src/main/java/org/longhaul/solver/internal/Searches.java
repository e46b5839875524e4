package org.longhaul.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.internal.Alns;
import org.longhaul.heuristics.internal.Recipe;
import org.longhaul.heuristics.internal.routes.Timetables;
import org.longhaul.heuristics.internal.tabu.Scheduling;
import org.longhaul.heuristics.internal.tabu.TabuSearch;
import org.longhaul.master.internal.CapacityBound;
import org.longhaul.master.internal.LazyLaw;
import org.longhaul.model.Activity;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.model.internal.Workers;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.law.Ladder;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.SharedWork;
import org.longhaul.search.internal.Technique;
import org.longhaul.search.internal.TimeSlices;
import org.longhaul.solver.Method;
import org.longhaul.solver.Profile;
import org.longhaul.solver.Scheduler;
import org.longhaul.solver.SolveOptions;

/** Decides which searches run when, and on how many threads. */
final class Searches {
  private static final int POOL_SIZE = 50_000;

  /** The most of the time limit that goes to ALNS before branch-and-price starts. */
  private static final double WARM_UP_SHARE = 0.2;

  /** The most of the time limit that goes to the bound that needs no pricing. */
  private static final double BOUND_SHARE = 0.03;

  /**
   * What links the searches to the plan.
   *
   * @param tours those of the start plan
   * @param found told of a legal timeline that the timetable would not find
   */
  record Start(List<Tour> tours, BiConsumer<Tour, List<Activity>> found) {}

  private final Context context;
  private final SolveOptions options;
  private final GlobalBounds globalBounds;
  private final Workers workers = new Workers();
  private final SharedWork work = new SharedWork();
  private final Alns alns;
  private final TabuSearch tabu;
  private final FleetLaw loosest;
  private final @Nullable LazyLaw lazy;

  /** Under ever tighter relaxations of the law. */
  private final List<ExactSearch> exact;

  /**
   * Whether pricing gives plans too. With parking, idling or speeds it seldom gives a legal one.
   */
  private final boolean pricesPlans;

  /** Whether pricing may overrate a route. */
  private final boolean overrates;

  /** Whether the pricing beside ALNS has ended. */
  private volatile boolean priced;

  Searches(
      Context context,
      Instance instance,
      Problem safe,
      Ladder ladder,
      SolveOptions options,
      GlobalBounds globalBounds,
      Start start,
      Extensions extensions) {
    this.context = context;
    this.options = options;
    this.globalBounds = globalBounds;
    FleetLaw fleetLaw = ladder.own();
    overrates = safe.chargesIdleTime() || !fleetLaw.complete();
    ColumnPool pool = new ColumnPool(POOL_SIZE);
    Alns.Settings settings =
        new Alns.Settings(
            options.profile() == Profile.PAPER ? Recipe.PAPER : Recipe.DEFAULT,
            options.extraOperators(),
            options.threads(),
            options.seed(),
            options.iterations(),
            start.tours());
    pricesPlans = Hindrances.of(instance).isEmpty();
    Timetables timetables = pricesPlans ? null : new Timetables(instance, fleetLaw);
    boolean climbs = context.uses(Technique.LADDER);

    List<FleetLaw> stages = climbs ? ladder.stricter() : List.of(fleetLaw);
    alns = new Alns(context, safe, stages, settings, pool, timetables);
    tabu =
        new TabuSearch(
            safe,
            fleetLaw,
            new TabuSearch.Settings(
                own -> scheduling(options, own),
                options.threads(),
                options.seed(),
                options.iterations(),
                start.tours()));
    List<FleetLaw> rungs = climbs ? ladder.looser() : List.of(fleetLaw);
    loosest = ladder.forBounds(rungs.get(0));
    lazy =
        context.uses(Technique.FORBIDDEN_PATHS) && !(fleetLaw.complete() && pricesPlans)
            ? new LazyLaw(
                context, new Verdicts(instance, context.problem(), safe, ladder, start.found()))
            : null;
    ExactSearch.Shared shared =
        new ExactSearch.Shared(
            context,
            options,
            globalBounds,
            pool,
            extensions,
            lazy,
            pricesPlans ? stages.get(0) : null,
            ladder.nested(),
            work);
    exact =
        Stream.concat(
                Stream.of(new ExactSearch(shared, loosest, null)),
                rungs.stream()
                    .skip(1)
                    .map(rung -> new ExactSearch(shared, ladder.forBounds(rung), loosest)))
            .toList();
  }

  /**
   * Checks the options before any search.
   *
   * @throws InputException if they do not suit the method, the rules or the instance
   */
  static void check(Instance instance, SolveOptions options, FleetLaw fleetLaw) {
    Extensions.check(options);
    fleetLaw.distinct().forEach(rules -> scheduling(options, rules));
    List<String> features = Hindrances.of(instance);
    if (options.method() == Method.TABU && !features.isEmpty()) {
      throw new InputException(
          "tabu search cannot honour the instance's "
              + String.join(" and ", features)
              + ".\nChoose the method alns.");
    }
  }

  /**
   * The scheduler that the options choose.
   *
   * @throws InputException if the options do not suit the method or the rules
   */
  private static Scheduling scheduling(SolveOptions options, RuleSet rules) {
    if (options.method() == Method.TABU && !options.extraOperators().isEmpty()) {
      throw new InputException(
          "tabu search takes no ALNS operators.\nChoose the method alns or exact.");
    }
    if (options.scheduler() == Scheduler.AUTO) {
      return Scheduling.suiting(rules);
    }
    if (options.method() != Method.TABU) {
      throw new InputException(
          "only tabu search takes a scheduler.\nChoose the method tabu, or leave the scheduler out.");
    }
    Scheduling chosen = Scheduling.valueOf(options.scheduler().name());
    chosen.require(rules);
    return chosen;
  }

  void run(Deadline limit) {
    Deadline deadline = limit.or(workers::stopping);
    Deadline untilSettled = deadline.or(globalBounds::isSettled);
    together(() -> boundWithoutPricing(deadline.within(BOUND_SHARE * deadline.secondsLeft())));
    if (options.method() == Method.TABU) {
      globalBounds.enter("tabu search");
      // A run that is to repeat must not depend on timing.
      Deadline end = options.iterations() < Long.MAX_VALUE ? deadline : untilSettled;
      together(
          () ->
              context
                  .statistics()
                  .run(
                      "tabu search",
                      () -> tabu.run(context.incumbent(), context.statistics(), end)));
    } else if (options.method() == Method.ALNS) {
      globalBounds.enter("ALNS");
      if (options.iterations() < Long.MAX_VALUE) {
        // A run that is to repeat must not depend on timing.
        together(() -> improve(options::threads, deadline));
      } else {
        improveUntil(untilSettled);
      }
      together(() -> context.incumbent().prefer(alns.best(), context.tolerances().tolerance()));
    } else if (!context.uses(Technique.WARM_START) && pricesPlans) {
      together(() -> prove(untilSettled));
      if (overrates && !globalBounds.isSettled() && hasNodesLeft() && !deadline.passed()) {
        // The tree has ended on routes that are illegal or cost more than pricing charged.
        globalBounds.enter("ALNS");
        warmUp(untilSettled);
        finishAlns(untilSettled);
      }
    } else {
      globalBounds.enter("ALNS");
      if (!exact.get(0).beginsWithFlow()) {
        warmUp(untilSettled);
      }
      // A proof that ends at a node limit ends the solve; one that gives up leaves the time to
      // ALNS.
      improveBeside(this::prove, untilSettled, untilSettled.or(this::proofEndedSolve));
      finishAlns(untilSettled);
    }
    options.operatorStatistics().accept(alns.statistics());
  }

  /** A tree that ends with a gap has met routes that only its relaxation allows. */
  private void prove(Deadline deadline) {
    do {
      for (ExactSearch rung : exact) {
        if (deadline.passed() || !rung.run(deadline, rung == exact.get(exact.size() - 1))) {
          return;
        }
      }
    } while (lazy != null && lazy.reopen() && hasNodesLeft());
  }

  private boolean hasNodesLeft() {
    return context.statistics().nodes.sum() < options.nodeLimit();
  }

  /** Whether the trees have ended, and ALNS should not go on alone until the time limit. */
  private boolean proofEndedSolve() {
    return priced
        && (!hasNodesLeft()
            || Double.isInfinite(options.timeLimit())
            || (overrates && alns.hasStalled()));
  }

  private void improveUntil(Deadline deadline) {
    boolean dives =
        context.uses(Technique.DIVING) && context.uses(Technique.LOAD_NETWORK) && pricesPlans;
    // A fleet shrinks sooner with another thread of ALNS.
    Consumer<Deadline> dive =
        dives && !alns.minimisesFleet() ? exact.get(0).quickDive(deadline) : null;
    if (dive == null) {
      together(() -> improve(options::threads, deadline));
    } else {
      warmUp(deadline);
      improveBeside(dive, deadline, deadline);
    }
  }

  private void warmUp(Deadline deadline) {
    Deadline warm = deadline.within(WARM_UP_SHARE * deadline.secondsLeft());
    together(() -> context.statistics().run("ALNS", () -> alns.warmUp(warm)));
  }

  private void finishAlns(Deadline deadline) {
    together(() -> context.statistics().run("ALNS", () -> alns.finish(deadline)));
  }

  /** Pricing gets one thread and ALNS the others, or a third of the only one. */
  private void improveBeside(Consumer<Deadline> pricing, Deadline deadline, Deadline improving) {
    int threads = options.threads();
    Consumer<Deadline> price =
        end -> {
          try {
            pricing.accept(end);
          } finally {
            priced = true;
          }
        };
    Consumer<Deadline> improve =
        end -> improve(() -> priced ? threads : Math.max(1, threads - 1), end);
    if (options.threads() > 1) {
      // ALNS lends its threads to the proof once it has built its first plan.
      Deadline helping =
          improving.or(() -> context.statistics().iterations.sum() > 0 && work.help());
      together(() -> price.accept(deadline), () -> improve.accept(helping));
    } else {
      TimeSlices turns = new TimeSlices();
      together(turns.share(price, 200, deadline), turns.share(improve, 100, improving));
    }
  }

  private void boundWithoutPricing(Deadline deadline) {
    Problem problem = context.problem();
    globalBounds.prove(
        context
            .statistics()
            .time("preprocessing", () -> CapacityBound.of(problem, loosest, deadline)),
        "capacity shares");
  }

  private void improve(IntSupplier threads, Deadline deadline) {
    context.statistics().run("ALNS", () -> alns.run(threads, deadline));
  }

  private void together(Runnable... searches) {
    workers.run(
        Arrays.stream(searches).map(this::survivingFullHeap).toList(),
        () -> options.listener().accept(globalBounds.snapshot()));
  }

  private Runnable survivingFullHeap(Runnable search) {
    return () -> {
      try {
        search.run();
      } catch (OutOfMemoryError e) {
        // What it held is garbage now, and the incumbent and the bound proved so far stand.
        globalBounds.enter("out of memory");
      }
    };
  }
}
