package org.longhaul.cli.internal.terminal;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands that do work share: the layout of their help, and the way to the terminal. */
@Command(abbreviateSynopsis = true, sortOptions = false, footerHeading = "%nExample:%n")
public abstract class Subcommand implements Callable<Integer> {
  protected @Spec CommandSpec spec;

  protected final Terminal terminal() {
    return ((Terminal.Owner) spec.root().userObject()).terminal();
  }
}
