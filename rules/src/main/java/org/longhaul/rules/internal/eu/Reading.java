package org.longhaul.rules.internal.eu;

import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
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
final class Reading {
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

  private static final List<Meter> AT_THE_WHEEL = List.of(Meter.values());
  private static final List<Meter> AT_WORK =
      List.of(Meter.DAY_SPAN, Meter.WEEK_WORK, Meter.STINT_SPAN);

  private final EuLimits limits;
  private final EuOptions options;
  private final Map<Meter, Double> minutes = new EnumMap<>(Meter.class);
  private final List<Violation> found = new ArrayList<>();

  /** Where each meter that is over its limit stands in {@link #found}. */
  private final Map<Meter, Integer> reported = new EnumMap<>(Meter.class);

  private boolean breakPart;
  private boolean restPart;
  private int reducedRests;
  private int extendedDays;

  Reading(EuLimits limits, EuOptions options) {
    this.limits = limits;
    this.options = options;
  }

  /** Sets the meters of a new reading to a driver's figures. */
  void begin(EuPast past) {
    Driver driver = past.driver();
    minutes.put(Meter.WEEK_DRIVING, past.beforePlan().driven());
    minutes.put(Meter.WEEK_WORK, past.beforePlan().worked());
    reducedRests = driver.reducedRests();
    extendedDays = driver.extendedDays();
    if (!past.rested()) {
      minutes.put(Meter.DAY_SPAN, driver.sinceRest());
      minutes.put(Meter.DAY_DRIVING, driver.drivenSinceRest());
      minutes.put(Meter.STINT_SPAN, driver.sinceBreak());
      minutes.put(Meter.STINT_DRIVING, driver.drivenSinceBreak());
      breakPart = driver.breakPart() && options.splitBreak();
      restPart = driver.restPart() && options.splitRest();
    }
  }

  List<Violation> violations() {
    return List.copyOf(found);
  }

  double excess() {
    return excess(found);
  }

  static double excess(List<Violation> faults) {
    double excess = 0;
    for (Violation fault : faults) {
      excess += Objects.requireNonNull(fault.excess());
    }
    return excess;
  }

  /** Whether every future that is legal after the other reading is legal after this one. */
  boolean dominates(Reading other) {
    return reducedRests <= other.reducedRests
        && extendedDays <= other.extendedDays
        && breakPart == other.breakPart
        && restPart == other.restPart
        && minutes.equals(other.minutes);
  }

  /** Those that are legal, or else of least excess, without any that another of them dominates. */
  static <T> List<T> kindest(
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

  void renewReducedRests() {
    reducedRests = 0;
  }

  /** A day counts in the week in which it passes the plain limit. A loose week counts none. */
  void renewExtendedDays(boolean loose) {
    boolean counted = read(Meter.DAY_DRIVING) > beyond(limits.dayDriving());
    extendedDays = loose ? Integer.MIN_VALUE : counted ? -1 : 0;
  }

  boolean hasBreakPart() {
    return breakPart;
  }

  boolean mayShortenRest() {
    return restPart || reducedRests < options.reducedRests();
  }

  Reading afterRest(boolean full) {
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
    next.minutes.putAll(minutes);
    next.found.addAll(found);
    next.reported.putAll(reported);
    next.breakPart = breakPart || asBreakPart;
    next.restPart = restPart || asRestPart;
    next.reducedRests = reducedRests;
    next.extendedDays = extendedDays;
    next.minutes.merge(Meter.DAY_SPAN, off, Double::sum);
    next.minutes.merge(Meter.STINT_SPAN, off, Double::sum);
    return next;
  }

  void work(Period period) {
    List<Meter> running = new ArrayList<>(period.duty() == Duty.DRIVE ? AT_THE_WHEEL : AT_WORK);
    if (!limits.hasBreaks()) {
      running.remove(Meter.STINT_DRIVING);
    }
    // A span that is as long as the day's adds no rule.
    if (!limits.hasBreaks() || limits.stintSpan() >= options.longDaySpan()) {
      running.remove(Meter.STINT_SPAN);
    }
    running.sort(Comparator.comparingDouble(meter -> limit(meter) - read(meter)));
    running.forEach(meter -> run(meter, period));
  }

  /** Reports a limit once between resets: when it was first passed, and by how much in all. */
  private void run(Meter meter, Period period) {
    minutes.merge(meter, period.minutes(), Double::sum);
    double excess = read(meter) - limit(meter);
    if (excess <= TOLERANCE) {
      return;
    }
    String message =
        text(read(meter)) + " minutes " + meter.what + ", and the limit is " + limit(meter);
    Violation violation = Violation.of(meter.rule, message).withExcess(excess);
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
    return minutes.getOrDefault(meter, 0.0);
  }

  private void reset(Meter meter) {
    minutes.put(meter, 0.0);
    reported.remove(meter);
  }

  private static double beyond(int limit) {
    return limit + TOLERANCE;
  }
}
