package org.longhaul.rules.internal.eu.days;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.eu.Crews;

/**
 * EU rules for one driver, whose weekly totals count over the whole plan.
 *
 * @param several whether one period off may count as several, such as a rest and then a first part.
 *     The law does not allow that, so it serves only for bounds
 * @param past null for a fresh driver
 */
public record DayRules(
    String name, EuLimits limits, EuOptions options, boolean several, @Nullable EuPast past)
    implements RuleSet {
  public DayRules(String name, EuLimits limits, EuOptions options) {
    this(name, limits, options, false, null);
  }

  /** Without options: whole breaks and whole rests. */
  public DayRules(String name, EuLimits limits) {
    this(name, limits, EuOptions.none(limits));
  }

  public boolean hasOptions() {
    return !options.equals(EuOptions.none(limits));
  }

  @Override
  public InternalClocks clocks(int ticksPerMinute) {
    EuOutset outset = past == null ? null : new EuOutset(past, ticksPerMinute);
    if (!hasOptions()) {
      return new EuClocks(limits.scaled(ticksPerMinute), outset);
    }
    FlexibleSteps steps = new FlexibleSteps(limits, options, ticksPerMinute, complete(), false);
    return complete()
        ? new FlexibleClocks(steps, true, outset)
        : new StrictClocks(steps, false, outset, completeRelaxation().clocks(ticksPerMinute));
  }

  @Override
  public RuleSet in(Situation situation) {
    if (situation.crew() > 1) {
      return Crews.of(name, limits, options, situation);
    }
    DayRules situated = new DayRules(name, limits, options, several, EuPast.of(situation));
    return situated.equals(this) ? this : situated;
  }

  /** Any driving, however short, parts two periods. Clocks need a whole tick of it. */
  @Override
  public boolean complete() {
    return several || !(options.splitBreak() || options.splitRest());
  }

  @Override
  public DayRules completeRelaxation() {
    return complete() ? this : new DayRules(name + "-relaxed", limits, options, true, past);
  }

  /** Drops the break clocks (§4.6 of Lindseth et al.), and lets every day use every option. */
  @Override
  public RuleSet relaxation() {
    EuLimits loose = options.loosest(limits).withoutBreaks();
    return hasOptions() || limits.hasBreaks()
        ? new DayRules(name + "-without-breaks", loose, EuOptions.none(loose), false, past)
        : this;
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return new EuAuditor(limits, options, several).audit(past, timeline);
  }
}
