package org.longhaul.rules.internal;

import java.util.regex.Pattern;

/** Tells a user's rule sets and clocks from longhaul's own. */
public final class Plugins {
  private static final Pattern OWN =
      Pattern.compile("org\\.longhaul\\.(rules|scheduling)\\.internal");

  private Plugins() {}

  /** Whether a rule set, or its clocks, is a user's code. */
  public static boolean isPlugin(Object code) {
    return !OWN.matcher(code.getClass().getPackageName()).lookingAt();
  }
}
