package org.longhaul.heuristics.internal.paper;

import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;

/** A removal that keeps no state, and so is just a function with a name. */
public record NamedRemoval(String name, Rule rule) implements Operator.Removal {
  /** See {@link Operator.Removal#remove}. */
  public interface Rule {
    void remove(Draft plan, int count, RandomGenerator random);
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    rule.remove(plan, count, random);
  }
}
