package org.longhaul.pricing.internal.paper;

import java.util.Arrays;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;

/** Where one pair of matrices breaks the triangle inequality: what leaving a delivery out costs. */
final class Detours {
  private final int places;
  private final int[] travel;
  private final double[] km;
  private final boolean[] skippable;
  private final double[] savedKm;
  private final int[] deliveryPlaces;
  private int measured;

  Detours(Problem problem, Problem.Kind kind) {
    places = problem.places();
    travel = kind.travel();
    km = kind.km();
    skippable = new boolean[places];
    savedKm = new double[places];
    int[] all = new int[problem.requests()];
    Arrays.setAll(
        all, r -> problem.paired(r) ? problem.place()[Problem.delivery(r)] : Problem.NOWHERE);
    deliveryPlaces = Arrays.stream(all).filter(p -> p != Problem.NOWHERE).distinct().toArray();
  }

  /** Measures the places that are still to do. False if the deadline passes first. */
  boolean complete(Deadline deadline) {
    for (; measured < deliveryPlaces.length; measured++) {
      if (deadline.passed()) {
        return false;
      }
      int via = deliveryPlaces[measured];
      skippable[via] = measure(via);
    }
    return true;
  }

  /** Whether every way by this place has a direct road that is no slower. */
  boolean skippable(int place) {
    return skippable[place];
  }

  /** The most km that a way by this skippable place saves against the direct road; at least 0. */
  double savedKm(int place) {
    return savedKm[place];
  }

  private boolean measure(int via) {
    double saved = 0;
    for (int from = 0; from < places; from++) {
      int in = from * places + via;
      for (int to = 0; travel[in] < Problem.NEVER && to < places; to++) {
        int out = via * places + to;
        int direct = from * places + to;
        if (travel[out] < Problem.NEVER) {
          if (travel[direct] >= Problem.NEVER || travel[direct] > travel[in] + travel[out]) {
            return false;
          }
          saved = Math.max(saved, km[direct] - km[in] - km[out]);
        }
      }
    }
    savedKm[via] = saved;
    return true;
  }
}
