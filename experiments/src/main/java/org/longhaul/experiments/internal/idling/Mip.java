package org.longhaul.experiments.internal.idling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.lp.LpBackend;
import org.longhaul.lp.Program;
import org.longhaul.lp.Solution;
import org.longhaul.lp.Solution.Outcome;
import org.longhaul.model.internal.Deadline;

/** A program with continuous and binary columns, written in {@link Sum}s and minimised. */
final class Mip {
  private static final double TOLERANCE = 1e-9;

  /** The objective is first scaled to factors of at most 1, and then outweighs ties so much. */
  private static final double WEIGHT = 1e3;

  /** The best values found, if any, and a lower bound on the objective. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Minimum(Outcome outcome, double @Nullable [] values, double bound) {}

  private final List<Program.Column> columns = new ArrayList<>();
  private final List<Program.Row> rows = new ArrayList<>();
  private final BitSet binaries = new BitSet();
  private final LpBackend lp;
  private boolean contradictory;

  Mip(LpBackend lp) {
    this.lp = lp;
  }

  Sum variable(double lower, double upper) {
    contradictory |= lower > upper + TOLERANCE;
    columns.add(new Program.Column(0, lower, Math.max(lower, upper), new int[0], new double[0]));
    return new Sum(0, Map.of(columns.size() - 1, 1.0));
  }

  Sum binary() {
    binaries.set(columns.size());
    return variable(0, 1);
  }

  void atMost(Sum left, Sum right) {
    row(left.minus(right), Double.NEGATIVE_INFINITY);
  }

  void equal(Sum left, Sum right) {
    row(left.minus(right), 0);
  }

  private void row(Sum sum, double lower) {
    if (sum.terms().isEmpty()) {
      contradictory |= sum.constant() > TOLERANCE || sum.constant() < lower - TOLERANCE;
      return;
    }
    rows.add(
        new Program.Row(
            lower - sum.constant(),
            -sum.constant(),
            sum.terms().keySet().stream().mapToInt(Integer::intValue).toArray(),
            sum.terms().values().stream().mapToDouble(Double::doubleValue).toArray()));
  }

  /**
   * Finds the least objective. The continuous values come from a linear program with the binaries
   * fixed, since a binary that is almost 0 would let a big M open a row a little.
   *
   * @param ties decides among equally good continuous values
   * @param start a feasible solution, or an empty array
   */
  Minimum minimise(Sum objective, Sum ties, double[] start, Deadline deadline) {
    double largest = objective.terms().values().stream().mapToDouble(Math::abs).max().orElse(1);
    Sum scaled = objective.times(WEIGHT / largest);
    while (!contradictory) {
      Solution best;
      try (Program program = lp.open()) {
        load(program, scaled);
        best = program.solveInteger(binaries, start, deadline.secondsLeft(), deadline::passed);
      }
      double bound = objective.constant() - best.bound() * largest / WEIGHT;
      if (!best.hasValues()) {
        return new Minimum(best.outcome(), null, bound);
      }
      double[] settled = settle(scaled.plus(1 / WEIGHT, ties), best.values());
      if (settled != null) {
        return new Minimum(best.outcome(), settled, bound);
      }
      forbid(best.values());
    }
    return new Minimum(Outcome.INFEASIBLE, null, Double.POSITIVE_INFINITY);
  }

  /** Null if these binaries were feasible only within the integer solver's tolerance. */
  private double @Nullable [] settle(Sum objective, double[] found) {
    double[] lower = columns.stream().mapToDouble(Program.Column::lower).toArray();
    double[] upper = columns.stream().mapToDouble(Program.Column::upper).toArray();
    for (int column : binaries.stream().toArray()) {
      lower[column] = Math.rint(found[column]);
      upper[column] = lower[column];
    }
    try (Program program = lp.open()) {
      load(program, objective);
      program.setColumnBounds(lower, upper);
      Solution times = program.solve(Deadline.never().secondsLeft(), () -> false);
      Outcome outcome = times.outcome();
      if (outcome != Outcome.OPTIMAL && outcome != Outcome.INFEASIBLE) {
        throw new IllegalStateException(
            lp.name() + " failed on the times of a schedule: " + outcome);
      }
      return outcome == Outcome.OPTIMAL ? times.values() : null;
    }
  }

  private void forbid(double[] found) {
    Sum changed = Sum.ZERO;
    for (int column : binaries.stream().toArray()) {
      boolean on = found[column] > 0.5;
      changed = changed.plus(new Sum(on ? 1 : 0, Map.of(column, on ? -1.0 : 1.0)));
    }
    atMost(Sum.of(1), changed);
  }

  private void load(Program program, Sum objective) {
    double[] gains = new double[columns.size()];
    objective.terms().forEach((column, factor) -> gains[column] = -factor);

    program.addColumns(columns);
    program.addRows(rows);
    program.setObjective(gains);
  }
}
