package org.longhaul.search.internal;

import java.util.Set;
import java.util.function.Supplier;
import org.longhaul.lp.Program;
import org.longhaul.model.internal.Problem;

/**
 * What the parts of one solve share.
 *
 * @param problem the problem that bounds are proved for
 * @param programs makes empty linear programs
 * @param gap the search may end once the bound is within this share of the profit
 */
public record Context(
    Problem problem,
    Tolerances tolerances,
    Incumbent incumbent,
    Statistics statistics,
    Supplier<Program> programs,
    double gap,
    Set<Technique> techniques) {

  /** With all techniques, and to the optimum. */
  public Context(Problem problem, Incumbent incumbent, Supplier<Program> programs) {
    this(problem, new Tolerances(problem), incumbent, new Statistics(), programs, 0, Technique.ALL);
  }

  public boolean uses(Technique technique) {
    return techniques.contains(technique);
  }

  /** Whether nothing under this bound needs to be searched. */
  public boolean settles(double bound) {
    double profit = incumbent.profit();
    return tolerances.proves(bound, profit)
        || (incumbent.exists()
            && tolerances.tighten(bound) <= profit + gap * Math.abs(tolerances.net(profit)));
  }

  /** How much the routes of a better plan can lose in all, at prices that prove the bound. */
  public double absoluteGap(double bound) {
    return bound - tolerances.above(incumbent.profit());
  }
}
