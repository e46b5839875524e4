package org.longhaul.lp.internal;

import static org.longhaul.lp.internal.Highs.check;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.lp.Program;
import org.longhaul.lp.Solution;
import org.longhaul.lp.Solution.Outcome;
import org.longhaul.model.InputException;

/** A {@link Program} on HiGHS. Separate programs may run on separate threads at once. */
public final class HighsProgram implements Program {
  private static final double TOLERANCE = 1e-7;

  private final HighsSession session = new HighsSession();

  /** By row, whether 0 is within its bounds. HiGHS does not judge a model without columns. */
  private List<Boolean> admitsZero = new ArrayList<>();

  private int columns;
  private boolean primalFeasible;
  private boolean closed;

  /** An integer run that may still be going, and so owns the native instance. */
  private @Nullable IntegerRun unfinished;

  /** An empty program. */
  public HighsProgram() {}

  /**
   * Loads the native library, so that the first program need not wait for it. Any thread may call
   * this. It never fails: the constructor reports a library that cannot be loaded.
   */
  public static void preload() {
    try {
      new HighsProgram().close();
    } catch (InputException | IllegalStateException | LinkageError ignored) {
      // The constructor tries again, on a thread that can report the fault.
    }
  }

  /** Whether the native instance is gone. An integer run that overran keeps it until it ends. */
  public boolean isFreed() {
    return session.isDestroyed();
  }

  private int rows() {
    return admitsZero.size();
  }

  @Override
  public void addRows(List<Row> rows) {
    if (rows.isEmpty()) {
      return;
    }
    Sparse matrix = new Sparse(rows, Row::columns, Row::entries, columns);
    check(
        Highs.Highs_addRows(
            highs(),
            rows.size(),
            each(rows, Row::lower),
            each(rows, Row::upper),
            matrix.entries.length,
            matrix.starts,
            matrix.indices,
            matrix.entries),
        "add rows");
    rows.forEach(row -> admitsZero.add(holdsZero(row.lower(), row.upper())));
    primalFeasible = false;
  }

  @Override
  public void addColumns(List<Column> added) {
    if (added.isEmpty()) {
      return;
    }
    Sparse matrix = new Sparse(added, Column::rows, Column::entries, rows());
    check(
        Highs.Highs_addCols(
            highs(),
            added.size(),
            each(added, Column::objective),
            each(added, Column::lower),
            each(added, Column::upper),
            matrix.entries.length,
            matrix.starts,
            matrix.indices,
            matrix.entries),
        "add columns");
    columns += added.size();
  }

  @Override
  public void deleteRows(boolean[] marked) {
    requireLength(marked.length, rows());
    List<Boolean> kept = new ArrayList<>();
    for (int row = 0; row < marked.length; row++) {
      if (!marked[row]) {
        kept.add(admitsZero.get(row));
      }
    }
    if (kept.size() < marked.length) {
      check(Highs.Highs_deleteRowsByMask(highs(), mask(marked)), "delete rows");
      admitsZero = kept;
      primalFeasible = false;
    }
  }

  @Override
  public void deleteColumns(boolean[] marked) {
    requireLength(marked.length, columns);
    int[] mask = mask(marked);
    int deleted = Arrays.stream(mask).sum();
    if (deleted > 0) {
      check(Highs.Highs_deleteColsByMask(highs(), mask), "delete columns");
      columns -= deleted;
    }
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    admitsZero.set(row, holdsZero(lower, upper));
    check(Highs.Highs_changeRowBounds(highs(), row, lower, upper), "change a row's bounds");
    primalFeasible = false;
  }

  @Override
  public void setColumnBounds(double[] lower, double[] upper) {
    requireLength(lower.length, columns);
    requireLength(upper.length, columns);
    if (columns > 0) {
      check(
          Highs.Highs_changeColsBoundsByRange(highs(), 0, columns - 1, lower, upper),
          "change the columns' bounds");
      primalFeasible = false;
    }
  }

  @Override
  public void setObjective(double[] objective) {
    requireLength(objective.length, columns);
    if (columns > 0) {
      check(
          Highs.Highs_changeColsCostByRange(highs(), 0, columns - 1, objective),
          "change the objective");
    }
  }

  @Override
  public Solution solve(double seconds, BooleanSupplier cancelled) {
    Solution known = withoutRun(seconds, cancelled);
    if (known != null) {
      return known;
    }
    long started = System.nanoTime();
    int strategy = primalFeasible ? Highs.PRIMAL_SIMPLEX : Highs.DUAL_SIMPLEX;
    Solution solution = session.runLinear(strategy, rows(), columns, seconds, cancelled);
    if (solution.outcome() == Outcome.FAILED) {
      // A warm start can run into numerical trouble that a cold one avoids.
      session.forgetBasis();
      double left = Math.max(0, seconds - secondsSince(started));
      solution = session.runLinear(Highs.DUAL_SIMPLEX, rows(), columns, left, cancelled);
    }
    primalFeasible = solution.outcome() == Outcome.OPTIMAL;
    return solution;
  }

  /** Returns on time even if HiGHS does not, after which the program can only be closed. */
  @Override
  public Solution solveInteger(
      BitSet integer, double[] start, double seconds, BooleanSupplier cancelled) {
    if (integer.isEmpty()) {
      return solve(seconds, cancelled);
    }
    if (start.length > 0) {
      requireLength(start.length, columns);
    }
    Solution known = withoutRun(seconds, cancelled);
    if (known != null) {
      return known;
    }
    long started = System.nanoTime();
    double[] from = start.clone();
    BitSet marked = integer.get(0, columns);
    primalFeasible = false;
    session.forgetIncumbent();
    IntegerRun run =
        new IntegerRun(stop -> session.runInteger(marked, from, rows(), columns, seconds, stop));
    unfinished = run;
    Solution solution =
        run.await(() -> secondsSince(started) >= seconds || cancelled.getAsBoolean());
    if (solution == null) {
      return session.incumbent();
    }
    unfinished = null;
    return solution;
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (unfinished == null) {
      session.destroy();
    } else {
      unfinished.afterwards(session::destroy);
    }
  }

  /** The result if the program is empty or there is no time to run it, and else null. */
  private @Nullable Solution withoutRun(double seconds, BooleanSupplier cancelled) {
    requireUsable();
    if (columns == 0) {
      return admitsZero.contains(false)
          ? Solution.none(Outcome.INFEASIBLE)
          : Solution.linear(0, new double[0], new double[rows()]);
    }
    return seconds <= 0 || cancelled.getAsBoolean() ? Solution.none(Outcome.STOPPED) : null;
  }

  private Pointer highs() {
    requireUsable();
    return session.pointer();
  }

  private void requireUsable() {
    if (closed) {
      throw new IllegalStateException("the program is closed");
    }
    if (unfinished != null) {
      throw new IllegalStateException("the program was left to an integer run that overran");
    }
  }

  /** Native code would read past the end of a short array. */
  private static void requireLength(int given, int needed) {
    if (given != needed) {
      throw new IllegalArgumentException(given + " values where " + needed + " are needed");
    }
  }

  private static boolean holdsZero(double lower, double upper) {
    return lower <= TOLERANCE && upper >= -TOLERANCE;
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> field) {
    return items.stream().mapToDouble(field).toArray();
  }

  private static int[] mask(boolean[] marked) {
    int[] mask = new int[marked.length];
    Arrays.setAll(mask, i -> marked[i] ? 1 : 0);
    return mask;
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
