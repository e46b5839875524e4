package org.longhaul.master.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.longhaul.lp.internal.Program;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.SubsetRows;
import org.longhaul.pricing.internal.Tours;

/** Solves the linear relaxation of one tree node after another on one master (the paper's §4). */
public final class ColumnGeneration implements AutoCloseable {

  private static final int CUTS_PER_ROUND = 30;

  /**
   * How routes are found.
   *
   * @param heuristics tried in order before the exact pricer; their bounds are ignored
   * @param smoothing the share of the earlier duals in those that heuristics see first; 0 for none
   */
  public record Pricing(List<Pricer> heuristics, Pricer exact, double smoothing) {}

  private final Context context;
  private final Problem problem;
  private final Pricing pricing;
  private final ColumnPool pool;
  private final Master master;

  public ColumnGeneration(Context context, Pricing pricing, ColumnPool pool) {
    this.context = context;
    this.problem = context.problem();
    this.pricing = pricing;
    this.pool = pool;
    this.master = new Master(context);
  }

  /**
   * Solves a node.
   *
   * @param bounds told of each bound that is proved on the way
   */
  public NodeSolution solve(Restrictions restrictions, DoubleConsumer bounds, Deadline deadline) {
    master.restrict(restrictions);
    master.add(context.incumbent().tours().stream().filter(restrictions::allows).toList());
    NodeSolution penalised = converge(restrictions, bounds, deadline);
    if (!(penalised instanceof NodeSolution.Solved) || !master.usesStandIns()) {
      return penalised;
    }
    // The penalty was too small, or no plan is left. Only pricing for feasibility can tell.
    master.switchTo(Master.Mode.FEASIBILITY);
    NodeSolution feasible = converge(restrictions, bound -> {}, deadline);
    if (feasible instanceof NodeSolution.Settled) {
      return feasible;
    }
    if (feasible instanceof NodeSolution.Stopped) {
      return new NodeSolution.Stopped(penalised.bound());
    }
    master.switchTo(Master.Mode.STRICT);
    return converge(restrictions, bounds, deadline);
  }

  /**
   * Adds cuts that the solution violates, for all later nodes, and returns whether there are any.
   * The pricers must heed their penalties.
   */
  public boolean cut(Fractions fractions) {
    List<SubsetRows.Row> cuts = Separation.forgetful(problem, fractions, CUTS_PER_ROUND);
    if (!cuts.isEmpty()) {
      master.replaceCuts(fractions, cuts);
    }
    return !cuts.isEmpty();
  }

  private NodeSolution converge(
      Restrictions restrictions, DoubleConsumer bounds, Deadline deadline) {
    double bound = Double.POSITIVE_INFINITY;
    Duals centre = null;
    while (!deadline.passed() && solveMaster(deadline)) {
      Duals duals = master.duals();
      Fractions fractions = master.solution();
      Prices prices = duals.prices(problem, master.cuts(), context.money().tolerance());
      context.incumbent().offer(fractions.rounded(problem));
      if (duals.weight() == 0 && !master.usesStandIns()) {
        return new NodeSolution.Solved(Double.POSITIVE_INFINITY, fractions, prices, 0);
      }
      centre = centre == null ? duals : duals.towards(centre, pricing.smoothing());
      if (enter(fromPool(prices, restrictions), duals)
          || guess(centre, duals, restrictions, deadline)) {
        continue;
      }
      Priced priced = price("exact pricing", pricing.exact(), prices, restrictions, deadline);
      double proved = duals.bound(problem, priced.bound());
      if (duals.weight() > 0) {
        bound = Math.min(bound, proved);
        bounds.accept(bound);
        if (context.settles(bound)) {
          return new NodeSolution.Settled(bound);
        }
      } else if (proved < -Fractions.WHOLE * context.money().unit()) {
        return new NodeSolution.Settled(Double.NEGATIVE_INFINITY);
      }
      if (!enter(priced.tours(), duals)) {
        boolean complete =
            priced.tours().isEmpty()
                ? Arrays.stream(priced.bound()).allMatch(gain -> gain <= 2 * prices.tolerance())
                : Double.isFinite(proved);
        return complete
            ? new NodeSolution.Solved(keptBound(duals, priced), fractions, prices, priced.labels())
            : new NodeSolution.Stopped(bound);
      }
    }
    return new NodeSolution.Stopped(bound);
  }

  /** The bound with no credit for gains below 0, so that one route's gain can be added to it. */
  private double keptBound(Duals duals, Priced priced) {
    return duals.bound(problem, Arrays.stream(priced.bound()).map(g -> Math.max(0, g)).toArray());
  }

  private boolean solveMaster(Deadline deadline) {
    context.tally().rounds.increment();
    return context.tally().time("master", () -> master.solve(deadline)) == Program.Outcome.OPTIMAL;
  }

  private List<Tour> fromPool(Prices prices, Restrictions restrictions) {
    return context
        .tally()
        .time(
            "pool",
            () -> {
              List<Tour> tours = pool.tours();
              tours.removeIf(t -> prices.gain(problem, t) <= prices.tolerance());
              tours.removeIf(t -> !restrictions.allows(t));
              return Tours.varied(problem, prices, tours);
            });
  }

  /** Tries each heuristic at the smoothed duals and then at the true ones, until a route enters. */
  private boolean guess(Duals centre, Duals duals, Restrictions restrictions, Deadline deadline) {
    for (Pricer heuristic : pricing.heuristics()) {
      for (Duals at : pricing.smoothing() > 0 ? List.of(centre, duals) : List.of(duals)) {
        Prices prices = at.prices(problem, master.cuts(), context.money().tolerance());
        Priced priced = price("heuristic pricing", heuristic, prices, restrictions, deadline);
        if (enter(priced.tours(), duals)) {
          return true;
        }
      }
    }
    return false;
  }

  private Priced price(
      String phase, Pricer pricer, Prices prices, Restrictions restrictions, Deadline deadline) {
    Priced priced = context.tally().time(phase, () -> pricer.price(prices, restrictions, deadline));
    context.tally().labels.add(priced.labels());
    context.tally().columns.add(priced.tours().size());
    pool.addAll(priced.tours());
    return priced;
  }

  /** Adds the routes that improve the master, and returns whether any is new to it. */
  private boolean enter(List<Tour> tours, Duals duals) {
    double least = context.money().tolerance() / 2;
    List<Tour> improving = tours.stream().filter(t -> master.gain(t, duals) > least).toList();
    if (improving.isEmpty() || master.add(improving) == 0) {
      return false;
    }
    master.purge(duals);
    return true;
  }

  @Override
  public void close() {
    master.close();
  }
}
