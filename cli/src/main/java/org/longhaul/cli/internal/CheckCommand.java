package org.longhaul.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.options.InstanceOptions;
import org.longhaul.cli.internal.options.ObjectiveOption;
import org.longhaul.cli.internal.results.BillLines;
import org.longhaul.cli.internal.results.Caveats;
import org.longhaul.cli.internal.results.FleetLines;
import org.longhaul.cli.internal.results.Verdict;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.internal.DriverLog;
import org.longhaul.instances.internal.StatedPlan;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.benchmarks.PublicSet;
import org.longhaul.instances.internal.formats.AnyPlan;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.instances.internal.sheets.LogReader;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Route;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.report.internal.Terms;
import org.longhaul.rules.Audit;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.files.Rulebook;
import org.longhaul.scheduling.internal.reasons.WholeLaw;
import org.longhaul.scheduling.internal.routes.StopOrders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code longhaul check}. */
@Command(
    name = "check",
    description = {
      "Audit a plan from any source, or a driver's log.",
      "Lists each violation with its vehicle, time, rule and excess, and exits with 1 if there is"
          + " one. A route given as a bare stop order is timed first."
    },
    customSynopsis = {
      "longhaul check [OPTIONS] INSTANCE PLAN",
      "       longhaul check --rules=NAME|FILE [--plugin=JAR] LOG"
    },
    footer = "  longhaul check examples/norway.json plan.json --rules eu-basic")
final class CheckCommand extends Subcommand {
  @Mixin InstanceOptions input;

  @Mixin ObjectiveOption objective;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PLAN",
      description = "The plan file. Without it, the first file is a driver's log.")
  @Nullable Path planFile;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "For a log with dates or Unix times: the driver's zone, such as Europe/Oslo.")
  @Nullable String timeZone;

  @Override
  public Integer call() {
    Terminal terminal = terminal();
    if (planFile == null) {
      return checkLog(terminal);
    }
    if (timeZone != null) {
      throw new InputException("--time-zone is for a driver's log.\nAn instance names its own.");
    }
    Instance instance = input.read(terminal, objective.chosen());
    RuleSet rules = input.rulesFor(instance);
    Verdict verdict = audit(input, instance, rules, planFile, terminal);
    print(verdict, rules, instance, terminal.out());
    return verdict.legal() ? Exit.DONE : Exit.NO;
  }

  private int checkLog(Terminal terminal) {
    if (objective.word != null || input.customers != null || input.rounding != null) {
      throw new InputException(
          "--objective, --customers and --rounding are for plans.\nUse 'check INSTANCE PLAN'.");
    }
    if (input.rules == null || input.fullTruckload) {
      throw new InputException(
          (input.rules == null ? "a driver's log needs --rules" : "a driver's log has no loads")
              + ".\nUse 'check LOG --rules NAME' for a log, or 'check INSTANCE PLAN' for a plan.");
    }
    RuleSet rules = input.choice.resolve(input.rules);
    ZoneId zone = timeZone == null ? null : Zones.ofPlace(timeZone);
    DriverLog log =
        input.mapping.read(
            input.file, terminal, own -> LogReader.read(input.file, Mapping.read(own), zone));
    return LogCheck.run(log, rules, terminal);
  }

  /** Reads a plan, and warns if it was made under rules that the user may think still apply. */
  static StatedPlan readPlan(
      InstanceOptions input, Instance instance, Path planFile, RuleSet rules, Terminal terminal) {
    StatedPlan stated = AnyPlan.read(planFile, instance);
    Plan plan = stated.plan();
    warnOfCut(instance, plan, terminal);
    if (rules.name().equals(plan.rules())) {
      if (plan.ruleFile() != null && !plan.ruleFile().equals(rules.source())) {
        terminal.warn("the plan was made under another text of the rules " + rules.name());
      }
    } else if (input.rules == null && plan.rules() != null) {
      terminal.warn(
          String.format(
              "the plan names the rules %s, but is judged by %s, %s. Use --rules to choose others",
              plan.rules(),
              instance.namesRules() ? "the instance's" : "the default",
              rules.name()));
    }
    warnOfOwnRules(instance, stated, rules, terminal);
    return stated;
  }

  private static void warnOfOwnRules(
      Instance instance, StatedPlan stated, RuleSet rules, Terminal terminal) {
    Set<String> routed =
        stated.plan().routes().stream().map(Route::vehicle).collect(Collectors.toSet());
    for (Vehicle vehicle : instance.vehicles()) {
      String recorded = stated.own().byVehicle().get(vehicle.id());
      String made = recorded == null ? stated.plan().rules() : recorded;
      String now = Terms.rules(vehicle, rules.name());
      if (routed.contains(vehicle.id())
          && (recorded != null || vehicle.rules() != null)
          && made != null
          && !made.equals(now)) {
        terminal.warn(
            "the plan names the rules "
                + made
                + " for "
                + vehicle.id()
                + ", which is judged by "
                + now);
      }
    }
    for (RuleSet other : Rulebook.of(rules).others()) {
      String text = stated.own().files().get(other.name());
      if (text != null && !text.equals(other.source())) {
        terminal.warn("the plan was made under another text of the rules " + other.name());
      }
    }
  }

  private static void warnOfCut(Instance instance, Plan plan, Terminal terminal) {
    Set<String> served =
        plan.routes().stream()
            .flatMap(route -> route.visits().stream())
            .map(Visit::request)
            .collect(Collectors.toSet());
    int count = served.size();
    if (PublicSet.of(instance) == PublicSet.SOLOMON
        && count > 0
        && count < instance.requests().size()
        && instance.requests().stream().limit(count).allMatch(r -> served.contains(r.id()))) {
      terminal.warn(
          "the plan serves just the first "
              + count
              + " customers. If it is for that cut, give --customers "
              + count);
    }
  }

  /** Reads a plan, and judges it as the options say. */
  static Verdict audit(
      InstanceOptions input, Instance instance, RuleSet rules, Path planFile, Terminal terminal) {
    StatedPlan plan = readPlan(input, instance, planFile, rules, terminal);
    try {
      return Verdict.of(input.judged(instance), plan, input.ownObjective, rules, terminal);
    } catch (InputException e) {
      throw new InputException(planFile + ": " + e.getMessage(), e);
    }
  }

  static void print(Verdict verdict, RuleSet rules, Instance instance, PrintWriter out) {
    if (!verdict.legal()) {
      printViolations(
          verdict.violations(),
          Terms.rules(instance, rules.name()),
          true,
          Moments.of(instance),
          out);
      Caveats.note(
          WholeLaw.onPlan(instance, verdict.audit().timed(), rules, verdict.violations()), out);
      FleetLines.rules(instance, rules.name()).forEach(out::println);
      return;
    }
    Audit audit = verdict.audit();
    Score score = Score.of(instance);
    out.println(
        "legal under "
            + Terms.rules(instance, rules.name())
            + ": "
            + Text.worth(score, audit.profit(), audit.vehicles())
            + (score.objective().vehiclesFirst()
                ? ""
                : ", " + Text.count(audit.vehicles(), "vehicle"))
            + (score.name().equals("distance")
                ? ""
                : ", " + Text.distance(score, audit.distance())));
    Caveats.note(WholeLaw.onPlan(instance, audit.timed(), rules, List.of()), out);
    Caveats.conditions(instance, audit.timed().routes(), audit.conditions(), out);
    FleetLines.hours(instance, audit.timed().routes()).forEach(out::println);
    FleetLines.rules(instance, rules.name()).forEach(out::println);
    BillLines.of(instance, audit.timed().routes()).forEach(out::println);
  }

  static void printViolations(
      List<Violation> violations,
      String rules,
      boolean byVehicle,
      Moments moments,
      PrintWriter out) {
    String verdict = StopOrders.undecided(violations) ? "not shown to be legal" : "not legal";
    out.println(verdict + " under " + rules + ": " + Text.count(violations.size(), "violation"));
    out.println();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("vehicle", moments.dated() ? "time" : "minute", "rule", "excess", "what is wrong"));
    violations.forEach(violation -> rows.add(row(violation, moments)));
    rows.replaceAll(row -> row.subList(byVehicle ? 0 : 1, row.size()));
    Text.table(rows).forEach(out::println);
  }

  private static List<String> row(Violation violation, Moments moments) {
    Double time = violation.time();
    String vehicle = violation.vehicle();
    return List.of(
        vehicle == null ? Text.NONE : vehicle,
        time != null && moments.dated()
            ? moments.in(violation.timeZone()).clock(time)
            : Text.number(time),
        violation.rule(),
        Text.number(violation.excess()),
        violation.message());
  }
}
