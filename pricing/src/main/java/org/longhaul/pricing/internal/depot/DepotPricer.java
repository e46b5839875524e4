package org.longhaul.pricing.internal.depot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.CapacityCut;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.OneStop;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.pricing.internal.Setups;
import org.longhaul.pricing.internal.SubsetRows;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Technique;

/**
 * The pricer of depot-to-customer problems without driver rules: bidirectional labeling on
 * ng-routes whose memories grow until the best route is elementary. See
 * docs/methods/depot-pricing.md.
 */
public final class DepotPricer implements Pricer, RouteEnumerator {
  /** The tables of a group and of a pass, for each pair of customers. */
  private static final int BYTES_PER_ARC = 80;

  /** The steps towards shortest paths that a second of the time limit pays for. */
  private static final double PATH_STEPS_PER_SECOND = 5e7;

  private final Problem problem;
  private final List<GroupPricer> groups;

  private DepotPricer(Problem problem, List<GroupPricer> groups) {
    this.problem = problem;
    this.groups = groups;
  }

  /** Returns null if the problem is of another sort, or too large for the memory or the seconds. */
  public static @Nullable DepotPricer build(
      Problem problem,
      FleetLaw fleetLaw,
      Set<Technique> techniques,
      long memoryBytes,
      double seconds,
      Deadline deadline) {
    double vertices = problem.requests() + 1.0;
    double arcs = vertices * vertices * problem.groups().length;
    if (hasRules(problem, fleetLaw)
        || Setups.dependOnOrder(problem)
        || problem.requests() == 0
        || !OneStop.loadsAddUp(problem)
        || vertices > OneWayLabeling.MOST_VERTICES
        || 2 * BYTES_PER_ARC * arcs > memoryBytes
        || arcs * vertices > PATH_STEPS_PER_SECOND * (1 + seconds)) {
      return null;
    }
    List<GroupPricer> groups = new ArrayList<>();
    for (int group = 0; group < problem.groups().length; group++) {
      if (deadline.passed()) {
        return null;
      }
      groups.add(
          new GroupPricer(
              new Graph(problem, group), techniques, memoryBytes - (long) (BYTES_PER_ARC * arcs)));
    }
    return new DepotPricer(problem, groups);
  }

  private static boolean hasRules(Problem problem, FleetLaw fleetLaw) {
    return IntStream.range(0, problem.kinds().length)
        .anyMatch(kind -> !(fleetLaw.clocks(kind, problem.ticksPerMinute()) instanceof NoRules));
  }

  /** The heuristic pricers, the quickest first. */
  public List<Pricer> heuristics() {
    return List.of(heuristic(Effort.GREEDY), heuristic(Effort.SPARSE), heuristic(Effort.WIDE));
  }

  private Pricer heuristic(Effort effort) {
    return (prices, restrictions, deadline) -> {
      List<Tour> found = new ArrayList<>();
      for (GroupPricer group : groups) {
        group.guess(effort, prices, restrictions, found, deadline);
      }
      return priced(prices, found, byKind(Double.POSITIVE_INFINITY));
    };
  }

  @Override
  public Priced price(Prices prices, Restrictions restrictions, Deadline deadline) {
    List<Tour> found = new ArrayList<>();
    double[] bound = byKind(0);
    for (GroupPricer group : groups) {
      int kind = problem.groups()[group.graph.group].kind();
      bound[kind] = Math.max(bound[kind], group.price(prices, restrictions, found, deadline));
    }
    return priced(prices, found, bound);
  }

  @Override
  public boolean heeds(Class<? extends Cut> family) {
    return family == SubsetRows.Row.class || family == CapacityCut.class;
  }

  @Override
  public RouteEnumerator enumerator() {
    return this;
  }

  @Override
  public void fixArcs(Query query, Deadline deadline) {
    groups.forEach(group -> group.fixArcs(query, deadline));
  }

  @Override
  public Enumerated enumerate(Query query, Deadline deadline) {
    List<Tour> found = new ArrayList<>();
    double missing = Double.NEGATIVE_INFINITY;
    for (GroupPricer group : groups) {
      missing =
          Math.max(
              missing, group.enumerate(query, query.labels() / groups.size(), found, deadline));
    }
    return new Enumerated(Tours.bestPerRequestSet(found), missing);
  }

  @Override
  public long size() {
    return groups.stream().mapToLong(group -> group.graph.arcs()).sum();
  }

  @Override
  public long takeLabels() {
    return groups.stream().mapToLong(GroupPricer::takeLabels).sum();
  }

  private double[] byKind(double value) {
    double[] all = new double[problem.kinds().length];
    Arrays.fill(all, value);
    return all;
  }

  private Priced priced(Prices prices, List<Tour> found, double[] bound) {
    return new Priced(Tours.varied(problem, prices, found), bound, takeLabels());
  }
}
