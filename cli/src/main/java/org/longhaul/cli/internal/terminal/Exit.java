package org.longhaul.cli.internal.terminal;

/** The exit statuses, which scripts rely on. */
public final class Exit {
  public static final int DONE = 0;

  /** The answer is no: a violation, an infeasible instance, or no plan found. */
  public static final int NO = 1;

  public static final int BAD_INPUT = 2;
  public static final int FAULT = 3;

  private Exit() {}
}
