package org.longhaul.rules.internal.eu;

import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.internal.eu.days.DayRules;
import org.longhaul.rules.internal.eu.days.EuLimits;
import org.longhaul.rules.internal.eu.days.EuOptions;

/**
 * The EU rules for two drivers in one truck.
 *
 * <p>Each takes their breaks in the second seat, and both rest together while the truck stands. Any
 * day's driving and service can be halved so that each has those breaks: see {@link Sharing}. So
 * the truck may do just what one driver could with twice the hours, a longer day and no breaks.
 */
public final class Crews {
  /** Article 8(5) gives a crew 30 hours for its day and its rest, where one driver has 24. */
  private static final int LONGER_DAY = 360;

  private Crews() {}

  /**
   * The law for a crew. The situation's figures are the truck's, as is a log: the work of both
   * drivers together.
   *
   * @param limits those of each driver, like the options
   * @throws InputException if the drivers cannot relieve each other, or have figures for breaks
   */
  public static RuleSet of(String name, EuLimits limits, EuOptions options, Situation situation) {

    Sharing sharing = Sharing.of(name, limits, options, situation.clock());
    Driver driver = situation.driver();
    if (driver != null
        && (driver.drivenSinceBreak() > 0 || driver.sinceBreak() > 0 || driver.breakPart())) {
      throw new InputException(
          "a crew's figures are those of both drivers together, and only one driver can be due a"
              + " break.\nLeave out drivenSinceBreak, sinceBreak and breakPart, or give a log.");
    }
    int span = limits.daySpan() + LONGER_DAY;
    EuLimits both =
        new EuLimits(
                limits.rest(),
                twice(limits.dayDriving()),
                span,
                0,
                0,
                0,
                twice(limits.weekDriving()),
                twice(limits.weekWork()))
            .withoutBreaks();
    int longSpan = options.longDaySpan() + LONGER_DAY;
    EuOptions shared =
        new EuOptions(
            0,
            0,
            options.restFirstPart(),
            options.shortRest(),
            options.reducedRests(),
            longSpan,
            twice(options.extendedDriving()),
            options.extendedDays());
    RuleSet truck = new DayRules(name, both, shared);
    return new CrewRules(
        truck.in(situation.withCrew(1)), sharing, new SeatAuditor(limits, options, null));
  }

  private static int twice(int minutes) {
    return (int) Math.min(Integer.MAX_VALUE, 2L * minutes);
  }
}
