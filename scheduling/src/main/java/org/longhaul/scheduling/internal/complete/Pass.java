package org.longhaul.scheduling.internal.complete;

/**
 * How finely one search places its pauses.
 *
 * @param stride the ticks between two points, or two lengths, that it tries
 * @param lenient whether it allows a drive of no length between two pauses, and a rest that only
 *     touches its week. These are the limits of timings between the ticks, and need not be legal
 */
record Pass(int stride, boolean lenient) {
  /** The ticks by which a rest must reach into a week to fall in it. */
  int margin() {
    return lenient ? 0 : 1;
  }
}
