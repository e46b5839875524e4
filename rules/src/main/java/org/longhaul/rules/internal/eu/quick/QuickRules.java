package org.longhaul.rules.internal.eu.quick;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Wrapper;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Scale;

/** An EU rule set with {@link QuickClocks}, for one fresh driver. */
public record QuickRules(RuleSet law, EuSet set, WallClock clock) implements Wrapper {
  /** Null if they do not follow all of the set. */
  public static @Nullable RuleSet of(RuleSet rules) {
    return PartRules.wholeFamily(Wrapper.core(rules)) instanceof EuSet set && QuickLimits.suit(set)
        ? new QuickRules(rules, set, WallClock.MONDAY)
        : null;
  }

  @Override
  public RuleSet in(Situation situation) {
    return new QuickRules(law.in(situation), set, situation.clock());
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    return new QuickClocks(
        new QuickLimits(set, new Scale(ticksPerMinute, clock, 0, false)),
        law.clocks(ticksPerMinute));
  }

  @Override
  public boolean complete() {
    return false;
  }

  @Override
  public RuleSet completeRelaxation() {
    return law.completeRelaxation();
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return law.audit(timeline);
  }
}
