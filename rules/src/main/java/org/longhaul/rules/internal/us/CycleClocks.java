package org.longhaul.rules.internal.us;

import static org.longhaul.rules.internal.us.StateLayout.TIME;
import static org.longhaul.rules.internal.us.StateLayout.WEEK_LEFT;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.WrappedClocks;

/**
 * Adds a weekly limit whose hours come back, at midnight or by a restart, to clocks that have none.
 *
 * <p>The kinds of pause are those of the day, the restart if there is one, and then with rolling
 * days a recap for each kind of the day and for a plain wait. A recap lasts until hours come back.
 *
 * @see Ledger
 */
final class CycleClocks extends WrappedClocks implements UsLeg.Steps {
  /** No calendar day is longer, in minutes. */
  private static final int LONGEST_DAY = 1560;

  private final DayClocks daily;
  private final WorkLedger ledger;
  private final UsOutset outset;
  private final boolean lenient;
  private final boolean rolls;
  private final int restart;
  private final List<Pause> pauses;
  private final UsLeg walk;

  /** The number of the day's kinds. It also stands for a plain wait. */
  private final int kinds;

  private final int firstRecap;

  /**
   * Takes daily clocks without a weekly limit.
   *
   * @param lenient whether work is booked at once, as if no later wait could put it off. Such
   *     clocks miss no legal timing, but find some that are illegal
   */
  CycleClocks(
      DayClocks daily, WorkLedger ledger, UsOptions options, UsOutset outset, boolean lenient) {
    super(daily);
    this.daily = daily;
    this.ledger = ledger;
    this.outset = outset;
    this.lenient = lenient;
    rolls = options.rolls();
    restart = Math.multiplyExact(options.restart(), outset.ticksPerMinute());
    List<Pause> all = new ArrayList<>(daily.pauses());
    kinds = all.size();
    if (restart > 0) {
      all.add(new Pause(Activity.Type.REST, restart));
    }
    firstRecap = all.size();
    if (rolls) {
      int cycle = Math.multiplyExact(options.days() * LONGEST_DAY, outset.ticksPerMinute());
      int longest = restart > 0 ? restart : Math.max(cycle, all.get(0).length());
      daily.pauses().forEach(pause -> all.add(new Pause(pause.type(), longest)));
      all.add(new Pause(Activity.Type.WAIT, longest));
    }
    pauses = List.copyOf(all);
    UsLeg.Kinds day = daily.kinds();
    int[] rests = restart > 0 ? new int[] {kinds, 0} : day.rests();
    int lead = restart > 0 ? restart : Leg.NEVER;
    walk =
        new UsLeg(
            this,
            ledger.end(),
            new UsLeg.Kinds(all.size(), rests, day.lesser(), day.finishing(), lead));
  }

  @Override
  public int width() {
    return ledger.end();
  }

  @Override
  public void start(int[] state, int at, int time) {
    daily.start(state, at, time);
    state[at + WEEK_LEFT] = Leg.NEVER;
    ledger.start(state, at, outset);
  }

  @Override
  public int drivable(int[] state, int at) {
    return Math.max(0, Math.min(daily.drivable(state, at), ledger.left(state, at)));
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    daily.drive(state, at, ticks);
    worked(state, at, ticks);
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    daily.serve(state, at, open, close, service);
    worked(state, at, service);
    if (open == close) {
      // No work before a stop with one possible start can be put off past it.
      ledger.settle(state, at);
    }
    return true;
  }

  private void worked(int[] state, int at, int ticks) {
    state[at + WEEK_LEFT] = Leg.NEVER;
    ledger.pass(state, at, ticks);
    if (lenient) {
      ledger.settle(state, at);
    }
  }

  @Override
  public List<Pause> pauses() {
    return pauses;
  }

  @Override
  public int pauseLength(int[] state, int at, int kind) {
    if (kind < firstRecap) {
      return kind < kinds ? daily.pauseLength(state, at, kind) : restart;
    }
    int own = kind - firstRecap;
    int until = Math.min(pauses.get(kind).length(), untilLeft(state, at, own));
    return Math.max(until, ownLength(state, at, own));
  }

  private int ownLength(int[] state, int at, int own) {
    return own < kinds ? daily.pauseLength(state, at, own) : 0;
  }

  private int untilLeft(int[] state, int at, int own) {
    return ledger.untilLeft(state, at, own < kinds && daily.settles(own));
  }

  @Override
  public boolean worthTrying(int[] state, int at, int kind, int left) {
    boolean spent = left > 0 && ledger.left(state, at) <= 0;
    if (kind < firstRecap) {
      return daily.helps(state, at, kind < kinds ? kind : 0, spent ? 0 : left);
    }
    int own = kind - firstRecap;
    if (!spent || (own < kinds && !daily.helps(state, at, own, 0))) {
      return false;
    }
    int until = untilLeft(state, at, own);
    return until > ownLength(state, at, own) && until < pauses.get(kind).length();
  }

  @Override
  public boolean hasOptions() {
    return true;
  }

  @Override
  public boolean hasBerth() {
    return daily.hasBerth();
  }

  @Override
  public void restedOutside(int[] state, int at) {
    daily.restedOutside(state, at);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    return pause(state, at, kind, ticks, Leg.NEVER);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks, int berth) {
    int end = state[at + TIME] + ticks;
    int own = kind < firstRecap ? kind : kind - firstRecap;
    if (kind >= kinds && kind < firstRecap) {
      ledger.restart(state, at);
      if (!daily.pause(state, at, 0, ticks, berth)) {
        return false;
      }
    } else if (own < kinds) {
      if (daily.settles(own)) {
        ledger.settle(state, at);
      }
      if (!daily.pause(
          state,
          at,
          own,
          kind < kinds || berth < Leg.NEVER ? ticks : ownLength(state, at, own),
          berth)) {
        return false;
      }
    }
    if (state[at + TIME] < end) {
      daily.serve(state, at, end, Leg.NEVER, 0);
    }
    ledger.pass(state, at, 0);
    return true;
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    walk.extend(state, at, leg, out);
  }

  @Override
  public boolean dominates(int[] first, int at, int[] second, int secondAt) {
    int ahead = second[secondAt + TIME] - first[at + TIME];
    if (ahead < 0 || (restart > 0 && ahead >= restart)) {
      return ahead >= 0;
    }
    boolean settled = daily.dominatesSettled(first, at, second, secondAt);
    return (settled || daily.dominates(first, at, second, secondAt))
        && ledger.covers(first, at, second, secondAt, settled);
  }

  @Override
  public boolean shiftable() {
    return !rolls && outset.fresh();
  }
}
