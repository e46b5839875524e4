package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.ForbiddenPaths;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.search.internal.Context;

/**
 * What pricing leaves out of the law and of the costs, added as the master's solutions run into it.
 * An illegal route is cut off by a forbidden path. One that earns less than pricing thinks is
 * forbidden to pricing alone, and stays a column at its true profit.
 */
public final class LazyLaw implements Review {
  /**
   * A search under looser rules ends once so many paths a request close less than this share of the
   * gap.
   */
  private static final int PATHS_PER_REQUEST = 3;

  private static final double STALL = 0.1;

  /**
   * The seconds for deciding one route in the first search, and how they grow with each later one.
   */
  private static final double FIRST_PATIENCE = 4;

  private static final double MORE_PATIENCE = 8;

  final ForbiddenPaths paths;

  private final Context context;
  private final Judge judge;

  private final Set<Tour> judged = new HashSet<>();
  private final Set<Tour> decided = new HashSet<>();

  /** Those that took too long. A plan that is as good may yet make them of no account. */
  private final Set<Tour> postponed = new HashSet<>();

  private double patience = FIRST_PATIENCE;

  /** The routes that earn less than pricing thinks, each with its true profit. */
  private final Map<Tour, Tour> overrated = new LinkedHashMap<>();

  /**
   * The illegal routes that a tighter relaxation would not have priced, less those that it would.
   */
  private int avoidable;

  /** The illegal routes that are not counted there yet. */
  private final List<Tour> unweighed = new ArrayList<>();

  public LazyLaw(Context context, Judge judge) {
    this.context = context;
    this.judge = judge;
    paths = new ForbiddenPaths(context.problem());
  }

  /**
   * Says when forbidden paths no longer close the gap, and tighter clocks would have spared most of
   * them.
   */
  public BooleanSupplier outgrown(DoubleSupplier gap) {
    int batch = PATHS_PER_REQUEST * context.problem().requests();
    return new BooleanSupplier() {
      private int next = paths.size() + 1;
      private double before = Double.NaN;
      private boolean stalled;

      @Override
      public boolean getAsBoolean() {
        if (paths.size() >= next && !stalled) {
          stalled = gap.getAsDouble() >= (1 - STALL) * before && avoidable() > 0;
          before = gap.getAsDouble();
          next = paths.size() + batch;
        }
        return stalled;
      }
    };
  }

  private int avoidable() {
    unweighed.forEach(tour -> avoidable += judge.tighterRungForbids(tour) ? 1 : -1);
    unweighed.clear();
    return avoidable;
  }

  /** Judges the solution's routes, and returns whether any is now illegal or earns less. */
  @Override
  public boolean cutOff(LpSolution solution, Deadline deadline) {

    for (LpSolution.Share share : solution.shares()) {
      Tour tour = share.tour();
      if (paths.allows(tour) && !deadline.passed() && judged.add(tour)) {
        Verdict verdict = context.statistics().time("refuting", () -> judge.judge(tour));
        if (accept(tour, verdict) && verdict instanceof Verdict.Illegal) {
          unweighed.add(tour);
        }
      }
    }

    return solution.shares().stream().map(LpSolution.Share::tour).anyMatch(this::isCutOff);
  }

  /** Returns whether the verdict cuts the route off. */
  private boolean accept(Tour tour, Verdict verdict) {
    int before = paths.size();
    if (verdict instanceof Verdict.Illegal illegal) {
      paths.add(illegal.stretch());
    } else if (verdict instanceof Verdict.AtMost most && falls(tour, most.profit())) {
      if (overrated.put(tour, new Tour(tour.group(), tour.stops(), most.profit())) == null) {
        paths.reserve(tour);
      }
    } else {
      return false;
    }
    context.statistics().forbiddenPaths.add(paths.size() - before);
    return true;
  }

  private boolean falls(Tour tour, double profit) {
    return profit < tour.profit() - context.tolerances().tolerance();
  }

  /** Whether the route is known to be illegal, or to earn less than it states. */
  boolean isCutOff(Tour tour) {
    return !paths.allows(tour) || repriced(tour).profit() < tour.profit();
  }

  @Override
  public List<Tour> mended(RestrictedMaster master, List<Tour> tours, Deadline deadline) {
    applyTo(master);
    return tours.stream().filter(paths::allows).map(this::repriced).toList();
  }

  /**
   * Likewise for a solution that a bound will rest on. If that is integer, each route without a
   * timing that earns its profit is decided, so that it is cut off or the solution becomes the
   * incumbent.
   */
  boolean cutOffOrTake(LpSolution solution, Deadline deadline) {
    boolean cut = cutOff(solution, deadline);
    if (cut || !solution.isInteger()) {
      return cut;
    }
    for (Tour tour : solution.rounded(context.problem())) {
      double earned = deadline.passed() ? tour.profit() : context.incumbent().earned(tour);
      if (falls(tour, earned)
          && decided.add(tour)
          && accept(tour, decide(tour, earned, deadline.within(patience)))) {
        cut = true;
        break;
      }
    }
    context.incumbent().offer(solution.rounded(context.problem()));
    return cut;
  }

  private Verdict decide(Tour tour, double earned, Deadline deadline) {
    Verdict verdict =
        context.statistics().time("complete scheduler", () -> judge.decide(tour, earned, deadline));
    if (deadline.passed()) {
      postponed.add(tour);
    }
    return verdict;
  }

  /**
   * Gives the routes that took too long more time in the next search, and returns whether there are
   * any.
   */
  public boolean reopen() {
    patience *= MORE_PATIENCE;
    boolean any = decided.removeAll(postponed);
    postponed.clear();
    return any;
  }

  /** Bars the illegal routes of a master, and gives the others their true profits. */
  void applyTo(RestrictedMaster master) {
    master.bar(tour -> !paths.allows(tour));
    if (!overrated.isEmpty()) {
      master.reprice(this::repriced);
    }
  }

  /** The route at its true profit, if that is known to be less. */
  Tour repriced(Tour tour) {
    return overrated.getOrDefault(tour, tour);
  }

  /** All such routes that a node allows. No labeling finds them. */
  List<Tour> overrated(Restrictions restrictions) {
    return overrated.values().stream().filter(restrictions::allows).toList();
  }

  /** The result of a pass, had it seen those routes too. */
  Priced complete(Priced priced, Prices prices, Restrictions restrictions) {
    Problem problem = context.problem();
    List<Tour> tours = new ArrayList<>(priced.tours());
    tours.removeIf(overrated::containsKey);
    double[] bound = priced.bound().clone();
    for (Tour tour : overrated(restrictions)) {
      double reducedProfit = prices.reducedProfit(problem, tour);
      int kind = problem.groups()[tour.group()].kind();
      bound[kind] = Math.max(bound[kind], reducedProfit);
      if (reducedProfit > prices.tolerance()) {
        tours.add(tour);
      }
    }
    return new Priced(tours, bound, priced.labels());
  }
}
