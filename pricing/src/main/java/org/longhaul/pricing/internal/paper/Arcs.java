package org.longhaul.pricing.internal.paper;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;

/**
 * The reduced graph of §4.6: the best few arcs out of each stop and into each first stop. Arcs from
 * a start, and to the delivery of a load on board, are never left out.
 */
final class Arcs {
  /** Keeps every arc. */
  static final int ALL = Integer.MAX_VALUE;

  private static final double UNUSABLE = Double.NEGATIVE_INFINITY;

  private final PaperPass pass;
  private final Problem problem;
  private final long[] next;

  private Arcs(PaperPass pass) {
    this.pass = pass;
    problem = pass.problem();
    next = new long[2 * problem.requests() * pass.words()];
  }

  /**
   * For each stop, from {@code stop * words}, the set of requests that may be taken on next. Null
   * if the deadline passes.
   */
  static long @Nullable [] best(PaperPass pass, int arcs) {
    Arcs graph = new Arcs(pass);
    if (arcs == ALL) {
      Arrays.fill(graph.next, -1L);
      return graph.next;
    }
    return graph.keepOutgoing(arcs) && graph.keepIncoming(arcs) ? graph.next : null;
  }

  private boolean keepOutgoing(int arcs) {
    double[] reducedProfits = new double[problem.requests()];
    for (int stop = 0; stop < 2 * problem.requests(); stop++) {
      if (pass.deadline().passed()) {
        return false;
      }
      int from = stop;
      Arrays.setAll(reducedProfits, request -> reducedProfit(from, request));
      for (int kept = 0, request;
          kept < arcs && (request = takeBest(reducedProfits)) >= 0;
          kept++) {
        Bits.add(next, stop * pass.words(), request);
      }
    }
    return true;
  }

  private boolean keepIncoming(int arcs) {
    double[] reducedProfits = new double[2 * problem.requests()];
    for (int request = 0; request < problem.requests(); request++) {
      if (pass.deadline().passed()) {
        return false;
      }
      int to = request;
      Arrays.setAll(reducedProfits, stop -> reducedProfit(stop, to));
      for (int kept = 0, stop; kept < arcs && (stop = takeBest(reducedProfits)) >= 0; kept++) {
        Bits.add(next, stop * pass.words(), request);
      }
    }
    return true;
  }

  private double reducedProfit(int from, int request) {
    int to = problem.firstStop(request);
    if (Problem.request(from) == request
        || !usable(from)
        || !usable(to)
        || !pass.restrictions().allowsArc(from, to)) {
      return UNUSABLE;
    }
    int road = problem.place()[from] * problem.places() + problem.place()[to];
    long departure = (long) problem.windows()[from][0] + pass.kind().service()[from];
    int[] windows = problem.windows()[to];
    int travel = pass.kind().travel()[road];
    if (travel >= Problem.NEVER || departure + travel > windows[windows.length - 1]) {
      return UNUSABLE;
    }
    return pass.prices().prize(pass.kind(), request) - pass.kmCost() * pass.kind().km()[road];
  }

  private boolean usable(int stop) {
    return problem.windows()[stop].length > 0 && pass.offers(Problem.request(stop));
  }

  /** Strikes the largest reduced profit out and returns its index, or -1 if none is left. */
  private static int takeBest(double[] reducedProfits) {
    int best = 0;
    for (int i = 1; i < reducedProfits.length; i++) {
      best = reducedProfits[i] > reducedProfits[best] ? i : best;
    }
    if (reducedProfits[best] == UNUSABLE) {
      return -1;
    }
    reducedProfits[best] = UNUSABLE;
    return best;
  }
}
