package org.longhaul.cli.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.options.RuleChoice;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.rules.Conformance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code longhaul rules test}. */
@Command(
    name = "test",
    description = {
      "Test a rule set's scheduler against its auditor.",
      "Checks timetables, dominance and bounds on seeded random routes. If a check fails, prints"
          + " the smallest failing route and exits with 1."
    },
    footer = "  longhaul rules test frequent-breaks --plugin own-rule.jar")
final class RulesTestCommand extends Subcommand {
  @ParentCommand RulesCommand parent;
  @Mixin RuleChoice choice;

  @Parameters(paramLabel = "NAME|FILE", description = "A rule set, or a rule file.")
  String nameOrFile;

  @Option(
      names = "--routes",
      paramLabel = "N",
      description = "How many routes to try (default: ${DEFAULT-VALUE}).")
  int routes = Conformance.DEFAULT_ROUTES;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the routes (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(
      names = "--grid",
      paramLabel = "MINUTES",
      description = "The step of all times (default: 15, or less if the limits ask for it).")
  @Nullable Integer grid;

  @Option(
      names = "--situations",
      paramLabel = "KIND",
      split = ",",
      description =
          "Also test in these: clock, crew, figures, log, cap, mixed; or none (default: all that the set accepts).")
  List<String> situations = Conformance.SITUATIONS;

  @Override
  public Integer call() {
    Conformance kit =
        Conformance.of(parent.with(choice).resolve(nameOrFile))
            .withRoutes(routes)
            .withSeed(seed)
            .withSituations(situations.equals(List.of("none")) ? List.of() : situations);
    Conformance.Report report = (grid == null ? kit : kit.withGrid(grid)).run();
    terminal().out().println(Text.printable(report.toString()));
    return report.passed() ? Exit.DONE : Exit.NO;
  }
}
