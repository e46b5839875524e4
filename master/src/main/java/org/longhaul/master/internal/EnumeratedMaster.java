package org.longhaul.master.internal;

import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.lp.Solution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.search.internal.Context;

/** A master whose routes are all at hand in a list, so that pricing looks at each of them. */
public final class EnumeratedMaster implements AutoCloseable {
  /**
   * To rule an artificial variable out, the program must hold the whole list. A longer one stays
   * unsolved.
   */
  private static final int MOST_COLUMNS = 50_000;

  /**
   * A relaxation.
   *
   * @param tours those that may be in a plan that beats the {@link #cutoff}
   * @param bound on such plans
   * @param open whether it was solved, and the bound does not settle it
   */
  public record Relaxed(List<Tour> tours, double bound, boolean open) {}

  private final Context context;
  private final Problem problem;
  private final RestrictedMaster master;
  private final Deadline deadline;
  private @Nullable Review review;
  private double cutoff = Double.NEGATIVE_INFINITY;

  public EnumeratedMaster(Context context, Restrictions restrictions, Deadline deadline) {
    this.context = context;
    this.problem = context.problem();
    this.deadline = deadline;
    master = new RestrictedMaster(context);
    try {
      master.restrict(restrictions);
    } catch (RuntimeException | Error e) {
      master.close();
      throw e;
    }
  }

  /** From now on, a relaxation is solved again until this finds no fault with its routes. */
  public void heed(@Nullable Review judge) {
    review = judge;
  }

  /** The greatest profit against which routes were weeded out, or minus infinity. */
  public double cutoff() {
    return cutoff;
  }

  /** The solution of the last relaxation, if that was open. */
  public LpSolution solution() {
    return master.solution();
  }

  /** Moves to the allowed routes of a list that holds all the routes in use. */
  public List<Tour> only(List<Tour> tours, Predicate<Tour> allowed) {
    master.bar(allowed.negate());
    return tours.stream().filter(allowed).toList();
  }

  /** See {@link RestrictedMaster#require}. */
  public boolean require(int request, boolean must) {
    return master.require(request, must);
  }

  /** Adds cuts until a round closes less than the share {@code stall} of the gap. */
  public Relaxed cut(Relaxed start, double stall) {
    Separator separator = Separators.forEnumerated(context);
    Relaxed node = start;
    while (node.open()) {
      LpSolution lpSolution = master.solution();
      List<Cut> cuts = separator.separate(lpSolution);
      if (cuts.isEmpty()) {
        break;
      }
      master.replaceCuts(lpSolution, cuts);
      double before = node.bound();
      node = relax(node.tours(), before);
      if (before - node.bound() <= stall * context.absoluteGap(before)) {
        break;
      }
    }
    return node;
  }

  @Override
  public void close() {
    master.close();
  }

  /** Solves the linear program over the routes, and weeds them out. */
  public Relaxed relax(List<Tour> tours, double inherited) {
    return relax(tours, inherited, Double.POSITIVE_INFINITY);
  }

  /** Likewise, but gives up once the value is known to reach {@code enough}. */
  public Relaxed relax(List<Tour> tours, double inherited, double enough) {
    Relaxed node = solve(tours, inherited, enough);
    Review judge = review;
    while (judge != null && node.open() && judge.cutOff(master.solution(), deadline)) {
      node = solve(judge.mended(master, node.tours(), deadline), node.bound(), enough);
    }
    return node;
  }

  private Relaxed solve(List<Tour> tours, double inherited, double enough) {
    double bound = inherited;
    double[] reducedProfits = new double[tours.size()];
    boolean strict = false;
    master.soften();
    while (!deadline.passed()) {
      Solution.Outcome outcome = master.solve(deadline);
      if (outcome != Solution.Outcome.OPTIMAL) {
        bound = strict && outcome == Solution.Outcome.INFEASIBLE ? Double.NEGATIVE_INFINITY : bound;
        break;
      }
      if (master.objective() >= enough) {
        break;
      }
      Duals duals = master.duals();
      double proved = price(tours, duals, 0, reducedProfits);
      bound = Math.min(bound, proved);
      if (context.settles(bound)) {
        break;
      }
      double least =
          Math.max(
              context.tolerances().tolerance(), ofRank(reducedProfits, 50 + problem.requests()));
      if (master.add(withReducedProfitFrom(tours, reducedProfits, least)) > 0) {
        master.purge(duals);
      } else if (!strict && master.usesArtificials()) {
        if (tours.size() > MOST_COLUMNS) {
          break;
        }
        strict = true;
        master.add(tours);
        master.switchTo(RestrictedMaster.Mode.STRICT);
      } else {
        context.incumbent().offer(master.solution().rounded(problem));
        least = -context.absoluteGap(proved) - context.tolerances().tolerance();
        price(tours, duals, least, reducedProfits);
        List<Tour> kept = withReducedProfitFrom(tours, reducedProfits, least);
        cutoff = kept.size() < tours.size() ? context.incumbent().profit() : cutoff;
        return new Relaxed(kept, bound, !context.settles(bound));
      }
    }
    return new Relaxed(tours, bound, false);
  }

  /**
   * Writes the reduced profit of each route, or a bound on it below the floor. Returns the
   * Lagrangian bound.
   */
  private double price(List<Tour> tours, Duals duals, double floor, double[] reducedProfits) {
    double[] byStop = new double[problem.place().length];
    for (int request = 0; request < problem.requests(); request++) {
      byStop[problem.firstStop(request)] = duals.request()[request];
    }
    double[] bestReducedProfit = new double[problem.kinds().length];
    for (int t = 0; t < reducedProfits.length; t++) {
      Tour tour = tours.get(t);
      double reducedProfit = tour.profit() - duals.vehicle(tour.group());
      for (int stop : tour.stops()) {
        reducedProfit -= byStop[stop];
      }
      if (reducedProfit >= floor) {
        reducedProfit -= master.paidToCuts(tour, duals);
        int kind = problem.groups()[tour.group()].kind();
        bestReducedProfit[kind] = Math.max(bestReducedProfit[kind], reducedProfit);
      }
      reducedProfits[t] = reducedProfit;
    }
    return master.bound(duals, bestReducedProfit);
  }

  /** The reduced profit with this rank, or minus infinity if there are no more than that. */
  private static double ofRank(double[] reducedProfits, int rank) {
    if (reducedProfits.length <= rank) {
      return Double.NEGATIVE_INFINITY;
    }
    DoubleHeapPriorityQueue best = new DoubleHeapPriorityQueue(Arrays.copyOf(reducedProfits, rank));
    for (int t = rank; t < reducedProfits.length; t++) {
      if (reducedProfits[t] > best.firstDouble()) {
        best.dequeueDouble();
        best.enqueue(reducedProfits[t]);
      }
    }
    return best.firstDouble();
  }

  private static List<Tour> withReducedProfitFrom(
      List<Tour> tours, double[] reducedProfits, double least) {
    List<Tour> chosen = new ArrayList<>();
    for (int t = 0; t < reducedProfits.length; t++) {
      if (reducedProfits[t] >= least) {
        chosen.add(tours.get(t));
      }
    }
    return chosen;
  }
}
