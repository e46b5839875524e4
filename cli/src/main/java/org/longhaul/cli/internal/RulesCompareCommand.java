package org.longhaul.cli.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.longhaul.cli.internal.options.InstanceArgument;
import org.longhaul.cli.internal.options.ObjectiveOption;
import org.longhaul.cli.internal.options.ProofOptions;
import org.longhaul.cli.internal.options.RuleChoice;
import org.longhaul.cli.internal.options.SearchOptions;
import org.longhaul.cli.internal.results.Caveats;
import org.longhaul.cli.internal.results.PlanSummary;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.model.Activity;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.rules.RuleSet;
import org.longhaul.solver.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code longhaul rules compare}. */
@Command(
    name = "compare",
    description = {
      "Solve an instance under several rule sets, and tabulate profit, distance and hours.",
      "The time limit holds for each set."
    },
    footer = "  longhaul rules compare examples/norway.json --rules eu-basic,eu-flexible")
final class RulesCompareCommand extends Subcommand {
  @ParentCommand RulesCommand parent;
  @Mixin InstanceArgument input;

  @Mixin ObjectiveOption objective;

  @Option(
      names = "--rules",
      split = ",",
      paramLabel = "NAME|FILE",
      description = "The rule sets, with commas between. Default: all.")
  List<String> chosen = new ArrayList<>();

  @Mixin RuleChoice choice;
  @Mixin SearchOptions search;

  @Option(names = "--csv", description = "Print CSV.")
  boolean csv;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  boolean quiet;

  @Override
  public Integer call() {
    Terminal terminal = terminal();
    SolveOptions.Builder options =
        search.toBuilder()
            .fullTruckload(input.fullTruckload)
            .cancelled(terminal.trapSignals().get());
    List<RuleSet> sets = sets();
    Instance instance = input.read(terminal, objective.chosen());
    input.compile(instance, terminal);
    List<RuleSet> books;
    try {
      books = sets.stream().map(rules -> parent.choice.forFleet(rules, instance)).toList();
    } catch (InputException e) {
      throw input.inFile(e);
    }
    long own = instance.vehicles().stream().filter(vehicle -> vehicle.rules() != null).count();
    if (own > 0) {
      terminal.warn(
          "the rules of "
              + Text.count(own, "vehicle")
              + " are named in the instance, and stay the same in every row");
    }
    List<Plan> plans = new ArrayList<>();
    try {
      for (RuleSet rules : books) {
        SolveOptions each = options.rules(rules).build();
        if (each.cancelled().getAsBoolean()) {
          terminal.warn("stopped with " + Text.count(sets.size() - plans.size(), "set") + " left");
          return Exit.NO;
        }
        Plan plan = ProofOptions.search(instance, each, quiet, terminal);
        plans.add(plan);
        if (!quiet) {
          terminal.err().println(new PlanSummary(instance, plan).headline());
        }
        Caveats.print(instance, plan, rules, terminal.err());
      }
    } finally {
      print(instance, plans, terminal);
    }
    return plans.stream().anyMatch(plan -> plan.profit() != null) ? Exit.DONE : Exit.NO;
  }

  /** All are read before the first search, so that a slip shows at once. */
  private List<RuleSet> sets() {
    RuleChoice all = parent.with(choice);
    List<String> wanted = chosen.isEmpty() ? all.names() : chosen;
    List<RuleSet> sets = wanted.stream().map(String::strip).map(all::resolve).toList();
    Set<String> names = new HashSet<>();
    for (RuleSet rules : sets) {
      if (!names.add(rules.name())) {
        throw new InputException(
            "--rules: two of the sets are named " + rules.name() + ".\nGive each its own name.");
      }
    }
    return sets;
  }

  private void print(Instance instance, List<Plan> plans, Terminal terminal) {
    List<String> header =
        new ArrayList<>(List.of("rules", "status", Score.of(instance).name(), "bound"));
    header.addAll(List.of("served", "vehicles", Distances.of(instance).unit()));
    header.addAll(List.of("hours driven", "hours worked", "hours en route"));
    Sheet sheet =
        Sheet.of(header, plans.stream().map(plan -> row(instance, plan, header.size())).toList());
    if (csv) {
      terminal.out().print(sheet.map(cell -> cell.equals(Text.NONE) ? "" : cell).csv());
      terminal.out().flush();
    } else {
      Text.table(sheet.rows()).forEach(line -> terminal.out().println(line.stripLeading()));
    }
  }

  private static List<String> row(Instance instance, Plan plan, int columns) {
    List<String> row = new ArrayList<>();
    row.add(String.valueOf(plan.rules()));
    row.add(Text.word(Objects.requireNonNullElse(plan.status(), Plan.Status.UNKNOWN)));
    row.add(Text.number(Score.of(instance).shownIfAny(plan.profit())));
    row.add(Text.number(Score.of(instance).shownIfAny(plan.bound())));
    if (plan.profit() != null) {
      row.add(String.valueOf(instance.requests().size() - plan.unserved().size()));
      row.add(String.valueOf(plan.vehicles()));
      Double km = plan.distance();
      row.add(Text.number(km == null ? null : Distances.of(instance).shown(km)));
      row.add(hours(plan, type -> type == Activity.Type.DRIVE));
      row.add(hours(plan, type -> type == Activity.Type.DRIVE || type.isService()));
      row.add(hours(plan, type -> true));
    }
    while (row.size() < columns) {
      row.add(Text.NONE);
    }
    return row;
  }

  private static String hours(Plan plan, Predicate<Activity.Type> counted) {
    double minutes =
        plan.routes().stream()
            .flatMap(route -> route.activities().stream())
            .filter(activity -> counted.test(activity.type()))
            .mapToDouble(activity -> activity.end() - activity.start())
            .sum();
    return String.format(Locale.ROOT, "%.2f", minutes / 60);
  }
}
