package org.longhaul.heuristics;

import java.util.List;

/** What one operator did in a search, over all threads. longhaul may add methods to this. */
public interface OperatorUse {
  String name();

  /** Whether it is a removal, and not an insertion. */
  boolean removal();

  long calls();

  double seconds();

  /** How often its step found its thread's best plan so far. */
  long best();

  /** How often its step improved on the current plan, best plans included. */
  long improving();

  /** Its weight as the search went on, in the first thread. */
  List<Weight> weights();

  /**
   * An operator's weight at one moment.
   *
   * @param share its chance of being drawn
   */
  record Weight(long iteration, double seconds, double share) {}
}
