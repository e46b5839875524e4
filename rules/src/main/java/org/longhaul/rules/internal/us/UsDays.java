package org.longhaul.rules.internal.us;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.internal.parts.shifts.RestClocks;

/**
 * The steps of a US rule set without its weekly limit, for a search that chooses the pauses itself
 * and charges for work beyond the week. States are as for {@link Clocks}, and times are in ticks.
 */
public final class UsDays {
  // The kinds of pause.
  private static final int REST = 0;
  private static final int LONG = 1;
  private static final int SHORT = 2;

  private final UsLimits limits;
  private final int ticksPerMinute;
  private final boolean splits;
  private final RestClocks clocks;

  private UsDays(UsLimits limits, int ticksPerMinute, boolean splits) {
    this.limits = limits;
    this.ticksPerMinute = ticksPerMinute;
    this.splits = splits;
    UsLimits endless =
        new UsLimits(
            limits.rest(),
            limits.dayDriving(),
            limits.daySpan(),
            NEVER,
            limits.breaks(),
            limits.breakLength(),
            limits.breakAfter(),
            splits,
            limits.sleeperLong(),
            limits.sleeperShort());
    clocks = (RestClocks) new UsSet(endless, false, 0, 0).named("days").clocks(ticksPerMinute);
  }

  /**
   * Null for another family, the pairs of 2020, a week that comes back, or a driver with a past.
   */
  public static @Nullable UsDays of(Clocks clocks) {
    UsLimits limits = UsSet.simple(clocks);
    return limits == null
        ? null
        : new UsDays(limits, clocks.pauses().get(REST).length() / limits.rest(), limits.sleeper());
  }

  /** The same days, with every rest in one piece. */
  public UsDays unsplit() {
    return new UsDays(limits, ticksPerMinute, false);
  }

  /** Clocks that find every timing of these days. */
  public Clocks clocks() {
    return clocks;
  }

  /** The limit that is left out: all driving is over within so much driving and service. */
  public int week() {
    return limits.weekWork() * ticksPerMinute;
  }

  public boolean hasBreaks() {
    return limits.breaks() != UsLimits.Breaks.NONE;
  }

  public boolean splits() {
    return splits;
  }

  public int width() {
    return clocks.width();
  }

  public int restLength() {
    return limits.rest() * ticksPerMinute;
  }

  public void start(int[] state, int at, int time) {
    clocks.start(state, at, time);
  }

  /** Drives as much of so many ticks as the limits allow, and returns how much that is. */
  public int drive(int[] state, int at, int ticks) {
    int driven = min(ticks, clocks.drivable(state, at));
    clocks.drive(state, at, driven);
    return driven;
  }

  public void rest(int[] state, int at) {
    clocks.pause(state, at, REST, restLength());
  }

  /** Takes one period of a sleeper pair. */
  public void period(int[] state, int at, boolean longer) {
    clocks.pause(
        state,
        at,
        longer ? LONG : SHORT,
        (longer ? limits.sleeperLong() : limits.sleeperShort()) * ticksPerMinute);
  }

  /** Waits until {@code start} and works. Later waits may put this off until {@code close}. */
  public void serve(int[] state, int at, int start, int close, int service) {
    clocks.serve(state, at, start, close, service);
  }

  /** See {@link RestClocks#coversDay}. */
  public boolean covers(int[] state, int at, int[] rival, int rivalAt, boolean pair) {
    return clocks.coversDay(state, at, rival, rivalAt, pair);
  }
}
