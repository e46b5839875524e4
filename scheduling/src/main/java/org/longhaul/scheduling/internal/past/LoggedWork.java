package org.longhaul.scheduling.internal.past;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;

/**
 * The work of a log in ticks.
 *
 * @param origin where the clocks start
 * @param early by how much rounding has moved the end of the last drive back
 * @param offFrom the time off after the last work counts from here, which is not before {@link
 *     #end}
 */
record LoggedWork(
    int origin, List<Spell> spells, int offFrom, int early, Berths berths, int scale) {
  private static final double TOLERANCE = 1e-7;

  /**
   * A drive or other work.
   *
   * @param gap the ticks since the work before
   * @param off how many of them are sure to have been time off
   * @param berth how many of those in a row may have been in the sleeper berth
   */
  record Spell(int gap, int off, int berth, boolean drives, int ticks) {}

  /** The most ticks in a row in the berth, from the last work to a tick. */
  int berthUntil(int tick) {
    return berths.outside().isEmpty()
        ? Leg.NEVER
        : berths.longest((double) end() / scale, (double) tick / scale, scale);
  }

  /** The tick from which the driver may stay in the berth. */
  int berthFrom() {
    return berths.outside().isEmpty()
        ? offFrom
        : Math.max(offFrom, up(berths.lastOutside(), scale));
  }

  /** When the last work ends. */
  int end() {
    return origin + spells.stream().mapToInt(spell -> spell.gap + spell.ticks).sum();
  }

  /**
   * Rounds so that since any moment no less has been driven, worked or has elapsed than in truth.
   * It rounds the totals and not each spell, so that a log that just keeps a limit still does.
   */
  static LoggedWork safe(double asOf, List<Period> work, Berths berths, int scale) {
    double last = work.isEmpty() ? asOf : work.get(work.size() - 1).end();
    List<Spell> spells = new ArrayList<>();
    double[] totals = new double[2];
    int end = down(last, scale);
    int early = -1;
    for (int i = work.size() - 1; i >= 0; i--) {
      Period period = work.get(i);
      int duty = period.duty() == Period.Duty.DRIVE ? 0 : 1;
      int ticks = up(totals[duty] + period.minutes(), scale) - up(totals[duty], scale);
      totals[duty] += period.minutes();
      int start = Math.min(end - ticks, down(period.start(), scale));
      int spare = end - ticks - start;
      if (duty == 0 && early < 0) {
        early = Math.max(0, up(period.end(), scale) - start - ticks);
      }
      if (spare > 0 && !spells.isEmpty()) {
        Spell next = spells.remove(spells.size() - 1);
        spells.add(new Spell(next.gap + spare, next.off, next.berth, next.drives, next.ticks));
      }
      double before = i == 0 ? asOf : work.get(i - 1).end();
      int off = Math.max(0, down(period.start() - before, scale));
      end = Math.min(start - off, down(before, scale));
      spells.add(
          new Spell(
              start - end, off, berths.longest(before, period.start(), scale), duty == 0, ticks));
    }
    Collections.reverse(spells);
    return new LoggedWork(
        end, spells, up(last, scale) + Math.max(0, early), Math.max(0, early), berths, scale);
  }

  /**
   * With driving up to where time off counts from. Clocks that count any time without driving as a
   * break then gain nothing from the ticks by which the last drive is early.
   */
  LoggedWork padded() {
    if (early == 0) {
      return this;
    }
    List<Spell> more = new ArrayList<>(spells);
    more.add(new Spell(0, 0, 0, true, offFrom - end()));
    return new LoggedWork(origin, more, offFrom, 0, berths, scale);
  }

  /** Rounds all work inwards, so that what is cut off counts as time off. */
  static LoggedWork lenient(double asOf, List<Period> work, int scale) {
    List<Spell> spells = new ArrayList<>();
    int origin = down(asOf, scale);
    int time = origin;
    for (Period period : work) {
      int start = Math.max(time, up(period.start(), scale));
      int end = down(period.end(), scale);
      if (end >= start) {
        spells.add(
            new Spell(
                start - time,
                start - time,
                Leg.NEVER,
                period.duty() == Period.Duty.DRIVE,
                end - start));
        time = end;
      }
    }
    return new LoggedWork(origin, spells, time, 0, Berths.ANYWHERE, scale);
  }

  static boolean isWhole(double minutes) {
    return up(minutes, 1) == down(minutes, 1);
  }

  private static int up(double minutes, int scale) {
    return (int) Math.ceil((minutes - TOLERANCE) * scale);
  }

  private static int down(double minutes, int scale) {
    return (int) Math.floor((minutes + TOLERANCE) * scale);
  }
}
