package org.longhaul.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.solver.internal.FullTruckload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code longhaul check}. */
@Command(
    name = "check",
    description = {
      "Audit a plan from any source.",
      "Lists each violation with its vehicle, time, rule and excess, and exits with 1 if there is"
          + " one. A route given as a bare stop order is timed first."
    },
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  longhaul check examples/norway.json plan.json --rules eu-basic")
final class CheckCommand implements Callable<Integer> {
  @ParentCommand Longhaul parent;
  @Mixin InstanceOptions input;

  @Parameters(index = "1", paramLabel = "PLAN", description = "The plan file.")
  Path planFile;

  @Override
  public Integer call() {
    Terminal terminal = parent.terminal();
    Instance instance = input.read(terminal);
    Audit audit = audit(input, instance, planFile, terminal);
    print(audit, input.rulesFor(instance), terminal.out());
    return audit.legal() ? Exit.DONE : Exit.NO;
  }

  /** Reads a plan, and judges it as the options say. */
  static Audit audit(InstanceOptions input, Instance instance, Path planFile, Terminal terminal) {
    RuleSet rules = input.rulesFor(instance);
    Plan plan = PlanFiles.read(planFile);
    if (input.rules == null && plan.rules() != null && !rules.name().equals(plan.rules())) {
      terminal.warn(
          String.format(
              "the plan names the rules %s, but is judged by the instance's, %s. Use --rules to"
                  + " choose others",
              plan.rules(), rules.name()));
    }
    try {
      return PlanChecker.check(
          input.fullTruckload ? FullTruckload.of(instance) : instance, plan, rules);
    } catch (InputException e) {
      throw new InputException(planFile + ": " + e.getMessage(), e);
    }
  }

  static void print(Audit audit, RuleSet rules, PrintWriter out) {
    if (audit.legal()) {
      out.println(
          String.format(
              "legal under %s: profit %s, %s, %s km",
              rules.name(),
              Text.number(audit.profit()),
              Text.count(audit.vehicles(), "vehicle"),
              Text.number(audit.distance())));
      return;
    }
    int count = audit.violations().size();
    out.println("not legal under " + rules.name() + ": " + Text.count(count, "violation"));
    out.println();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("vehicle", "minute", "rule", "excess", "what is wrong"));
    audit.violations().forEach(violation -> rows.add(row(violation)));
    Text.table(rows).forEach(out::println);
  }

  private static List<String> row(Violation violation) {
    String vehicle = violation.vehicle();
    return List.of(
        vehicle == null ? Text.NONE : vehicle,
        Text.number(violation.time()),
        violation.rule(),
        Text.number(violation.excess()),
        violation.message());
  }
}
