package org.longhaul.cli.internal;

import java.util.concurrent.Callable;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Output;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code longhaul completion}. */
@Command(
    name = "completion",
    description = "Print the script for tab completion in bash and zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(./longhaul completion)")
final class CompletionCommand implements Callable<Integer> {
  @ParentCommand Longhaul parent;
  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    Output.stdout(parent.terminal())
        .write(AutoComplete.bash("longhaul", spec.root().commandLine()));
    return Exit.DONE;
  }
}
