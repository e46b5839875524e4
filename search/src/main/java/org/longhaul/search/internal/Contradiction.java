package org.longhaul.search.internal;

/**
 * A proof that a known plan or route refutes. The fault lies in the solver, or in a rule set whose
 * clocks promise more than they keep, and never in the instance.
 */
public final class Contradiction extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public Contradiction(String message) {
    super(message);
  }
}
