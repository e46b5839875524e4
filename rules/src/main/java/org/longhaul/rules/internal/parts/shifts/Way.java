package org.longhaul.rules.internal.parts.shifts;

/** What a period off is to the counts since one kind of rest. */
enum Way {
  /** Time that elapses. */
  NONE,
  WHOLE,
  /** A reduced rest, or the second part of a split one. */
  SHORT,
  FIRST_PART,
  // The periods of a pair. A first has its least length, and a second makes up the total.
  FIRST_LONG,
  FIRST_SHORT,
  SECOND_LONG,
  SECOND_SHORT;

  boolean resets() {
    return this != NONE && this != FIRST_PART;
  }
}
