package org.longhaul.cli.internal;

/** The exit statuses, which scripts rely on. */
final class Exit {
  static final int DONE = 0;

  /** The answer is no: a violation, an infeasible instance, or no plan found. */
  static final int NO = 1;

  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private Exit() {}
}
