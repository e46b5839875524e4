package org.longhaul.rules.internal;

import org.longhaul.rules.RuleSet;

/** Rule sets that share their logic, and differ in the limits and options of a rule file. */
public interface Family {
  /** The built-in set, such as {@code eu-basic}, whose file holds every key with its default. */
  String defaults();

  /**
   * Makes the rule set that a file describes.
   *
   * @throws org.longhaul.model.InputException from {@link RuleSettings#contradiction}
   */
  RuleSet create(RuleSettings settings);
}
