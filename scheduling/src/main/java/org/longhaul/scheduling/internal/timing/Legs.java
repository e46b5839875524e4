package org.longhaul.scheduling.internal.timing;

import java.util.Arrays;
import java.util.List;
import org.longhaul.rules.Leg;

/** Derives legs from others. */
public final class Legs {
  private Legs() {}

  /** A copy of a leg's windows, as {@link Leg#set} takes them. */
  public static int[] windows(Leg leg) {
    int[] windows = new int[2 * leg.windows()];
    Arrays.setAll(windows, w -> w % 2 == 0 ? leg.open(w / 2) : leg.close(w / 2));
    return windows;
  }

  /** The legs, each with a deadline that leaves time to be over with the rest by the finish. */
  public static List<Leg> tightened(List<Leg> legs, int finish) {
    Leg[] tight = new Leg[legs.size()];
    int latest = finish;
    for (int i = tight.length - 1; i >= 0; i--) {
      Leg given = legs.get(i);
      Leg leg =
          new Leg()
              .set(
                  given.travel(),
                  windows(given),
                  given.service(),
                  Math.min(given.deadline(), latest));
      tight[i] = leg;
      int window = leg.windows() - 1;
      while (window >= 0 && leg.open(window) > leg.lastStart()) {
        window--;
      }
      int start = window < 0 ? -1 : Math.min(leg.close(window), leg.lastStart());
      latest = start - leg.travel();
    }
    return List.of(tight);
  }
}
