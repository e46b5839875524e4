package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Setting;

/**
 * The driving since a break that a service counts towards. The driver may finish on leaving a stop
 * what its wait and its service have begun.
 *
 * <p>A wait that counts towards a break can no longer be taken off by a longer rest. So each
 * greater shift knows the elapsed time that finishing the break would cost it.
 */
final class ServingShift extends Shift {
  private final Shift[] greater;
  private final boolean tired;

  /** The field of the time off that would complete the break. */
  private final int owed;

  ServingShift(List<Shift> greater, Rest rest, Setting setting, int offset) {
    super(greater.size(), rest, setting, offset);
    this.greater = greater.stream().filter(shift -> shift.counts.timed).toArray(Shift[]::new);
    Past past = setting.past();
    tired = past != null && !past.isIn(rest);
    owed = counts.end;
  }

  @Override
  int end() {
    return owed + 1;
  }

  @Override
  List<TimeOff.Offer> offers() {
    return List.of(new TimeOff.Offer(Way.WHOLE, length, 0));
  }

  @Override
  void start(int[] state, int at) {
    super.start(state, at);
    state[at + owed] = tired ? length : 0;
  }

  @Override
  int drive(int[] state, int at, int ticks, int over) {
    state[at + owed] = length;
    return super.drive(state, at, ticks, over);
  }

  @Override
  void serve(int[] state, int at, int ticks) {
    halt(state, at, ticks);
  }

  @Override
  boolean await(int[] state, int at, int until) {
    halt(state, at, until - state[at]);
    return true;
  }

  @Override
  boolean pause(int[] state, int at, TimeOff kind, int ticks, int berth) {
    halt(state, at, ticks);
    if (kind.way(this).resets()) {
      counts.reset(state, at);
      forgive(state, at);
    }
    return true;
  }

  /** Call it after the greater shifts. */
  private void halt(int[] state, int at, int ticks) {
    state[at + owed] = max(0, state[at + owed] - ticks);
    if (isOver(state, at)) {
      counts.reset(state, at);
    }
  }

  private boolean isOver(int[] state, int at) {
    for (Shift shift : greater) {
      if (shift.owed(state, at) > 0) {
        return false;
      }
    }
    return state[at + owed] == 0;
  }

  /** Whether a stop has begun a break, which then costs less than a later one. */
  boolean isBegun(int[] state, int at) {
    return state[at + owed] < length && !isOver(state, at);
  }

  @Override
  int pauseLength(int[] state, int at, TimeOff kind) {
    return owed(state, at);
  }

  @Override
  int owed(int[] state, int at) {
    return state[at + owed];
  }

  @Override
  void forgive(int[] state, int at) {
    state[at + owed] = 0;
    for (Shift shift : greater) {
      shift.forgive(state, at);
    }
  }

  @Override
  void normalise(int[] state, int at) {
    if (needsNoBreak(state, at, state, at)) {
      forgive(state, at);
    }
    super.normalise(state, at);
  }

  /** Whether the first driver has as much driving left as a break would give the second. */
  private boolean needsNoBreak(int[] first, int f, int[] second, int s) {
    return left(first, f) >= min(counts.mostDriven, upper == null ? NEVER : upper.left(second, s));
  }

  /** A first driver with less driving left must take a break at once, and still be level. */
  @Override
  boolean covers(int[] first, int f, int[] second, int s, int until) {
    if (needsNoBreak(first, f, second, s)) {
      return true;
    }
    boolean both = left(first, f) >= left(second, s);
    for (Shift shift : greater) {
      if (shift.spare(first, f, true, second, s, both) < 0) {
        return false;
      }
    }
    return first[f] + first[f + owed] <= second[s] + (both ? second[s + owed] : 0);
  }

  @Override
  boolean isDueNoSooner(int[] first, int f, int[] second, int s) {
    return needsNoBreak(first, f, second, s)
        || (left(first, f) >= left(second, s)
            && (upper == null || upper.owed(first, f) <= upper.owed(second, s)));
  }
}
