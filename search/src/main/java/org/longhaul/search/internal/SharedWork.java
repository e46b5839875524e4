package org.longhaul.search.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Watch;

/**
 * Lets one search hand parts of its work to the threads of another, which take them between their
 * own steps. So a solve never has more threads than it was given, and none is idle.
 */
public final class SharedWork {
  /** No more parts are under way, as each may need much memory. */
  public static final int MOST_AT_ONCE = 2;

  private final Semaphore helpers = new Semaphore(MOST_AT_ONCE - 1);
  private final Queue<FutureTask<?>> open = new ConcurrentLinkedQueue<>();

  /**
   * Applies a function to each item, and begins with the first. The caller does what no other
   * takes.
   */
  public <T, R extends @Nullable Object> List<R> map(List<T> items, Function<T, R> function) {
    Deadline watched = Watch.deadline();
    List<FutureTask<R>> tasks = new ArrayList<>();
    for (T item : items) {
      tasks.add(new FutureTask<>(() -> Watch.until(watched, () -> function.apply(item))));
    }
    open.addAll(tasks.subList(Math.min(1, tasks.size()), tasks.size()));
    // A task runs only once, whoever comes first.
    tasks.forEach(FutureTask::run);
    open.removeAll(tasks);
    List<R> results = new ArrayList<>();
    tasks.forEach(task -> results.add(result(task)));
    return results;
  }

  /** Does all the parts that wait. Always false, so that it can be a condition of a deadline. */
  public boolean help() {
    if (!open.isEmpty() && helpers.tryAcquire()) {
      for (Runnable task = open.poll(); task != null; task = open.poll()) {
        task.run();
      }
      helpers.release();
    }
    return false;
  }

  private static <R extends @Nullable Object> R result(FutureTask<R> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    }
  }
}
