package org.longhaul.cli.internal.options;

import org.longhaul.solver.Scheduler;
import picocli.CommandLine.Option;

/** The options of {@code --method tabu}. */
final class TabuOptions {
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
}
