package org.longhaul.rules.internal.parts;

import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;

/** A place on the ladder of a law: itself, or one that is cheaper to search under. */
public enum Rung {
  /** Stricter: no split, reduction or extension is used. */
  PLAIN,
  OWN,
  /** Looser: each of those is the rule. */
  LOOSE,
  /** Looser still: no earlier day is remembered. */
  COARSE,
  /** The loosest: no break is needed. */
  BREAKLESS;

  Definition of(Definition law, WallClock clock) {
    return switch (this) {
      case PLAIN -> Options.never(law);
      case OWN -> law;
      case LOOSE -> Options.always(law);
      case COARSE -> Relaxations.coarse(Options.always(law), clock);
      case BREAKLESS ->
          Relaxations.withoutBreaks(Relaxations.complete(COARSE.of(law, clock), clock));
    };
  }
}
