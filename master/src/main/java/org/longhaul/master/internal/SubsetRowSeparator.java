package org.longhaul.master.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.SubsetRows;

/** Finds up to {@code most} of the {@link SubsetRows} that a solution violates. */
record SubsetRowSeparator(Problem problem, Memory memory, int most) implements Separator {
  private static final double LEAST_VIOLATION = 0.02;

  // Long routes make the search cubic, so it settles for the cuts that it has met by then.
  private static final long MOST_WORK = 20_000_000;
  private static final int MOST_FOUND = 200_000;

  /** Which requests a cut remembers between two of its own. */
  enum Memory {
    FULL,
    /** Just those that keep it as violated. */
    LIMITED
  }

  @Override
  public List<Cut> separate(LpSolution solution) {
    List<Cut> cuts = new ArrayList<>();
    for (int[] triple : violatedBy(problem, solution, most)) {
      BitSet requests = setOf(triple);
      BitSet remembered = setOf(triple);
      if (memory == Memory.FULL) {
        remembered.set(0, problem.requests());
      } else {
        solution.shares().forEach(share -> remembered.or(between(problem, share.tour(), requests)));
      }
      cuts.add(new SubsetRows.Row(requests, remembered));
    }
    return cuts;
  }

  /** What the route takes on between the first two of the requests; nothing if it has fewer. */
  private static BitSet between(Problem problem, Tour tour, BitSet requests) {
    BitSet between = new BitSet();
    int met = 0;
    for (int stop : tour.stops()) {
      if (problem.isFirst(stop) && met < 2) {
        met += requests.get(Problem.request(stop)) ? 1 : 0;
        between.set(Problem.request(stop), met > 0);
      }
    }
    return met == 2 ? between : new BitSet();
  }

  private static BitSet setOf(int[] requests) {
    BitSet set = new BitSet();
    Arrays.stream(requests).forEach(set::set);
    return set;
  }

  /** The most violated triples, with each request in only a few of them. */
  private static List<int[]> violatedBy(Problem problem, LpSolution solution, int most) {
    List<LpSolution.Share> shares =
        solution.shares().stream().filter(share -> share.value() < 1 - LpSolution.INTEGER).toList();
    long[][] routes = new long[problem.requests()][(shares.size() + 63) / 64];
    IntArrayList split = new IntArrayList();
    for (int s = 0; s < shares.size(); s++) {
      for (int stop : shares.get(s).tour().stops()) {
        routes[Problem.request(stop)][s >> 6] |= 1L << s;
      }
    }
    for (int request = 0; request < routes.length; request++) {
      if (Arrays.stream(routes[request]).anyMatch(bits -> bits != 0)) {
        split.add(request);
      }
    }
    double[] values = shares.stream().mapToDouble(LpSolution.Share::value).toArray();
    return spread(problem, violations(split.toIntArray(), routes, values), most);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Violation(int[] triple, double excess) {}

  /** A triple can be violated only if each two of its requests share a route. */
  private static List<Violation> violations(int[] requests, long[][] routes, double[] values) {
    BitSet[] partners = new BitSet[requests.length];
    for (int i = 0; i < requests.length; i++) {
      partners[i] = new BitSet();
      for (int j = i + 1; j < requests.length; j++) {
        long[] other = routes[requests[j]];
        partners[i].set(j, overlap(routes[requests[i]], other));
      }
    }
    List<Violation> found = new ArrayList<>();
    long work = 0;
    for (int i = 0; i < requests.length && work < MOST_WORK && found.size() < MOST_FOUND; i++) {
      for (int j = partners[i].nextSetBit(0); j >= 0; j = partners[i].nextSetBit(j + 1)) {
        for (int k = partners[j].nextSetBit(0); k >= 0; k = partners[j].nextSetBit(k + 1)) {
          work++;
          if (partners[i].get(k)) {
            work += routes[0].length;
            double sum =
                load(routes[requests[i]], routes[requests[j]], routes[requests[k]], values);
            if (sum > 1 + LEAST_VIOLATION) {
              found.add(new Violation(new int[] {requests[i], requests[j], requests[k]}, sum - 1));
            }
          }
        }
      }
    }
    return found;
  }

  private static boolean overlap(long[] a, long[] b) {
    for (int w = 0; w < a.length; w++) {
      if ((a[w] & b[w]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The total share of the routes that are in two or more of three bit sets. */
  private static double load(long[] a, long[] b, long[] c, double[] values) {
    double sum = 0;
    for (int w = 0; w < a.length; w++) {
      for (long two = (a[w] & b[w]) | (c[w] & (a[w] | b[w])); two != 0; two &= two - 1) {
        sum += values[64 * w + Long.numberOfTrailingZeros(two)];
      }
    }
    return sum;
  }

  private static List<int[]> spread(Problem problem, List<Violation> violations, int most) {
    violations.sort(Comparator.comparingDouble(Violation::excess).reversed());
    int mostUses = Math.max(4, 6 * most / Math.max(1, problem.requests()));
    int[] uses = new int[problem.requests()];
    List<int[]> chosen = new ArrayList<>();
    for (int v = 0; v < violations.size() && chosen.size() < most; v++) {
      int[] triple = violations.get(v).triple();
      if (Arrays.stream(triple).allMatch(request -> uses[request] < mostUses)) {
        Arrays.stream(triple).forEach(request -> uses[request]++);
        chosen.add(triple);
      }
    }
    return chosen;
  }
}
