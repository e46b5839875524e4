package org.longhaul.pricing.internal;

import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * A valid inequality of the master: the routes of a plan have coefficients that sum to at most the
 * right-hand side. A new family needs a {@code Separator}, a case in {@link CutDuals}, and a pricer
 * that {@link Pricer#heeds} it.
 */
public sealed interface Cut permits SubsetRows.Row, CapacityCut {
  int rhs();

  /** At least 0, so that a completion bound may ignore the cut. */
  int coefficient(Problem problem, Tour tour);
}
