package org.longhaul.rules.internal.eu;

import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Turn;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.audit.TotalAudit;

/**
 * Reads the log of one of a crew against the limits of a single driver. Time in the second seat is
 * no work and may be a break, but only a truck that stands gives a rest. Whether the rests come in
 * time is the same for both drivers, and is not asked here.
 *
 * @param set the figures of one driver
 */
public record SeatAuditor(EuSet set, Situation situation) {
  /** Minutes against one limit, which is reported once between two resets. */
  private static final class Meter {
    private final String rule;
    private final String what;
    private double minutes;
    private boolean reported;

    Meter(String rule, String what) {
      this.rule = rule;
      this.what = what;
    }

    void reset() {
      minutes = 0;
      reported = false;
    }

    void run(Turn turn, int limit, List<Violation> found) {
      minutes += turn.period().minutes();
      double excess = minutes - limit;
      if (excess > TOLERANCE && !reported) {
        reported = true;
        String message =
            "driver " + turn.driver() + " has " + text(minutes) + " minutes of " + what;
        found.add(
            Violation.of(rule, message + ", and the limit is " + limit)
                .withTime(turn.period().end() - excess)
                .withExcess(excess));
      }
    }
  }

  /** Takes the turns of both drivers. */
  List<Violation> audit(int driver, List<Turn> turns) {
    EuLimits limits =
        set.work().forSeat(set.weeks().byCalendar() ? set.days().withoutTotals() : set.days());
    EuOptions options = set.options().renewed(set.weeks());
    List<Violation> found = new ArrayList<>();
    Meter stintDriving = new Meter("break-driving", "driving without a break");
    Meter stintWork = new Meter("break-span", "work without a break");
    Meter dayDriving = new Meter("daily-driving", "driving without a rest");
    Meter weekDriving = new Meter("weekly-driving", "driving in the week");
    Meter weekWork = new Meter("weekly-work", "work in the week");
    int extended = 0;
    double truckStopped = Double.NEGATIVE_INFINITY;
    double driverStopped = Double.NEGATIVE_INFINITY;
    for (Turn turn : turns) {
      Period period = turn.period();
      if (period.start() - truckStopped >= options.shortRest() - TOLERANCE) {
        extended += dayDriving.minutes > limits.dayDriving() + TOLERANCE ? 1 : 0;
        dayDriving.reset();
      }
      truckStopped = period.end();
      // Either driver can make a stop of no length, so it ends the break of neither.
      if (turn.driver() != driver || period.minutes() == 0) {
        continue;
      }
      if (period.start() - driverStopped >= limits.breakLength() - TOLERANCE) {
        stintDriving.reset();
        stintWork.reset();
      }
      driverStopped = period.end();
      weekWork.run(turn, limits.weekWork(), found);
      if (limits.hasBreaks()) {
        stintWork.run(turn, limits.stintSpan(), found);
      }
      if (period.duty() == Duty.DRIVE) {
        boolean mayExtend = extended < options.extendedDays();
        dayDriving.run(turn, mayExtend ? options.extendedDriving() : limits.dayDriving(), found);
        weekDriving.run(turn, limits.weekDriving(), found);
        if (limits.hasBreaks()) {
          stintDriving.run(turn, limits.stintDriving(), found);
        }
      }
    }
    if (set.weeks().byCalendar()) {
      List<Period> own =
          turns.stream().filter(turn -> turn.driver() == driver).map(Turn::period).toList();
      Past past = Past.of(Definition.of("", set), situation);
      for (Limit limit : set.totals()) {
        TotalAudit.of(limit, situation.clock(), 0, past, situation.crew(), own)
            .forEach(
                fault ->
                    found.add(fault.withMessage("driver " + driver + " has " + fault.message())));
      }
    }
    return found;
  }
}
