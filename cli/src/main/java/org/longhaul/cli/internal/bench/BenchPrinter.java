package org.longhaul.cli.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.analysis.BenchTables;
import org.longhaul.experiments.internal.analysis.Grouping;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.ResultFolder;
import org.longhaul.experiments.internal.runs.RunResult;
import picocli.CommandLine.Option;

/** The tables that {@code bench} prints when its runs are done, and their options. */
final class BenchPrinter {
  private static final List<String> TABLES = List.of("runs", "summary", "baseline");

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description =
          "A CSV file of known profits or costs. May be repeated. Default: a public set's reference.csv.")
  List<Path> referenceFiles = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "Its column. Default: best, objective, cost, distance or minutes.")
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

  private Grouping grouping = new Grouping(null);
  private List<RunResult> rivals = List.of();
  private final List<RunResult> others = new ArrayList<>();

  /** Reads all that the tables need, so that a slip is not found after hours of runs. */
  References prepare() {
    BenchCommand.require(
        column == null || !referenceFiles.isEmpty(), "--column needs --reference.");
    BenchCommand.require(
        table == null || TABLES.contains(table), "--table takes one of " + TABLES + ".");
    BenchCommand.require(
        baseline != null || !"baseline".equals(table), "--table baseline needs --baseline.");
    grouping = new Grouping(group == null ? null : BenchCommand.regex("--group", group));
    rivals = baseline == null ? List.of() : stored(baseline);
    others.addAll(rivals);
    also.forEach(folder -> others.addAll(stored(folder)));
    return References.read(referenceFiles, column);
  }

  /** Prints the tables of each configuration, and says whether they are free of contradictions. */
  boolean print(List<RunResult> runs, References references, Terminal terminal) {
    Map<String, List<RunResult>> byName =
        runs.stream()
            .collect(
                Collectors.groupingBy(RunResult::configuration, TreeMap::new, Collectors.toList()));
    boolean named = byName.keySet().stream().anyMatch(name -> !name.equals(Configuration.DEFAULT));
    List<RunResult> all = Stream.concat(others.stream(), runs.stream()).toList();
    List<String> texts = new ArrayList<>();
    // In CSV, tables with the same header become one.
    Map<List<String>, List<List<String>>> joined = new LinkedHashMap<>();
    List<String> contradictions = new ArrayList<>();
    byName.forEach(
        (name, own) -> {
          BenchTables tables = new BenchTables(own, references, all);
          for (Sheet sheet : sheets(tables, named)) {
            if (csv) {
              Sheet whole = named ? sheet.withFirstColumn("configuration", name) : sheet;
              joined
                  .computeIfAbsent(whole.header(), header -> new ArrayList<>())
                  .addAll(whole.body());
            } else {
              texts.add((named ? "## " + name + "\n\n" : "") + sheet.markdown());
            }
          }
          tables
              .contradictions()
              .forEach(line -> contradictions.add((named ? name + ": " : "") + line));
        });
    joined.forEach((header, body) -> texts.add(Sheet.of(header, body).csv()));
    Output.stdout(terminal).write(String.join("\n", texts));
    long failed = runs.stream().filter(run -> run.error() != null).count();
    if (failed > 0) {
      terminal.warn(
          Text.count(failed, "run")
              + " failed. --table runs says why, and --retry-failed tries again.");
    }
    if (!referenceFiles.isEmpty() && runs.stream().allMatch(run -> references.of(run) == null)) {
      terminal.warn(
          referenceFiles.stream().map(Path::toString).collect(Collectors.joining(", "))
              + " has no value for any of these runs.");
    }
    contradictions.forEach(terminal::warn);
    return contradictions.isEmpty();
  }

  static List<RunResult> stored(Path folder) {
    List<RunResult> runs = ResultFolder.read(folder);
    BenchCommand.require(!runs.isEmpty(), folder + ": this folder holds no results.");
    return runs;
  }

  /** A campaign's runs are too many to list unasked. */
  private List<Sheet> sheets(BenchTables tables, boolean brief) {
    List<String> usual =
        csv ? TABLES.subList(0, 1) : TABLES.subList(brief ? 1 : 0, baseline == null ? 2 : 3);
    List<Sheet> sheets = new ArrayList<>();
    for (String name : table == null ? usual : List.of(table)) {
      sheets.addAll(
          switch (name) {
            case "runs" -> tables.runs();
            case "summary" -> tables.summary(grouping);
            default -> List.of(tables.against(rivals));
          });
    }
    return sheets;
  }
}
