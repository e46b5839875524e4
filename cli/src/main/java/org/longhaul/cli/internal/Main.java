package org.longhaul.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import org.longhaul.cli.internal.terminal.Signals;
import org.longhaul.cli.internal.terminal.Stdout;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.lp.internal.HighsProgram;

/** The process around the commands: its streams, its clock, its signals and its exit status. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    if (args.length > 0 && args[0].equals("solve")) {
      Thread loader = new Thread(HighsProgram::preload, "longhaul-preload");
      loader.setDaemon(true);
      loader.start();
    }
    Signals signals = new Signals();
    Terminal terminal =
        new Terminal(
            new Stdout(),
            new PrintWriter(
                new OutputStreamWriter(
                    new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8),
                true),
            Boolean.getBoolean("longhaul.terminal"),
            () -> ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0,
            signals::trap);
    signals.exit(Longhaul.run(terminal, args));
  }
}
