package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/** Writes a timing out as activities. */
final class ActivityWriter {
  final List<Activity> activities = new ArrayList<>();

  /** The activities that are at electrified places. */
  final BitSet electrified = new BitSet();

  private final PlaceGraph graph;
  private int time;

  ActivityWriter(PlaceGraph graph, RouteTiming timing) {
    this.graph = graph;
    time = timing.start();
    for (Hop hop : timing.hops()) {
      Place place = hop.arc().from();
      boolean onRoad = place.at > 0 && place.at < graph.leg(place.stage).travel();
      electrified.set(activities.size(), place.electrified && hop.departure() > time);
      add(off(hop, onRoad), hop.departure());
      pass(hop.arc(), hop.passage());
    }
  }

  private Activity.Type off(Hop hop, boolean onRoad) {
    int rest = graph.limits.rest();
    if (hop.arc().from().paid) {
      return Activity.Type.WAIT;
    }
    if (rest > 0 && hop.departure() - time >= rest) {
      return Activity.Type.REST;
    }
    return onRoad || hop.halt() == TimeOff.BREAK ? Activity.Type.BREAK : Activity.Type.WAIT;
  }

  /** Takes each first window that is still open, and so ends no later than the passage. */
  private void pass(Arc arc, Passage passage) {
    int driven = arc.from().at;
    int standsSince = time;
    for (int stage = arc.from().stage; stage < arc.to().stage; stage++) {
      Leg leg = graph.leg(stage);
      if (leg.travel() > driven) {
        add(Activity.Type.DRIVE, time + leg.travel() - driven);
        standsSince = time;
      }
      driven = 0;
      serve(graph.route.stages().get(stage));
      if (passage.staysAt(stage)) {
        add(Activity.Type.WAIT, standsSince + graph.limits.breakLength());
      }
    }
    add(Activity.Type.DRIVE, time + arc.to().at - driven);
  }

  private void serve(FixedRoute.Stage stage) {
    Leg leg = stage.leg();
    int window = 0;
    while (leg.close(window) < time) {
      window++;
    }
    add(Activity.Type.WAIT, leg.open(window));
    Visit visit = stage.visit();
    if (visit != null) {
      Activity.Type type = visit.pickup() ? Activity.Type.PICKUP : Activity.Type.DELIVERY;
      activities.add(
          Activity.service(
              type, visit.request(), stage.to(), minutes(time), minutes(time + leg.service())));
      time += leg.service();
    }
  }

  /** Leaves out what has no length, and joins neighbours of one type. */
  private void add(Activity.Type type, int until) {
    if (until > time) {
      int last = activities.size() - 1;
      boolean joins = last >= 0 && activities.get(last).type() == type;
      double begin = joins ? activities.remove(last).start() : minutes(time);
      activities.add(Activity.of(type, begin, minutes(until)));
      time = until;
    }
  }

  private double minutes(int ticks) {
    return (double) ticks / graph.route.ticksPerMinute();
  }
}
