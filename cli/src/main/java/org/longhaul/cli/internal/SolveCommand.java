package org.longhaul.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Compiled;
import org.longhaul.solver.SolveOptions;
import org.longhaul.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code longhaul solve}. */
@Command(
    name = "solve",
    description = {
      "Find the most profitable legal plan.",
      "At a limit or on Ctrl-C, the best plan so far is written with its bound."
    },
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  longhaul solve examples/norway.json --time-limit 10 -o plan.json")
final class SolveCommand implements Callable<Integer> {
  @ParentCommand Longhaul parent;
  @Mixin InstanceOptions input;
  @Mixin SearchOptions search;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PLAN",
      description = "Write the plan as JSON to this file, or to stdout for -.")
  @Nullable Path output;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress, and only the first line of the summary.")
  boolean quiet;

  @Override
  public Integer call() {
    Terminal terminal = parent.terminal();
    SolveOptions.Builder options = search.toBuilder().cancelled(terminal.trapSignals().get());
    Output target = output == null ? null : Output.prepare(output, List.of(input.file), terminal);
    Instance instance = input.read(terminal);
    options.rules(input.rulesFor(instance));
    warnOfRounding(instance, terminal);

    Plan plan = solve(instance, options, terminal);

    try {
      if (target != null) {
        target.write(PlanFiles.toJson(plan, instance));
      }
    } finally {
      // If the disk is full, the summary is all that is left of the search.
      summarise(new PlanSummary(instance, plan), target != null && target.isStdout(), terminal);
    }
    return plan.profit() == null ? Exit.NO : Exit.DONE;
  }

  private void warnOfRounding(Instance instance, Terminal terminal) {
    try {
      Compiled.of(instance).warnings().forEach(terminal::warn);
    } catch (InputException e) {
      throw input.inFile(e);
    }
  }

  private Plan solve(Instance instance, SolveOptions.Builder options, Terminal terminal) {
    try (ProgressLine progress = new ProgressLine(terminal)) {
      if (!quiet) {
        options.listener(progress::show);
      }
      return Solver.solve(instance, options.timeLimit(search.secondsLeft(terminal)).build());
    }
  }

  private void summarise(PlanSummary summary, boolean stdoutTaken, Terminal terminal) {
    if (!stdoutTaken) {
      terminal.out().println(summary.headline());
      if (!quiet) {
        summary.details().forEach(terminal.out()::println);
      }
    } else if (!quiet) {
      terminal.err().println(summary.headline());
    }
  }
}
