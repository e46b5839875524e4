package org.longhaul.rules.internal.parts.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleToIntFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Violation;

/** The counts since one kind of rest, under one way to take the periods off so far. */
final class Reading {
  /** The uses of a budget, in the week that it has last been used in. */
  private record Used(int times, int week) {
    static final Used NEVER = new Used(0, 0);

    int in(Budget budget, int otherWeek) {
      return budget.weekly() && otherWeek != week ? 0 : times;
    }
  }

  private final List<Limit> limits;

  /** By limit: its count, and the count since the last period that can open a pair. */
  private final double[] counts;

  private final double[] sinceOpening;

  /** By limit: where its violation since the last rest stands among those found; else -1. */
  private final int[] reported;

  private final boolean[] extended;

  /** By limit, and last for the reductions. */
  private final Used[] used;

  private List<Violation> found = List.of();

  /** The minutes in the berth of the last period that can open a pair. */
  double opening;

  /**
   * Whether the next period of a pair must follow, as this one was left out of the elapsed time.
   */
  boolean promised;

  /** Whether the first part of a split is in hand. */
  boolean firstPart;

  Reading(List<Limit> limits) {
    this.limits = limits;
    counts = new double[limits.size()];
    sinceOpening = new double[limits.size()];
    reported = new int[limits.size()];
    extended = new boolean[limits.size()];
    used = new Used[limits.size() + 1];
    Arrays.fill(reported, -1);
    Arrays.fill(used, Used.NEVER);
  }

  Reading copy() {
    Reading copy = new Reading(limits);
    System.arraycopy(counts, 0, copy.counts, 0, counts.length);
    System.arraycopy(sinceOpening, 0, copy.sinceOpening, 0, counts.length);
    System.arraycopy(reported, 0, copy.reported, 0, counts.length);
    System.arraycopy(extended, 0, copy.extended, 0, counts.length);
    System.arraycopy(used, 0, copy.used, 0, used.length);
    copy.found = found;
    copy.opening = opening;
    copy.promised = promised;
    copy.firstPart = firstPart;
    return copy;
  }

  List<Violation> violations() {
    return found;
  }

  double excess() {
    return PartAudit.excess(found);
  }

  /** Lets time off go by that resets nothing. */
  Reading waited(double minutes) {
    for (int i = 0; i < counts.length; i++) {
      if (limits.get(i).count() == Limit.Count.ELAPSED) {
        counts[i] += minutes;
        sinceOpening[i] += minutes;
      }
    }
    return this;
  }

  Reading rested() {
    Arrays.fill(sinceOpening, 0);
    Arrays.fill(extended, false);
    firstPart = false;
    return paired();
  }

  /** The counts now run from the period that opened the pair. */
  Reading paired() {
    System.arraycopy(sinceOpening, 0, counts, 0, counts.length);
    Arrays.fill(reported, -1);
    promised = false;
    return this;
  }

  /** A period of so many minutes in the berth has just ended. */
  Reading opened(double minutes) {
    Arrays.fill(sinceOpening, 0);
    opening = minutes;
    return this;
  }

  /** Gives back the budgets that such a period off renews. */
  void renew(Span pause, @Nullable Budget reductions) {
    for (int i = 0; i < used.length; i++) {
      Limit.Extension extension = i < counts.length ? limits.get(i).extension() : null;
      Budget budget =
          i == counts.length ? reductions : extension == null ? null : extension.budget();
      Rest since = budget == null ? null : budget.since();
      used[i] = since != null && pause.lasts(since.length()) ? Used.NEVER : used[i];
    }
  }

  /** Uses up a reduced rest, if one is left. */
  boolean reduces(Budget budget, int week) {
    return use(counts.length, budget, week);
  }

  private boolean use(int index, Budget budget, int week) {
    int times = used[index].in(budget, week);
    if (times < budget.times()) {
      used[index] = new Used(times + 1, budget.weekly() ? week : 0);
    }
    return times < budget.times();
  }

  /** Counts a drive or a service, and notes the limits that it breaks. */
  void work(Period period, DoubleToIntFunction weeks) {
    boolean drives = period.duty() == Duty.DRIVE;
    for (int i = 0; i < counts.length; i++) {
      Limit limit = limits.get(i);
      if (drives || limit.count() != Limit.Count.DRIVING) {
        counts[i] += period.minutes();
        sinceOpening[i] += period.minutes();
      }
      boolean takesPart = period.minutes() > 0 || limit.count() == Limit.Count.ELAPSED;
      if ((drives || limit.forbidsService())
          && takesPart
          && counts[i] > limit.minutes() + TOLERANCE) {
        Limit.Extension extension = limit.extension();
        if (extension != null && !extended[i]) {
          double passed = Math.max(period.start(), period.end() - (counts[i] - limit.minutes()));
          extended[i] = use(i, extension.budget(), weeks.applyAsInt(passed));
        }
        report(i, extension != null && extended[i] ? extension.most() : limit.minutes(), period);
      }
    }
  }

  /** Reports a limit once between rests: when it was first passed, and by how much in all. */
  private void report(int index, int most, Period period) {
    double excess = counts[index] - most;
    if (excess <= TOLERANCE) {
      return;
    }
    found = new ArrayList<>(found);
    double passed = Math.max(period.start(), period.end() - excess);
    if (reported[index] < 0) {
      reported[index] = found.size();
      found.add(Wording.of(limits.get(index), counts[index], most, passed));
    } else {
      double first = Objects.requireNonNull(found.get(reported[index]).time());
      found.set(reported[index], Wording.of(limits.get(index), counts[index], most, first));
    }
  }

  /**
   * Whether all that may follow the other reading may follow this one, which has broken no more.
   */
  boolean isAsGoodAs(Reading other) {
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > other.counts[i] || sinceOpening[i] > other.sinceOpening[i]) {
        return false;
      }
    }
    for (int i = 0; i < used.length; i++) {
      boolean owes = i < extended.length && other.extended[i] && !extended[i];
      if (used[i].times + (owes ? 1 : 0) > other.used[i].times
          || (used[i].times > 0 && used[i].week > other.used[i].week)) {
        return false;
      }
    }
    return opening >= other.opening
        && (!promised || other.promised)
        && (firstPart || !other.firstPart)
        && excess() <= other.excess();
  }
}
