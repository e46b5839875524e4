package org.longhaul.solver.internal;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.longhaul.branching.internal.TreeLog;
import org.longhaul.master.internal.CapacityBound;
import org.longhaul.master.internal.MasterMps;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.law.Ladder;
import org.longhaul.scheduling.internal.reasons.UnservedReasons;
import org.longhaul.scheduling.internal.routes.Schedulers;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Statistics;
import org.longhaul.search.internal.Technique;
import org.longhaul.search.internal.Tolerances;
import org.longhaul.solver.Profile;
import org.longhaul.solver.Progress;
import org.longhaul.solver.SolveOptions;

/**
 * One solve, from the instance to the audited plan. Where times had to be rounded, bounds are
 * proved on the optimistic problem and plans must be legal on the safe one.
 */
public final class Solve {
  private final SolveOptions options;
  private final Deadlines limits;
  private final Instance instance;
  private final RuleSet rules;
  private final FleetLaw fleetLaw;
  private final Ladder ladder;
  private final Problem safe;
  private final Searches.Start start;
  private final Context context;
  private final GlobalBounds globalBounds;
  private final UnservedReasons reasons;
  private final PlanAssembly assembly;
  private final Cancellation cancellation;
  private final Extensions extensions;

  public Solve(Instance given, SolveOptions options) {
    long started = System.nanoTime();
    this.options = options;
    cancellation = new Cancellation(options.cancelled());
    limits = Deadlines.of(options.timeLimit(), given.requests().size(), cancellation);
    options.lp().check();
    instance = options.fullTruckload() ? FullTruckload.of(given) : given;
    RuleSet chosen = options.rules();
    rules = chosen == null ? RuleSets.named(instance.rules()) : chosen;

    Compiled compiled = Compiled.of(instance);
    safe = compiled.safe();
    fleetLaw = FleetLaw.of(instance, safe, rules);
    Searches.check(instance, options, fleetLaw); // Even where no search is needed.

    if (instance.idling() != null) {
      // Refuses rules under which no scheduler prices it, before any search.
      fleetLaw.distinct().forEach(own -> Schedulers.of(instance, own, safe.ticksPerMinute()));
    }
    Plan startPlan = options.start();
    StartPlan read =
        startPlan == null
            ? StartPlan.NONE
            : Watch.until(
                limits.acceptance(), () -> StartPlan.of(instance, compiled, rules, startPlan));

    TimelineCache timelines = new TimelineCache(instance, safe, fleetLaw, read.timelines());

    Legality legality = new Legality(instance, safe, fleetLaw, timelines);
    Incumbent incumbent =
        new Incumbent(
            safe,
            tour -> Watch.until(limits.acceptance(), () -> legality.accepts(tour)),
            legality::idleCost);
    timelines.keep(incumbent::tours);
    start =
        new Searches.Start(
            read.tours(),
            (tour, timeline) -> incumbent.revise(() -> legality.give(tour, timeline)));
    incumbent.offer(start.tours());
    Problem problem = compiled.optimistic();
    Set<Technique> techniques = EnumSet.allOf(Technique.class);
    techniques.removeIf(
        t ->
            (options.profile() == Profile.PAPER && t != Technique.PREPROCESSING)
                || options.without().contains(t.word()));
    context =
        new Context(
            problem,
            new Tolerances(problem),
            incumbent,
            new Statistics(),
            options.lp()::open,
            options.gap(),
            techniques);
    globalBounds = new GlobalBounds(context, started);
    ladder = new Ladder(instance, safe, fleetLaw, rules);
    reasons = new UnservedReasons(instance, compiled, ladder);
    assembly = new PlanAssembly(instance, safe, rules, timelines, reasons);
    extensions = Extensions.of(options, instance, problem, this::ownLegality);
  }

  /** A judge of routes for another thread than the incumbent's. */
  private Legality ownLegality() {
    return new Legality(
        instance, safe, fleetLaw, new TimelineCache(instance, safe, fleetLaw, Map.of()));
  }

  public Plan run() {
    return run(0);
  }

  /** Solves an instance whose revenues hold this bonus for each unit of priority. */
  Plan run(double bonus) {
    Problem problem = context.problem();
    globalBounds.prove(
        problem.groups().length == 0 ? 0 : CapacityBound.revenues(problem),
        "the sum of the revenues");
    Watch.attempt(limits.cut(), this::checkRequired);
    if (globalBounds.isSettled()) {
      options.operatorStatistics().accept(List.of());
    } else {
      Watch.attempt(
          limits.cut(),
          () ->
              new Searches(
                      context, instance, safe, ladder, options, globalBounds, start, extensions)
                  .run(limits.search()));
    }
    cancellation.rethrow();
    Plan plan = Watch.until(limits.explanation(), this::result);
    exportMaster(bonus);
    Consumer<String> tree = options.tree();
    TreeLog log = extensions.log();
    if (tree != null && log != null) {
      tree.accept(new TreeDrawing(context, instance).draw(log, plan, bonus));
    }
    return plan;
  }

  private void checkRequired() {
    for (int request = 0; request < safe.requests() && !limits.cut().passed(); request++) {
      if (safe.required()[request] && reasons.impossible(request) != null) {
        globalBounds.prove(Double.NEGATIVE_INFINITY, "a required request that cannot be served");
      }
    }
  }

  /** With the plan's routes, so that the program is feasible and worth no less than the plan. */
  private void exportMaster(double bonus) {
    Consumer<String> mps = options.mps();
    List<Tour> root = context.statistics().rootTours;
    if (mps != null && root != null) {
      Set<Tour> tours = new LinkedHashSet<>(root);
      tours.addAll(context.incumbent().tours());
      mps.accept(MasterMps.of(instance, context.problem(), tours, bonus));
    }
  }

  private Plan result() {
    Plan.Status status = globalBounds.status();
    Plan plan =
        context
            .statistics()
            .time(
                "timing and audit",
                () ->
                    context.incumbent().exists()
                        ? assembly.plan(context.incumbent()).build()
                        : assembly.noPlan(status).build());
    Progress last = globalBounds.snapshot();
    options.listener().accept(last);
    Double bound = status == Plan.Status.OPTIMAL ? plan.profit() : last.bound();
    return plan.toBuilder()
        .status(status)
        .vehicleBound(globalBounds.vehicleBound())
        .bound(bound)
        .boundFrom(bound == null ? null : globalBounds.source())
        .gap(GlobalBounds.gap(plan.profit(), bound))
        .seconds(millis(last.seconds()))
        .stats(stats(plan))
        .build();
  }

  private Map<String, Object> stats(Plan plan) {
    Statistics statistics = context.statistics();
    Map<String, Object> stats = new LinkedHashMap<>();
    Double rootBound = globalBounds.rootBound();
    if (rootBound != null) {
      stats.put("rootBound", rootBound);
    }
    stats.put("nodes", statistics.nodes.sum());
    stats.put("columns", statistics.columns.sum());
    stats.put("labels", statistics.labels.sum());
    stats.put("masterSolves", statistics.masterSolves.sum());
    stats.put("iterations", statistics.iterations.sum());
    if (statistics.forbiddenPaths.sum() > 0) {
      stats.put("forbiddenPaths", statistics.forbiddenPaths.sum());
    }
    extensions.addStats(stats);
    Map<String, Double> seconds = statistics.seconds();
    seconds.replaceAll((phase, time) -> millis(time));
    stats.put("seconds", seconds);
    stats.putAll(plan.stats());
    return stats;
  }

  private static double millis(double seconds) {
    return Math.round(seconds * 1000) / 1000.0;
  }
}
