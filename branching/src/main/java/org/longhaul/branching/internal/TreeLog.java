package org.longhaul.branching.internal;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.pricing.internal.Decision;

/** What became of each node of a solve's trees. Read it once the searches have ended. */
public final class TreeLog {
  /** How the work on a node ended. */
  public enum Fate {
    BRANCHED,
    /** Its relaxation has no solution. */
    INFEASIBLE,
    /** Its relaxation's solution is a plan. */
    INTEGER,
    /** Its bound leaves no room for a better plan. */
    BOUNDED,
    /** Its bound leaves none after cuts. */
    CUT,
    /** All routes within its gap were enumerated, and the best plan among them was selected. */
    ENUMERATED,
    /** Its solution is integer, but illegal or dearer than pricing took it to be. */
    REFUSED,
    /** Time, memory or the linear program gave out. */
    STOPPED,
    /** The search ended before its turn. */
    WAITING
  }

  /**
   * A node.
   *
   * @param parent the position of its parent among the entries; -1 for a root
   * @param decisions from the root down
   * @param bound after column generation; its parent's if it was not solved
   * @param tightened after cuts and enumeration, and no less than the best profit of the time
   */
  public record Entry(
      int parent, List<Decision> decisions, double bound, double tightened, Fate fate) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Tree by tree: the nodes in the order in which they were solved, and then the others. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  void add(Entry entry) {
    entries.add(entry);
  }
}
