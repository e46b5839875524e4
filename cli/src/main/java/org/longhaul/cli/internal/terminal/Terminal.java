package org.longhaul.cli.internal.terminal;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * What a command sees of its process, so that tests can run one without starting a JVM.
 *
 * @param out for results
 * @param err for progress, warnings and errors
 * @param interactive whether {@code err} is a terminal, on which a line can be rewritten
 * @param uptime the seconds since the process started
 * @param trapSignals keeps Ctrl-C from ending the process, and gives the condition that it came
 */
public record Terminal(
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    DoubleSupplier uptime,
    Supplier<BooleanSupplier> trapSignals) {

  /** The top command, from which the others get their terminal. */
  public interface Owner {
    Terminal terminal();
  }

  public void warn(String message) {
    err.println("warning: " + Text.printable(message));
  }

  public void error(String message) {
    err.println("error: " + Text.printable(message));
  }
}
