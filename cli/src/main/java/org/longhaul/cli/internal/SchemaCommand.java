package org.longhaul.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.InstanceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code longhaul schema}. */
@Command(
    name = "schema",
    description = "Print the JSON Schema of instances or of plans.",
    footerHeading = "%nExample:%n",
    footer = "  longhaul schema instance > instance.schema.json")
final class SchemaCommand implements Callable<Integer> {
  enum Format {
    INSTANCE,
    PLAN
  }

  @ParentCommand Longhaul parent;

  @Parameters(paramLabel = "FORMAT", description = "instance or plan.")
  Format format;

  @Override
  public Integer call() throws IOException {
    String name = "/org/longhaul/instances/" + Text.word(format) + ".schema.json";
    try (InputStream in = Objects.requireNonNull(InstanceFiles.class.getResourceAsStream(name))) {
      Output.stdout(parent.terminal()).write(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
    return Exit.DONE;
  }
}
