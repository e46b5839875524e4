package org.longhaul.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.results.GeneratedFiles;
import org.longhaul.instances.internal.benchmarks.IdlingHauls;
import org.longhaul.instances.internal.benchmarks.LongHauls;
import org.longhaul.instances.internal.benchmarks.Solomon;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A family of {@code generate} that makes one instance from each Solomon file. */
abstract class SolomonFamily implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SOLOMON", arity = "1..*", description = "Files in Solomon's format.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description =
          "A folder (default: the family's name). For one instance also a .json file, or - for stdout.")
  private @Nullable Path output;

  @Option(names = "--customers", paramLabel = "N", description = "Only the first N customers.")
  private @Nullable Integer customers;

  abstract Instance generate(Solomon file);

  @Override
  public Integer call() {
    Map<String, Instance> instances = new LinkedHashMap<>();
    for (Path file : files) {
      Instance instance = generate(read(file));
      String name = instance.name().replaceAll("[^\\p{L}\\p{N}._-]", "_");
      if (instances.put(name, instance) != null) {
        throw new InputException(
            file
                + ": an earlier file also holds an instance named "
                + Names.quote(name)
                + ".\nGenerate them into different folders.");
      }
    }
    GeneratedFiles target =
        new GeneratedFiles(
            output == null ? Path.of(spec.name()) : output,
            instances.size(),
            spec.commandLine().getOut());
    instances.forEach(target::write);
    target.finish();
    return 0;
  }

  private Solomon read(Path file) {
    Solomon whole = Solomon.read(file);
    try {
      return customers == null ? whole : whole.first(customers);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** The instances of Rancourt, Cordeau and Laporte. */
  @Command(
      name = "rancourt",
      sortOptions = false,
      description = "Turn Solomon files into eight-day instances with a window on each day.",
      footerHeading = "%nExample:%n",
      footer = "  longhaul generate rancourt solomon/*.txt -o eight-days")
  static final class Rancourt extends SolomonFamily {
    @Option(names = "--sleeper", description = "Name the rules us-2009-sleeper, not us-2009.")
    private boolean sleeper;

    @Override
    Instance generate(Solomon file) {
      return LongHauls.rancourt(file, sleeper);
    }
  }

  /** Instances after Goel (2009). */
  @Command(
      name = "goel",
      sortOptions = false,
      description = "Turn Solomon files into 144 h instances with one window for each customer.",
      footerHeading = "%nExample:%n",
      footer = "  longhaul generate goel R101.txt --customers 25 -o R101.json")
  static final class Goel extends SolomonFamily {
    @Override
    Instance generate(Solomon file) {
      return LongHauls.goel(file);
    }
  }

  /** The instances of Koç, Jabali and Laporte. */
  @Command(
      name = "koc",
      sortOptions = false,
      description = "Turn Solomon files into week-long instances with rest areas and idling costs.",
      footerHeading = "%nExample:%n",
      footer = "  longhaul generate koc solomon/*.txt -o idling")
  static final class Koc extends SolomonFamily {
    @Override
    Instance generate(Solomon file) {
      return IdlingHauls.of(file);
    }
  }
}
