package org.longhaul.gurobi.internal;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBColumn;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.longhaul.lp.Program;
import org.longhaul.lp.Solution;
import org.longhaul.lp.Solution.Outcome;
import org.longhaul.model.InputException;

/** A {@link Program} on Gurobi. It queues changes, so each one here ends with an update. */
final class GurobiProgram implements Program {
  private interface Change {
    void make() throws GRBException;
  }

  private final GRBEnv environment;
  private final GRBModel model;
  private final GurobiRuns runs;
  private List<GurobiRow> rows = new ArrayList<>();

  /** Ours alone: the model also has the slacks of ranges. */
  private List<GRBVar> columns = new ArrayList<>();

  private boolean primalFeasible;
  private boolean closed;

  private GurobiProgram(GRBEnv environment) throws GRBException {
    this.environment = environment;
    model = new GRBModel(environment);
    try {
      runs = GurobiRuns.of(model);
    } catch (GRBException e) {
      model.dispose();
      throw e;
    }
  }

  static Program open() {
    GRBEnv environment = Environments.borrow();
    try {
      return new GurobiProgram(environment);
    } catch (GRBException e) {
      Environments.giveBack(environment);
      throw failure(e);
    }
  }

  @Override
  public void addRows(List<Row> added) {
    int first = rows.size();
    change(
        () -> {
          for (Row row : added) {
            GRBLinExpr terms = new GRBLinExpr();
            for (int i = 0; i < row.columns().length; i++) {
              terms.addTerm(row.entries()[i], columns.get(row.columns()[i]));
            }
            rows.add(new GurobiRow(model, terms));
          }
          model.update();
          for (int i = 0; i < added.size(); i++) {
            rows.get(first + i).setBounds(added.get(i).lower(), added.get(i).upper());
          }
        });
    primalFeasible &= added.isEmpty();
  }

  @Override
  public void addColumns(List<Column> added) {
    change(
        () -> {
          for (Column column : added) {
            GRBColumn entries = new GRBColumn();
            for (int i = 0; i < column.rows().length; i++) {
              entries.addTerm(column.entries()[i], rows.get(column.rows()[i]).constraint());
            }
            columns.add(
                model.addVar(
                    GurobiRow.finite(column.lower()),
                    GurobiRow.finite(column.upper()),
                    column.objective(),
                    GRB.CONTINUOUS,
                    entries,
                    ""));
          }
        });
  }

  @Override
  public void deleteRows(boolean[] marked) {
    List<GurobiRow> kept = new ArrayList<>();
    change(
        () -> {
          for (int row = 0; row < rows.size(); row++) {
            if (marked[row]) {
              rows.get(row).remove();
            } else {
              kept.add(rows.get(row));
            }
          }
        });
    primalFeasible &= kept.size() == rows.size();
    rows = kept;
  }

  @Override
  public void deleteColumns(boolean[] marked) {
    List<GRBVar> kept = new ArrayList<>();
    change(
        () -> {
          for (int column = 0; column < columns.size(); column++) {
            if (marked[column]) {
              model.remove(columns.get(column));
            } else {
              kept.add(columns.get(column));
            }
          }
        });
    columns = kept;
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    change(() -> rows.get(row).setBounds(lower, upper));
    primalFeasible = false;
  }

  @Override
  public void setColumnBounds(double[] lower, double[] upper) {
    setByColumn(GRB.DoubleAttr.LB, lower);
    setByColumn(GRB.DoubleAttr.UB, upper);
    primalFeasible = false;
  }

  @Override
  public void setObjective(double[] objective) {
    setByColumn(GRB.DoubleAttr.Obj, objective);
  }

  @Override
  public Solution solve(double seconds, BooleanSupplier cancelled) {
    requireOpen();
    if (seconds <= 0 || cancelled.getAsBoolean()) {
      return Solution.none(Outcome.STOPPED);
    }
    GRBConstr[] constraints = rows.stream().map(GurobiRow::constraint).toArray(GRBConstr[]::new);
    try {
      Solution solution = runs.linear(primalFeasible, variables(), constraints, seconds, cancelled);
      primalFeasible = solution.outcome() == Outcome.OPTIMAL;
      return solution;
    } catch (GRBException e) {
      throw failure(e);
    }
  }

  @Override
  public Solution solveInteger(
      BitSet integer, double[] start, double seconds, BooleanSupplier cancelled) {
    if (integer.isEmpty()) {
      return solve(seconds, cancelled);
    }
    requireOpen();
    if (seconds <= 0 || cancelled.getAsBoolean()) {
      return Solution.none(Outcome.STOPPED);
    }
    primalFeasible = false;
    try {
      return runs.integer(integer, start, variables(), seconds, cancelled);
    } catch (GRBException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      model.dispose();
      Environments.giveBack(environment);
    }
  }

  private GRBVar[] variables() {
    return columns.toArray(GRBVar[]::new);
  }

  private void setByColumn(GRB.DoubleAttr attribute, double[] values) {
    if (!columns.isEmpty()) {
      change(
          () ->
              model.set(
                  attribute, variables(), Arrays.stream(values).map(GurobiRow::finite).toArray()));
    }
  }

  private void change(Change change) {
    requireOpen();
    try {
      change.make();
      model.update();
    } catch (GRBException e) {
      throw failure(e);
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the program is closed");
    }
  }

  /** A licence that has lapsed, or is for smaller models, is no fault of ours. */
  private static RuntimeException failure(GRBException fault) {
    int code = fault.getErrorCode();
    String words = Environments.describe(fault);
    return code == GRB.Error.NO_LICENSE || code == GRB.Error.SIZE_LIMIT_EXCEEDED
        ? new InputException(
            "Gurobi's licence does not cover this solve: "
                + words
                + "\nUse another licence, or the back end highs.",
            fault)
        : new IllegalStateException("Gurobi failed: " + words, fault);
  }
}
