package org.longhaul.heuristics.internal.paper;

import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;

/**
 * Takes the requests with the highest score, one by one.
 *
 * @param power see {@link Candidates#draw(IntToDoubleFunction, double, RandomGenerator)}
 */
public record RankedRemoval(String name, Score score, double power) implements Operator.Removal {
  /** Of a served request. It may depend on that request's route only. */
  public interface Score {
    double of(Draft plan, int request);
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    Candidates candidates = new Candidates(plan);
    double[] scores = new double[plan.facts().requests()];
    for (int i = 0; i < candidates.size(); i++) {
      scores[candidates.get(i)] = score.of(plan, candidates.get(i));
    }
    int removed = 0;
    while (removed < count && candidates.size() > 0 && !plan.timeIsUp()) {
      int request = candidates.draw(other -> -scores[other], power, random);
      int vehicle = plan.vehicleOf(request);
      if (plan.remove(request)) {
        removed++;
        for (int i = 0; i < candidates.size(); i++) {
          if (plan.vehicleOf(candidates.get(i)) == vehicle) {
            scores[candidates.get(i)] = score.of(plan, candidates.get(i));
          }
        }
      }
    }
  }
}
