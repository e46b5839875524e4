package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.internal.night.Nights;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.rules.internal.parts.Setting;

/**
 * The limits that hold for a shift only under a condition: the breaks that it needs in all above so
 * much work, and the most work of one that touches the night. Figures are ticks.
 *
 * <p>A route may end after any stop, so the breaks are taken before the work that calls for them. A
 * shift is clear of the night if it lies between a dawn and a dusk.
 */
final class WorkingTime {
  /** A shift with more than so much work needs such breaks in all. */
  private record Need(int above, int breaks) {}

  final int end;
  private final Need[] needs;
  private final int part;
  private final int mostBreaks;
  private final int nightWork;
  private final @Nullable Nights nights;
  private final int shortestRest;
  private final int workedBefore;
  private final int breaksBefore;

  // The fields: the time since the daily rest, which is that of its shift, the work and the breaks.
  private final int elapsed;
  private final int worked;
  private final int breaks;

  WorkingTime(List<Limit> limits, Shift daily, Setting setting, int offset) {
    Scale scale = setting.scale();
    needs =
        limits.stream()
            .filter(limit -> limit.onlyAbove() > 0)
            .map(limit -> new Need(scale.ticks(limit.onlyAbove()), scale.ticks(limit.minutes())))
            .toArray(Need[]::new);
    part = limits.stream().mapToInt(limit -> scale.ticks(limit.blocks())).max().orElse(0);
    mostBreaks = Arrays.stream(needs).mapToInt(Need::breaks).max().orElse(0);
    Limit night =
        limits.stream().filter(limit -> limit.onlyTouching() != null).findAny().orElse(null);
    nightWork = night == null ? NEVER : scale.ticks(night.minutes());
    nights = night == null ? null : scale.nights(night.onlyTouching());
    shortestRest = scale.ticks(Objects.requireNonNull(daily.rest).shortest());
    Past past = setting.past();
    boolean rested = past == null || past.driver().sinceRest() == 0;
    workedBefore = past == null || rested ? 0 : scale.atLeast(past.workedSinceRest());
    breaksBefore =
        past == null || rested ? 0 : min(mostBreaks, scale.ticks(past.breaksSinceRest()));
    elapsed = daily.counts.elapsed;
    worked = offset;
    breaks = offset + 1;
    end = offset + 2;
  }

  boolean limitsNights() {
    return nights != null;
  }

  /** The lengths of break that are worth trying. */
  IntStream breaks() {
    return Arrays.stream(needs).flatMapToInt(need -> IntStream.of(part, need.breaks));
  }

  void start(int[] state, int at) {
    state[at + worked] = workedBefore;
    state[at + breaks] = breaksBefore;
  }

  /** Counts work. Returns until when its start can be put off and stay clear of the night. */
  int work(int[] state, int at, int ticks) {
    state[at + worked] = min(NEVER / 2, state[at + worked] + ticks);
    return state[at + worked] > nightWork && ticks > 0 ? dusk(state, at) - ticks : NEVER;
  }

  void pause(int[] state, int at, int ticks, boolean endsShift) {
    if (endsShift) {
      state[at + worked] = 0;
      state[at + breaks] = 0;
    } else if (ticks >= part && state[at + worked] > 0) {
      state[at + breaks] = min(mostBreaks, state[at + breaks] + ticks);
    }
  }

  /**
   * The work that may be done before a break. Time off as long as a daily rest would part the shift
   * in two, and take its breaks from the second.
   */
  int untilBreak(int[] state, int at) {
    int taken = state[at + elapsed] - state[at + worked] < shortestRest ? state[at + breaks] : 0;
    int ticks = NEVER;
    for (Need need : needs) {
      ticks = taken < need.breaks ? min(ticks, need.above - state[at + worked]) : ticks;
    }
    return ticks;
  }

  /** How many of so many ticks the night lets the driver work at once. */
  int beforeNight(int[] state, int at, int ticks) {
    int anyTime = nightWork - state[at + worked];
    return ticks <= anyTime || nights == null
        ? ticks
        : min(ticks, max(0, max(anyTime, dusk(state, at) - state[at])));
  }

  /** By how much the shift must be put off for the night to allow so much more work. */
  int delay(int[] state, int at, int ticks) {
    int began = state[at] - state[at + elapsed];
    return nights == null || beforeNight(state, at, ticks) == ticks
        ? 0
        : nights.dawn(nights.next(began)) - began;
  }

  /** When the shift must end to be clear of the night. */
  private int dusk(int[] state, int at) {
    return nights == null ? NEVER : nights.dusk(nights.next(state[at] - state[at + elapsed]));
  }

  /** The time off that brings the first driver level with the second; NEVER if only a rest does. */
  int lag(int[] first, int f, int[] second, int s) {
    boolean more = first[f + worked] > second[s + worked];
    int lacking = (more ? mostBreaks : second[s + breaks]) - first[f + breaks];
    return more && nights != null ? NEVER : lacking > 0 ? max(part, lacking) : 0;
  }
}
