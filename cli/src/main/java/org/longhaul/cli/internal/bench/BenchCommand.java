package org.longhaul.cli.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.campaigns.Campaign;
import org.longhaul.experiments.internal.campaigns.CampaignFile;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.InstanceFile;
import org.longhaul.experiments.internal.runs.JobExecutor;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.ResultFolder;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.experiments.internal.runs.SetFolders;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code longhaul bench}. */
@Command(
    name = "bench",
    description = {
      "Run a campaign file, or solve many instances, and store each result.",
      "The same command resumes after a stop. The time limit holds for each run."
    },
    subcommands = {BenchReportCommand.class, BenchCompareCommand.class},
    footerHeading = "%nExamples:%n",
    footer = {
      "  longhaul bench examples/campaign.yaml --size quick --jobs 2",
      "  longhaul bench examples --results results --time-limit 5 --seeds 1,2,3"
    })
public final class BenchCommand extends Subcommand {

  @Parameters(
      paramLabel = "CAMPAIGN|INSTANCES",
      description =
          "A .yaml campaign, or folders and files. With none, the stored results are printed.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--results"},
      paramLabel = "FOLDER",
      description = "Where the results are kept. Default for a campaign: results/NAME.")
  @Nullable Path results;

  @Option(
      names = "--size",
      paramLabel = "NAME",
      description = "Run this size of the campaign, such as quick.")
  @Nullable String size;

  @Option(
      names = "--match",
      paramLabel = "REGEX",
      description = "Run and show only instances with this in their name.")
  @Nullable String match;

  @Option(
      names = "--seeds",
      split = ",",
      paramLabel = "N",
      description = "Run each instance once with each seed. Default: the campaign's, or --seed.")
  List<Long> seeds = new ArrayList<>();

  @Option(
      names = "--customers",
      split = ",",
      paramLabel = "N",
      description = "Run each Solomon file cut to each of these sizes.")
  List<Integer> cuts = new ArrayList<>();

  @Mixin ExecutionOptions execution;
  @Mixin RunOptions run;
  @Mixin BenchPrinter printer;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  boolean quiet;

  @Override
  public Integer call() {
    checkUsage();
    CampaignFile file =
        paths.stream().anyMatch(CampaignFile::isOne) ? CampaignFile.read(paths.get(0), size) : null;
    Path folder = results == null && file != null ? file.defaultFolder() : results;
    if (folder == null) {
      throw new ParameterException(
          spec.commandLine(), "Name a campaign file, or a folder for the results with --results.");
    }
    Predicate<String> wanted = match == null ? name -> true : regex("--match", match).asPredicate();
    if (paths.isEmpty()) {
      return print(BenchPrinter.stored(folder), wanted, printer.prepare(), 0);
    }
    JobExecutor executor = execution.executor();
    List<Configuration> configurations =
        file == null
            ? List.of(
                ConfigurationMaker.make(
                    Configuration.DEFAULT, settings(), execution.isolation(false, null, null)))
            : new CampaignSettings(file).configurations(settings(), execution);
    List<InstanceFile> files =
        file == null ? InstanceFile.find(paths, cuts, wanted) : file.instances(wanted);
    References references = references(file, configurations, files);
    List<Long> chosen = seeds(file);
    warnOfCrowding(configurations);
    int left =
        new Campaign(configurations, files, chosen)
            .stoppingAt(references)
            .retryingFailures(execution.retry)
            .describedBy(
                file == null
                    ? null
                    : file.manifest(
                        printer.referenceFiles,
                        printer.column,
                        configurations.size() * files.size() * chosen.size()))
            .run(
                folder,
                executor,
                new BenchProgress(terminal(), folder, quiet),
                terminal().trapSignals().get());
    return print(ResultFolder.read(folder), wanted, references, left);
  }

  private void checkUsage() {
    boolean campaign = paths.stream().anyMatch(CampaignFile::isOne);
    require(
        !campaign || paths.size() == 1,
        "give one campaign file, and nothing beside it.\nIt names its own instances.");
    require(campaign || size == null, "--size needs a campaign file.");
    require(
        !campaign || cuts.isEmpty(),
        "--customers does not go with a campaign file.\nGive \"customers\" beside a \"path\" under its \"instances\".");
    require(cuts.stream().allMatch(count -> count > 0), "--customers takes numbers above 0.");
    require(seeds.isEmpty() || !given("--seed"), "give --seed or --seeds, not both.");
    if (paths.isEmpty()) {
      Stream.concat(
              Stream.of("--seeds", "--customers"),
              Stream.of("run", "execution").flatMap(this::optionsOf).map(OptionSpec::longestName))
          .forEach(
              name ->
                  require(
                      !given(name),
                      name
                          + " applies to runs, and no instances are named.\nName a campaign or instances, or leave it out to print the stored results."));
    }
  }

  /** The options of a run that the command line gives, by name without the dashes. */
  private Map<String, List<String>> settings() {
    Map<String, List<String>> settings = new LinkedHashMap<>();
    for (OptionSpec option : optionsOf("run").toList()) {
      String name = option.longestName();
      if (given(name) && !name.equals("--seed")) {
        List<String> values =
            option.typeInfo().isBoolean()
                ? (Boolean.TRUE.equals(option.getValue()) ? List.of("true") : List.of())
                : option.originalStringValues();
        settings.put(
            name.substring(2),
            option.isMultiValue()
                ? values
                : values.subList(Math.max(0, values.size() - 1), values.size()));
      }
    }
    return settings;
  }

  private List<Long> seeds(@Nullable CampaignFile file) {
    if (!seeds.isEmpty()) {
      return seeds.stream().distinct().toList();
    }
    return file == null || given("--seed") ? List.of(run.search.seed) : file.seeds();
  }

  /** Those of the command line, or else the campaign's, or else a public set's own. */
  private References references(
      @Nullable CampaignFile file, List<Configuration> configurations, List<InstanceFile> files) {
    Set<String> used =
        configurations.stream()
            .flatMap(each -> each.options().keySet().stream())
            .collect(Collectors.toSet());
    if (printer.referenceFiles.isEmpty() && file != null) {
      printer.referenceFiles = file.references();
      printer.column = printer.column == null ? file.column() : printer.column;
    }
    // A set's own values do not hold for another problem.
    if (printer.referenceFiles.isEmpty()
        && Collections.disjoint(
            used, List.of("--objective", "--rounding", "--rules", "--full-truckload"))) {
      printer.referenceFiles = SetFolders.references(files);
    }
    require(
        !used.contains("--stop-at-reference") || !printer.referenceFiles.isEmpty(),
        "--stop-at-reference needs --reference.");
    return printer.prepare();
  }

  private void warnOfCrowding(List<Configuration> configurations) {
    int jobs = Objects.requireNonNullElse(execution.jobs, 1);
    int threads =
        configurations.stream()
            .mapToInt(each -> Integer.parseInt(each.options().getOrDefault("--threads", "1")))
            .max()
            .orElse(1);
    int cores = Runtime.getRuntime().availableProcessors();
    if (jobs > 1 && (long) jobs * threads > cores) {
      terminal()
          .warn(
              jobs
                  + " runs at a time with "
                  + Text.count(threads, "thread")
                  + " each share "
                  + Text.count(cores, "core")
                  + ", so their times will be too long.");
    }
  }

  private int print(
      List<RunResult> runs, Predicate<String> wanted, References references, int left) {
    boolean sound =
        printer.print(
            runs.stream().filter(each -> wanted.test(each.instance())).toList(),
            references,
            terminal());
    if (left > 0) {
      terminal()
          .warn("stopped with " + Text.count(left, "run") + " left. The same command resumes.");
    }
    return left == 0 && sound ? Exit.DONE : Exit.NO;
  }

  private Stream<OptionSpec> optionsOf(String mixin) {
    return Objects.requireNonNull(spec.mixins().get(mixin)).options().stream();
  }

  private boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  static Pattern regex(String option, String text) {
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          option + ": " + Names.quote(text) + " is not a regular expression: " + e.getDescription(),
          e);
    }
  }

  static void require(boolean holds, String message) {
    if (!holds) {
      throw new InputException(message);
    }
  }
}
