package org.longhaul.rules.internal.eu.days;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.InternalClocks;

/**
 * The EU clocks: the resources of section 4.3 of the PDTDSP paper.
 *
 * <p>The day and the stint each have the time driven, the least time elapsed, and the latest time
 * to which their opening pause can be stretched without missing a window since. At a later moment
 * {@code t}, the least time elapsed is {@code max(elapsed, t - latest)}. Rules without breaks leave
 * the stint out of the state.
 */
public final class EuClocks implements InternalClocks {
  static final int TIME = 0;
  public static final int WEEK_DRIVEN = 1;
  public static final int WEEK_WORKED = 2;
  public static final int DAY = 3;
  public static final int STINT = 6;

  // Offsets from DAY and from STINT.
  static final int DRIVEN = 0;
  public static final int ELAPSED = 1;
  static final int LATEST = 2;

  private static final int REST = 0;

  private final EuLimits limits;
  private final boolean breaks;
  private final List<Pause> pauses;
  private final EuPace pace;
  private final EuLeg tuned;
  private final @Nullable EuOutset outset;

  /** Takes the limits in ticks. The outset is null for a fresh driver. */
  public EuClocks(EuLimits limits, @Nullable EuOutset outset) {
    this.outset = outset;
    this.limits = limits;
    this.breaks = limits.hasBreaks();
    Pause rest = new Pause(Activity.Type.REST, limits.rest());
    Pause shorter = new Pause(Activity.Type.BREAK, limits.breakLength());
    this.pauses = breaks ? List.of(rest, shorter) : List.of(rest);
    this.pace = new EuPace(limits);
    this.tuned = new EuLeg(limits);
  }

  @Override
  public int width() {
    return breaks ? STINT + 3 : STINT;
  }

  @Override
  public void start(int[] state, int at, int time) {
    state[at + TIME] = time;
    state[at + WEEK_DRIVEN] = 0;
    state[at + WEEK_WORKED] = 0;
    pause(state, at, REST, 0);
    if (outset != null) {
      outset.write(state, at, limits);
    }
  }

  @Override
  public int drivable(int[] state, int at) {
    int week =
        min(
            limits.weekDriving() - state[at + WEEK_DRIVEN],
            limits.weekWork() - state[at + WEEK_WORKED]);
    return max(0, min(week, min(dayLeft(state, at), stintLeft(state, at))));
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    state[at + TIME] += ticks;
    state[at + WEEK_DRIVEN] += ticks;
    state[at + WEEK_WORKED] += ticks;
    for (int clock = at + DAY; clock < at + width(); clock += 3) {
      state[clock + DRIVEN] += ticks;
      state[clock + ELAPSED] += ticks;
    }
  }

  @Override
  public List<Pause> pauses() {
    return pauses;
  }

  /** A pause is never worse for being later. */
  @Override
  public boolean worthTrying(int[] state, int at, int kind, int left) {
    return left == 0 || drivable(state, at) == 0;
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    state[at + TIME] += ticks;
    state[at + DAY + ELAPSED] += ticks;
    for (int clock = at + (kind == REST ? DAY : STINT); clock < at + width(); clock += 3) {
      state[clock + DRIVEN] = 0;
      state[clock + ELAPSED] = 0;
      state[clock + LATEST] = NEVER;
    }
    return state[at + DAY + ELAPSED] <= limits.daySpan();
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    int start = max(state[at + TIME], open);
    state[at + TIME] = start + service;
    state[at + WEEK_WORKED] += service;
    for (int clock = at + DAY; clock < at + width(); clock += 3) {
      int elapsed = max(state[clock + ELAPSED], start - state[clock + LATEST]);
      state[clock + ELAPSED] = elapsed + service;
      state[clock + LATEST] = min(state[clock + LATEST], close - elapsed);
    }
    boolean legal =
        state[at + WEEK_WORKED] <= limits.weekWork()
            && state[at + DAY + ELAPSED] <= limits.daySpan()
            && (!breaks || state[at + STINT + ELAPSED] <= limits.stintSpan());
    if (legal) {
      tuned.normalise(state, at);
    }
    return legal;
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    tuned.extend(state, at, leg, out);
  }

  /**
   * At every moment from the second driver's time on, the first must have clocks no worse: as they
   * stand, or after a break, or after a rest. So a rest's length ahead needs no daily clocks, and
   * room to stretch a pause counts only until a new pause would be over.
   */
  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    int time = first[firstAt + TIME];
    int ahead = second[secondAt + TIME] - time;
    if (ahead < 0
        || first[firstAt + WEEK_DRIVEN] > second[secondAt + WEEK_DRIVEN]
        || first[firstAt + WEEK_WORKED] > second[secondAt + WEEK_WORKED]) {
      return false;
    }
    if (ahead >= limits.rest()) {
      return true;
    }
    int rested = time + limits.rest();
    if (!noWorse(first, firstAt + DAY, second, secondAt + DAY, rested)) {
      return false;
    }
    if (!breaks) {
      return true;
    }
    int spare = second[secondAt + DAY + ELAPSED] - first[firstAt + DAY + ELAPSED];
    if (spare < limits.breakLength()) {
      return noWorse(first, firstAt + STINT, second, secondAt + STINT, rested);
    }
    return ahead >= limits.breakLength()
        || noWorse(first, firstAt + STINT, second, secondAt + STINT, time + limits.breakLength());
  }

  /** Compares two days, or two stints, at all moments up to {@code until}. */
  private static boolean noWorse(int[] first, int firstAt, int[] second, int secondAt, int until) {
    int elapsed = second[secondAt + ELAPSED];
    return first[firstAt + DRIVEN] <= second[secondAt + DRIVEN]
        && first[firstAt + ELAPSED] <= elapsed
        && first[firstAt + LATEST] >= min(second[secondAt + LATEST], until - elapsed);
  }

  @Override
  public int leastElapsed(int driving) {
    return pace.leastElapsed(driving);
  }

  @Override
  public Pace pace() {
    return pace.pace();
  }

  @Override
  public int debt(int[] state, int at) {
    return pace.debt(dayLeft(state, at), stintLeft(state, at));
  }

  @Override
  public Pace dutyPace() {
    return pace.dutyPace();
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    int stintLeft = breaks ? limits.stintSpan() - state[at + STINT + ELAPSED] : NEVER;
    return pace.dutyDebt(limits.daySpan() - state[at + DAY + ELAPSED], stintLeft);
  }

  @Override
  public int mostWork() {
    return limits.weekWork();
  }

  @Override
  public double usage(int[] state, int at, int clock) {
    return switch (clock) {
      case 0 -> (double) state[at + DAY + DRIVEN] / limits.dayDriving();
      case 1 -> (double) state[at + DAY + ELAPSED] / limits.daySpan();
      case 2 -> breaks ? (double) state[at + STINT + DRIVEN] / limits.stintDriving() : 0;
      default -> breaks ? (double) state[at + STINT + ELAPSED] / limits.stintSpan() : 0;
    };
  }

  @Override
  public boolean monotone() {
    return true;
  }

  @Override
  public boolean shiftable() {
    return outset == null;
  }

  private int dayLeft(int[] state, int at) {
    return min(
        limits.dayDriving() - state[at + DAY + DRIVEN],
        limits.daySpan() - state[at + DAY + ELAPSED]);
  }

  private int stintLeft(int[] state, int at) {
    if (!breaks) {
      return NEVER;
    }
    return min(
        limits.stintDriving() - state[at + STINT + DRIVEN],
        limits.stintSpan() - state[at + STINT + ELAPSED]);
  }
}
