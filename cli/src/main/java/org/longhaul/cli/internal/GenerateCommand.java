package org.longhaul.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.results.GeneratedFiles;
import org.longhaul.instances.internal.generator.Geography;
import org.longhaul.instances.internal.generator.PdtdspGenerator;
import org.longhaul.instances.internal.generator.PdtdspName;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code longhaul generate}: writes benchmark instances. Each family is a subcommand. */
@Command(
    name = "generate",
    description = "Write benchmark instances from a seed or from Solomon files.",
    synopsisSubcommandLabel = "FAMILY",
    subcommands = {
      GenerateCommand.Pdtdsp.class,
      SolomonFamily.Rancourt.class,
      SolomonFamily.Goel.class,
      SolomonFamily.Koc.class,
      UsRoutesFamily.class
    },
    footerHeading = "%nExample:%n",
    footer = "  longhaul generate pdtdsp 1D20R4V12-24T1-10W -o instances")
final class GenerateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    throw new ParameterException(
        spec.commandLine(), "Name a family: " + String.join(", ", spec.subcommands().keySet()));
  }

  /** The instances of the PDTDSP paper. */
  @Command(
      name = "pdtdsp",
      sortOptions = false,
      description = "Write the 648 instances of the PDTDSP paper's design, or those named.",
      footer = {
        "",
        "Examples:",
        "  longhaul generate pdtdsp -o benchmark",
        "  longhaul generate pdtdsp --match '^1D(10|15)R' -o small",
        "  longhaul generate pdtdsp 1D2000R400V12-24T1-10W -o large.json"
      })
  static final class Pdtdsp implements Callable<Integer> {
    @Spec private CommandSpec spec;

    @Parameters(
        paramLabel = "NAME",
        description =
            "An instance of any size. 1D100R20V12-24T1-10W is data set 1, 100 requests, 20 vehicles, windows of 12-24 hours, loads of 1-10 tonnes.")
    private List<String> names = new ArrayList<>();

    @Option(
        names = {"-o", "--output"},
        paramLabel = "PATH",
        description =
            "A folder (default: pdtdsp). For one instance also a .json file, or - for stdout.")
    private Path output = Path.of("pdtdsp");

    @Option(
        names = "--seed",
        paramLabel = "N",
        description = "The same seed gives the same files (default: 1).")
    private long seed = 1;

    @Option(
        names = "--match",
        paramLabel = "REGEX",
        description = "Only the names in which this is found.")
    private @Nullable Pattern match;

    @Option(
        names = "--weeks",
        paramLabel = "N",
        description =
            "Spread the requests over N weeks, under eu-weeks (default: 1, under eu-basic).")
    private int weeks = 1;

    @Option(names = "--list", description = "Print the names, and write nothing.")
    private boolean list;

    @Option(
        names = "--places",
        paramLabel = "CSV",
        description =
            "Your places: name, and optionally lat, lon, population, region (default: Norwegian towns).")
    private @Nullable Path places;

    @Option(
        names = "--km",
        paramLabel = "CSV",
        description = "A square matrix of distances, with names in its first row and column.")
    private @Nullable Path km;

    @Option(
        names = "--hours",
        paramLabel = "CSV",
        description = "The matrix of driving times, in hours.")
    private @Nullable Path hours;

    @Option(
        names = "--minutes",
        paramLabel = "CSV",
        description = "The matrix of driving times, in minutes.")
    private @Nullable Path minutes;

    @Option(names = "--first", paramLabel = "N", description = "Use only the first N places.")
    private @Nullable Integer first;

    @Option(
        names = "--hub",
        paramLabel = "REGION",
        description = "The region that sends more than it gets (default: Oslo, if there is one).")
    private @Nullable String hub;

    @Override
    public Integer call() {
      List<PdtdspName> chosen = chosen();
      PrintWriter out = spec.commandLine().getOut();
      if (list) {
        chosen.forEach(out::println);
      } else {
        write(chosen, out);
      }
      out.flush();
      return 0;
    }

    private List<PdtdspName> chosen() {
      List<PdtdspName> all =
          names.isEmpty()
              ? PdtdspName.benchmark()
              : names.stream().map(PdtdspName::parse).distinct().toList();
      List<PdtdspName> chosen =
          all.stream()
              .filter(name -> match == null || match.matcher(name.toString()).find())
              .toList();
      if (chosen.isEmpty()) {
        throw new InputException(
            "--match: "
                + Names.quote(String.valueOf(match))
                + " is found in no name.\nThey look like "
                + all.get(0)
                + ", and --list prints them.");
      }
      return chosen;
    }

    private void write(List<PdtdspName> chosen, PrintWriter out) {
      GeneratedFiles target = new GeneratedFiles(output, chosen.size(), out);
      Geography geography = Geography.of(places, matrices(), first);
      geography.notes().forEach(note -> spec.commandLine().getErr().println("warning: " + note));
      PdtdspGenerator generator = new PdtdspGenerator(geography, seed, hub);
      for (PdtdspName name : chosen) {
        Instance instance = generator.generate(name, weeks);
        target.write(instance.name(), instance);
      }
      target.finish();
    }

    private Geography.@Nullable Matrices matrices() {
      Path time = hours == null ? minutes : hours;
      if (km == null && time == null) {
        return null;
      }
      if (km == null || time == null || (hours != null && minutes != null)) {
        throw new InputException(
            "roads need two matrices.\nGive --km, and either --hours or --minutes.");
      }
      return new Geography.Matrices(km, time, hours != null);
    }
  }
}
