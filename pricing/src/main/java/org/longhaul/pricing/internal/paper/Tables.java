package org.longhaul.pricing.internal.paper;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.ShortestPaths;
import org.longhaul.rules.Clocks;

/** What outlives a pass because it does not depend on prices. Kinds share it by their matrices. */
final class Tables {
  private record Key(int kind, Clocks clocks) {}

  private final Problem problem;
  private final long memoryBytes;
  private final Map<List<Object>, Detours> detours = new HashMap<>();
  private final IdentityHashMap<int[], int[]> shortest = new IdentityHashMap<>();
  private final Map<Key, LatestTimes> latestTimes = new HashMap<>();

  Tables(Problem problem, long memoryBytes) {
    this.problem = problem;
    this.memoryBytes = memoryBytes;
  }

  /** Null if the deadline passes. */
  @Nullable Detours detours(int kind, Deadline deadline) {
    Problem.Kind of = problem.kinds()[kind];
    Detours found =
        detours.computeIfAbsent(List.of(of.travel(), of.km()), key -> new Detours(problem, of));
    return found.complete(deadline) ? found : null;
  }

  /** Null if the deadline passes. */
  @Nullable LatestTimes latestTimes(int kind, Clocks clocks, Deadline deadline) {
    if (bytes() > memoryBytes) {
      latestTimes.clear();
    }
    if (bytes() > memoryBytes && shortest.size() > 1) {
      shortest.clear();
    }
    Problem.Kind of = problem.kinds()[kind];
    int[] paths =
        shortest.computeIfAbsent(of.travel(), key -> ShortestPaths.travel(problem, of, deadline));
    if (paths == null) {
      return null;
    }
    return latestTimes.computeIfAbsent(
        new Key(kind, clocks), key -> new LatestTimes(problem, of, clocks, paths, memoryBytes / 4));
  }

  long bytes() {
    long bytes = (long) Integer.BYTES * problem.places() * problem.places() * shortest.size();
    for (LatestTimes times : latestTimes.values()) {
      bytes += times.bytes();
    }
    return bytes;
  }
}
