package org.longhaul.master.internal;

import java.util.List;
import org.longhaul.pricing.internal.Cut;

/** Finds cuts of one family. {@link Separators} says which families are tried where. */
public interface Separator {
  /** Cuts that the solution violates and no plan does, the most violated first. */
  List<Cut> separate(LpSolution solution);
}
