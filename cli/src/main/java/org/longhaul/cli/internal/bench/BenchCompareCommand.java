package org.longhaul.cli.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.experiments.internal.analysis.Contrast;
import org.longhaul.experiments.internal.analysis.Trial;
import org.longhaul.experiments.internal.analysis.Trials;
import org.longhaul.model.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code longhaul bench compare}. */
@Command(
    name = "compare",
    description =
        "Say whether two configurations differ beyond noise in objective, time and solved count.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  longhaul bench compare before after",
      "  longhaul bench compare results/campaign --first exact --second alns"
    })
final class BenchCompareCommand extends Subcommand {
  private static final String KEY =
      """
  The effect is the second's over the first. For objective and times it is over the instances
  that are not tied. p is two-sided, from a signed-rank test over instances, with Holm's correction.
  Times are cut off where a run stopped short, so the full difference can be larger.
  """;

  @Parameters(
      paramLabel = "FOLDER",
      arity = "1..2",
      description = "The results of both, or of each.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--first",
      paramLabel = "NAME",
      description = "A configuration of the first folder, if there is a choice.")
  @Nullable String first;

  @Option(
      names = "--second",
      paramLabel = "NAME",
      description =
          "The other, from the last folder. Default: the only other, or the same in a second folder.")
  @Nullable String second;

  @Option(
      names = "--match",
      paramLabel = "REGEX",
      description = "Only instances with this in their name.")
  String match = "";

  @Option(names = "--csv", description = "Print the verdicts as CSV.")
  boolean csv;

  @Override
  public Integer call() {
    Terminal terminal = terminal();
    Contrast contrast =
        folders.size() == 1 ? within(folders.get(0)) : between(folders.get(0), folders.get(1));
    Output.stdout(terminal)
        .write(
            csv
                ? contrast.verdicts().csv()
                : String.join(
                    "\n", contrast.sides().markdown(), contrast.verdicts().markdown(), KEY));
    contrast.warnings().forEach(terminal::warn);
    return Exit.DONE;
  }

  private Contrast within(Path folder) {
    List<Trial> trials = read(folder);
    List<String> names = names(trials);
    BenchCommand.require(
        names.size() > 1, folder + " holds only one configuration.\nName a second folder.");
    BenchCommand.require(
        first == null || !first.equals(second),
        "--first and --second name the same configuration.");
    List<String> free = new ArrayList<>(names);
    free.remove(first);
    free.remove(second);
    String one = first == null && names.size() == 2 ? free.remove(0) : first;
    String other = second == null && names.size() == 2 ? free.get(0) : second;
    return new Contrast(
        choose(folder, trials, one, "--first"), choose(folder, trials, other, "--second"));
  }

  private Contrast between(Path one, Path other) {
    List<Trial> ours = choose(one, read(one), first, "--first");
    List<Trial> all = read(other);
    String same = ours.get(0).configuration();
    List<Trial> theirs =
        choose(other, all, second == null && names(all).contains(same) ? same : second, "--second");
    return new Contrast(labelled(ours, one), labelled(theirs, other));
  }

  private List<Trial> read(Path folder) {
    return BenchReportCommand.matching(Trials.planned(folder), match);
  }

  private static List<Trial> choose(
      Path folder, List<Trial> trials, @Nullable String name, String option) {
    List<String> names = names(trials);
    BenchCommand.require(
        name == null ? names.size() == 1 : names.contains(name),
        folder
            + (name == null
                ? " holds several configurations"
                : " has no configuration " + Names.quote(name))
            + ".\nGive "
            + option
            + " one of "
            + String.join(", ", names)
            + ".");
    return trials.stream()
        .filter(trial -> name == null || trial.configuration().equals(name))
        .toList();
  }

  private static List<String> names(List<Trial> trials) {
    return trials.stream().map(Trial::configuration).distinct().toList();
  }

  private static List<Trial> labelled(List<Trial> trials, Path folder) {
    return trials.stream()
        .map(trial -> trial.named(folder + ": " + trial.configuration()))
        .toList();
  }
}
