package org.longhaul.heuristics.internal.paper;

import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Facts;
import org.longhaul.heuristics.Operator;

/**
 * Shaw Removal: takes requests that are alike in place, windows and load (equation 11).
 *
 * <p>Lindseth et al. give no weights for its four variants. {@link PaperOperators} takes Ropke and
 * Pisinger's (9, 3, 2), and then each term alone. The load's weight is shared among the dimensions.
 * Section 7.2 lists (p_shaw, p_worst) as (3, 6), but calls p_worst 3 and credits both to Ropke and
 * Pisinger (2006), who have (6, 3). So p_shaw is 6 here.
 *
 * @param travel the weight of the least travel time
 * @param windows the weight of the windows' opening
 */
record ShawRemoval(String name, double travel, double windows, double load)
    implements Operator.Removal {
  private static final double POWER = 6;

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    Facts facts = plan.facts();
    Relatedness relatedness = new Relatedness();
    relatedness.addForStops(travel, facts::leastMinutes);
    relatedness.addForStops(windows, (a, b) -> Math.abs(facts.opens(a) - facts.opens(b)));
    for (int d = 0; d < facts.dimensions(); d++) {
      int dimension = d;
      relatedness.add(
          load / facts.dimensions(),
          (a, b) -> Math.abs(facts.load(a, dimension) - facts.load(b, dimension)));
    }
    relatedness.remove(plan, count, POWER, random);
  }
}
