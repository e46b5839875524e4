package org.longhaul.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.longhaul.solver.Method;
import org.longhaul.solver.SolveOptions;
import picocli.CommandLine.Mixin;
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

  @Mixin TabuOptions tabu = new TabuOptions();

  @Override
  public SolveOptions.Builder toBuilder() {
    SolveOptions.Builder options = super.toBuilder().method(method).scheduler(tabu.scheduler);
    if (iterations != null) {
      options.iterations(iterations);
      if (timeLimit == null && method != Method.EXACT) {
        options.timeLimit(Double.POSITIVE_INFINITY);
      }
    }
    return options;
  }
}
