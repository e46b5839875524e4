package org.longhaul.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.options.InstanceOptions;
import org.longhaul.cli.internal.options.PriceOptions;
import org.longhaul.cli.internal.options.RuleChoice;
import org.longhaul.cli.internal.results.Caveats;
import org.longhaul.cli.internal.results.IdlingTables;
import org.longhaul.cli.internal.results.Verdict;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.idling.IdlingStudy;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.rules.Audit;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.reasons.WholeLaw;
import org.longhaul.scheduling.internal.routes.Rescheduling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code longhaul idling}. */
@Command(
    name = "idling",
    description = {
      "Compare engine idling, electrified parking and an auxiliary power unit.",
      "Times the plan's stop orders for the least cost in six scenarios. Gives the payback time of the equipment, and the effect of the fuel price and of the equipment's life."
    },
    customSynopsis = {
      "longhaul idling [OPTIONS] INSTANCE PLAN [INSTANCE PLAN]...",
      "       longhaul idling [OPTIONS] FOLDER"
    },
    footer = "  longhaul idling examples/idling.json examples/idling.plan.json")
final class IdlingCommand extends Subcommand {
  /** In a folder, the plan of NAME.json is NAME with this ending. */
  static final String PLAN_ENDING = ".plan.json";

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Instances, each followed by its plan. Or one folder, in which NAME.json has the plan NAME.plan.json.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "NAME|FILE",
      description = "US rules without the sleeper split, or none. Default: the instance's.")
  @Nullable String rules;

  @Mixin RuleChoice choice;

  @Option(
      names = "--fuel-changes",
      paramLabel = "PERCENT",
      split = ",",
      defaultValue = "-75,-50,-25,0,25,50,75",
      description = "The changes of the fuel price to try. Default: ${DEFAULT-VALUE}.")
  List<Double> fuelChanges = new ArrayList<>();

  @Option(
      names = "--lives",
      paramLabel = "YEARS",
      split = ",",
      defaultValue = "5,10,15,20",
      description = "The lives of the equipment to try. Default: ${DEFAULT-VALUE}.")
  List<Double> lives = new ArrayList<>();

  @Option(
      names = "--hours-per-year",
      paramLabel = "HOURS",
      description = "A truck's hours on routes, time off included. Default: 7874.")
  double hoursPerYear = 7874;

  @Mixin PriceOptions prices;

  @Override
  public Integer call() {
    require("--fuel-changes", fuelChanges, change -> change >= -100, "at least -100");
    require("--lives", lives, years -> years > 0, "above 0");
    require(
        "--hours-per-year",
        List.of(hoursPerYear),
        hours -> hours > 0 && hours <= 366 * 24,
        "above 0 and within a year");
    Terminal terminal = terminal();
    PrintWriter out = terminal.out();
    RuleSet chosen = rules == null ? null : choice.resolve(rules);
    List<Path> pairs = pairs();
    List<IdlingStudy.Subject> subjects = new ArrayList<>();
    int routes = 0;
    for (int i = 0; i < pairs.size(); i += 2) {
      IdlingStudy.Subject subject = read(pairs.get(i), pairs.get(i + 1), chosen, terminal);
      Audit audit = new Rescheduling(subject.instance(), subject.plan(), subject.rules()).audit();
      if (!audit.legal()) {
        out.println(Text.printable(pairs.get(i + 1) + ":"));
        CheckCommand.print(Verdict.of(audit), subject.rules(), subject.instance(), out);
        return Exit.NO;
      }
      Caveats.note(
          WholeLaw.onPlan(subject.instance(), audit.timed(), subject.rules(), List.of()),
          terminal.err());
      routes += audit.vehicles();
      subjects.add(subject);
    }
    if (routes == 0) {
      throw new InputException(
          "no plan has a route.\nGive stop orders, or a plan from 'longhaul solve'.");
    }
    IdlingTables tables = new IdlingTables(new IdlingStudy(subjects), hoursPerYear);
    tables.scenarios().forEach(out::println);
    follow(tables.payback(), out);
    follow(tables.fuel(fuelChanges), out);
    follow(tables.life(lives), out);
    return Exit.DONE;
  }

  private static void follow(List<String> lines, PrintWriter out) {
    out.println();
    lines.forEach(out::println);
    out.flush();
  }

  private static void require(
      String option, List<Double> values, DoublePredicate valid, String range) {
    for (double value : values) {
      if (!Double.isFinite(value) || !valid.test(value)) {
        throw new InputException(
            option + ": " + value + " is not a finite number that is " + range + ".");
      }
    }
  }

  private IdlingStudy.Subject read(
      Path file, Path planFile, @Nullable RuleSet chosen, Terminal terminal) {
    InstanceOptions input = new InstanceOptions();
    input.file = file;
    input.choice = choice;
    input.rules = rules;
    Instance instance = input.read(terminal, null);
    RuleSet law = input.rulesFor(instance, chosen);
    if (instance.idling() == null) {
      terminal.warn(file + " " + PriceOptions.PAPER);
    }
    Instance priced = instance.toBuilder().idling(prices.over(instance).build()).build();
    input.compile(priced, terminal);
    Plan plan = CheckCommand.readPlan(input, instance, planFile, law, terminal).plan();
    return new IdlingStudy.Subject(priced, plan, law);
  }

  /** Instances and plans in turn. */
  private List<Path> pairs() {
    if (files.size() == 1 && Files.isDirectory(files.get(0))) {
      return pairsIn(files.get(0));
    }
    if (files.size() % 2 != 0) {
      throw new InputException(
          files.get(files.size() - 1)
              + " has no plan.\nGive each instance its plan, or give one folder.");
    }
    return files;
  }

  private static List<Path> pairsIn(Path folder) {
    List<Path> pairs = new ArrayList<>();
    try (Stream<Path> all = Files.list(folder)) {
      for (String name :
          all.map(file -> String.valueOf(file.getFileName()))
              .filter(file -> file.endsWith(PLAN_ENDING))
              .sorted()
              .toList()) {
        pairs.add(
            folder.resolve(name.substring(0, name.length() - PLAN_ENDING.length()) + ".json"));
        pairs.add(folder.resolve(name));
      }
    } catch (IOException e) {
      throw new InputException(folder + " cannot be listed (" + e.getMessage() + ").", e);
    }
    if (pairs.isEmpty()) {
      throw new InputException(
          folder
              + " holds no NAME"
              + PLAN_ENDING
              + ".\nPut each plan beside its NAME.json, or give an instance and a plan.");
    }
    return pairs;
  }
}
