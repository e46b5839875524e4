package org.longhaul.cli.internal.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.instances.ReadOptions;
import org.longhaul.instances.Rounding;
import org.longhaul.instances.internal.benchmarks.PublicSet;
import org.longhaul.instances.internal.formats.Objectives;
import org.longhaul.instances.internal.sheets.Book;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.internal.Compiled;
import org.longhaul.solver.internal.FullTruckload;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The instance that a command works on. */
public class InstanceArgument {
  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description =
          "The instance: JSON (longhaul's or VROOM's), an .xlsx workbook, a folder of CSV files, or a file of a public benchmark set.")
  public Path file;

  @Option(names = "--full-truckload", description = "Allow only one request on board at a time.")
  public boolean fullTruckload;

  @Option(
      names = "--travel",
      paramLabel = "FILE",
      description =
          "Take the roads from this saved matrix of OSRM, openrouteservice, Valhalla or GraphHopper.")
  @Nullable Path travel;

  public @Mixin MappingOption mapping = new MappingOption();

  @Option(
      names = "--customers",
      paramLabel = "N",
      description = "Keep only the first N customers of a Solomon file.")
  public @Nullable Integer customers;

  @Option(
      names = "--rounding",
      paramLabel = "HOW",
      description =
          "Round a benchmark file's arcs: none, truncate, nearest or up, or to decimals, as in truncate-1 and nearest-2. Default: the set's own.")
  public @Nullable String rounding;

  /** That of the file, once it is read. */
  public Objective ownObjective = Objective.PROFIT;

  /** The files that the instance is read from. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>(List.of(file));
    if (Files.isDirectory(file)) {
      files.addAll(Book.inputs(file));
    }
    Stream.of(travel, mapping.of(file)).filter(Objects::nonNull).forEach(files::add);
    return files;
  }

  /** Reads the instance with the objective, if one is chosen, and shows its warnings. */
  public Instance read(Terminal terminal, @Nullable Objective objective) {
    Instance instance =
        mapping.read(file, terminal, own -> InstanceFiles.read(file, reading().withMapping(own)));
    instance.warnings().forEach(terminal::warn);
    ownObjective = instance.objective();
    return Objectives.replace(instance, objective);
  }

  private ReadOptions reading() {
    return ReadOptions.defaults()
        .withCustomers(customers)
        .withRounding(rounding == null ? null : Rounding.named(rounding))
        .withTravel(travel);
  }

  /** The instance as plans are judged by it: with one load at a time, if that is asked for. */
  public Instance judged(Instance instance) {
    return fullTruckload ? FullTruckload.of(instance) : instance;
  }

  /** The instance as the solvers read it. Shows a warning if that takes rounding. */
  public Compiled compile(Instance instance, Terminal terminal) {
    try {
      Compiled compiled = Compiled.of(instance);
      // Unrounded times are what a public set prescribes, and nothing that its user could mend.
      if (PublicSet.of(instance) == null) {
        compiled.warnings().forEach(terminal::warn);
      }
      return compiled;
    } catch (InputException e) {
      throw inFile(e);
    }
  }

  /** Names the file in a fault that was found after reading it. */
  public InputException inFile(InputException fault) {
    return new InputException(file + ": " + fault.getMessage(), fault);
  }
}
