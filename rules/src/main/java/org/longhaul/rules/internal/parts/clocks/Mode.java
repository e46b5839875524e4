package org.longhaul.rules.internal.parts.clocks;

/** How {@link LawClocks} treat a wait, which a longer rest before it could have taken off. */
public enum Mode {
  /** They count on the longer rest. The law is such that this is always right. */
  EXACT,
  /**
   * They count on the longer rest, and still book the work at its earliest. No legal timing is
   * missed, but some that they find are illegal.
   */
  RELAXED,
  /** They take every time as it is, and leave the stretching to {@link StretchingClocks}. */
  LITERAL
}
