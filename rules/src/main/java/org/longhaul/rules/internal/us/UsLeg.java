package org.longhaul.rules.internal.us;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.us.StateLayout.TIME;
import static org.longhaul.rules.internal.us.StateLayout.WEEK_LEFT;

import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/**
 * The generic walk over one leg, cut down to the pauses that can help. It allocates nothing.
 *
 * <p>A pause is never worse for being later: two periods of a pair that meet make a rest. So the
 * driver pauses only when forced, before a window opens, and on leaving to finish a break that the
 * stop began. Halted drivers wait in a list, less those that one further on dominates.
 */
final class UsLeg {
  // The scratch array: two counters, a spare state, the halt in hand, then the list of halts.
  // A halt is a state and the driving left.
  private static final int LAST_START = 0;
  private static final int END = 1;
  private static final int SPARE = 2;

  private final UsLimits limits;
  private final UsSteps steps;
  private final UsDominance dominance;
  private final Off[] kinds;
  private final int[] lengths;
  private final int width;
  private final int halt;
  private final int halts;
  private final boolean driven;

  UsLeg(UsLimits limits, int width, UsSteps steps, UsDominance dominance) {
    this.limits = limits;
    this.steps = steps;
    this.dominance = dominance;
    this.width = width;
    kinds = Off.allowed(limits).toArray(Off[]::new);
    lengths = Off.allowed(limits).stream().mapToInt(kind -> kind.pause(limits).length()).toArray();
    halt = SPARE + width;
    halts = halt + width + 1;
    driven = limits.breaks() == Breaks.DRIVEN;
  }

  void extend(int[] state, int at, Leg leg, Front out) {
    out.clear();
    int travel = leg.travel();
    int lastStart = leg.lastStart();
    if (state[at + TIME] + travel > lastStart || travel > state[at + WEEK_LEFT]) {
      return;
    }
    int[] work = out.scratch(halts);
    work[LAST_START] = lastStart;
    work[END] = halts;
    int drive = min(travel, steps.drivable(state, at));
    System.arraycopy(state, at, work, halt, width);
    steps.drive(work, halt, drive);
    work[halt + width] = travel - drive;
    if (driven && drive > 0 && (drive < travel || leg.service() < limits.breakLength())) {
      int owed = steps.breakLength(state, at);
      if (owed < limits.breakLength()) {
        work = resume(state, at, travel, Off.BREAK, owed, out);
      }
    }
    do {
      int left = work[halt + width];
      if (left == 0) {
        arrive(work, leg, out);
        continue;
      }
      for (int kind = kinds.length - 1; kind >= 0; kind--) {
        int ticks = kinds[kind] == Off.BREAK ? steps.breakLength(work, halt) : lengths[kind];
        work = resume(work, halt, left, kinds[kind], ticks, out);
      }
    } while (takeFurthest(work));
  }

  /** Takes in hand the listed halt with the most driving left, if there is any. */
  private boolean takeFurthest(int[] work) {
    if (work[END] == halts) {
      return false;
    }
    int furthest = halts;
    for (int other = halts + width + 1; other < work[END]; other += width + 1) {
      furthest = work[other + width] > work[furthest + width] ? other : furthest;
    }
    System.arraycopy(work, furthest, work, halt, width + 1);
    remove(work, furthest);
    return true;
  }

  private void remove(int[] work, int listed) {
    work[END] -= width + 1;
    System.arraycopy(work, work[END], work, listed, width + 1);
  }

  private boolean beats(int[] work, int first, int second) {
    return work[first + width] <= work[second + width]
        && dominance.dominates(work, first, work, second);
  }

  /** Pauses, drives as far as allowed, and lists the halt. Returns the scratch array. */
  private int[] resume(int[] state, int at, int left, Off kind, int ticks, Front out) {
    int next = out.scratch(halts)[END];
    int[] work = out.scratch(next + width + 1);
    if (ticks > work[LAST_START] - state[at + TIME] - left) {
      return work;
    }
    System.arraycopy(state, at, work, next, width);
    steps.pause(work, next, kind, ticks);
    int drive = min(left, steps.drivable(work, next));
    if (drive == 0) {
      return work;
    }
    steps.drive(work, next, drive);
    work[next + width] = left - drive;
    for (int other = next - width - 1; other >= halts; other -= width + 1) {
      if (beats(work, other, next)) {
        return work;
      }
      if (beats(work, next, other)) {
        remove(work, other);
      }
    }
    System.arraycopy(work, next, work, work[END], width + 1);
    work[END] += width + 1;
    return work;
  }

  private void arrive(int[] work, Leg leg, Front out) {
    int time = work[halt + TIME];
    for (int window = 0; window < leg.windows() && leg.open(window) <= work[LAST_START]; window++) {
      int slack = min(leg.close(window), work[LAST_START]) - time;
      int wait = leg.open(window) - time;
      if (slack >= 0 && (wait <= 0 || !pauseAndServe(work, leg, window, slack, out))) {
        System.arraycopy(work, halt, work, SPARE, width);
        serve(work, leg, window, out);
      }
    }
  }

  /** Spends a wait on each kind of pause. Returns whether one was free, so that waiting is idle. */
  private boolean pauseAndServe(int[] work, Leg leg, int window, int slack, Front out) {
    int wait = leg.open(window) - work[halt + TIME];
    for (int kind = 0; kind < kinds.length; kind++) {
      Off off = kinds[kind];
      // Under the 2020 wording the wait counts anyway, and the break is finished on leaving.
      if (lengths[kind] <= slack && !(driven && off == Off.BREAK)) {
        System.arraycopy(work, halt, work, SPARE, width);
        steps.pause(work, SPARE, off, lengths[kind]);
        serve(work, leg, window, out);
        if (lengths[kind] <= wait && (off == Off.REST || off == Off.LONG)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Serves with the spare state and keeps it. It dominates any that starts a whole rest later. */
  private void serve(int[] work, Leg leg, int window, Front out) {
    int start = max(work[SPARE + TIME], leg.open(window));
    work[LAST_START] = min(work[LAST_START], start + limits.rest() - 1);
    steps.serve(work, SPARE, start, leg.close(window), leg.service());
    out.add(work, SPARE);
  }
}
