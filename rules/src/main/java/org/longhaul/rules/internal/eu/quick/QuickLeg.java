package org.longhaul.rules.internal.eu.quick;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.CREDIT;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.MONDAY;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.REDUCTIONS;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.TIME;
import static org.longhaul.rules.internal.eu.quick.QuickSteps.WIDTH;

import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;

/**
 * Drives a leg by up to three rules of thumb, in place of a search over all pauses. The driver
 * pauses only when forced, and as briefly as the rule allows. It allocates nothing.
 */
final class QuickLeg {
  /** What a driver does when the day is over. */
  private enum Habit {
    /** Takes a whole daily rest. */
    THRIFTY,
    /** Uses every option that is left. */
    EAGER,
    /** Takes the weekly rest, if that is due soon. */
    EARLY
  }

  // The scratch array: the driver on the road, and one who tries a way to serve.
  private static final int DRIVER = 0;
  private static final int TRIAL = WIDTH;

  private final QuickLimits law;
  private final QuickSteps steps;

  QuickLeg(QuickLimits law, QuickSteps steps) {
    this.law = law;
    this.steps = steps;
  }

  void extend(int[] state, int at, Leg leg, Front out) {
    out.clear();
    int[] s = out.scratch(2 * WIDTH);
    System.arraycopy(state, at, s, DRIVER, WIDTH);
    if (drive(s, leg, Habit.THRIFTY, out)) {
      System.arraycopy(state, at, s, DRIVER, WIDTH);
      drive(s, leg, Habit.EAGER, out);
      if (isDueSoon(state, at)) {
        System.arraycopy(state, at, s, DRIVER, WIDTH);
        drive(s, leg, Habit.EARLY, out);
      }
    }
  }

  /** Returns whether a day ended on the road, so that the habit mattered. */
  private boolean drive(int[] s, Leg leg, Habit habit, Front out) {
    int lastStart = leg.lastStart();
    boolean chose = false;
    for (int left = leg.travel(); s[TIME] <= lastStart - left; ) {
      if (left == 0) {
        arrive(s, leg, out);
        break;
      }
      int ticks = min(left, steps.drivable(s, DRIVER));
      if (ticks > 0) {
        steps.drive(s, DRIVER, ticks);
        left -= ticks;
      } else if (!goOn(s, false)) {
        chose = true;
        if (habit != Habit.EAGER || !goOn(s, true)) {
          if (!restOnRoad(s, habit)) {
            break;
          }
        }
      }
    }
    return chose;
  }

  /** Lets the driver go on without a rest, if a break and perhaps the options do that. */
  private boolean goOn(int[] s, boolean eager) {
    System.arraycopy(s, DRIVER, s, TRIAL, WIDTH);
    if (steps.drivingLeft(s, TRIAL) <= 0 && !(eager && steps.extend(s, TRIAL))) {
      return false;
    }
    boolean goesOn = prepare(s, true, 1, eager) && steps.drivable(s, TRIAL) > 0;
    System.arraycopy(s, TRIAL, s, DRIVER, goesOn ? WIDTH : 0);
    return goesOn;
  }

  /** Takes the break, the wait for dawn and the long day that so much work needs. */
  private boolean prepare(int[] s, boolean driving, int ticks, boolean eager) {
    if (ticks > 0
        && steps.untilBreak(s, TRIAL, driving) < ticks
        && !steps.takeBreak(s, TRIAL, steps.breakFor(s, TRIAL, driving, ticks))) {
      return false;
    }
    if (ticks > 0 && steps.beforeNight(s, TRIAL, ticks) < ticks) {
      int later = steps.afterDawn(s, TRIAL);
      if (later - s[TRIAL + TIME] >= (eager ? law.shortRest : law.shortRest / 2)
          || !steps.await(s, TRIAL, later)) {
        return false;
      }
    }
    return steps.spanLeft(s, TRIAL) >= ticks || (eager && steps.reduce(s, TRIAL));
  }

  /** False if compensation is overdue, so that no rest helps. */
  private boolean restOnRoad(int[] s, Habit habit) {
    boolean brief = s[CREDIT] == 1 || (habit == Habit.EAGER && s[REDUCTIONS] > 0);
    int ticks = max(brief ? law.shortRest : law.rest, untilMonday(s, true, 1));
    boolean weekly =
        steps.due(s, DRIVER) - s[TIME] - ticks < law.stintDriving / 4
            || (habit == Habit.EARLY && isDueSoon(s, DRIVER));
    boolean reduced =
        weekly
            && habit != Habit.THRIFTY
            && ticks < law.weeklyRest
            && steps.reduceWeek(s, DRIVER, max(ticks, law.reducedWeek));
    return (reduced
            || steps.rest(s, DRIVER, weekly ? max(ticks, steps.regularWeek(s, DRIVER)) : ticks))
        && s[TIME] < s[QuickSteps.PAY_BY];
  }

  /** The wait for a week with room for so much work. */
  private int untilMonday(int[] s, boolean driving, int ticks) {
    return steps.weekLeft(s, DRIVER, driving) >= ticks ? 0 : s[MONDAY] - s[TIME];
  }

  private boolean isDueSoon(int[] s, int at) {
    return steps.due(s, at) - s[at + TIME] < law.weekSpan / 2;
  }

  /** Serves in the first window that can be made: at once, and after each rest that may pay. */
  private void arrive(int[] s, Leg leg, Front out) {
    boolean served = false;
    for (int window = 0;
        !served && window < leg.windows() && leg.open(window) <= leg.lastStart();
        window++) {
      if (s[TIME] > leg.close(window)) {
        continue;
      }
      int wait = max(leg.open(window) - s[TIME], untilMonday(s, false, leg.service()));
      if (wait < law.rest) {
        int reductions = s[REDUCTIONS];
        served =
            serveToday(s, leg, window, wait, out)
                || (wait > 0 && serveToday(s, leg, window, 0, out));
        if (served && wait < law.shortRest / 3 && s[TRIAL + REDUCTIONS] == reductions) {
          return;
        }
        served |= serveRested(s, leg, window, max(wait, law.shortRest), out);
      }
      boolean rested =
          (wait >= law.rest || s[CREDIT] == 0)
              && serveRested(s, leg, window, max(wait, law.rest), out);
      served |= rested;
      if (wait < law.weeklyRest && isDueSoon(s, DRIVER) && (!served || wait >= law.rest)) {
        served |= serveRested(s, leg, window, steps.regularWeek(s, DRIVER), out);
        System.arraycopy(s, DRIVER, s, TRIAL, WIDTH);
        served |=
            steps.reduceWeek(s, TRIAL, max(wait, law.reducedWeek)) && serve(s, leg, window, out);
      }
    }
  }

  /** Makes a break of up to so many ticks of the wait. */
  private boolean serveToday(int[] s, Leg leg, int window, int wait, Front out) {
    System.arraycopy(s, DRIVER, s, TRIAL, WIDTH);
    int whole = steps.wholeBreak(s, TRIAL);
    int ticks =
        wait >= law.restPart && s[CREDIT] == 0 ? law.restPart : wait >= whole ? whole : wait;
    if (ticks >= law.breakPart && s[QuickSteps.ROW] > 0 && !steps.takeBreak(s, TRIAL, ticks)) {
      return false;
    }
    // A break that the service needs comes before the wait, which may then be shorter.
    if (leg.service() > steps.untilBreak(s, TRIAL, false)
        && !steps.takeBreak(s, TRIAL, steps.breakFor(s, TRIAL, false, leg.service()))) {
      return false;
    }
    return serve(s, leg, window, out);
  }

  private boolean serveRested(int[] s, Leg leg, int window, int ticks, Front out) {
    if (ticks > min(leg.close(window), leg.lastStart()) - s[TIME]) {
      return false;
    }
    System.arraycopy(s, DRIVER, s, TRIAL, WIDTH);
    return steps.rest(s, TRIAL, ticks) && serve(s, leg, window, out);
  }

  private boolean serve(int[] s, Leg leg, int window, Front out) {
    boolean served =
        steps.await(s, TRIAL, max(s[TRIAL + TIME], leg.open(window)))
            && prepare(s, false, leg.service(), true)
            && s[TRIAL + TIME] <= min(leg.close(window), leg.lastStart())
            && steps.serve(s, TRIAL, leg.close(window), leg.service());
    if (served) {
      out.add(s, TRIAL);
    }
    return served;
  }
}
