package org.longhaul.rules.internal.eu.days;

import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.longhaul.model.Driver;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Violation;

/** The {@link EuAuditor}'s meters under one way of counting the periods off so far. */
@SuppressWarnings(
    "EnumOrdinal") // A map would box every meter, and an audit copies them all the time.
public final class Reading {
  private enum Meter {
    DAY_SPAN("daily-span", "on duty without a rest"),
    WEEK_WORK("weekly-work", "of work in the week"),
    DAY_DRIVING("daily-driving", "of driving without a rest"),
    WEEK_DRIVING("weekly-driving", "of driving in the week"),
    STINT_SPAN("break-span", "on duty without a break"),
    STINT_DRIVING("break-driving", "of driving without a break");

    private final String rule;
    private final String what;

    Meter(String rule, String what) {
      this.rule = rule;
      this.what = what;
    }
  }

  private static final List<Meter> METERS = List.of(Meter.values());

  private final EuLimits limits;
  private final EuOptions options;
  private final double[] minutes = new double[METERS.size()];

  /** Readings share this and the next, and copy them before a change. */
  private List<Violation> found = List.of();

  /** Where each meter that is over its limit stands in {@link #found}. */
  private Map<Meter, Integer> reported = Map.of();

  private boolean breakPart;
  private boolean restPart;
  private int reducedRests;
  private int extendedDays;

  public Reading(EuLimits limits, EuOptions options) {
    this.limits = limits;
    this.options = options;
  }

  /** Sets the meters of a new reading to a driver's figures. */
  public void begin(EuPast past) {
    Driver driver = past.driver();
    add(Meter.WEEK_DRIVING, past.beforePlan().driven());
    add(Meter.WEEK_WORK, past.beforePlan().worked());
    reducedRests = driver.reducedRests();
    extendedDays = driver.extendedDays();
    if (!past.rested()) {
      add(Meter.DAY_SPAN, driver.sinceRest());
      add(Meter.DAY_DRIVING, driver.drivenSinceRest());
      add(Meter.STINT_SPAN, driver.sinceBreak());
      add(Meter.STINT_DRIVING, driver.drivenSinceBreak());
      breakPart = driver.breakPart() && options.splitBreak();
      restPart = driver.restPart() && options.splitRest();
    }
  }

  public List<Violation> violations() {
    return List.copyOf(found);
  }

  public double excess() {
    return excess(found);
  }

  public static double excess(List<Violation> faults) {
    double excess = 0;
    for (Violation fault : faults) {
      excess += Objects.requireNonNull(fault.excess());
    }
    return excess;
  }

  /** Whether every future that is legal after the other reading is legal after this one. */
  public boolean dominates(Reading other) {
    return reducedRests <= other.reducedRests
        && extendedDays <= other.extendedDays
        && breakPart == other.breakPart
        && restPart == other.restPart
        && Arrays.equals(minutes, other.minutes);
  }

  /** Those that are legal, or else of least excess, without any that another of them dominates. */
  public static <T> List<T> kindest(
      List<T> readings, ToDoubleFunction<T> excess, BiPredicate<T, T> dominates) {
    double least = readings.stream().mapToDouble(excess).min().orElseThrow();
    List<T> kept = new ArrayList<>();
    for (T reading : readings) {
      if (excess.applyAsDouble(reading) <= least + TOLERANCE
          && kept.stream().noneMatch(other -> dominates.test(other, reading))) {
        kept.removeIf(other -> dominates.test(reading, other));
        kept.add(reading);
      }
    }
    return kept;
  }

  public void renewReducedRests() {
    reducedRests = 0;
  }

  /** A day counts in the week in which it passes the plain limit. A loose week counts none. */
  public void renewExtendedDays(boolean loose) {
    boolean counted = read(Meter.DAY_DRIVING) > beyond(limits.dayDriving());
    extendedDays = loose ? Integer.MIN_VALUE : counted ? -1 : 0;
  }

  boolean hasBreakPart() {
    return breakPart;
  }

  public boolean mayShortenRest() {
    return restPart || reducedRests < options.reducedRests();
  }

  public Reading afterRest(boolean full) {
    Reading next = afterBreak(0, false);
    boolean longDay =
        Math.min(read(Meter.DAY_SPAN), limit(Meter.DAY_SPAN)) > beyond(limits.daySpan());
    if (!restPart && (!full || longDay)) {
      next.reducedRests++;
    }
    if (Math.min(read(Meter.DAY_DRIVING), limit(Meter.DAY_DRIVING)) > beyond(limits.dayDriving())) {
      next.extendedDays++;
    }
    next.restPart = false;
    next.reset(Meter.DAY_SPAN);
    next.reset(Meter.DAY_DRIVING);
    return next;
  }

  /** After a rest that ends at a minute, and is short although no reduced rest is left. */
  Reading afterRestTooShort(double off, double end) {
    Reading next = afterRest(false);
    double lack = limits.rest() - off;
    String message =
        "a %s reduced rest, %s minutes short of %s, and the limit is %s"
            .formatted(
                ordinal(next.reducedRests), text(lack), limits.rest(), options.reducedRests());
    next.found = new ArrayList<>(found);
    next.found.add(Violation.of("reduced-rests", message).withTime(end - off).withExcess(lack));
    return next;
  }

  private static String ordinal(int count) {
    List<String> words = List.of("second", "third", "fourth", "fifth", "sixth");
    return count - 2 < words.size() ? words.get(count - 2) : "further";
  }

  Reading afterBreak(double off, boolean asRestPart) {
    Reading next = afterWait(off, false, asRestPart);
    next.breakPart = false;
    next.reset(Meter.STINT_SPAN);
    next.reset(Meter.STINT_DRIVING);
    return next;
  }

  Reading afterWait(double off, boolean asBreakPart, boolean asRestPart) {
    Reading next = new Reading(limits, options);
    System.arraycopy(minutes, 0, next.minutes, 0, minutes.length);
    next.found = found;
    next.reported = reported;
    next.breakPart = breakPart || asBreakPart;
    next.restPart = restPart || asRestPart;
    next.reducedRests = reducedRests;
    next.extendedDays = extendedDays;
    next.add(Meter.DAY_SPAN, off);
    next.add(Meter.STINT_SPAN, off);
    return next;
  }

  public void work(Period period) {
    List<Meter> over = new ArrayList<>();
    for (Meter meter : METERS) {
      if (runs(meter, period.duty() == Duty.DRIVE)) {
        add(meter, period.minutes());
        if (read(meter) > beyond(limit(meter))) {
          over.add(meter);
        }
      }
    }
    over.sort(Comparator.comparingDouble(meter -> limit(meter) - read(meter)));
    over.forEach(meter -> report(meter, period));
  }

  /** A stint's span that is as long as the day's adds no rule. */
  private boolean runs(Meter meter, boolean driving) {
    return switch (meter) {
      case DAY_SPAN, WEEK_WORK -> true;
      case DAY_DRIVING, WEEK_DRIVING -> driving;
      case STINT_DRIVING -> driving && limits.hasBreaks();
      case STINT_SPAN -> limits.hasBreaks() && limits.stintSpan() < options.longDaySpan();
    };
  }

  /** Reports a limit once between resets: when it was first passed, and by how much in all. */
  private void report(Meter meter, Period period) {
    double excess = read(meter) - limit(meter);
    String message =
        text(read(meter)) + " minutes " + meter.what + ", and the limit is " + limit(meter);
    Violation violation = Violation.of(meter.rule, message).withExcess(excess);
    found = new ArrayList<>(found);
    reported = new HashMap<>(reported);
    Integer report = reported.putIfAbsent(meter, found.size());
    if (report == null) {
      found.add(violation.withTime(Math.max(period.start(), period.end() - excess)));
    } else {
      found.set(report, violation.withTime(Objects.requireNonNull(found.get(report).time())));
    }
  }

  private int limit(Meter meter) {
    return switch (meter) {
      case DAY_SPAN -> mayShortenRest() ? options.longDaySpan() : limits.daySpan();
      case DAY_DRIVING ->
          extendedDays < options.extendedDays() ? options.extendedDriving() : limits.dayDriving();
      case STINT_SPAN -> limits.stintSpan();
      case STINT_DRIVING -> limits.stintDriving();
      case WEEK_WORK -> limits.weekWork();
      case WEEK_DRIVING -> limits.weekDriving();
    };
  }

  private double read(Meter meter) {
    return minutes[meter.ordinal()];
  }

  private void add(Meter meter, double more) {
    minutes[meter.ordinal()] += more;
  }

  private void reset(Meter meter) {
    minutes[meter.ordinal()] = 0;
    if (reported.containsKey(meter)) {
      reported = new HashMap<>(reported);
      reported.remove(meter);
    }
  }

  private static double beyond(int limit) {
    return limit + TOLERANCE;
  }
}
