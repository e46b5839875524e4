package org.longhaul.rules.internal.parts.audit;

import static java.lang.Math.max;
import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Weeks;

/** The counts since one kind of rest, under one way to take the periods off so far. */
final class Tally {
  /** The uses of a budget, in the week that it has last been used in. */
  private record Used(int times, int week) {
    static final Used NEVER = new Used(0, 0);
  }

  /**
   * A period off, as the first of a pair.
   *
   * @param promised whether the next must follow, as this one was left out of the elapsed time
   */
  record Opening(double minutes, boolean isLong, boolean promised) {}

  /** Null for the counts of the whole plan. */
  final @Nullable Rest rest;

  private final List<Limit> limits;
  private final Weeks weeks;

  /** By limit: its count, and the count since the last period that can open a pair. */
  private final double[] counts;

  private final double[] sinceOpening;

  /** By limit: whether it may be passed until the next rest. */
  private final boolean[] extended;

  /** By limit, and last for the reductions. */
  private final Used[] used;

  /** When the counts last began. */
  private double epoch;

  /** The time without driving that is under way. */
  private double halted;

  /** Whether a long day has used up a reduced rest, which it may then end with. */
  boolean prepaid;

  boolean firstPart;
  Opening opening = new Opening(0, false, false);

  /** As a driver's figures show them; null for a fresh driver. */
  Tally(@Nullable Rest rest, List<Limit> limits, Weeks weeks, @Nullable Past past) {
    this.rest = rest;
    this.limits = limits;
    this.weeks = weeks;
    counts = limits.stream().mapToDouble(limit -> past == null ? 0 : past.counted(limit)).toArray();
    sinceOpening = counts.clone();
    extended = new boolean[counts.length];
    used = new Used[counts.length + 1];
    Arrays.fill(used, Used.NEVER);
    if (past != null && rest != null) {
      firstPart = past.hasFirstPart(rest);
      for (int i = 0; i < used.length; i++) {
        Budget budget = budget(i);
        used[i] =
            budget == null
                ? used[i]
                : new Used(
                    past.used(rest, budget, i < counts.length),
                    budget.weekly() ? weeks.of(past.asOf()) : 0);
      }
      IntStream.range(0, counts.length).forEach(i -> most(i, past.asOf()));
    }
  }

  private Tally(Tally other) {
    rest = other.rest;
    limits = other.limits;
    weeks = other.weeks;
    counts = other.counts.clone();
    sinceOpening = other.sinceOpening.clone();
    extended = other.extended.clone();
    used = other.used.clone();
    epoch = other.epoch;
    halted = other.halted;
    prepaid = other.prepaid;
    firstPart = other.firstPart;
    opening = other.opening;
  }

  Tally copy() {
    return new Tally(this);
  }

  private @Nullable Budget budget(int index) {
    Rest.Reduction reduction = rest == null ? null : rest.reduction();
    if (index == counts.length) {
      return reduction == null ? null : reduction.budget();
    }
    Limit.Extension extension = limits.get(index).extension();
    return extension == null ? null : extension.budget();
  }

  /** Lets time go by that is not driven. */
  Tally waited(double minutes) {
    for (int i = 0; i < counts.length; i++) {
      if (limits.get(i).count() == Count.ELAPSED) {
        counts[i] += minutes;
        sinceOpening[i] += minutes;
      }
    }
    return halt(minutes);
  }

  private Tally halt(double minutes) {
    halted += minutes;
    return rest != null && rest.serving() && halted >= rest.length() - TOLERANCE
        ? rested(epoch + 1)
        : this;
  }

  /** After a rest that ends at a minute. */
  Tally rested(double minute) {
    Arrays.fill(sinceOpening, 0);
    Arrays.fill(extended, false);
    firstPart = false;
    prepaid = false;
    return paired(minute);
  }

  /** The counts now run from the period that opened the pair. */
  Tally paired(double minute) {
    System.arraycopy(sinceOpening, 0, counts, 0, counts.length);
    epoch = minute;
    return this;
  }

  /** Such a period has just ended. */
  Tally opened(Opening period) {
    Arrays.fill(sinceOpening, 0);
    opening = period;
    return this;
  }

  /** Gives back the budgets that a period off renews. */
  void renew(Predicate<Rest> isTaken) {
    for (int i = 0; i < used.length; i++) {
      Budget budget = budget(i);
      Rest since = budget == null ? null : budget.since();
      used[i] = since != null && isTaken.test(since) ? Used.NEVER : used[i];
    }
  }

  /** Uses up a reduced rest at a minute, if one is left. */
  boolean reduces(double minute) {
    return use(counts.length, minute);
  }

  private boolean use(int index, double minute) {
    Budget budget = budget(index);
    if (budget == null) {
      return false;
    }
    int week = budget.weekly() ? weeks.of(minute + TOLERANCE) : 0;
    int times = week == used[index].week ? used[index].times : 0;
    if (times < budget.times()) {
      used[index] = new Used(times + 1, week);
    }
    return times < budget.times();
  }

  /**
   * The most that a limit allows of its count. It uses an option, at a minute, if that is needed.
   */
  private int most(int index, double minute) {
    Limit limit = limits.get(index);
    boolean passed = counts[index] > limit.minutes() + TOLERANCE;
    if (limit.longDay() > 0) {
      prepaid = prepaid || (passed && !firstPart && reduces(minute));
      return prepaid || firstPart ? limit.most() : limit.minutes();
    }
    extended[index] = extended[index] || (passed && use(index, minute));
    return extended[index] ? limit.most() : limit.minutes();
  }

  /** Counts a drive or a service, and adds the limits that it breaks to some findings. */
  Findings work(Period period, Findings before) {
    boolean drives = period.duty() == Duty.DRIVE;
    Findings found = before;
    for (int i = 0; i < counts.length; i++) {
      Limit limit = limits.get(i);
      if (drives || limit.count() != Count.DRIVING) {
        counts[i] += period.minutes();
        sinceOpening[i] += period.minutes();
      }
      boolean takesPart = period.minutes() > 0 || limit.count() == Count.ELAPSED;
      if ((drives || limit.forbidsService())
          && takesPart
          && counts[i] > limit.minutes() + TOLERANCE) {
        int most = most(i, max(period.start(), period.end() - (counts[i] - limit.minutes())));
        found = found.after(new Span(period.start(), period.end()), limit, epoch, counts[i], most);
      }
    }
    halted = drives ? 0 : halt(period.minutes()).halted;
    return found;
  }

  /** Whether all that may follow the other tally may follow this one. */
  boolean isAsGoodAs(Tally other) {
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > other.counts[i] || sinceOpening[i] > other.sinceOpening[i]) {
        return false;
      }
    }
    for (int i = 0; i < used.length; i++) {
      boolean owes =
          i < extended.length ? other.extended[i] && !extended[i] : other.prepaid && !prepaid;
      if (used[i].times + (owes ? 1 : 0) > other.used[i].times
          || (used[i].times > 0 && used[i].week > other.used[i].week)) {
        return false;
      }
    }
    return opening.minutes >= other.opening.minutes
        && (opening.isLong || !other.opening.isLong)
        && (!opening.promised || other.opening.promised)
        && (firstPart || !other.firstPart);
  }
}
