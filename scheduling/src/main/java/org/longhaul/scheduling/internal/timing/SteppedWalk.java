package org.longhaul.scheduling.internal.timing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Speeds;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.InternalClocks;

/**
 * Walks a route from a fixed start. The driver may pause on leaving a stop, as late on the road as
 * the rules and the parking allow, and at the last chance before a stop, for as long as it is
 * closed.
 *
 * <p>Clocks count on a pause being lengthened in place of a later wait, which would move drives to
 * other speeds. A stop of no length after each pause pins its end.
 */
final class SteppedWalk {
  /** The most states that are kept at a stop. */
  private static final int BEAM = 6;

  /** The most pauses that are tried on one leg for each state. */
  private static final int BUDGET = 300;

  private static final double SLACK = 1e-7;

  /**
   * A timeline so far, by its last activity.
   *
   * @param type null at the start
   * @param stage the one whose service this is, if it is one
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Trail(
      @Nullable Trail before,
      Activity.@Nullable Type type,
      FixedRoute.@Nullable Stage stage,
      int[] state,
      int start) {
    int time() {
      return state[0];
    }

    List<Activity> activities(double ticksPerMinute) {
      Deque<Activity> all = new ArrayDeque<>();
      for (Trail at = this; at.before != null && at.type != null; at = at.before) {
        double from = at.before.time() / ticksPerMinute;
        double until = at.time() / ticksPerMinute;
        FixedRoute.Stage served = at.stage;
        Visit visit = served == null ? null : served.visit();
        if (served != null && visit != null) {
          all.push(Activity.service(at.type, visit.request(), served.to(), from, until));
        } else if (until > from) {
          boolean joins = !all.isEmpty() && all.element().type() == at.type;
          all.push(Activity.of(at.type, from, joins ? all.pop().end() : until));
        }
      }
      return List.copyOf(all);
    }
  }

  private final InternalClocks clocks;
  private final List<Pause> pauses;
  private final @Nullable Speeds speeds;
  private final FixedRoute route;
  private final double scale;
  private List<Trail> served = new ArrayList<>();
  private int budget;

  SteppedWalk(Clocks clocks, @Nullable Speeds speeds, FixedRoute route) {
    this.clocks = InternalClocks.of(clocks);
    this.pauses = clocks.pauses();
    this.speeds = speeds;
    this.route = route;
    scale = route.ticksPerMinute();
  }

  /** Whether a driver who never paused could keep the windows. */
  boolean isTimely() {
    int time = route.from();
    for (FixedRoute.Stage stage : route.stages()) {
      Leg leg = stage.leg();
      time = leg.travel() >= Leg.NEVER ? Leg.NEVER : arrival(time, stage.minutes());
      int window = 0;
      while (window < leg.windows() && leg.close(window) < time) {
        window++;
      }
      if (window == leg.windows() || Math.max(time, leg.open(window)) > leg.lastStart()) {
        return false;
      }
      time = Math.max(time, leg.open(window)) + leg.service();
    }
    return true;
  }

  /** The timeline that ends first, of those that it tries; null if there is none. */
  @Nullable Trail from(int start) {
    int[] fresh = new int[clocks.width()];
    clocks.start(fresh, 0, start);
    served = new ArrayList<>();
    begin(fresh, clocks.shiftable() ? pauses.size() : 0);
    for (FixedRoute.Stage stage : route.stages()) {
      Watch.check();
      List<Trail> leaving = served;
      served = new ArrayList<>();
      for (Trail trail : leaving) {
        budget = BUDGET;
        drive(trail, stage, 0);
        if (trail.type() != null && route.atStops() && stage.minutes() > 0) {
          pauseAndDrive(trail, stage, 0, 0);
        }
      }
      served.sort(Comparator.comparingInt(Trail::time));
      // The last is the best rested.
      while (served.size() > BEAM) {
        served.remove(served.size() - 2);
      }
    }
    return served.isEmpty() ? null : served.get(0);
  }

  /** Pins the start: at once, and after each pause from this kind on. Spoils the state. */
  private void begin(int[] state, int firstKind) {
    for (int kind = firstKind; kind < pauses.size(); kind++) {
      int[] next = state.clone();
      int ticks = clocks.pauseLength(state, 0, kind);
      if (ticks < Leg.NEVER - state[0] && clocks.pause(next, 0, kind, ticks)) {
        begin(next, pauses.get(kind).length() == 0 ? kind + 1 : pauses.size());
      }
    }
    int start = state[0];
    if (clocks.serve(state, 0, start, start, 0)
        && served.stream().noneMatch(rival -> Arrays.equals(rival.state(), state))) {
      served.add(new Trail(null, null, null, state, start));
    }
  }

  /** The latest tick from which a drive ends in time. */
  int departure(int end, double minutes) {
    double start = speeds == null ? end / scale - minutes : speeds.departure(end / scale, minutes);
    return (int) Math.floor((start + SLACK / 2) * scale);
  }

  private int arrival(int start, double minutes) {
    double end = speeds == null ? start / scale + minutes : speeds.arrival(start / scale, minutes);
    return (int) Math.min(Leg.NEVER, Math.max(start, Math.ceil((end - SLACK) * scale)));
  }

  private double covered(int start, int end) {
    return speeds == null ? (end - start) / scale : speeds.covered(start / scale, end / scale);
  }

  /** Drives on from a point that lies so many nominal minutes into the stage. */
  private void drive(Trail trail, FixedRoute.Stage stage, double done) {
    int time = trail.time();
    int arrival = arrival(time, stage.minutes() - done);
    if (arrival > stage.leg().lastStart()) {
      return;
    }
    Trail there = driven(trail, arrival);
    if (there != null) {
      arrive(there, stage);
    }
    if (route.anywhere()) {
      for (Trail halt = trail; there == null && halt != null; ) {
        int ticks = clocks.drivable(halt.state(), 0);
        halt =
            ticks == 0 || ticks >= arrival - halt.time() ? null : driven(halt, halt.time() + ticks);
        if (halt != null) {
          pauseAndDrive(halt, stage, done + covered(time, halt.time()), 0);
        }
      }
    } else if (there == null || !route.atStops()) {
      for (int p = stage.places().length - 1;
          p >= 0 && stage.places()[p] / scale > done + SLACK;
          p--) {
        int reached = arrival(time, stage.places()[p] / scale - done);
        Trail halt = reached < arrival ? driven(trail, reached) : null;
        if (halt != null) {
          haltAt(halt, stage, done + covered(time, reached), p == stage.places().length - 1);
          return;
        }
      }
    }
  }

  private void haltAt(Trail halt, FixedRoute.Stage stage, double done, boolean last) {
    pauseAndDrive(halt, stage, done, 0);
    for (int w = 0; last && !route.atStops() && w < stage.leg().windows(); w++) {
      int spare = departure(stage.leg().open(w), stage.minutes() - done) - halt.time();
      if (spare > 0) {
        pauseAndDrive(halt, stage, done, spare);
        return;
      }
    }
  }

  private void pauseAndDrive(Trail trail, FixedRoute.Stage stage, double done, int least) {
    int left = (int) Math.ceil((stage.minutes() - done) * scale);
    IntPredicate worthTrying = clocks.worthTrying(trail.state(), 0, Math.max(1, left), Leg.NEVER);
    for (int kind = 0; kind < pauses.size() && budget > 0; kind++) {
      boolean useful = !route.anywhere() || done == 0 || worthTrying.test(kind);
      Trail paused = useful ? paused(trail, kind, least, stage.leg()) : null;
      if (paused != null && clocks.drivable(paused.state(), 0) > 0) {
        budget--;
        drive(paused, stage, done);
      }
    }
  }

  /** Tries the first window that is still open, and the next where that can follow a pause. */
  private void arrive(Trail there, FixedRoute.Stage stage) {
    Leg leg = stage.leg();
    for (int w = 0, tried = 0; w < leg.windows() && tried < 2; w++) {
      if (there.time() <= leg.close(w)) {
        tried++;
        serve(there, stage, w);
        boolean mayPause = route.atStops() && stage.visit() != null && there.time() > there.start();
        for (int kind = 0; mayPause && kind < pauses.size(); kind++) {
          Trail paused = paused(there, kind, leg.open(w) - there.time(), leg);
          if (paused != null && paused.time() <= leg.close(w)) {
            serve(paused, stage, w);
          }
        }
      }
    }
  }

  private void serve(Trail trail, FixedRoute.Stage stage, int window) {
    Leg leg = stage.leg();
    int start = Math.max(trail.time(), leg.open(window));
    int[] state = trail.state().clone();
    int begin = route.atStops() ? start : trail.time();
    if (start > leg.lastStart()
        || !clocks.serve(state, 0, begin, begin, start - begin + leg.service())) {
      return;
    }
    for (Trail rival : served) {
      if (beats(rival.state(), state)) {
        return;
      }
    }
    served.removeIf(rival -> beats(state, rival.state()));
    Visit visit = stage.visit();
    Activity.Type type =
        visit == null
            ? Activity.Type.WAIT
            : visit.pickup() ? Activity.Type.PICKUP : Activity.Type.DELIVERY;
    // Only the time of the wait's state is read.
    Trail waited = new Trail(trail, Activity.Type.WAIT, null, new int[] {start}, trail.start());
    served.add(new Trail(waited, type, stage, state, trail.start()));
  }

  /**
   * Clocks may count on a pause at the stop, so where there is none they must also stand as well.
   */
  private boolean beats(int[] one, int[] other) {
    return Arrays.equals(one, other)
        || (clocks.dominates(one, 0, other, 0)
            && (route.atStops() || clocks.drivable(one, 0) >= clocks.drivable(other, 0)));
  }

  private @Nullable Trail paused(Trail trail, int kind, int least, Leg leg) {
    int ticks = Math.max(least, clocks.pauseLength(trail.state(), 0, kind));
    int[] state = trail.state().clone();
    return ticks <= leg.lastStart() - trail.time()
            && clocks.pause(state, 0, kind, ticks)
            && clocks.serve(state, 0, state[0], state[0], 0)
        ? new Trail(trail, pauses.get(kind).type(), null, state, trail.start())
        : null;
  }

  /** Null if the rules do not let the driver go on until then. */
  private @Nullable Trail driven(Trail trail, int until) {
    int[] state = trail.state().clone();
    while (state[0] < until) {
      int ticks = Math.min(until - state[0], clocks.drivable(state, 0));
      if (ticks == 0) {
        return null;
      }
      clocks.drive(state, 0, ticks);
    }
    return new Trail(trail, Activity.Type.DRIVE, null, state, trail.start());
  }
}
