package org.longhaul.heuristics.internal.paper;

import java.util.List;
import org.longhaul.heuristics.Operator;

/** The operators of Lindseth et al., section 5.2, in the order of their Tables 7 and 8. */
public final class PaperOperators {
  private PaperOperators() {}

  /** The 14 removals and then the 10 insertions, as fresh objects for one thread. */
  public static List<Operator> all() {
    return List.of(
        new RandomRemoval(),
        new WorstRemoval(),
        new RouteRemoval(),
        new NeighbourhoodRemoval(),
        new OutlierRemoval(),
        new HistoricalRemoval(),
        new ShawRemoval("shaw-1", 9, 3, 2),
        new ShawRemoval("shaw-2", 1, 0, 0),
        new ShawRemoval("shaw-3", 0, 1, 0),
        new ShawRemoval("shaw-4", 0, 0, 1),
        new SchedulingRemoval("shaw-scheduling-1", 9, 3, 1, 1),
        new SchedulingRemoval("shaw-scheduling-2", 1, 1, 0, 0),
        new SchedulingRemoval("shaw-scheduling-3", 1, 1, 1, 0),
        new SchedulingRemoval("shaw-scheduling-4", 1, 1, 0, 1),
        new GreedyInsertion(Noise.NONE),
        new GreedyInsertion(Noise.PAPER),
        GraspInsertion.profitable(),
        GraspInsertion.negative(),
        new RegretInsertion(2, Noise.PAPER),
        new RegretInsertion(2, Noise.NONE),
        new RegretInsertion(3, Noise.PAPER),
        new RegretInsertion(3, Noise.NONE),
        new RegretInsertion(RegretInsertion.FLEET, Noise.PAPER),
        new RegretInsertion(RegretInsertion.FLEET, Noise.NONE));
  }
}
