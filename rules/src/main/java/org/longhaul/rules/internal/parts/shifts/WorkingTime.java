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
import org.longhaul.rules.internal.parts.Mode;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.rules.internal.parts.Setting;

/**
 * The limits that hold for a shift only under a condition: the breaks that it needs in all above so
 * much work, and the {@link NightLimit}. Figures are ticks.
 */
final class WorkingTime {
  /** When the breaks are taken. The law asks only that some work of the shift follows them. */
  private enum Breaks {
    /** Before the work that calls for them, so that a route may end after any stop. */
    FIRST,

    /** At any halt. No rest may follow while some are missing. */
    LATE,

    /**
     * For bounds: all time off counts, and what is missing at the next rest makes that longer. It
     * stands for a break before the last work, so the window of that must have room for it.
     */
    OWED
  }

  /** A shift with more than so much work needs such breaks in all. */
  private record Need(int above, int breaks) {}

  final int end;
  final @Nullable NightLimit night;

  /** The most that a rest can be longer by. */
  final int mostOwed;

  private final Breaks taken;
  private final Need[] needs;
  private final int part;
  private final int mostBreaks;
  private final int shortestRest;
  private final int workedBefore;
  private final int breaksBefore;

  /** What a shift begins with: bounds do not hold a driver's log to the limits. */
  private final int granted;

  // The fields: the time since the daily rest, which is that of its shift, the work and the breaks.
  private final int elapsed;
  private final int worked;
  private final int breaks;

  /** The field of the most that may be missing if the shift is to end now. */
  private final int grace;

  WorkingTime(List<Limit> limits, Shift daily, Setting setting, int offset) {
    Scale scale = setting.scale();
    needs =
        limits.stream()
            .filter(limit -> limit.onlyAbove() > 0)
            .map(limit -> new Need(scale.ticks(limit.onlyAbove()), scale.ticks(limit.minutes())))
            .toArray(Need[]::new);
    part = limits.stream().mapToInt(limit -> scale.ticks(limit.blocks())).max().orElse(0);
    mostBreaks = Arrays.stream(needs).mapToInt(Need::breaks).max().orElse(0);
    shortestRest = scale.ticks(Objects.requireNonNull(daily.rest).shortest());
    boolean unparted =
        Arrays.stream(needs)
            .allMatch(need -> daily.counts.servingElapsed - shortestRest <= need.above);
    taken =
        setting.mode() == Mode.RELAXED
            ? Breaks.OWED
            : setting.thorough() && unparted ? Breaks.LATE : Breaks.FIRST;
    mostOwed = taken == Breaks.OWED ? mostBreaks : 0;
    granted = setting.forLogs() ? mostOwed : 0;
    Past past = setting.past();
    boolean rested = past == null || past.driver().sinceRest() == 0;
    workedBefore = past == null || rested ? 0 : scale.atLeast(past.workedSinceRest());
    breaksBefore =
        past == null
            ? 0
            : max(mostOwed, rested ? 0 : min(mostBreaks, scale.ticks(past.breaksSinceRest())));
    elapsed = daily.counts.elapsed;
    worked = offset;
    breaks = offset + 1;
    grace = offset + 2;
    night =
        limits.stream()
            .filter(limit -> limit.onlyTouching() != null)
            .map(limit -> new NightLimit(limit, daily, offset, setting, offset + 3))
            .findAny()
            .orElse(null);
    end = night == null ? offset + 3 : night.end;
  }

  /** The lengths of break that are worth trying. */
  IntStream breaks() {
    return taken == Breaks.OWED
        ? IntStream.empty()
        : Arrays.stream(needs).flatMapToInt(need -> IntStream.of(part, need.breaks));
  }

  void start(int[] state, int at) {
    state[at + worked] = workedBefore;
    state[at + breaks] = breaksBefore;
    state[at + grace] = 0;
    if (night != null) {
      night.start(state, at);
    }
  }

  /**
   * Counts work that may begin until {@code close}. Returns until when its start can be put off and
   * stay clear of the night.
   */
  int work(int[] state, int at, int ticks, int close) {
    if (ticks > 0) {
      state[at + worked] = min(NEVER / 2, state[at + worked] + ticks);
      state[at + grace] = min(mostOwed, close - state[at]);
    }
    return night == null ? NEVER : night.latest(state, at, ticks);
  }

  void await(int[] state, int at, int ticks) {
    if (taken == Breaks.OWED) {
      count(state, at, ticks);
    }
  }

  void pause(int[] state, int at, int ticks, boolean endsShift) {
    if (endsShift) {
      state[at + worked] = 0;
      state[at + breaks] = granted;
      state[at + grace] = 0;
      if (night != null) {
        night.rest(state, at);
      }
    } else if (taken == Breaks.OWED || (ticks >= part && state[at + worked] > 0)) {
      // It is no break until more work follows.
      state[at + grace] = taken == Breaks.LATE && missing(state, at) > 0 ? -1 : state[at + grace];
      count(state, at, ticks);
    }
  }

  private void count(int[] state, int at, int ticks) {
    state[at + breaks] = (int) min(mostBreaks, (long) state[at + breaks] + ticks);
  }

  /** Whether the shift may end now. */
  boolean mayEnd(int[] state, int at) {
    return taken == Breaks.FIRST || missing(state, at) <= state[at + grace];
  }

  /** By how much a rest that begins now is longer. */
  int owed(int[] state, int at) {
    return mostOwed == 0 ? 0 : missing(state, at);
  }

  private int missing(int[] state, int at) {
    int ticks = 0;
    for (Need need : needs) {
      ticks =
          state[at + worked] > need.above ? max(ticks, need.breaks - state[at + breaks]) : ticks;
    }
    return ticks;
  }

  /** The work that may be done before a break. */
  int room(int[] state, int at) {
    return taken == Breaks.FIRST ? untilBreak(state, at) : NEVER;
  }

  /** Likewise for driving, which also halts where a break becomes due. */
  int drivable(int[] state, int at) {
    int ticks = untilBreak(state, at, taken == Breaks.OWED ? 1 : -NEVER);
    return ticks > 0 ? ticks : room(state, at);
  }

  /** The work after which a break is worth trying, or a rest that spares it. */
  int untilBreak(int[] state, int at) {
    return untilBreak(state, at, taken == Breaks.OWED ? 0 : -NEVER);
  }

  /**
   * Looks at the needs that are at least so far off. For plans, time off as long as a daily rest
   * would part the shift in two, and take its breaks from the second.
   */
  private int untilBreak(int[] state, int at, int least) {
    boolean parted =
        taken != Breaks.OWED && state[at + elapsed] - state[at + worked] >= shortestRest;
    int had = parted ? 0 : state[at + breaks];
    int ticks = NEVER;
    for (Need need : needs) {
      int left = need.above - state[at + worked];
      ticks = had < need.breaks && left >= least ? min(ticks, left) : ticks;
    }
    return ticks;
  }

  /** The time off that brings the first driver level with the second; NEVER if only a rest does. */
  int lag(int[] first, int f, int[] second, int s) {
    if (night != null && !night.covers(first, f, second, s)) {
      return NEVER;
    }
    boolean more = first[f + worked] > second[s + worked];
    int lacking = (more ? mostBreaks : second[s + breaks]) - first[f + breaks];
    return lacking <= 0 ? 0 : taken == Breaks.OWED ? lacking : max(part, lacking);
  }
}
