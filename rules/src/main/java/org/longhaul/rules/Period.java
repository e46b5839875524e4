package org.longhaul.rules;

/** A line of a driver's log, in minutes. Work of no length is a stop, and ends a period off. */
public record Period(Duty duty, double start, double end) {
  /** What the driver does. */
  public enum Duty {
    DRIVE,
    WORK,
    OFF
  }

  public double minutes() {
    return end - start;
  }
}
