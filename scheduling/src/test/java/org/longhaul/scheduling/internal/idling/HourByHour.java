package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.model.Power;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/** Tries every timing of a small case, an hour at a time. It shares nothing with the scheduler. */
final class HourByHour {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** The subsets of the powers are numbered by their bits; the slot after them counts hours. */
  private static final int HOURS = 8;

  /** The counts stop where more would change nothing. */
  private record State(
      int stage, int at, int day, int driven, int stint, int off, int still, int worked) {}

  double finish = NONE;
  double duration = NONE;
  double cost = NONE;

  private final SmallCase given;
  private final int hour;
  private final List<Map<State, double[]>> layers = new ArrayList<>();

  HourByHour(SmallCase given) {
    this.given = given;
    hour = given.ticksPerHour;
    for (int time = 0; time <= SmallCase.HORIZON; time++) {
      layers.add(new HashMap<>());
    }
    double[] equipment = new double[HOURS + 1];
    for (int set = 0; set < HOURS; set++) {
      for (Power power : Power.values()) {
        if ((set >> power.ordinal() & 1) == 1) {
          equipment[set] +=
              given.idling.options().contains(power) ? given.idling.perRoute(power) : NONE;
        }
      }
    }
    for (int time = given.route.from() / hour; time <= SmallCase.HORIZON; time++) {
      work(time, new State(0, 0, 0, 0, 0, 0, 0, 0), equipment);
      // A service of no length stays in its hour, so the stages are taken in turn.
      for (int stage = 0; stage < given.route.stages().size(); stage++) {
        for (State state : List.copyOf(layers.get(time).keySet())) {
          if (state.stage == stage) {
            work(time, state, layers.get(time).get(state));
            stand(time, state, layers.get(time).get(state));
          }
        }
      }
    }
  }

  private void work(int time, State s, double[] costs) {
    Leg leg = given.route.stages().get(s.stage).leg();
    if (s.at * hour < leg.travel()) {
      boolean breaks = given.wording == 1 || given.wording == 2;
      if (s.day < given.daySpan
          && s.driven < given.dayDriving
          && s.worked < given.week
          && (!breaks || s.stint < given.breakAfter)) {
        reach(
            time + 1,
            new State(s.stage, s.at + 1, s.day + 1, s.driven + 1, s.stint + 1, 0, 0, s.worked + 1),
            plus(costs, 1, true, false, false));
      }
      return;
    }
    for (int window = 0; window < leg.windows(); window++) {
      if (leg.open(window) <= time * hour
          && time * hour <= leg.close(window)
          && time * hour + leg.service() <= leg.deadline()) {
        int hours = leg.service() / hour;
        reach(
            time + hours,
            stood(s, s.stage + 1, 0, hours, true),
            plus(costs, hours, true, true, false));
      }
    }
  }

  private void stand(int time, State s, double[] costs) {
    FixedRoute.Stage stage = given.route.stages().get(s.stage);
    boolean atStop = s.at == 0 || s.at * hour == stage.leg().travel();
    int place = Arrays.binarySearch(stage.places(), s.at * hour);
    if (atStop || place >= 0 || given.route.anywhere()) {
      boolean duty = atStop && !given.route.atStops();
      reach(
          time + 1,
          stood(s, s.stage, s.at, 1, duty),
          plus(costs, 1, duty, true, place >= 0 && stage.electrified()[place]));
    }
  }

  private State stood(State s, int stage, int at, int hours, boolean duty) {
    int off = duty ? 0 : Math.min(given.rest, s.off + hours);
    int still = Math.min(given.breakLength, s.still + hours);
    boolean rested = off == given.rest;
    boolean broke = (given.wording == 1 ? off : still) >= given.breakLength;
    int stint = broke ? 0 : Math.min(given.breakAfter, s.stint + (given.wording == 1 ? hours : 0));
    return new State(
        stage,
        at,
        rested ? 0 : Math.min(given.daySpan, s.day + hours),
        rested ? 0 : s.driven,
        stint,
        off,
        still,
        Math.min(given.week, s.worked + (duty ? hours : 0)));
  }

  private double[] plus(
      double[] costs, int hours, boolean duty, boolean stands, boolean electrified) {
    double[] sums = costs.clone();
    for (int set = 0; set < HOURS && hours > 0; set++) {
      double rate = stands ? NONE : 0;
      for (Power power : Power.values()) {
        if ((set >> power.ordinal() & 1) == 1 && (power != Power.EPS || electrified)) {
          rate = Math.min(rate, given.idling.perHour(power));
        }
      }
      sums[set] += hours * (rate + (duty ? given.idling.driverPerHour() : 0));
    }
    sums[HOURS] += hours;
    return sums;
  }

  private void reach(int time, State s, double[] costs) {
    if (s.stage == given.route.stages().size()) {
      finish = Math.min(finish, 60 * time);
      duration = Math.min(duration, 60 * costs[HOURS]);
      cost = Math.min(cost, Arrays.stream(costs, 0, HOURS).min().orElseThrow());
    } else if (time <= SmallCase.HORIZON) {
      int worked = given.week == 999 ? 0 : s.worked;
      State kept =
          given.wording == 3
              ? new State(s.stage, s.at, 0, 0, 0, 0, 0, 0)
              : new State(
                  s.stage,
                  s.at,
                  s.day,
                  s.driven,
                  given.wording == 0 ? 0 : s.stint,
                  s.off,
                  given.wording == 2 ? s.still : 0,
                  worked);
      double[] least = layers.get(time).computeIfAbsent(kept, key -> costs);
      Arrays.setAll(least, i -> Math.min(least[i], costs[i]));
    }
  }
}
