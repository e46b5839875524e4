package org.longhaul.gurobi.internal;

import org.longhaul.lp.LpBackend;
import org.longhaul.lp.Program;
import org.longhaul.model.InputException;

/**
 * Gurobi, by the name {@code gurobi}. This class uses none of Gurobi's, so it loads without them.
 */
public final class GurobiBackend implements LpBackend {
  /** For the service loader. */
  public GurobiBackend() {}

  @Override
  public String name() {
    return "gurobi";
  }

  @Override
  public void check() {
    open().close();
  }

  @Override
  public Program open() {
    try {
      Class.forName("com.gurobi.gurobi.GRBEnv", false, GurobiBackend.class.getClassLoader());
      return GurobiProgram.open();
    } catch (ClassNotFoundException e) {
      throw new InputException(
          "Gurobi's jar is not on the class path.\nAdd com.gurobi:gurobi, or the gurobi.jar of Gurobi 12, or use the back end highs.",
          e);
    } catch (LinkageError e) {
      throw new InputException(
          "Gurobi's native library cannot be loaded: "
              + (e.getCause() == null ? e : e.getCause())
              + "\nPut Gurobi's lib folder (on Windows, bin) on the system's library path, or use the back end highs.",
          e);
    }
  }
}
