package org.longhaul.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.longhaul.cli.internal.terminal.Terminal;

/** One command line, run in this JVM. */
record Run(int status, String out, String err) {
  static final Path EXAMPLE = Path.of("../examples/norway.json");

  static final Path WEEK = Path.of("../examples/week.xlsx");

  static Run of(Object... args) {
    return in(() -> 0, () -> false, args);
  }

  static Run in(DoubleSupplier uptime, BooleanSupplier signalled, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(new PrintWriter(out), new PrintWriter(err), false, uptime, () -> signalled);
    int status =
        Longhaul.run(terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }
}
