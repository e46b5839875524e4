package org.longhaul.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.longhaul.instances.ReadOptions;
import org.longhaul.instances.Rounding;
import picocli.CommandLine.Option;

/** How the files of the public benchmark sets are read. */
public final class SetOptions {
  @Option(
      names = "--customers",
      paramLabel = "N",
      description = "Keep only the first N customers of a Solomon file.")
  public @Nullable Integer customers;

  @Option(
      names = "--rounding",
      paramLabel = "HOW",
      description =
          "Round a benchmark file's arcs: none, truncate, nearest or up, or to decimals, as in truncate-1 and nearest-2. Default: the set's own.")
  public @Nullable String rounding;

  ReadOptions options() {
    return ReadOptions.defaults()
        .withCustomers(customers)
        .withRounding(rounding == null ? null : Rounding.named(rounding));
  }
}
