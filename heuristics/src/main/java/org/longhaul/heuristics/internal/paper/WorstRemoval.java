package org.longhaul.heuristics.internal.paper;

import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;

/**
 * Worst Removal: takes the requests without which their route's profit is highest.
 *
 * <p>Section 7.2 lists p_worst as 6, and then calls it 3. This class takes 3, the value of Ropke
 * and Pisinger (2006), whom the section follows.
 */
public final class WorstRemoval implements Operator.Removal {
  private static final double POWER = 3;

  @Override
  public String name() {
    return "worst";
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    Ranking.remove(plan, count, plan::removalGain, POWER, random);
  }
}
