package org.longhaul.rules.internal.eu.days;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.EXTENDED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.HALF;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.LONG;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.OFF;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.REDUCED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.TIME;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.WEEK_DRIVEN;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.WEEK_WORKED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.WIDTH;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.has;

import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;

/**
 * The walk over one leg under the EU options. It allocates nothing.
 *
 * <p>A pause is never worse for being later, so the driver pauses only where driving on is illegal
 * or uses up an option, and at the stop if the service must wait. Where a period counts only once,
 * the pauses at the stop come a tick of driving apart. A day is searched depth first, and the
 * mornings after its rests wait in a list, less those that another beats.
 */
final class FlexibleLeg {
  /** A rest, a rest's first part and a break's first part need two ticks between them. */
  static final int APPROACH = 2;

  // The scratch array: these fields, a stack of states, then the mornings.
  private static final int LAST_START = 0;
  private static final int LAST_OPEN = 1;
  private static final int MORNINGS_END = 2;
  private static final int STACK = 3;
  private static final int MORNINGS = STACK + 10 * WIDTH;

  // A morning.
  private static final int WAKES = 0;
  private static final int LEFT = 1;
  private static final int REDUCTIONS = 2;
  private static final int EXTENSIONS = 3;
  private static final int MORNING = 4;

  private final FlexibleSteps steps;
  private final int approach;

  FlexibleLeg(FlexibleSteps steps) {
    this.steps = steps;
    this.approach = steps.several ? 0 : APPROACH;
  }

  void extend(int[] state, int at, Leg leg, Front out) {
    out.clear();
    int travel = leg.travel();
    int lastStart = leg.lastStart();
    int driven = state[at + WEEK_DRIVEN] + travel;
    int worked = state[at + WEEK_WORKED] + travel;
    if (state[at + TIME] + travel > lastStart
        || driven > steps.loosest.weekDriving()
        || worked > steps.loosest.weekWork() - leg.service()
        || leg.service() > steps.stintSpan) {
      return;
    }
    int[] work = out.scratch(MORNINGS);
    work[LAST_START] = lastStart;
    work[LAST_OPEN] = min(lastStart, leg.open(leg.windows() - 1));
    work[MORNINGS_END] = MORNINGS;
    System.arraycopy(state, at, work, STACK, WIDTH);
    driveDay(STACK, travel, leg, out);
    for (int next = MORNINGS; next < out.scratch(0)[MORNINGS_END]; next += MORNING) {
      work = out.scratch(0);
      int left = work[next + LEFT];
      if (!beaten(work, next)) {
        work[STACK + TIME] = work[next + WAKES];
        work[STACK + WEEK_DRIVEN] = driven - left;
        work[STACK + WEEK_WORKED] = worked - left;
        work[STACK + REDUCED] = work[next + REDUCTIONS];
        work[STACK + EXTENDED] = work[next + EXTENSIONS];
        steps.wake(work, STACK);
        driveDay(STACK, left, leg, out);
      }
    }
  }

  /** Drives the state at the top of the stack on, until arrival or the day's end. */
  private void driveDay(int at, int travel, Leg leg, Front out) {
    int left = travel;
    while (left > 0) {
      int[] work = out.scratch(0);
      int ticks = min(left, steps.untilChoice(work, at));
      if (ticks > 0 && staggers(work, at, left)) {
        if (left <= approach && !has(work, at, OFF)) {
          pauseOnApproach(at, left, leg, out);
          work = out.scratch(0);
        }
        ticks = min(ticks, max(1, left - approach));
      }
      boolean chooses = ticks == 0 || steps.usesOption(work, at);
      if (chooses && !has(work, at, OFF)) {
        addMornings(at, left, out);
        work = out.scratch(0);
      }
      if (ticks > 0) {
        steps.drive(work, at, ticks);
        left -= ticks;
      } else if (!takeBreak(at, left, leg, out)) {
        return;
      }
    }
    arrive(out.scratch(0), at, leg, out);
  }

  /** Whether a first part at the stop could follow a pause just before it, and fill a wait. */
  private boolean staggers(int[] work, int at, int left) {
    return approach > 0 && work[at + TIME] + left < work[LAST_OPEN];
  }

  private void pauseOnApproach(int at, int left, Leg leg, Front out) {
    int[] work = out.scratch(0);
    int wait = work[LAST_OPEN] - work[at + TIME] - left;
    if (wait > steps.shortRest) {
      addMornings(at, left, out);
    }
    if (left == 1 && steps.firstPart > 0) {
      branch(at, left, steps.nextBreak(work, at), false, leg, out);
      if (wait > steps.restPart) {
        branch(at, left, steps.restPart, true, leg, out);
      }
    }
  }

  /** Takes the break that is due, and tries a rest's first part in its place. */
  private boolean takeBreak(int at, int left, Leg leg, Front out) {
    int[] work = out.scratch(0);
    if (has(work, at, OFF) || steps.dayLeft(work, at) <= 0) {
      return false;
    }
    branch(at, left, steps.restPart, true, leg, out);
    work = out.scratch(0);
    int length = steps.nextBreak(work, at);
    return length > 0
        && length <= work[LAST_START] - work[at + TIME] - left
        && steps.pause(work, at, length, true, false)
        && steps.dayLeft(work, at) > 0;
  }

  /** Drives on with a copy of the driver who first takes a break. */
  private void branch(int at, int left, int length, boolean restPart, Leg leg, Front out) {
    int[] work = out.scratch(0);
    if (length > 0
        && length <= work[LAST_START] - work[at + TIME] - left
        && !(restPart && has(work, at, LONG))) {
      int copy = push(work, at);
      if (steps.pause(work, copy, length, true, restPart) && steps.dayLeft(work, copy) > 0) {
        steps.drive(work, copy, 1);
        driveDay(copy, left - 1, leg, out);
      }
    }
  }

  private void addMornings(int at, int left, Front out) {
    int[] work = out.scratch(out.scratch(0)[MORNINGS_END] + 2 * MORNING);
    boolean longDay = has(work, at, LONG);
    addMorning(work, at, left, longDay ? steps.shortRest : steps.rest, 0);
    if (!longDay && steps.mayShortenRest(work, at)) {
      addMorning(work, at, left, steps.shortRest, 1);
    }
  }

  private void addMorning(int[] work, int at, int left, int rest, int reductions) {
    if (rest <= work[LAST_START] - work[at + TIME] - left) {
      int end = work[MORNINGS_END];
      work[end + WAKES] = work[at + TIME] + rest;
      work[end + LEFT] = left;
      work[end + REDUCTIONS] = work[at + REDUCED] + reductions;
      work[end + EXTENSIONS] = steps.extended(work, at);
      work[MORNINGS_END] = end + MORNING;
    }
  }

  /** Whether another morning is no worse in any way. Of two equals the first stays. */
  private boolean beaten(int[] work, int morning) {
    for (int other = MORNINGS; other < work[MORNINGS_END]; other += MORNING) {
      int later = work[morning + WAKES] - work[other + WAKES];
      int further = work[morning + LEFT] - work[other + LEFT];
      int reductions = work[morning + REDUCTIONS] - work[other + REDUCTIONS];
      int extensions = work[morning + EXTENSIONS] - work[other + EXTENSIONS];
      int worse = later | further | reductions | extensions;
      if ((worse > 0 || (worse == 0 && other < morning))
          && work[other + LEFT] >= min(work[morning + LEFT], approach)) {
        return true;
      }
    }
    return false;
  }

  private void arrive(int[] work, int at, Leg leg, Front out) {
    for (int window = 0; window < leg.windows() && leg.open(window) <= work[LAST_START]; window++) {
      if (work[at + TIME] <= leg.close(window)) {
        serve(work, at, window, true, leg, out);
      }
    }
  }

  /** Serves in one window: at once, and after each pause that fills a wait or is needed. */
  private void serve(int[] work, int at, int window, boolean mayRest, Leg leg, Front out) {
    boolean free = keep(work, at, window, leg, out);
    if ((free && work[at + TIME] >= leg.open(window)) || has(work, at, OFF)) {
      return;
    }
    int slack = min(leg.close(window), work[LAST_START]) - work[at + TIME];
    boolean longDay = has(work, at, LONG);
    if (!has(work, at, HALF)) {
      serveAfter(work, at, steps.firstPart, false, false, window, leg, out);
    }
    if (mayRest) {
      serveAfter(work, at, steps.nextBreak(work, at), true, false, window, leg, out);
    }
    if (!longDay) {
      serveAfter(work, at, steps.restPart, true, true, window, leg, out);
      serveAfter(work, at, steps.firstPart > 0 ? steps.restPart : 0, false, true, window, leg, out);
    }
    if (mayRest && !longDay && steps.rest <= slack) {
      steps.rest(work, push(work, at), steps.rest, true);
      serve(work, at + WIDTH, window, false, leg, out);
    }
    if (mayRest
        && steps.shortRest <= slack
        && steps.rest(work, push(work, at), steps.shortRest, false)) {
      serve(work, at + WIDTH, window, false, leg, out);
    }
  }

  private void serveAfter(
      int[] work,
      int at,
      int length,
      boolean asBreak,
      boolean asRestPart,
      int window,
      Leg leg,
      Front out) {
    if (length == 0 || length > min(leg.close(window), work[LAST_START]) - work[at + TIME]) {
      return;
    }
    int copy = push(work, at);
    if (steps.pause(work, copy, length, asBreak, asRestPart)) {
      keep(work, copy, window, leg, out);
      if (asBreak && steps.several && work[copy + TIME] < leg.open(window)) {
        serveAfter(work, copy, steps.firstPart, false, false, window, leg, out);
      }
    }
  }

  /** Adds the driver who serves next. Returns whether that is legal and uses up no option. */
  private boolean keep(int[] work, int at, int window, Leg leg, Front out) {
    int copy = push(work, at);
    if (!steps.serve(work, copy, leg.open(window), leg.close(window), leg.service())) {
      return false;
    }
    out.add(work, copy);
    return work[copy + REDUCED] == work[at + REDUCED];
  }

  private static int push(int[] work, int at) {
    System.arraycopy(work, at, work, at + WIDTH, WIDTH);
    return at + WIDTH;
  }
}
