package org.longhaul.conformance.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.AuxiliaryNetwork;
import org.longhaul.rules.internal.Figures;
import org.longhaul.scheduling.internal.routes.BareTimelines;

/** One rule set's clocks at one scale, used as a solver uses them. Each state has its own array. */
final class ClockStates {
  final RuleSet rules;
  final Clocks clocks;
  final int scale;
  private final Front out;

  ClockStates(RuleSet rules, int ticksPerMinute) {
    this.rules = rules;
    this.clocks = rules.clocks(ticksPerMinute);
    this.scale = ticksPerMinute;
    this.out = new Front(clocks);
  }

  int[] rested(SampleRoute route) {
    int[] state = new int[clocks.width()];
    clocks.start(state, 0, route.start() * scale);
    return state;
  }

  /** The earliest finish of the route in ticks, or {@link Leg#NEVER}. */
  int finish(SampleRoute route) {
    return finish(rested(route), route.legs(scale));
  }

  int finish(int[] state, List<Leg> legs) {
    return earliest(label(state, legs));
  }

  /** The front at the end of the legs. */
  List<int[]> label(int[] state, List<Leg> legs) {
    List<int[]> states = List.of(state);
    for (Leg leg : legs) {
      states = extend(states, leg);
    }
    return states;
  }

  /** Takes states along a leg by {@link Clocks#extend}, from an offset as in a solver's array. */
  List<int[]> extend(List<int[]> states, Leg leg) {
    int width = clocks.width();
    int[] shared = new int[2 * width];
    Front all = new Front(clocks);
    for (int[] state : states) {
      System.arraycopy(state, 0, shared, width, width);
      clocks.extend(shared, width, leg, out);
      if (!Arrays.equals(state, 0, width, shared, width, 2 * width)) {
        throw new IllegalStateException("extend changed the state that it was given");
      }
      for (int i = 0; i < out.size(); i++) {
        all.add(out.states(), i * width);
      }
    }
    return states(all);
  }

  /** Takes states along a leg by the steps, as the default {@link Clocks#extend} does. */
  List<int[]> walk(List<int[]> states, Leg leg) {
    AuxiliaryNetwork network = new AuxiliaryNetwork(clocks, false);
    Front all = new Front(clocks);
    for (int[] state : states) {
      network.start(state, 0);
      network.advance(leg);
      int[] reached = new int[clocks.width()];
      for (int i = 0; i < network.size(); i++) {
        network.copy(i, reached, 0);
        all.add(reached, 0);
      }
    }
    return states(all);
  }

  /** The timetable that a plan would show for the route; null if the steps find none. */
  @Nullable List<Period> timetable(SampleRoute route) {
    return BareTimelines.earliest(clocks, scale, route.start() * scale, route.legs(scale));
  }

  /** A finish in ticks, for a message. */
  String outcome(int finish) {
    return finish == Leg.NEVER ? "no timing" : "a finish at " + minutes(finish);
  }

  String minutes(double ticks) {
    return Figures.text(ticks / scale);
  }

  static int earliest(List<int[]> states) {
    return states.stream().mapToInt(state -> state[0]).min().orElse(Leg.NEVER);
  }

  private List<int[]> states(Front front) {
    int width = clocks.width();
    return IntStream.range(0, front.size())
        .mapToObj(i -> Arrays.copyOfRange(front.states(), i * width, (i + 1) * width))
        .toList();
  }

  @Override
  public String toString() {
    return rules.name() + (scale == 1 ? "" : " at " + scale + " ticks a minute");
  }
}
