package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.List;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.Beam;

/**
 * The walk over one leg under the rules for weeks.
 *
 * <p>Unlike the generic walk it knows the stop's windows, and so tries no pause there unless the
 * service must wait. Drivers who have halted on the way wait in a list, less those that another at
 * the same point dominates.
 */
final class WeekLeg {
  // The scratch array: the end of the list, the halted driver, two copies, then the list.
  private static final int LIST_END = 0;
  private static final int HALTED = 1;

  private final WeekSteps steps;
  private final WeekChoices choices;
  private final WeekDominance dominance;
  private final WeekPause[] kinds;
  private final Beam beam;
  private final int width;
  private final int paused;
  private final int served;

  /** An entry is the driving left, then a state. */
  private final int list;

  WeekLeg(WeekSteps steps, List<WeekPause> kinds, Beam beam) {
    this.beam = beam;
    this.steps = steps;
    this.choices = new WeekChoices(steps);
    this.dominance = new WeekDominance(steps);
    this.kinds = kinds.toArray(WeekPause[]::new);
    width = steps.width;
    paused = HALTED + width;
    served = paused + width;
    list = served + width;
  }

  void extend(int[] state, int at, Leg leg, Front out) {
    out.clear();
    int left = leg.travel();
    if (state[at] + left > leg.lastStart() || leg.windows() == 0) {
      return;
    }
    int[] work = out.scratch(list);
    work[LIST_END] = list;
    System.arraycopy(state, at, work, HALTED, width);
    while (left >= 0) {
      if (left == 0) {
        arrive(out.scratch(0), leg, out);
      } else {
        goOn(left, leg, out);
      }
      left = takeFurthest(out.scratch(0));
    }
  }

  /** Drives the halted driver on to the next halt: at once, and after each pause worth trying. */
  private void goOn(int left, Leg leg, Front out) {
    int[] work = out.scratch(0);
    int slack = leg.lastStart() - work[HALTED] - left;
    boolean chooses = choices.mustChoose(work, HALTED);
    for (int i = 0; chooses && i < kinds.length; i++) {
      WeekPause kind = kinds[i];
      if (kind.length() <= slack
          && choices.onRoad(work, HALTED, kind)
          && pause(work, kind, slack)) {
        drive(paused, left, out);
        work = out.scratch(0);
      }
    }
    drive(HALTED, left, out);
  }

  private void drive(int at, int left, Front out) {
    int[] work = out.scratch(0);
    int ticks = min(left, steps.drivable(work, at));
    if (ticks > 0) {
      steps.drive(work, at, ticks);
      offer(at, left - ticks, out);
    }
  }

  /** Makes the first copy a driver who has paused, if that is legal and takes at most the slack. */
  private boolean pause(int[] work, WeekPause kind, int slack) {
    int ticks = steps.pauseLength(work, HALTED, kind);
    if (ticks > slack) {
      return false;
    }
    System.arraycopy(work, HALTED, work, paused, width);
    return steps.pause(work, paused, kind, ticks);
  }

  private void arrive(int[] work, Leg leg, Front out) {
    int time = work[HALTED];
    int lastStart = leg.lastStart();
    for (int window = 0; window < leg.windows() && leg.open(window) <= lastStart; window++) {
      if (time > leg.close(window)) {
        continue;
      }
      if (serve(work, HALTED, window, lastStart, leg, out)) {
        lastStart = min(lastStart, lastUseful(work, leg));
        if (work[served] - leg.service() == time
            && steps.days.reducedRests(work, served) == steps.days.reducedRests(work, HALTED)) {
          continue;
        }
      }
      int wait = leg.open(window) - time;
      for (WeekPause kind : kinds) {
        int slack = min(lastStart, leg.close(window)) - time;
        if (kind.length() <= slack
            && !choices.isOutdone(kind, wait)
            && choices.atStop(work, HALTED, kind, wait)
            && pause(work, kind, slack)
            && serve(work, paused, window, lastStart, leg, out)) {
          lastStart = min(lastStart, lastUseful(work, leg));
        }
      }
    }
  }

  /** The driver just served dominates one who starts later than this. */
  private int lastUseful(int[] work, Leg leg) {
    long lead = (long) steps.regularRest + steps.days.allParts + work[served + steps.owed];
    return steps.hasRests ? (int) min(NEVER, work[served] - leg.service() + lead - 1) : NEVER;
  }

  private boolean serve(int[] work, int at, int window, int lastStart, Leg leg, Front out) {
    System.arraycopy(work, at, work, served, width);
    if (!steps.serve(work, served, leg.open(window), leg.close(window), leg.service())
        || work[served] - leg.service() > lastStart) {
      return false;
    }
    out.add(work, served);
    return true;
  }

  private void offer(int at, int left, Front out) {
    int[] work = out.scratch(out.scratch(0)[LIST_END] + 1 + width);
    for (int entry = work[LIST_END] - 1 - width; entry >= list; entry -= 1 + width) {
      if (work[entry] == left) {
        if (dominance.test(work, entry + 1, work, at)) {
          return;
        }
        if (dominance.test(work, at, work, entry + 1)) {
          remove(work, entry);
        }
      }
    }
    work[work[LIST_END]] = left;
    System.arraycopy(work, at, work, work[LIST_END] + 1, width);
    work[LIST_END] += 1 + width;
    int size = (work[LIST_END] - list) / (1 + width);
    if (size > 2 * beam.breadth()) {
      thin(work, size);
    }
  }

  private void thin(int[] work, int size) {
    int[] kept = new int[size];
    Arrays.setAll(kept, i -> list + i * (1 + width) + 1);
    beam.thin(work, kept, size, beam.breadth(), state -> work[state - 1]);
    Arrays.sort(kept, 0, beam.breadth());
    work[LIST_END] = list;
    for (int i = 0; i < beam.breadth(); i++, work[LIST_END] += 1 + width) {
      System.arraycopy(work, kept[i] - 1, work, work[LIST_END], 1 + width);
    }
  }

  /**
   * Makes the driver who is furthest from the stop the halted one. Returns how far; -1 for none.
   */
  private int takeFurthest(int[] work) {
    if (work[LIST_END] == list) {
      return -1;
    }
    int furthest = list;
    for (int entry = list + 1 + width; entry < work[LIST_END]; entry += 1 + width) {
      furthest = work[entry] > work[furthest] ? entry : furthest;
    }
    int left = work[furthest];
    System.arraycopy(work, furthest + 1, work, HALTED, width);
    remove(work, furthest);
    return left;
  }

  private void remove(int[] work, int entry) {
    work[LIST_END] -= 1 + width;
    if (entry < work[LIST_END]) {
      System.arraycopy(work, work[LIST_END], work, entry, 1 + width);
    }
  }
}
