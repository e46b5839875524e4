package org.longhaul.scheduling.internal.idling;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Leg;

/**
 * The timings up to a place that share their rests, breaks and windows, where standing costs the
 * same everywhere. Each clock is the least that it can read at {@link #time}. When a later window
 * makes the truck wait, its origin is put off instead, up to the latest tick that is kept with it.
 */
final class EvenLabel {
  final @Nullable EvenLabel parent;

  /** What was done after the parent: a halt of the least length, or else a passage. */
  TimeOff halt = TimeOff.PLAIN;

  @Nullable Arc arc;
  @Nullable Passage passage;

  /** The earliest and the latest tick of getting here. */
  int time;

  int latest = Leg.NEVER;

  int duration;
  int start = Leg.NEVER;

  /** Since the last rest. */
  int day;

  int dayStart = Leg.NEVER;
  int driven;

  /** Since the last break: elapsed or driven, as the rules count it. */
  int stint;

  int stintStart = Leg.NEVER;

  /** On duty. */
  int waited;

  EvenLabel(@Nullable EvenLabel parent) {
    this.parent = parent;
  }

  EvenLabel after(TimeOff kind, int ticks) {
    EvenLabel next = new EvenLabel(this);
    next.halt = kind;
    next.time = time + ticks;
    next.duration = duration + ticks;
    next.start = start;
    next.waited = waited;
    if (kind == TimeOff.BREAK) {
      next.day = day + ticks;
      next.dayStart = dayStart;
      next.driven = driven;
    }
    return next;
  }

  /** Whether it can do all that the other can, for no more at these prices of a tick. */
  boolean beats(EvenLabel other, double rate, double wage) {
    return time <= other.time
        && driven <= other.driven
        && stint <= other.stint
        && day <= other.day
        && waited <= other.waited
        && dayStart >= other.dayStart
        && stintStart >= other.stintStart
        && rate * Math.max(duration - other.duration, other.start - start)
            <= wage * (other.waited - waited);
  }
}
