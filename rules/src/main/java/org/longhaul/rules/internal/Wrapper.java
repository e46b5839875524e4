package org.longhaul.rules.internal;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.RuleSet;

/** A rule set that adds to another, and goes by that one's name. */
public interface Wrapper extends RuleSet {
  RuleSet law();

  /** What lies under all layers of a rule set. */
  static RuleSet core(RuleSet rules) {
    return rules instanceof Wrapper wrapper ? core(wrapper.law()) : rules;
  }

  /** A rule set with a change made under the outer layer that stretches its rests. */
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
