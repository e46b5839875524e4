package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.parts.shifts.TimeOff.Hold;

/**
 * Which kinds of pause are worth trying. None is worse for being later, so the driver pauses where
 * driving must end or would use a budget, and before a service that cannot begin at once.
 */
final class Choices {
  /** A rest, a rest's first part and a break's first part need two ticks between them. */
  static final int APPROACH = 2;

  private final Shifts parts;

  private final Shift[] shifts;
  private final TimeOff[] kinds;
  private final @Nullable ServingShift serving;
  private final boolean approaches;

  /** By shift: a wait in which its whole rest beats all shorter pauses; NEVER if there is none. */
  private final int[] outdoes;

  /** By shift: whether its whole rest gives no more than a short one. */
  private final boolean[] onlyResets;

  /** By shift: whether all that its rest does is give budgets back. */
  private final boolean[] onlyRenews;

  Choices(Shifts parts, TimeOff[] kinds, boolean approaches) {
    this.parts = parts;

    this.kinds = kinds;
    this.approaches = approaches;
    shifts = parts.all;
    serving = parts.only(ServingShift.class).findAny().orElse(null);
    outdoes = new int[shifts.length];
    onlyResets = new boolean[shifts.length];
    onlyRenews = new boolean[shifts.length];
    Definition law = parts.setting.law();
    int owed = parts.workingTime == null ? 0 : parts.workingTime.mostOwed;
    for (int i = 1; i < shifts.length; i++) {
      int index = i;
      onlyResets[i] =
          !parts.renews(i)
              && (i == parts.daily || parts.workingTime == null)
              && (i == shifts.length - 1 || shifts[i + 1].upper != null);
      onlyRenews[i] =
          law.since(shifts[i].rest).isEmpty()
              && Arrays.stream(parts.totals).noneMatch(total -> total.restart == index);
      boolean best =
          (parts.beams && !approaches)
              ? i == parts.daily || !parts.hasSpanAbove(i)
              : parts.resting == 0 && !parts.hasSpanAbove(i);
      long tails = parts.several ? Arrays.stream(shifts).mapToLong(Shift::firstPart).sum() : 0;
      outdoes[i] =
          best && !onlyRenews[i] ? (int) min(NEVER, shifts[i].length + tails + owed) : NEVER;
    }
  }

  /** See {@link InternalClocks#worthTrying}. */
  IntPredicate at(int[] state, int at, int left, int wait) {
    return left == 0 ? atStop(state, at, wait) : onRoad(state, at, left, wait);
  }

  private IntPredicate atStop(int[] state, int at, int wait) {
    int shortest = shortestWorthWhile(wait);
    int filled = parts.several && wait > 0 && !mayWaitForTotal(state, at) ? wait : NEVER;
    return index -> {
      TimeOff kind = kinds[index];
      return kind.hold() == Hold.NOTHING
          && (kind.length() >= shortest || kind.pays())
          && (!kind.overnight() || Objects.requireNonNull(parts.night).mayPause(state, at))
          && kind.beforeLastPart() < filled
          && (wait == 0 || !isOf(serving, kind))
          && helps(state, at, kind, wait)
          && ((wait == 0 && !kind.pays()) || isTimely(state, at, kind, wait));
    };
  }

  private boolean mayWaitForTotal(int[] state, int at) {
    int longest = min(parts.longestService, shifts[parts.daily].counts.servingElapsed);
    for (Total total : parts.totals) {
      if (total.forbidsService && total.room(state, at, longest) < longest) {
        return true;
      }
    }
    return false;
  }

  private int shortestWorthWhile(int wait) {
    for (int i = 1; i <= parts.daily; i++) {
      if (outdoes[i] <= wait) {
        return shifts[i].length;
      }
    }
    return 0;
  }

  private IntPredicate onRoad(int[] state, int at, int left, int wait) {
    int needed = needed(state, at);
    boolean spent = false;
    for (Total total : parts.totals) {
      spent |= total.room(state, at, 1) == 0;
    }
    boolean near = approaches && left <= APPROACH;
    boolean begun = serving != null && serving.isBegun(state, at);
    NightLimit night = parts.night;
    boolean overnight = night != null && night.mayPause(state, at);
    if (needed > shifts.length && !spent && !near && !begun && !overnight) {
      return kind -> false;
    }
    boolean held = spent;
    int blocked = blocked(state, at);
    boolean released = blocked < shifts.length && shifts[blocked].release(state, at) > state[at];
    return index -> {
      TimeOff kind = kinds[index];
      boolean wanted =
          switch (kind.hold()) {
            // A driver who would put the shift off for longer can rest instead.
            case DAWN ->
                (kind.isWait()
                        ? blocked == shifts.length
                        : kind.top() <= blocked && blocked < shifts.length)
                    && isWithin(
                        Objects.requireNonNull(night).delay(state, at, 1),
                        parts.several ? NEVER : shifts[parts.daily].length);
            case CALENDAR ->
                released ? held || kind.top() > blocked : held && kind.top() <= blocked;
            case NOTHING ->
                kind.tail() == null
                    && (held
                        ? kind.top() <= blocked && resetsTotal(kind)
                        : (kind.top() <= needed && needed <= shifts.length)
                            || (begun && isOf(serving, kind))
                            || (near && staggers(kind, left, wait)));
          };
      wanted =
          kind.overnight()
              ? overnight && (wanted || (kind.hold() == Hold.NOTHING && kind.tail() == null))
              : wanted;
      boolean forced =
          parts.weekly != null && (needed <= parts.weekly.index || (held && !kind.pays()));
      return wanted && helps(state, at, kind, 0) && (forced || isTimely(state, at, kind, 0));
    };
  }

  /** The greatest shift that allows no more driving; their number if there is none. */
  private int blocked(int[] state, int at) {
    for (Shift shift : parts.counting) {
      if (shift.drivable(state, at) <= 0) {
        return shift.index;
      }
    }
    return shifts.length;
  }

  private static boolean isWithin(int ticks, int below) {
    return ticks > 0 && ticks < below;
  }

  /**
   * The greatest shift that a pause must reset for the driver to go on, or else the least that
   * would use a budget. It is their number if any pause may do, and more if none is needed.
   */
  private int needed(int[] state, int at) {
    int needed = shifts.length + 1;
    for (Shift shift : parts.counting) {
      if (shift.drivable(state, at) <= 0) {
        needed = shift.index;
        break;
      }
      needed = shift.usesBudget(state, at, true, 1) ? shift.index : needed;
    }
    if (parts.night != null && parts.night.room(state, at, 1) < 1) {
      return min(needed, parts.daily);
    }
    WorkingTime workingTime = parts.workingTime;
    boolean free = needed > shifts.length || shifts[needed].drivable(state, at) > 0;
    return workingTime != null && free && workingTime.untilBreak(state, at) <= 0
        ? shifts.length
        : needed;
  }

  private boolean resetsTotal(TimeOff kind) {
    for (Total total : parts.totals) {
      if (total.isResetBy(kind)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a first part at the stop could follow such a pause just before it, and fill a wait. */
  private boolean staggers(TimeOff kind, int left, int wait) {
    return kind.top() < shifts.length
        && (left == 1 || kind.top() <= parts.daily)
        && wait > (kind.top() <= parts.daily || kind.isFirstPart() ? kind.length() : 0);
  }

  private static boolean isOf(@Nullable Shift shift, TimeOff kind) {
    return shift != null && kind.head() == shift.index;
  }

  private boolean isTimely(int[] state, int at, TimeOff kind, int wait) {
    return parts.weekly == null || parts.weekly.isTimely(state, at, kind, wait);
  }

  private boolean hasUsedBudgetOf(int index, int[] state, int at) {
    for (Allowance budget : parts.budgets) {
      if (budget.renewedBy == index && !budget.isUnused(state, at)) {
        return true;
      }
    }
    return false;
  }

  private boolean helps(int[] state, int at, TimeOff kind, int wait) {
    int head = kind.head();
    if (head == shifts.length) {
      return true;
    }
    if (onlyRenews[head] && !hasUsedBudgetOf(head, state, at)) {
      return false;
    }
    boolean outdone =
        onlyResets[head]
            && wait < kind.length()
            && kind.ways()[head] == Way.WHOLE
            && kind.top() == head
            && shifts[head] instanceof FlexibleShift flexible
            && flexible.mayShortenForFree(state, at);
    return !outdone && shifts[head].helps(state, at, kind);
  }
}
