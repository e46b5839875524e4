package org.longhaul.rules.internal.parts;

import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;

/** A place on the ladder of a law: itself, or one that is cheaper to search under. */
public enum Rung {
  /** Stricter: no split, reduction or extension is used. */
  PLAIN,
  OWN,
  /** The law itself, but its complete relaxation {@link #keepsWorkingTime}. */
  TIGHT,

  /** Looser: each of those is the rule. */
  LOOSE,

  /** Likewise, but its complete relaxation {@link #keepsWorkingTime}. */
  TIGHT_WEEKS,
  /**
   * Looser still, for work within one calendar week: no earlier day is remembered, but the totals
   * are.
   */
  ONE_WEEK,

  /** Without the totals too. */
  COARSE,
  /** The loosest: no break is needed. */
  BREAKLESS;

  /**
   * Such clocks miss no timing that the law allows. They serve bounds, and no auditor matches them.
   */
  boolean keepsWorkingTime() {
    return this == TIGHT || this == TIGHT_WEEKS;
  }

  Definition of(Definition law, WallClock clock) {
    return switch (this) {
      case PLAIN -> Options.never(law);
      case OWN, TIGHT -> law;
      case LOOSE, TIGHT_WEEKS -> Options.always(law);
      case ONE_WEEK -> Relaxations.ofOneWeek(Options.always(law), clock);
      case COARSE -> Relaxations.coarse(Options.always(law), clock);
      case BREAKLESS ->
          Relaxations.withoutBreaks(Relaxations.complete(COARSE.of(law, clock), clock));
    };
  }
}
