package org.longhaul.rules;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** One way in which a plan or a driver's log breaks the rules or the instance. Immutable. */
public final class Violation {
  private final String rule;
  private final String message;
  private final @Nullable String vehicle;
  private final @Nullable Double time;
  private final @Nullable Double excess;
  private final @Nullable ZoneId timeZone;

  private Violation(
      String rule,
      String message,
      @Nullable String vehicle,
      @Nullable Double time,
      @Nullable Double excess,
      @Nullable ZoneId timeZone) {
    this.rule = rule;
    this.message = message;
    this.vehicle = vehicle;
    this.time = time;
    this.excess = excess;
    this.timeZone = timeZone;
  }

  /** A violation with no vehicle, time or excess yet. */
  public static Violation of(String rule, String message) {
    return new Violation(rule, message, null, null, null, null);
  }

  public Violation withMessage(String text) {
    return new Violation(rule, text, vehicle, time, excess, timeZone);
  }

  public Violation withVehicle(String id) {
    return new Violation(rule, message, id, time, excess, timeZone);
  }

  public Violation withTime(double minute) {
    return new Violation(rule, message, vehicle, minute, excess, timeZone);
  }

  public Violation withExcess(double amount) {
    return new Violation(rule, message, vehicle, time, amount, timeZone);
  }

  public Violation withTimeZone(@Nullable ZoneId zone) {
    return new Violation(rule, message, vehicle, time, excess, zone);
  }

  /** A short fixed name, such as {@code daily-driving} or {@code window}. */
  public String rule() {
    return rule;
  }

  /** What is wrong, with the figures. It leaves the vehicle to {@link #vehicle}. */
  public String message() {
    return message;
  }

  /** The vehicle's id, or null for a fault of the plan as a whole. */
  public @Nullable String vehicle() {
    return vehicle;
  }

  /** The minute at which the violation begins, if it has one. */
  public @Nullable Double time() {
    return time;
  }

  /** The zone of the place where the vehicle is at that {@link #time}; null for the instance's. */
  public @Nullable ZoneId timeZone() {
    return timeZone;
  }

  /** By how much the limit is missed, in its own unit, if that can be said. */
  public @Nullable Double excess() {
    return excess;
  }

  @Override
  public String toString() {
    return (vehicle == null ? "" : vehicle + ": ") + rule + ": " + message;
  }
}
