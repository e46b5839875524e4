package org.longhaul.heuristics.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.operators.BlinkInsertion;
import org.longhaul.heuristics.internal.operators.NearbyRemovals;
import org.longhaul.heuristics.internal.paper.PaperOperators;
import org.longhaul.heuristics.internal.routes.WorkingSolution;

/** What a step of the search is made of. */
public enum Recipe {
  /** Many small steps, each polished. */
  DEFAULT(0.3) {
    @Override
    public List<Operator> operators() {
      List<Operator> operators = new ArrayList<>();
      for (BlinkInsertion.Order order :
          EnumSet.range(BlinkInsertion.Order.RANDOM, BlinkInsertion.Order.EARLIEST)) {
        operators.add(new BlinkInsertion(order, false));
        operators.add(new BlinkInsertion(order, true));
      }
      operators.addAll(NearbyRemovals.ALL);
      return operators;
    }

    @Override
    int removals(WorkingSolution solution, RandomGenerator random) {
      boolean large = solution.facts().allRequired() && random.nextDouble() < LARGE_SHARE;
      return 1
          + random.nextInt(
              Math.min(solution.servedCount(), large ? 2 * MOST_REMOVALS : MOST_REMOVALS));
    }
  },

  /** §5 of Lindseth et al., with the parameters of its §7.2. */
  PAPER(1e-9) {
    @Override
    public List<Operator> operators() {
      return PaperOperators.all();
    }

    @Override
    int removals(WorkingSolution solution, RandomGenerator random) {
      return Math.max(1, (int) Math.round(solution.servedCount() * random.nextDouble(0.05, 0.4)));
    }
  };

  private static final int MOST_REMOVALS = 16;

  /** Where all requests are required, this share of the steps may remove twice as many. */
  private static final double LARGE_SHARE = 0.1;

  /** The floor under the operators' weights. */
  final double leastWeight;

  Recipe(double leastWeight) {
    this.leastWeight = leastWeight;
  }

  /** Fresh operators. The first insertion among them builds the first plan. */
  public abstract List<Operator> operators();

  /** How many requests a step removes. */
  abstract int removals(WorkingSolution solution, RandomGenerator random);
}
