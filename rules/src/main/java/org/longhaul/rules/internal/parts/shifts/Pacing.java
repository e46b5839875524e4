package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Scale;

/**
 * How fast a law lets anyone drive, or work: the figures that bounds are built from, in ticks. They
 * rest on the day and on the stint between two of its breaks, each with every option.
 */
final class Pacing {
  private final Shifts parts;
  private final boolean driving;
  private final @Nullable Shift day;
  private final @Nullable Shift stint;

  /** The least rest. More than a day's work always has one inside it, or a whole pair. */
  private final int rest;

  /** The least time off for a break, and what a first part takes off the next. */
  private final int pause;

  private final int saving;

  private final List<Limit> limitsOfDay;
  private final int mostInDay;
  private final int mostInStint;

  /** The least time off per tick, over a day and its rest. */
  private final double offPerTick;

  /** With {@code driving} it is about that, and otherwise about work of any kind. */
  Pacing(Shifts parts, boolean driving) {
    this.parts = parts;
    this.driving = driving;
    int from = max(1, parts.daily);
    Shift[] shifts = parts.all;
    List<Shift> limited =
        Arrays.stream(shifts)
            .skip(from)
            .filter(
                shift ->
                    most(shift) < NEVER
                        && !(shift instanceof ServingShift)
                        && (parts.daily > 0 || shift.length < ticks(Scale.DAY)))
            .toList();
    day = limited.isEmpty() ? null : limited.get(0);
    rest = day == null ? 0 : shortest(day);
    limitsOfDay = day == null ? List.of() : parts.setting.law().since(day.rest);
    stint =
        limited.size() < 2
                || limited.stream().anyMatch(PairShift.class::isInstance)
                || limited.get(1).length > rest
            ? null
            : limited.get(1);
    Rest.Reduction reduction =
        stint == null ? null : Objects.requireNonNull(stint.rest).reduction();
    pause =
        stint == null
            ? 0
            : reduction != null || stint instanceof WeeklyShift ? shortest(stint) : stint.length;
    saving = stint == null ? 0 : pause - shortest(stint);
    mostInDay = day == null ? NEVER : most(day);
    mostInStint = stint == null ? mostInDay : min(mostInDay, most(stint));
    int span = day == null ? NEVER : driving ? day.counts.mostElapsed : day.counts.servingElapsed;
    double least = (double) rest / mostInStint;
    for (long off = pause, room = mostInStint; room < min(mostInDay, span - off); off += pause) {
      room += mostInStint;
      least = min(least, (double) (rest + off) / min(room, min(mostInDay, span - off)));
    }
    offPerTick = least;
  }

  private int ticks(int minutes) {
    return parts.setting.scale().ticks(minutes);
  }

  private int shortest(Shift shift) {
    return shift instanceof PairShift
        ? shift.length
        : ticks(Objects.requireNonNull(shift.rest).shortest());
  }

  private int most(Shift shift) {
    Counts counts = shift.counts;
    return driving
        ? min(counts.mostDriven, min(counts.mostWorked, counts.mostElapsed))
        : min(counts.servingWorked, counts.servingElapsed);
  }

  Pace pace() {
    return new Pace(1 + offPerTick, rest + saving);
  }

  int debt(int[] state, int at) {
    if (day == null) {
      return 0;
    }
    int debt =
        debt(
            left(day, state, at),
            day.counts.spanLeft(state, at, driving) + saving,
            stint == null ? NEVER : left(stint, state, at));
    if (day instanceof PairShift pair) {
      int more =
          max(0, driving ? pair.half.drivingLeft(state, at) : pair.half.servingLeft(state, at));
      return (int) max(0, min(debt, rest + pair.leastPartner(state, at) - offPerTick * more));
    }
    return stint instanceof FlexibleShift split && !split.hasCredit(state, at)
        ? debt + saving
        : debt;
  }

  private int left(Shift shift, int[] state, int at) {
    return max(0, driving ? shift.left(state, at) : shift.counts.servingLeft(state, at));
  }

  /** The largest debt that no way of finishing the day lifts above what its rest pays back. */
  int debt(int dayLeft, int spanLeft, int stintLeft) {
    double debt = rest - offPerTick * min(dayLeft, stintLeft);
    for (int off = pause, room = stintLeft; room < min(dayLeft, spanLeft - off); off += pause) {
      room += mostInStint;
      debt = min(debt, rest + off - offPerTick * min(room, min(dayLeft, spanLeft - off)));
    }
    return (int) max(0, debt);
  }

  /** A greater rest takes the place of a daily one. */
  int leastElapsed(int work) {
    if (work > most(parts.all[0])) {
      return NEVER;
    }
    long more = 0;
    for (int i = 1; i < (day == null ? parts.all.length : day.index); i++) {
      Shift shift = parts.all[i];
      int longer =
          ticks(Objects.requireNonNull(shift.rest).shortest()) - (day == null ? 0 : day.length);
      if (work > 0 && !(shift instanceof ServingShift)) {
        int most =
            min(
                most(shift),
                mostWithin(shift instanceof PairShift ? NEVER : shift.counts.mostElapsed, work));
        more = max(more, (needed(work, most) - 1) * longer);
      }
    }
    return (int) min(NEVER, inDays(work) + more);
  }

  /** The most of so much work that can be done in a span. */
  private int mostWithin(int span, int work) {
    int low = span == NEVER || inDays(work) <= span ? work : 1;
    for (int high = min(span, work); low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (inDays(middle) <= span) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Each day but the last ends with a rest, and each other stint with a break. */
  private long inDays(int work) {
    if (day == null) {
      return work;
    }
    long off = Long.MAX_VALUE;
    for (long days = leastDays(work); restTime(day, days - 1) < off; days++) {
      off = min(off, restTime(day, days - 1) + max(0, leastBreaks(work, days) * pause - saving));
    }
    return work + off;
  }

  private long leastDays(int work) {
    long days = needed(work, mostInDay);
    for (Limit limit : limitsOfDay) {
      Limit.Extension extension = limit.extension();
      if (extension != null && isFinal(extension.budget())) {
        long extra = (long) extension.budget().times() * ticks(extension.most() - limit.minutes());
        days = max(days, needed(work - extra, ticks(limit.minutes())));
      }
    }
    return days;
  }

  /** The driver may begin with a first part taken. A later one may also be a break. */
  private long restTime(Shift shift, long rests) {
    Rest.Reduction reduction = Objects.requireNonNull(shift.rest).reduction();
    Rest.Split split = shift.rest.split();
    if (shift instanceof WeeklyShift || (reduction != null && !isFinal(reduction.budget()))) {
      return rests * rest;
    }
    long cheap =
        min(rests, (reduction == null ? 0L : reduction.budget().times()) + (split == null ? 0 : 1));
    int dear =
        split == null
            ? shift.length
            : min(shift.length, max(rest, ticks(split.first() + split.second()) - pause));
    return cheap * rest + (rests - cheap) * dear;
  }

  private static boolean isFinal(Budget budget) {
    return budget.since() == null && !budget.weekly();
  }

  /** Each day's first stint needs no break. Then come the whole stints, and last the remainders. */
  private long leastBreaks(int work, long days) {
    long whole = days * (mostInDay / mostInStint);
    long beyond = work - whole * mostInStint;
    return beyond <= 0
        ? max(0, needed(work, mostInStint) - days)
        : whole - days + needed(beyond, mostInDay % mostInStint);
  }

  private static long needed(long work, int each) {
    return work <= each ? 1 : (work - 1) / each + 1;
  }
}
