package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import java.util.Objects;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Calendar;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.rules.internal.parts.Setting;
import org.longhaul.rules.internal.parts.shifts.TimeOff.Offer;

/**
 * The limits since a rest that any two weeks hold twice, and that may be reduced against a later
 * compensation. A reduced rest owes all that it may lack, and all debts are paid at once.
 */
final class WeeklyShift extends Shift {
  private final Calendar weeks;
  private final Fortnights fortnights;
  private final Setting setting;
  private final int reduced;
  private final int weeksToPay;

  // The fields: the compensation, when all work is over unless that is paid, and the fortnights.
  private final int owed;
  private final int due;
  private final int fortnight;

  WeeklyShift(int index, Rest rest, Setting setting, int offset) {
    super(index, rest, setting, offset);
    this.setting = setting;
    Rest.Weekly weekly = Objects.requireNonNull(rest.weekly());
    weeks = setting.scale().weeks();
    reduced = setting.scale().ticks(weekly.reduced());
    weeksToPay = weekly.weeks();
    fortnights = new Fortnights(length, reduced, weeks, setting.scale().ticksPerMinute());
    owed = counts.end;
    due = owed + 1;
    fortnight = owed + 2;
  }

  @Override
  int end() {
    return fortnight + Fortnights.WIDTH;
  }

  @Override
  List<Offer> offers() {
    return reduced < length
        ? List.of(new Offer(Way.SHORT, reduced), new Offer(Way.WHOLE, length))
        : super.offers();
  }

  @Override
  boolean hasChoices() {
    return true;
  }

  /** A fresh driver has been off for two regular rests, of at most a week each. */
  @Override
  void start(int[] state, int at) {
    super.start(state, at);
    settle(state, at);
    Past past = setting.past();
    Rest own = Objects.requireNonNull(rest);
    if (past != null && past.driver().restOwed() > 0) {
      owe(state, at, setting.scale().atLeast(past.driver().restOwed()), past.weekOfDebt(own));
    }
    int end = state[at] - state[at + counts.elapsed];
    boolean regular = past == null || !past.driver().reducedWeeklyRest() || reduced == length;
    int last =
        past == null
            ? min(length, setting.scale().ticks(7 * Scale.DAY))
            : regular ? length : reduced;
    int until = past == null ? end - last : end;
    int before = past == null ? weeks.of(until - last) : past.weekOfRestBefore(own);
    fortnights.start(state, at + fortnight, before, until - last, until, regular);
    fortnights.endAt(state, at + fortnight, end);
  }

  private void owe(int[] state, int at, int ticks, int week) {
    state[at + owed] = min(NEVER, state[at + owed] + ticks);
    state[at + due] =
        min(
            state[at + due],
            max(Scale.LONG_AGO, weeks.start(week + weeksToPay + 1) - state[at + owed]));
  }

  private void settle(int[] state, int at) {
    state[at + owed] = 0;
    state[at + due] = NEVER;
  }

  int compensation(int[] state, int at) {
    return state[at + owed];
  }

  /** The time left for any work before a compensation, or the rest that two weeks still lack. */
  private int untilDue(int[] state, int at) {
    return min(state[at + due], setting.forLogs() ? NEVER : state[at + fortnight + Fortnights.DUE])
        - state[at];
  }

  /** Whether compensation falls due before the next rest but one. */
  private boolean isDueSoon(int[] state, int at) {
    return state[at + owed] > 0
        && state[at + due] - state[at] <= (long) counts.servingElapsed + length;
  }

  /**
   * Whether a plan tries a pause that no limit of this shift asks for. It takes no rest in the
   * first third of the span, and pays early only where a wait has room for it.
   */
  boolean isTimely(int[] state, int at, TimeOff kind, int wait) {
    if (kind.pays()) {
      return isDueSoon(state, at)
          || (state[at + owed] > 0 && state[at + owed] <= wait - kind.length());
    }
    return kind.head() != index
        || wait >= length
        || state[at + counts.elapsed] >= counts.servingElapsed / 3 - wait;
  }

  @Override
  int drivable(int[] state, int at) {
    return min(super.drivable(state, at), untilDue(state, at));
  }

  @Override
  boolean allows(int[] state, int at, int service) {
    return service <= untilDue(state, at) && super.allows(state, at, service);
  }

  @Override
  boolean await(int[] state, int at, int until) {
    boolean stretched = counts.unavoidable(state, at, until) < until - state[at];
    boolean legal = super.await(state, at, until);
    if (stretched) {
      fortnights.endAt(state, at + fortnight, until - state[at + counts.elapsed]);
    }
    return legal;
  }

  @Override
  boolean pause(int[] state, int at, TimeOff kind, int ticks, int berth) {
    int from = state[at];
    int paid = kind.pays() ? state[at + owed] : 0;
    if (kind.pays()) {
      pin(state, at, max(from, state[at + due]));
      settle(state, at);
    }
    Way way = kind.way(this);
    if (way == Way.SHORT) {
      owe(state, at, length - reduced, weeks.of(from));
    }
    if (way.resets()) {
      int until = from + (way == Way.WHOLE ? length : reduced) + paid;
      fortnights.rest(
          state, at + fortnight, from - state[at + counts.elapsed], from, until, way == Way.WHOLE);
      fortnights.endAt(state, at + fortnight, from + ticks);
    }
    return (paid > 0 || !kind.pays()) && super.pause(state, at, kind, ticks, berth);
  }

  /** A driver who is ahead, and has time to pay, is taken to owe nothing. */
  private boolean owesNoMore(int[] first, int f, int[] second, int s) {
    return (first[f] < second[s] && !isDueSoon(first, f))
        || (first[f + owed] <= second[s + owed] && first[f + due] >= second[s + due]);
  }

  @Override
  int renewal(int[] first, int f, int[] second, int s) {
    return min(NEVER, length + (owesNoMore(first, f, second, s) ? 0 : first[f + owed]));
  }

  @Override
  boolean covers(int[] first, int f, int[] second, int s, int until) {
    return super.covers(first, f, second, s, until)
        && owesNoMore(first, f, second, s)
        && Fortnights.noWorse(first, f + fortnight, second, s + fortnight);
  }

  @Override
  double shortfall(int[] first, int f, int[] second, int s) {
    return super.shortfall(first, f, second, s)
        + max(0, first[f + owed] - second[s + owed]) / 2.0
        + (Fortnights.noWorse(first, f + fortnight, second, s + fortnight) ? 0 : length / 4.0);
  }
}
