package org.longhaul.rules.internal.us;

import static org.longhaul.rules.internal.us.StateLayout.DAY;
import static org.longhaul.rules.internal.us.StateLayout.WEEK_LEFT;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;

/**
 * The steps of a US rule set without its weekly limit, for a search that chooses the pauses itself
 * and charges for work beyond the week. States are as for {@link Clocks}, and times are in ticks.
 */
public final class UsDays {
  private final UsLimits limits;
  private final UsLimits endless;
  private final StateLayout layout;
  private final UsSteps steps;

  private UsDays(UsLimits limits, boolean sleeper) {
    this.limits = limits;
    endless =
        new UsLimits(
            limits.rest(),
            limits.dayDriving(),
            limits.daySpan(),
            Leg.NEVER,
            limits.breaks(),
            limits.breakLength(),
            limits.breakAfter(),
            sleeper,
            limits.sleeperLong(),
            limits.sleeperShort());
    layout = StateLayout.of(endless);
    steps = new UsSteps(endless, layout);
  }

  /**
   * Null for another family, the pairs of 2020, a week that comes back, or a driver with a past.
   */
  public static @Nullable UsDays of(Clocks clocks) {
    return clocks instanceof UsClocks us && us.shiftable()
        ? new UsDays(us.limits(), us.limits().sleeper())
        : null;
  }

  /** The same days, with every rest in one piece. */
  public UsDays unsplit() {
    return new UsDays(limits, false);
  }

  /** Clocks that find every timing of these days. */
  public Clocks clocks() {
    return new UsClocks(endless, UsOutset.FRESH);
  }

  /** The limit that is left out: all driving is over within so much driving and service. */
  public int week() {
    return limits.weekWork();
  }

  public boolean hasBreaks() {
    return limits.breaks() != UsLimits.Breaks.NONE;
  }

  public boolean splits() {
    return endless.sleeper();
  }

  public int width() {
    return layout.width();
  }

  public int restLength() {
    return limits.rest();
  }

  /** The length of the longer or the shorter period of a sleeper pair. */
  public int periodLength(boolean longer) {
    return longer ? limits.sleeperLong() : limits.sleeperShort();
  }

  public void start(int[] state, int at, int time) {
    state[at] = time;
    state[at + WEEK_LEFT] = Leg.NEVER;
    steps.pause(state, at, Off.REST, 0);
  }

  /** Drives as much of so many ticks as the limits allow, and returns how much that is. */
  public int drive(int[] state, int at, int ticks) {
    int driven = Math.min(ticks, steps.drivable(state, at));
    steps.drive(state, at, driven);
    state[at + WEEK_LEFT] = Leg.NEVER;
    return driven;
  }

  public void rest(int[] state, int at) {
    steps.pause(state, at, Off.REST, limits.rest());
  }

  /** Takes one period of a sleeper pair. */
  public void period(int[] state, int at, boolean longer) {
    steps.pause(state, at, longer ? Off.LONG : Off.SHORT, periodLength(longer));
  }

  /** Waits until {@code start} and works. Later waits may put this off until {@code close}. */
  public void serve(int[] state, int at, int start, int close, int service) {
    steps.serve(state, at, start, close, service);
    state[at + WEEK_LEFT] = Leg.NEVER;
  }

  /**
   * Whether a driver who is no later than a rival may drive as much, however long both wait.
   *
   * @param pair whether that must also hold once both complete a sleeper pair
   */
  public boolean covers(int[] state, int at, int[] rival, int rivalAt, boolean pair) {
    int rested = state[at] + limits.rest();
    return UsDominance.covers(state, at + DAY, rival, rivalAt + DAY, rested)
        && (!pair
            || UsDominance.covers(
                state, at + layout.half(), rival, rivalAt + layout.half(), rested));
  }
}
