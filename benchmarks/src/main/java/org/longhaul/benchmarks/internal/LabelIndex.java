package org.longhaul.benchmarks.internal;

import gnu.trove.map.hash.TLongIntHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The map from a label's node to its block of settled labels: a lookup, and a store if absent. */
@State(Scope.Thread)
public class LabelIndex {
  private static final int LABELS = 1 << 19;
  private static final int ABSENT = -1;

  private final long[] keys = new SplittableRandom(1).longs(LABELS, 0, LABELS / 4).toArray();

  /** For JMH. */
  public LabelIndex() {}

  @Benchmark
  @OperationsPerInvocation(LABELS)
  public int fastutil() {
    Long2IntOpenHashMap index = new Long2IntOpenHashMap();
    index.defaultReturnValue(ABSENT);
    for (int label = 0; label < LABELS; label++) {
      if (index.get(keys[label]) == ABSENT) {
        index.put(keys[label], label);
      }
    }
    return index.size();
  }

  @Benchmark
  @OperationsPerInvocation(LABELS)
  public int trove() {
    TLongIntHashMap index = new TLongIntHashMap(16, 0.75f, ABSENT, ABSENT);
    for (int label = 0; label < LABELS; label++) {
      if (index.get(keys[label]) == ABSENT) {
        index.put(keys[label], label);
      }
    }
    return index.size();
  }
}
