package org.longhaul.rules.internal.us;

import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/**
 * A rule set of the US family. Its clocks find every legal timing, unless the week rolls.
 *
 * @param lenient whether it is the relaxation of a rolling week, which is only good for bounds
 */
record UsRules(
    String name, UsLimits limits, UsOptions options, Situation situation, boolean lenient)
    implements RuleSet {
  @Override
  public Clocks clocks(int ticksPerMinute) {
    UsOutset outset = new UsOutset(UsPast.of(situation, limits, options), ticksPerMinute);
    UsLimits scaled = limits.scaled(ticksPerMinute);
    UsLimits day = options.hasCycle() ? scaled.withoutWeek() : scaled;
    DayClocks daily = options.pairs() ? new PairClocks(day, outset) : new UsClocks(day, outset);
    if (!options.hasCycle()) {
      return daily;
    }
    WorkLedger ledger =
        new WorkLedger(
            daily.width(),
            scaled.weekWork(),
            options.days(),
            situation.clock(),
            ticksPerMinute,
            lenient);
    return new CycleClocks(daily, ledger, options, outset, lenient);
  }

  @Override
  public RuleSet in(Situation other) {
    if (other.crew() > 1) {
      return PartRules.team(
          in(Situation.PLAIN.withClock(other.clock())), options.dayStart(), other);
    }
    boolean dated = options.rolls() || other.driver() != null;
    Situation read =
        other.withClock(dated ? other.clock().withDaysFrom(options.dayStart()) : WallClock.MONDAY);
    return read.equals(situation) ? this : new UsRules(name, limits, options, read, lenient);
  }

  /** Drops the rule on breaks. */
  @Override
  public RuleSet relaxation() {
    return limits.breaks() == Breaks.NONE
        ? this
        : new UsRules(
            name + "-without-breaks", limits.withoutBreaks(), options, situation, lenient);
  }

  @Override
  public boolean complete() {
    return lenient || !options.rolls();
  }

  @Override
  public RuleSet completeRelaxation() {
    return complete() ? this : new UsRules(name + "-relaxed", limits, options, situation, true);
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return new UsAuditor(limits, options, situation, timeline).audit();
  }
}
