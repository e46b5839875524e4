package org.longhaul.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs searches in threads of their own, while the calling thread reports progress. */
public final class Workers {
  private static final long REPORT_MILLIS = 200;

  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
  private volatile boolean stopping;

  /** Whether the searches must end: one has failed, or the caller was interrupted. */
  public boolean stopping() {
    return stopping;
  }

  /**
   * Returns when all have ended, and throws the first fault among them or from the report. Each is
   * held to the caller's {@link Watch}, and just ends where that cuts it short.
   */
  public void run(List<Runnable> searches, Runnable report) {
    List<Thread> threads = new ArrayList<>();
    Deadline deadline = Watch.deadline().or(this::stopping);
    for (Runnable search : searches) {
      Thread thread = new Thread(() -> Watch.attempt(deadline, search), "longhaul-search");
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((failed, cause) -> fail(cause));
      thread.start();
      threads.add(thread);
    }
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join(REPORT_MILLIS);
          report.run();
        } catch (InterruptedException e) {
          interrupted = true;
          stopping = true;
        } catch (OutOfMemoryError ignored) {
          // A search has filled the heap and will give up. This report can be skipped.
        } catch (RuntimeException | Error e) {
          fail(e);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Throwable cause = fault.get();
    if (cause instanceof RuntimeException exception) {
      throw exception;
    }
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause != null) {
      throw new IllegalStateException(cause.toString(), cause);
    }
  }

  private void fail(Throwable cause) {
    fault.compareAndSet(null, cause);
    stopping = true;
  }
}
