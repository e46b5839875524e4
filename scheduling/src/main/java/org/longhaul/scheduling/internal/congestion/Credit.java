package org.longhaul.scheduling.internal.congestion;

/**
 * The options that a driver holds.
 *
 * @param breakPart whether the first part of a break has been taken
 * @param restPart whether the first part of a rest has been taken
 * @param reducedRests how many are left
 * @param extendedDays how many are left
 */
record Credit(boolean breakPart, boolean restPart, int reducedRests, int extendedDays) {
  boolean mayShortenRest() {
    return restPart || reducedRests > 0;
  }

  /** How many rests may be short with no further first part. */
  int shortRests() {
    return reducedRests + (restPart ? 1 : 0);
  }

  /** A spare reduced rest does all that a first part does. */
  boolean includes(Credit other) {
    return (breakPart || !other.breakPart)
        && shortRests() >= other.shortRests()
        && reducedRests >= other.reducedRests
        && extendedDays >= other.extendedDays;
  }

  Credit withParts(boolean ofBreak, boolean ofRest) {
    return new Credit(ofBreak, ofRest, reducedRests, extendedDays);
  }
}
