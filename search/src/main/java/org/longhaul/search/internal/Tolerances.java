package org.longhaul.search.internal;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.longhaul.model.internal.Problem;

/** The scale of an instance's money, so that tolerances mean the same at 0.001 and at 10⁹. */
public final class Tolerances {
  /**
   * A bound this close to a profit, as a share of it, proves it. The contract allows twice this.
   */
  private static final double PROOF = 5e-7;

  /** The typical amount counts as at most this many times the smallest. */
  private static final double WIDEST_SPREAD = 1000;

  private static final double MOST_SHRINKAGE = 1e4;

  private final double unit;
  private final double noise;
  private final double penalty;

  /** The sum of the amounts that a profit is made of, which may cancel out. */
  private final double turnover;

  /** Every profit is a multiple of this; 0 if nothing is known. */
  private final double step;

  public Tolerances(Problem problem) {
    double[] sizes = magnitudes(problem);
    double typical = sizes.length == 0 ? 1 : sizes[sizes.length / 2];
    // Giants must not drown the small amounts in the tolerance, nor crumbs overflow the program.
    double capped = sizes.length == 0 ? 1 : Math.min(typical, WIDEST_SPREAD * sizes[0]);
    unit = Math.max(capped, typical / MOST_SHRINKAGE) / 100;
    int vehicles = Arrays.stream(problem.groups()).mapToInt(Problem.Group::size).sum();
    noise = 2 * tolerance() * (Math.min(vehicles, problem.requests()) + 1);
    penalty = problem.vehiclePenalty();
    turnover = Arrays.stream(sizes).sum() + penalty * vehicles;
    step =
        DoubleStream.of(1, 0.1, 0.01)
            .filter(candidate -> dividesProfits(candidate, problem))
            .findFirst()
            .orElse(0);
  }

  /** What 1 stands for in a linear program: a hundredth of a typical revenue or cost. */
  public double unit() {
    return unit;
  }

  /** Whether every profit is a whole number. */
  public boolean isWhole() {
    return step == 1;
  }

  /** A reduced profit must exceed this to be worth a column. */
  public double tolerance() {
    return 1e-6 * unit;
  }

  /** The bound, rounded down where every profit is whole, or in tenths or hundredths. */
  public double tighten(double bound) {
    return step > 0 && Double.isFinite(bound)
        ? Math.floor((bound + noise + 1e-12 * Math.abs(bound)) / step) / Math.rint(1 / step)
        : bound;
  }

  /** A better plan than one with this profit has at least the returned profit. */
  public double above(double profit) {
    return step > 0 ? profit + step - Math.min(step, 2 * noise + 1e-12 * Math.abs(profit)) : profit;
  }

  /** Whether the bound leaves no room for a plan better than the profit. */
  public boolean proves(double bound, double profit) {
    if (profit == Double.NEGATIVE_INFINITY) {
      return bound == profit;
    }
    return tighten(bound)
        <= profit + Math.max(PROOF * Math.abs(net(profit)), noise + 1e-14 * Math.abs(profit));
  }

  /** Whether a plan with this profit shows a bound on all plans to be false, rounding aside. */
  public boolean refutes(double profit, double bound) {
    if (Double.isInfinite(profit) || Double.isInfinite(bound)) {
      return profit > bound;
    }
    double error = Math.max(PROOF * Math.abs(net(profit)), noise) + rounding(profit);
    return profit > tighten(bound + error) + error;
  }

  /** The most that floating point loses in a sum of the instance's amounts and this one. */
  public double rounding(double amount) {
    return 1e-12 * (turnover + Math.abs(amount));
  }

  /** Where vehicles come first: the fewest that a plan with at most this profit has. */
  public int vehicles(double profit) {
    return (int) Math.max(0, (noise - profit) / penalty);
  }

  /** A plan's profit as the user sees it, without the penalty for its vehicles. */
  public double net(double profit) {
    return penalty == 0 || Double.isInfinite(profit) ? profit : profit + penalty * vehicles(profit);
  }

  /** The revenues, and the costs of serving each request by itself, in ascending order. */
  private static double[] magnitudes(Problem problem) {
    DoubleStream.Builder sizes = DoubleStream.builder();
    for (int request = 0; request < problem.requests(); request++) {
      int[] stops =
          problem.paired(request)
              ? new int[] {Problem.pickup(request), Problem.delivery(request)}
              : new int[] {problem.firstStop(request)};
      double cost = Double.POSITIVE_INFINITY;
      boolean carried = false;
      for (int group = 0; group < problem.groups().length; group++) {
        Problem.Kind kind = problem.kindOf(group);
        double alone =
            problem.groups()[group].fixedCost()
                - problem.vehiclePenalty()
                + kind.handling()[request]
                + problem.km(group, stops) * kind.costPerKm();
        carried |= kind.carries()[request];
        cost = alone < cost && kind.carries()[request] ? alone : cost;
      }
      if (carried) {
        sizes.add(cost).add(Math.abs(problem.revenue()[request]));
      }
    }
    return sizes.build().filter(size -> size > 0 && Double.isFinite(size)).sorted().toArray();
  }

  private static boolean dividesProfits(double step, Problem problem) {
    double scale = Math.rint(1 / step);
    DoublePredicate divides = amount -> isWhole(amount * scale);
    boolean all = !problem.hiddenCosts() && Arrays.stream(problem.revenue()).allMatch(divides);
    for (Problem.Group group : problem.groups()) {
      all &= divides.test(group.fixedCost());
    }
    double[] checked = {};
    for (Problem.Kind kind : problem.kinds()) {
      all &=
          isWhole(kind.costPerKm())
              && divides.test(kind.idleCost())
              && Arrays.stream(kind.handling()).allMatch(divides);
      if (all && !Arrays.equals(kind.km(), checked)) {
        checked = kind.km();
        all = Arrays.stream(checked).allMatch(divides);
      }
    }
    return all;
  }

  /** Allows for the error of a decimal fraction in binary. */
  private static boolean isWhole(double number) {
    return Double.isInfinite(number)
        || Math.abs(number - Math.rint(number)) <= 2 * Math.ulp(number);
  }
}
