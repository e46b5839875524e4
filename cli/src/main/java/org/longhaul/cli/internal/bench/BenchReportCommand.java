package org.longhaul.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.analysis.Grouping;
import org.longhaul.experiments.internal.analysis.Study;
import org.longhaul.experiments.internal.analysis.StudyReport;
import org.longhaul.experiments.internal.analysis.Trial;
import org.longhaul.experiments.internal.analysis.Trials;
import org.longhaul.experiments.internal.documents.Document;
import org.longhaul.experiments.internal.runs.Manifest;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code longhaul bench report}. */
@Command(
    name = "report",
    description = "Write the tables and plots of stored results as Markdown, CSV, LaTeX and HTML.",
    footer = "  longhaul bench report results/campaign -o report")
final class BenchReportCommand extends Subcommand {

  @Parameters(paramLabel = "FOLDER", arity = "1..*", description = "Folders of results.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description =
          "Where the files go, or - to print the Markdown. Default: report, in the first folder.")
  @Nullable Path output;

  @Option(
      names = "--format",
      split = ",",
      paramLabel = "NAME",
      description = "Only these of md, csv, tex and html.")
  List<String> formats = new ArrayList<>();

  @Option(
      names = "--match",
      paramLabel = "REGEX",
      description = "Only instances with this in their name.")
  String match = "";

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description =
          "A CSV file of known profits or costs. May be repeated. Default: the campaign's.")
  List<Path> referenceFiles = new ArrayList<>();

  @Option(names = "--column", paramLabel = "NAME", description = "Its column of values.")
  @Nullable String column;

  @Option(
      names = "--also",
      paramLabel = "FOLDER",
      description = "Other results that count towards the best known. May be repeated.")
  List<Path> also = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "REGEX",
      description = "Group by what this captures in a name. Default: size and window width.")
  @Nullable String group;

  @Override
  public Integer call() {
    Terminal terminal = terminal();
    Path target = output == null ? folders.get(0).resolve("report") : output;
    boolean printing = target.toString().equals("-");
    formats.forEach(
        format ->
            BenchCommand.require(
                Document.FORMATS.contains(format),
                "--format takes "
                    + String.join(", ", Document.FORMATS)
                    + ", and not "
                    + Names.quote(format)
                    + "."));
    BenchCommand.require(
        !printing || formats.stream().allMatch("md"::equals),
        "-o - prints Markdown only.\nName a folder for the other formats.");
    List<Trial> trials = matching(Trials.read(folders), match);
    List<RunResult> others =
        also.stream().flatMap(folder -> BenchPrinter.stored(folder).stream()).toList();
    References references = references(terminal);
    if (!referenceFiles.isEmpty()
        && trials.stream()
            .map(Trial::result)
            .allMatch(run -> run == null || references.of(run) == null)) {
      terminal.warn("the reference has no value for any of these runs.");
    }
    Study study =
        new Study(
            trials,
            references,
            others,
            new Grouping(group == null ? null : BenchCommand.regex("--group", group)));
    Document report =
        StudyReport.of(
            folders.stream()
                .map(BenchReportCommand::title)
                .distinct()
                .collect(Collectors.joining(", ", "Results: ", "")),
            study);
    if (printing) {
      Output.stdout(terminal).write(report.markdown(false));
    } else {
      write(report, target, terminal);
    }
    report.warnings().forEach(terminal::warn);
    return study.contradictions().isEmpty() ? Exit.DONE : Exit.NO;
  }

  /** The trials on the instances that {@code --match} asks for. */
  static List<Trial> matching(List<Trial> trials, String match) {
    Predicate<String> wanted = BenchCommand.regex("--match", match).asPredicate();
    List<Trial> chosen = trials.stream().filter(trial -> wanted.test(trial.instance())).toList();
    BenchCommand.require(
        !chosen.isEmpty(), "--match " + Names.quote(match) + " fits no instance of these results.");
    return chosen;
  }

  /** Those of the command line, or else those of the campaigns, as far as they are still there. */
  private References references(Terminal terminal) {
    if (referenceFiles.isEmpty()) {
      List<Manifest> campaigns =
          folders.stream()
              .flatMap(folder -> Stream.ofNullable(Manifest.in(folder)))
              .filter(campaign -> !campaign.references().isEmpty())
              .toList();
      for (String name :
          campaigns.stream()
              .flatMap(campaign -> campaign.references().stream())
              .distinct()
              .toList()) {
        if (Files.exists(Path.of(name))) {
          referenceFiles.add(Path.of(name));
        } else {
          terminal.warn(
              "the campaign's reference " + name + " is not there. Name it with --reference.");
        }
      }
      BenchCommand.require(
          column == null || !referenceFiles.isEmpty(), "--column needs --reference.");
      if (column == null && !campaigns.isEmpty()) {
        BenchCommand.require(
            campaigns.stream().map(Manifest::column).distinct().count() == 1,
            "the campaigns read different columns of their references.\nChoose with --reference and --column.");
        column = campaigns.get(0).column();
      }
    }
    return References.read(referenceFiles, column);
  }

  private void write(Document report, Path folder, Terminal terminal) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException("cannot make the folder " + folder + ".\nName another with -o.", e);
    }
    Map<String, String> files = new TreeMap<>();
    (formats.isEmpty() ? Document.FORMATS : formats)
        .forEach(format -> files.putAll(report.files(format)));
    Map<Output, String> prepared = new LinkedHashMap<>();
    files.forEach(
        (name, text) ->
            prepared.put(Output.prepare(folder.resolve(name), referenceFiles, terminal), text));
    prepared.forEach(Output::write);
    List<String> pages =
        files.keySet().stream().filter(name -> name.startsWith("report.")).toList();
    Output.stdout(terminal)
        .write(
            "Wrote "
                + Text.count(files.size(), "file")
                + " in "
                + folder
                + (pages.isEmpty() ? "" : ", with " + String.join(", ", pages))
                + ".");
  }

  private static String title(Path folder) {
    Manifest campaign = Manifest.in(folder);
    if (campaign == null) {
      return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }
    return campaign.name() + (campaign.size() == null ? "" : " (" + campaign.size() + ")");
  }
}
