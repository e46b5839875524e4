package org.longhaul.heuristics.internal.tabu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.model.internal.Workers;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Statistics;

/** The tabu search of Rancourt, Cordeau and Laporte: one independent run on each thread. */
public record TabuSearch(Problem problem, FleetLaw fleetLaw, Settings settings) {
  /**
   * How to search.
   *
   * @param scheduling for the vehicles under each rule set
   * @param iterations the most moves of each run
   * @param start legal routes to start from; they may leave out required requests
   */
  public record Settings(
      Function<RuleSet, Scheduling> scheduling,
      int threads,
      long seed,
      long iterations,
      List<Tour> start) {}

  /** Offers each run's improvements to the incumbent, until the iterations or the time are up. */
  public void run(Incumbent incumbent, Statistics statistics, Deadline deadline) {
    TabuData data = new TabuData(problem, fleetLaw);
    if (data.requests.length == 0) {
      return;
    }
    Workers workers = new Workers();
    Deadline end = deadline.or(workers::stopping);
    SplittableRandom seeds = new SplittableRandom(settings.seed());
    List<List<Tour>> found =
        Collections.synchronizedList(
            new ArrayList<>(Collections.nCopies(settings.threads(), List.of())));
    List<Runnable> runs = new ArrayList<>();
    for (int thread = 0; thread < settings.threads(); thread++) {
      int index = thread;
      SplittableRandom random = seeds.split();
      runs.add(
          () -> {
            TabuRun run = new TabuRun(data, schedulers(), incumbent, random, end);
            found.set(index, run.run(settings.start(), settings.iterations(), statistics));
          });
    }
    workers.run(runs, () -> {});
    // Among plans that are equally good, the choice must not depend on which came first.
    found.forEach(tours -> incumbent.prefer(tours, data.tolerance));
  }

  /** By kind, for one thread. */
  private List<List<LegScheduler>> schedulers() {
    Map<RuleSet, List<LegScheduler>> made = new HashMap<>();
    List<List<LegScheduler>> byKind = new ArrayList<>();
    for (int kind = 0; kind < problem.kinds().length; kind++) {
      Clocks clocks = fleetLaw.clocks(kind, problem.ticksPerMinute());
      byKind.add(
          made.computeIfAbsent(
              fleetLaw.rules(kind),
              rules -> settings.scheduling().apply(rules).schedulers(problem, clocks)));
    }
    return byKind;
  }
}
