package org.longhaul.heuristics.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;

/**
 * A weighted sum of differences between two requests, and the loop of the Shaw removals on it. The
 * paper gives no normalisation: here each term is divided by its largest value between the
 * reference request and the candidates, so that a weight means the same in any unit.
 */
final class Relatedness {
  /** One way in which two requests differ; at least 0. */
  interface Difference {
    double between(int request, int other);
  }

  private record Term(double weight, Difference difference) {}

  private final List<Term> terms = new ArrayList<>();

  void add(double weight, Difference difference) {
    if (weight > 0) {
      terms.add(new Term(weight, difference));
    }
  }

  /** Adds a difference between stops, summed over the two pickups and the two deliveries. */
  void addForStops(double weight, Difference stops) {
    add(weight, (a, b) -> stops.between(2 * a, 2 * b) + stops.between(2 * a + 1, 2 * b + 1));
  }

  /** Removes a random request, and then again and again one that is like a removed one. */
  void remove(Draft plan, int count, double power, RandomGenerator random) {
    Candidates candidates = new Candidates(plan);
    int[] removed = new int[candidates.size()];
    double[] sums = new double[plan.facts().requests()];
    double[] values = new double[candidates.size()];
    int size = 0;
    while (size < count && candidates.size() > 0 && !plan.timeIsUp()) {
      int request;
      if (size == 0) {
        request = candidates.draw(random);
      } else {
        measure(removed[random.nextInt(size)], candidates, values, sums);
        request = candidates.draw(other -> sums[other], power, random);
      }
      if (plan.remove(request)) {
        removed[size++] = request;
      }
    }
  }

  private void measure(int reference, Candidates candidates, double[] values, double[] sums) {
    Arrays.fill(sums, 0);
    for (Term term : terms) {
      double largest = 0;
      for (int i = 0; i < candidates.size(); i++) {
        values[i] = term.difference().between(reference, candidates.get(i));
        largest = Math.max(largest, values[i]);
      }
      double scale = largest > 0 ? term.weight() / largest : 0;
      for (int i = 0; i < candidates.size(); i++) {
        sums[candidates.get(i)] += scale * values[i];
      }
    }
  }
}
