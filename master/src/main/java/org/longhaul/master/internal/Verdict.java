package org.longhaul.master.internal;

import org.longhaul.scheduling.internal.routes.Stretch;

/** What a scheduler has proved about a route that pricing allows. */
public sealed interface Verdict {
  /** No legal route has this stretch of it. */
  record Illegal(Stretch stretch) implements Verdict {}

  /** No legal timing of it has a greater profit. */
  record AtMost(double profit) implements Verdict {}
}
