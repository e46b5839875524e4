package org.longhaul.cli.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.longhaul.cli.internal.options.InstanceOptions;
import org.longhaul.cli.internal.options.ObjectiveOption;
import org.longhaul.cli.internal.results.Handouts;
import org.longhaul.cli.internal.results.Verdict;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Outputs;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Unserved;
import org.longhaul.rules.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code longhaul report}. */
@Command(
    name = "report",
    description = {
      "Write the page, the itineraries or the GeoJSON of a saved plan.",
      "The plan is audited first, and its times are kept."
    },
    footer = "  longhaul report examples/week.xlsx plan.json --itinerary drivers.xlsx")
final class ReportCommand extends Subcommand {
  @Mixin InstanceOptions input;

  @Mixin ObjectiveOption objective;

  @Parameters(index = "1", paramLabel = "PLAN", description = "The plan, timed or as stop orders.")
  Path planFile;

  @Mixin Handouts handouts;

  @Override
  public Integer call() {
    if (handouts.isEmpty()) {
      throw new InputException(
          "there is nothing to write.\nGive --html, --itinerary or --geojson.");
    }
    Terminal terminal = terminal();
    Outputs outputs = new Outputs(input.files(planFile), terminal);
    handouts.prepare(outputs);
    Instance instance = input.read(terminal, objective.chosen());
    RuleSet rules = input.rulesFor(instance);
    Verdict verdict = CheckCommand.audit(input, instance, rules, planFile, terminal);
    CheckCommand.print(verdict, rules, instance, outputs.summary());
    if (!verdict.legal()) {
      return Exit.NO;
    }
    Plan timed = verdict.audit().timed();
    handouts.write(
        instance,
        timed.toBuilder()
            .profit(verdict.audit().profit())
            .unserved(unserved(instance, timed))
            .build(),
        rules);
    return Exit.DONE;
  }

  /** A legal plan lists all that it leaves out, or nothing. */
  private static List<Unserved> unserved(Instance instance, Plan plan) {
    if (!plan.unserved().isEmpty()) {
      return plan.unserved();
    }
    Set<String> served = new HashSet<>();
    plan.routes().forEach(route -> route.visits().forEach(visit -> served.add(visit.request())));
    return instance.requests().stream()
        .filter(request -> !served.contains(request.id()))
        .map(request -> new Unserved(request.id(), "it is in none of the given routes"))
        .toList();
  }
}
