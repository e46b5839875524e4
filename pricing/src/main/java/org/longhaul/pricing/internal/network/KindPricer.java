package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteLister;
import org.longhaul.search.internal.Technique;

/**
 * Prices the routes of one of the {@link Families}. Its kinds share the network and the completion
 * bounds, and each is labeled under its own clocks. A large network also has a <em>core</em>: the
 * moves that looked best in its earlier passes, on which a heuristic pass is far cheaper.
 */
final class KindPricer {
  /** A smaller network has no core. */
  private static final int LARGE = 8000;

  /** The labels that a search may make in any case. */
  private static final int PATIENCE = 20_000;

  /** Where it need not finish, it may make so many more for each backward label. */
  private static final long EFFORT = 4;

  /** No exact pass follows a sweep that leaves a gap above this share of all revenue. */
  private static final double FAR_OFF = 0.04;

  /** Likewise after an exact pass on the core. */
  private static final double PREMATURE = 0.003;

  /** A guided pass adds one move in so many to the core. */
  private static final int CORE_SHARE = 100;

  private final Set<Technique> techniques;
  private final long memoryBytes;
  private final BitSet critical = new BitSet();
  private final BitSet coreMoves = new BitSet();
  private final Memory memory;
  private final List<Fleet> members;

  private Network network;
  private @Nullable Network core;
  private @Nullable Pass last;

  /** What arc fixing has labeled, for the enumeration that follows it. */
  private @Nullable Survey surveyed;

  private long labels;

  /** Whether the completion bounds spared the last forward search most of its work. */
  private boolean guided;

  KindPricer(Network network, List<Fleet> members, Set<Technique> techniques, long memoryBytes) {
    this.members = members;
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

  boolean serves(Tour tour) {
    return Arrays.binarySearch(network.fleet.groups, tour.group()) >= 0;
  }

  /** The labels made since the last call. */
  long takeLabels() {
    long made = labels;
    labels = 0;
    return made;
  }

  /** Adds the improving routes that a sweep finds on the core. */
  void guess(Prices prices, Restrictions restrictions, List<Tour> found, Deadline deadline) {
    Network small = isLarge() ? core : network;
    if (small != null && !deadline.passed()) {
      found.addAll(sweep(Pass.unbounded(small, prices, restrictions), deadline));
    }
  }

  /** Adds improving routes, and lowers each of its kinds' bounds on the gain of any route. */
  void price(
      Prices prices,
      Restrictions restrictions,
      List<Tour> found,
      double[] bounds,
      Deadline deadline) {
    if (deadline.passed() || rehearse(prices, restrictions, found, deadline)) {
      return;
    }
    if (isLarge() && !guided) {

      found.addAll(sweep(Pass.unbounded(network, prices, restrictions), deadline));
      if (gap(prices, found) > FAR_OFF) {
        addToCore(found);
        return;
      }
    }
    while (true) {
      Pass pass = pass(prices, restrictions, deadline);
      if (pass == null) {
        return;
      }
      boolean learnt = learn(pass);
      boolean decisive = !learnt && found.isEmpty();
      long effort = decisive ? Long.MAX_VALUE : effort(pass);
      double bound = Double.NEGATIVE_INFINITY;
      for (Fleet member : members) {
        bounds[member.index] =
            Math.min(bounds[member.index], search(pass.of(member), effort, found, deadline));
        bound = Math.max(bound, bounds[member.index]);
      }
      if (!found.isEmpty() || !learnt || bound <= prices.tolerance()) {
        if (guided && isLarge() && !found.isEmpty()) {
          coreMoves.or(
              new Sieve(pass)
                  .run(Math.max(LARGE / 2, network.moves() / CORE_SHARE), memoryBytes, deadline));
        }
        addToCore(found);
        return;
      }
      last = null;
    }
  }

  /** The labels that a member's search may make where it need not finish. */
  private long effort(Pass pass) {
    return (PATIENCE + EFFORT * pass.completions().labels()) / members.size();
  }

  /**
   * Prices exactly on a small core. That shows at little cost which requests are critical.
   *
   * @return whether the routes found make a pass over the whole network premature
   */
  private boolean rehearse(
      Prices prices, Restrictions restrictions, List<Tour> found, Deadline deadline) {
    Network small = core;
    if (small == null || 8 * small.moves() > network.moves()) {
      return false;
    }
    Pass pass = Pass.unbounded(small, prices, restrictions).bounded(memory, memoryBytes, deadline);
    if (pass != null) {
      learn(pass);
      for (Fleet member : members) {
        search(pass.of(member), effort(pass), found, deadline);
      }
    }
    return gap(prices, found) > PREMATURE;
  }

  /** The least gap that a bound at these prices leaves, as a share of all revenue. */
  private double gap(Prices prices, List<Tour> found) {
    Problem problem = network.fleet.problem;
    double gain = found.stream().mapToDouble(tour -> prices.gain(problem, tour)).max().orElse(0);
    int vehicles = Arrays.stream(network.fleet.groups).map(g -> problem.groups()[g].size()).sum();
    double worth =
        IntStream.range(0, problem.requests())
            .mapToDouble(r -> Math.max(Math.abs(problem.revenue()[r]), Math.abs(prices.prize()[r])))
            .sum();
    return gain * Math.min(vehicles, problem.requests()) / worth;
  }

  /**
   * Lets the memory rule out the cycles of the best relaxed routes, and returns whether it grew.
   */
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
  private double search(Pass pass, long mostLabels, List<Tour> found, Deadline deadline) {
    Prices prices = pass.prices();
    double bound = Double.POSITIVE_INFINITY;
    for (long made = 0; ; ) {
      // The floor is also the least bound, so it stays clear of the tolerance.
      ForwardSearch search = ForwardSearch.exact(pass, critical, prices.tolerance() / 8);
      search.run(
          PATIENCE / members.size(),
          (int) Math.min(mostLabels, Integer.MAX_VALUE),
          memoryBytes,
          deadline);
      labels += search.labels();
      made += search.labels();
      guided = search.labels() < pass.completions().labels();
      bound = Math.min(bound, search.bound());
      for (Tour tour : search.tours()) {
        if (prices.gain(network.fleet.problem, tour) > prices.tolerance()) {
          found.add(tour);
        }
      }
      critical.or(search.repeated());
      if (search.repeated().isEmpty() || (made > mostLabels && !found.isEmpty())) {
        return bound;
      }
    }
  }

  /** Drops the moves that no route within the gap uses, if so many labels for each kind show it. */
  void fixArcs(RouteLister.Query query, int mostLabels, Deadline deadline) {
    Pass pass = pass(query.prices(), query.restrictions(), deadline);
    if (pass == null) {
      return;
    }
    BitSet used = new BitSet();
    for (Fleet member : members) {
      Survey survey = survey(pass.of(member), query, mostLabels, deadline);
      surveyed = members.size() == 1 ? survey : null;
      Outlook outlook = survey.outlook();
      if (outlook == null || !survey.complete()) {
        return;
      }
      used.or(outlook.usedMoves());
    }
    network = network.keep(used);
    coreMoves.clear();
    core = null;
    last = null;
  }

  /**
   * Adds every route within the gap, as far as so many labels for each kind go, and returns a bound
   * on the others.
   */
  double list(RouteLister.Query query, int mostLabels, List<Tour> found, Deadline deadline) {
    Survey known = surveyed;
    surveyed = null;
    if (known != null && known.query().equals(query)) {
      return list(known, mostLabels, found, deadline);
    }
    Pass pass = pass(query.prices(), query.restrictions(), deadline);
    if (pass == null) {
      return Double.POSITIVE_INFINITY;
    }
    double missing = Double.NEGATIVE_INFINITY;
    for (Fleet member : members) {
      Survey survey = survey(pass.of(member), query, mostLabels, deadline);
      missing = Math.max(missing, list(survey, mostLabels, found, deadline));
    }
    return missing;
  }

  /**
   * An exact search with dominance down to a gap, on which arc fixing and enumeration both rest.
   *
   * @param outlook null if the search did not get as far as a reduced profit of 0
   */
  private record Survey(
      RouteLister.Query query,
      Pass pass,
      ForwardSearch exact,
      boolean complete,
      @Nullable Outlook outlook) {}

  private Survey survey(Pass pass, RouteLister.Query query, int mostLabels, Deadline deadline) {
    ForwardSearch exact;
    boolean complete;
    do {
      exact = ForwardSearch.exact(pass, critical, query.floor());
      complete = exact.run(mostLabels, mostLabels, memoryBytes, deadline);
      labels += exact.labels();
      critical.or(exact.repeated());
    } while (!exact.repeated().isEmpty());
    boolean early = exact.unmet() > 0 || deadline.passed();
    return new Survey(query, pass, exact, complete, early ? null : exact.outlook());
  }

  private double list(Survey survey, int mostLabels, List<Tour> found, Deadline deadline) {
    ForwardSearch exact = survey.exact();
    Outlook outlook = survey.outlook();
    if (outlook == null) {
      return Math.max(exact.unmet(), exact.bound());
    }
    ForwardSearch listing = ForwardSearch.listing(survey.pass(), outlook, exact.unmet());
    listing.run(mostLabels, mostLabels, memoryBytes - exact.bytes() / 2, deadline);
    labels += listing.labels();
    if (deadline.passed()) {
      return exact.bound();
    }
    found.addAll(listing.tours());
    return listing.unmet();
  }

  /** Frees the labels that were kept for another pass at the same prices. */
  void forget() {
    last = null;
    surveyed = null;
  }

  private boolean isLarge() {
    return network.moves() > LARGE && techniques.contains(Technique.CORE_PRICING);
  }

  /** The completion bounds do not depend on the charges, so they are kept while the prizes are. */
  private @Nullable Pass pass(Prices prices, Restrictions restrictions, Deadline deadline) {
    surveyed = null;
    if (deadline.passed()) {
      return null;
    }
    Pass pass = Pass.unbounded(network, prices, restrictions);
    if (last != null && last.hasPrizesOf(pass)) {
      last = pass.with(last.completions());
    } else if (techniques.contains(Technique.COMPLETION_BOUNDS)) {
      last = null;
      last = pass.bounded(memory, memoryBytes, deadline);
      labels += last == null ? 0 : last.completions().labels();
    } else {
      last = pass;
    }
    return last;
  }

  private List<Tour> sweep(Pass pass, Deadline deadline) {
    Sweep sweep = new Sweep(pass, members);
    List<Tour> tours = sweep.run(memoryBytes, deadline);
    labels += sweep.labels();
    return tours;
  }

  /** Adds the moves of routes of this family to the core, and all moves among its load sets. */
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
