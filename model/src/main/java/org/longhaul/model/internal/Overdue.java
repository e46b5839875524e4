package org.longhaul.model.internal;

/** Ends work that has outlasted its {@link Watch}. It says nothing of what the work would find. */
public final class Overdue extends RuntimeException {
  private static final long serialVersionUID = 1;

  Overdue() {
    super("the time is up");
  }
}
