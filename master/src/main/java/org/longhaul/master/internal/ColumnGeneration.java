package org.longhaul.master.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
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
 private static final double ACCURACY = 0.1;
 private static final int WINDOW = 5;
 private static final int ESTIMATE_ROUNDS = 3;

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
 private final Stabiliser stabiliser;
 private long guessedLabels;

  public ColumnGeneration(Context context, Pricing pricing, ColumnPool pool) {
    this.context = context;
    this.problem = context.problem();
    this.pricing = pricing;
    this.pool = pool;
    this.master = new Master(context);
 this.stabiliser = new Stabiliser(pricing.smoothing());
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

  /** A node's value on the known routes, as a guess. The work ends once it is {@code enough}. */
 public double estimate(Restrictions restrictions, double enough, Deadline deadline) {
   master.restrict(restrictions);
   for (int round = 0; solveMaster(deadline); round++) {
     if (master.objective() >= enough || round == ESTIMATE_ROUNDS || master.add(fromPool(master.duals(), restrictions)) == 0) {
       return master.objective();
     }
   }
   return Double.NaN;
 }

 /** Looks for a better plan near a solution of the root. */
 public void dive(Fractions root, Deadline deadline) {
   for (Pricer heuristic : pricing.heuristics()) {
     context.tally().run("diving", () -> PricedDive.run(context, root, heuristic, pool, deadline));
   }
 }

 private NodeSolution converge(
      Restrictions restrictions, DoubleConsumer bounds, Deadline deadline) {
    stabiliser.restart(master.cuts());
    DoubleArrayList values = new DoubleArrayList();
    long exactLabels = 0;
    guessedLabels = 0;
    while (!deadline.passed() && solveMaster(deadline)) {
      Duals duals = master.duals();
      Fractions fractions = master.solution();
      context.incumbent().offer(fractions.rounded(problem));
      if (duals.weight() == 0 && !master.usesStandIns()) {
        return new NodeSolution.Solved(Double.POSITIVE_INFINITY, fractions, prices(duals), 0);
      }
      double value = master.objective();
      values.add(value);
      // What is left to gain is too little to matter for listing or branching.
      boolean early = pricing.smoothing() > 0 && !fractions.isInteger() && !master.usesStandIns();
      double enough = early ? value + ACCURACY * Math.max(0, context.slack(value)) : value;
      boolean stalled =
          early && context.incumbent().exists() && values.size() > WINDOW && guessedLabels > exactLabels
              && value - values.getDouble(values.size() - 1 - WINDOW) < enough - value;
      Duals mean = stabiliser.follow(duals);
      if (!stalled && (enter(fromPool(duals, restrictions), duals) || guess(mean, duals, restrictions, deadline))) {
        continue;
      }
      guessedLabels = 0;
      for (int misses = 0; ; misses++) {
        Duals at = stabiliser.target(duals, misses);
        Prices prices = prices(at);
        Priced priced = price("exact pricing", pricing.exact(), prices, restrictions, deadline);
        exactLabels = priced.labels();
        double proved = at.bound(problem, priced.bound());
        if (at.weight() == 0) {
          if (proved < -Fractions.WHOLE * context.money().unit()) {
            return new NodeSolution.Settled(Double.NEGATIVE_INFINITY);
          }
        } else if (Double.isFinite(proved)) {
          bounds.accept(proved);
          if (context.settles(proved)) {
            return new NodeSolution.Settled(proved);
          }
          Duals absorbed = at.absorbing(problem, priced.bound());
          double kept = absorbed.bound(problem, new double[problem.kinds().length]);
          stabiliser.record(new Stabiliser.Proof(at, absorbed, kept, priced.labels()));
        }
        Stabiliser.Proof best = stabiliser.best();
        if (early && best != null && context.incumbent().exists() && best.bound() <= enough) {
          return new NodeSolution.Solved(best.bound(), fractions, prices(best.absorbed()), best.labels());
        }
        if (enter(priced.tours(), duals)) {
          break;
        }
        if (at == duals || deadline.passed()) {
          boolean complete =
              priced.tours().isEmpty()
                  ? Arrays.stream(priced.bound()).allMatch(gain -> gain <= 2 * prices.tolerance())
                  : Double.isFinite(proved);
          if (!complete || at != duals) {
            return stopped();
          }
          return best == null
              ? new NodeSolution.Solved(proved, fractions, prices, priced.labels())
              : new NodeSolution.Solved(best.bound(), fractions, prices(best.absorbed()), best.labels());
        }
      }
    }
    return stopped();
  }

  private NodeSolution stopped() {
    Stabiliser.Proof best = stabiliser.best();
    return new NodeSolution.Stopped(best == null ? Double.POSITIVE_INFINITY : best.bound());
  }

  private Prices prices(Duals duals) {
    return duals.prices(problem, master.cuts(), context.money().tolerance());
  }

private boolean solveMaster(Deadline deadline) {
    context.tally().rounds.increment();
    return context.tally().time("master", () -> master.solve(deadline)) == Program.Outcome.OPTIMAL;
  }

  private List<Tour> fromPool(Duals duals, Restrictions restrictions) {
    double least = context.money().tolerance();
    return context
        .tally()
        .time(
            "pool",
            () -> {
              List<Tour> tours = pool.tours();
              tours.removeIf(t -> master.gainBeforeCuts(t, duals) <= least || !restrictions.allows(t));
              return Tours.varied(problem, prices(duals), tours);
            });
  }

/** Tries each heuristic at the smoothed duals and then at the true ones, until a route enters. */
  private boolean guess(Duals centre, Duals duals, Restrictions restrictions, Deadline deadline) {
    for (Pricer heuristic : pricing.heuristics()) {
      for (Duals at : pricing.smoothing() > 0 ? List.of(centre, duals) : List.of(duals)) {
        Priced priced = price("heuristic pricing", heuristic, prices(at), restrictions, deadline);
 guessedLabels += priced.labels();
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
