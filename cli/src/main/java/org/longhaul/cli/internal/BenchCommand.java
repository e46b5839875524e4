package org.longhaul.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.Campaign;
import org.longhaul.experiments.internal.Fingerprints;
import org.longhaul.experiments.internal.Grouping;
import org.longhaul.experiments.internal.InstanceFile;
import org.longhaul.experiments.internal.References;
import org.longhaul.experiments.internal.Report;
import org.longhaul.experiments.internal.ResultFolder;
import org.longhaul.experiments.internal.RunResult;
import org.longhaul.experiments.internal.Sheet;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.Catalog;
import org.longhaul.solver.SolveOptions;
import org.longhaul.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code longhaul bench}. */
@Command(
    name = "bench",
    description = {
      "Solve many instances, store each result, and print tables.",
      "The same command resumes after a stop. The time limit holds for each run."
    },
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  longhaul bench examples --results results --time-limit 5 --seeds 1,2,3")
final class BenchCommand implements Callable<Integer> {
  private static final List<String> TABLES = List.of("runs", "summary", "baseline");

  @ParentCommand Longhaul parent;
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "INSTANCES",
      description = "Folders or files. With none, the stored results are printed.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--results"},
      required = true,
      paramLabel = "FOLDER",
      description = "Where the results are kept.")
  Path results;

  @Option(
      names = "--match",
      paramLabel = "REGEX",
      description = "Run and show only instances with this in their name.")
  @Nullable String match;

  @Option(
      names = "--seeds",
      split = ",",
      paramLabel = "N",
      description = "Run each instance once with each seed. Default: --seed.")
  List<Long> seeds = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "NAME|FILE",
      completionCandidates = InstanceOptions.RuleNames.class,
      description = "A rule file, or one of ${COMPLETION-CANDIDATES}. Default: each instance's.")
  @Nullable String rules;

  @Mixin RuleChoice choice;
  @Mixin SearchOptions search;

  @Option(names = "--reference", paramLabel = "FILE", description = "A CSV file of known profits.")
  @Nullable Path reference;

  @Option(names = "--column", paramLabel = "NAME", description = "Its column. Default: best.")
  @Nullable String column;

  @Option(
      names = "--also",
      paramLabel = "FOLDER",
      description = "Other results that count towards the best known profit. May be repeated.")
  List<Path> also = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "FOLDER",
      description = "Show how soon the runs reached the final profits of these results.")
  @Nullable Path baseline;

  @Option(
      names = "--group",
      paramLabel = "REGEX",
      description = "Summarise by what this captures in a name. Default: size and window width.")
  @Nullable String group;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "Print only runs, summary or baseline.")
  @Nullable String table;

  @Option(names = "--csv", description = "Print CSV: the runs, or the --table.")
  boolean csv;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  boolean quiet;

  @Override
  public Integer call() {
    // All that the tables need is read first, so that a slip is not found after hours of runs.
    checkUsage();
    Terminal terminal = parent.terminal();
    Predicate<String> wanted = match == null ? name -> true : regex("--match", match).asPredicate();
    Grouping grouping = new Grouping(group == null ? null : regex("--group", group));
    Map<String, Double> references =
        reference == null ? Map.of() : References.read(reference, column);
    List<RunResult> rivals = baseline == null ? List.of() : stored(baseline);
    List<RunResult> others = new ArrayList<>(rivals);
    also.forEach(folder -> others.addAll(stored(folder)));

    int left = paths.isEmpty() ? 0 : run(InstanceFile.find(paths, wanted));

    List<RunResult> runs =
        (paths.isEmpty() ? stored(results) : ResultFolder.read(results))
            .stream().filter(run -> wanted.test(run.instance())).toList();
    Report report = new Report(runs, references, others);
    print(report, grouping, rivals);
    long failed = runs.stream().filter(run -> run.error() != null).count();
    if (failed > 0) {
      terminal.warn(Text.count(failed, "run") + " failed. The table of runs says why.");
    }
    if (reference != null
        && runs.stream().noneMatch(run -> references.containsKey(run.instance()))) {
      terminal.warn(reference + " has no value for any of these runs.");
    }
    report.contradictions().forEach(terminal::warn);
    if (left > 0) {
      terminal.warn("stopped with " + Text.count(left, "run") + " left. The same command resumes.");
    }
    return left == 0 && report.contradictions().isEmpty() ? Exit.DONE : Exit.NO;
  }

  private void checkUsage() {
    require(column == null || reference != null, "--column needs --reference.");
    require(table == null || TABLES.contains(table), "--table takes one of " + TABLES + ".");
    require(baseline != null || !"baseline".equals(table), "--table baseline needs --baseline.");
    require(seeds.isEmpty() || !given("--seed"), "give --seed or --seeds, not both.");
    if (paths.isEmpty()) {
      Stream.concat(
              Stream.of("--rules", "--plugin", "--seeds"),
              searchOptions().map(OptionSpec::longestName))
          .forEach(
              name ->
                  require(
                      !given(name),
                      name
                          + " applies to runs, and no instances are named.\nName a folder of instances, or leave it out to print the stored results."));
    }
  }

  private int run(List<InstanceFile> files) {
    SolveOptions.Builder builder = search.toBuilder();
    Map<String, String> description = describe();
    if (rules != null) {
      RuleSet chosen = choice.resolve(rules);
      builder.rules(chosen);
      description.put("--rules", Fingerprints.of(chosen));
    }
    Catalog catalog = choice.catalog();
    if (!choice.plugins.isEmpty()) {
      description.put("--plugin", Fingerprints.of(choice.plugins));
    }
    SolveOptions options = builder.cancelled(parent.terminal().trapSignals().get()).build();
    return new Campaign(options, description, (instance, each) -> solve(instance, each, catalog))
        .run(files, seeds.isEmpty() ? List.of(options.seed()) : seeds, results, this::show);
  }

  private static Plan solve(Instance instance, SolveOptions options, Catalog catalog) {
    return Solver.solve(
        instance,
        options.rules() == null
            ? options.toBuilder().rules(catalog.named(instance.rules())).build()
            : options);
  }

  /** The value of each option that shapes a run, whatever options a search has. */
  private Map<String, String> describe() {
    Map<String, String> values = new TreeMap<>();
    searchOptions()
        .forEach(
            option -> {
              Object value = option.getValue();
              if (value != null && !option.longestName().equals("--seed")) {
                values.put(
                    option.longestName(),
                    value instanceof Enum<?> named ? Text.word(named) : value.toString());
              }
            });
    return values;
  }

  private Stream<OptionSpec> searchOptions() {
    return Objects.requireNonNull(spec.mixins().get("search")).options().stream();
  }

  private boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private void show(RunResult run, int done, int total) {
    if (!quiet) {
      String line =
          String.format(
              Locale.ROOT,
              "[%d/%d] %s, seed %d: %s, profit %s, %s",
              done,
              total,
              run.instance(),
              run.seed(),
              run.status(),
              Text.number(run.profit()),
              Text.seconds(run.seconds()));
      parent.terminal().err().println(Text.printable(line));
    }
  }

  private void print(Report report, Grouping grouping, List<RunResult> rivals) {
    List<String> names = TABLES.subList(0, csv ? 1 : baseline == null ? 2 : 3);
    List<String> texts = new ArrayList<>();
    for (String name : table == null ? names : List.of(table)) {
      Sheet sheet =
          switch (name) {
            case "runs" -> report.runs();
            case "summary" -> report.summary(grouping);
            default -> report.against(rivals);
          };
      texts.add(csv ? sheet.csv() : sheet.markdown());
    }
    Output.stdout(parent.terminal()).write(String.join("\n", texts));
  }

  private static List<RunResult> stored(Path folder) {
    List<RunResult> runs = ResultFolder.read(folder);
    require(!runs.isEmpty(), folder + ": this folder holds no results.");
    return runs;
  }

  private static Pattern regex(String option, String text) {
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          option + ": " + Names.quote(text) + " is not a regular expression: " + e.getDescription(),
          e);
    }
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InputException(message);
    }
  }
}
