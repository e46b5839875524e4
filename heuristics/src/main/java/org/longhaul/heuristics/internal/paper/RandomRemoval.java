package org.longhaul.heuristics.internal.paper;

import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;

/** Random Removal: every served request is as likely to go as any other. */
public final class RandomRemoval implements Operator.Removal {
  @Override
  public String name() {
    return "random";
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    Candidates candidates = new Candidates(plan);
    int removed = 0;
    while (removed < count && candidates.size() > 0) {
      removed += plan.remove(candidates.draw(random)) ? 1 : 0;
    }
  }
}
