package org.longhaul.pricing.internal.network;

import static org.longhaul.model.internal.Problem.NOWHERE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.Clocks;

/**
 * The vehicles of one kind or of one family of kinds, with the tables that all passes over their
 * network read.
 */
final class VehicleFamily {
  final Problem problem;

  /** The position of {@link #kind} in the problem. */
  final int index;

  final Problem.Kind kind;
  final Clocks clocks;
  final int[] groups;
  final SurrogateTime elapsed;
  final PaceChoice paceChoice;
  final SurrogateTime paced;
  final int[] endWindow;

  /** The times at which the requests' first stops close, in ascending order. */
  private final int[] closing;

  /** For each position in {@link #closing}, and its end: the requests from there on, as a set. */
  private final long[][] stillOpen;

  /** The cost of a road, at {@code to * places + from}; 0 where there is no road. */
  final double[] costInto;

  /** Of one of the {@link Families}. Only its {@link #member}s have clocks that label routes. */
  VehicleFamily(Problem problem, int[] kinds, PaceChoice paceChoice, int[] shortestTravel) {
    this.problem = problem;
    index = kinds[0];
    this.kind = problem.kinds()[index];
    this.clocks = paceChoice.clocks();
    endWindow = new int[] {0, kind.until()};
    groups = groupsOf(problem, kinds);
    elapsed = SurrogateTime.elapsed(problem, kinds, shortestTravel, clocks);
    this.paceChoice = paceChoice;
    paced = SurrogateTime.paced(problem, kinds, shortestTravel, paceChoice);
    int[] byClosing = IntStream.range(0, problem.requests()).toArray();
    IntArrays.stableSort(byClosing, (a, b) -> Integer.compare(lastChance(a), lastChance(b)));
    closing = Arrays.stream(byClosing).map(this::lastChance).toArray();
    stillOpen = new long[closing.length + 1][];
    stillOpen[closing.length] = new long[(closing.length + 63) / 64];
    for (int i = closing.length - 1; i >= 0; i--) {
      stillOpen[i] = stillOpen[i + 1].clone();
      stillOpen[i][byClosing[i] >> 6] |= 1L << byClosing[i];
    }
    int places = problem.places();
    costInto = new double[places * places];
    for (int from = 0; from < places; from++) {
      for (int to = 0; to < places; to++) {
        boolean road = kind.travel()[from * places + to] < Problem.NEVER;
        costInto[to * places + from] = road ? kind.km()[from * places + to] * kind.costPerKm() : 0;
      }
    }
  }

  private VehicleFamily(VehicleFamily family, int kindIndex, Clocks clocks) {
    problem = family.problem;
    index = kindIndex;
    kind = problem.kinds()[index];
    this.clocks = clocks;
    groups = groupsOf(problem, new int[] {kindIndex});
    paceChoice = new PaceChoice(clocks, family.paceChoice.duty());
    elapsed = family.elapsed;
    paced = family.paced;
    endWindow = family.endWindow;
    closing = family.closing;
    stillOpen = family.stillOpen;
    costInto = family.costInto;
  }

  /** The vehicles of one of its kinds, on the same tables. */
  VehicleFamily member(int kindIndex, Clocks own) {
    return new VehicleFamily(this, kindIndex, own);
  }

  private static int[] groupsOf(Problem problem, int[] kinds) {
    return IntStream.range(0, problem.groups().length)
        .filter(group -> Arrays.binarySearch(kinds, problem.groups()[group].kind()) >= 0)
        .toArray();
  }

  /** The requests that can still be taken on at this time. */
  long[] openAt(int time) {
    int low = 0;
    int high = closing.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (closing[middle] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return stillOpen[low];
  }

  double costToEnd(int place) {
    return kind.end() == NOWHERE ? 0 : costInto[kind.end() * problem.places() + place];
  }

  /** By stop: what a visit earns, and minus infinity where the request is dropped. */
  double[] stopPrizes(Prices prices, Restrictions restrictions) {
    double[] prizes = new double[problem.place().length];
    for (int request = 0; request < problem.requests(); request++) {
      prizes[problem.firstStop(request)] = prices.prize(kind, request);
      if (restrictions.drops(request)) {
        prizes[Problem.pickup(request)] = Double.NEGATIVE_INFINITY;
        prizes[Problem.delivery(request)] = Double.NEGATIVE_INFINITY;
      }
    }
    return prizes;
  }

  private int lastChance(int request) {
    int[] windows = problem.windows()[problem.firstStop(request)];
    return windows.length == 0 ? -1 : windows[windows.length - 1];
  }
}
