package org.longhaul.rules;

import java.util.List;

/**
 * A rule set's driver clocks at one time scale: what the solvers call in their innermost loops.
 *
 * <p>A driver's state is {@link #width} ints from some offset of a shared array. The first is the
 * time, in ticks. Implementations hold no mutable state, so threads share them.
 *
 * <p>A rule set gives the steps of Goel and Irnich's network: {@link #drivable}, {@link #drive},
 * {@link #pause} and {@link #serve}. Each changes a state in place, and {@link #extend} combines
 * them. The steps may count on the start or an earlier pause being lengthened in place of a wait.
 */
public interface Clocks {
  /** The number of ints in a state. */
  int width();

  /** Writes the state of a rested driver who may start at {@code time} or later. */
  void start(int[] state, int at, int time);

  /** How long the driver may now drive without a pause: 0 to {@link Leg#NEVER}. */
  int drivable(int[] state, int at);

  /** Drives for at most {@link #drivable} ticks. */
  void drive(int[] state, int at, int ticks);

  /** The kinds of pause, those of length zero first. A kind is named by its index in this list. */
  List<Pause> pauses();

  /**
   * The least time off that counts as a kind of pause now: the kind's length, or less where the law
   * counts part of the stop before towards it.
   */
  default int pauseLength(int[] state, int at, int kind) {
    return pauses().get(kind).length();
  }

  /**
   * Takes time off and counts it as one kind of pause.
   *
   * @param ticks at least {@link #pauseLength}, and ending by {@link Leg#NEVER}
   * @return false, with the state spoilt, if the driver may not take this kind now
   */
  boolean pause(int[] state, int at, int kind, int ticks);

  /**
   * Waits for a window to open, then works. The caller sees to it that the driver is there by
   * {@code close}, and that the work ends by {@link Leg#NEVER}.
   *
   * @return false, with the state spoilt, if that breaks a rule
   */
  boolean serve(int[] state, int at, int open, int close, int service);

  /**
   * Drives a leg and serves its stop in every way worth keeping. Empties {@code out}, then leaves
   * in it the states at the end of the service that no other dominates: none if the leg cannot be
   * done by its deadline.
   */
  default void extend(int[] state, int at, Leg leg, Front out) {
    out.walk(state, at, leg);
  }

  /** Whether the first driver can do, no later, all that the second can. Both are at one place. */
  boolean dominates(int[] first, int firstAt, int[] second, int secondAt);

  /**
   * The least time in which any driver can drive so long, over any number of legs, service left
   * out. It never falls as {@code driving} grows, and is at most {@link Leg#NEVER}.
   */
  default int leastElapsed(int driving) {
    return driving;
  }

  /** The long-run pace of a driver. */
  default Pace pace() {
    return Pace.FREE;
  }

  /** A lower bound on the time off that the driver owes in the sense of {@link Pace}. */
  default int debt(int[] state, int at) {
    return 0;
  }

  /**
   * A second pace, whose rate holds for each tick of service as for each tick driven. It tightens
   * bounds where the length of the working day runs out before the driving time does.
   */
  default Pace dutyPace() {
    return Pace.FREE;
  }

  /** A lower bound on the debt in the sense of {@link #dutyPace}. */
  default int dutyDebt(int[] state, int at) {
    return 0;
  }

  /** No legal route has more driving and service in all. */
  default int mostWork() {
    return Leg.NEVER;
  }

  /** No legal route that ends with driving has more driving and service in all. */
  default int mostWorkEndingInDriving() {
    return mostWork();
  }

  /**
   * The share of a limit that the driver has used, by which heuristics tell similar stops.
   *
   * @param clock 0 and 1: driving and time since the last rest; 2 and 3: since the last break
   */
  default double usage(int[] state, int at, int clock) {
    return 0;
  }

  /** Whether a legal timeline stays legal when any of its work, or a stop, becomes time off. */
  default boolean monotone() {
    return false;
  }

  /**
   * Whether a legal timeline stays legal when all of it is moved in time. Calendars, and a driver's
   * past, prevent that. A wrong true gives wrong timings, so the default is false.
   */
  default boolean shiftable() {
    return false;
  }
}
