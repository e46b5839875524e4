package org.longhaul.cli.internal.terminal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one command writes. No output may be an input, or go where another goes. */
public final class Outputs {
  private final List<Path> inputs;
  private final Terminal terminal;
  private final List<Output> prepared = new ArrayList<>();

  public Outputs(List<Path> inputs, Terminal terminal) {
    this.inputs = inputs;
    this.terminal = terminal;
  }

  /** See {@link Output#prepare}. */
  public Output prepare(Path path) {
    Output output = Output.prepare(path, inputs, terminal);
    prepared.forEach(output::requireApartFrom);
    prepared.add(output);
    return output;
  }

  public @Nullable Output prepareIfGiven(@Nullable Path path) {
    return path == null ? null : prepare(path);
  }

  public boolean takeStdout() {
    return prepared.stream().anyMatch(Output::isStdout);
  }

  /** Where the lines for people go: to stderr if an output takes stdout. */
  public PrintWriter summary() {
    return takeStdout() ? terminal.err() : terminal.out();
  }
}
