package org.longhaul.lp.internal;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.Pointer;

/** The part of the HiGHS C API that we call, under its own names. {@code HighsInt} is 4 bytes. */
@SuppressWarnings("checkstyle:MethodName")
final class Highs {
  static final int OK = 0;
  static final int ERROR = -1;

  static final int MAXIMISE = -1;
  static final int INTEGER = 1;
  static final int FEASIBLE_SOLUTION = 2;
  static final int DUAL_SIMPLEX = 1;
  static final int PRIMAL_SIMPLEX = 4;

  static final int MODEL_OPTIMAL = 7;
  static final int MODEL_INFEASIBLE = 8;
  static final int MODEL_TIME_LIMIT = 13;
  static final int MODEL_INTERRUPT = 17;

  static final int ON_SIMPLEX_INTERRUPT = 1;
  static final int ON_MIP_IMPROVING_SOLUTION = 4;
  static final int ON_MIP_INTERRUPT = 6;

  private static boolean bound;

  /** {@code HighsCCallbackType}. The first field of {@code in} is the interrupt flag. */
  public interface Listener extends Callback {
    void invoke(int event, Pointer message, Pointer out, Pointer in, Pointer user);
  }

  private Highs() {}

  /** Binds the native methods. Not a static initialiser, so a failure keeps its message. */
  static synchronized void bind() {
    if (!bound) {
      Native.register(Highs.class, HighsLibrary.load());
      bound = true;
    }
  }

  static void check(int status, String action) {
    if (status == ERROR) {
      throw new IllegalStateException("HiGHS refused to " + action);
    }
  }

  static native Pointer Highs_create();

  static native void Highs_destroy(Pointer highs);

  static native int Highs_run(Pointer highs);

  static native int Highs_clearSolver(Pointer highs);

  static native int Highs_zeroAllClocks(Pointer highs);

  static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

  static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

  static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

  static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

  static native int Highs_changeObjectiveSense(Pointer highs, int sense);

  static native int Highs_addRows(
      Pointer highs,
      int count,
      double[] lower,
      double[] upper,
      int nonZeros,
      int[] starts,
      int[] indices,
      double[] entries);

  static native int Highs_addCols(
      Pointer highs,
      int count,
      double[] objective,
      double[] lower,
      double[] upper,
      int nonZeros,
      int[] starts,
      int[] indices,
      double[] entries);

  static native int Highs_deleteRowsByMask(Pointer highs, int[] mask);

  static native int Highs_deleteColsByMask(Pointer highs, int[] mask);

  static native int Highs_changeRowBounds(Pointer highs, int row, double lower, double upper);

  static native int Highs_changeColsBoundsByRange(
      Pointer highs, int first, int last, double[] lower, double[] upper);

  static native int Highs_changeColsCostByRange(Pointer highs, int first, int last, double[] cost);

  static native int Highs_changeColsIntegralityByRange(
      Pointer highs, int first, int last, int[] integrality);

  static native int Highs_clearIntegrality(Pointer highs);

  static native int Highs_setSparseSolution(
      Pointer highs, int count, int[] columns, double[] values);

  static native int Highs_getModelStatus(Pointer highs);

  static native double Highs_getObjectiveValue(Pointer highs);

  static native int Highs_getSolution(
      Pointer highs, double[] values, double[] reducedCosts, double[] activities, double[] duals);

  static native int Highs_getIntInfoValue(Pointer highs, String name, int[] value);

  static native int Highs_getDoubleInfoValue(Pointer highs, String name, double[] value);

  static native int Highs_setCallback(Pointer highs, Listener listener, Pointer user);

  static native int Highs_startCallback(Pointer highs, int event);

  static native int Highs_stopCallback(Pointer highs, int event);

  static native Pointer Highs_getCallbackDataOutItem(Pointer out, String name);
}
