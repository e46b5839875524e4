package org.longhaul.gurobi.internal;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import org.jspecify.annotations.Nullable;

/**
 * A row with two bounds, where Gurobi's have a sense and one side. A true range becomes the
 * equation "row less slack is 0", with the bounds on the slack. That leaves the row's dual as it
 * is.
 */
final class GurobiRow {
  private final GRBModel model;
  private final GRBConstr constraint;
  private @Nullable GRBVar slack;

  /** Adds a free row. The model needs an update before the row's bounds are set. */
  GurobiRow(GRBModel model, GRBLinExpr terms) throws GRBException {
    this.model = model;
    constraint = model.addConstr(terms, GRB.LESS_EQUAL, GRB.INFINITY, "");
  }

  GRBConstr constraint() {
    return constraint;
  }

  void setBounds(double lower, double upper) throws GRBException {
    if (slack != null) {
      slack.set(GRB.DoubleAttr.LB, finite(lower));
      slack.set(GRB.DoubleAttr.UB, finite(upper));
    } else if (lower == Double.NEGATIVE_INFINITY) {
      set(GRB.LESS_EQUAL, upper);
    } else if (upper == Double.POSITIVE_INFINITY) {
      set(GRB.GREATER_EQUAL, lower);
    } else if (lower == upper) {
      set(GRB.EQUAL, lower);
    } else {
      set(GRB.EQUAL, 0);
      slack =
          model.addVar(
              lower, upper, 0, GRB.CONTINUOUS, new GRBConstr[] {constraint}, new double[] {-1}, "");
    }
  }

  void remove() throws GRBException {
    model.remove(constraint);
    if (slack != null) {
      model.remove(slack);
    }
  }

  /** The number, with infinity as Gurobi writes it. */
  static double finite(double number) {
    return Math.max(-GRB.INFINITY, Math.min(GRB.INFINITY, number));
  }

  private void set(char sense, double side) throws GRBException {
    constraint.set(GRB.CharAttr.Sense, sense);
    constraint.set(GRB.DoubleAttr.RHS, finite(side));
  }
}
