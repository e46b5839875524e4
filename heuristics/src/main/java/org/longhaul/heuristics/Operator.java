package org.longhaul.heuristics;

import java.util.random.RandomGenerator;

/**
 * One half of a step of the adaptive large neighbourhood search: a {@link Removal} takes requests
 * out of a plan, and an {@link Insertion} puts some back. Each thread has its own operators, so
 * they may keep state. For a repeatable search, draw on no other chance than the given generator.
 */
public sealed interface Operator {
  /** The name in the operator statistics. */
  String name();

  /** Takes requests out of a plan. */
  non-sealed interface Removal extends Operator {
    /** Removes about {@code count} requests, which is at least 1. The plan serves some. */
    void remove(Draft plan, int count, RandomGenerator random);

    /** Sees each plan that the search moves to, and must not change it. */
    default void observe(Draft plan) {}
  }

  /** Puts unserved requests into a plan. */
  non-sealed interface Insertion extends Operator {
    void insert(Draft plan, RandomGenerator random);
  }
}
