package org.longhaul.scheduling.internal.idling;

import org.jspecify.annotations.Nullable;

/**
 * One way through an {@link Arc}, with no more waiting than its choice of windows forces.
 *
 * @param first the earliest departure
 * @param last the latest departure
 * @param length the ticks until the next place, waits included
 * @param duty the ticks of waiting on duty
 * @param head the driving before its first break at a stop; all its driving if it has none
 * @param tail the driving after its last such break; negative if it has none
 * @param stays the stops that are drawn out to make a break
 */
record Passage(
    int first, int last, int length, int duty, int head, int tail, @Nullable Stay stays) {
  /** A list of stages, the last first. At each the truck stands for at least a break. */
  record Stay(int stage, @Nullable Stay before) {}

  boolean staysAt(int stage) {
    for (Stay stay = stays; stay != null; stay = stay.before()) {
      if (stay.stage() == stage) {
        return true;
      }
    }
    return false;
  }

  /** The driving since a break at its end, given that at its start. */
  int stintAfter(int driven, Arc arc) {
    return tail >= 0 ? tail : driven + arc.drive();
  }
}
