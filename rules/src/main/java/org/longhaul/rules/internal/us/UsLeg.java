package org.longhaul.rules.internal.us;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.us.StateLayout.TIME;

import java.util.stream.IntStream;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.InternalClocks;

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

  /**
   * What the walk must know of the kinds of pause, which it names by their indices.
   *
   * @param count the number of kinds
   * @param rests those that do all that any shorter kind does, the longest first
   * @param lesser the others that may be worth a wait before a service
   * @param finishing the one that a stop may have begun; negative if there is none
   * @param lead a driver who is so far ahead dominates any other
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Kinds(int count, int[] rests, int[] lesser, int finishing, int lead) {
    /** For the kinds of a day: the rest first, and the break, if there is one, last. */
    static Kinds daily(int count, UsLimits limits) {
      boolean driven = limits.breaks() == UsLimits.Breaks.DRIVEN;
      int[] lesser = IntStream.range(1, driven ? count - 1 : count).toArray();
      return new Kinds(count, new int[] {0}, lesser, driven ? count - 1 : -1, limits.rest());
    }
  }

  /** The clocks that it walks with. */
  interface Steps extends InternalClocks {
    /**
     * As {@link #worthTrying}, but also where the kinds are too few for the generic walk to ask.
     */
    default boolean helps(int[] state, int at, int kind, int left) {
      return worthTrying(state, at, kind, left);
    }
  }

  private final Steps clocks;
  private final Kinds kinds;
  private final int width;
  private final int halt;
  private final int halts;

  UsLeg(Steps clocks, int width, Kinds kinds) {
    this.clocks = clocks;
    this.kinds = kinds;
    this.width = width;
    halt = SPARE + width;
    halts = halt + width + 1;
  }

  void extend(int[] state, int at, Leg leg, Front out) {
    out.clear();
    int travel = leg.travel();
    if (state[at + TIME] + travel > leg.lastStart()) {
      return;
    }
    int[] work = out.scratch(halts);
    work[LAST_START] = leg.lastStart();
    work[END] = halts;
    System.arraycopy(state, at, work, halt, width);
    int left = driveOn(work, halt, travel);
    if (left < travel
        && kinds.finishing >= 0
        && (left > 0 || leg.service() < clocks.pauses().get(kinds.finishing).length())) {
      work = resume(state, at, travel, kinds.finishing, out);
    }
    do {
      left = work[halt + width];
      if (left == 0) {
        arrive(work, leg, out);
      }
      for (int kind = 0; left > 0 && kind < kinds.count; kind++) {
        work = resume(work, halt, left, kind, out);
      }
    } while (takeFurthest(work));
  }

  /** Drives as far as allowed. Notes the driving left after the state, and returns it. */
  private int driveOn(int[] work, int at, int ticks) {
    int left = ticks;
    while (left > 0) {
      int drive = min(left, clocks.drivable(work, at));
      if (drive == 0) {
        break;
      }
      clocks.drive(work, at, drive);
      left -= drive;
    }
    work[at + width] = left;
    return left;
  }

  private boolean takeFurthest(int[] work) {
    int furthest = halts;
    for (int other = halts + width + 1; other < work[END]; other += width + 1) {
      furthest = work[other + width] > work[furthest + width] ? other : furthest;
    }
    boolean any = work[END] > halts;
    if (any) {
      System.arraycopy(work, furthest, work, halt, width + 1);
      remove(work, furthest);
    }
    return any;
  }

  private void remove(int[] work, int listed) {
    work[END] -= width + 1;
    System.arraycopy(work, work[END], work, listed, width + 1);
  }

  private boolean beats(int[] work, int first, int second) {
    return work[first + width] <= work[second + width]
        && clocks.dominates(work, first, work, second);
  }

  /** Pauses, drives on, and lists the halt. Returns the scratch array. */
  private int[] resume(int[] state, int at, int left, int kind, Front out) {
    int next = out.scratch(halts)[END];
    int[] work = out.scratch(next + width + 1);
    if (!clocks.helps(state, at, kind, left)
        || !pause(state, at, kind, work[LAST_START] - state[at + TIME] - left, work, next)
        || driveOn(work, next, left) == left) {
      return work;
    }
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

  /** Writes the state after a pause, if that is allowed and fits the slack. */
  private boolean pause(int[] state, int at, int kind, int slack, int[] work, int to) {
    int ticks = clocks.pauseLength(state, at, kind);
    if (ticks > slack) {
      return false;
    }
    System.arraycopy(state, at, work, to, width);
    return clocks.pause(work, to, kind, ticks);
  }

  private void arrive(int[] work, Leg leg, Front out) {
    int time = work[halt + TIME];
    for (int window = 0; window < leg.windows() && leg.open(window) <= work[LAST_START]; window++) {
      int slack = min(leg.close(window), work[LAST_START]) - time;
      if (slack >= 0
          && (leg.open(window) <= time || !pauseAndServe(work, leg, window, slack, out))) {
        System.arraycopy(work, halt, work, SPARE, width);
        serve(work, leg, window, out);
      }
    }
  }

  /**
   * Spends a wait on each kind of pause. Returns whether a rest was free, so that the others are
   * idle.
   */
  private boolean pauseAndServe(int[] work, Leg leg, int window, int slack, Front out) {
    for (int kind : kinds.rests) {
      if (pause(work, halt, kind, slack, work, SPARE)) {
        boolean free = work[SPARE + TIME] <= leg.open(window);
        serve(work, leg, window, out);
        if (free) {
          return true;
        }
      }
    }
    for (int kind : kinds.lesser) {
      if (clocks.helps(work, halt, kind, 0) && pause(work, halt, kind, slack, work, SPARE)) {
        serve(work, leg, window, out);
      }
    }
    return false;
  }

  private void serve(int[] work, Leg leg, int window, Front out) {
    int start = max(work[SPARE + TIME], leg.open(window));
    work[LAST_START] = min(work[LAST_START], start + kinds.lead - 1);
    clocks.serve(work, SPARE, start, leg.close(window), leg.service());
    out.add(work, SPARE);
  }
}
