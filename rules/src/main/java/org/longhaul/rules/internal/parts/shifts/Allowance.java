package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Calendar;
import org.longhaul.rules.internal.parts.Mode;
import org.longhaul.rules.internal.parts.Setting;

/**
 * What is left of a {@link Budget}: the times that it was used and, if each Monday gives it back,
 * the week of the last. For bounds, such a budget counts only in the first week.
 */
final class Allowance {
  /** The shift whose rest gives it back; 0 if none does. */
  final int renewedBy;

  /** About the time that one use saves. */
  final int worth;

  final int end;
  private final int times;
  private final int before;
  private final @Nullable Calendar weeks;
  private final boolean lenient;
  private final boolean byAnyWay;
  final int used;
  private final int week;

  /** Its fields begin at the offset. A driver's figures show so many uses before the plan. */
  Allowance(Budget budget, int before, int worth, Setting setting, int offset) {
    times = budget.times();
    this.before = min(times, before);
    this.worth = worth;
    Rest since = budget.since();
    Rest rest = since == null ? null : setting.law().restAsLongAs(since);
    renewedBy = rest == null ? 0 : 1 + setting.law().rests().indexOf(rest);
    byAnyWay = rest != null && rest.weekly() != null;
    weeks = budget.weekly() ? setting.scale().weeks() : null;
    lenient = setting.mode() == Mode.RELAXED;
    used = offset;
    week = offset + 1;
    end = weeks == null ? week : week + 1;
  }

  /** Whether nothing gives it back. */
  boolean isFinal() {
    return renewedBy == 0 && weeks == null;
  }

  void start(int[] state, int at) {
    state[at + used] = before;
    if (weeks != null) {
      state[at + week] = weeks.of(state[at]);
    }
  }

  /** When a new week gives it back. */
  int release(int[] state, int at) {
    return weeks == null ? NEVER : weeks.start(state[at + week] + 1);
  }

  int left(int[] state, int at, int time) {
    return weeks == null || time < release(state, at)
        ? times - state[at + used]
        : lenient ? NEVER : times;
  }

  boolean isUnused(int[] state, int at) {
    return state[at + used] == 0;
  }

  /** Returns whether any was left. */
  boolean use(int[] state, int at, int time) {
    int left = left(state, at, time);
    if (left < NEVER) {
      state[at + used] = times - left + 1;
      if (weeks != null) {
        state[at + week] = weeks.of(time, state[at + week]);
      }
    }
    return left > 0;
  }

  /** Counts the last use in this week too, as a longer rest may have put it off until now. */
  void recount(int[] state, int at) {
    if (state[at] > release(state, at)) {
      use(state, at, state[at]);
    }
  }

  void pause(int[] state, int at, TimeOff kind) {
    Way way = kind.ways()[renewedBy];
    if (way == Way.WHOLE || (byAnyWay && way.resets())) {
      state[at + used] = 0;
    }
  }

  /** How many more the first driver has than the second, at the second's time. */
  int spare(int[] first, int f, int[] second, int s) {
    int left = left(first, f, second[s]);
    return left == NEVER ? left : left - left(second, s, second[s]);
  }
}
