package org.longhaul.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.longhaul.solver.Method;
import org.longhaul.solver.Scheduler;
import org.longhaul.solver.SolveOptions;
import picocli.CommandLine.Option;

/** The options that steer and limit a search by any method. */
public final class SearchOptions extends ProofOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = {
        "exact (the default): ALNS, then branch-and-price until proof or a limit.",
        "alns: a good plan, with no attempt at a proof.",
        "tabu: likewise, by the tabu search of Rancourt, Cordeau and Laporte."
      })
  public Method method = DEFAULTS.method();

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Stop ALNS or tabu search after N steps on each thread. With --method alns or tabu it lifts the default"
              + " time limit, so that a run repeats.")
  @Nullable Long iterations;

  @Option(
      names = "--scheduler",
      paramLabel = "NAME",
      description = {
        "How tabu search plans time off. auto (the default) suits the rules.",
        "basic: rests only when it must (us-2009).",
        "rests: also rests early or longer (us-2009).",
        "sleeper: also splits rests (us-2009-sleeper).",
        "complete: the rule set's own clocks (any rules)."
      })
  Scheduler scheduler = Scheduler.AUTO;

  @Override
  public SolveOptions.Builder toBuilder() {
    SolveOptions.Builder options = super.toBuilder().method(method).scheduler(scheduler);
    if (iterations != null) {
      options.iterations(iterations);
      if (timeLimit == null && method != Method.EXACT) {
        options.timeLimit(Double.POSITIVE_INFINITY);
      }
    }
    return options;
  }
}
