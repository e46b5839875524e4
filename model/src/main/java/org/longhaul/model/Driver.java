package org.longhaul.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a driver has behind them when the plan starts, in minutes: figures as of one moment, a log
 * from that moment on, or both. The driver is off from the last work until the route starts.
 */
public final class Driver {
  /** What the driver does in a spell of the log. */
  public enum Status {
    DRIVE,
    WORK,
    OFF
  }

  /**
   * A line of the log, in the instance's minutes.
   *
   * @param berth whether it is time off that may count as spent in the sleeper berth
   */
  public record Spell(Status status, double start, double end, boolean berth) {
    /** A spell outside the berth. */
    public Spell(Status status, double start, double end) {
      this(status, start, end, false);
    }
  }

  /**
   * The totals of a calendar day.
   *
   * @param worked driving and other work
   */
  public record Day(double driven, double worked) {}

  /** A rested driver with nothing behind them. */
  private static final Driver FRESH = builder().build();

  private final @Nullable Double asOf;
  private final double drivenSinceRest;
  private final double sinceRest;
  private final double drivenSinceBreak;
  private final double sinceBreak;
  private final boolean breakPart;
  private final boolean restPart;
  private final int reducedRests;
  private final int extendedDays;
  private final @Nullable Double sinceWeeklyRest;
  private final boolean reducedWeeklyRest;
  private final double restOwed;
  private final List<Day> days;
  private final List<Spell> log;

  private Driver(Builder builder) {
    asOf = builder.asOf;
    drivenSinceRest = builder.drivenSinceRest;
    sinceRest = builder.sinceRest;
    drivenSinceBreak = builder.drivenSinceBreak;
    sinceBreak = builder.sinceBreak;
    breakPart = builder.breakPart;
    restPart = builder.restPart;
    reducedRests = builder.reducedRests;
    extendedDays = builder.extendedDays;
    sinceWeeklyRest = builder.sinceWeeklyRest;
    reducedWeeklyRest = builder.reducedWeeklyRest;
    restOwed = builder.restOwed;
    days = List.copyOf(builder.days);
    log = List.copyOf(builder.log);
  }

  public static Builder builder() {
    return new Builder();
  }

  /**
   * The minute of the figures, when the driver's last work before the log ended. It may be
   * negative. Null stands for the log's start or, without a log, the start of the vehicle's
   * availability.
   */
  public @Nullable Double asOf() {
    return asOf;
  }

  /** Driven since the last daily rest ended. */
  public double drivenSinceRest() {
    return drivenSinceRest;
  }

  /** Elapsed since the last daily rest ended; 0 for a rested driver. */
  public double sinceRest() {
    return sinceRest;
  }

  /** Driven since the last break or rest ended. */
  public double drivenSinceBreak() {
    return drivenSinceBreak;
  }

  /** Elapsed since the last break or rest ended. */
  public double sinceBreak() {
    return sinceBreak;
  }

  /** Whether the first part of a split EU break has been taken. */
  public boolean breakPart() {
    return breakPart;
  }

  /** Whether the first part of a split EU rest has been taken. */
  public boolean restPart() {
    return restPart;
  }

  /** The reduced daily rests used since the last weekly rest. */
  public int reducedRests() {
    return reducedRests;
  }

  /** The days of extended driving used this week. */
  public int extendedDays() {
    return extendedDays;
  }

  /** Elapsed since the last weekly rest or restart ended; null if it is not given. */
  public @Nullable Double sinceWeeklyRest() {
    return sinceWeeklyRest;
  }

  /** Whether the last weekly rest was a reduced one. */
  public boolean reducedWeeklyRest() {
    return reducedWeeklyRest;
  }

  /** The compensation still owed for reduced weekly rests. */
  public double restOwed() {
    return restOwed;
  }

  /** The calendar day of {@link #asOf()} up to that minute, then the day before, and so on. */
  public List<Day> days() {
    return days;
  }

  /** What the driver has done since {@link #asOf()}, in order of time. */
  public List<Spell> log() {
    return log;
  }

  /** Whether any figure differs from those of a rested driver with nothing behind them. */
  public boolean hasFigures() {
    return !figures().equals(FRESH.figures());
  }

  /** A builder that starts from these values. */
  public Builder toBuilder() {
    return builder()
        .asOf(asOf)
        .drivenSinceRest(drivenSinceRest)
        .sinceRest(sinceRest)
        .drivenSinceBreak(drivenSinceBreak)
        .sinceBreak(sinceBreak)
        .breakPart(breakPart)
        .restPart(restPart)
        .reducedRests(reducedRests)
        .extendedDays(extendedDays)
        .sinceWeeklyRest(sinceWeeklyRest)
        .reducedWeeklyRest(reducedWeeklyRest)
        .restOwed(restOwed)
        .days(days)
        .log(log);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Driver that
        && Objects.equals(asOf, that.asOf)
        && figures().equals(that.figures())
        && log.equals(that.log);
  }

  @Override
  public int hashCode() {
    return Objects.hash(asOf, figures(), log);
  }

  @Override
  public String toString() {
    return "Driver" + Arrays.asList(asOf, figures(), log);
  }

  private List<@Nullable Object> figures() {
    return Arrays.asList(
        drivenSinceRest,
        sinceRest,
        drivenSinceBreak,
        sinceBreak,
        breakPart,
        restPart,
        reducedRests,
        extendedDays,
        sinceWeeklyRest,
        reducedWeeklyRest,
        restOwed,
        days);
  }

  /** Collects the values. {@link Instance.Builder#build} checks them. */
  public static final class Builder {
    private @Nullable Double asOf;
    private double drivenSinceRest;
    private double sinceRest;
    private double drivenSinceBreak;
    private double sinceBreak;
    private boolean breakPart;
    private boolean restPart;
    private int reducedRests;
    private int extendedDays;
    private @Nullable Double sinceWeeklyRest;
    private boolean reducedWeeklyRest;
    private double restOwed;
    private final List<Day> days = new ArrayList<>();
    private final List<Spell> log = new ArrayList<>();

    private Builder() {}

    public Builder asOf(@Nullable Double asOf) {
      this.asOf = asOf;
      return this;
    }

    public Builder drivenSinceRest(double drivenSinceRest) {
      this.drivenSinceRest = drivenSinceRest;
      return this;
    }

    public Builder sinceRest(double sinceRest) {
      this.sinceRest = sinceRest;
      return this;
    }

    public Builder drivenSinceBreak(double drivenSinceBreak) {
      this.drivenSinceBreak = drivenSinceBreak;
      return this;
    }

    public Builder sinceBreak(double sinceBreak) {
      this.sinceBreak = sinceBreak;
      return this;
    }

    public Builder breakPart(boolean breakPart) {
      this.breakPart = breakPart;
      return this;
    }

    public Builder restPart(boolean restPart) {
      this.restPart = restPart;
      return this;
    }

    public Builder reducedRests(int reducedRests) {
      this.reducedRests = reducedRests;
      return this;
    }

    public Builder extendedDays(int extendedDays) {
      this.extendedDays = extendedDays;
      return this;
    }

    public Builder sinceWeeklyRest(@Nullable Double sinceWeeklyRest) {
      this.sinceWeeklyRest = sinceWeeklyRest;
      return this;
    }

    public Builder reducedWeeklyRest(boolean reducedWeeklyRest) {
      this.reducedWeeklyRest = reducedWeeklyRest;
      return this;
    }

    public Builder restOwed(double restOwed) {
      this.restOwed = restOwed;
      return this;
    }

    /** Adds the day before those given so far. */
    public Builder day(double driven, double worked) {
      days.add(new Day(driven, worked));
      return this;
    }

    /** Replaces the days given so far. */
    public Builder days(List<Day> days) {
      this.days.clear();
      this.days.addAll(days);
      return this;
    }

    /** Adds a line to the log. Its time off is outside the sleeper berth. */
    public Builder spell(Status status, double start, double end) {
      log.add(new Spell(Objects.requireNonNull(status, "status"), start, end));
      return this;
    }

    /** Adds time off to the log that may count as spent in the sleeper berth. */
    public Builder rest(double start, double end) {
      log.add(new Spell(Status.OFF, start, end, true));
      return this;
    }

    /** Replaces the log given so far. */
    public Builder log(List<Spell> log) {
      this.log.clear();
      this.log.addAll(log);
      return this;
    }

    public Driver build() {
      return new Driver(this);
    }
  }
}
