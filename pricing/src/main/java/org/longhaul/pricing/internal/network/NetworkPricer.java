package org.longhaul.pricing.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Closures;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.Handover;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.pricing.internal.SubsetRows;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Technique;

/**
 * The default exact pricer. It builds one {@link LoadNetwork} for each of the {@link Families}. A
 * pass then bounds every completion backwards on a relaxation, and searches forwards under the full
 * rules.
 */
public final class NetworkPricer implements Pricer, RouteEnumerator {
  /** An arc's share of the network, its construction and one pass. */
  private static final int BYTES_PER_ARC = 800;

  /** The most arcs times {@link #passes} that a second of the time limit pays for. */
  private static final double EFFORT_PER_SECOND = 125_000;

  /** Only a round over all families gives a bound. It comes after at most so many others. */
  private static final int PARTIAL_ROUNDS = 5;

  private static final int MOST_ARCS = 50_000_000;

  private final Problem problem;
  private final List<FamilyPricer> pricers;
  private final VehicleFamily[] byKind;
  private final boolean keepsBounds;

  /** Null unless the families share their routes. */
  private final @Nullable Handover handover;

  /** The family that is priced next, and the rounds since all were. */
  private int turn;

  private int partialRounds;

  private NetworkPricer(
      Problem problem,
      List<FamilyPricer> pricers,
      boolean keepsBounds,
      @Nullable Handover handover) {
    this.problem = problem;
    this.handover = handover;
    this.pricers = pricers;
    byKind =
        pricers.stream()
            .flatMap(family -> family.members.stream())
            .sorted(Comparator.comparingInt(member -> member.index))
            .toArray(VehicleFamily[]::new);
    this.keepsBounds = keepsBounds;
  }

  /** Returns null if the networks are too large for the memory, or to be priced in the seconds. */
  public static @Nullable NetworkPricer build(
      Problem problem,
      FleetLaw fleetLaw,
      Set<Technique> techniques,
      long memoryBytes,
      double seconds,
      Deadline deadline) {
    Families families = Families.of(problem, fleetLaw, new Closures(), memoryBytes, deadline);
    if (families == null) {
      return null;
    }
    long free = memoryBytes - families.bytesEach() * families.size();
    double affordable = EFFORT_PER_SECOND * (1 + seconds) / passes(problem);
    long arcs = Math.min((long) Math.min(MOST_ARCS, affordable), free / BYTES_PER_ARC);
    List<FamilyPricer> pricers = new ArrayList<>();
    long used = 0;
    for (int f = 0; f < families.size(); f++) {
      if (arcs < used || deadline.passed()) {
        return null;
      }
      VehicleFamily family = families.family(f, techniques);
      LoadNetwork network = LoadSets.network(family, (int) (arcs - used), deadline);
      if (network == null) {
        return null;
      }
      used += network.arcs();
      List<VehicleFamily> members = families.members(f, family);
      pricers.add(new FamilyPricer(network, members, techniques, free * 2 / 3));
    }
    return new NetworkPricer(
        problem,
        pricers,
        families.size() == 1 || used < arcs / 16,
        families.size() > 1 && techniques.contains(Technique.SHARED_PRICING)
            ? new Handover(problem, fleetLaw)
            : null);
  }

  @Override
  public long size() {
    return pricers.stream().mapToLong(FamilyPricer::arcs).sum();
  }

  /** Whether the root is likely to take a good part of the time that is left. */
  public boolean isSlow(Deadline deadline) {
    return 4 * size() * passes(problem) > EFFORT_PER_SECOND * (1 + deadline.secondsLeft());
  }

  /** Roughly how many exact passes the root takes. */
  static double passes(Problem problem) {
    return Math.sqrt(
        1.0
            + IntStream.range(0, problem.requests())
                .filter(r -> Arrays.stream(problem.kinds()).anyMatch(kind -> kind.carries()[r]))
                .count());
  }

  /** Starts the reduced networks from routes that a heuristic has found. */
  public void seed(List<Tour> tours) {
    for (FamilyPricer family : pricers) {
      family.addToReduced(tours.stream().filter(family::serves).toList());
    }
  }

  /** The heuristic pricer on the reduced networks. */
  public Pricer reduced() {
    return (prices, restrictions, deadline) -> {
      List<Tour> found =
          round((family, own) -> family.guess(prices, restrictions, own, deadline), false);
      return new Priced(shared(found, prices, restrictions, deadline), noBounds(), takeLabels());
    };
  }

  @Override
  public Priced price(Prices prices, Restrictions restrictions, Deadline deadline) {
    double[] bound = noBounds();
    boolean whole = partialRounds == PARTIAL_ROUNDS;
    List<Tour> found =
        round((family, own) -> family.price(prices, restrictions, own, bound, deadline), whole);
    partialRounds =
        whole || Arrays.stream(bound).allMatch(Double::isFinite) ? 0 : partialRounds + 1;
    return new Priced(shared(found, prices, restrictions, deadline), bound, takeLabels());
  }

  /**
   * Prices the families in turn. Where they share their routes, the first to find any may be the
   * last.
   */
  private List<Tour> round(BiConsumer<FamilyPricer, List<Tour>> pass, boolean whole) {
    List<Tour> all = new ArrayList<>();
    for (int i = 0; i < pricers.size() && (all.isEmpty() || whole || handover == null); i++) {
      FamilyPricer family = pricers.get(turn);
      turn = (turn + 1) % pricers.size();
      List<Tour> found = new ArrayList<>();
      pass.accept(family, found);
      release(family);
      all.addAll(found);
    }
    return all;
  }

  /** The columns of a round. */
  private List<Tour> shared(
      List<Tour> found, Prices prices, Restrictions restrictions, Deadline deadline) {
    List<Tour> tours = Tours.varied(problem, prices, found);
    if (handover == null) {
      return tours;
    }
    List<Tour> taken =
        handover.of(tours, prices, restrictions, deadline).stream().map(this::charged).toList();
    seed(taken);
    tours.addAll(taken);
    return Tours.varied(problem, prices, tours);
  }

  /**
   * Lets the labels of another pricer bound those of a kind. Its rules must allow all that these
   * do.
   */
  public void boundBy(NetworkPricer looser, int kind) {
    familyOf(kind).boundBy(kind, looser.familyOf(kind));
  }

  private FamilyPricer familyOf(int kind) {
    return pricers.stream()
        .filter(family -> family.members.contains(byKind[kind]))
        .findAny()
        .orElseThrow();
  }

  /** Has heuristic labeling use other rules, which are cheap and allow only what its own do. */
  public void guessUnder(FleetLaw strict) {
    pricers.forEach(family -> family.guessUnder(strict));
  }

  /** The relaxation of the completion bounds by itself, for each family. */
  public List<FamilyFlow> flows() {
    return pricers.stream().map(FamilyPricer::flow).toList();
  }

  @Override
  public boolean heeds(Class<? extends Cut> family) {
    return family == SubsetRows.Row.class;
  }

  @Override
  public Tour charged(Tour tour) {
    return byKind[problem.groups()[tour.group()].kind()].tour(tour.group(), tour.stops());
  }

  @Override
  public RouteEnumerator enumerator() {
    return this;
  }

  @Override
  public void fixArcs(Query query, Deadline deadline) {
    for (FamilyPricer family : pricers) {
      family.survey.fixArcs(query, query.labels() / problem.kinds().length, deadline);
      release(family);
    }
  }

  @Override
  public Enumerated enumerate(Query query, Deadline deadline) {
    List<Tour> found = new ArrayList<>();
    double missing = Double.NEGATIVE_INFINITY;
    for (FamilyPricer family : pricers) {
      int share = query.labels() / problem.kinds().length;
      missing = Math.max(missing, family.survey.enumerate(query, share, found, deadline));
      release(family);
    }
    return new Enumerated(Tours.bestPerRequestSet(found), missing);
  }

  private double[] noBounds() {
    double[] bound = new double[problem.kinds().length];
    Arrays.fill(bound, Double.POSITIVE_INFINITY);
    return bound;
  }

  private void release(FamilyPricer family) {
    if (!keepsBounds) {
      family.forget();
    }
  }

  @Override
  public long takeLabels() {
    return pricers.stream().mapToLong(FamilyPricer::takeLabels).sum();
  }
}
