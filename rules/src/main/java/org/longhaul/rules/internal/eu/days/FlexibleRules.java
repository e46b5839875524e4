package org.longhaul.rules.internal.eu.days;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;

/**
 * The EU rules with some of their options.
 *
 * @param several whether one period off may count as several, such as a rest and then a first part.
 *     The law does not allow that, so it serves only for bounds
 */
public record FlexibleRules(String name, EuLimits limits, EuOptions options, boolean several)
    implements DayRules {
  @Override
  public Clocks clocks(int ticksPerMinute) {
    return clocks(ticksPerMinute, null);
  }

  /** The outset is null for a fresh driver. */
  Clocks clocks(int ticksPerMinute, @Nullable EuOutset outset) {
    FlexibleSteps steps = new FlexibleSteps(limits, options, ticksPerMinute, complete(), false);
    return complete()
        ? new FlexibleClocks(steps, true, outset)
        : new StrictClocks(
            steps,
            false,
            outset,
            new FlexibleRules(name, limits, options, true).clocks(ticksPerMinute, outset));
  }

  @Override
  public RuleSet in(Situation situation) {
    return MidwayRules.in(this, limits, options, several, situation);
  }

  /** Any driving, however short, parts two periods. Clocks need a whole tick of it. */
  @Override
  public boolean complete() {
    return several || !(options.splitBreak() || options.splitRest());
  }

  @Override
  public RuleSet completeRelaxation() {
    return complete() ? this : new FlexibleRules(name + "-relaxed", limits, options, true);
  }

  /** Drops the break clocks, and lets every day use every option. */
  @Override
  public RuleSet relaxation() {
    return new EuRules(name + "-without-breaks", options.loosest(limits).withoutBreaks());
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return new EuAuditor(limits, options, several).audit(timeline);
  }
}
