package org.longhaul.rules;

import java.util.List;

/**
 * Hours-of-service law, stated twice: as clocks that find legal timings, and as an auditor that
 * judges a given one. The two should share no logic, so that each checks the other.
 */
public interface RuleSet {
  /** The name by which instances and the command line choose it. */
  String name();

  /** The driver's clocks, with this many ticks to the minute. */
  Clocks clocks(int ticksPerMinute);

  /** A cheaper rule set that allows every timeline that this one does; this one if it has none. */
  default RuleSet relaxation() {
    return this;
  }

  /**
   * Judges the log of a driver who starts fully rested.
   *
   * @param timeline periods in order of time; neighbouring periods off are one
   * @return each limit that is broken, in order of time; empty if the log is legal
   */
  List<Violation> audit(List<Period> timeline);
}
