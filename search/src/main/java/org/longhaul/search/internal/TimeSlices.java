package org.longhaul.search.internal;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.longhaul.model.internal.Deadline;

/** Lets searches share one core. They hand it over when they look at their deadline. */
public final class TimeSlices {
  private final ReentrantLock core = new ReentrantLock(true);
  private long turnEnds;

  /** The search as a task that runs only on its turns, each of about so many milliseconds. */
  public Runnable share(Consumer<Deadline> search, long millis, Deadline deadline) {
    return () -> {
      take(millis);
      try {
        search.accept(deadline.or(() -> offer(millis)));
      } finally {
        core.unlock();
      }
    };
  }

  private void take(long millis) {
    core.lock();
    turnEnds = System.nanoTime() + millis * 1_000_000;
  }

  /** Always false: a turn that ends is no reason to stop. */
  private boolean offer(long millis) {
    if (core.isHeldByCurrentThread() && System.nanoTime() - turnEnds > 0) {
      core.unlock();
      take(millis);
    }
    return false;
  }
}
