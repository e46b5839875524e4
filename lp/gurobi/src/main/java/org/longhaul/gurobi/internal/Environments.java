package org.longhaul.gurobi.internal;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.longhaul.model.InputException;

/**
 * Lends each open program an environment of its own, as they are not safe to share. To start one
 * may take a call to a licence server, so they are kept for the next program until the JVM ends.
 */
final class Environments {
  private static final Deque<GRBEnv> IDLE = new ConcurrentLinkedDeque<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Environments::disposeIdle, "longhaul-gurobi"));
  }

  private Environments() {}

  static GRBEnv borrow() {
    GRBEnv idle = IDLE.poll();
    return idle == null ? start() : idle;
  }

  static void giveBack(GRBEnv environment) {
    IDLE.push(environment);
  }

  private static GRBEnv start() {
    GRBEnv environment = null;
    try {
      environment = new GRBEnv(true);
      // Before the start, or the licence's banner lands in the plan on stdout.
      environment.set(GRB.IntParam.OutputFlag, 0);
      environment.start();
      return environment;
    } catch (GRBException e) {
      if (environment != null) {
        dispose(environment);
      }
      throw new InputException(
          "Gurobi has no licence that works here: "
              + describe(e)
              + "\nSet GRB_LICENSE_FILE to your gurobi.lic, or use the back end highs.",
          e);
    }
  }

  /** Gurobi's own words, on one line. */
  static String describe(GRBException fault) {
    return String.valueOf(fault.getMessage()).strip().replaceAll("\\s+", " ")
        + " (error "
        + fault.getErrorCode()
        + ")";
  }

  private static void disposeIdle() {
    for (GRBEnv idle = IDLE.poll(); idle != null; idle = IDLE.poll()) {
      dispose(idle);
    }
  }

  private static void dispose(GRBEnv environment) {
    try {
      environment.dispose();
    } catch (GRBException ignored) {
      // Either a fault is being reported already, or the JVM is ending.
    }
  }
}
