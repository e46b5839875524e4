package org.longhaul.gurobi.internal;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.lp.Solution;
import org.longhaul.lp.Solution.Outcome;

/** Runs one model: its parameters, the callback that stops it, and what each status means. */
final class GurobiRuns extends GRBCallback {
  private static final double TOLERANCE = 1e-7;

  /** Gurobi takes any bound from here on as infinite. */
  private static final double HUGE = 1e20;

  private final GRBModel model;
  private BooleanSupplier cancelled = () -> false;

  /** What the stop condition threw. It cannot pass through native code. */
  private @Nullable RuntimeException fault;

  private GurobiRuns(GRBModel model) {
    this.model = model;
  }

  static GurobiRuns of(GRBModel model) throws GRBException {
    model.set(GRB.IntParam.Threads, 1);
    model.set(GRB.DoubleParam.FeasibilityTol, TOLERANCE);
    model.set(GRB.DoubleParam.OptimalityTol, TOLERANCE);
    model.set(GRB.DoubleParam.IntFeasTol, 1e-6);
    model.set(GRB.DoubleParam.MIPGap, 0);
    model.set(GRB.DoubleParam.MIPGapAbs, 0);
    model.set(GRB.IntParam.DualReductions, 0); // Or "infeasible" may come as "or unbounded".
    model.set(GRB.IntAttr.ModelSense, GRB.MAXIMIZE);
    model.update();
    GurobiRuns runs = new GurobiRuns(model);
    model.setCallback(runs);
    return runs;
  }

  Solution linear(
      boolean primal, GRBVar[] columns, GRBConstr[] rows, double seconds, BooleanSupplier stop)
      throws GRBException {
    long started = System.nanoTime();
    model.set(GRB.IntParam.Presolve, GRB.PRESOLVE_OFF);
    model.set(GRB.IntParam.Method, primal ? GRB.METHOD_PRIMAL : GRB.METHOD_DUAL);
    Outcome outcome = run(seconds, stop);
    if (outcome == Outcome.FAILED) {
      // A warm start can run into numerical trouble that a cold one avoids.
      model.reset();
      model.set(GRB.IntParam.Method, GRB.METHOD_DUAL);
      outcome = run(seconds - (System.nanoTime() - started) / 1e9, stop);
    }
    if (outcome != Outcome.OPTIMAL) {
      return Solution.none(outcome);
    }
    // Under maximisation Pi is at least 0 for an upper limit, which is our sign.
    return Solution.linear(
        model.get(GRB.DoubleAttr.ObjVal),
        model.get(GRB.DoubleAttr.X, columns),
        rows.length == 0 ? new double[0] : model.get(GRB.DoubleAttr.Pi, rows));
  }

  /** Makes the marked columns integer, runs, and leaves the model linear again. */
  Solution integer(
      BitSet marked, double[] start, GRBVar[] columns, double seconds, BooleanSupplier stop)
      throws GRBException {
    double[] noStart = new double[columns.length];
    Arrays.fill(noStart, GRB.UNDEFINED);
    model.set(GRB.IntParam.Presolve, GRB.PRESOLVE_AUTO);
    model.set(GRB.IntParam.Method, GRB.METHOD_AUTO);
    setTypes(marked, columns);
    try {
      model.set(GRB.DoubleAttr.Start, columns, start.length == 0 ? noStart : start);
      Outcome outcome = run(seconds, stop);
      if (outcome == Outcome.FAILED || outcome == Outcome.INFEASIBLE) {
        return Solution.none(outcome);
      }
      return model.get(GRB.IntAttr.SolCount) == 0
          ? Solution.integer(outcome, Double.NEGATIVE_INFINITY, bound(), null)
          : Solution.integer(
              outcome,
              model.get(GRB.DoubleAttr.ObjVal),
              bound(),
              model.get(GRB.DoubleAttr.X, columns));
    } finally {
      setTypes(new BitSet(), columns);
    }
  }

  private void setTypes(BitSet integer, GRBVar[] columns) throws GRBException {
    char[] types = new char[columns.length];
    for (int column = 0; column < types.length; column++) {
      types[column] = integer.get(column) ? GRB.INTEGER : GRB.CONTINUOUS;
    }
    model.set(GRB.CharAttr.VType, columns, types);
    model.update();
  }

  private double bound() throws GRBException {
    try {
      double bound = model.get(GRB.DoubleAttr.ObjBound);
      return Math.abs(bound) < HUGE ? bound : Double.POSITIVE_INFINITY;
    } catch (GRBException e) {
      if (e.getErrorCode() != GRB.Error.DATA_NOT_AVAILABLE) {
        throw e;
      }
      return Double.POSITIVE_INFINITY;
    }
  }

  private Outcome run(double seconds, BooleanSupplier stop) throws GRBException {
    cancelled = stop;
    fault = null;
    model.set(GRB.DoubleParam.TimeLimit, GurobiRow.finite(Math.max(0, seconds)));
    model.optimize();
    if (fault != null) {
      throw fault;
    }
    return switch (model.get(GRB.IntAttr.Status)) {
      case GRB.Status.OPTIMAL -> Outcome.OPTIMAL;
      case GRB.Status.INFEASIBLE -> Outcome.INFEASIBLE;
      case GRB.Status.TIME_LIMIT, GRB.Status.INTERRUPTED -> Outcome.STOPPED;
      default -> Outcome.FAILED;
    };
  }

  @Override
  protected void callback() {
    try {
      if (fault != null || cancelled.getAsBoolean()) {
        abort();
      }
    } catch (RuntimeException e) {
      fault = e;
      abort();
    }
  }
}
