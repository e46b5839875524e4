package org.longhaul.scheduling.internal.complete;

import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Budget;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.night.Nights;
import org.longhaul.rules.internal.parts.Calendar;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.scheduling.internal.timing.Halving;

/**
 * The limits that one search enforces, in ticks, and where a {@link TickLabel}'s state keeps their
 * counts. What a driver is better off for having is stored negated.
 */
final class StateLayout {
  static final int TIME = 0;

  /** The calendar week of the last work, where a budget needs it. */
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

    boolean reducesEachWeek() {
      Rest.Reduction reduction = rest.reduction();
      return reduction != null && reduction.budget().weekly();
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

  /**
   * Driving or work in calendar days or weeks. The first entry is the period of the last work, and
   * the others count back one period, two periods and so on.
   *
   * @param restart the time off that resets it
   */
  record Total(int at, Limit limit, Calendar calendar, int periods, int most, int restart) {
    int since(int back) {
      return at + 1 + back;
    }

    void moveTo(int[] state, int time) {
      int passed = calendar.of(time, state[at]) - state[at];
      state[at] += passed;
      for (int back = periods - 1; passed > 0 && back >= 0; back--) {
        state[since(back)] = back < passed ? 0 : state[since(back - passed)];
      }
    }
  }

  /** No such work is done in these nights. */
  record Ban(Nights nights, boolean forbidsService) {}

  final Scale scale;
  final Calendar weeks;

  /** The greatest first. */
  final List<Reset> resets = new ArrayList<>();

  final List<Count> counts = new ArrayList<>();
  final List<Total> totals = new ArrayList<>();
  final List<Ban> bans = new ArrayList<>();

  /** The last is the route's {@link #duration}, if that counts. */
  final List<Elapsed> spans = new ArrayList<>();

  /** The limit of each of those but the duration. */
  final List<Limit> ofSpans = new ArrayList<>();

  final WorkingShift shift;
  final RestsByWeek weeklyRests;

  /** Each is null unless the law has such a rest. */
  final @Nullable PairedRest pair;

  final @Nullable ServingBreak serving;

  /** The route's duration; null unless it has a cap or a price. */
  final @Nullable Elapsed duration;

  final Meter meter;
  final DriveTimes driveTimes;
  final TimedParts timed;
  final Pass pass;
  final double ceiling;

  /** Whether some budget comes back each week. */
  final boolean byWeek;

  /** The entries before those of the timed parts. Each is the better for being smaller. */
  private int width = WEEK + 1;

  /** By entry: its units in a tick of tolerance; 0 for choices. */
  private final long[] counted;

  /**
   * Lays out a law for one pass.
   *
   * @param enforced the names of the limits that count
   * @param bill null if any legal timing will do
   * @param ceiling the route must cost less
   */
  StateLayout(
      VehicleRules subject,
      Trip trip,
      Pass pass,
      Predicate<String> enforced,
      @Nullable Bill bill,
      double ceiling) {
    Definition law = subject.law();
    this.pass = pass;
    this.ceiling = ceiling;
    scale = subject.scale();
    weeks = scale.weeks();
    List<Rest> rests = law.rests();
    rests.forEach(rest -> resets.add(new Reset(take(3), rest)));
    pair = pairOf(rests);
    List<Limit> ofShift = new ArrayList<>();
    for (Limit limit : law.limits().stream().filter(one -> enforced.test(one.name())).toList()) {
      switch (law.form(limit)) {
        case SINCE_REST -> addSinceRest(limit, rests);
        case TOTAL -> addTotal(limit);
        case WORKING_TIME -> ofShift.add(limit);
        case TIMED -> {
          if (TimedParts.isBan(limit)) {
            bans.add(new Ban(scale.nights(limit.hours()), limit.forbidsService()));
          }
        }
      }
    }
    serving = servingOf(rests);
    shift = new WorkingShift(take(ofShift.isEmpty() ? 0 : WorkingShift.WIDTH), ofShift, scale);
    weeklyRests =
        new RestsByWeek(
            take(RestsByWeek.WIDTH),
            rests.stream().filter(rest -> rest.weekly() != null).findAny().orElse(null),
            scale,
            enforced);
    byWeek =
        counts.stream().map(Count::budget).filter(Objects::nonNull).anyMatch(Budget::weekly)
            || (!pass.lenient() && resets.stream().anyMatch(Reset::reducesEachWeek));
    int paced = width;
    driveTimes =
        new DriveTimes(
            take(trip.speeds() == null ? 0 : 1), trip.speeds(), scale.ticksPerMinute(), pass);
    int metered = width;
    meter = new Meter(() -> take(1), trip, bill);
    int[] unused = new int[width];
    int cap =
        Halving.least(0, subject.cap() + 1, ticks -> meter.cost(unused, ticks) >= ceiling) - 1;
    duration =
        bill == null && cap == NEVER ? null : new Elapsed(take(Elapsed.WIDTH), -1, cap, cap, true);
    if (duration != null) {
      spans.add(duration);
    }
    timed = new TimedParts(width, subject, pass, enforced);
    counted = new long[width];
    counted[TIME] = 1;
    counts.forEach(count -> counted[count.at()] = 1);
    spans.forEach(span -> Arrays.fill(counted, span.at(), span.at() + Elapsed.WIDTH, 1));
    totals.forEach(total -> Arrays.fill(counted, total.since(0), total.since(total.periods()), 1));
    Arrays.fill(counted, metered, unused.length, 1);
    shift.counted().forEach(at -> counted[at] = 1);
    Arrays.fill(counted, paced, metered, NEVER);
  }

  private @Nullable PairedRest pairOf(List<Rest> rests) {
    for (Rest rest : rests) {
      Rest.Pair periods = rest.pair();
      if (periods != null) {
        return new PairedRest(take(PairedRest.WIDTH), rest, periods, scale, pass);
      }
    }
    return null;
  }

  private @Nullable ServingBreak servingOf(List<Rest> rests) {
    int last = rests.size() - 1;
    return last < 0 || !rests.get(last).serving()
        ? null
        : new ServingBreak(
            take(1),
            ticks(rests.get(last).length()),
            counts.stream().filter(count -> count.rest() == last).map(Count::at).toList());
  }

  private void addTotal(Limit limit) {
    int periods = limit.days() + limit.weeks();
    Rest rest = limit.rest();
    totals.add(
        new Total(
            take(1 + periods),
            limit,
            limit.days() > 0 ? scale.days() : weeks,
            periods,
            ticks(limit.minutes()),
            rest == null ? NEVER : ticks(rest.length())));
  }

  /** A limit for each service alone, as only relaxations have, is left to the auditor. */
  private void addSinceRest(Limit limit, List<Rest> rests) {
    Rest rest = limit.rest();
    int position = rest == null ? -1 : rests.indexOf(rest);
    if (rest != null && position < 0) {
      return;
    }
    PairedRest paired = rest == null || rest.pair() == null ? null : pair;
    Limit.Extension extension = limit.extension();
    int most = ticks(limit.minutes());
    int extended = ticks(limit.most());
    if (limit.count() != Limit.Count.ELAPSED) {
      Budget budget = extension == null ? null : extension.budget();
      counts.add(new Count(take(3), limit, position, most, extended, budget));
      if (paired != null) {
        paired.counts.addAll(List.of(width - 3, width));
        counts.add(new Count(take(3), limit, position, NEVER, NEVER, null));
      }
      return;
    }
    if (extension != null) {
      most = pass.lenient() ? extended : most;
      extended = most;
    }
    spans.add(new Elapsed(take(Elapsed.WIDTH), position, most, extended, limit.forbidsService()));
    ofSpans.add(limit);
    if (paired != null) {
      spans.add(new Elapsed(take(Elapsed.WIDTH), position, NEVER, NEVER, false));
      ofSpans.add(limit);
      paired.spans.addAll(spans.subList(spans.size() - 2, spans.size()));
    }
  }

  /** The names of all that can be enforced. */
  static List<String> names(Definition law) {
    return Stream.of(
            law.limits().stream().map(Limit::name),
            law.dayLimits().stream().map(DayLimit::name),
            Stream.of(RestsByWeek.TWO_WEEKS, RestsByWeek.COMPENSATION, TimedParts.OWN))
        .flatMap(names -> names)
        .toList();
  }

  private int take(int entries) {
    width += entries;
    return width - entries;
  }

  int width() {
    return timed.end();
  }

  /** With a tolerance, the first may be worse by so many ticks in all that it counts. */
  boolean dominates(TickLabel first, TickLabel second, int tolerance) {
    for (int i = 0; i < width; i++) {
      if (first.state[i] - second.state[i] > tolerance * counted[i]) {
        return false;
      }
    }
    return first.owesNoMoreThan(second) && timed.covers(first, second);
  }

  /** The least that the timelines of a label cost, once it has done all the route. */
  double cost(TickLabel label) {
    return duration == null ? 0 : meter.cost(label.state, duration.elapsed(label.state));
  }

  /** A copy that has used up one more reduced rest; null if none is left. */
  @Nullable TickLabel reducing(TickLabel label, Reset reset) {
    Rest.Reduction reduction = reset.rest().reduction();
    if (reduction == null || label.state[reset.reductions()] >= reduction.budget().times()) {
      return null;
    }
    TickLabel next = label.next();
    // A label does not know in which week a long day passes its limit.
    next.state[reset.reductions()] += pass.lenient() && reset.reducesEachWeek() ? 0 : 1;
    return next;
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
    for (Elapsed span : spans) {
      if (span.rest() == rest && span.longDay() > span.most()) {
        return true;
      }
    }
    return false;
  }
}
