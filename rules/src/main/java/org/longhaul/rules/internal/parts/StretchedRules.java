package org.longhaul.rules.internal.parts;

import java.util.List;
import java.util.function.UnaryOperator;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Wrapper;
import org.longhaul.rules.internal.parts.clocks.StretchingClocks;

/** A rule set whose clocks take every time as it is, with the {@link StretchingClocks} on top. */
record StretchedRules(@Override RuleSet law) implements Wrapper {
  @Override
  public Clocks clocks(int ticksPerMinute) {
    return new StretchingClocks(law.clocks(ticksPerMinute), ticksPerMinute);
  }

  /** The law puts this layer on again. */
  @Override
  public RuleSet in(Situation situation) {
    return law.in(situation);
  }

  @Override
  public RuleSet within(UnaryOperator<RuleSet> change) {
    return new StretchedRules(change.apply(law));
  }

  @Override
  public RuleSet relaxation() {
    RuleSet looser = law.relaxation();
    return looser.equals(law) ? this : looser;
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
