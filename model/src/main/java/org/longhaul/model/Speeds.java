package org.longhaul.model;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/**
 * Speed as a repeating step function of time (Ichoua, Gendreau and Potvin 2003). All trucks have
 * the same speed at any moment, so who leaves first arrives first. Nominal minutes are those of the
 * travel matrix.
 */
public final class Speeds {
  private static final double DAY = 1440;
  private static final double SLOWEST = 0.01;
  private static final double FASTEST = 100;

  /** Changes of the clocks are known until after the longest horizon. */
  private static final Duration KNOWN = Duration.ofDays(900);

  /**
   * A speed that holds until the next step. The last holds until the first of the next period.
   *
   * @param from the minute of the period
   * @param factor the speed, as a multiple of the matrix's
   */
  public record Step(double from, double factor) {}

  private final @Nullable String name;
  private final double period;
  private final List<Step> steps;

  /** The steps from minute 0, closed by the period; and the nominal minutes covered up to each. */
  private final double[] times;

  private final double[] reached;
  private final double[] factors;

  /**
   * Between two changes of the clocks.
   *
   * @param ahead the minutes by which the clocks have been put forward since minute 0
   * @param gained what to add to the profile's nominal minutes up to that time of day
   */
  private record Season(double from, double ahead, double gained) {}

  private final List<Season> seasons =
      new ArrayList<>(List.of(new Season(Double.NEGATIVE_INFINITY, 0, 0)));

  private Speeds(@Nullable String name, double period, List<Step> steps) {
    this.name = name;
    this.period = period;
    this.steps = List.copyOf(steps);
    List<Step> whole = new ArrayList<>(steps);
    if (steps.get(0).from() > 0) {
      whole.add(0, new Step(0, steps.get(steps.size() - 1).factor()));
    }
    factors = whole.stream().mapToDouble(Step::factor).toArray();
    times = new double[whole.size() + 1];
    reached = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      times[i] = i < whole.size() ? whole.get(i).from() : period;
      reached[i] = reached[i - 1] + (times[i] - times[i - 1]) * whole.get(i - 1).factor();
    }
  }

  /**
   * A profile that repeats after so many minutes.
   *
   * @throws InputException unless the steps lie in the period in rising order, with usable speeds
   */
  public static Speeds of(double period, List<Step> steps) {
    if (!(period >= 1) || Double.isInfinite(period) || steps.isEmpty()) {
      throw new InputException(
          "speeds: a profile needs a period of 1 minute or more, and at least one step.");
    }
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (!(step.from() >= 0 && step.from() > last && step.from() < period)) {
        throw new InputException(
            "speeds.steps["
                + i
                + "]: minute "
                + Numbers.text(step.from())
                + " is out of place.\nGive the steps in rising order, from 0 to below the period.");
      }
      if (!(step.factor() >= SLOWEST && step.factor() <= FASTEST)) {
        throw new InputException(
            "speeds.steps["
                + i
                + "]: the factor "
                + Numbers.text(step.factor())
                + " is not between 0.01 and 100.\nGive the speed as a multiple of the matrix's, such as 0.5 for half.");
      }
      last = step.from();
    }
    return new Speeds(null, period, steps);
  }

  /**
   * The {@code light}, {@code medium} or {@code heavy} rush hours of Kok, Hans and Schutten, from 7
   * to 9 and from 17 to 19 each day.
   *
   * @throws InputException for any other name
   */
  public static Speeds named(String name) {
    return switch (name) {
      case "light" -> rushHours(name, 1.08, 0.81);
      case "medium" -> rushHours(name, 1.17, 0.58);
      case "heavy" -> rushHours(name, 1.27, 0.32);
      default ->
          throw new InputException(
              "speeds: "
                  + Names.quote(name)
                  + " is not a profile.\nChoose light, medium or heavy, or give the steps.");
    };
  }

  private static Speeds rushHours(String name, double free, double rush) {
    return new Speeds(
        name,
        DAY,
        List.of(
            new Step(0, free),
            new Step(7 * 60, rush),
            new Step(9 * 60, free),
            new Step(17 * 60, rush),
            new Step(19 * 60, free)));
  }

  /** Null unless it is a {@link #named} one. */
  public @Nullable String name() {
    return name;
  }

  /** In minutes. */
  public double period() {
    return period;
  }

  public List<Step> steps() {
    return steps;
  }

  /** The greatest factor. */
  public double fastest() {
    return steps.stream().mapToDouble(Step::factor).max().orElseThrow();
  }

  /** The least factor. */
  public double slowest() {
    return steps.stream().mapToDouble(Step::factor).min().orElseThrow();
  }

  /** When a drive of so many nominal minutes ends. */
  public double arrival(double start, double nominalMinutes) {
    if (nominalMinutes == 0) {
      return start;
    }
    double goal = reach(start) + nominalMinutes;
    int i = seasonOf(start);
    while (i + 1 < seasons.size() && reach(seasons.get(i + 1).from) <= goal) {
      i++;
    }
    while (i > 0 && reach(seasons.get(i).from) > goal) {
      i--;
    }
    return map(reached, times, goal - seasons.get(i).gained) - seasons.get(i).ahead;
  }

  /** When a drive of so many nominal minutes must start. */
  public double departure(double end, double nominalMinutes) {
    return arrival(end, -nominalMinutes);
  }

  /** The nominal minutes that are driven between two moments. */
  public double covered(double start, double end) {
    return reach(end) - reach(start);
  }

  /** The first minute after this one at which the speed may change. */
  public double nextChange(double minute) {
    double ahead = seasons.get(seasonOf(minute)).ahead;
    double lap = Math.floor((minute + ahead) / period) * period - ahead;
    int found = Arrays.binarySearch(times, minute - lap);
    int next = found >= 0 ? found + 1 : -found - 1;
    // Rounding may put the step that was found at the minute itself.
    for (int tried = 0;
        tried <= times.length && (stepTime(lap, next) <= minute || !changesAt(next));
        tried++) {
      next++;
    }
    return Math.min(stepTime(lap, next), nextClockChange(minute));
  }

  private boolean changesAt(int index) {
    return factors[index % factors.length] != factors[Math.floorMod(index - 1, factors.length)];
  }

  private double stepTime(double lap, int index) {
    return index < times.length
        ? lap + times[index]
        : stepTime(lap + period, index - times.length + 1);
  }

  /**
   * The first minute after this one at which the clocks change, and the steps move with them.
   * Infinite unless these are the {@link Instance#speedsFromStart} of a zone that has such changes.
   */
  public double nextClockChange(double minute) {
    int next = seasonOf(minute) + 1;
    return next < seasons.size() ? seasons.get(next).from : Double.POSITIVE_INFINITY;
  }

  /** This profile by the local time of day, with minute 0 at a moment. */
  Speeds from(ZonedDateTime start) {
    double minute = start.toLocalTime().toSecondOfDay() / 60.0;
    List<Step> shifted =
        steps.stream()
            .map(step -> new Step((step.from() - minute % period + period) % period, step.factor()))
            .sorted(Comparator.comparingDouble(Step::from))
            .toList();
    Speeds local =
        minute % period == 0 ? new Speeds(name, period, steps) : new Speeds(null, period, shifted);
    ZoneRules zone = start.getZone().getRules();
    Instant zero = start.toInstant();
    for (ZoneOffsetTransition change = zone.nextTransition(zero);
        change != null && change.getInstant().isBefore(zero.plus(KNOWN));
        change = zone.nextTransition(change.getInstant())) {
      double from = Duration.between(zero, change.getInstant()).toSeconds() / 60.0;
      double ahead =
          (change.getOffsetAfter().getTotalSeconds() - start.getOffset().getTotalSeconds()) / 60.0;
      local.seasons.add(
          new Season(
              from, ahead, local.reach(from) - map(local.times, local.reached, from + ahead)));
    }
    return local;
  }

  private int seasonOf(double minute) {
    int i = 0;
    while (i + 1 < seasons.size() && seasons.get(i + 1).from <= minute) {
      i++;
    }
    return i;
  }

  /** The nominal minutes that are driven from minute 0 to this one. */
  private double reach(double minute) {
    Season season = seasons.get(seasonOf(minute));
    return map(times, reached, minute + season.ahead) + season.gained;
  }

  /** A rising piecewise linear function that goes on in the same way beyond its points. */
  private static double map(double[] xs, double[] ys, double x) {
    int last = xs.length - 1;
    double laps = Math.floor(x / xs[last]);
    double rest = x - laps * xs[last];
    int found = Arrays.binarySearch(xs, rest);
    int i = Math.max(0, Math.min(last - 1, found >= 0 ? found : -found - 2));
    return laps * ys[last] + ys[i] + (rest - xs[i]) * (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Speeds that
        && period == that.period
        && steps.equals(that.steps)
        && seasons.equals(that.seasons);
  }

  @Override
  public int hashCode() {
    return Objects.hash(period, steps);
  }

  @Override
  public String toString() {
    return name != null ? name : steps + " every " + Numbers.text(period);
  }
}
