package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;

/**
 * The driving, the work and the time since one kind of rest, with all their limits.
 *
 * <p>A wait would count as elapsed time, but the driver could have rested longer instead. So the
 * state holds the least time elapsed, and the latest time to which the rest can be stretched
 * without missing a window since (section 4.3 of Lindseth et al.).
 */
final class Shift {
  /** What a period off is taken for, besides a whole rest if it is long enough. */
  enum Way {
    PLAIN,
    REDUCED,
    SECOND_PART,
    FIRST_OF_PAIR,
    SECOND_OF_PAIR
  }

  // The fields. The three counts are named by these offsets too.
  private static final int DRIVEN = 0;
  private static final int WORKED = 1;
  private static final int ELAPSED = 2;
  private static final int COUNTS = 3;
  private static final int LATEST = 3;

  /** 1 while the driver is in a period off that has counted as a rest, or as one of a pair. */
  private static final int RESTING = 4;

  /** With a split, 1 once its first part is taken. With a pair, 1 while its second is owed. */
  private static final int HALF_TAKEN = 5;

  /** With a pair: the length of the last period that can open one, and the counts since. */
  private static final int LAST = 6;

  private static final int SINCE_LAST = 7;

  /**
   * A limit that may be passed.
   *
   * @param inUse the field that is 1 once it has been
   */
  private record Extension(int count, int plain, boolean service, int inUse, Allowance budget) {}

  private final int offset;
  private final int length;
  private final int shortest;
  private final Rest.@Nullable Split split;
  private final Rest.@Nullable Pair pair;
  private final int reduced;
  private final @Nullable Allowance reductions;
  private final Extension[] extensions;
  private final Allowance[] budgets;
  private final int end;

  /** By count: the most with which the driver may drive, or serve, and the most worth telling. */
  private final int[] mostDriving = {NEVER, NEVER, NEVER};

  private final int[] mostServing = {NEVER, NEVER, NEVER};
  private final int[] cap = new int[COUNTS];

  /** Its fields begin at the offset. Without a rest, the limits hold for the whole plan. */
  Shift(@Nullable Rest rest, List<Limit> limits, Scale scale, int offset) {
    this.offset = offset;
    length = rest == null ? NEVER : scale.ticks(rest.length());
    shortest = rest == null ? NEVER : scale.ticks(rest.shortest());
    Rest.Split parts = rest == null ? null : rest.split();
    split =
        parts == null
            ? null
            : new Rest.Split(scale.ticks(parts.first()), scale.ticks(parts.second()));
    Rest.Pair periods = rest == null ? null : rest.pair();
    pair =
        periods == null
            ? null
            : new Rest.Pair(
                scale.ticks(periods.shorter()),
                scale.ticks(periods.longer()),
                scale.ticks(periods.total()));
    int next = offset + (pair != null ? SINCE_LAST + COUNTS : split != null ? LAST : HALF_TAKEN);
    List<Allowance> allowances = new ArrayList<>();
    Rest.Reduction reduction = rest == null ? null : rest.reduction();
    reduced = reduction == null ? 0 : scale.ticks(reduction.length());
    reductions = reduction == null ? null : new Allowance(reduction.budget(), scale, next);
    if (reductions != null) {
      allowances.add(reductions);
      next += Allowance.WIDTH;
    }
    List<Extension> extended = new ArrayList<>();
    for (Limit limit : limits) {
      Limit.Extension extension = limit.extension();
      int count = countOf(limit);
      int most = scale.ticks(extension == null ? limit.minutes() : extension.most());
      mostDriving[count] = min(mostDriving[count], most);
      mostServing[count] = min(mostServing[count], limit.forbidsService() ? most : NEVER);
      cap[count] = max(cap[count], most + 1);
      if (extension != null) {
        Allowance budget = new Allowance(extension.budget(), scale, next + 1);
        extended.add(
            new Extension(
                count, scale.ticks(limit.minutes()), limit.forbidsService(), next, budget));
        allowances.add(budget);
        next += 1 + Allowance.WIDTH;
      }
    }
    extensions = extended.toArray(Extension[]::new);
    budgets = allowances.toArray(Allowance[]::new);
    end = next;
  }

  private static int countOf(Limit limit) {
    return switch (limit.count()) {
      case DRIVING -> DRIVEN;
      case WORK -> WORKED;
      default -> ELAPSED;
    };
  }

  /** The offset after its last field. */
  int end() {
    return end;
  }

  /** The time off that is a whole rest. */
  int length() {
    return length;
  }

  /** See {@link Rest#shortest}. */
  int shortest() {
    return shortest;
  }

  boolean hasPair() {
    return pair != null;
  }

  /** Whether a log can be counted in ways of which none is best. */
  boolean hasChoices() {
    return pair != null || budgets.length > 0;
  }

  /** The pauses that are worth trying. */
  List<PauseKind> kinds(int index) {
    List<PauseKind> kinds = new ArrayList<>();
    if (length < NEVER) {
      kinds.add(PauseKind.plain(length));
    }
    if (reductions != null) {
      kinds.add(PauseKind.of(index, Way.REDUCED, reduced));
    }
    if (split != null) {
      kinds.add(PauseKind.plain(split.first()));
      kinds.add(PauseKind.of(index, Way.SECOND_PART, split.second()));
    }
    if (pair != null) {
      kinds.add(PauseKind.of(index, Way.FIRST_OF_PAIR, pair.shorter()));
      kinds.add(PauseKind.of(index, Way.SECOND_OF_PAIR, partner(pair.shorter())));
    }
    for (Allowance budget : budgets) {
      if (budget.rest() < NEVER) {
        kinds.add(PauseKind.plain(budget.rest()));
      }
    }
    return kinds;
  }

  /** The least period that makes a pair with the last. */
  int partner(int[] state, int at) {
    return partner(state[at + offset + LAST]);
  }

  private int partner(int last) {
    return pair == null || last == 0
        ? length
        : max(last < pair.longer() ? pair.longer() : pair.shorter(), pair.total() - last);
  }

  /** Begins with fields that are 0. */
  void start(int[] state, int at) {
    reset(state, at + offset);
    if (pair != null) {
      state[at + offset + LAST] = pair.total();
    }
  }

  /** Notes that the last rest opens no pair. */
  void restedOutside(int[] state, int at) {
    if (pair != null) {
      state[at + offset + LAST] = 0;
    }
  }

  /** The driving until a limit, or until going on would use a budget. */
  int drivable(int[] state, int at, int time) {
    int ticks = left(state, at, true);
    for (Extension extension : extensions) {
      int plain = plainLeft(extension, state, at);
      if (plain > 0 || extension.budget.left(state, at, time) <= 0) {
        ticks = min(ticks, plain);
      }
    }
    return max(0, ticks);
  }

  /** The driving, or else the work of any kind, that is left with every extension. */
  int left(int[] state, int at, boolean driving) {
    int own = at + offset;
    int[] most = driving ? mostDriving : mostServing;
    return min(
        most[DRIVEN] - state[own + DRIVEN],
        min(most[WORKED] - state[own + WORKED], most[ELAPSED] - state[own + ELAPSED]));
  }

  /** Likewise for a rested driver; {@link Leg#NEVER} if there is no limit. */
  int most(boolean driving) {
    int[] most = driving ? mostDriving : mostServing;
    return min(most[DRIVEN], min(most[WORKED], pair == null ? most[ELAPSED] : NEVER));
  }

  /** The most work in all, if the last of it is driving or else a service. */
  int mostWork(boolean driving) {
    return (driving ? mostDriving : mostServing)[WORKED];
  }

  private int plainLeft(Extension extension, int[] state, int at) {
    return state[at + extension.inUse] == 1
        ? NEVER
        : extension.plain - state[at + offset + extension.count];
  }

  /** Whether so much work would pass a plain limit. */
  private boolean needs(Extension extension, int[] state, int at, boolean driving, int ticks) {
    boolean counts =
        driving ? ticks > 0 : extension.service && (ticks > 0 || extension.count == ELAPSED);
    return counts && ticks > plainLeft(extension, state, at);
  }

  boolean usesBudget(int[] state, int at, boolean driving, int ticks) {
    for (Extension extension : extensions) {
      if (needs(extension, state, at, driving, ticks)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a service may begin now. */
  boolean allows(int[] state, int at, int time, int service) {
    for (Extension extension : extensions) {
      if (needs(extension, state, at, false, service)
          && extension.budget.left(state, at, time + max(0, plainLeft(extension, state, at)))
              <= 0) {
        return false;
      }
    }
    int own = at + offset;
    return (mostServing[ELAPSED] == NEVER || service <= mostServing[ELAPSED] - state[own + ELAPSED])
        && (service == 0 || service <= mostServing[WORKED] - state[own + WORKED]);
  }

  /** When driving must be over, however long the rest is stretched. */
  int lastDrive(int[] state, int at) {
    return mostDriving[ELAPSED] == NEVER
        ? NEVER
        : min(NEVER, state[at + offset + LATEST] + mostDriving[ELAPSED]);
  }

  /** Counts work that begins now, and that a longer rest may put off until {@code close}. */
  void work(int[] state, int at, int time, boolean driving, int ticks, int close) {
    for (Extension extension : extensions) {
      if (needs(extension, state, at, driving, ticks)) {
        extension.budget.use(state, at, time + max(0, plainLeft(extension, state, at)));
        state[at + extension.inUse] = 1;
      }
    }
    int own = at + offset;
    if (close < NEVER && cap[ELAPSED] > 0) {
      state[own + LATEST] = min(state[own + LATEST], close - state[own + ELAPSED]);
    }
    state[own + RESTING] = 0;
    add(state, own, DRIVEN, driving ? ticks : 0);
    add(state, own, WORKED, ticks);
    add(state, own, ELAPSED, ticks);
  }

  private void add(int[] state, int own, int count, int ticks) {
    state[own + count] = min(cap[count], state[own + count] + ticks);
    if (pair != null) {
      state[own + SINCE_LAST + count] = min(cap[count], state[own + SINCE_LAST + count] + ticks);
    }
  }

  /** Waits, as little as a longer rest allows. */
  void await(int[] state, int at, int until) {
    int own = at + offset;
    state[own + ELAPSED] =
        min(cap[ELAPSED], max(state[own + ELAPSED], until - state[own + LATEST]));
  }

  /**
   * Takes so many ticks off.
   *
   * @param period how long the driver has then been off
   * @param berth whether that was in the sleeper berth
   * @return false if it cannot be taken in this way
   */
  boolean pause(int[] state, int at, int time, int ticks, int period, Way way, boolean berth) {
    int own = at + offset;
    boolean resting = state[own + RESTING] == 1;
    if (way != Way.PLAIN && resting) {
      return false;
    }
    boolean legal = true;
    if (pair != null && (resting || period >= length || way != Way.PLAIN)) {
      legal = pairPeriod(state, own, period, berth);
    }
    if (period >= length || way == Way.REDUCED || way == Way.SECOND_PART) {
      if (period < length) {
        boolean reduces = way == Way.REDUCED;
        legal =
            reduces
                ? Objects.requireNonNull(reductions).use(state, at, time)
                : state[own + HALF_TAKEN] == 1;
      }
      reset(state, own);
      for (Extension extension : extensions) {
        state[at + extension.inUse] = 0;
      }
    } else if (state[own + RESTING] == 0) {
      add(state, own, ELAPSED, ticks);
      if (split != null && period >= split.first()) {
        state[own + HALF_TAKEN] = 1;
      }
    }
    for (Allowance budget : budgets) {
      budget.off(state, at, period);
    }
    return legal;
  }

  /** Counts a period as one of a pair, or notes that it has grown. */
  private boolean pairPeriod(int[] state, int own, int period, boolean berth) {
    int counted = berth ? min(period, 2 * length) : 0;
    if (state[own + RESTING] == 1) {
      state[own + LAST] = state[own + LAST] == 0 ? 0 : counted;
      return true;
    }
    boolean paired = state[own + LAST] > 0 && counted >= partner(state[own + LAST]);
    boolean legal = (paired || state[own + HALF_TAKEN] == 0) && (berth || period >= length);
    if (paired) {
      System.arraycopy(state, own + SINCE_LAST, state, own, COUNTS);
    }
    Arrays.fill(state, own + SINCE_LAST, own + SINCE_LAST + COUNTS, 0);
    state[own + HALF_TAKEN] = paired ? 0 : 1;
    state[own + LAST] = counted;
    state[own + RESTING] = 1;
    return legal;
  }

  private void reset(int[] state, int own) {
    state[own + DRIVEN] = 0;
    state[own + WORKED] = 0;
    state[own + ELAPSED] = 0;
    state[own + LATEST] = NEVER;
    state[own + RESTING] = 1;
    if (split != null || pair != null) {
      state[own + HALF_TAKEN] = 0;
    }
  }

  /**
   * Whether a first driver who waits until the second's time is no worse off.
   *
   * @param lead the part of that wait that no longer rest can take off
   */
  boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time, int lead) {
    int one = firstAt + offset;
    int other = secondAt + offset;
    int waited = first[one + RESTING] == 1 ? 0 : lead;
    if (!noMore(first, one, second, other, waited)
        || first[one + LATEST] < second[other + LATEST]) {
      return false;
    }
    if (split != null && first[one + HALF_TAKEN] < second[other + HALF_TAKEN]) {
      return false;
    }
    if (pair != null
        && (first[one + HALF_TAKEN] > second[other + HALF_TAKEN]
            || partner(first, firstAt) > partner(second, secondAt)
            || !noMore(first, one + SINCE_LAST, second, other + SINCE_LAST, waited))) {
      return false;
    }
    for (Extension extension : extensions) {
      int owed = max(0, second[secondAt + extension.inUse] - first[firstAt + extension.inUse]);
      if (extension.budget.left(first, firstAt, time) - owed
          < extension.budget.left(second, secondAt, time)) {
        return false;
      }
    }
    return reductions == null
        || reductions.left(first, firstAt, time) >= reductions.left(second, secondAt, time);
  }

  private boolean noMore(int[] first, int one, int[] second, int other, int waited) {
    return first[one + DRIVEN] <= second[other + DRIVEN]
        && first[one + WORKED] <= second[other + WORKED]
        && min(cap[ELAPSED], first[one + ELAPSED] + waited) <= second[other + ELAPSED];
  }

  /** The share of its limit that the driving, or else the elapsed time, has used. */
  double usage(int[] state, int at, boolean driving) {
    int count = driving ? DRIVEN : ELAPSED;
    return cap[count] == 0 ? 0 : (double) state[at + offset + count] / cap[count];
  }
}
