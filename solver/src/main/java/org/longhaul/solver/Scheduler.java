package org.longhaul.solver;

/**
 * How {@link Method#TABU} plans a route's time off. The three procedures of Rancourt, Cordeau and
 * Laporte need US rules without breaks. Whichever is chosen, the final plan is timed and audited by
 * the rule set itself. longhaul may add schedulers.
 */
public enum Scheduler {
  /** The strongest of their procedures that suits the rules, and else {@link #COMPLETE}. */
  AUTO,
  /** Rests only when a limit is reached, and never for longer than it must. */
  BASIC,
  /** Their Algorithm 1: may also rest before a service, and lengthen a rest to save a wait. */
  RESTS,
  /** Their Algorithm 2: may also split a rest in the sleeper berth, if the rules allow. */
  SLEEPER,
  /** The rule set's own clocks, for any rules. */
  COMPLETE
}
