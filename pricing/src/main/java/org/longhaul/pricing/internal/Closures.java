package org.longhaul.pricing.internal;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;

/** Remembers the {@link ShortestPaths} of matrices of travel, which kinds and relaxations share. */
public final class Closures {
  private final IdentityHashMap<int[], int[]> known = new IdentityHashMap<>();

  /** Null if the deadline passes. */
  public int @Nullable [] travel(Problem problem, Problem.Kind kind, Deadline deadline) {
    int[] paths =
        known.computeIfAbsent(kind.travel(), own -> ShortestPaths.travel(problem, kind, deadline));
    if (paths != null) {
      known.put(paths, paths);
    }
    return paths;
  }
}
