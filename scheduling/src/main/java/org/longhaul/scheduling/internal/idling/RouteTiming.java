package org.longhaul.scheduling.internal.idling;

import java.util.List;

/** A legal timing of a route that has a stage, in ticks. */
record RouteTiming(List<Hop> hops) {
  int start() {
    return hops.get(0).departure();
  }

  /** What it has to pay for. */
  Usage usage() {
    int drive = hops.get(0).arc().from().driveLeft;
    int duty = hops.get(0).arc().from().workLeft;
    int plugged = 0;
    int time = start();
    for (Hop hop : hops) {
      Place place = hop.arc().from();
      plugged += place.electrified ? hop.departure() - time : 0;
      duty += hop.passage().duty() + (place.paid ? hop.departure() - time : 0);
      time = hop.arrival();
    }
    return new Usage(duty, time - start() - drive - plugged, plugged);
  }
}
