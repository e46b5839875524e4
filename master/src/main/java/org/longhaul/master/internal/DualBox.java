package org.longhaul.master.internal;

import java.util.List;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * Limits on the duals of the requests (Marsten et al. 1975). A master of a few long routes is so
 * degenerate that its duals say little, and pricing at them is slow. The box starts at what each
 * request costs in a plan, and follows the duals for as long as it binds.
 */
final class DualBox {
  /** Half its width at first, as a share of what a request costs on average. */
  private static final double REACH = 0.1;

  /** It widens with each move, so that it soon binds no more. */
  private static final double GROWTH = 1.15;

  private double[] centre;
  private double reach;

  /** The plan is one of one-stop requests. */
  DualBox(Problem problem, List<Tour> plan, double unit) {
    centre = new double[problem.requests()];
    double total = 0;
    int served = 0;
    for (Tour tour : plan) {
      int[] stops = tour.stops();
      double[] weight = new double[stops.length];
      double weights = 0;
      double cost = -tour.profit();
      for (int i = 0; i < stops.length; i++) {
        weight[i] = kmAround(problem, tour, i) + 1e-9;
        weights += weight[i];
        cost += problem.revenue()[Problem.request(stops[i])];
      }
      for (int i = 0; i < stops.length; i++) {
        int request = Problem.request(stops[i]);
        double dual = problem.revenue()[request] - cost * weight[i] / weights;
        centre[request] = problem.required()[request] ? dual : Math.max(0, dual);
      }
      total += cost;
      served += stops.length;
    }
    reach = Math.max(unit, REACH * total / Math.max(1, served));
  }

  /** The km to a stop from the place before, and from it to the next stop. */
  private static double kmAround(Problem problem, Tour tour, int i) {
    int[] stops = tour.stops();
    double[] km = problem.kindOf(tour.group()).km();
    int here = problem.place()[stops[i]];
    int before = i == 0 ? problem.groups()[tour.group()].start() : problem.place()[stops[i - 1]];
    double in = km[before * problem.places() + here];
    return in
        + (i + 1 == stops.length
            ? in
            : km[here * problem.places() + problem.place()[stops[i + 1]]]);
  }

  /**
   * The profit of a column that holds a dual up (even columns, with entry 1) or down (entry -1).
   */
  double profit(int column) {
    return (column % 2 == 0 ? centre[column / 2] : -centre[column / 2]) - reach;
  }

  void moveTo(Duals duals) {
    centre = duals.request();
    reach *= GROWTH;
  }
}
