package org.longhaul.rules;

import java.util.List;

/**
 * A rule of your own, to add to a {@link Law}. It is stated twice, with no shared logic: as an
 * auditor, and as a {@link Counter} from which longhaul derives the search.
 */
public interface Part {
  /**
   * Judges the log of a driver who is off before it and after it.
   *
   * @param timeline periods in order of time, in minutes; neighbouring periods off are one
   * @return what is broken, each with a time; empty if the log is legal
   */
  List<Violation> audit(List<Period> timeline, WallClock clock);

  /** Its counter, with this many ticks to the minute. */
  Counter counter(WallClock clock, int ticksPerMinute);

  /**
   * Whether bounds may rely on it. That needs three things: time off in place of work never breaks
   * it; its counter allows all that its auditor does; and work is never worse for being done as
   * early as the counter allows, with or without its {@linkplain Counter#hasBudget budget}. A wrong
   * true gives false proofs, so the default is false.
   */
  default boolean complete() {
    return false;
  }
}
