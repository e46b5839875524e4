package org.longhaul.model.internal;

import java.util.function.BooleanSupplier;

/** When work must stop: at a moment, or as soon as a condition holds. Safe to share. */
public final class Deadline {
  private static final double LONGEST_SECONDS = 1e9;

  private final long nanos;
  private final BooleanSupplier cancelled;

  private Deadline(long nanos, BooleanSupplier cancelled) {
    this.nanos = nanos;
    this.cancelled = cancelled;
  }

  public static Deadline in(double seconds) {
    return new Deadline(nanosIn(seconds), () -> false);
  }

  public static Deadline never() {
    return in(LONGEST_SECONDS);
  }

  /** This deadline, or the given time from now if that comes first. */
  public Deadline within(double seconds) {
    long other = nanosIn(seconds);
    return other - nanos < 0 ? new Deadline(other, cancelled) : this;
  }

  /** This deadline, or the moment when the condition holds if that comes first. */
  public Deadline or(BooleanSupplier condition) {
    return new Deadline(nanos, () -> cancelled.getAsBoolean() || condition.getAsBoolean());
  }

  /** Reads the clock, so a hot loop asks once in a thousand turns or so. */
  public boolean passed() {
    return System.nanoTime() - nanos >= 0 || cancelled.getAsBoolean();
  }

  public double secondsLeft() {
    return passed() ? 0 : Math.max(0, nanos - System.nanoTime()) / 1e9;
  }

  private static long nanosIn(double seconds) {
    return System.nanoTime() + (long) (Math.min(seconds, LONGEST_SECONDS) * 1e9);
  }
}
