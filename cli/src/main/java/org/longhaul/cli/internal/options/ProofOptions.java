package org.longhaul.cli.internal.options;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.ProgressLine;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.lp.LpBackend;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.solver.Profile;
import org.longhaul.solver.SolveOptions;
import org.longhaul.solver.Solver;
import picocli.CommandLine.Option;

/** The options that steer and limit the exact method. */
public class ProofOptions {
  static final SolveOptions DEFAULTS = SolveOptions.defaults();

  static final class Techniques implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return SolveOptions.techniques().iterator();
    }
  }

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop this long after the start; inf for never. Default: 60.")
  @Nullable Double timeLimit;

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
  public long seed = DEFAULTS.seed();

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "default, or paper for only the published algorithm.")
  Profile profile = DEFAULTS.profile();

  @Option(
      names = "--without",
      paramLabel = "TECHNIQUE",
      split = ",",
      completionCandidates = Techniques.class,
      description = "Switch these techniques off, to measure them: ${COMPLETION-CANDIDATES}.")
  @Nullable List<String> without;

  @Option(
      names = "--lp",
      paramLabel = "NAME",
      description = "The LP solver: highs (the default) or gurobi.")
  @Nullable String lp;

  /** The options as the solver takes them, which also checks their ranges. */
  public SolveOptions.Builder toBuilder() {
    return SolveOptions.builder()
        .timeLimit(Objects.requireNonNullElse(timeLimit, DEFAULTS.timeLimit()))
        .gap(gap)
        .nodeLimit(nodeLimit)
        .threads(threads)
        .seed(seed)
        .profile(profile)
        .lp(backend(lp))
        .without(Objects.requireNonNullElse(without, List.of()));
  }

  /** The back end that {@code --lp} names, once it is known to work here. */
  public static LpBackend backend(@Nullable String name) {
    LpBackend backend = name == null ? LpBackend.highs() : LpBackend.named(name);
    backend.check();
    return backend;
  }

  /** Searches for what start-up and reading have left of the time limit, and shows progress. */
  public static Plan run(
      Instance instance, SolveOptions options, boolean quiet, Terminal terminal) {
    double left = Math.max(0, options.timeLimit() - terminal.uptime().getAsDouble());
    return search(instance, options.toBuilder().timeLimit(left).build(), quiet, terminal);
  }

  /** Searches for the whole time limit, and shows progress. */
  public static Plan search(
      Instance instance, SolveOptions options, boolean quiet, Terminal terminal) {
    SolveOptions.Builder shown = options.toBuilder();
    try (ProgressLine progress = new ProgressLine(terminal, Score.of(instance))) {
      if (!quiet) {
        shown.listener(options.listener().andThen(progress::show));
      }
      return Solver.solve(instance, shown.build());
    }
  }
}
