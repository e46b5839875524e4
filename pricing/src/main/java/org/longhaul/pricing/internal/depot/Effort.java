package org.longhaul.pricing.internal.depot;

/** How hard a pass tries. */
enum Effort {
  /**
   * Elementary labels on the best arcs, of which one beats another by its time and reduced profit
   * alone.
   */
  GREEDY(1),

  /** Likewise, but it takes several such labels to beat one that can still go elsewhere. */
  SPARSE(6),

  /** Likewise on all arcs, and it takes many. */
  WIDE(20),

  /** All routes of the {@link NgRelaxation}. */
  EXACT(Integer.MAX_VALUE),

  /** Elementary labels that heed every load, for an enumeration. */
  ENUMERATION(Integer.MAX_VALUE);

  /** A label is dropped once so many earlier ones have as much reduced profit. */
  final int rivals;

  Effort(int rivals) {
    this.rivals = rivals;
  }
}
