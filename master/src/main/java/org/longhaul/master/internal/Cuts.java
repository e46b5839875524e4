package org.longhaul.master.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * Subset-row cuts (Jepsen et al. 2008): of three requests, at most one route serves two or more.
 * One thread uses an object at a time.
 */
final class Cuts {
  private static final double LEAST_VIOLATION = 0.02;

  private final Problem problem;
  private final List<int[]> triples;

  /** By request: the cuts that hold it, as a bit set. */
  private final long[][] holding;

  private final long[] once;
  private final long[] twice;

  Cuts(Problem problem, List<int[]> triples) {
    this.problem = problem;
    this.triples = List.copyOf(triples);
    int words = (triples.size() + 63) / 64;
    holding = new long[problem.requests()][words];
    once = new long[words];
    twice = new long[words];
    for (int cut = 0; cut < triples.size(); cut++) {
      for (int request : triples.get(cut)) {
        holding[request][cut >> 6] |= 1L << cut;
      }
    }
  }

  List<int[]> triples() {
    return triples;
  }

  int size() {
    return triples.size();
  }

  /** Replaces the list's content with the cuts in which the route counts. */
  void hitBy(Tour tour, IntArrayList hit) {
    hit.clear();
    Arrays.fill(once, 0);
    Arrays.fill(twice, 0);
    for (int stop : tour.stops()) {
      if (problem.isFirst(stop)) {
        long[] cuts = holding[Problem.request(stop)];
        for (int w = 0; w < cuts.length; w++) {
          twice[w] |= once[w] & cuts[w];
          once[w] |= cuts[w];
        }
      }
    }
    for (int w = 0; w < twice.length; w++) {
      for (long bits = twice[w]; bits != 0; bits &= bits - 1) {
        hit.add(64 * w + Long.numberOfTrailingZeros(bits));
      }
    }
  }

  /** The most violated triples, with each request in only a few of them. */
  static List<int[]> violatedBy(Problem problem, Fractions solution, int most) {
    List<Fractions.Share> shares =
        solution.shares().stream().filter(share -> share.value() < 1 - Fractions.WHOLE).toList();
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
    double[] values = shares.stream().mapToDouble(Fractions.Share::value).toArray();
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
    for (int i = 0; i < requests.length; i++) {
      for (int j = partners[i].nextSetBit(0); j >= 0; j = partners[i].nextSetBit(j + 1)) {
        for (int k = partners[j].nextSetBit(0); k >= 0; k = partners[j].nextSetBit(k + 1)) {
          if (partners[i].get(k)) {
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
