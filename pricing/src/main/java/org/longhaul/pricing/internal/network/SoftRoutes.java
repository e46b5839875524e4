package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Prices;

/**
 * Spreads a family's vehicles over all routes of a {@link TimedGraph}, each in proportion to the
 * exponential of its reduced profit over a temperature. One sweep backwards and one forwards tell
 * how often every request is then served.
 */
final class SoftRoutes {
  /** A vertex with fewer vehicles is passed over. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final double LOG2_E = 1 / Math.log(2);

  final TimedGraph graph;
  private final VehicleFamily family;
  private final Problem problem;
  private final EndPrices endPrices;

  // By move.
  private final double[] weights;
  private final double[] uses;

  // By place: the weight of the ways to an end, and the routes that take them divided by that.
  private final double[] ends;
  private final double[] leaving;

  // By vertex: the weight of all ways on, and the vehicles there divided by that.
  private final double[] onward;
  private final double[] reaching;

  SoftRoutes(TimedGraph graph, EndPrices endPrices) {
    this.endPrices = endPrices;
    this.graph = graph;
    family = graph.family;
    problem = family.problem;
    weights = new double[graph.moveStop.size()];
    uses = new double[weights.length];
    ends = new double[problem.places()];
    leaving = new double[ends.length];
    onward = new double[graph.vertices()];
    reaching = new double[onward.length];
  }

  /**
   * Adds to {@code served}, by request, and returns the work that the vehicles in use do in all,
   * less {@code mostWork} each.
   *
   * @param prizes by stop
   */
  double spread(
      double[] prizes,
      Prices prices,
      double workPrice,
      int mostWork,
      double temperature,
      double[] served) {
    weights[TimedGraph.WAIT] = 1;
    int[] stops = graph.moveStop.elements();
    int[] work = graph.moveWork.elements();
    double[] costs = graph.moveCost.elements();
    double cold = 1 / temperature;
    for (int move = 1; move < weights.length; move++) {
      weights[move] = exp((prizes[stops[move]] - costs[move] - workPrice * work[move]) * cold);
    }
    double[] ways = new double[ends.length];
    Arrays.setAll(
        ways, place -> exp(-(family.pacedCostToEnd(place) + workPrice * workToEnd(place)) * cold));
    double[] tolls = endPrices.weigh(workPrice, temperature);
    Arrays.setAll(ends, place -> ways[place] * tolls[place]);
    sweepBackwards();
    Arrays.fill(reaching, 0);
    double[] charges = endPrices.refunded(prices.charge());
    double[] used = new double[family.groups.length];
    double excess = 0;
    for (int g = 0; g < family.groups.length; g++) {
      int group = family.groups[g];
      int start = graph.startVertex[g];
      double odds = Math.log(onward[start]) + (workPrice * mostWork - charges[group]) * cold;
      used[g] =
          Math.min(problem.requests(), problem.groups()[group].size()) / (1 + Math.exp(-odds));
      excess -= used[g] * mostWork;
      reaching[start] += used[g] == 0 ? 0 : used[g] / onward[start];
    }
    sweepForwards();
    for (int move = 1; move < uses.length; move++) {
      served[Problem.request(stops[move])] += problem.isFirst(stops[move]) ? uses[move] : 0;
      excess += uses[move] * work[move];
    }
    for (int place = 0; place < ends.length; place++) {
      excess += leaving[place] * ends[place] * workToEnd(place);
      leaving[place] *= ways[place];
    }
    return excess + endPrices.balance(leaving, used, temperature);
  }

  /** The exponential to within a thousandth, at a fraction of the cost. */
  static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return Math.exp(x);
    }
    double power = x * LOG2_E + Double.MAX_EXPONENT;
    int whole = (int) power;
    double part = power - whole;
    return Double.longBitsToDouble((long) whole << 52)
        * (1 + part * (0.6951 + part * (0.2262 + part * 0.0787)));
  }

  private int workToEnd(int place) {
    return family.travel(place, family.kind.end());
  }

  private void sweepBackwards() {
    int[] first = graph.firstEdge.elements();
    int[] moves = graph.edgeMove.elements();
    int[] targets = graph.edgeTarget.elements();
    for (int vertex = onward.length - 1; vertex >= 0; vertex--) {
      int place = graph.endsFrom.getInt(vertex);
      double sum = place == Problem.NOWHERE ? 0 : ends[place];
      for (int edge = first[vertex]; edge < first[vertex + 1]; edge++) {
        sum += weights[moves[edge]] * onward[targets[edge]];
      }
      onward[vertex] = sum;
    }
  }

  /** Some uses are not a number if a weight has overflowed. */
  private void sweepForwards() {
    int[] first = graph.firstEdge.elements();
    int[] moves = graph.edgeMove.elements();
    int[] targets = graph.edgeTarget.elements();
    Arrays.fill(uses, 0);
    Arrays.fill(leaving, 0);
    for (int vertex = 0; vertex < onward.length; vertex++) {
      double here = reaching[vertex];
      if (!(here * onward[vertex] <= NEGLIGIBLE)) {
        for (int edge = first[vertex]; edge < first[vertex + 1]; edge++) {
          double on = here * weights[moves[edge]];
          reaching[targets[edge]] += on;
          uses[moves[edge]] += on * onward[targets[edge]];
        }
        int place = graph.endsFrom.getInt(vertex);
        if (place != Problem.NOWHERE) {
          leaving[place] += here;
        }
      }
    }
  }
}
