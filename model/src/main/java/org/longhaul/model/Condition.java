package org.longhaul.model;

import java.util.Locale;

/**
 * What a driver must do for a plan to be legal, though its timeline does not show it.
 *
 * @param start in minutes; negative infinity for the last rest before the route, or before the
 *     driver's past
 * @param end in minutes; infinity for the rest that follows the route
 */
public record Condition(String vehicle, Type type, double start, double end) {
  /** How the time off must be spent. longhaul may add types. */
  public enum Type {
    /** It is the long period of a sleeper pair. */
    SLEEPER_BERTH,
    /** It is a regular weekly rest, which Article 8(8) of Regulation 561/2006 bars from the cab. */
    OUTSIDE_CAB,
    /** It is a wait that counts as time off, and would break a limit if it were work. */
    OFF_DUTY,
    /** It is that of a team, whose driver off turn is off duty only in the sleeper berth. */
    TEAM_BERTH;

    /** The name in files. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
