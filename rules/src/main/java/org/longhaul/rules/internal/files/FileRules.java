package org.longhaul.rules.internal.files;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Wrapper;

/** A family's rule set, together with what only its file knows. */
public record FileRules(RuleSet law, String description, @Nullable String source)
    implements Wrapper {
  @Override
  public Clocks clocks(int ticksPerMinute) {
    return law.clocks(ticksPerMinute);
  }

  @Override
  public RuleSet in(Situation situation) {
    RuleSet situated = law.in(situation);
    return situated.equals(law) ? this : new FileRules(situated, description, source);
  }

  @Override
  public RuleSet relaxation() {
    return orThis(law.relaxation());
  }

  @Override
  public boolean complete() {
    return law.complete();
  }

  @Override
  public RuleSet completeRelaxation() {
    return orThis(law.completeRelaxation());
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return law.audit(timeline);
  }

  @Override
  public RuleSet within(UnaryOperator<RuleSet> change) {
    return law instanceof Wrapper wrapper
        ? new FileRules(wrapper.within(change), description, source)
        : change.apply(this);
  }

  /** Callers tell that a set has no relaxation by getting the set itself. */
  private RuleSet orThis(RuleSet relaxed) {
    return relaxed.equals(law) ? this : relaxed;
  }
}
