package org.longhaul.rules.internal.eu.days;

import org.longhaul.rules.RuleSet;

/** EU rules for one driver, whose weekly totals count over the whole plan. */
public interface DayRules extends RuleSet {
  EuLimits limits();

  EuOptions options();

  /** The simplest rules that have these limits and options. */
  static DayRules of(String name, EuLimits limits, EuOptions options) {
    return options.equals(EuOptions.none(limits))
        ? new EuRules(name, limits)
        : new FlexibleRules(name, limits, options, false);
  }
}
