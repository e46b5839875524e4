package org.longhaul.experiments.internal.idling;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/**
 * A piece of a route that is never interrupted: a service, or the drive to the next place.
 *
 * @param before where the truck may stand just before it
 */
record WorkPiece(boolean drive, int ticks, Spot before, FixedRoute.Stage stage) {
  /** Where a truck may stand. */
  enum Spot {
    /** Before the first work, where nothing counts. */
    START,
    /** At a stop, where standing is work. */
    ON_DUTY,
    /** At a rest area, or at a stop that allows time off. */
    OFF_DUTY,
    ELECTRIFIED;

    boolean off() {
      return this == OFF_DUTY || this == ELECTRIFIED;
    }
  }

  /** The pieces of a route, in order. Only services may take no time. */
  static List<WorkPiece> of(FixedRoute route) {
    Spot stop = route.atStops() ? Spot.OFF_DUTY : Spot.ON_DUTY;
    List<WorkPiece> works = new ArrayList<>();
    Spot spot = Spot.START;
    for (FixedRoute.Stage stage : route.stages()) {
      int driven = 0;
      for (int place = 0; place < stage.places().length; place++) {
        works.add(new WorkPiece(true, stage.places()[place] - driven, spot, stage));
        driven = stage.places()[place];
        spot = stage.electrified()[place] ? Spot.ELECTRIFIED : Spot.OFF_DUTY;
      }
      if (stage.leg().travel() > driven) {
        works.add(new WorkPiece(true, stage.leg().travel() - driven, spot, stage));
        spot = stop;
      }
      if (stage.visit() != null) {
        works.add(new WorkPiece(false, stage.leg().service(), spot, stage));
        spot = stop;
      }
    }
    return works;
  }
}
