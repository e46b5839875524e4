package org.longhaul.pricing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.scheduling.internal.law.FleetLaw;

/**
 * Estimates the size of the network of load sets as requests join it one by one. It keeps a random
 * sample of the sets, and takes a set to be possible if it fits and each two of its loads can ride
 * together. No proof rests on it.
 */
public final class NetworkSizeEstimate {
  private static final int MOST_SAMPLES = 4000;

  /** A set of loads, with the requests that could join it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sample(int size, double[] load, BitSet open) {}

  private final Problem problem;
  private final Problem.Kind kind;
  private final Clocks clocks;
  private final SplittableRandom random = new SplittableRandom(1);

  // Small sets are few and have the most children, so they are never thinned out.
  private final List<Sample> small = new ArrayList<>();
  private final List<Sample> large = new ArrayList<>();

  /** By request: the arcs that it would add. */
  private final double[] added;

  /** The number of sets that each of {@link #large} stands for. */
  private double weight = 1;

  private double arcs;

  /** Starts with no requests. It judges by the kind of vehicle that carries the most of them. */
  public NetworkSizeEstimate(Problem problem, FleetLaw fleetLaw) {
    this.problem = problem;
    int widest =
        IntStream.range(0, problem.kinds().length)
            .boxed()
            .max(Comparator.comparingInt(k -> carried(problem.kinds()[k])))
            .orElseThrow();
    kind = problem.kinds()[widest];
    clocks = fleetLaw.clocks(widest, problem.ticksPerMinute());
    added = new double[problem.requests()];
    BitSet all = new BitSet();
    all.set(0, problem.requests());
    keep(new Sample(0, new double[problem.dimensions()], all), small, 1);
  }

  /** The arcs of the network of the requests so far. */
  public double arcs() {
    return arcs;
  }

  /** The arcs that the request would add. */
  public double addedBy(int request) {
    return added[request];
  }

  public void add(int request) {
    arcs += added[request];
    if (!problem.paired(request) || !kind.carries()[request]) {
      return;
    }
    BitSet partners = new BitSet();
    for (int other = 0; other < problem.requests(); other++) {
      partners.set(other, other != request && together(request, other));
    }
    List<Sample> smallParents = List.copyOf(small);
    for (Sample parent : List.copyOf(large)) {
      if (parent.open().get(request)) {
        keep(child(parent, request, partners), large, weight);
      }
    }
    for (Sample parent : smallParents) {
      if (parent.open().get(request) && parent.size() == 0) {
        keep(child(parent, request, partners), small, 1);
      } else if (parent.open().get(request) && random.nextDouble() * weight < 1) {
        keep(child(parent, request, partners), large, weight);
      }
    }
    if (large.size() > MOST_SAMPLES) {
      thinOut();
    }
  }

  private Sample child(Sample parent, int request, BitSet partners) {
    int dimensions = problem.dimensions();
    double[] load = parent.load().clone();
    BitSet open = (BitSet) parent.open().clone();
    open.and(partners);
    for (int d = 0; d < dimensions; d++) {
      load[d] += problem.load()[request * dimensions + d];
      for (int r = open.nextSetBit(0); r >= 0; r = open.nextSetBit(r + 1)) {
        if (load[d] + problem.load()[r * dimensions + d] > kind.capacity()[d]) {
          open.clear(r);
        }
      }
    }
    return new Sample(parent.size() + 1, load, open);
  }

  private void keep(Sample sample, List<Sample> among, double sets) {
    among.add(sample);
    count(sample, sets);
  }

  /** Each member of a new set has an arc into it and an arc out of it. */
  private void count(Sample sample, double sets) {
    BitSet open = sample.open();
    for (int r = open.nextSetBit(0); r >= 0; r = open.nextSetBit(r + 1)) {
      added[r] += sets * (problem.paired(r) ? 2 * (sample.size() + 1) : 1);
    }
  }

  private void thinOut() {
    large.removeIf(sample -> random.nextBoolean());
    weight *= 2;
    Arrays.fill(added, 0);
    small.forEach(sample -> count(sample, 1));
    large.forEach(sample -> count(sample, weight));
  }

  private boolean together(int first, int second) {
    return !problem.paired(second) || overlap(first, second) || overlap(second, first);
  }

  private boolean overlap(int first, int second) {
    int a = Problem.pickup(first);
    int b = Problem.pickup(second);
    return inTime(a, b, a + 1, b + 1) || inTime(a, b, b + 1, a + 1);
  }

  private boolean inTime(int... stops) {
    long time = 0;
    int at = problem.place()[stops[0]];
    for (int stop : stops) {
      int[] windows = problem.windows()[stop];
      int travel = kind.travel()[at * problem.places() + problem.place()[stop]];
      time += travel >= Problem.NEVER ? travel : clocks.leastElapsed(travel);
      if (windows.length == 0 || time > windows[windows.length - 1]) {
        return false;
      }
      time = Math.max(time, windows[0]) + kind.service()[stop];
      at = problem.place()[stop];
    }
    return true;
  }

  private static int carried(Problem.Kind kind) {
    int count = 0;
    for (boolean carries : kind.carries()) {
      count += carries ? 1 : 0;
    }
    return count;
  }
}
