package org.longhaul.heuristics.internal.routes;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.internal.Problem;

/**
 * The places of a {@link PlacementScan} that the {@link QuickTiming} does not refute, in order of
 * their cost with the wages for waiting. Each is looked at once, and only when it could be the
 * next.
 */
final class TimedPlacementScan implements InsertionPositions {
  /** So many of a route's places are looked at for a request, and more if it is required. */
  private static final int MOST_PLACES = 40;

  private static final int MOST_REQUIRED_PLACES = 400;

  /** How far the places of one request in one route have been looked at. */
  static final class Progress {
    private final List<Placement> open = new ArrayList<>(2);
    private Placement ahead;
    private int seen;

    private Progress(Placement first) {
      ahead = first;
    }
  }

  private final Problem problem;
  private final PlacementScan scan;
  private final QuickTiming timing;

  TimedPlacementScan(Problem problem, PlacementScan scan, QuickTiming timing) {
    this.problem = problem;
    this.scan = scan;
    this.timing = timing;
  }

  @Override
  public Placement estimate(WorkingRoute route, int request) {
    // At best the request fills all the waits.
    return Placement.atLeast(scan.estimate(route, request).cost() - route.waitingCost);
  }

  @Override
  public Placement next(WorkingRoute route, int request, Placement previous) {
    if (route.progress == null) {
      route.progress = new Progress[problem.requests()];
    }
    Progress progress = route.progress[request];
    if (progress == null) {
      progress = new Progress(scan.next(route, request, Placement.START));
      route.progress[request] = progress;
    }
    Placement after = previous.isEstimate() ? Placement.START : previous;
    Placement best = Placement.NONE;
    for (Placement known : progress.open) {
      best = between(after, known, best) ? known : best;
    }
    int most = problem.required()[request] ? MOST_REQUIRED_PLACES : MOST_PLACES;
    while (progress.ahead.exists() && progress.ahead.cost() - route.waitingCost <= best.cost()) {
      Placement at = progress.ahead;
      double waiting =
          timing.waitingCost(route.tour.group(), at.stopsWith(problem, route, request));
      if (Double.isFinite(waiting)) {
        Placement found =
            new Placement(at.cost() - route.waitingCost + waiting, at.first(), at.second(), false);
        progress.open.add(found);
        best = between(after, found, best) ? found : best;
      }
      progress.ahead = ++progress.seen < most ? scan.next(route, request, at) : Placement.NONE;
    }
    return best;
  }

  private static boolean between(Placement low, Placement place, Placement high) {
    return low.precedes(place.cost(), place.first(), place.second())
        && place.precedes(high.cost(), high.first(), high.second());
  }
}
