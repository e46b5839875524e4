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
private static final int BACK = 0;
 private static final int REHEARSALS = 8;
 private static final double FAR_OFF = 0.2;
 private static final double EFFORT = 3;
 private static final int EXACT_WIDTH = 2;

  /** The labels that a beam keeps at a node. */
  private static final int BEAM_WIDTH = 1;

  /** A search that has an improving route stops after this many labels. */
  private static final int PATIENCE = 20_000;

  private final Set<Technique> techniques;
  private final long memoryBytes;
  private final BitSet critical = new BitSet();
  private final BitSet coreMoves = new BitSet();
  private final Memory memory;
 
 private Network network;
  private @Nullable Network core;
  private @Nullable Pass last;
  private long labels;

  KindPricer(Network network, Set<Technique> techniques, long memoryBytes) {
    this.network = network;
 memory = new Memory(network.fleet.problem);
 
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
    Pass pass = small == null ? null : BACK > 0 ? pass(small, prices, restrictions, deadline) : Pass.unbounded(small, prices, restrictions);
    if (pass != null) {
      found.addAll(beam(pass, BEAM_WIDTH, deadline));
    }
  }

  /** Adds improving routes, and returns a bound on the gain of any route. */
  double price(Prices prices, Restrictions restrictions, List<Tour> found, Deadline deadline) {
    rehearse(prices, restrictions, deadline);
 double bound = Double.POSITIVE_INFINITY;
 while (true) {
 Pass pass = pass(network, prices, restrictions, deadline);
      if (pass == null) {
        return bound;
      }
      found.addAll(beam(pass, EXACT_WIDTH, deadline)); boolean learnt = learn(pass);
// A search cannot lower the bound below the gains that are known.
 double known = found.stream().mapToDouble(t -> prices.gain(network.fleet.problem, t)).max().orElse(0);
 boolean worthwhile = known < FAR_OFF * pass.bound();
 int effort = (int) Math.max(PATIENCE, worthwhile ? EFFORT * pass.completions().labels() : 0);
 boolean decisive = !learnt && found.isEmpty();
 bound = Math.min(bound, search(pass, decisive ? Integer.MAX_VALUE : effort, found, deadline));
      if (!found.isEmpty() && isLarge()) {
        growCore(pass, found, deadline);
      }
      if (!found.isEmpty() || !learnt || bound <= prices.tolerance()) {
        return bound;
      }
      last = null;
    }
  }

  /** Teaches the memory on the core, where a backward pass costs little. */
 private void rehearse(Prices prices, Restrictions restrictions, Deadline deadline) {
   Network small = core;
   for (int left = REHEARSALS; small != null && left > 0 && 8 * small.moves() < network.moves(); left--) {
     Pass pass = Pass.unbounded(small, prices, restrictions).bounded(memory, memoryBytes, deadline);
     if (pass == null || !learn(pass)) {
       return;
     }
   }
 }

 /** Lets the memory rule out the cycles of the best relaxed routes, and returns whether it grew. */
  private boolean learn(Pass pass) {
    
 boolean learnt = false;
    if (techniques.contains(Technique.MEMORY)) {
      for (int[] stops : pass.completions().routes()) {
 learnt |= memory.learn(stops);
 }
critical.or(memory.remembered());
    }
    return learnt;
  }

  /** Searches forwards, with more critical requests for as long as only cycles improve. */
  private double search(Pass pass, int mostLabels, List<Tour> found, Deadline deadline) {
    Prices prices = pass.prices();
    double bound = Double.POSITIVE_INFINITY;
    while (true) {
      // The floor is also the least bound, so it stays clear of the tolerance.
      ForwardSearch search = ForwardSearch.exact(pass, critical, prices.tolerance() / 8);
      search.run(PATIENCE, mostLabels, memoryBytes, deadline);
      labels += search.labels();
      bound = Math.min(bound, search.bound());
      for (Tour tour : search.tours()) {
        if (prices.gain(network.fleet.problem, tour) > prices.tolerance()) {
          found.add(tour);
        }
      }
      critical.or(search.repeated());
      if (!found.isEmpty() || search.repeated().isEmpty()) {
        return bound;
      }
    }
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
      last = Pass.unbounded(over, prices, restrictions);
 if (techniques.contains(Technique.COMPLETION_BOUNDS)) {
   last = last.bounded(memory, memoryBytes, deadline);
 }
 labels += last == null ? 0 : last.completions().labels();
    }
    return last;
  }

  private List<Tour> beam(Pass pass, int width, Deadline deadline) {
    Sweep search = new Sweep(pass, width);
List<Tour> tours = search.run(memoryBytes, deadline);
labels += search.labels();
return tours;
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
