package org.longhaul.scheduling.internal.idling;

/**
 * The rules that shorten the search. None changes the optimum: see docs/methods/idling-method.md.
 */
enum Pruning {
  /** Drops a passage that another one beats. */
  PASSAGES,
  /** Drops a label that another one beats. */
  LABELS,
  /** Does not wait for a later window when a rest after the earlier one would do. */
  LATER_WINDOWS,
  /** Drops a label that cannot finish in time, or below the best cost. */
  BOUNDS,
  /** Does not start so late that the whole timing could be moved back. */
  START,
  /** Leaves a wait to the next place, if that is no dearer and no window lies between. */
  POSTPONE,
  /** Skips equipment that other equipment beats. */
  EQUIPMENT
}
