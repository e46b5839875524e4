package org.longhaul.rules.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Part;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.Turn;
import org.longhaul.rules.internal.Wrapper;
import org.longhaul.rules.internal.parts.clocks.RosterCounter;

/**
 * Two drivers who take turns of 12 hours: the first from the start of the day, and then the second.
 * Each keeps the law for one driver, and is off in the sleeper berth during the other's turn.
 */
public record Roster(RuleSet solo, int dayStart) implements Part {
  private static final int TURN = 720;

  /** That of a rule set for a crew; null if it has none. */
  public static @Nullable Roster of(RuleSet crew) {
    if (!(Wrapper.core(crew) instanceof PartRules rules)) {
      return null;
    }
    for (Part part : rules.law().parts()) {
      if (part instanceof Roster roster) {
        return roster;
      }
    }
    return of(rules.law().base());
  }

  /** Who does which work. */
  public List<Turn> turns(List<Period> timeline, WallClock clock) {
    WallClock days = clock.withDaysFrom(dayStart);
    List<Turn> turns = new ArrayList<>();
    for (Period period : timeline.stream().filter(Logs::isWork).toList()) {
      double start = period.start();
      do {
        int day = days.dayOf(start + Figures.TOLERANCE);
        boolean first = start + Figures.TOLERANCE < change(days, day, TURN);
        double end = Math.min(period.end(), change(days, day, first ? TURN : 2 * TURN));
        turns.add(new Turn(first ? 1 : 2, new Period(period.duty(), start, end)));
        start = end;
      } while (start < period.end() - Figures.TOLERANCE);
    }
    return turns;
  }

  /** They change over at a whole minute of the plan. */
  private static double change(WallClock days, int day, int minute) {
    return Math.floor(days.minuteAt(day, minute) + Figures.TOLERANCE);
  }

  @Override
  public List<Violation> audit(List<Period> timeline, WallClock clock) {
    List<Turn> turns = turns(timeline, clock);
    List<Violation> found = new ArrayList<>();
    for (int driver = 1; driver <= 2; driver++) {
      List<Period> log = new ArrayList<>();
      for (Turn turn : turns) {
        if (turn.driver() == driver) {
          double start = turn.period().start();
          double last = log.isEmpty() ? start : log.get(log.size() - 1).end();
          if (last < start) {
            log.add(new Period(Period.Duty.OFF, last, start));
          }
          log.add(turn.period());
        }
      }
      for (Violation fault : log.isEmpty() ? List.<Violation>of() : solo.audit(log)) {
        found.add(fault.withMessage("driver " + driver + ": " + fault.message()));
      }
    }
    return found;
  }

  @Override
  public Counter counter(WallClock clock, int ticksPerMinute) {
    return new RosterCounter(solo, 2, clock.withDaysFrom(dayStart), ticksPerMinute);
  }
}
