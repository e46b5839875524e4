package org.longhaul.search.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Tour;

/** What a solve has done so far. Any thread may write and read it. */
public final class Statistics {
  public final LongAdder nodes = new LongAdder();
  public final LongAdder columns = new LongAdder();
  public final LongAdder labels = new LongAdder();
  public final LongAdder masterSolves = new LongAdder();
  public final LongAdder forbiddenPaths = new LongAdder();
  public final LongAdder iterations = new LongAdder();

  /** The routes of the master when the root was left; null if the tree never began. */
  public volatile @Nullable List<Tour> rootTours;

  private final Map<String, Double> seconds = new LinkedHashMap<>();

  /** Does the work, and adds its time to the phase's. */
  public <T> T time(String phase, Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      add(phase, (System.nanoTime() - start) / 1e9);
    }
  }

  /** Does the work, and adds its time to the phase's. */
  public void run(String phase, Runnable work) {
    long start = System.nanoTime();
    try {
      work.run();
    } finally {
      add(phase, (System.nanoTime() - start) / 1e9);
    }
  }

  public synchronized Map<String, Double> seconds() {
    return new LinkedHashMap<>(seconds);
  }

  private synchronized void add(String phase, double time) {
    seconds.merge(phase, time, Double::sum);
  }
}
