package org.longhaul.cli.internal.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. They start the JVM's shutdown, so a shutdown
 * hook holds it until the command has written its result, and then ends with the command's status.
 */
public final class Signals {
  private static final long PATIENCE_SECONDS = 20;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean received;
  private volatile int status;

  /** From now on a signal does not end the process, but makes the returned condition hold. */
  public BooleanSupplier trap() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::holdShutdown, "longhaul-signal"));
    return () -> received;
  }

  public void exit(int status) {
    this.status = status;
    finished.countDown();
    System.exit(status);
  }

  private void holdShutdown() {
    if (finished.getCount() == 0) {
      return;
    }
    received = true;
    try {
      if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(status);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
