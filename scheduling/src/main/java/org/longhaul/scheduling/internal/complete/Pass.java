package org.longhaul.scheduling.internal.complete;

import static org.longhaul.rules.Leg.NEVER;

/**
 * How finely one search places its pauses. All figures are ticks.
 *
 * @param lenient whether it also allows what lies between its steps, which need not be legal: a
 *     drive of no length between two pauses, and a rest that only touches its week
 * @param stride between two points of a drive at which it tries a pause
 * @param grain between two lengths of a pause, or two starts of work that straddles a midnight or a
 *     change of speed
 * @param slack by how much each of those stands for greater ones too
 * @param slot between two ends of a rest that it tells apart, where a longer one has a price
 * @param breadth for each so many labels at one point, it overlooks one more minute between two
 */
record Pass(
    boolean lenient, int stride, int grain, int slack, Booking booking, int slot, int breadth) {
  /** How the parts that need the true time of all work get it. */
  enum Booking {
    /** As the earliest in each slot, although a rest may be stretched. That relaxes them. */
    EARLIEST,

    /** Each rest ends as its slot begins, and all work follows as soon as it can. */
    PINNED,

    /** All work has a label for each of its starts. */
    LITERAL
  }

  /** One that looks for a timing with pauses so far apart. */
  static Pass every(int ticks, int breadth) {
    return new Pass(false, ticks, ticks, 0, Booking.EARLIEST, NEVER, breadth);
  }

  /** One that can prove that there is none. */
  static Pass refuting(int stride, int grain) {
    return new Pass(true, stride, grain, grain - 1, Booking.EARLIEST, NEVER, NEVER);
  }

  Pass booking(Booking other, int ticks) {
    return new Pass(lenient, stride, grain, slack, other, ticks, breadth);
  }

  /** The ticks by which a rest must reach into a week to fall in it. */
  int margin() {
    return lenient ? 0 : 1;
  }
}
