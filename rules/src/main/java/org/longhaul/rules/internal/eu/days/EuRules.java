package org.longhaul.rules.internal.eu.days;

import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;

/** The EU rules without their options: whole breaks, whole rests and weekly totals. */
public record EuRules(String name, EuLimits limits) implements DayRules {
  @Override
  public EuOptions options() {
    return EuOptions.none(limits);
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    return new EuClocks(limits.scaled(ticksPerMinute), null);
  }

  @Override
  public RuleSet in(Situation situation) {
    return MidwayRules.in(this, limits, EuOptions.none(limits), false, situation);
  }

  /** Drops the break clocks, as in section 4.6 of the PDTDSP paper. */
  @Override
  public RuleSet relaxation() {
    return limits.hasBreaks()
        ? new EuRules(name + "-without-breaks", limits.withoutBreaks())
        : this;
  }

  @Override
  public boolean complete() {
    return true;
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return new EuAuditor(limits, EuOptions.none(limits), false).audit(timeline);
  }
}
