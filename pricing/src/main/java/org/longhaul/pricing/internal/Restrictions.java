package org.longhaul.pricing.internal;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/** What the decisions of one tree node mean for routes. */
public final class Restrictions {
  /** Stands for the start of a route as the tail of an arc, and for its end as the head. */
  public static final int DEPOT = -1;

  private static final int FREE = -2;

  private final List<Decision> decisions;
  private final ForbiddenPaths paths;
  private final boolean[] required;
  private final boolean[] dropped;
  private final boolean[] reserved;
  private final boolean[] tail;
  private final int[] successor;
  private final int[] predecessor;
  private final LongSet closedArcs = new LongOpenHashSet();
  private final LongSet closedGroups = new LongOpenHashSet();
  private boolean arcs;
  private final boolean bindsRoutes;
  private int fewestVehicles;
  private int mostVehicles = Integer.MAX_VALUE;

  public Restrictions(Problem problem, List<Decision> decisions) {
    this(problem, decisions, new ForbiddenPaths(problem));
  }

  /** With paths that are forbidden at every node, and to which more may be added. */
  public Restrictions(Problem problem, List<Decision> decisions, ForbiddenPaths paths) {
    this.paths = paths;
    this.decisions = List.copyOf(decisions);
    int requests = problem.requests();
    bindsRoutes = !decisions.stream().allMatch(Decision.Vehicles.class::isInstance);
    required = problem.required().clone();
    dropped = new boolean[requests];
    reserved = new boolean[requests];
    tail = new boolean[2 * requests];
    successor = new int[2 * requests];
    predecessor = new int[2 * requests];
    Arrays.fill(successor, FREE);
    Arrays.fill(predecessor, FREE);
    for (Decision decision : decisions) {
      if (decision instanceof Decision.Served served) {
        (served.yes() ? required : dropped)[served.request()] = true;
      } else if (decision instanceof Decision.ServedBy by) {
        apply(by, problem.groups().length);
      } else if (decision instanceof Decision.Arc arc) {
        apply(arc);
      } else if (decision instanceof Decision.Vehicles vehicles) {
        apply(vehicles);
      }
    }
  }

  private void apply(Decision.ServedBy by, int groups) {
    reserved[by.request()] = true;
    required[by.request()] |= by.yes();
    for (int group = 0; group < groups; group++) {
      if ((group == by.group()) != by.yes()) {
        closedGroups.add(pair(group, by.request()));
      }
    }
  }

  private void apply(Decision.Arc arc) {
    arcs = true;
    tail[arc.from()] = true;
    if (arc.yes()) {
      successor[arc.from()] = arc.to();
      predecessor[arc.to()] = arc.from();
      required[Problem.request(arc.from())] = true;
      required[Problem.request(arc.to())] = true;
    } else {
      closedArcs.add(pair(arc.from(), arc.to()));
    }
  }

  private void apply(Decision.Vehicles vehicles) {
    if (vehicles.yes()) {
      fewestVehicles = Math.max(fewestVehicles, vehicles.count());
    } else {
      mostVehicles = Math.min(mostVehicles, vehicles.count() - 1);
    }
  }

  /** From the root down. */
  public List<Decision> decisions() {
    return decisions;
  }

  public ForbiddenPaths paths() {
    return paths;
  }

  /** The fewest routes of a plan. This binds the master alone. */
  public int fewestVehicles() {
    return fewestVehicles;
  }

  /** The most routes of a plan; {@link Integer#MAX_VALUE} if no decision limits them. */
  public int mostVehicles() {
    return mostVehicles;
  }

  /** The decisions on the number of vehicles, without the others. */
  public List<Decision> fleetLimits() {
    Decision fewest = new Decision.Vehicles(fewestVehicles, true);
    return mostVehicles == Integer.MAX_VALUE
        ? List.of(fewest)
        : List.of(fewest, new Decision.Vehicles(mostVehicles + 1, false));
  }

  /** Whether the instance or a decision requires the request. This binds the master alone. */
  public boolean requires(int request) {
    return required[request];
  }

  /** Whether no route may serve the request. */
  public boolean drops(int request) {
    return dropped[request];
  }

  /** Whether a decision closes the request to some group. */
  public boolean reserves(int request) {
    return reserved[request];
  }

  public boolean allowsRequest(int group, int request) {
    return !dropped[request] && !(reserved[request] && closedGroups.contains(pair(group, request)));
  }

  /** Whether there is any decision on an arc. */
  public boolean hasArcs() {
    return arcs;
  }

  /**
   * Whether the stop is the tail of a decided arc. All other stops, and {@link #DEPOT}, allow the
   * same successors.
   */
  public boolean isTail(int stop) {
    return stop != DEPOT && tail[stop];
  }

  /** Whether one stop may follow the other. Either may be {@link #DEPOT}. */
  public boolean allowsArc(int from, int to) {
    if (to != DEPOT && predecessor[to] != FREE && predecessor[to] != from) {
      return false;
    }
    return !isTail(from)
        || ((successor[from] == FREE || successor[from] == to)
            && !closedArcs.contains(pair(from, to)));
  }

  public boolean allows(Tour tour) {
    if (!paths.allows(tour)) {
      return false;
    }
    if (!bindsRoutes) {
      return true;
    }
    int last = DEPOT;
    for (int stop : tour.stops()) {
      if (!allowsRequest(tour.group(), Problem.request(stop)) || !allowsArc(last, stop)) {
        return false;
      }
      last = stop;
    }
    return allowsArc(last, DEPOT);
  }

  private static long pair(int first, int second) {
    return (long) first << 32 | (second & 0xffffffffL);
  }
}
