package org.longhaul.scheduling.internal.idling;

/** A step of a timing: the truck halts at the start of an arc, and leaves at this tick. */
record Hop(TimeOff halt, int departure, Arc arc, Passage passage) {
  int arrival() {
    return departure + passage.length();
  }

  /** This step for a truck that gets to its place at the given tick, with no needless halt. */
  Hop promptly(int ready) {
    return halt != TimeOff.PLAIN || arc.to().paid
        ? this
        : new Hop(halt, Math.max(ready, passage.first()), arc, passage);
  }
}
