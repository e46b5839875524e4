package org.longhaul.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.longhaul.cli.internal.results.GeneratedFiles;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.instances.PlanFiles;
import org.longhaul.instances.internal.benchmarks.UsRoutes;
import org.longhaul.model.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The family of {@code generate} for idling on fixed routes. */
@Command(
    name = "us-routes",
    sortOptions = false,
    description =
        "Write twelve week-long routes with rest areas and electrified parking, each with its stop order.",
    footerHeading = "%nExample:%n",
    footer = "  longhaul generate us-routes -o routes && longhaul idling routes")
final class UsRoutesFamily implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Default: us-routes.")
  private Path output = Path.of("us-routes");

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same files (default: 1).")
  private long seed = 1;

  @Override
  public Integer call() {
    GeneratedFiles target = new GeneratedFiles(output, UsRoutes.COUNT, spec.commandLine().getOut());
    for (Instance instance : UsRoutes.generate(seed)) {
      target.write(instance.name(), instance);
      target.writeBeside(
          instance.name() + IdlingCommand.PLAN_ENDING,
          PlanFiles.toJson(UsRoutes.stopOrder(instance), instance));
    }
    target.finish();
    return Exit.DONE;
  }
}
