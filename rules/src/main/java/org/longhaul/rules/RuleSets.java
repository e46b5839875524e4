package org.longhaul.rules;

import java.util.List;
import org.longhaul.model.InputException;
import org.longhaul.rules.internal.EuLimits;
import org.longhaul.rules.internal.EuRules;
import org.longhaul.rules.internal.NoRules;

/** The built-in rule sets. */
public final class RuleSets {
  private static final List<RuleSet> ALL =
      List.of(new EuRules("eu-basic", EuLimits.BASIC), new NoRules());

  private RuleSets() {}

  /**
   * Finds a rule set by its name.
   *
   * @throws InputException if there is none; the message lists the known names
   */
  public static RuleSet named(String name) {
    for (RuleSet rules : ALL) {
      if (rules.name().equals(name)) {
        return rules;
      }
    }
    throw new InputException(
        "rules: \""
            + name
            + "\" is not a known rule set. Use one of: "
            + String.join(", ", names()));
  }

  public static List<String> names() {
    return ALL.stream().map(RuleSet::name).toList();
  }
}
