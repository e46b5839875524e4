package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.us.UsLimits;
import org.longhaul.rules.internal.us.UsLimits.Breaks;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/** A route as a row of places, with the passages between them. Times are in ticks. */
final class PlaceGraph {
  final FixedRoute route;
  final UsLimits limits;
  final List<Place> places = new ArrayList<>();

  /** The waiting on duty that the weekly limit leaves before the last drive ends. */
  final int spare;

  private final Set<Pruning> pruning;
  private final Leg[] legs;

  /** By stage, at the start of its service. */
  private final int[] workLeft;

  private final int[] driveLeft;

  private PlaceGraph(FixedRoute route, UsLimits limits, Set<Pruning> pruning) {
    this.route = route;
    this.limits = limits;
    this.pruning = pruning;
    legs = new Leg[route.stages().size()];
    workLeft = new int[legs.length];
    driveLeft = new int[legs.length];
    int work = 0;
    int drive = 0;
    int afterDriving = 0;
    for (int stage = legs.length - 1; stage >= 0; stage--) {
      Leg leg = route.stages().get(stage).leg();
      legs[stage] = leg;
      workLeft[stage] = work + leg.service();
      driveLeft[stage] = drive;
      afterDriving = drive == 0 ? workLeft[stage] : afterDriving;
      work = workLeft[stage] + leg.travel();
      drive += leg.travel();
    }
    spare = limits.weekWork() - (work - afterDriving);
    add(0, 0, drive, work).earliest = route.from();
  }

  /** Null if the windows or the weekly limit already rule out every timing. */
  static @Nullable PlaceGraph of(FixedRoute route, UsLimits limits, Set<Pruning> pruning) {
    long end = route.from();
    for (FixedRoute.Stage stage : route.stages()) {
      end += (long) stage.leg().travel() + stage.leg().service();
    }
    if (end >= Leg.NEVER) {
      return null;
    }
    PlaceGraph graph = new PlaceGraph(route, limits, pruning);
    if (graph.spare < 0 || !graph.link()) {
      return null;
    }
    graph.finishBy(Leg.NEVER);
    return graph;
  }

  boolean prunes(Pruning rule) {
    return pruning.contains(rule);
  }

  int stages() {
    return legs.length;
  }

  Leg leg(int stage) {
    return legs[stage];
  }

  int workLeft(int stage) {
    return workLeft[stage];
  }

  int driveLeft(int stage) {
    return driveLeft[stage];
  }

  Place start() {
    return places.get(0);
  }

  Place end() {
    return places.get(places.size() - 1);
  }

  /** By how much the service since the last drive, up to this stage's, falls short of a break. */
  int lackingForBreak(int stage) {
    int lacking = limits.breakLength() - legs[stage].service();
    for (int earlier = stage; earlier > 0 && legs[earlier].travel() == 0; earlier--) {
      lacking -= legs[earlier - 1].service();
    }
    return lacking;
  }

  /** The least ticks of the rests that lie ahead, for a driver who leaves with so much driven. */
  long restsAhead(Place place, int driven) {
    return place.rest == 0
        ? 0
        : (long) ((driven + place.driveLeft - 1) / limits.dayDriving()) * place.rest;
  }

  private Place add(int stage, int at, int drive, int work) {
    Place place = new Place(places.size(), stage, at, drive, work, drive == 0 ? 0 : limits.rest());
    places.add(place);
    return place;
  }

  /** Adds a place and the way to it; false if there is no way. */
  private boolean reach(int stage, int at) {
    Place last = end();
    if (last.stage == stage && last.at == at) {
      return true;
    }
    int left = stage == legs.length ? 0 : legs[stage].travel() - at;
    Place place =
        stage == legs.length
            ? add(stage, 0, 0, 0)
            : add(stage, at, driveLeft[stage] + left, workLeft[stage] + left);
    Arc arc = Passages.between(this, last, place);
    last.next = arc;
    for (int i = 0; i < arc.passages().size(); i++) {
      Passage passage = arc.passages().get(i);
      place.earliest = Math.min(place.earliest, passage.first() + passage.length());
    }
    return place.earliest < Leg.NEVER;
  }

  private boolean link() {
    Place arrival = start();
    for (int stage = 0; stage < legs.length; stage++) {
      int travel = legs[stage].travel();
      if (route.atStops() && !reach(stage, 0)) {
        return false;
      }
      if (route.atStops()
          && travel > 0
          && stage - arrival.stage > 1
          && limits.breaks() == Breaks.DRIVEN
          && lackingForBreak(stage - 1) > 0) {
        arrival.bypass = Passages.between(this, arrival, end());
      }
      FixedRoute.Stage given = route.stages().get(stage);
      for (int i = 0; i < given.places().length; i++) {
        if (!reach(stage, given.places()[i])) {
          return false;
        }
        end().electrified |= given.electrified()[i];
      }
      if (travel > 0 && (route.atStops() || driveLeft[stage] == 0)) {
        if (!reach(stage, travel)) {
          return false;
        }
        arrival = end();
        arrival.paid = !route.atStops();
      }
    }
    return reach(legs.length, 0);
  }

  /** Admits only timings that end by this time, and works out what that leaves to each place. */
  void finishBy(int time) {
    end().latest = time;
    for (int i = prunes(Pruning.BOUNDS) ? places.size() - 2 : -1; i >= 0; i--) {
      Place place = places.get(i);
      place.latest = -1;
      place.leastWait = Leg.NEVER;
      lookAhead(place.next);
      lookAhead(place.bypass);
    }
  }

  private static void lookAhead(@Nullable Arc arc) {
    for (int i = 0; arc != null && i < arc.passages().size(); i++) {
      Passage passage = arc.passages().get(i);
      int last = Math.min(passage.last(), arc.to().latest - passage.length());
      if (last >= passage.first()) {
        Place place = arc.from();
        place.latest = Math.max(place.latest, last);
        place.leastWait =
            Math.min(place.leastWait, arc.to().leastWait + (arc.drive() > 0 ? passage.duty() : 0));
      }
    }
  }

  /** Rules out the starts from which every timing could be moved back at no cost. */
  void limitStart() {
    if (!prunes(Pruning.START)) {
      return;
    }
    int day = 1440 * route.ticksPerMinute();
    int lastOpen = route.from();
    boolean daily = true;
    for (Leg leg : legs) {
      lastOpen = Math.max(lastOpen, leg.open(leg.windows() - 1));
      daily = daily && repeats(leg, day);
    }
    start().latest =
        Math.min(start().latest, daily ? Math.min(lastOpen, route.from() + day - 1) : lastOpen);
  }

  /** Whether the stop is open a period before each time at which it is open. */
  private boolean repeats(Leg leg, int period) {
    int earlier = 0;
    for (int window = 0; window < leg.windows(); window++) {
      int open = Math.max(route.from(), leg.open(window) - period);
      int close = leg.close(window) - period;
      while (leg.close(earlier) < close) {
        earlier++;
      }
      if (open <= close && leg.open(earlier) > open) {
        return false;
      }
    }
    return true;
  }
}
