package org.longhaul.scheduling.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Visit;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.AuxiliaryNetwork;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.Step;
import org.longhaul.rules.internal.Step.Action;

/**
 * Turns a path through the {@link AuxiliaryNetwork} into activities, for any clocks.
 *
 * <p>The clocks count on earlier pauses being stretched in place of a wait, and do not say by how
 * much. So each is stretched as far as a replay of the path still finishes on time: the start, then
 * the rests, then the breaks. Nothing is then left for the clocks to count on.
 */
public final class Timing {
  /** In place of a step. */
  private static final int START = -1;

  private static final int DAY = 1440;

  private final InternalClocks clocks;
  private final int ticksPerMinute;
  private final List<Call> calls;
  private final List<Step> steps;
  private final int[] stretch;
  private final boolean[] dropped;

  /** The state before each step and after the last, as of the last replay that was legal. */
  private int[] states = {};

  /** Likewise, for the replay under way. */
  private int[] trial = {};

  /** By step: the position of the next call. */
  private final int[] callAt;

  private final int[] state;
  private int start;

  /** The last step that waits for a window. */
  private int lastWait = START;

  private int finish = Leg.NEVER;

  Timing(InternalClocks clocks, int ticksPerMinute, int from, List<Call> calls, List<Step> steps) {
    this.clocks = clocks;
    this.ticksPerMinute = ticksPerMinute;
    this.start = from;
    this.calls = calls;
    this.steps = steps;
    this.stretch = steps.stream().mapToInt(Step::extra).toArray();
    this.dropped = new boolean[steps.size()];
    this.callAt = new int[steps.size()];
    for (int i = 1; i < callAt.length; i++) {
      callAt[i] = callAt[i - 1] + (steps.get(i - 1).action() == Action.SERVE ? 1 : 0);
    }
    this.state = new int[clocks.width()];
  }

  /** The legal timeline that finishes earliest, or null if there is none. */
  public static @Nullable List<Activity> earliest(
      Clocks clocks, int ticksPerMinute, int from, List<Call> calls) {
    Timing timing = TimingSearch.find(clocks, ticksPerMinute, from, calls, true);
    return timing == null ? null : timing.settle();
  }

  /** The timeline, which needs no more search. Call it once. */
  public List<Activity> settle() {
    states = new int[(steps.size() + 1) * state.length];
    trial = new int[states.length];
    if (!replay(START, steps.size())) {
      throw new IllegalStateException("the clocks refuse steps that they allowed before");
    }
    finish = timeBefore(steps.size());
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).action() == Action.PAUSE) {
        dropped[i] = true;
        dropped[i] = replay(i, i);
      }
    }
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).action() == Action.SERVE
          && timeBefore(i + 1) - timeBefore(i) > calls.get(callAt[i]).leg().service()) {
        lastWait = i;
      }
    }
    int from = start;
    // Under a calendar, a longer pause can move work to a day that leaves earlier ones more room.
    boolean moved;
    do {
      moved = maximise(START, start - from, ticks -> start = from + ticks);
      moved |= stretchAll(Activity.Type.REST);
      moved |= stretchAll(Activity.Type.BREAK);
      moved |= stretchAll(Activity.Type.WAIT);
    } while (moved && !clocks.shiftable());
    return activities();
  }

  private boolean stretchAll(Activity.Type type) {
    boolean moved = false;
    for (int i = 0; i < steps.size(); i++) {
      int step = i;
      if (steps.get(i).action() == Action.PAUSE && !dropped[i]) {
        Pause pause = pauseAt(i);
        if (pause.type() == type && pause.length() > 0) {
          moved |= maximise(step, stretch[step], ticks -> stretch[step] = ticks);
        }
      }
    }
    return moved;
  }

  /** Sets a delay to the greatest that keeps the finish, by bisection. True if it grew. */
  private boolean maximise(int step, int now, IntConsumer delay) {
    int low = now;
    int high = now + finish - start;
    // With no wait to fill, a pause can seldom grow at all, and one replay shows that.
    if (step > lastWait && low < high) {
      delay.accept(low + 1);
      if (replay(step, step)) {
        low++;
      } else {
        high = low;
      }
    }
    while (low < high) {
      int middle = (low + high + 1) / 2;
      delay.accept(middle);
      if (replay(step, step)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    delay.accept(low);
    return low > now;
  }

  /**
   * Whether the steps, as now dropped and stretched, are legal and over by the finish. Only those
   * from {@code first} to {@code last} have changed, so it ends where it meets the last replay.
   */
  private boolean replay(int first, int last) {
    int width = state.length;
    int from = Math.max(0, first);
    if (first == START) {
      Arrays.fill(state, 0);
      clocks.start(state, 0, start);
    } else {
      System.arraycopy(states, from * width, state, 0, width);
    }
    int i = from;
    for (; i <= last || !Arrays.equals(state, 0, width, states, i * width, (i + 1) * width); i++) {
      System.arraycopy(state, 0, trial, i * width, width);
      if (i == steps.size()) {
        if (!clocks.mayEnd(state, 0)) {
          return false;
        }
        i++;
        break;
      }
      if (!take(i) || state[0] > finish) {
        return false;
      }
    }
    System.arraycopy(trial, from * width, states, from * width, (i - from) * width);
    return true;
  }

  private boolean take(int i) {
    Step step = steps.get(i);
    return switch (step.action()) {
      case DRIVE -> drive(step.value());
      case PAUSE -> dropped[i] || pause(step.value(), stretch[i]);
      case SERVE -> serve(calls.get(callAt[i]).leg(), step.value());
    };
  }

  private int timeBefore(int step) {
    return states[step * state.length];
  }

  private boolean drive(int ticks) {
    if (ticks > finish - state[0]) {
      return false;
    }
    for (int left = ticks; left > 0; ) {
      int some = Math.min(left, clocks.drivable(state, 0));
      if (some == 0) {
        return false;
      }
      clocks.drive(state, 0, some);
      left -= some;
    }
    return true;
  }

  private boolean pause(int kind, int extra) {
    long ticks = (long) clocks.pauseLength(state, 0, kind) + extra;
    return ticks <= finish - state[0] && clocks.pause(state, 0, kind, (int) ticks);
  }

  private boolean serve(Leg leg, int window) {
    return state[0] <= Math.min(leg.close(window), finish - leg.service())
        && clocks.serve(state, 0, leg.open(window), leg.close(window), leg.service());
  }

  private Pause pauseAt(int step) {
    return clocks.pauses().get(steps.get(step).value());
  }

  private List<Activity> activities() {
    int[] times = times();
    List<Activity> activities = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      switch (steps.get(i).action()) {
        case DRIVE -> add(activities, Activity.Type.DRIVE, times[i], times[i + 1]);
        case PAUSE ->
            add(activities, shown(pauseAt(i), times[i + 1] - times[i]), times[i], times[i + 1]);
        case SERVE -> addService(activities, calls.get(callAt[i]), times[i], times[i + 1]);
      }
    }
    return activities;
  }

  /** A break that has had to go on for as long as any daily rest is one. */
  private Activity.Type shown(Pause pause, int ticks) {
    int rest =
        clocks.pauses().stream()
            .filter(
                kind -> kind.type() == Activity.Type.REST && kind.length() < DAY * ticksPerMinute)
            .mapToInt(Pause::length)
            .max()
            .orElse(Leg.NEVER);
    return pause.type() == Activity.Type.BREAK && ticks >= rest ? Activity.Type.REST : pause.type();
  }

  /** When each step begins, and the last ends, once later steps have put it off. */
  private int[] times() {
    int[] times = new int[steps.size() + 1];
    times[0] = start;
    for (int i = 0; i < steps.size(); i++) {
      times[i + 1] = timeBefore(i + 1);
      if (steps.get(i).action() != Action.DRIVE && !dropped[i]) {
        List<InternalClocks.Delay> delays = clocks.delays(states, (i + 1) * state.length);
        for (int step = 0; step <= i && !delays.isEmpty(); step++) {
          int time = times[step];
          times[step] +=
              delays.stream()
                  .filter(d -> d.from() <= time)
                  .mapToInt(InternalClocks.Delay::ticks)
                  .sum();
        }
      }
    }
    return times;
  }

  private void addService(List<Activity> activities, Call call, int arrival, int end) {
    Visit visit = call.visit();
    if (visit != null) {
      int begin = end - call.leg().service();
      add(activities, Activity.Type.WAIT, arrival, begin);
      Activity.Type type = visit.pickup() ? Activity.Type.PICKUP : Activity.Type.DELIVERY;
      activities.add(
          Activity.service(type, visit.request(), call.to(), minutes(begin), minutes(end)));
    }
  }

  /**
   * Leaves out what has no length and a wait before the start, and joins neighbours of one type.
   */
  private void add(List<Activity> activities, Activity.Type type, int from, int to) {
    if (to > from && (type != Activity.Type.WAIT || !activities.isEmpty())) {
      int last = activities.size() - 1;
      boolean joins = last >= 0 && activities.get(last).type() == type;
      double begin = joins ? activities.remove(last).start() : minutes(from);
      activities.add(Activity.of(type, begin, minutes(to)));
    }
  }

  private double minutes(int ticks) {
    return (double) ticks / ticksPerMinute;
  }
}
