package org.longhaul.heuristics.internal.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Facts;
import org.longhaul.heuristics.Operator;

/** The operators of Lindseth et al., section 5.2, in the order of their Tables 7 and 8. */
public final class PaperOperators {
  public static final Operator RANDOM_REMOVAL = new NamedRemoval("random", PaperOperators::random);

  /**
   * Worst Removal takes the requests without which their route's profit is highest. Section 7.2
   * lists p_worst as 6, and then calls it 3, the value of Ropke and Pisinger (2006), whom it
   * follows.
   */
  private static final double WORST_POWER = 3;

  private static final int NOBODY = -1;

  private PaperOperators() {}

  /** The 14 removals and then the 10 insertions, as fresh objects for one thread. */
  public static List<Operator> all() {
    return List.of(
        RANDOM_REMOVAL,
        new RankedRemoval("worst", Draft::removalGain, WORST_POWER),
        new NamedRemoval("route", PaperOperators::route),
        new NamedRemoval("node-neighbourhood", PaperOperators::neighbourhood),
        new RankedRemoval("outlier", PaperOperators::fallOfAverage, Double.POSITIVE_INFINITY),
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
        new GraspInsertion("grasp", 0),
        new GraspInsertion("grasp-negative", Double.NEGATIVE_INFINITY),
        new RegretInsertion(2, Noise.PAPER),
        new RegretInsertion(2, Noise.NONE),
        new RegretInsertion(3, Noise.PAPER),
        new RegretInsertion(3, Noise.NONE),
        new RegretInsertion(RegretInsertion.FLEET, Noise.PAPER),
        new RegretInsertion(RegretInsertion.FLEET, Noise.NONE));
  }

  /** Random Removal: every served request is as likely to go as any other. */
  private static void random(Draft plan, int count, RandomGenerator random) {
    Candidates candidates = new Candidates(plan);
    int removed = 0;
    while (removed < count && candidates.size() > 0) {
      removed += plan.remove(candidates.draw(random)) ? 1 : 0;
    }
  }

  /** Route Removal: empties one used vehicle, drawn evenly, whatever the count. */
  private static void route(Draft plan, int count, RandomGenerator random) {
    int[] used = Arrays.stream(plan.served()).map(plan::vehicleOf).distinct().toArray();
    plan.clear(used[random.nextInt(used.length)]);
  }

  /**
   * Node Neighborhood Removal: takes every request with a stop within a radius of a random
   * request's pickup.
   *
   * <p>Lindseth et al. give neither the radius nor its steps. Here it is the least that removes
   * {@code count} requests, so more go where several stops lie on its edge.
   */
  private static void neighbourhood(Draft plan, int count, RandomGenerator random) {
    Facts facts = plan.facts();
    int[] served = plan.served();
    int centre = 2 * served[random.nextInt(served.length)];
    double[] km = new double[facts.requests()];
    for (int request : served) {
      km[request] = Math.min(facts.km(centre, 2 * request), facts.km(centre, 2 * request + 1));
    }
    List<Integer> outwards =
        Arrays.stream(served).boxed().sorted(Comparator.comparingDouble(r -> km[r])).toList();
    double radius = 0;
    int removed = 0;
    for (int request : outwards) {
      if (removed >= count && km[request] > radius) {
        return;
      }
      radius = km[request];
      removed += plan.remove(request) ? 1 : 0;
    }
  }

  /**
   * Outlier Removal: takes the request without which its route's average time falls most.
   *
   * <p>Lindseth et al. leave the average open. Here it is the least travel time from the first stop
   * to the last, pauses included, divided by the number of stops. Only ties are left to chance.
   */
  private static double fallOfAverage(Draft plan, int request) {
    int[] stops = plan.stops(plan.vehicleOf(request));
    return average(plan.facts(), stops, NOBODY) - average(plan.facts(), stops, request);
  }

  private static double average(Facts facts, int[] stops, int without) {
    double minutes = 0;
    int visits = 0;
    int previous = 0;
    for (int stop : stops) {
      if (stop / 2 != without) {
        minutes += visits == 0 ? 0 : facts.leastMinutes(previous, stop);
        previous = stop;
        visits++;
      }
    }
    return visits == 0 ? 0 : minutes / visits;
  }
}
