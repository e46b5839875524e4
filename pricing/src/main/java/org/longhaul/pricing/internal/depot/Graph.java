package org.longhaul.pricing.internal.depot;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.Setups;

/**
 * What one group can drive. Vertex {@code r} is request {@code r}, and the last vertex is the
 * depot: the group's start as a tail, and its end as a head. Where no route can be late, the
 * tightest load takes the place of time, which then need not be compared.
 */
final class Graph {
  final Problem problem;
  final int group;
  final Problem.Kind kind;
  final int depot;
  final int vertices;
  final int words;
  final Direction forward;
  final Direction backward;

  /** At {@code from * vertices + to}: the cost of the km. */
  final double[] cost;

  /** Likewise: whether a route may still use the arc. */
  final boolean[] open;

  /** By stop: its service with its set-up, which does not depend on the order here. */
  private final int[] work;

  Graph(Problem problem, int group) {
    this.problem = problem;
    this.group = group;
    kind = problem.kindOf(group);
    work = Setups.leastService(problem, kind);
    depot = problem.requests();
    vertices = depot + 1;
    words = words(depot);
    cost = new double[vertices * vertices];
    open = new boolean[cost.length];
    double[] duration = new double[cost.length];
    for (int arc = 0; arc < cost.length; arc++) {
      duration[arc] = measure(arc);
    }
    double[][] windows = new double[vertices][];
    Arrays.setAll(windows, this::windows);
    double start = problem.groups()[group].from();
    int tightest = tightestDimension();
    if (tightest >= 0 && neverLate(start, duration, windows)) {
      start = 0;
      countLoad(tightest, duration, windows);
    }
    double[] shortest = shortest(duration);
    forward = new Direction(start, duration, shortest, windows);
    double[][] mirrored = Arrays.stream(windows).map(Graph::mirrored).toArray(double[][]::new);
    mirrored[depot] = new double[] {Double.NEGATIVE_INFINITY, -start};
    backward =
        new Direction(-windows[depot][1], transposed(duration), transposed(shortest), mirrored);
    for (int arc = 0; arc < cost.length; arc++) {
      open[arc] =
          forward.connects(arc / vertices, arc % vertices)
              && backward.connects(arc % vertices, arc / vertices);
    }
  }

  /** The length of a bit set of customers. */
  static int words(int customers) {
    return (customers + 63) / 64;
  }

  /** The stop of a vertex, as {@link Restrictions} name it. */
  int stop(int vertex) {
    return vertex == depot ? Restrictions.DEPOT : problem.firstStop(vertex);
  }

  Tour tour(int[] customers) {
    return problem.tour(group, Arrays.stream(customers).map(problem::firstStop).toArray());
  }

  double load(int customer, int dimension) {
    return problem.load()[customer * problem.dimensions() + dimension];
  }

  boolean fits(int[] customers) {
    return IntStream.range(0, problem.dimensions())
        .allMatch(
            d -> Arrays.stream(customers).mapToDouble(c -> load(c, d)).sum() <= kind.capacity()[d]);
  }

  int arcs() {
    int count = 0;
    for (boolean usable : open) {
      count += usable ? 1 : 0;
    }
    return count;
  }

  /** Notes the arc's cost, and returns its duration. */
  private double measure(int arc) {
    int from = arc / vertices;
    int to = arc % vertices;
    int here = from == depot ? problem.groups()[group].start() : problem.place()[stop(from)];
    int there = to == depot ? kind.end() : problem.place()[stop(to)];
    double service = from == depot ? 0 : work[stop(from)];
    if (there == Problem.NOWHERE) {
      return service;
    }
    int road = here * problem.places() + there;
    if (kind.travel()[road] >= Problem.NEVER) {
      return Double.POSITIVE_INFINITY;
    }
    cost[arc] = kind.km()[road] * kind.costPerKm();
    return service + kind.travel()[road];
  }

  private double[] windows(int vertex) {
    if (vertex == depot) {
      return new double[] {Double.NEGATIVE_INFINITY, kind.until()};
    }
    int[] given = problem.windows()[stop(vertex)];
    DoubleArrayList kept = new DoubleArrayList();
    for (int w = 0; w < given.length && kind.carries()[vertex]; w += 2) {
      double first = Math.max(given[w], problem.groups()[group].from());
      double last = Math.min(given[w + 1], kind.until() - work[stop(vertex)]);
      if (first <= last) {
        kept.add(first);
        kept.add(last);
      }
    }
    return kept.toDoubleArray();
  }

  /** The dimension that all loads together overfill most; -1 if they overfill none. */
  private int tightestDimension() {
    int tightest = -1;
    double most = 1;
    for (int d = 0; d < problem.dimensions(); d++) {
      double total = 0;
      for (int customer = 0; customer < depot; customer++) {
        total += kind.carries()[customer] ? load(customer, d) : 0;
      }
      if (total / kind.capacity()[d] > most) {
        most = total / kind.capacity()[d];
        tightest = d;
      }
    }
    return tightest;
  }

  private boolean neverLate(double start, double[] duration, double[][] windows) {
    double end =
        start
            + IntStream.range(0, vertices)
                .mapToDouble(
                    from ->
                        Arrays.stream(duration, from * vertices, (from + 1) * vertices)
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0))
                .sum();
    return Arrays.stream(windows).allMatch(w -> w.length == 0 || (w[0] <= start && w[1] >= end));
  }

  private void countLoad(int dimension, double[] duration, double[][] windows) {
    for (int arc = 0; arc < duration.length; arc++) {
      if (Double.isFinite(duration[arc])) {
        duration[arc] = arc / vertices == depot ? 0 : load(arc / vertices, dimension);
      }
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      if (windows[vertex].length > 0) {
        windows[vertex] =
            new double[] {
              0, kind.capacity()[dimension] - (vertex == depot ? 0 : load(vertex, dimension))
            };
      }
    }
  }

  /** The least durations by way of any customers. */
  private double[] shortest(double[] duration) {
    double[] least = duration.clone();
    for (int via = 0; via < depot; via++) {
      for (int row = 0; row < least.length; row += vertices) {
        double first = least[row + via];
        for (int to = 0; to < vertices; to++) {
          double both = first + least[via * vertices + to];
          if (both < least[row + to]) {
            least[row + to] = both;
          }
        }
      }
    }
    return least;
  }

  private double[] transposed(double[] matrix) {
    double[] other = new double[matrix.length];
    Arrays.setAll(other, arc -> matrix[arc % vertices * vertices + arc / vertices]);
    return other;
  }

  private static double[] mirrored(double[] windows) {
    double[] other = new double[windows.length];
    Arrays.setAll(other, w -> -windows[windows.length - 1 - w]);
    return other;
  }
}
