package org.longhaul.experiments.internal.idling;

import java.util.Map;
import java.util.TreeMap;

/** A linear expression: a constant, and a factor for each of some columns. */
record Sum(double constant, Map<Integer, Double> terms) {
  static final Sum ZERO = of(0);

  static Sum of(double constant) {
    return new Sum(constant, Map.of());
  }

  Sum plus(double more) {
    return new Sum(constant + more, terms);
  }

  Sum plus(Sum other) {
    return plus(1, other);
  }

  Sum plus(double factor, Sum other) {
    Map<Integer, Double> both = new TreeMap<>(terms);
    other.terms.forEach((column, entry) -> both.merge(column, factor * entry, Double::sum));
    both.values().removeIf(entry -> entry == 0);
    return new Sum(constant + factor * other.constant, both);
  }

  Sum minus(Sum other) {
    return plus(-1, other);
  }

  Sum times(double factor) {
    return ZERO.plus(factor, this);
  }

  double at(double[] values) {
    return constant
        + terms.entrySet().stream()
            .mapToDouble(term -> term.getValue() * values[term.getKey()])
            .sum();
  }
}
