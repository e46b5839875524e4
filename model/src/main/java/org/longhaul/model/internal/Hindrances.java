package org.longhaul.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.Instance;

/**
 * What an instance says about the timing of routes that neither a {@link Problem} nor the clocks of
 * a law know. Where there is any, those only relax the instance, and a timetable has the last word.
 */
public final class Hindrances {
  private Hindrances() {}

  /** Some of "idling", "parking" and "speeds". */
  public static List<String> of(Instance instance) {
    List<String> found = new ArrayList<>();
    if (instance.idling() != null) {
      found.add("idling");
    }
    if (instance.parking() != null) {
      found.add("parking");
    }
    if (instance.speeds() != null) {
      found.add("speeds");
    }
    return found;
  }
}
