package org.longhaul.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.longhaul.cli.internal.options.RuleChoice;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.model.InputException;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.files.BuiltIns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code longhaul rules}, which by itself lists the rule sets. */
@Command(
    name = "rules",
    description = "List, show, compare and test rule sets.",
    subcommands = {
      RulesCommand.Listing.class,
      RulesCommand.Show.class,
      RulesCompareCommand.class,
      RulesTestCommand.class
    },
    footerHeading = "%nExample:%n",
    footer = "  longhaul rules show eu-basic > my.yaml")
final class RulesCommand implements Callable<Integer> {
  @ParentCommand Longhaul parent;
  @Mixin RuleChoice choice;

  @Override
  public Integer call() {
    List<List<String>> rows = new ArrayList<>();
    for (String name : choice.names()) {
      RuleSet rules = choice.resolve(name);
      String caveat = rules.complete() ? "" : " (its scheduler may miss a legal timing)";
      rows.add(List.of(name, (rules.description() + caveat).strip()));
    }
    Text.table(rows).forEach(line -> terminal().out().println(line.stripLeading()));
    return Exit.DONE;
  }

  Terminal terminal() {
    return parent.terminal();
  }

  /** A subcommand's plugins and rule files together with those given before its name. */
  RuleChoice with(RuleChoice more) {
    choice.plugins.addAll(more.plugins);
    choice.ruleFiles.addAll(more.ruleFiles);
    return choice;
  }

  /** {@code longhaul rules list}. */
  @Command(
      name = "list",
      description = "List the rule sets. This is the default.",
      footerHeading = "%nExample:%n",
      footer = "  longhaul rules list")
  static final class Listing implements Callable<Integer> {
    @ParentCommand RulesCommand parent;
    @Mixin RuleChoice choice;

    @Override
    public Integer call() {
      parent.with(choice);
      return parent.call();
    }
  }

  /** {@code longhaul rules show}. */
  @Command(
      name = "show",
      description = "Print a rule set's file, as a template for your own.",
      footerHeading = "%nExample:%n",
      footer = "  longhaul rules show eu-basic > my.yaml")
  static final class Show implements Callable<Integer> {
    @ParentCommand RulesCommand parent;
    @Mixin RuleChoice choice;

    @Parameters(paramLabel = "NAME|FILE", description = "A rule set, or a rule file to check.")
    String nameOrFile;

    @Override
    public Integer call() {
      RuleSet rules = parent.with(choice).resolve(nameOrFile);
      String text =
          BuiltIns.NAMES.contains(rules.name()) ? BuiltIns.text(rules.name()) : rules.source();
      if (text == null) {
        throw new InputException(
            rules.name() + " has no rule file: it is the class " + rules.getClass().getName());
      }
      Output.stdout(parent.terminal()).write(text);
      return Exit.DONE;
    }
  }
}
