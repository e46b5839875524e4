package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Pace;

/** What bounds take on trust of a law: the tighter of what its base and its shifts say. */
final class LawBounds {
  private final Clocks base;
  private final List<Shift> shifts;
  private final Pacing driving;
  private final Pacing working;
  private final boolean knowsDebts;
  private final int day;

  /** Debts are known where no split or pair has paid a part of one. */
  LawBounds(Clocks base, Shift[] shifts, Scale scale, boolean knowsDebts) {
    this.base = base;
    this.shifts = List.of(shifts);
    this.knowsDebts = knowsDebts;
    day = scale.ticks(Scale.DAY);
    driving = new Pacing(this.shifts, true, day);
    working = new Pacing(this.shifts, false, day);
  }

  int leastElapsed(int ticks) {
    return max(base.leastElapsed(ticks), driving.leastElapsed(ticks));
  }

  /** That of driving, or else of work of any kind. */
  Pace pace(boolean drives) {
    Pace own = (drives ? driving : working).pace();
    Pace other = drives ? base.pace() : base.dutyPace();
    return own.rate() > other.rate() ? own : other;
  }

  int debt(int[] state, int at, boolean drives) {
    Pacing own = drives ? driving : working;
    if (own.pace().equals(pace(drives))) {
      return knowsDebts ? own.debt(state, at) : 0;
    }
    return drives ? base.debt(state, at) : base.dutyDebt(state, at);
  }

  int mostWork(boolean endsInDriving) {
    return shifts.stream()
        .filter(shift -> shift.length() == NEVER)
        .mapToInt(shift -> shift.mostWork(endsInDriving))
        .min()
        .orElse(NEVER);
  }

  /** See {@link Clocks#usage}. The longest rest within a day is the daily one. */
  double usage(int[] state, int at, int clock) {
    int index = (int) shifts.stream().filter(shift -> shift.length() < day).count() - 1 - clock / 2;
    return index < 0 ? 0 : shifts.get(index).usage(state, at, clock % 2 == 0);
  }
}
