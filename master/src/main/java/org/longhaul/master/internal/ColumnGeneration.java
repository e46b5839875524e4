package org.longhaul.master.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.lp.Solution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;

/**
 * Solves the linear relaxation of one tree node after another on one master (§4 of Lindseth et
 * al.).
 */
public final class ColumnGeneration implements AutoCloseable {

  /** A round pays for looking at so many routes of the pool, and so many more for each label. */
  private static final int POOLED_PER_ROUND = 6000;

  private static final int POOLED_PER_LABEL = 4;

  /** How often an estimate takes routes from the pool. */
  private static final int ESTIMATE_ROUNDS = 3;

  /** So many of the first heuristics cost little. Only they run while a box binds. */
  private static final int QUICK = 2;

  private static final int MOST_VERDICTS = 100_000;

  /**
   * How routes are found.
   *
   * @param fleetLaw the rules that the pricers label under
   * @param heuristics tried in order before the exact pricer; their bounds are ignored
   * @param outside asked before the heuristics, if there is one
   */
  public record Pricing(
      FleetLaw fleetLaw,
      List<Pricer> heuristics,
      Pricer exact,
      @Nullable OutsidePricer outside,
      @Nullable LazyLaw lazy) {
    public Pricing(FleetLaw fleetLaw, List<Pricer> heuristics, Pricer exact) {
      this(fleetLaw, heuristics, exact, null, null);
    }

    public Pricing with(@Nullable OutsidePricer proposer) {
      return new Pricing(fleetLaw, heuristics, exact, proposer, lazy);
    }

    public Pricing with(@Nullable LazyLaw rest) {
      return new Pricing(fleetLaw, heuristics, exact, outside, rest);
    }
  }

  private final Context context;
  private final Problem problem;
  private final Pricing pricing;
  private final ColumnPool pool;
  private final RestrictedMaster master;
  private final Separator separator;
  private final RouteEnumeration enumeration;
  private final RouteCheck check;
  private final @Nullable SelfCheck selfCheck;

  /** What {@link #column} has said. The pool may be shared with searches under other rules. */
  private final Map<Tour, Tour> columns = new HashMap<>();

  /** Whether a relaxation has been solved. A first bound comes before any route is cut off. */
  private boolean bounded;

  public ColumnGeneration(Context context, Pricing pricing, ColumnPool pool) {
    this.context = context;
    this.problem = context.problem();
    this.pricing = pricing;
    this.pool = pool;
    this.separator = Separators.forPricing(context, pricing.exact());

    this.check = new RouteCheck(problem, pricing.fleetLaw());
    this.selfCheck = SelfCheck.ON ? new SelfCheck(context, this::column, this::known) : null;
    this.enumeration =
        new RouteEnumeration(context, pricing.exact().enumerator(), pricing.lazy(), selfCheck);
    this.master = new RestrictedMaster(context);
  }

  /** Before the first node of a one-stop problem: starts its duals from the best plan. */
  public void startNearIncumbent() {
    List<Tour> plan = context.incumbent().tours();
    if (!plan.isEmpty()) {
      master.confine(new DualBox(problem, plan, context.tolerances().unit()));
    }
  }

  /**
   * Solves a node.
   *
   * @param bounds told of each bound that is proved on the way
   */
  public NodeSolution solve(Restrictions restrictions, DoubleConsumer bounds, Deadline deadline) {
    master.restrict(restrictions);
    master.add(
        context.incumbent().tours().stream()
            .filter(restrictions::allows)
            .map(this::charged)
            .toList());
    NodeSolution penalised = converge(restrictions, bounds, deadline);
    boolean uncovered = penalised instanceof NodeSolution.Solved && master.usesArtificials();
    master.dropBox();
    if (!uncovered) {
      return penalised;
    }
    // The penalty was too small, or no plan is left. Only pricing for feasibility can tell.
    master.switchTo(RestrictedMaster.Mode.FEASIBILITY);
    NodeSolution feasible = converge(restrictions, bound -> {}, deadline);
    if (feasible instanceof NodeSolution.Settled) {
      return feasible;
    }
    if (feasible instanceof NodeSolution.Stopped) {
      return new NodeSolution.Stopped(penalised.bound());
    }
    master.switchTo(RestrictedMaster.Mode.STRICT);
    return converge(restrictions, bounds, deadline);
  }

  /** What the decisions of a node, and the paths that are cut off, mean for routes. */
  public Restrictions restrictions(List<Decision> decisions) {
    LazyLaw lazy = pricing.lazy();
    return lazy == null
        ? new Restrictions(problem, decisions)
        : new Restrictions(problem, decisions, lazy.paths);
  }

  /** Finds cuts whose duals the exact pricer pays. */
  public Separator separator() {
    return separator;
  }

  /** Adds cuts for all later nodes, and drops those that are slack in the solution. */
  public void addCuts(List<Cut> cuts, LpSolution solution) {
    master.replaceCuts(solution, cuts);
  }

  /** Arc fixing and enumeration on the exact pricer's graph. */
  public RouteEnumeration enumeration() {
    return enumeration;
  }

  public @Nullable LazyLaw lazyLaw() {
    return pricing.lazy();
  }

  public ColumnPool pool() {
    return pool;
  }

  /** The routes that the master holds now. */
  public List<Tour> tours() {
    return master.tours();
  }

  /** A node's value on the known routes, as a guess. The work ends once it is {@code enough}. */
  public double estimate(Restrictions restrictions, double enough, Deadline deadline) {
    master.restrict(restrictions);
    for (int round = 0; solveMaster(deadline); round++) {
      if (master.objective() >= enough
          || round == ESTIMATE_ROUNDS
          || master.add(fromPool(master.duals(), restrictions, deadline)) == 0) {
        return master.objective();
      }
    }
    return Double.NaN;
  }

  private NodeSolution converge(
      Restrictions restrictions, DoubleConsumer bounds, Deadline deadline) {
    return new Convergence(restrictions, bounds, deadline).run();
  }

  /**
   * The result of an exact pass.
   *
   * @param duals its duals, raised until no reduced profit is positive
   * @param bound what these prove
   */
  private record Proof(Duals duals, double bound, long labels) {}

  /** The rounds of one master in one mode. */
  private final class Convergence {
    private final Restrictions restrictions;
    private final DoubleConsumer bounds;
    private final Deadline deadline;

    private @Nullable Proof best;

    /** How many routes of the pool may be looked at. A large pool is dearer than cheap pricing. */
    private long poolCredit = 2L * pool.size();

    Convergence(Restrictions restrictions, DoubleConsumer bounds, Deadline deadline) {
      this.restrictions = restrictions;
      this.bounds = bounds;
      this.deadline = deadline;
    }

    NodeSolution run() {
      while (!deadline.passed() && solveMaster(deadline)) {
        Duals duals = master.duals();
        LpSolution lpSolution = master.solution();
        context.incumbent().offer(lpSolution.rounded(problem));
        if (duals.weight() == 0 && !master.usesArtificials()) {
          return new NodeSolution.Solved(Double.POSITIVE_INFINITY, lpSolution, prices(duals), 0);
        }
        boolean boxed = master.leansOnBox();
        if (!(priceFromPool(duals)
            || (bounded && cutOff(lpSolution, false))
            || priceOutside(duals, lpSolution)
            || priceHeuristically(duals, boxed))) {
          if (boxed) {
            master.moveBox(duals);
            continue;
          }
          NodeSolution end = priceExactly(duals, lpSolution);
          if (end != null) {
            return end;
          }
        }
      }
      return stopped();
    }

    /** Returns whether a route of the pool has entered. */
    private boolean priceFromPool(Duals duals) {
      poolCredit += POOLED_PER_ROUND;
      if (poolCredit < pool.size()) {
        return false;
      }
      poolCredit -= pool.size();
      return enter(fromPool(duals, restrictions, deadline), duals);
    }

    /**
     * Returns whether a route from outside has entered. Feasibility is left to the built-in
     * pricers.
     */
    private boolean priceOutside(Duals duals, LpSolution lpSolution) {
      OutsidePricer outside = pricing.outside();
      if (outside == null || duals.weight() == 0) {
        return false;
      }
      List<Tour> tours =
          context
              .statistics()
              .time(
                  "own pricers",
                  () -> outside.propose(prices(duals), lpSolution, restrictions, deadline));
      context.statistics().columns.add(tours.size());
      pool.addAll(tours);
      return enter(
          tours.stream().filter(restrictions::allows).map(ColumnGeneration.this::charged).toList(),
          duals);
    }

    /** Tries the heuristics in turn, until a route enters. */
    private boolean priceHeuristically(Duals duals, boolean boxed) {
      for (int h = 0; h < pricing.heuristics().size() && (h < QUICK || !boxed); h++) {
        Pricer heuristic = pricing.heuristics().get(h);
        Priced priced = price("heuristic pricing", heuristic, duals, restrictions, deadline);
        poolCredit += POOLED_PER_LABEL * priced.labels();
        if (enter(priced.tours(), duals)) {
          return true;
        }
      }
      return false;
    }

    /** Returns how the node ends, or null if a route has entered. */
    private @Nullable NodeSolution priceExactly(Duals duals, LpSolution lpSolution) {
      if (deadline.passed()) {
        return stopped();
      }
      Priced priced = price("exact pricing", pricing.exact(), duals, restrictions, deadline);
      poolCredit += POOLED_PER_LABEL * priced.labels();
      double proved = master.bound(duals, priced.bound());
      if (duals.weight() == 0 && proved < -LpSolution.INTEGER * context.tolerances().unit()) {
        return new NodeSolution.Settled(Double.NEGATIVE_INFINITY);
      }
      if (duals.weight() > 0) {
        bounds.accept(proved);
        if (context.settles(proved)) {
          return new NodeSolution.Settled(proved);
        }
      }
      Proof proof = Double.isFinite(proved) ? record(duals, priced) : best;
      if (enter(priced.tours(), duals)) {
        return null;
      }
      double noise = 2 * context.tolerances().tolerance();
      boolean complete =
          priced.tours().isEmpty()
              ? Arrays.stream(priced.bound()).allMatch(reducedProfit -> reducedProfit <= noise)
              : Double.isFinite(proved);
      if (!complete || proof == null) {
        return stopped();
      }
      bounded = true;
      return cutOff(lpSolution, true) ? null : solved(proof, lpSolution);
    }

    /** Returns whether a route of the solution has proved illegal, and left the master. */
    private boolean cutOff(LpSolution lpSolution, boolean optimal) {
      LazyLaw lazy = pricing.lazy();
      if (lazy == null
          || !(optimal
              ? lazy.cutOffOrTake(lpSolution, deadline)
              : lazy.cutOff(lpSolution, deadline))) {
        return false;
      }
      lazy.applyTo(master);
      pool.addAll(lpSolution.shares().stream().map(share -> lazy.repriced(share.tour())).toList());
      return true;
    }

    /** Takes note of a pass, and returns the best so far. */
    private Proof record(Duals at, Priced priced) {
      Duals absorbed = at.absorbing(problem, priced.bound());
      double bound = master.bound(absorbed, new double[problem.kinds().length]);
      if (best == null || bound <= best.bound()) {
        best = new Proof(absorbed, bound, priced.labels());
      }
      return best;
    }

    private NodeSolution solved(Proof proof, LpSolution lpSolution) {
      return new NodeSolution.Solved(
          proof.bound(), lpSolution, prices(proof.duals()), proof.labels());
    }

    private NodeSolution stopped() {
      return new NodeSolution.Stopped(
          best == null || best.duals().weight() == 0 ? Double.POSITIVE_INFINITY : best.bound());
    }
  }

  private Prices prices(Duals duals) {
    return duals.prices(problem, master.cuts(), context.tolerances().tolerance());
  }

  private boolean solveMaster(Deadline deadline) {
    context.statistics().masterSolves.increment();
    return context.statistics().time("master", () -> master.solve(deadline))
        == Solution.Outcome.OPTIMAL;
  }

  private List<Tour> fromPool(Duals duals, Restrictions restrictions, Deadline deadline) {
    double least = context.tolerances().tolerance();
    return context
        .statistics()
        .time(
            "pool",
            () -> {
              List<Tour> tours = pool.tours();
              tours.removeIf(
                  t ->
                      master.reducedProfitBeforeCuts(t, duals) <= least
                          || !restrictions.allows(t)
                          || !(master.reducedProfitBeforeCuts(columns.getOrDefault(t, t), duals)
                              > least));
              return Tours.varied(problem, prices(duals), tours).stream()
                  .takeWhile(t -> !deadline.passed())
                  .map(this::column)
                  .filter(t -> master.reducedProfitBeforeCuts(t, duals) > least)
                  .toList();
            });
  }

  /** The route at the profit that the pricers see; minus infinity if their rules forbid it. */
  private Tour column(Tour tour) {
    if (columns.size() > MOST_VERDICTS) {
      columns.clear();
    }
    return repriced(
        columns.computeIfAbsent(
            tour,
            t ->
                check.legal(t.group(), t.stops())
                    ? charged(t)
                    : new Tour(t.group(), t.stops(), Double.NEGATIVE_INFINITY)));
  }

  private Tour charged(Tour tour) {
    Tour plain = problem.tour(tour.group(), tour.stops());
    Tour charged = pricing.exact().charged(plain);
    return repriced(Double.isFinite(charged.profit()) ? charged : plain);
  }

  private Tour repriced(Tour tour) {
    LazyLaw lazy = pricing.lazy();
    return lazy == null ? tour : lazy.repriced(tour);
  }

  private List<Tour> known() {
    List<Tour> known = pool.tours();
    known.addAll(master.tours());
    known.addAll(context.incumbent().tours());
    return known;
  }

  private Priced price(
      String phase, Pricer pricer, Duals duals, Restrictions restrictions, Deadline deadline) {
    Prices prices = prices(duals);
    Priced found =
        context.statistics().time(phase, () -> pricer.price(prices, restrictions, deadline));
    LazyLaw lazy = pricing.lazy();
    Priced priced = lazy == null ? found : lazy.complete(found, prices, restrictions);
    if (selfCheck != null) {
      selfCheck.priced(priced, prices, restrictions, tour -> master.reducedProfit(tour, duals));
    }
    context.statistics().labels.add(priced.labels());
    context.statistics().columns.add(priced.tours().size());
    pool.addAll(priced.tours());
    return priced;
  }

  /** Adds the routes that improve the master, and returns whether any is new to it. */
  private boolean enter(List<Tour> tours, Duals duals) {
    double least = context.tolerances().tolerance() / 2;
    List<Tour> improving =
        tours.stream().filter(t -> master.reducedProfit(t, duals) > least).toList();
    if (improving.isEmpty() || master.add(improving) == 0) {
      return false;
    }
    master.purge(duals);
    return true;
  }

  @Override
  public void close() {
    enumeration.countLabels();
    master.close();
  }
}
