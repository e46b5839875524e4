package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;

/**
 * Finds pairs of states at a stop of which one dominates the other, and goes on from both: along
 * the route, and with the most that the dominated one can do at once.
 *
 * <p>Labeling never shows the states that it drops, so these come from random walks over the steps
 * that compare nothing. The walks pause where labeling does.
 */
final class DominanceCheck {
  private static final int WALKS = 16;
  private static final int MOST_STATES = 10;
  private static final int MOST_BETTERS = 3;
  private static final int LEGS_AHEAD = 2;
  private static final int LONGEST_PROBE = 1024;

  /** A way to go on from a stop. */
  private record Onward(String name, List<Leg> legs) {
    static Onward probe(int drive, int service) {
      Leg leg = new Leg().set(drive, new int[] {0, Leg.NEVER}, service, Leg.NEVER);
      return new Onward("a further drive of " + drive + " and service of " + service, List.of(leg));
    }
  }

  private final ClockStates labeling;
  private final Clocks clocks;

  /** The same for every route, so that a fault stays put while its route shrinks. */
  private final Random random = new Random(0);

  private DominanceCheck(ClockStates labeling) {
    this.labeling = labeling;
    this.clocks = labeling.clocks;
  }

  static @Nullable Fault check(RouteTrial trial) {
    return new DominanceCheck(trial.subject.complete).along(trial.route);
  }

  private @Nullable Fault along(SampleRoute route) {
    List<Leg> legs = route.legs(1);
    List<int[]> states = List.of(labeling.rested(route));
    for (int done = 1; done <= legs.size() && !states.isEmpty(); done++) {
      states = sample(states, legs.get(done - 1));
      int last = Math.min(legs.size(), done + LEGS_AHEAD);
      Onward ahead = new Onward("the route up to stop " + last, legs.subList(done, last));
      for (int[] dropped : states) {
        String wrong = defend(dropped, states, ahead);
        if (wrong != null) {
          return new Fault("After stop " + done + " under " + labeling + ", " + wrong + ".");
        }
      }
    }
    return null;
  }

  /** Looks for a way on that suits a state better than one that dominates it. */
  private @Nullable String defend(int[] dropped, List<int[]> states, Onward ahead) {
    List<int[]> betters =
        states.stream()
            .filter(
                state -> !Arrays.equals(state, dropped) && clocks.dominates(state, 0, dropped, 0))
            .limit(MOST_BETTERS)
            .toList();
    if (betters.isEmpty()) {
      return null;
    }
    int drive = Math.min(LONGEST_PROBE, clocks.drivable(dropped, 0));
    for (Onward onward :
        List.of(ahead, Onward.probe(drive, 0), Onward.probe(0, longestService(dropped)))) {
      int lost = labeling.finish(dropped, onward.legs);
      for (int[] better : betters) {
        int kept = labeling.finish(better, onward.legs);
        if (kept > lost) {
          return String.format(
              "the state %s dominates %s. But for %s the first has %s, and the second %s",
              Arrays.toString(better),
              Arrays.toString(dropped),
              onward.name,
              labeling.outcome(kept),
              labeling.outcome(lost));
        }
      }
    }
    return null;
  }

  private int longestService(int[] state) {
    int longest = 0;
    for (int step = LONGEST_PROBE / 2; step > 0; step /= 2) {
      longest += clocks.serve(state.clone(), 0, 0, Leg.NEVER, longest + step) ? step : 0;
    }
    return longest;
  }

  /** Some different states at the end of a leg: a few that labeling keeps, and others. */
  private List<int[]> sample(List<int[]> parents, Leg leg) {
    List<int[]> kept = new ArrayList<>(labeling.extend(parents, leg));
    Collections.shuffle(kept, random);
    List<int[]> states = new ArrayList<>(kept.subList(0, Math.min(kept.size(), MOST_STATES / 2)));
    for (int walk = 0; walk < WALKS && states.size() < MOST_STATES; walk++) {
      int[] state = parents.get(random.nextInt(parents.size())).clone();
      if (walk(state, leg) && states.stream().noneMatch(known -> Arrays.equals(known, state))) {
        states.add(state);
      }
    }
    return states;
  }

  private boolean walk(int[] state, Leg leg) {
    int left = leg.travel();
    while (true) {
      boolean forced = left > 0 && clocks.drivable(state, 0) == 0;
      if (forced || random.nextInt(3) == 0) {
        pause(state, leg.lastStart() - left - state[0]);
      }
      if (left == 0) {
        return serve(state, leg);
      }
      int ticks = Math.min(left, clocks.drivable(state, 0));
      if (ticks <= 0) {
        return false;
      }
      clocks.drive(state, 0, ticks);
      left -= ticks;
    }
  }

  /** Takes some options and then one pause, as far as the clocks and the slack allow. */
  private void pause(int[] state, int slack) {
    List<Pause> pauses = clocks.pauses();
    List<Integer> kinds = new ArrayList<>();
    for (int kind = 0; kind < pauses.size(); kind++) {
      int length = pauses.get(kind).length();
      if (length == 0 && random.nextInt(3) == 0) {
        take(state, kind);
      } else if (length > 0 && clocks.pauseLength(state, 0, kind) <= slack) {
        kinds.add(kind);
      }
    }
    Collections.shuffle(kinds, random);
    for (int kind : kinds) {
      if (take(state, kind)) {
        return;
      }
    }
  }

  private boolean take(int[] state, int kind) {
    int[] next = state.clone();
    boolean allowed = clocks.pause(next, 0, kind, clocks.pauseLength(state, 0, kind));
    if (allowed) {
      System.arraycopy(next, 0, state, 0, state.length);
    }
    return allowed;
  }

  private boolean serve(int[] state, Leg leg) {
    for (int window = 0; window < leg.windows(); window++) {
      if (state[0] <= leg.close(window) && (window == leg.windows() - 1 || random.nextInt(3) > 0)) {
        return clocks.serve(state, 0, leg.open(window), leg.close(window), leg.service());
      }
    }
    return false;
  }
}
