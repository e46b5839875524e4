package org.longhaul.instances.internal.sheets.columns;

/**
 * One way to understand a header.
 *
 * @param unit as the header states or implies it, or empty
 */
public record Sense(String meaning, Measure measure, String unit, Rank rank) {
  static final String NOTE = "note";

  /** Who says so, the surest first. */
  public enum Rank {
    /** The user's mapping. */
    MAPPED,
    /** The header is the meaning's own name. */
    OWN,
    WORD,
    /** A word that counts only where no other column has the meaning. */
    WEAK,
    UNKNOWN
  }

  static Sense note(Rank rank) {
    return new Sense(NOTE, Measure.TEXT, "", rank);
  }

  public Sense inUnit(String other) {
    return new Sense(meaning, measure, other, rank);
  }

  public Sense ranked(Rank other) {
    return new Sense(meaning, measure, unit, other);
  }
}
