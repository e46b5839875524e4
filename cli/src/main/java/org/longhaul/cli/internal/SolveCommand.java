package org.longhaul.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.options.InstanceOptions;
import org.longhaul.cli.internal.options.ObjectiveOption;
import org.longhaul.cli.internal.options.ProofOptions;
import org.longhaul.cli.internal.options.SearchOptions;
import org.longhaul.cli.internal.results.Caveats;
import org.longhaul.cli.internal.results.EmptyPlan;
import org.longhaul.cli.internal.results.Handouts;
import org.longhaul.cli.internal.results.OperatorTable;
import org.longhaul.cli.internal.results.PlanSummary;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Outputs;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.heuristics.OperatorUse;
import org.longhaul.instances.PlanFiles;
import org.longhaul.instances.internal.formats.PlanWriter;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.files.Rulebook;
import org.longhaul.solver.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code longhaul solve}. */
@Command(
    name = "solve",
    description = {
      "Find the best legal plan: by default, the most profitable.",
      "At a limit or on Ctrl-C, the best plan so far is written with its bound."
    },
    footer = "  longhaul solve examples/norway.json --time-limit 10 -o plan.json")
final class SolveCommand extends Subcommand {
  @Mixin InstanceOptions input;

  @Mixin ObjectiveOption objective;
  @Mixin SearchOptions search;

  @Option(
      names = "--start",
      paramLabel = "PLAN",
      description = "Start from this plan. Only its stop orders matter, and they must be legal.")
  @Nullable Path start;

  @Option(
      names = "--operator-stats",
      paramLabel = "FILE",
      description = "Write each ALNS operator's calls, time, wins and weight over time as CSV.")
  @Nullable Path operatorStats;

  @Option(
      names = "--tree",
      paramLabel = "FILE",
      description = "Write the search tree for Graphviz: each node's bound, decision and fate.")
  @Nullable Path tree;

  @Option(
      names = "--mps",
      paramLabel = "FILE",
      description = "Write the root's master, with the plan's routes, as a linear program in MPS.")
  @Nullable Path mps;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PLAN",
      description = "Write the plan as JSON to this file, or to stdout for -.")
  @Nullable Path output;

  @Mixin Handouts handouts;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress, and only the first line of the summary.")
  boolean quiet;

  @Override
  public Integer call() {
    Terminal terminal = terminal();
    SolveOptions.Builder options = search.toBuilder().cancelled(terminal.trapSignals().get());
    Outputs outputs = new Outputs(input.files(start), terminal);
    Output target = outputs.prepareIfGiven(output);
    Output statistics = outputs.prepareIfGiven(operatorStats);
    Output drawing = outputs.prepareIfGiven(tree);
    Output master = outputs.prepareIfGiven(mps);
    handouts.prepare(outputs);
    Instance instance = input.read(terminal, objective.chosen());
    handouts.require(instance);
    RuleSet rules = input.rulesFor(instance);
    options.listener(now -> handouts.search.add(now.seconds(), now.profit(), now.bound()));
    options.rules(rules).fullTruckload(input.fullTruckload);
    input.compile(instance, terminal);
    List<OperatorUse> uses = new ArrayList<>();
    StringBuilder dot = new StringBuilder();
    StringBuilder program = new StringBuilder();
    options
        .start(start == null ? null : PlanFiles.read(start, instance))
        .tree(drawing == null ? null : dot::append)
        .mps(master == null ? null : program::append)
        .operatorStatistics(uses::addAll);

    Plan plan = ProofOptions.run(instance, options.build(), quiet, terminal);

    try {
      if (target != null) {
        target.write(new PlanWriter(instance).write(plan, Rulebook.of(rules).filesOfOthers()));
      }
      if (statistics != null) {
        statistics.write(OperatorTable.csv(uses));
      }
      if (drawing != null) {
        drawing.write(dot.toString());
      }
      if (master != null && program.isEmpty()) {
        terminal.warn(
            "no master was built, so "
                + mps
                + " was not written: "
                + (plan.status() == Plan.Status.OPTIMAL || plan.status() == Plan.Status.INFEASIBLE
                    ? "the proof needed none"
                    : "the search did not reach the root. Raise --time-limit"));
      } else if (master != null) {
        master.write(program.toString());
      }
      handouts.write(instance, plan, rules);
    } finally {
      // If the disk is full, the summary is all that is left of the search.
      summarise(instance, plan, rules, outputs.takeStdout(), terminal);
    }
    return plan.profit() == null ? Exit.NO : Exit.DONE;
  }

  private void summarise(
      Instance instance, Plan plan, RuleSet rules, boolean stdoutTaken, Terminal terminal) {
    PlanSummary summary = new PlanSummary(instance, plan);
    if (!stdoutTaken || !quiet) {
      (stdoutTaken ? terminal.err() : terminal.out()).println(summary.headline());
    }
    PrintWriter notes = stdoutTaken || quiet ? terminal.err() : terminal.out();
    Caveats.note(EmptyPlan.cause(instance, plan), notes);
    Caveats.print(instance, plan, rules, notes);
    if (!stdoutTaken && !quiet) {
      summary.details().forEach(terminal.out()::println);
    }
  }
}
