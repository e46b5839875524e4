package org.longhaul.master.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.network.FamilyFlow;
import org.longhaul.search.internal.SharedWork;
import org.longhaul.search.internal.Tolerances;

/**
 * Duals of the requests, and a price of work for each family, that balance a soft version of the
 * master: the vehicles spread over all relaxed routes at a temperature. A request that is served
 * too often gets dearer by the logarithm of that, as in Sinkhorn's scaling, and with momentum.
 */
final class SoftDuals {
  /** The share of the steps in which the temperature falls. */
  private static final double COOLING = 0.7;

  // A step is so much of the pull, plus a velocity that keeps most of itself and gains some pull.
  private static final double DIRECT = 0.2;
  private static final double KEPT = 0.85;
  private static final double GAINED = 0.08;

  /** In temperatures: the pull on a request that no vehicle serves. */
  private static final double LEAST_PULL = -1.5;

  /** The pull on the price of a whole route's work, if all vehicles do twice what they may. */
  private static final double WORK_PULL = 3;

  private final Problem problem;
  private final Tolerances tolerances;
  private final List<FamilyFlow> flows;
  private final SharedWork work;

  /** Those of the requests come first. */
  private final double[] duals;

  /** Starts from these duals of the requests, and with work free. */
  SoftDuals(
      Problem problem,
      Tolerances tolerances,
      List<FamilyFlow> flows,
      SharedWork work,
      double[] start) {
    this.work = work;
    this.problem = problem;
    this.tolerances = tolerances;
    this.flows = flows;
    duals = Arrays.copyOf(start, problem.requests() + flows.size());
  }

  /**
   * Takes steps from one temperature to another, in the units of {@link Tolerances#unit}. It cools
   * sooner if the deadline allows fewer.
   */
  void settle(double hot, double cold, int steps, Deadline deadline) {
    double[] velocity = new double[duals.length];
    double unit = tolerances.unit();
    double seconds = deadline.secondsLeft();
    for (int step = 0; step < steps && !deadline.passed(); step++) {
      double done = Math.max((double) step / steps, 1 - deadline.secondsLeft() / seconds);
      double cooled = step == 0 ? 0 : Math.min(1, done / COOLING);
      double[] pull = pull(unit * hot * Math.pow(cold / hot, cooled));
      if (Arrays.stream(pull).allMatch(Double::isFinite)) {
        move(velocity, pull);
      } else {
        // The weights of long routes have overflowed.
        unit *= 2;
      }
    }
  }

  double[] ofRequests() {
    return Arrays.copyOf(duals, problem.requests());
  }

  /** The positions in the flows. */
  List<Integer> families() {
    return IntStream.range(0, flows.size()).boxed().toList();
  }

  double workPrice(int family) {
    return duals[problem.requests() + family];
  }

  Prices prices() {
    return Duals.ofRequests(problem, ofRequests())
        .prices(problem, List.of(), tolerances.tolerance());
  }

  private double[] pull(double temperature) {
    double[] pull = new double[duals.length];
    Prices prices = prices();
    for (double[] own : work.map(families(), f -> pull(f, prices, temperature))) {
      Arrays.setAll(pull, i -> pull[i] + own[i]);
    }
    for (int r = 0; r < problem.requests(); r++) {
      pull[r] = temperature * Math.max(LEAST_PULL, Math.log(pull[r]));
    }
    return pull;
  }

  /** How often one family serves each request, and the pull on its price of work. */
  private double[] pull(int family, Prices prices, double temperature) {
    double[] pull = new double[duals.length];
    FamilyFlow flow = flows.get(family);
    double excess = flow.spread(prices, workPrice(family), temperature, pull);
    double most = flow.mostWork();
    double all = flow.vehicles() * most;
    pull[problem.requests() + family] =
        most == 0 ? 0 : WORK_PULL * temperature / most * excess / all;
    return pull;
  }

  /** Only the dual of a required request may fall below 0. */
  private void move(double[] velocity, double[] pull) {
    for (int i = 0; i < duals.length; i++) {
      velocity[i] = KEPT * velocity[i] + GAINED * pull[i];
      duals[i] += velocity[i] + DIRECT * pull[i];
      if (duals[i] < 0 && !(i < problem.requests() && problem.required()[i])) {
        duals[i] = 0;
        velocity[i] = 0;
      }
    }
  }
}
