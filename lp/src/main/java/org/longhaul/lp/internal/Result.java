package org.longhaul.lp.internal;

import org.jspecify.annotations.Nullable;
import org.longhaul.lp.internal.Program.Outcome;

/** What a run left behind, copied out of native memory. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Result(
    Outcome outcome,
    double objective,
    double bound,
    double @Nullable [] values,
    double @Nullable [] duals) {

  /** A run that left no solution and no bound. */
  static Result of(Outcome outcome) {
    return new Result(outcome, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, null, null);
  }
}
