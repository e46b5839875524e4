package org.longhaul.pricing.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Technique;

/**
 * Prices the routes of one of the {@link Families}. Its kinds share the network and the completion
 * bounds, and each is labeled under its own clocks. A large network also has a <em>reduced
 * network</em>: the arcs that looked best in its earlier passes, on which a heuristic pass is far
 * cheaper.
 */
final class FamilyPricer {
  /** A smaller network has no reduced network. */
  private static final int LARGE = 8000;

  /** The labels that a search may make in any case. */
  private static final int PATIENCE = 20_000;

  /** A search under looser rules is of no help if it takes more. */
  private static final int LOOSE_LABELS = 4_000_000;

  /** Where it need not finish, it may make so many more for each backward label. */
  private static final long EFFORT = 4;

  /** No exact pass follows heuristic labeling that leaves a gap above this share of all revenue. */
  private static final double FAR_OFF = 0.04;

  /** Likewise after an exact pass on the reduced network. */
  private static final double PREMATURE = 0.003;

  /** A guided pass adds one arc in so many to the reduced network. */
  private static final int REDUCED_SHARE = 100;

  private final Set<Technique> techniques;
  private final long memoryBytes;
  private final BitSet critical = new BitSet();
  private final BitSet reducedArcs = new BitSet();
  final List<VehicleFamily> members;

  private LoadNetwork network;
  private @Nullable LoadNetwork reduced;

  /** How many arcs that was made from. */
  private int reducedFrom;

  private @Nullable PricedNetwork last;

  /** The kinds as heuristic labeling sees them, in teams that compete in one pass. */
  private List<List<VehicleFamily>> guessers;

  /** By kind: the pricer under looser rules whose labels bound these, if there is one. */
  private final Map<Integer, FamilyPricer> looser = new HashMap<>();

  final FamilySurvey survey;

  private long labels;

  /** Whether the completion bounds spared the last forward search most of its work. */
  private boolean guided;

  FamilyPricer(
      LoadNetwork network,
      List<VehicleFamily> members,
      Set<Technique> techniques,
      long memoryBytes) {
    this.members = members;
    guessers = List.of(members);
    this.network = network;

    this.techniques = techniques;
    this.memoryBytes = memoryBytes;
    survey = new FamilySurvey(this, memoryBytes);
    if (!techniques.contains(Technique.STATE_RELAXATION)) {
      critical.set(0, network.family.problem.requests());
    }
  }

  private VehicleFamily member(int kind) {
    return members.stream().filter(member -> member.index == kind).findAny().orElseThrow();
  }

  void boundBy(int kind, FamilyPricer loose) {
    looser.put(kind, loose);
  }

  void guessUnder(FleetLaw strict) {
    VehicleFamily family = network.family;
    guessers =
        members.stream()
            .map(
                own ->
                    List.of(
                        family.member(
                            own.index, strict.clocks(own.index, family.problem.ticksPerMinute()))))
            .toList();
  }

  FamilyFlow flow() {
    return new FamilyFlow(network, members, network.family.problem, memoryBytes);
  }

  int arcs() {
    return network.arcs();
  }

  boolean serves(Tour tour) {
    return Arrays.binarySearch(network.family.groups, tour.group()) >= 0;
  }

  /** The labels made since the last call. */
  long takeLabels() {
    long made = labels + survey.takeLabels();
    labels = 0;
    return made;
  }

  /** Adds the improving routes that heuristic labeling finds on the reduced network. */
  void guess(Prices prices, Restrictions restrictions, List<Tour> found, Deadline deadline) {
    LoadNetwork small = isLarge() ? reduced() : network;
    if (small != null && !deadline.passed()) {
      found.addAll(
          labelHeuristically(PricedNetwork.unbounded(small, prices, restrictions), deadline));
    }
  }

  /**
   * Adds improving routes, and lowers each of its kinds' bounds on the reduced profit of any route.
   */
  void price(
      Prices prices,
      Restrictions restrictions,
      List<Tour> found,
      double[] bounds,
      Deadline deadline) {
    if (deadline.passed()
        || (looser.isEmpty() && rehearse(prices, restrictions, found, deadline))) {
      return;
    }
    if (isLarge() && !guided && looser.isEmpty()) {

      found.addAll(
          labelHeuristically(PricedNetwork.unbounded(network, prices, restrictions), deadline));
      if (gap(prices, found) > FAR_OFF) {
        addToReduced(found);
        return;
      }
    }
    PricedNetwork priced = pricedNetwork(prices, restrictions, deadline);
    if (priced == null) {
      return;
    }
    long effort = found.isEmpty() ? Long.MAX_VALUE : effort(priced);
    for (VehicleFamily member : members) {
      bounds[member.index] =
          Math.min(bounds[member.index], search(priced.of(member), effort, found, deadline));
    }
    if (guided && isLarge() && !found.isEmpty()) {
      int arcs = Math.max(LARGE / 2, network.arcs() / REDUCED_SHARE);
      reducedArcs.or(new PromisingArcs(priced, 0).run(arcs, memoryBytes, deadline));
    }
    addToReduced(found);
  }

  /** The labels that a member's search may make where it need not finish. */
  private long effort(PricedNetwork priced) {
    return (PATIENCE + EFFORT * priced.completions().labels()) / members.size();
  }

  /**
   * Prices exactly on a small reduced network. That shows at little cost which requests are
   * critical: those that decremental state-space relaxation must keep from being served twice.
   *
   * @return whether the routes found make a pass over the whole network premature
   */
  private boolean rehearse(
      Prices prices, Restrictions restrictions, List<Tour> found, Deadline deadline) {
    LoadNetwork small = reduced();
    if (small == null || 8 * small.arcs() > network.arcs()) {
      return false;
    }
    PricedNetwork priced =
        PricedNetwork.unbounded(small, prices, restrictions).bounded(memoryBytes, deadline);
    if (priced != null) {
      for (VehicleFamily member : members) {
        search(priced.of(member), effort(priced), found, deadline);
      }
    }
    return gap(prices, found) > PREMATURE;
  }

  /** The least gap that a bound at these prices leaves, as a share of all revenue. */
  private double gap(Prices prices, List<Tour> found) {
    Problem problem = network.family.problem;
    double reducedProfit =
        found.stream().mapToDouble(tour -> prices.reducedProfit(problem, tour)).max().orElse(0);
    int vehicles = Arrays.stream(network.family.groups).map(g -> problem.groups()[g].size()).sum();
    double worth =
        IntStream.range(0, problem.requests())
            .mapToDouble(r -> Math.max(Math.abs(problem.revenue()[r]), Math.abs(prices.prize()[r])))
            .sum();
    return reducedProfit * Math.min(vehicles, problem.requests()) / worth;
  }

  /** Searches forwards, with more critical requests for as long as only cycles improve. */
  private double search(
      PricedNetwork priced, long mostLabels, List<Tour> found, Deadline deadline) {
    Prices prices = priced.prices();
    double bound = Double.POSITIVE_INFINITY;
    // The floor is also the least bound, so it stays clear of the tolerance.
    double floor = prices.tolerance() / 8;
    LooseRoutes loose = loose(priced, floor, deadline);
    for (long made = 0; ; ) {
      ForwardLabeling search = ForwardLabeling.exact(priced, critical, floor, loose);

      search.run(
          PATIENCE / members.size(),
          (int) Math.min(mostLabels, Integer.MAX_VALUE),
          memoryBytes,
          deadline);
      labels += search.labels();
      made += search.labels();
      guided = search.labels() < priced.completions().labels();
      bound = Math.min(bound, search.bound());
      for (Tour tour : search.tours()) {
        if (prices.reducedProfit(network.family.problem, tour) > prices.tolerance()) {
          found.add(tour);
        }
      }
      critical.or(search.repeated());
      if (search.repeated().isEmpty() || (made > mostLabels && !found.isEmpty())) {
        return bound;
      }
    }
  }

  /**
   * A member's routes above the floor under looser rules; null if it has none, or too many routes.
   */
  @Nullable LooseRoutes loose(PricedNetwork priced, double floor, Deadline deadline) {
    int kind = priced.network().family.index;
    FamilyPricer other = looser.get(kind);
    PricedNetwork bounded =
        other == null
            ? null
            : other.pricedNetwork(priced.prices(), priced.restrictions(), deadline);
    if (other == null || bounded == null) {
      return null;
    }
    ForwardLabeling exact =
        other.exhaust(bounded.of(other.member(kind)), floor, null, LOOSE_LABELS, deadline);
    labels += other.takeLabels();
    // A label may repeat only what a loose one may.
    critical.or(other.critical);
    return exact.unmet() > floor ? null : exact.exactCompletions().looseRoutes();
  }

  /** An exact search down to a floor, as far as so many labels go. */
  ForwardLabeling exhaust(
      PricedNetwork priced,
      double floor,
      @Nullable LooseRoutes loose,
      int mostLabels,
      Deadline deadline) {
    ForwardLabeling exact;
    do {
      exact = ForwardLabeling.exact(priced, critical, floor, loose);
      exact.run(mostLabels, mostLabels, memoryBytes, deadline);
      labels += exact.labels();
      critical.or(exact.repeated());
    } while (!exact.repeated().isEmpty());
    return exact;
  }

  /** Drops all other arcs for good. */
  void keepOnly(BitSet arcs) {
    network = network.keep(arcs);
    reducedArcs.clear();
    reduced = null;
    reducedFrom = 0;
    last = null;
  }

  /** Frees the labels that were kept for another pass at the same prices. */
  void forget() {
    looser.values().forEach(FamilyPricer::forget);
    last = null;
    survey.forget();
  }

  private boolean isLarge() {
    return network.arcs() > LARGE && techniques.contains(Technique.CORE_PRICING);
  }

  /**
   * The completion bounds do not depend on the vehicle duals, so they are kept while the request
   * duals are.
   */
  @Nullable PricedNetwork pricedNetwork(
      Prices prices, Restrictions restrictions, Deadline deadline) {
    survey.forget();
    if (deadline.passed()) {
      return null;
    }
    PricedNetwork priced = PricedNetwork.unbounded(network, prices, restrictions);
    if (last != null && last.hasPrizesOf(priced)) {
      last = priced.with(last.completions());
    } else if (techniques.contains(Technique.COMPLETION_BOUNDS)) {
      last = null;
      last = priced.bounded(memoryBytes, deadline);
      labels += last == null ? 0 : last.completions().labels();
    } else {
      last = priced;
    }
    return last;
  }

  private List<Tour> labelHeuristically(PricedNetwork priced, Deadline deadline) {
    List<Tour> tours = new ArrayList<>();

    for (List<VehicleFamily> team : guessers) {
      HeuristicLabeling labeling =
          new HeuristicLabeling(team.size() == 1 ? priced.of(team.get(0)) : priced, team);
      tours.addAll(labeling.run(memoryBytes, deadline));
      labels += labeling.labels();
    }
    return tours;
  }

  /**
   * Adds the arcs of routes of this family to the reduced network, and all arcs among its load
   * sets.
   */
  void addToReduced(List<Tour> tours) {
    if (!isLarge()) {
      return;
    }
    for (Tour tour : tours) {
      int set = 0;
      for (int stop : tour.stops()) {
        int arc = network.arc(set, stop);
        if (arc < 0) {
          break;
        }
        reducedArcs.set(arc);
        set = network.nodeSet[network.arcTarget[arc]];
      }
    }
  }

  /** Null while it has no arcs. */
  private @Nullable LoadNetwork reduced() {
    if (reducedArcs.cardinality() > reducedFrom) {
      reducedFrom = reducedArcs.cardinality();
      reduced = network.keep(network.closure(reducedArcs));
    }
    return reduced;
  }
}
