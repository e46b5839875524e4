package org.longhaul.rules.internal.us;

import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/** A rule set of the US family. Its clocks find every legal timing, whatever the options. */
record UsRules(String name, UsLimits limits) implements RuleSet {
  @Override
  public Clocks clocks(int ticksPerMinute) {
    return new UsClocks(limits.scaled(ticksPerMinute));
  }

  /** Drops the rule on breaks. */
  @Override
  public RuleSet relaxation() {
    return limits.breaks() == Breaks.NONE
        ? this
        : new UsRules(name + "-without-breaks", limits.withoutBreaks());
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return new UsAuditor(limits).audit(timeline);
  }
}
