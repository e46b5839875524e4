package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import org.longhaul.model.internal.Problem;

/**
 * What a backward label remembers, as in the ng-routes of Baldacci, Mingozzi and Roberti. A request
 * cannot be served again while it is remembered, and it is forgotten at a stop that does not keep
 * it. The neighbourhoods start empty, and grow from the cycles that the relaxation makes.
 */
final class NgNeighbourhoods {
  final int words;

  /** A set of requests for the stops of each request, and then their union for each place. */
  final long[] keeps;

  private final Problem problem;
  private final BitSet remembered = new BitSet();

  NgNeighbourhoods(Problem problem) {
    this.problem = problem;
    words = (problem.requests() + 63) / 64;
    keeps = new long[(problem.requests() + problem.places()) * words];
  }

  /** Where the set that a stop keeps starts in {@link #keeps}. */
  int atStop(int stop) {
    return Problem.request(stop) * words;
  }

  /** Likewise for all that some stop at the place keeps. */
  int atPlace(int place) {
    return (problem.requests() + place) * words;
  }

  /** The requests that any stop keeps. */
  BitSet remembered() {
    return remembered;
  }

  /** Rules out the route's cycles, and returns whether any of them was still allowed. */
  boolean learn(int[] stops) {
    int[] lastSeen = new int[problem.requests()];
    Arrays.fill(lastSeen, -1);
    boolean learnt = false;
    for (int i = 0; i < stops.length; i++) {
      int request = Problem.request(stops[i]);
      if (problem.isFirst(stops[i]) && lastSeen[request] >= 0) {
        for (int between = lastSeen[request]; between <= i; between++) {
          learnt |= keep(Problem.request(stops[between]), request);
        }
      }
      lastSeen[request] = i;
    }
    return learnt;
  }

  private boolean keep(int keeper, int request) {
    int word = request >> 6;
    if ((keeps[keeper * words + word] & 1L << request) != 0) {
      return false;
    }
    remembered.set(request);
    keeps[keeper * words + word] |= 1L << request;
    for (int stop = Problem.pickup(keeper); stop <= Problem.delivery(keeper); stop++) {
      if (problem.place()[stop] != Problem.NOWHERE) {
        keeps[atPlace(problem.place()[stop]) + word] |= 1L << request;
      }
    }
    return true;
  }
}
