package org.longhaul.pricing.internal.depot;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.search.internal.Technique;

/** Prices and enumerates the routes of one group. */
final class GroupPricer {
  /** The routes that a pass joins. */
  private static final int ROUTES = 150;

  /** With so many improving legal routes in hand, the relaxation is left as it is. */
  private static final int ENOUGH = 20;

  /** What counts as one label, in {@link PricedGraph#work}. */
  private static final int WORK_PER_LABEL = 64;

  /** A stored label without its bits and loads, in arrays that may be half empty. */
  private static final int BYTES_PER_LABEL = 130;

  final Graph graph;
  private final NgRelaxation relaxation;
  private final Set<Technique> techniques;
  private final long memoryBytes;
  private long work;

  GroupPricer(Graph graph, Set<Technique> techniques, long memoryBytes) {
    this.graph = graph;
    this.techniques = techniques;
    this.memoryBytes = memoryBytes;
    relaxation = new NgRelaxation(graph, techniques);
  }

  /** Adds routes that a heuristic pass finds. */
  void guess(
      Effort effort,
      Prices prices,
      Restrictions restrictions,
      List<Tour> found,
      Deadline deadline) {
    BidirectionalLabeling search =
        search(new PricedGraph(graph, relaxation, effort, prices, restrictions), 0, null, deadline);
    List<BidirectionalLabeling.Route> routes = meet(search) ? search.best(ROUTES) : null;
    work += search.priced.work;
    if (routes != null) {
      routes.forEach(route -> found.add(graph.tour(route.customers())));
    }
  }

  /**
   * Adds improving routes, and returns a bound on all reduced profits. It tightens the relaxation
   * until its best route is legal or enough others are, and a search may be bounded by an earlier
   * one.
   */
  double price(Prices prices, Restrictions restrictions, List<Tour> found, Deadline deadline) {
    double bound = Double.POSITIVE_INFINITY;
    BidirectionalLabeling guide = null;
    while (true) {
      BidirectionalLabeling search =
          search(
              new PricedGraph(graph, relaxation, Effort.EXACT, prices, restrictions),
              0,
              guide,
              deadline);
      List<BidirectionalLabeling.Route> routes = meet(search) ? search.best(ROUTES) : null;
      boolean again;
      if (routes == null) {
        again = forbidRunaway(search);
      } else {
        bound = routes.isEmpty() ? 0 : routes.get(0).reducedProfit();
        List<int[]> illegal = new ArrayList<>();
        int legal = 0;
        for (BidirectionalLabeling.Route route : routes) {
          if (!relaxation.isLegal(route.customers())) {
            illegal.add(route.customers());
          } else if (route.reducedProfit() > prices.tolerance()) {
            found.add(graph.tour(route.customers()));
            legal++;
          }
        }
        again =
            bound > prices.tolerance()
                && legal < ENOUGH
                && !relaxation.isLegal(routes.get(0).customers());
        if (again) {
          // Bounds prune little while many routes of the relaxation would improve the master.
          guide =
              techniques.contains(Technique.COMPLETION_BOUNDS)
                      && routes.size() < ROUTES
                      && search.complete()
                  ? search
                  : guide;
          again = forbid(illegal);
        }
      }
      work += search.priced.work;
      if (!again) {
        return bound;
      }
    }
  }

  void fixArcs(RouteEnumerator.Query query, Deadline deadline) {
    BidirectionalLabeling search = downToGap(query, deadline);
    if (search != null) {
      search.closeIdleArcs();
    }
  }

  /** Adds the routes that the query asks for, and returns a bound on the others. */
  double enumerate(RouteEnumerator.Query query, int labels, List<Tour> found, Deadline deadline) {
    BidirectionalLabeling search = downToGap(query, deadline);
    if (search == null) {
      return Double.POSITIVE_INFINITY;
    }
    PricedGraph priced =
        new PricedGraph(
            graph, relaxation, Effort.ENUMERATION, query.prices(), query.restrictions());
    return new DepotEnumeration(priced, search.backward, query.floor())
        .run(Math.min(labels, affordable(priced, 2)), found, deadline);
  }

  /** Labels in both directions to the far end; null if that gives out. */
  private @Nullable BidirectionalLabeling downToGap(
      RouteEnumerator.Query query, Deadline deadline) {
    while (true) {
      PricedGraph priced =
          new PricedGraph(graph, relaxation, Effort.EXACT, query.prices(), query.restrictions());
      BidirectionalLabeling search = search(priced, query.floor(), null, deadline);
      if (meet(search) && search.complete()) {
        return search;
      }
      if (!forbidRunaway(search)) {
        return null;
      }
    }
  }

  /** The work since the last call, in labels. */
  long takeLabels() {
    long labels = work / WORK_PER_LABEL;
    work = 0;
    return labels;
  }

  private boolean forbid(List<int[]> routes) {
    boolean changed = false;
    for (int[] route : routes) {
      changed |= relaxation.forbid(route);
    }
    return changed;
  }

  private boolean forbidRunaway(BidirectionalLabeling search) {
    int[] path = search.runaway();
    return path != null && relaxation.forbid(path);
  }

  private boolean meet(BidirectionalLabeling search) {
    return search.meet(techniques.contains(Technique.BIDIRECTIONAL));
  }

  private BidirectionalLabeling search(
      PricedGraph priced, double floor, @Nullable BidirectionalLabeling guide, Deadline deadline) {
    return new BidirectionalLabeling(priced, floor, guide, affordable(priced, 4), deadline);
  }

  /** The labels that fit into one of so many parts of the memory. */
  private int affordable(PricedGraph priced, int parts) {
    long each = BYTES_PER_LABEL + 16L * (priced.words + priced.cutWords + priced.dimensions);
    return (int) Math.min(OneWayLabeling.MOST_LABELS, memoryBytes / parts / each);
  }
}
