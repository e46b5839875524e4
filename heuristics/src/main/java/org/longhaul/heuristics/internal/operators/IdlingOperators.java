package org.longhaul.heuristics.internal.operators;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.paper.NamedRemoval;
import org.longhaul.heuristics.internal.paper.PaperOperators;
import org.longhaul.heuristics.internal.paper.RankedRemoval;
import org.longhaul.heuristics.internal.routes.Placer;
import org.longhaul.heuristics.internal.routes.Stops;
import org.longhaul.heuristics.internal.routes.WorkingRoute;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Problem;

/** The operators of Koç, Jabali and Laporte, section 4.1, with the weights of their Table 2. */
public final class IdlingOperators {
  private static final double NOISE = 0.1;
  private static final ChainRemoval PROXIMITY = new ChainRemoval("proximity", 1, 0, 0);

  private IdlingOperators() {}

  /** RO1 to RO7 and then IO2, IO1 and IO3, as fresh objects for one thread. */
  public static List<Operator> all() {
    return List.of(
        PaperOperators.RANDOM_REMOVAL,
        new RankedRemoval("worst-distance", Draft::positionCost, Double.POSITIVE_INFINITY),
        new ChainRemoval("shaw", 0.5, 0.15, 0.25),
        PROXIMITY,
        new ChainRemoval("demand", 0, 0, 1),
        new RankedRemoval("neighbourhood", IdlingOperators::fallOfMean, Double.POSITIVE_INFINITY),
        new NamedRemoval("pair", IdlingOperators::pairs),
        noisyInsertion(),
        new BlinkInsertion(
            "scheduling-greedy", BlinkInsertion.Order.LISTED, false, new Placer(0, 0)),
        new BlinkInsertion(
            "scheduling-removal-list", BlinkInsertion.Order.DEAREST, false, new Placer(0, 0)));
  }

  /** IO2, which also builds the first plans. */
  public static Operator.Insertion noisyInsertion() {
    return new BlinkInsertion(
        "scheduling-greedy-noise", BlinkInsertion.Order.LISTED, false, new Placer(0, NOISE));
  }

  /** How much shorter its route's mean leg is without the request. */
  private static double fallOfMean(Draft plan, int request) {
    WorkingSolution solution = (WorkingSolution) plan;
    WorkingRoute route = solution.routes[solution.vehicleOf(request)];
    int[] rest = Stops.without(route.stops, other -> other == request);
    Problem problem = solution.cache.problem;
    int group = route.tour.group();
    int home = problem.kindOf(group).end() == Problem.NOWHERE ? 0 : 1;
    return problem.km(group, route.stops) / (route.stops.length + home)
        - problem.km(group, rest) / Math.max(1, rest.length + home);
  }

  /** RO7: half of the requests at random, and for each of them the nearest other one. */
  private static void pairs(Draft plan, int count, RandomGenerator random) {
    WorkingSolution solution = (WorkingSolution) plan;
    int[] served = plan.served();
    int total = Math.min(count, served.length);
    int drawn = (total + 1) / 2;
    BitSet chosen = new BitSet();
    for (int i = 0; i < total; i++) {
      if (i < drawn) {
        IntArrays.swap(served, i, random.nextInt(i, served.length));
      }
      int request =
          i < drawn
              ? served[i]
              : PROXIMITY.nearest(plan, served, chosen, served[i - drawn], random);
      chosen.set(request);
      solution.removalList.add(request);
    }
    solution.removeAll(chosen);
  }
}
