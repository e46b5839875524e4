package org.longhaul.pricing.internal.network;

import static org.longhaul.model.internal.Problem.NOWHERE;

import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.Clocks;

/** The vehicles of one kind, with the tables that all passes over their network read. */
final class Fleet {
  final Problem problem;
  final Problem.Kind kind;
  final Clocks clocks;
  final int[] groups;
  final Gauge elapsed;
  final Gauge paced;

  /** The cost of a road, at {@code to * places + from}; 0 where there is no road. */
  final double[] costInto;

  Fleet(Problem problem, int kindIndex, Clocks clocks, int[] shortestTravel) {
    this.problem = problem;
    this.kind = problem.kinds()[kindIndex];
    this.clocks = clocks;
    groups =
        IntStream.range(0, problem.groups().length)
            .filter(group -> problem.groups()[group].kind() == kindIndex)
            .toArray();
    elapsed = Gauge.elapsed(problem, kindIndex, shortestTravel, clocks);
    paced = Gauge.paced(problem, kindIndex, shortestTravel, clocks.pace());
    int places = problem.places();
    costInto = new double[places * places];
    for (int from = 0; from < places; from++) {
      for (int to = 0; to < places; to++) {
        boolean road = kind.travel()[from * places + to] < Problem.NEVER;
        costInto[to * places + from] = road ? kind.km()[from * places + to] * kind.costPerKm() : 0;
      }
    }
  }

  double costToEnd(int place) {
    return kind.end() == NOWHERE ? 0 : costInto[kind.end() * problem.places() + place];
  }

  /** By stop: what a visit earns, and minus infinity where the request is dropped. */
  double[] stopPrizes(Prices prices, Restrictions restrictions) {
    double[] prizes = new double[problem.place().length];
    for (int request = 0; request < problem.requests(); request++) {
      prizes[problem.firstStop(request)] = prices.prize()[request];
      if (restrictions.drops(request)) {
        prizes[Problem.pickup(request)] = Double.NEGATIVE_INFINITY;
        prizes[Problem.delivery(request)] = Double.NEGATIVE_INFINITY;
      }
    }
    return prizes;
  }
}
