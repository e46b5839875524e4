package org.longhaul.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.options.InstanceOptions;
import org.longhaul.cli.internal.options.PriceOptions;
import org.longhaul.cli.internal.options.ProofOptions;
import org.longhaul.cli.internal.results.Caveats;
import org.longhaul.cli.internal.results.Handouts;
import org.longhaul.cli.internal.results.PlanSummary;
import org.longhaul.cli.internal.results.Verdict;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Outputs;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.idling.IdlingMilp;
import org.longhaul.instances.internal.formats.PlanWriter;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.lp.LpBackend;
import org.longhaul.model.Idling;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Route;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Unmet;
import org.longhaul.model.internal.text.PlanTimes;
import org.longhaul.report.internal.Terms;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.files.Rulebook;
import org.longhaul.scheduling.internal.routes.Rescheduling;
import org.longhaul.scheduling.internal.timing.Aim;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code longhaul schedule}. */
@Command(
    name = "schedule",
    description = {
      "Keep a plan's stop orders, and find their best legal timing.",
      "Exits with 1 if a route has none, and names its first stop that fails."
    },
    footer = "  longhaul schedule examples/norway.json plan.json --rules us-2020 -o timed.json")
final class ScheduleCommand extends Subcommand {
  private static final double MILP_SECONDS = 60;

  @Mixin InstanceOptions input;

  @Parameters(index = "1", paramLabel = "PLAN", description = "The plan, timed or as stop orders.")
  Path planFile;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = {
        "finish: each route ends as early as it can.",
        "duration: each route is as short as it can be.",
        "cost: the least cost of route hours, driver, idling and equipment. With parking but no prices, at those of Koç et al.",
        "Default: what the instance's objective asks for, and else finish."
      })
  @Nullable String objective;

  @Option(
      names = "--scheduler",
      paramLabel = "NAME",
      description =
          "dp (the default): a dynamic program. milp: the integer program of Koç et al., for US rules and an instance with parking.")
  String scheduler = "dp";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The MILP's time for each route; inf for no limit. Default: 60.")
  @Nullable Double timeLimit;

  @Option(
      names = "--lp",
      paramLabel = "NAME",
      description = "The MILP's solver: highs (the default) or gurobi.")
  @Nullable String lp;

  @Option(
      names = "--power",
      paramLabel = "OPTION",
      split = ",",
      description = "Use only these of engine, eps and apu.")
  @Nullable List<Power> power;

  @Mixin PriceOptions prices;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PLAN",
      description = "Write the timed plan as JSON to this file, or to stdout for -.")
  @Nullable Path output;

  @Mixin Handouts handouts;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show only the first line of the summary.")
  boolean quiet;

  @Override
  public Integer call() {
    checkOptions();
    LpBackend backend = ProofOptions.backend(lp);
    Terminal terminal = terminal();
    Outputs outputs = new Outputs(input.files(planFile), terminal);
    Output target = outputs.prepareIfGiven(output);
    handouts.prepare(outputs);

    PrintWriter out = outputs.summary();
    Instance instance = input.read(terminal, null);
    Unmet.refuse(instance);
    handouts.require(instance);
    RuleSet rules = input.rulesFor(instance);
    input.compile(instance, terminal);
    Plan given = CheckCommand.readPlan(input, instance, planFile, rules, terminal).plan();

    Instance judged = input.judged(instance);
    Instance priced = priced(instance, terminal);
    MilpTimer milp =
        usesMilp()
            ? new MilpTimer(
                new IdlingMilp(priced, rules, backend),
                Objects.requireNonNullElse(timeLimit, MILP_SECONDS),
                terminal.trapSignals().get())
            : null;
    Rescheduling schedule =
        new Rescheduling(judged, given, rules, new Rescheduling.Way(priced, aim(priced), milp));
    if (milp != null) {
      milp.doubts().forEach(terminal::warn);
    } else if (schedule.violations().isEmpty() && !schedule.unproved().isEmpty()) {
      terminal.warn(unproved(schedule.unproved(), aim(priced)));
    }

    Plan plan = schedule.plan();
    boolean legal = schedule.violations().isEmpty();
    if (legal) {
      out.println(headline(instance, plan));
      Caveats.print(instance, plan, rules, quiet ? terminal.err() : out);
      if (!quiet && !outputs.takeStdout()) {
        if (milp != null) {
          out.println(milp.summary());
        }
        new PlanSummary(priced, plan).details().forEach(out::println);
      }
    } else {
      CheckCommand.print(
          new Verdict(schedule.audit(), schedule.violations()), rules, instance, out);
    }
    if (target != null) {
      target.write(new PlanWriter(instance).write(plan, Rulebook.of(rules).filesOfOthers()));
    }
    if (legal) {
      handouts.write(instance, plan, rules);
    }
    return legal ? Exit.DONE : Exit.NO;
  }

  private static String unproved(List<String> vehicles, Aim aim) {
    String first = Names.quote(vehicles.get(0));
    String whose =
        vehicles.size() == 1
            ? first
            : first + " and " + Text.count(vehicles.size() - 1, "other vehicle");
    return "the timing of %s is legal, but not proved optimal: another may have %s"
        .formatted(
            whose,
            switch (aim) {
              case FINISH -> "an earlier finish";
              case DURATION -> "a shorter duration";
              case COST -> "a lower cost";
            });
  }

  private void checkOptions() {
    if (objective != null && !objective.matches("(?i)finish|duration|cost")) {
      throw new InputException(
          "--objective: "
              + Names.quote(objective)
              + " is not available. Use finish, duration or cost.");
    }
    if (!scheduler.matches("(?i)dp|milp")) {
      throw new InputException(
          "--scheduler: " + Names.quote(scheduler) + " is not available. Use dp or milp.");
    }
    if ((timeLimit != null || lp != null) && !usesMilp()) {
      throw new InputException(
          (lp == null ? "--time-limit" : "--lp")
              + " is for the MILP.\nAdd --scheduler milp, or leave it out.");
    }
    if (timeLimit != null && timeLimit < 0) {
      throw new InputException("--time-limit: " + Text.number(timeLimit) + " is below 0.");
    }
  }

  private boolean usesMilp() {
    return scheduler.equalsIgnoreCase("milp");
  }

  private boolean asks(Aim aim) {
    return aim.name().equalsIgnoreCase(objective);
  }

  /** Where time has no price, every timing costs the same, and the instance's objective decides. */
  private Aim aim(Instance priced) {
    if (asks(Aim.FINISH) || asks(Aim.DURATION)) {
      return asks(Aim.FINISH) ? Aim.FINISH : Aim.DURATION;
    }
    boolean timeCosts =
        priced.idling() != null
            || priced.vehicles().stream()
                .anyMatch(
                    vehicle ->
                        vehicle.costPerRouteHour() > 0
                            || (priced.speeds() != null && vehicle.costPerHour() > 0));
    if (timeCosts && (asks(Aim.COST) || !priced.objective().servesAll())) {
      return Aim.COST;
    }
    return priced.objective().timesRoutes() ? Aim.DURATION : Aim.FINISH;
  }

  /** The instance with the prices of idling that the timing and the bill go by. */
  private Instance priced(Instance instance, Terminal terminal) {
    Idling own = instance.idling();
    boolean needsPrices = own == null && instance.parking() != null && asks(Aim.COST);
    if (!needsPrices && !prices.given() && power == null) {
      return instance;
    }
    Idling.Builder chosen = prices.over(instance);
    if (power != null) {
      if (own != null && !own.options().containsAll(power)) {
        throw new InputException(
            "--power: the instance allows only "
                + own.options().stream().map(Power::word).toList()
                + ".\nAdd to its idling.options, or compare all with 'longhaul idling'.");
      }
      if (power.stream().allMatch(option -> option == Power.EPS)) {
        throw new InputException(
            "--power: nothing powers the truck at a stop.\nAdd engine or apu.");
      }
      chosen.options(power);
    }
    if (own == null) {
      terminal.warn(
          "the instance " + PriceOptions.PAPER + ". The plan's own total leaves them out");
    } else if (prices.given()) {
      terminal.warn(
          "the timing and the list of costs go by the options' prices. The plan's own total keeps the instance's, as check does");
    }
    return instance.toBuilder().idling(chosen.build()).build();
  }

  private String headline(Instance instance, Plan plan) {
    boolean addDuration = asks(Aim.DURATION) && !instance.objective().timesRoutes();
    String headline =
        "scheduled under "
            + Terms.rules(instance, String.valueOf(plan.rules()))
            + ": "
            + Text.worth(Score.of(instance), plan.profit(), plan.vehicles())
            + (addDuration
                ? ", duration "
                    + Text.number(plan.routes().stream().mapToDouble(Route::duration).sum())
                : "");
    return plan.routes().stream()
        .filter(route -> !route.activities().isEmpty())
        .max(Comparator.comparingDouble(ScheduleCommand::finish))
        .map(last -> headline + lastFinish(instance, last))
        .orElse(headline);
  }

  private static String lastFinish(Instance instance, Route route) {
    String clock = new PlanTimes(instance, List.of(route)).of(route.vehicle()).clock(finish(route));
    return ", last finish " + Text.number(finish(route)) + " (" + clock + ")";
  }

  private static double finish(Route route) {
    return route.activities().get(route.activities().size() - 1).end();
  }
}
