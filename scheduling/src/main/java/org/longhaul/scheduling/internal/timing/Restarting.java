package org.longhaul.scheduling.internal.timing;

import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;

/** Clocks with a cap whose {@link #extend} tries later starts, which their steps cannot. */
public interface Restarting extends Clocks {
  /** The same clocks without the cap. */
  Clocks uncapped();

  /** A start from which the earliest finish of those is within the cap; or {@link Leg#NEVER}. */
  int startOf(int from, List<Leg> legs);
}
