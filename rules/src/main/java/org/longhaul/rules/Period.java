package org.longhaul.rules;

/**
 * A line of a driver's log, in minutes. Work of no length is a stop, and ends a period off.
 *
 * @param outOfBerth whether it is time off that is known not to be spent in the sleeper berth
 */
public record Period(Duty duty, double start, double end, boolean outOfBerth) {
  /** What the driver does. */
  public enum Duty {
    DRIVE,
    WORK,
    OFF
  }

  /** A period that, if it is time off, may be spent anywhere. */
  public Period(Duty duty, double start, double end) {
    this(duty, start, end, false);
  }

  public double minutes() {
    return end - start;
  }
}
