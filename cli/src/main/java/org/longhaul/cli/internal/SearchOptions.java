package org.longhaul.cli.internal;

import org.longhaul.solver.Profile;
import org.longhaul.solver.SolveOptions;
import picocli.CommandLine.Option;

/** The options that steer and limit a search. */
final class SearchOptions {
  private static final SolveOptions DEFAULTS = SolveOptions.defaults();

  enum Method {
    EXACT
  }

  enum Lp {
    HIGHS
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "exact (the default): branch-and-price until proof or a limit.")
  Method method = Method.EXACT;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop this long after the start; inf for never. Default: 60.")
  double timeLimit = DEFAULTS.timeLimit();

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      description = "Stop once the plan is proved this near the optimum; 0.01 is 1%%. Default: 0.")
  double gap = DEFAULTS.gap();

  @Option(
      names = "--node-limit",
      paramLabel = "N",
      description = "Stop after N nodes; 1 is the root alone. Default: no limit.")
  long nodeLimit = DEFAULTS.nodeLimit();

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = DEFAULTS.threads();

  @Option(names = "--seed", paramLabel = "N", description = "Seeds random choices. Default: 1.")
  long seed = DEFAULTS.seed();

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "default, or paper for only the published algorithm.")
  Profile profile = DEFAULTS.profile();

  @Option(names = "--lp", paramLabel = "NAME", description = "The LP solver: highs (the default).")
  Lp lp = Lp.HIGHS;

  /** The options as the solver takes them, which also checks their ranges. */
  SolveOptions.Builder toBuilder() {
    return SolveOptions.builder()
        .timeLimit(timeLimit)
        .gap(gap)
        .nodeLimit(nodeLimit)
        .threads(threads)
        .seed(seed)
        .profile(profile);
  }

  /** What start-up and reading have left of the time limit. */
  double secondsLeft(Terminal terminal) {
    return Math.max(0, timeLimit - terminal.uptime().getAsDouble());
  }
}
