package org.longhaul.rules.internal;

import java.util.regex.Pattern;
import org.longhaul.rules.RuleSet;

/** Tells a user's rule sets from longhaul's own. */
public final class Plugins {
  private static final Pattern OWN =
      Pattern.compile("org\\.longhaul\\.(rules|scheduling)\\.internal");

  private Plugins() {}

  /** Whether a rule set is a user's code. */
  public static boolean isPlugin(RuleSet rules) {
    return !OWN.matcher(rules.getClass().getPackageName()).lookingAt();
  }
}
