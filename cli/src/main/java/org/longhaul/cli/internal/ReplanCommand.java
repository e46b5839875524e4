package org.longhaul.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.options.InstanceOptions;
import org.longhaul.cli.internal.options.ObjectiveOption;
import org.longhaul.cli.internal.results.Caveats;
import org.longhaul.cli.internal.results.InstanceOutput;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Outputs;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.rules.RuleSet;
import org.longhaul.solver.Replan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code longhaul replan}. */
@Command(
    name = "replan",
    description = {
      "Cut a plan at a moment, and write the instance that remains.",
      "Add new orders to INSTANCE first. With --join, put the past and a new plan together again."
    },
    footer = {
      "  longhaul replan week.json plan.json --at 2280 -o rest.json --own own.json",
      "  longhaul solve rest.json --start own.json -o new.json",
      "  longhaul replan week.json plan.json --at 2280 --join new.json -o whole.json"
    })
final class ReplanCommand extends Subcommand {
  @Mixin InstanceOptions input;
  @Mixin ObjectiveOption objective;

  @Parameters(index = "1", paramLabel = "PLAN", description = "The plan, timed or as stop orders.")
  Path planFile;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "MOMENT",
      description =
          "The minute of the cut, or a time like 2027-03-26T14:30 in the instance's time zone.")
  String at;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "The instance that remains: a .json or .xlsx file, - for stdout, or a folder for CSV files. With --join, the whole plan.")
  Path output;

  @Option(
      names = "--own",
      paramLabel = "FILE",
      description = "Write the rest of PLAN, as a plan for what remains.")
  @Nullable Path own;

  @Option(
      names = "--join",
      paramLabel = "NEW_PLAN",
      description = "A plan for what remains, to put after the past.")
  @Nullable Path join;

  @Override
  public Integer call() {
    Terminal terminal = terminal();
    List<Path> inputs = input.files(planFile);
    if (join != null) {
      inputs.add(join);
    }
    Outputs outputs = new Outputs(inputs, terminal);
    Output ownFile = outputs.prepareIfGiven(own);
    Instance given = input.read(terminal, objective.chosen());
    RuleSet rules = input.rulesFor(given);
    Plan plan = CheckCommand.readPlan(input, given, planFile, rules, terminal).plan();
    Instance instance = input.judged(given);
    Replan cut = Replan.at(instance, plan, rules, minute(instance));
    Instance rest = cut.remainder();
    String summary;
    Plan whole = join == null ? null : cut.join(PlanFiles.read(join));
    if (whole == null) {
      InstanceOutput.write(output, outputs, false, () -> rest);
      summary =
          Text.count(rest.requests().size(), "request")
              + " and "
              + Text.count(rest.vehicles().size(), "vehicle")
              + " remain";
    } else {
      outputs.prepare(output).write(PlanFiles.toJson(whole, instance));
      summary = "joined " + Text.count(whole.routes().size(), "route");
      if (whole.profit() == null) {
        terminal.warn(
            "the new plan has orders or vehicles that "
                + input.file
                + " lacks, so the whole plan is not audited. Add them there too, and join again");
      }
    }
    if (ownFile != null) {
      ownFile.write(PlanFiles.toJson(cut.ownPlan(), rest));
    }
    PrintWriter out = outputs.summary();
    out.println(summary + " at " + Moments.of(instance).clock(cut.moment()));
    if (whole == null) {
      Caveats.print(rest, cut.ownPlan(), rules, out);
    } else {
      Caveats.print(instance, whole, rules, out);
    }
    return Exit.DONE;
  }

  private double minute(Instance instance) {
    String text = at.strip();
    if (text.matches("[+-]?\\d+(\\.\\d+)?")) {
      return Double.parseDouble(text);
    }
    ZonedDateTime start = instance.start();
    if (start == null) {
      throw new InputException(
          "--at: "
              + Names.quote(at)
              + " is not a number, and the instance has no dates.\nGive minutes.");
    }
    try {
      return Moments.between(start, moment(text.replace(' ', 'T'), start.getZone()));
    } catch (DateTimeException e) {
      throw new InputException(
          "--at: "
              + Names.quote(at)
              + " is not a moment.\nGive minutes, or write it like 2027-03-26T14:30.",
          e);
    }
  }

  private ZonedDateTime moment(String text, ZoneId zone) {
    if (!text.contains("T")) {
      return LocalDate.parse(text).atStartOfDay(zone);
    }
    TemporalAccessor parsed =
        DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
    if (parsed instanceof OffsetDateTime fixed) {
      return fixed.toZonedDateTime();
    }
    LocalDateTime local = LocalDateTime.from(parsed);
    if (zone.getRules().getValidOffsets(local).size() != 1) {
      throw new InputException(
          "--at: the clocks in "
              + zone
              + " change at "
              + Names.quote(at)
              + ".\nAdd the offset, as in 2027-03-26T14:30+01:00.");
    }
    return local.atZone(zone);
  }
}
