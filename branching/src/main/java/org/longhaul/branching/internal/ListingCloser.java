package org.longhaul.branching.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.Dive;
import org.longhaul.master.internal.NodeSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteLister;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Technique;

/**
 * Closes a node by route enumeration (Baldacci et al. 2011). Routes are listed by falling gain. A
 * listing that spans the gap settles the node, and one that is cut short feeds a dive. At the root,
 * rounds of cuts narrow the gap first. Where pricing is cheap so is branching, and listings stay
 * small.
 */
public final class ListingCloser implements Closer {
  private static final int LEAST_LABELS = 40_000;

  /** Pricing is cheap while an exact pass takes fewer labels. */
  private static final int CHEAP_PASS = 20_000;

  /** A listing is worth so many cheap passes. */
  private static final int CHEAP_PASSES = 10;

  private static final int GROWTH = 4;

  /** A larger listing is tried if the gap is within this many times the last one's reach. */
  private static final double HOPE = 4;

  /** Within this many times, it is tried before any cuts. */
  private static final double NEAR = 1.3;

  private static final int ROOT_LABELS = 16_000_000;

  /** No more cuts are added once an exact pass takes this many labels. */
  private static final int CUT_LABELS = 4_000_000;

  /** Nor once three rounds have each closed less than this share of the gap. */
  private static final double STALL = 0.03;

  /** The nodes that a dive gets. */
  private static final int DIVE_NODES = 50;

  /** A dive sees the best listed routes, up to so many stops for each label of a usual listing. */
  private static final int DIVE_STOPS = 2;

  /** Between cuts, a listing is tried again when the gap has shrunk to this share. */
  private static final double RELIST = 0.7;

  /** So many of the best listed routes join the pool, for the pricing after the next cuts. */
  private static final int POOLED_ROUTES = 20_000;

  private final Context context;
  private final RouteLister lister;
  private final ColumnGeneration columns;
  private final ColumnPool pool;

  /** The gap that the last listing of the usual size spanned. */
  private double usualReach = Double.POSITIVE_INFINITY;

  private double cutoff = Double.NEGATIVE_INFINITY;

  /** The lister and the pricers of {@code columns} must heed cuts. */
  public ListingCloser(
      Context context, RouteLister lister, ColumnGeneration columns, ColumnPool pool) {
    this.context = context;
    this.lister = lister;
    this.columns = columns;
    this.pool = pool;
  }

  @Override
  public Tightened tighten(
      NodeSolution.Solved solved,
      Restrictions restrictions,
      Role role,
      DoubleConsumer bounds,
      Deadline deadline) {
    Node node = new Node(solved, restrictions, role, bounds, deadline);
    if (node.root) {
      columns.dive(solved.fractions(), deadline);
      node.diveAmong(pool.tours());
      long labels = node.usualLabels();
      double reach = node.list(labels);
      if (NEAR * reach > node.slack()) {
        node.list(2 * labels);
      }
      if (context.uses(Technique.CUTS)) {
        node.cut();
      }
    } else if (context.uses(Technique.CUTS)) {
      node.cutOnce();
    }
    node.close();
    return new Tightened(node.solved.fractions(), node.listed);
  }

  @Override
  public double cutoff() {
    return cutoff;
  }

  /** The work on one node. */
  private final class Node {
    private final Restrictions restrictions;
    private final boolean root;
    private final boolean sole;
    private final DoubleConsumer bounds;
    private final Deadline deadline;
    private NodeSolution.Solved solved;
    private double bound;
    private double listedSlack;
    private boolean listed;
    private long solvedSize = lister.size();

    Node(
        NodeSolution.Solved solved,
        Restrictions restrictions,
        Role role,
        DoubleConsumer bounds,
        Deadline deadline) {
      this.solved = solved;
      this.restrictions = restrictions;
      root = role != Role.INNER;
      sole = role == Role.SOLE;
      this.bounds = bounds;
      this.deadline = deadline;
      bound = solved.bound();
    }

    long usualLabels() {
      return Math.max(
          Math.max(LEAST_LABELS, CHEAP_PASSES * Math.min(CHEAP_PASS, passLabels())),
          2 * passLabels());
    }

    /** What an exact pass takes now. */
    private long passLabels() {
      return solved.labels() * lister.size() / Math.max(1, solvedSize);
    }

    void cut() {
      for (int stalled = 0; stalled < 3; ) {
        double before = solved.bound();
        if (!cutOnce()) {
          return;
        }
        stalled += before - solved.bound() < STALL * context.slack(before) ? 1 : 0;
        if (slack() < RELIST * listedSlack) {
          list(usualLabels());
        }
      }
    }

    /** Returns whether cuts were added, and the node was solved again. */
    boolean cutOnce() {
      if (passLabels() >= CUT_LABELS || !isOpen() || !columns.cut(solved.fractions())) {
        return false;
      }
      NodeSolution next = columns.solve(restrictions, this::prove, deadline);
      prove(next.bound());
      if (next instanceof NodeSolution.Solved tighter) {
        solved = tighter;
        solvedSize = lister.size();
        return true;
      }
      return false;
    }

    /** Lists with ever more labels, for as long as there is hope of spanning the gap. */
    void close() {
      long labels = root ? GROWTH * usualLabels() : usualLabels();
      boolean dear = root && passLabels() >= CHEAP_PASS;
      boolean hope = dear || slack() < HOPE * usualReach;
      for (; hope && labels <= ROOT_LABELS; labels *= GROWTH) {
        double reach = list(labels);
        hope = slack() < (dear ? HOPE : 2) * reach;
      }
    }

    /** Lists routes and selects among them, and returns how far below 0 all gains were met. */
    double list(long labels) {
      if (!isOpen() || !context.uses(Technique.LISTING)) {
        return 0;
      }
      listedSlack = slack();
      boolean narrow = sole && context.uses(Technique.MOVE_FIXING);
      if (narrow) {
        // Read after the slack, since the incumbent may improve in between.
        cutoff = context.incumbent().profit();
      }
      RouteLister.Query query =
          new RouteLister.Query(solved.prices(), restrictions, listedSlack, narrow);
      boolean usual = labels == usualLabels();
      int most = (int) Math.min(labels, ROOT_LABELS);
      RouteLister.Listing listing = columns.list(lister, query, most, deadline);

      double outside = solved.bound() + listing.missing();
      if (!context.settles(outside)) {
        List<Tour> best = best(listing.tours(), DIVE_STOPS * usualLabels());
        long pooled = Math.min(POOLED_ROUTES, passLabels() / 2);
        pool.addAll(best.subList(0, (int) Math.min(best.size(), pooled)));
        diveAmong(best.isEmpty() ? pool.tours() : best);
        if (usual) {
          usualReach =
              Math.max(-listing.missing(), Double.isFinite(usualReach) ? usualReach / 2 : 0);
        }
      }
      if (context.settles(outside)) {
        double inside =
            context
                .tally()
                .time(
                    "selection",
                    () -> RouteSelection.solve(context, listing.tours(), restrictions, deadline));
        prove(Math.max(inside, outside));
        listed = context.settles(bound);
        return 0;
      }
      return -listing.missing();
    }

    /** The routes by falling gain, until they hold so many stops. */
    private List<Tour> best(List<Tour> tours, long stops) {
      record Ranked(Tour tour, double gain) {}
      long[] left = {stops};
      return tours.stream()
          .map(tour -> new Ranked(tour, solved.prices().gain(context.problem(), tour)))
          .sorted(Comparator.comparingDouble(Ranked::gain).reversed())
          .map(Ranked::tour)
          .takeWhile(tour -> (left[0] -= tour.stops().length) >= 0)
          .toList();
    }

    private double slack() {
      return context.slack(solved.bound());
    }

    void diveAmong(List<Tour> tours) {
      if (isOpen()) {
        context
            .tally()
            .run(
                "diving",
                () -> Dive.run(context, tours, restrictions.fleetLimits(), DIVE_NODES, deadline));
      }
    }

    private boolean isOpen() {
      return !context.settles(bound) && !deadline.passed();
    }

    private void prove(double proved) {
      bound = Math.min(bound, proved);
      bounds.accept(bound);
    }
  }
}
