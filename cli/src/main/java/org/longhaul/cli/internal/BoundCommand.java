package org.longhaul.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.options.InstanceOptions;
import org.longhaul.cli.internal.options.ObjectiveOption;
import org.longhaul.cli.internal.options.ProofOptions;
import org.longhaul.cli.internal.results.BoundReport;
import org.longhaul.cli.internal.results.Caveats;
import org.longhaul.cli.internal.results.FleetLines;
import org.longhaul.cli.internal.results.Rival;
import org.longhaul.cli.internal.results.Verdict;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Outputs;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.rules.Audit;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.reasons.WholeLaw;
import org.longhaul.solver.SolveOptions;
import org.longhaul.solver.internal.Priorities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code longhaul bound}. */
@Command(
    name = "bound",
    description = {
      "Prove a bound on the profit or the cost, and the gap of your own plan.",
      "At a limit or on Ctrl-C, the best bound so far is reported."
    },
    footer = "  longhaul bound examples/norway.json --plan plan.json --time-limit 10")
final class BoundCommand extends Subcommand {
  /** Of the time limit, where the rest goes to a search for a plan that serves more. */
  private static final double BOUND_SHARE = 0.8;

  @Mixin InstanceOptions input;

  @Mixin ObjectiveOption objective;

  @Option(
      names = "--plan",
      paramLabel = "PLAN",
      description =
          "Check this plan, and report its profit and gap. Stop orders are enough, and so is a solution of VROOM.")
  @Nullable Path planFile;

  @Mixin ProofOptions search;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the figures as JSON to this file, or to stdout for -.")
  @Nullable Path output;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress, and only the first line of the result.")
  boolean quiet;

  @Override
  public Integer call() {
    Terminal terminal = terminal();
    SolveOptions.Builder options = search.toBuilder().cancelled(terminal.trapSignals().get());
    Outputs outputs = new Outputs(input.files(planFile), terminal);
    Output target = outputs.prepareIfGiven(output);
    PrintWriter out = outputs.summary();
    Instance instance = input.read(terminal, objective.chosen());
    RuleSet rules = input.rulesFor(instance);
    input.compile(instance, terminal);

    Score score = Score.of(instance);
    Double profit = null;
    int vehicles = 0;
    Plan given = null;
    if (planFile != null) {
      Verdict verdict = CheckCommand.audit(input, instance, rules, planFile, terminal);
      if (!verdict.legal()) {
        CheckCommand.print(verdict, rules, instance, out);
        return Exit.NO;
      }
      Audit audit = verdict.audit();
      profit = audit.profit();
      vehicles = audit.vehicles();
      given = audit.timed();
      options.start(given);
    }
    options.rules(rules).fullTruckload(input.fullTruckload);
    SolveOptions all = options.build();
    boolean ranked = !instance.objective().servesAll() && Priorities.areIn(instance);
    // A bound without the fields that cannot be honoured holds with them too.
    Instance relaxed =
        instance.unmet().isEmpty() ? instance : instance.toBuilder().unmet(List.of()).build();
    Instance kept = given != null && ranked ? Priorities.keeping(relaxed, given) : relaxed;
    boolean partial = given != null && ranked && Rival.mayExist(instance, given);
    if (partial) {
      terminal.warn(
          "your plan leaves out requests that come before the "
              + score.name()
              + ", so the bound is for plans that serve what yours does");
      options.timeLimit(BOUND_SHARE * all.timeLimit());
    }
    Plan result = ProofOptions.run(kept, options.build(), quiet, terminal);

    BoundReport report = new BoundReport(score, result, profit, vehicles);
    if (given != null && partial && !quiet) {
      report.compareWith(Rival.of(instance, given, ProofOptions.run(relaxed, all, true, terminal)));
    }
    out.println(report.headline());
    PrintWriter aside = quiet ? terminal.err() : out;
    String note = WholeLaw.onPlan(instance, given == null ? result : given, rules, List.of());
    Caveats.note(note == null ? WholeLaw.onProof(instance, rules) : note, aside);
    if (given != null) {
      Caveats.conditions(instance, given.routes(), given.conditions(), aside);
    }
    if (!quiet) {
      report.details().forEach(out::println);
      FleetLines.rules(instance, rules.name()).forEach(out::println);
    }
    if (target != null) {
      target.write(report.json());
    }
    return report.hasBound() ? Exit.DONE : Exit.NO;
  }
}
