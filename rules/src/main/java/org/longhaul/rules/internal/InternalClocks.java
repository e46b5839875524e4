package org.longhaul.rules.internal;

import java.util.List;
import java.util.function.IntPredicate;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;

/**
 * What longhaul's own searches ask of clocks beyond the public contract. Each default is right for
 * clocks with a few plain kinds of pause.
 */
public interface InternalClocks extends Clocks {
  /** The clocks themselves, or a plugin's with the answers that are safe for any. */
  static InternalClocks of(Clocks clocks) {
    return clocks instanceof InternalClocks internal ? internal : new PluginClocks(clocks);
  }

  /**
   * The kinds of pause that are worth trying here: all but those for which a later pause, or
   * another kind, would do as well. The answer holds while the state is not changed.
   *
   * @param left the ticks still to drive
   * @param wait how early the driver would be: at the stop for the window in hand, or 0 if that is
   *     not known; on the road for the last
   */
  default IntPredicate worthTrying(int[] state, int at, int left, int wait) {
    return kind -> true;
  }

  /** Whether a service can begin now, and no pause before it would beat the same pause after it. */
  default boolean servesAtOnce(int[] state, int at, int service) {
    return false;
  }

  /** A driver who does the same work so much sooner is better off in every way. */
  default int lead() {
    return Leg.NEVER;
  }

  /** All that was done from a time on is so many ticks later. */
  record Delay(int from, int ticks) {}

  /**
   * How the last service or pause has moved the steps before it. Clocks that only count on a longer
   * pause, and leave it to the timetable to find how long, report nothing.
   */
  default List<Delay> delays(int[] state, int at) {
    return List.of();
  }

  /** What limits the states at one place. */
  default Beam beam() {
    return Beam.NONE;
  }

  /** Whether the kinds of pause may all be too short to let the driver go on. */
  default boolean lengthens() {
    return false;
  }

  /** Whether the driver has choices, such as a split or a longer day, that a rest gives back. */
  default boolean hasOptions() {
    return pauses().stream().anyMatch(pause -> pause.length() == 0);
  }

  /**
   * Whether a wait may earn the driver something, such as a shorter second half of a split rest. A
   * later start that takes the wait off can then make a timeline illegal.
   */
  default boolean creditsWaits() {
    return false;
  }

  /**
   * The driver may gain by a pause at each of so many last ticks of a leg. Few such states compare,
   * so a timetable then first tries to match {@link #hasty} clocks with {@link #relaxed} ones.
   */
  default int approach() {
    return 0;
  }

  /** The same steps, with a dominance that now and then drops a state that is needed. */
  default InternalClocks hasty() {
    return this;
  }

  /**
   * For a timetable's last resort: clocks that also take the pauses which seldom pay. Their routes
   * must heed {@link #mayEnd}.
   */
  default InternalClocks thorough() {
    return this;
  }

  /** False if the driver lacks a pause that must come before the route's last work. */
  default boolean mayEnd(int[] state, int at) {
    return true;
  }

  /** Quick clocks that never finish later than these. */
  default InternalClocks relaxed() {
    return this;
  }

  /**
   * Whether it matters if time off is spent in the sleeper berth. Kind 0 is then the daily rest.
   */
  default boolean hasBerth() {
    return false;
  }

  /** A pause from a log, of which only {@code berth} ticks in a row are in the berth. */
  default boolean pause(int[] state, int at, int kind, int ticks, int berth) {
    return pause(state, at, kind, ticks);
  }

  /** Notes that the last time off is no half of a pair, as after a rest outside the berth. */
  default void restedOutside(int[] state, int at) {}

  /**
   * Where plans keep limits that a log need not have kept in the same way: clocks with the same
   * states and kinds of pause, which count such work and do not refuse it. They also take a break
   * of any length for a whole one.
   */
  default InternalClocks forLogs() {
    return this;
  }

  /** Where {@link #extend} tries later starts to keep a cap: the same clocks without the cap. */
  default InternalClocks uncapped() {
    return this;
  }

  /** A start from which the earliest finish of those is within the cap; or {@link Leg#NEVER}. */
  default int startWithinCap(int from, List<Leg> legs) {
    return Leg.NEVER;
  }
}
