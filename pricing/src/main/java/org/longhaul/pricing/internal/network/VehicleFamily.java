package org.longhaul.pricing.internal.network;

import static org.longhaul.model.internal.Problem.NOWHERE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.PaceChoice;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.SurrogateTime;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.scheduling.internal.timing.EarliestFinish;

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
  final @Nullable Wages wages;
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

  /** Likewise, with the wages for the time off that the drive runs up. */
  final double[] pacedCostInto;

  /** The wages for a tick of that, as far as completion bounds count them. */
  final double debtRate;

  private @Nullable EarliestFinish finishes;

  /** Of one of the {@link Families}. Only its {@link #member}s have clocks that label routes. */
  VehicleFamily(Problem problem, int[] kinds, PaceChoice paceChoice, int[] shortestTravel) {
    this.problem = problem;
    index = kinds[0];
    this.kind = problem.kinds()[index];
    this.clocks = paceChoice.clocks();
    wages = Wages.of(kind, clocks);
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
    debtRate =
        wages != null && clocks.shiftable() && !InternalClocks.of(clocks).creditsWaits()
            ? wages.rate()
            : 0;
    pacedCostInto = debtRate == 0 ? costInto : costInto.clone();
    for (int road = 0; road < costInto.length && debtRate > 0; road++) {
      int travel = kind.travel()[road % places * places + road / places];
      pacedCostInto[road] += travel < Problem.NEVER ? debtRate * (paced.into[road] - travel) : 0;
    }
  }

  private VehicleFamily(
      VehicleFamily family, int index, Problem.Kind kind, int[] groups, Clocks clocks) {
    problem = family.problem;
    this.index = index;
    this.kind = kind;
    this.groups = groups;
    this.clocks = clocks;
    wages = Wages.of(kind, clocks);
    paceChoice = new PaceChoice(clocks, family.paceChoice.duty());
    elapsed = family.elapsed;
    paced = family.paced;
    endWindow = new int[] {0, kind.until()};
    closing = family.closing;
    stillOpen = family.stillOpen;
    costInto = family.costInto;
    pacedCostInto = family.pacedCostInto;
    debtRate = family.debtRate;
  }

  /** The vehicles of one of its kinds, on the same tables. */
  VehicleFamily member(int kindIndex, Clocks own) {
    int[] ownGroups = groupsOf(problem, new int[] {kindIndex});
    return new VehicleFamily(this, kindIndex, problem.kinds()[kindIndex], ownGroups, own);
  }

  /**
   * One of its groups on the same tables, with the capacity, skills and end of a kind that was
   * merged into the group's own.
   */
  VehicleFamily narrowed(int group, Problem.Kind real, Clocks own) {
    Problem.Kind narrow =
        new Problem.Kind(
            kind.travel(),
            kind.km(),
            kind.costPerKm(),
            kind.service(),
            kind.setup(),
            kind.handling(),
            kind.idleCost(),
            real.capacity(),
            real.carries(),
            real.end(),
            real.until());
    return new VehicleFamily(this, problem.groups()[group].kind(), narrow, new int[] {group}, own);
  }

  private static int[] groupsOf(Problem problem, int[] kinds) {
    return IntStream.range(0, problem.groups().length)
        .filter(group -> Arrays.binarySearch(kinds, problem.groups()[group].kind()) >= 0)
        .toArray();
  }

  /**
   * The route of these stops, at the profit that pricing sees. Minus infinity if it has no timing.
   */
  Tour tour(int group, int[] stops) {
    Tour tour = problem.tour(group, stops);
    if (wages == null) {
      return tour;
    }
    finishes = finishes == null ? new EarliestFinish(clocks) : finishes;
    return wages.charged(problem, tour, finishes);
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

  /** The driving from a place to a stop, and its service. */
  int work(int from, int stop) {
    return travel(from, problem.place()[stop]) + kind.service()[stop];
  }

  /** The driving between two places; none to {@link Problem#NOWHERE}. */
  int travel(int from, int to) {
    return to == NOWHERE ? 0 : kind.travel()[from * problem.places() + to];
  }

  double costToEnd(int place) {
    return kind.end() == NOWHERE ? 0 : costInto[kind.end() * problem.places() + place];
  }

  /** For completion bounds, which are let off the time off that may still be owed then. */
  double pacedCostToEnd(int place) {
    return (kind.end() == NOWHERE ? 0 : pacedCostInto[kind.end() * problem.places() + place])
        - debtRate * paced.credit;
  }

  /** No completion bound need be higher. */
  double ceiling(double[] prizes, Prices prices) {
    return Arrays.stream(prizes).filter(prize -> prize > 0).sum()
        + prices.costWeight() * debtRate * paced.credit;
  }

  /** The wages for the time off that a service runs up. */
  double pacedCost(int stop) {
    return debtRate * paced.runUp(stop);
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
