package org.longhaul.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one command writes. No output may be an input, or go where another goes. */
final class Outputs {
  private final List<Path> inputs;
  private final Terminal terminal;
  private final List<Output> prepared = new ArrayList<>();

  Outputs(List<Path> inputs, Terminal terminal) {
    this.inputs = inputs;
    this.terminal = terminal;
  }

  /** See {@link Output#prepare}. */
  Output prepare(Path path) {
    Output output = Output.prepare(path, inputs, terminal);
    prepared.forEach(output::requireApartFrom);
    prepared.add(output);
    return output;
  }

  @Nullable Output prepareIfGiven(@Nullable Path path) {
    return path == null ? null : prepare(path);
  }

  boolean takeStdout() {
    return prepared.stream().anyMatch(Output::isStdout);
  }
}
