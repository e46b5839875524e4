package org.longhaul.rules.internal;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.RuleSet;

/** A rule set that adds to another, and goes by that one's name. */
public interface Wrapper extends RuleSet {
  RuleSet law();

  /** A rule set with a change made under its outer layers that have no memory, as a night ban. */
  static RuleSet under(RuleSet rules, UnaryOperator<RuleSet> change) {
    return rules instanceof Wrapper wrapper ? wrapper.within(change) : change.apply(rules);
  }

  /** This set, as {@link #under} changes it. */
  default RuleSet within(UnaryOperator<RuleSet> change) {
    return change.apply(this);
  }

  @Override
  default String name() {
    return law().name();
  }

  @Override
  default String description() {
    return law().description();
  }

  @Override
  default @Nullable String source() {
    return law().source();
  }
}
