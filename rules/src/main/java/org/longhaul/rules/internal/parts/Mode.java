package org.longhaul.rules.internal.parts;

import java.util.Objects;
import org.longhaul.rules.Rest;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;
import org.longhaul.rules.internal.parts.clocks.StretchingClocks;

/** How the clocks of a law treat a wait, which a longer rest before it could have taken off. */
public enum Mode {
  /** They count on the longer rest. The law is such that this is always right. */
  EXACT,
  /**
   * They count on the longer rest, and on the worst that it can do to a calendar. Every timing that
   * they find is legal, but they miss a few.
   */
  CAREFUL,
  /**
   * They count on the longer rest, still book the work at its earliest, and let one period off
   * count as several. No legal timing is missed, but some that they find are illegal.
   */
  RELAXED,
  /** They take every time as it is, and leave the stretching to {@link StretchingClocks}. */
  LITERAL;

  /** The best for plans under a law. */
  static Mode of(Definition law, WallClock clock) {
    if (isExact(law, clock)) {
      return EXACT;
    }
    return !law.needsTrueTimes() && isCareful(law) ? CAREFUL : LITERAL;
  }

  /** A longer rest moves work to other hours, so only one of the two may matter. */
  private static boolean isExact(Definition law, WallClock clock) {
    if (law.hasBase()
        || law.hasSplit()
        || law.hasWeeklyBudget()
        || !Relaxations.complete(law, clock).equals(law)) {
      return false;
    }
    boolean onTicks = clock.minuteAt(0, 0) % 1 == 0;
    return law.ignoresTheClock()
        || (!law.countsOnLongerRests()
            && (law.limits(Form.TOTAL).isEmpty() || !law.needsTrueTimes())
            && law.limits().stream()
                .allMatch(
                    limit ->
                        limit.window() == 0
                            && limit.leftOut() == null
                            && (onTicks || limit.days() + limit.weeks() == 0)));
  }

  /**
   * Work is booked for good at a daily rest, and only a total of weeks then keeps it in its week.
   */
  private static boolean isCareful(Definition law) {
    Definition days = Relaxations.ofDays(law);
    Rest daily = law.dailyRest();
    boolean weekly = law.rests().stream().anyMatch(rest -> rest.weekly() != null);
    boolean american = law.rests().stream().anyMatch(rest -> rest.serving() || rest.pair() != null);
    return Options.followed(days).equals(days)
        && daily != null
        && !(american && (weekly || !law.limits(Form.WORKING_TIME).isEmpty()))
        && law.rests().stream()
            .allMatch(rest -> rest.weekly() == null || rest.shortest() >= daily.length())
        && (!law.hasWeeklyBudget()
            || !Options.hasLongerSpan(law, daily)
            || law.limits(Form.TOTAL).stream().anyMatch(limit -> limit.weeks() > 0));
  }

  /** Whether such clocks have too many states of which none dominates another. */
  public boolean needsBeam(Definition law) {
    if (this != CAREFUL) {
      return this == LITERAL;
    }
    Rest daily = Objects.requireNonNull(law.dailyRest());
    return law.hasWeeklyBudget()
        || !Relaxations.ofDays(law).equals(law)
        || (!law.limits(Form.TOTAL).isEmpty()
            && (law.hasSplit() || Options.hasLongerSpan(law, daily)));
  }
}
