package org.longhaul.cli.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.options.InstanceOptions;
import org.longhaul.cli.internal.options.ObjectiveOption;
import org.longhaul.cli.internal.options.RuleChoice;
import org.longhaul.cli.internal.options.SearchOptions;
import org.longhaul.cli.internal.terminal.Converters;
import org.longhaul.instances.ReadOptions;
import org.longhaul.instances.Rounding;
import org.longhaul.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * The options of {@code solve} that shape a run of {@code bench}. They are the same on the command
 * line and, without the dashes, in a campaign's configurations.
 */
final class RunOptions {
  @Option(
      names = "--rules",
      paramLabel = "NAME|FILE",
      completionCandidates = InstanceOptions.RuleNames.class,
      description =
          "A rule file, or one of ${COMPLETION-CANDIDATES}. Default: each instance's, or else eu-full.")
  @Nullable String rules;

  @Mixin RuleChoice choice = new RuleChoice();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin ObjectiveOption objective = new ObjectiveOption();

  @Option(names = "--rounding", paramLabel = "HOW", description = "Round arcs, as for solve.")
  @Nullable String rounding;

  @Option(names = "--full-truckload", description = "Allow only one request on board at a time.")
  boolean fullTruckload;

  @Option(
      names = "--travel",
      paramLabel = "FILE",
      description = "Take the roads from this saved matrix of a routing engine.")
  @Nullable Path travel;

  @Option(
      names = "--start",
      paramLabel = "PLAN",
      description = "Start from this plan, as for solve.")
  @Nullable Path start;

  @Option(
      names = "--stop-at-reference",
      description = "End a heuristic's run once its plan is as good as the reference.")
  boolean stopAtReference;

  /** Fills in these options from settings, which have their names without the dashes. */
  CommandSpec parse(Map<String, List<String>> settings) {
    CommandLine line =
        new CommandLine(this).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    Converters.register(line);
    List<String> args = new ArrayList<>();
    settings.forEach(
        (key, values) -> {
          OptionSpec option = line.getCommandSpec().findOption("--" + key);
          boolean flag = option != null && option.typeInfo().isBoolean();
          values.forEach(value -> args.add("--" + key + (flag ? "" : "=" + value)));
        });
    try {
      line.parseArgs(args.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new InputException(
          String.valueOf(e.getMessage())
              .replaceFirst("^Invalid value for option '[^']*'( \\(\\S*\\))?: ", ""),
          e);
    }
    return line.getCommandSpec();
  }

  ReadOptions reading() {
    return ReadOptions.defaults()
        .withObjective(objective.chosen())
        .withRounding(rounding == null ? null : Rounding.named(rounding))
        .withTravel(travel);
  }
}
