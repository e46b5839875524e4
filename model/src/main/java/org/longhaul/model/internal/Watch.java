package org.longhaul.model.internal;

import java.util.function.Supplier;

/**
 * Holds a thread to a deadline inside loops that are not given one, such as the timing of a route.
 * Such a loop counts its work on a watch of its own, which throws {@link Overdue} once the deadline
 * of the calling thread has passed. So a timing that is cut short never gives an answer.
 */
public final class Watch {
  /** The units of work between two looks at the clock. A unit is about one test of dominance. */
  private static final int PERIOD = 1 << 13;

  private static final ThreadLocal<Deadline> DEADLINE = ThreadLocal.withInitial(Deadline::never);

  private int left = PERIOD;

  /** Counts work, and now and then does a {@link #check}. */
  public void count(int work) {
    left -= work;
    if (left < 0) {
      left = PERIOD;
      check();
    }
  }

  /** Throws {@link Overdue} if this thread's deadline has passed. */
  public static void check() {
    if (deadline().passed()) {
      throw new Overdue();
    }
  }

  /** The deadline that this thread is held to. */
  public static Deadline deadline() {
    return DEADLINE.get();
  }

  /**
   * Does the work under this deadline in place of the thread's own.
   *
   * @throws Overdue if it is cut short
   */
  public static <T> T until(Deadline deadline, Supplier<T> work) {
    Deadline outer = deadline();
    DEADLINE.set(deadline);
    try {
      return work.get();
    } finally {
      DEADLINE.set(outer);
    }
  }

  /** Does as much of the work as this deadline allows, in place of the thread's own. */
  public static void attempt(Deadline deadline, Runnable work) {
    Deadline outer = deadline();
    DEADLINE.set(deadline);
    try {
      work.run();
    } catch (Overdue ignored) {
      // What the work has handed over so far stands.
    } finally {
      DEADLINE.set(outer);
    }
  }
}
