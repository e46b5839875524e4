package org.longhaul.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Objective;
import picocli.CommandLine.Option;

/** The choice of another objective than the instance's. */
public final class ObjectiveOption {
  @Option(
      names = "--objective",
      paramLabel = "GOAL",
      description =
          "profit, cost, distance, duration, vehicles (fewest, then distance) or vehicles-duration. Default: the instance's.")
  public @Nullable String word;

  public @Nullable Objective chosen() {
    return word == null ? null : Objective.named(word);
  }
}
