package org.longhaul.rules.internal;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.RuleSet;

/** A rule set that adds to another, and goes by that one's name. */
public interface Wrapper extends RuleSet {
  RuleSet law();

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
