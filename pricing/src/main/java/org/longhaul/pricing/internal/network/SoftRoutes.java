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

  final TimedGraph graph;
  private final VehicleFamily family;
  private final Problem problem;

  // By move.
  private final double[] weights;
  private final double[] uses;

  /** By place: the weight of the way to the route's end. */
  private final double[] ends;

  // By vertex: the weight of all ways on, and the vehicles there divided by that.
  private final double[] onward;
  private final double[] reaching;

  SoftRoutes(TimedGraph graph) {
    this.graph = graph;
    family = graph.family;
    problem = family.problem;
    weights = new double[graph.moveStop.size()];
    uses = new double[weights.length];
    ends = new double[problem.places()];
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
    for (int move = 1; move < weights.length; move++) {
      double cost = graph.moveCost.getDouble(move) + workPrice * graph.moveWork.getInt(move);
      weights[move] = Math.exp((prizes[graph.moveStop.getInt(move)] - cost) / temperature);
    }
    Arrays.setAll(
        ends,
        place ->
            Math.exp(-(family.pacedCostToEnd(place) + workPrice * workToEnd(place)) / temperature));
    sweepBackwards();
    Arrays.fill(reaching, 0);
    double excess = 0;
    for (int g = 0; g < family.groups.length; g++) {
      int group = family.groups[g];
      int start = graph.startVertex[g];
      double odds =
          Math.log(onward[start]) + (workPrice * mostWork - prices.charge()[group]) / temperature;
      double used =
          Math.min(problem.requests(), problem.groups()[group].size()) / (1 + Math.exp(-odds));
      excess -= used * mostWork;
      reaching[start] += used == 0 ? 0 : used / onward[start];
    }
    excess += sweepForwards();
    for (int move = 1; move < uses.length; move++) {
      int stop = graph.moveStop.getInt(move);
      served[Problem.request(stop)] += problem.isFirst(stop) ? uses[move] : 0;
      excess += uses[move] * graph.moveWork.getInt(move);
    }
    return excess;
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

  /** Returns the driving to the routes' ends; not a number if a weight has overflowed. */
  private double sweepForwards() {
    int[] first = graph.firstEdge.elements();
    int[] moves = graph.edgeMove.elements();
    int[] targets = graph.edgeTarget.elements();
    Arrays.fill(uses, 0);
    double work = 0;
    for (int vertex = 0; vertex < onward.length; vertex++) {
      double here = reaching[vertex];
      if (!(here * onward[vertex] <= NEGLIGIBLE)) {
        for (int edge = first[vertex]; edge < first[vertex + 1]; edge++) {
          double on = here * weights[moves[edge]];
          reaching[targets[edge]] += on;
          uses[moves[edge]] += on * onward[targets[edge]];
        }
        int place = graph.endsFrom.getInt(vertex);
        work += place == Problem.NOWHERE ? 0 : here * ends[place] * workToEnd(place);
      }
    }
    return work;
  }
}
