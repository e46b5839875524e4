package org.longhaul.master.internal;

import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.longhaul.lp.Solution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.search.internal.Context;

/** A master whose routes are all at hand in a list, so that pricing looks at each of them. */
public final class ListedMaster implements AutoCloseable {
  /** To rule a stand-in out, the program must hold the whole list. A longer one stays unsolved. */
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
  private final Master master;
  private final Deadline deadline;
  private double cutoff = Double.NEGATIVE_INFINITY;

  public ListedMaster(Context context, Restrictions restrictions, Deadline deadline) {
    this.context = context;
    this.problem = context.problem();
    this.deadline = deadline;
    master = new Master(context);
    try {
      master.restrict(restrictions);
    } catch (RuntimeException | Error e) {
      master.close();
      throw e;
    }
  }

  /** The greatest profit against which routes were weeded out, or minus infinity. */
  public double cutoff() {
    return cutoff;
  }

  /** The solution of the last relaxation, if that was open. */
  public Fractions solution() {
    return master.solution();
  }

  /** Moves to the allowed routes of a list that holds all the routes in use. */
  public List<Tour> only(List<Tour> tours, Predicate<Tour> allowed) {
    master.bar(allowed.negate());
    return tours.stream().filter(allowed).toList();
  }

  /** See {@link Master#require}. */
  public boolean require(int request, boolean must) {
    return master.require(request, must);
  }

  /** Adds cuts until a round closes less than the share {@code stall} of the gap. */
  public Relaxed cut(Relaxed start, double stall) {
    Separator separator = Separators.forEnumerated(context);
    Relaxed node = start;
    while (node.open()) {
      Fractions fractions = master.solution();
      List<Cut> cuts = separator.separate(fractions);
      if (cuts.isEmpty()) {
        break;
      }
      master.replaceCuts(fractions, cuts);
      double before = node.bound();
      node = relax(node.tours(), before);
      if (before - node.bound() <= stall * context.slack(before)) {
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
    double bound = inherited;
    double[] gains = new double[tours.size()];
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
      double proved = price(tours, duals, 0, gains);
      bound = Math.min(bound, proved);
      if (context.settles(bound)) {
        break;
      }
      double least = Math.max(context.money().tolerance(), ofRank(gains, 50 + problem.requests()));
      if (master.add(gainingAtLeast(tours, gains, least)) > 0) {
        master.purge(duals);
      } else if (!strict && master.usesStandIns()) {
        if (tours.size() > MOST_COLUMNS) {
          break;
        }
        strict = true;
        master.add(tours);
        master.switchTo(Master.Mode.STRICT);
      } else {
        context.incumbent().offer(master.solution().rounded(problem));
        least = -context.slack(proved) - context.money().tolerance();
        price(tours, duals, least, gains);
        List<Tour> kept = gainingAtLeast(tours, gains, least);
        cutoff = kept.size() < tours.size() ? context.incumbent().profit() : cutoff;
        return new Relaxed(kept, bound, !context.settles(bound));
      }
    }
    return new Relaxed(tours, bound, false);
  }

  /**
   * Writes the gain of each route, or a bound on it below the floor. Returns the Lagrangian bound.
   */
  private double price(List<Tour> tours, Duals duals, double floor, double[] gains) {
    double[] byStop = new double[problem.place().length];
    for (int request = 0; request < problem.requests(); request++) {
      byStop[problem.firstStop(request)] = duals.request()[request];
    }
    double[] bestGain = new double[problem.kinds().length];
    for (int t = 0; t < gains.length; t++) {
      Tour tour = tours.get(t);
      double gain = tour.profit() - duals.vehicle(tour.group());
      for (int stop : tour.stops()) {
        gain -= byStop[stop];
      }
      if (gain >= floor) {
        gain -= master.paidToCuts(tour, duals);
        int kind = problem.groups()[tour.group()].kind();
        bestGain[kind] = Math.max(bestGain[kind], gain);
      }
      gains[t] = gain;
    }
    return master.bound(duals, bestGain);
  }

  /** The gain with this rank, or minus infinity if there are no more than that. */
  private static double ofRank(double[] gains, int rank) {
    if (gains.length <= rank) {
      return Double.NEGATIVE_INFINITY;
    }
    DoubleHeapPriorityQueue best = new DoubleHeapPriorityQueue(Arrays.copyOf(gains, rank));
    for (int t = rank; t < gains.length; t++) {
      if (gains[t] > best.firstDouble()) {
        best.dequeueDouble();
        best.enqueue(gains[t]);
      }
    }
    return best.firstDouble();
  }

  private static List<Tour> gainingAtLeast(List<Tour> tours, double[] gains, double least) {
    List<Tour> chosen = new ArrayList<>();
    for (int t = 0; t < gains.length; t++) {
      if (gains[t] >= least) {
        chosen.add(tours.get(t));
      }
    }
    return chosen;
  }
}
