package org.longhaul.pricing.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.longhaul.model.internal.Problem;
import org.longhaul.scheduling.internal.law.FleetLaw;

/**
 * A relaxation in which kinds that share their law, roads and stops are one kind that outdoes them
 * all: it has the greatest capacity, all their skills, and ends at the nearest of their ends. Under
 * monotone rules every plan is one of it, and earns no less. Groups and places keep their numbers.
 */
public record OptimisticFleet(Problem problem, FleetLaw fleetLaw) {
  /** The merged kind has the cost per km that this share of the kinds stay below. */
  private static final double COST_RANK = 0.75;

  /** Networks grow steeply with the capacity, so the classes of large trucks are wider. */
  private static final double SKEW = 1.25;

  /**
   * The problem itself if no two kinds merge.
   *
   * @param sizes kinds of different capacities make at most so many
   */
  public static OptimisticFleet of(Problem problem, FleetLaw fleetLaw, int sizes) {
    List<IntArrayList> classes =
        alike(problem, fleetLaw).stream()
            .flatMap(own -> bySize(problem, own, sizes).stream())
            .toList();
    int[] classOf = new int[problem.kinds().length];
    for (int c = 0; c < classes.size(); c++) {
      for (int kind : classes.get(c).toIntArray()) {
        classOf[kind] = c;
      }
    }
    if (classes.size() == classOf.length) {
      return new OptimisticFleet(problem, fleetLaw);
    }
    double[] mostKm =
        classes.stream().mapToDouble(own -> mostKm(problem, fleetLaw, own.getInt(0))).toArray();
    Problem.Kind[] kinds = merged(problem, classes, mostKm);
    Problem.Group[] groups = problem.groups().clone();
    for (int g = 0; g < groups.length; g++) {
      Problem.Group group = groups[g];
      int merged = classOf[group.kind()];
      double overcharge = kinds[merged].costPerKm() - problem.kindOf(g).costPerKm();
      double refund = overcharge > 0 ? overcharge * mostKm[merged] : 0;
      groups[g] =
          new Problem.Group(
              merged, group.start(), group.from(), group.fixedCost() - refund, group.vehicles());
    }
    return new OptimisticFleet(
        new Problem(
            problem.ticksPerMinute(),
            problem.places() + kinds.length,
            problem.dimensions(),
            problem.revenue(),
            problem.required(),
            problem.load(),
            problem.place(),
            problem.windows(),
            kinds,
            groups,
            problem.vehiclePenalty(),
            problem.hiddenCosts()),
        FleetLaw.byKind(
            classes.stream()
                .map(
                    own ->
                        FleetLaw.monotone(fleetLaw.rules(own.getInt(0)), problem.ticksPerMinute()))
                .toList()));
  }

  /** A kind for each class, which ends at a new place. Kinds that shared a matrix still do. */
  private static Problem.Kind[] merged(
      Problem problem, List<IntArrayList> classes, double[] mostKm) {
    int places = problem.places();
    List<List<Problem.Kind>> members =
        classes.stream()
            .map(own -> own.intStream().mapToObj(k -> problem.kinds()[k]).toList())
            .toList();
    List<int[]> ends =
        members.stream()
            .map(own -> own.stream().mapToInt(Problem.Kind::end).distinct().toArray())
            .toList();
    IdentityHashMap<int[], int[]> travels = new IdentityHashMap<>();
    IdentityHashMap<double[], double[]> kms = new IdentityHashMap<>();
    Problem.Kind[] kinds = new Problem.Kind[classes.size()];
    for (int c = 0; c < kinds.length; c++) {
      Problem.Kind first = members.get(c).get(0);
      int[] travel =
          travels.computeIfAbsent(
              first.travel(),
              own ->
                  Arrays.stream(withEnds(road -> own[road], places, ends, Problem.NEVER))
                      .mapToInt(ticks -> (int) ticks)
                      .toArray());
      double[] km =
          kms.computeIfAbsent(
              first.km(),
              own -> withEnds(road -> own[road], places, ends, Double.POSITIVE_INFINITY));
      kinds[c] = outdoing(members.get(c), travel, km, places + c, mostKm[c]);
    }
    return kinds;
  }

  private static List<IntArrayList> alike(Problem problem, FleetLaw fleetLaw) {
    List<IntArrayList> classes = new ArrayList<>();
    for (int kind = 0; kind < problem.kinds().length; kind++) {
      int own = kind;
      classes.stream()
          .filter(known -> merge(problem, fleetLaw, known.getInt(0), own))
          .findFirst()
          .ifPresentOrElse(known -> known.add(own), () -> classes.add(IntArrayList.of(own)));
    }
    return classes;
  }

  /** Parts kinds by the rank of their first capacity. Equal ones stay together. */
  private static Collection<IntArrayList> bySize(Problem problem, IntArrayList kinds, int most) {
    IntToDoubleFunction size =
        kind -> problem.dimensions() == 0 ? 0 : problem.kinds()[kind].capacity()[0];
    double[] sizes = kinds.intStream().mapToDouble(size).sorted().toArray();
    Map<Integer, IntArrayList> parts = new TreeMap<>();
    for (int kind : kinds.toIntArray()) {
      int rank = Arrays.binarySearch(sizes, size.applyAsDouble(kind));
      double share = 1 - Math.pow(1 - (double) rank / sizes.length, SKEW);
      parts.computeIfAbsent((int) (most * share), part -> new IntArrayList()).add(kind);
    }
    return parts.values();
  }

  private static boolean merge(Problem problem, FleetLaw fleetLaw, int first, int second) {
    Problem.Kind one = problem.kinds()[first];
    Problem.Kind other = problem.kinds()[second];
    return fleetLaw.rules(first).equals(fleetLaw.rules(second))
        && one.idleCost() == other.idleCost()
        && Arrays.equals(one.travel(), other.travel())
        && Arrays.equals(one.km(), other.km())
        && Arrays.equals(one.service(), other.service())
        && Arrays.equals(one.setup(), other.setup())
        && Arrays.equals(one.handling(), other.handling());
  }

  /** No legal route of the kind is longer; infinite if the law does not limit its work. */
  private static double mostKm(Problem problem, FleetLaw fleetLaw, int index) {
    int work = fleetLaw.clocks(index, problem.ticksPerMinute()).mostWork();
    return work > 0 && work < Problem.NEVER / 4
        ? work / problem.kinds()[index].fastestPace()
        : Double.POSITIVE_INFINITY;
  }

  /** Where routes have a greatest length, the cheaper kinds get a refund for that instead. */
  private static Problem.Kind outdoing(
      List<Problem.Kind> kinds, int[] travel, double[] km, int end, double mostKm) {
    Problem.Kind first = kinds.get(0);
    double[] costs = kinds.stream().mapToDouble(Problem.Kind::costPerKm).sorted().toArray();
    double[] capacity = new double[first.capacity().length];
    Arrays.setAll(
        capacity, d -> kinds.stream().mapToDouble(kind -> kind.capacity()[d]).max().orElseThrow());
    boolean[] carries = new boolean[first.carries().length];
    for (Problem.Kind kind : kinds) {
      for (int request = 0; request < carries.length; request++) {
        carries[request] |= kind.carries()[request];
      }
    }
    return new Problem.Kind(
        travel,
        km,
        costs[Double.isFinite(mostKm) ? (int) (COST_RANK * (costs.length - 1)) : 0],
        first.service(),
        first.setup(),
        first.handling(),
        0,
        capacity,
        carries,
        end,
        kinds.stream().mapToInt(Problem.Kind::until).max().orElseThrow());
  }

  /**
   * A matrix with one more place for each set of ends, which is as near as the nearest of them and
   * has no road out.
   */
  private static double[] withEnds(
      IntToDoubleFunction roads, int places, List<int[]> ends, double noRoad) {
    int all = places + ends.size();
    double[] matrix = new double[all * all];
    for (int from = 0; from < places; from++) {
      int row = from * places;
      for (int to = 0; to < places; to++) {
        matrix[from * all + to] = roads.applyAsDouble(row + to);
      }
      for (int to = places; to < all; to++) {
        matrix[from * all + to] =
            Arrays.stream(ends.get(to - places))
                .mapToDouble(end -> end == Problem.NOWHERE ? 0 : roads.applyAsDouble(row + end))
                .min()
                .orElseThrow();
      }
    }
    for (int road = places * all; road < matrix.length; road++) {
      matrix[road] = road / all == road % all ? 0 : noRoad;
    }
    return matrix;
  }
}
