package org.longhaul.cli.internal;

import java.nio.file.Path;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Compiled;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The instance that a command works on. */
class InstanceArgument {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance file.")
  Path file;

  @Option(names = "--full-truckload", description = "Allow only one request on board at a time.")
  boolean fullTruckload;

  /** Reads the instance, and shows its warnings. */
  Instance read(Terminal terminal) {
    Instance instance = InstanceFiles.read(file);
    instance.warnings().forEach(terminal::warn);
    return instance;
  }

  /** The instance as the solvers read it. Shows a warning if that takes rounding. */
  Compiled compile(Instance instance, Terminal terminal) {
    try {
      Compiled compiled = Compiled.of(instance);
      compiled.warnings().forEach(terminal::warn);
      return compiled;
    } catch (InputException e) {
      throw inFile(e);
    }
  }

  /** Names the file in a fault that was found after reading it. */
  InputException inFile(InputException fault) {
    return new InputException(file + ": " + fault.getMessage(), fault);
  }
}
