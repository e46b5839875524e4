package org.longhaul.scheduling.internal.complete;

import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;
import org.longhaul.rules.internal.night.Nights;
import org.longhaul.rules.internal.parts.Calendar;
import org.longhaul.rules.internal.parts.Scale;

/**
 * The limits that one search enforces, in ticks, and where a {@link TickLabel}'s state keeps their
 * counts. What a driver is better off for having is stored negated.
 */
final class StateLayout {
  static final int TIME = 0;

  /** The calendar week of the last work. */
  static final int WEEK = 1;

  /**
   * A rest and its options.
   *
   * @param at the first of three entries
   */
  record Reset(int at, Rest rest) {
    int firstPart() {
      return at;
    }

    /** Whether a long day has used up the reduced rest that it may end with. */
    int prepaid() {
      return at + 1;
    }

    int reductions() {
      return at + 2;
    }
  }

  /**
   * Driving or work since a rest.
   *
   * @param rest its position in {@link #resets}; negative if nothing resets the count
   */
  record Count(int at, Limit limit, int rest, int most, int extendedMost, @Nullable Budget budget) {
    int extended() {
      return at + 1;
    }

    int extensions() {
      return at + 2;
    }
  }

  /** Driving or work in calendar weeks. The entries count back one week, two weeks and so on. */
  record Total(int at, Limit limit, int weeks, int most) {}

  /** No such work is done in these nights. */
  record Ban(Nights nights, boolean forbidsService) {}

  final Scale scale;
  final Calendar weeks;

  /** The greatest first. */
  final List<Reset> resets = new ArrayList<>();

  final List<Count> counts = new ArrayList<>();
  final List<Total> totals = new ArrayList<>();
  final List<Ban> bans = new ArrayList<>();

  /** The last is the cap on the route's duration, if there is one. */
  final List<Elapsed> spans = new ArrayList<>();

  /** The limit of each of those but the cap. */
  final List<Limit> ofSpans = new ArrayList<>();

  final WorkingShift shift;
  final RestsByWeek weeklyRests;

  /** Whether it matters in which week work is done. */
  final boolean byWeek;

  private final BitSet longDays = new BitSet();
  private int width = WEEK + 1;

  /**
   * Lays out a law that {@link #knows} has passed.
   *
   * @param enforced the names of the limits that count
   */
  StateLayout(Definition law, Scale scale, int cap, Predicate<String> enforced) {
    this.scale = scale;
    weeks = scale.weeks();
    List<Rest> rests = law.rests();
    rests.forEach(rest -> resets.add(new Reset(take(3), rest)));
    List<Limit> ofShift = new ArrayList<>();
    for (Limit limit : law.limits().stream().filter(one -> enforced.test(one.name())).toList()) {
      switch (law.form(limit)) {
        case SINCE_REST -> add(limit, limit.rest() == null ? -1 : rests.indexOf(limit.rest()));
        case TOTAL ->
            totals.add(
                new Total(take(limit.weeks()), limit, limit.weeks(), ticks(limit.minutes())));
        case WORKING_TIME -> ofShift.add(limit);
        case TIMED -> bans.add(new Ban(scale.nights(limit.hours()), limit.forbidsService()));
      }
    }
    if (cap < NEVER) {
      spans.add(new Elapsed(take(Elapsed.WIDTH), -1, cap, cap, true));
    }
    shift = new WorkingShift(take(ofShift.isEmpty() ? 0 : WorkingShift.WIDTH), ofShift, scale);
    weeklyRests =
        new RestsByWeek(
            take(RestsByWeek.WIDTH),
            rests.stream().filter(rest -> rest.weekly() != null).findAny().orElse(null),
            scale,
            enforced);
    byWeek =
        !totals.isEmpty()
            || counts.stream().map(Count::budget).filter(Objects::nonNull).anyMatch(Budget::weekly);
  }

  private void add(Limit limit, int rest) {
    int most = ticks(limit.minutes());
    Limit.Extension extension = limit.extension();
    if (limit.count() == Limit.Count.ELAPSED) {
      spans.add(
          new Elapsed(
              take(Elapsed.WIDTH), rest, most, ticks(limit.most()), limit.forbidsService()));
      ofSpans.add(limit);
      if (limit.longDay() > limit.minutes()) {
        longDays.set(rest);
      }
    } else {
      Budget budget = extension == null ? null : extension.budget();
      counts.add(new Count(take(3), limit, rest, most, ticks(limit.most()), budget));
    }
  }

  /** The names of all that can be enforced. */
  static List<String> names(Definition law) {
    return Stream.concat(
            law.limits().stream().map(Limit::name),
            Stream.of(RestsByWeek.TWO_WEEKS, RestsByWeek.COMPENSATION))
        .toList();
  }

  /** Whether a layout can hold all the parts of a law. */
  static boolean knows(Definition law) {
    return !law.hasBase()
        && law.countersOnlyBan()
        && law.deferral() == null
        && law.onDutyBelow() == 0
        && law.rests().stream().allMatch(StateLayout::knows)
        && law.rests().stream().filter(rest -> rest.weekly() != null).count() <= 1
        && law.limits().stream().allMatch(limit -> knows(limit, law.form(limit)));
  }

  private static boolean knows(Rest rest) {
    Rest.Reduction reduction = rest.reduction();
    return rest.pair() == null
        && !rest.serving()
        && (reduction == null || !reduction.budget().weekly())
        && (rest.weekly() == null || (reduction == null && rest.split() == null));
  }

  private static boolean knows(Limit limit, Form form) {
    Rest rest = limit.rest();
    boolean elapsed = limit.count() == Limit.Count.ELAPSED;
    return switch (form) {
      case SINCE_REST ->
          limit.count() != Limit.Count.OFF
              && (rest == null ? !elapsed : rest.length() > 0)
              && (limit.longDay() == 0 || elapsed)
              && (limit.extension() == null || limit.count() == Limit.Count.DRIVING);
      case TOTAL -> limit.weeks() > 0 && rest == null && limit.extension() == null;
      case WORKING_TIME -> true;
      case TIMED ->
          limit.count() != Limit.Count.OFF && limit.hours() != null && limit.onlyBeyond() == null;
    };
  }

  private int take(int entries) {
    width += entries;
    return width - entries;
  }

  int width() {
    return width;
  }

  int ticks(int minutes) {
    return scale.ticks(minutes);
  }

  /** The limit of a span for a driver in this state. */
  int most(Elapsed span, int[] state) {
    if (span.longDay() == span.most()) {
      return span.most();
    }
    Reset reset = resets.get(span.rest());
    return state[reset.firstPart()] + state[reset.prepaid()] < 0 ? span.longDay() : span.most();
  }

  /** Whether a span holds all the work of a shift, as only a rest that ends the shift resets it. */
  boolean outlastsShift(Elapsed span) {
    return span.forbidsService()
        && span.rest() >= 0
        && ticks(resets.get(span.rest()).rest().shortest()) >= shift.rest;
  }

  /** Whether a day after this rest may be long. */
  boolean hasLongDay(int rest) {
    return longDays.get(rest);
  }
}
