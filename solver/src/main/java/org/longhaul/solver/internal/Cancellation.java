package org.longhaul.solver.internal;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The user's wish to stop, which stays once it has held. It is also asked from native code, where
 * an exception would be lost, so one is kept for the end of the solve.
 */
final class Cancellation implements BooleanSupplier {
  private final BooleanSupplier wish;
  private final Thread caller = Thread.currentThread();
  private volatile boolean held;
  private volatile long since;
  private volatile @Nullable RuntimeException fault;

  Cancellation(BooleanSupplier wish) {
    this.wish = wish;
  }

  @Override
  public boolean getAsBoolean() {
    try {
      if (!held && (caller.isInterrupted() || wish.getAsBoolean())) {
        hold();
      }
    } catch (RuntimeException e) {
      fault = e;
      hold();
    }
    return held;
  }

  private void hold() {
    since = System.nanoTime();
    held = true;
  }

  /** Whether it was first seen to hold so long ago. */
  boolean hasHeldFor(double seconds) {
    return getAsBoolean() && System.nanoTime() - since >= seconds * 1e9;
  }

  /** Throws what the user's code threw, if anything. */
  void rethrow() {
    RuntimeException thrown = fault;
    if (thrown != null) {
      throw thrown;
    }
  }
}
