package org.longhaul.pricing.internal.network;

import static org.longhaul.model.internal.Problem.NEVER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.SurrogateTime;

/**
 * Finds every set of loads that can be on board together, and the stops that lead from one set to
 * another. This is Lindseth et al.'s undeliverable load sets (§4.5) at any size.
 *
 * <p>A set is kept if it fits, and can be collected and then delivered in time under both surrogate
 * times. The tests use shortest paths, so they hold for every subset of a legal set, on any matrix.
 * Sets therefore grow by size in a trie, each from its members in ascending order.
 */
final class LoadSets {
  // An entry describes one member of one set.
  private static final int REQUEST = 0;
  private static final int WITHOUT = 1; // the set without this member
  private static final int COLLECTED =
      2; // by surrogate time: earliest end of its pickup, as the last one
  private static final int DUE =
      4; // by surrogate time: latest start of its delivery, as the first one
  private static final int ENTRY = 6;
  private static final int ELAPSED = 0;
  private static final int PACED = 1;

  /** A sample has at most so many requests, and at most half of all. */
  private static final int SAMPLE = 700;

  private final VehicleFamily family;
  private final Problem problem;
  private final SurrogateTime[] surrogates;
  private final IntArrayList entryStart = IntArrayList.of(0, 0);
  private final IntArrayList childStart = new IntArrayList();
  private final IntArrayList lastMember = IntArrayList.of(-1);
  private int[] entries = new int[1024 * ENTRY];

  private LoadSets(VehicleFamily family) {
    this.family = family;
    this.problem = family.problem;
    this.surrogates = new SurrogateTime[] {family.elapsed, family.paced};
  }

  /** The fleet's network, or null if it has too many arcs or the deadline passes. */
  static @Nullable LoadNetwork network(VehicleFamily family, int mostArcs, Deadline deadline) {
    LoadSets sets = new LoadSets(family);
    int[] all = IntStream.range(0, family.problem.requests()).toArray();
    ArcList arcs = sets.grow(all, mostArcs, deadline) ? sets.connect(mostArcs, deadline) : null;
    return arcs == null ? null : new LoadNetwork(family, sets.sets(), arcs);
  }

  /**
   * About how many arcs the network has, judged by a sample of the paired requests. Infinite if the
   * sample shows that it has more than so many, or the deadline passes.
   */
  static double estimate(VehicleFamily family, int mostArcs, Deadline deadline) {
    int stride = Math.max(2, 1 + family.problem.requests() / SAMPLE);
    LoadSets sample = new LoadSets(family);
    int most = mostArcs / stride;
    boolean grown = sample.grow(sample(family.problem, stride), most, deadline);
    ArcList arcs = grown ? sample.connect(most, deadline) : null;
    if (arcs == null) {
      return Double.POSITIVE_INFINITY;
    }
    double all = 0;
    for (int arc = 0; arc < arcs.size(); arc++) {
      int larger = Math.max(arcs.source.getInt(arc), arcs.target.getInt(arc));
      int loads = (sample.entryStart.getInt(larger + 1) - sample.entryStart.getInt(larger)) / ENTRY;
      all += Math.pow(stride, loads);
    }
    return all;
  }

  /** One request in so many, evenly spread over the sizes of the loads. */
  private static int[] sample(Problem problem, int stride) {
    int[] bySize = IntStream.range(0, problem.requests()).toArray();
    int dimensions = problem.dimensions();
    if (dimensions > 0) {
      double[] load = problem.load();
      IntArrays.stableSort(
          bySize, (a, b) -> Double.compare(load[a * dimensions], load[b * dimensions]));
    }
    return IntStream.range(0, bySize.length / stride)
        .map(i -> bySize[i * stride + stride / 2])
        .sorted()
        .toArray();
  }

  private int sets() {
    return lastMember.size();
  }

  /** The requests are in ascending order. */
  private boolean grow(int[] requests, int mostEntries, Deadline deadline) {
    childStart.add(1);
    for (int request : requests) {
      if (problem.paired(request) && family.kind.carries()[request]) {
        tryAdding(0, request);
      }
    }
    childStart.add(sets());
    for (int set = 1; set < sets(); set++) {
      if (entryStart.getInt(sets()) / ENTRY > mostEntries || (set % 64 == 0 && deadline.passed())) {
        return false;
      }
      int parent = entries[entryStart.getInt(set + 1) - ENTRY + WITHOUT];
      for (int sibling = set + 1; sibling < childStart.getInt(parent + 1); sibling++) {
        tryAdding(set, lastMember.getInt(sibling));
      }
      childStart.add(sets());
    }
    return true;
  }

  private void tryAdding(int set, int request) {
    if (!fits(set, request)) {
      return;
    }
    int first = entryStart.getInt(sets());
    int end = first + entryStart.getInt(set + 1) - entryStart.getInt(set) + ENTRY;
    if (end > entries.length) {
      entries = Arrays.copyOf(entries, Math.max(end, entries.length + entries.length / 2));
    }
    for (int from = entryStart.getInt(set), to = first; to < end - ENTRY; from += ENTRY) {
      int without = child(entries[from + WITHOUT], request);
      if (without < 0) {
        return;
      }
      entries[to + REQUEST] = entries[from + REQUEST];
      entries[to + WITHOUT] = without;
      to += ENTRY;
    }
    entries[end - ENTRY + REQUEST] = request;
    entries[end - ENTRY + WITHOUT] = set;
    for (int entry = first; entry < end; entry += ENTRY) {
      time(entry);
    }
    entryStart.add(end);
    if (deliverable(sets())) {
      lastMember.add(request);
    } else {
      entryStart.popInt();
    }
  }

  private void time(int entry) {
    int pickup = Problem.pickup(entries[entry + REQUEST]);
    int delivery = Problem.delivery(entries[entry + REQUEST]);
    int without = entries[entry + WITHOUT];
    for (int g = ELAPSED; g <= PACED; g++) {
      entries[entry + COLLECTED + g] = earliestEnd(g, without, pickup);
      entries[entry + DUE + g] =
          surrogates[g].latestStart(delivery, latestEnd(g, without, delivery));
    }
  }

  private boolean deliverable(int set) {
    for (int entry = entryStart.getInt(set); entry < entryStart.getInt(set + 1); entry += ENTRY) {
      int pickup = Problem.pickup(entries[entry + REQUEST]);
      if (entries[entry + COLLECTED + ELAPSED] <= latestEnd(ELAPSED, set, pickup)
          && entries[entry + COLLECTED + PACED] <= latestEnd(PACED, set, pickup)) {
        return true;
      }
    }
    return false;
  }

  private int child(int set, int request) {
    int from = childStart.getInt(set);
    return Arrays.binarySearch(lastMember.elements(), from, childStart.getInt(set + 1), request);
  }

  private boolean fits(int set, int request) {
    int dimensions = problem.dimensions();
    for (int d = 0; d < dimensions; d++) {
      double load = problem.load()[request * dimensions + d];
      for (int entry = entryStart.getInt(set); entry < entryStart.getInt(set + 1); entry += ENTRY) {
        load += problem.load()[entries[entry + REQUEST] * dimensions + d];
      }
      if (load > family.kind.capacity()[d]) {
        return false;
      }
    }
    return true;
  }

  /** The earliest end of a service that is reached with the set on board. */
  private int earliestEnd(int g, int set, int stop) {
    int place = problem.place()[stop];
    int arrival = set == 0 ? surrogates[g].firstArrival(place) : NEVER;
    for (int e = entryStart.getInt(set), end = entryStart.getInt(set + 1); e < end; e += ENTRY) {
      int from = problem.place()[Problem.pickup(entries[e + REQUEST])];
      arrival = Math.min(arrival, entries[e + COLLECTED + g] + surrogates[g].shortest(from, place));
    }
    return surrogates[g].earliestEnd(stop, arrival);
  }

  /** The latest end of a service that is left with the set on board. */
  private int latestEnd(int g, int set, int stop) {
    int place = problem.place()[stop];
    int departure = set == 0 ? surrogates[g].lastDeparture(place) : SurrogateTime.TOO_LATE;
    for (int e = entryStart.getInt(set), end = entryStart.getInt(set + 1); e < end; e += ENTRY) {
      int to = problem.place()[Problem.delivery(entries[e + REQUEST])];
      departure = Math.max(departure, entries[e + DUE + g] - surrogates[g].shortest(place, to));
    }
    return departure;
  }

  private @Nullable ArcList connect(int mostArcs, Deadline deadline) {
    int[] singles =
        IntStream.range(0, problem.requests())
            .filter(request -> !problem.paired(request) && family.kind.carries()[request])
            .toArray();
    ArcList arcs = new ArcList(entryStart.getInt(sets()) / ENTRY * 2);
    for (int set = 0; set < sets(); set++) {
      if (arcs.size() > mostArcs || (set % 256 == 0 && deadline.passed())) {
        return null;
      }
      for (int entry = entryStart.getInt(set); entry < entryStart.getInt(set + 1); entry += ENTRY) {
        int request = entries[entry + REQUEST];
        tryArc(arcs, entries[entry + WITHOUT], Problem.pickup(request), set);
        tryArc(arcs, set, Problem.delivery(request), entries[entry + WITHOUT]);
      }
      for (int request : singles) {
        if (fits(set, request)) {
          tryArc(arcs, set, problem.firstStop(request), set);
        }
      }
    }
    return arcs;
  }

  private void tryArc(ArcList arcs, int source, int stop, int target) {
    int latest = latestEnd(ELAPSED, target, stop);
    if (earliestEnd(ELAPSED, source, stop) <= latest) {
      int earliest = earliestEnd(PACED, source, stop);
      if (earliest <= latestEnd(PACED, target, stop)) {
        arcs.add(source, stop, target, earliest, latest);
      }
    }
  }
}
