package org.longhaul.pricing.internal.network;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteLister;
import org.longhaul.pricing.internal.Technique;

/**
 * Prices the routes of one vehicle kind. A large network also has a <em>core</em>: the moves that
 * looked best in its earlier passes, on which a heuristic pass is far cheaper.
 */
final class KindPricer {
  /** An exact pass adds this many moves to the core, or one in {@link #CORE_SHARE} if more. */
  private static final int CORE_MOVES = 4000;

  private static final int CORE_SHARE = 100;

  /** The labels that a beam keeps at a node. */
  private static final int BEAM_WIDTH = 4;

  /** A search that has an improving route stops after this many labels. */
  private static final int PATIENCE = 20_000;

  private final Set<Technique> techniques;
  private final long memoryBytes;
  private final BitSet critical = new BitSet();
  private final BitSet coreMoves = new BitSet();
  private Network network;
  private @Nullable Network core;
  private @Nullable Pass last;
  private long labels;

  KindPricer(Network network, Set<Technique> techniques, long memoryBytes) {
    this.network = network;
    this.techniques = techniques;
    this.memoryBytes = memoryBytes;
    if (!techniques.contains(Technique.STATE_RELAXATION)) {
      critical.set(0, network.fleet.problem.requests());
    }
  }

  int moves() {
    return network.moves();
  }

  /** The labels made since the last call. */
  long takeLabels() {
    long made = labels;
    labels = 0;
    return made;
  }

  /** Adds the improving routes that a beam finds on the core. */
  void guess(Prices prices, Restrictions restrictions, List<Tour> found, Deadline deadline) {
    Network small = isLarge() ? core : network;
    Pass pass = small == null ? null : pass(small, prices, restrictions, deadline);
    if (pass != null) {
      found.addAll(beam(pass, deadline));
    }
  }

  /** Adds improving routes, and returns a bound on the gain of any route. */
  double price(Prices prices, Restrictions restrictions, List<Tour> found, Deadline deadline) {
    Pass pass = pass(network, prices, restrictions, deadline);
    if (pass == null) {
      return Double.POSITIVE_INFINITY;
    }
    List<Tour> guessed = beam(pass, deadline);
    found.addAll(guessed);
    double bound = Double.POSITIVE_INFINITY;
    boolean improving = !guessed.isEmpty();
    while (true) {
      // The floor is also the least bound, so it stays clear of the tolerance.
      ForwardSearch search = ForwardSearch.exact(pass, critical, prices.tolerance() / 8);
      search.run(PATIENCE, improving ? PATIENCE : Integer.MAX_VALUE, memoryBytes, deadline);
      labels += search.labels();
      bound = Math.min(bound, search.bound());
      for (Tour tour : search.tours()) {
        if (prices.gain(network.fleet.problem, tour) > prices.tolerance()) {
          found.add(tour);
          improving = true;
        }
      }
      if (improving || search.repeated().isEmpty()) {
        break;
      }
      critical.or(search.repeated());
    }
    if (improving && isLarge()) {
      growCore(pass, found, deadline);
    }
    return bound;
  }

  /** Adds every route within the slack, as far as it gets, and returns a bound on the others. */
  double list(RouteLister.Query query, int mostLabels, List<Tour> found, Deadline deadline) {
    Pass pass = pass(network, query.prices(), query.restrictions(), deadline);
    if (pass == null) {
      return Double.POSITIVE_INFINITY;
    }
    double floor = -query.slack() - query.prices().tolerance();
    ForwardSearch exact;
    boolean complete;
    do {
      exact = ForwardSearch.exact(pass, critical, floor);
      complete = exact.run(mostLabels, mostLabels, memoryBytes / 2, deadline);
      labels += exact.labels();
      critical.or(exact.repeated());
    } while (!exact.repeated().isEmpty());
    if (exact.unmet() > 0 || deadline.passed()) {
      return Math.max(exact.unmet(), exact.bound());
    }
    Outlook outlook = exact.outlook();
    ForwardSearch listing = ForwardSearch.listing(pass, outlook, exact.unmet());
    listing.run(mostLabels, mostLabels, memoryBytes / 2, deadline);
    labels += listing.labels();
    if (deadline.passed()) {
      return exact.bound();
    }
    found.addAll(listing.tours());
    if (complete && query.narrow() && techniques.contains(Technique.MOVE_FIXING)) {
      network = network.keep(outlook.usedMoves());
      coreMoves.clear();
      core = null;
      last = null;
    }
    return listing.unmet();
  }

  /** Frees the completion bounds that were kept for another pass at the same prices. */
  void forget() {
    last = null;
  }

  private boolean isLarge() {
    return network.moves() > 2 * CORE_MOVES && techniques.contains(Technique.CORE_PRICING);
  }

  @SuppressWarnings("ReferenceEquality") // The same objects, which is all that a reuse needs.
  private @Nullable Pass pass(
      Network over, Prices prices, Restrictions restrictions, Deadline deadline) {
    if (last == null
        || last.network() != over
        || last.prices() != prices
        || last.restrictions() != restrictions) {
      last = null;
      last =
          techniques.contains(Technique.COMPLETION_BOUNDS)
              ? Pass.of(over, prices, restrictions, memoryBytes, deadline)
              : Pass.unbounded(over, prices, restrictions);
      labels += last == null ? 0 : last.completions().labels();
    }
    return last;
  }

  private List<Tour> beam(Pass pass, Deadline deadline) {
    ForwardSearch search = ForwardSearch.beam(pass, BEAM_WIDTH);
    search.run(PATIENCE, 50 * PATIENCE, memoryBytes, deadline);
    labels += search.labels();
    return search.tours();
  }

  private void growCore(Pass pass, List<Tour> found, Deadline deadline) {
    Sieve sieve = new Sieve(pass);
    int most = Math.max(CORE_MOVES, network.moves() / CORE_SHARE);
    coreMoves.or(sieve.run(most, memoryBytes, deadline));
    addToCore(found);
  }

  /** Adds the moves of routes of this kind to the core, and all moves among its load sets. */
  void addToCore(List<Tour> tours) {
    if (!isLarge()) {
      return;
    }
    for (Tour tour : tours) {
      int set = 0;
      for (int stop : tour.stops()) {
        int move = network.move(set, stop);
        if (move < 0) {
          break;
        }
        coreMoves.set(move);
        set = network.nodeSet[network.moveTarget[move]];
      }
    }
    core = network.keep(network.closure(coreMoves));
  }
}
