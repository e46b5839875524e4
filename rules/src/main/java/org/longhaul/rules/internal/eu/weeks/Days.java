package org.longhaul.rules.internal.eu.weeks;

import static org.longhaul.rules.internal.eu.weeks.WeekBeam.behind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.eu.days.EuClocks;
import org.longhaul.rules.internal.eu.days.EuLimits;
import org.longhaul.rules.internal.eu.days.EuOptions;
import org.longhaul.rules.internal.eu.days.EuOutset;
import org.longhaul.rules.internal.eu.days.EuPast;
import org.longhaul.rules.internal.eu.days.FlexibleClocks;
import org.longhaul.rules.internal.eu.days.FlexiblePause;
import org.longhaul.rules.internal.eu.days.FlexiblePause.Piece;
import org.longhaul.rules.internal.eu.days.FlexibleSteps;

/**
 * The clocks of the days, with or without options, as those of the weeks see them. Their state is
 * the first part of that of the weeks.
 */
final class Days {
  /** How far the clocks of the stint lie behind those of the day, with options or without. */
  private static final int STINT = EuClocks.STINT - EuClocks.DAY;

  final InternalClocks clocks;
  final int rest;
  final int shortRest;
  final int breakLength;

  /** Both first parts together. */
  final int allParts;

  /** Where the state holds the least time since the last rest. Its latest end follows. */
  private final int elapsed;

  /** Null for rules without options. */
  private final @Nullable FlexibleSteps steps;

  private final List<FlexiblePause> kinds;

  Days(WeekRules rules, int ticksPerMinute) {
    EuLimits limits = rules.dayLimits();
    EuPast past = rules.past();
    EuOutset outset = past == null ? null : new EuOutset(past, ticksPerMinute);
    EuLimits loosest = rules.options().loosest(limits).scaled(ticksPerMinute);
    rest = EuLimits.ticks(limits.rest(), ticksPerMinute);
    shortRest = loosest.rest();
    breakLength = loosest.breakLength();
    allParts =
        EuLimits.ticks(
            rules.options().breakFirstPart() + rules.options().restFirstPart(), ticksPerMinute);

    if (rules.options().equals(EuOptions.none(limits))) {
      steps = null;
      elapsed = EuClocks.DAY + EuClocks.ELAPSED;
      kinds = List.of();
      clocks = new EuClocks(limits.scaled(ticksPerMinute), outset);
    } else {
      steps =
          new FlexibleSteps(
              limits, rules.options(), ticksPerMinute, rules.several(), rules.weeks().byCalendar());
      kinds = FlexiblePause.all(steps);
      elapsed = FlexibleSteps.DAY_ELAPSED;
      clocks = new FlexibleClocks(steps, true, outset);
    }
  }

  /** Whether a kind of pause begins with a full rest. */
  boolean restsInFull(int kind) {
    return steps == null
        ? clocks.pauses().get(kind).type() == Activity.Type.REST
        : kinds.get(kind).pieces().get(0) == Piece.REST;
  }

  /** The kind of pause that so much time off within a day always is, or {@link WeekPause#WAIT}. */
  int kindOf(int ticks) {
    boolean whole = breakLength > 0 && ticks >= breakLength;
    for (int kind = 0; kind < clocks.pauses().size(); kind++) {
      if (steps == null
          ? whole && !restsInFull(kind)
          : kinds.get(kind).pieces().equals(List.of(whole ? Piece.BREAK : Piece.FIRST_PART))
              && kinds.get(kind).length() <= ticks) {
        return kind;
      }
    }
    return WeekPause.WAIT;
  }

  /** The least time since the last rest. */
  int elapsed(int[] state, int at) {
    return state[at + elapsed];
  }

  /** Keeps the day so far from being put off past a time. */
  void fixBefore(int[] state, int at, int time) {
    state[at + elapsed + 1] = Math.min(state[at + elapsed + 1], time - state[at + elapsed]);
  }

  /** Time off that counts for nothing here, and that no earlier pause may take in. */
  boolean idle(int[] state, int at, int ticks) {
    if (steps != null && FlexibleSteps.has(state, at, FlexibleSteps.OFF)) {
      return false;
    }
    state[at] += ticks;
    state[at + elapsed] += ticks;
    if (breakLength > 0 || steps != null) {
      state[at + elapsed + STINT] += ticks;
    }
    return pass(state, at, state[at], Leg.NEVER);
  }

  /** Whether the driver must pause now, or use up an option. */
  boolean mustChoose(int[] state, int at) {
    return clocks.drivable(state, at) == 0 || (steps != null && steps.usesOption(state, at));
  }

  /** As {@link InternalClocks#worthTrying}, on the road and far from the stop. */
  boolean worthTrying(int[] state, int at, int kind) {
    return steps != null
        ? clocks.worthTrying(state, at, kind, Leg.NEVER)
        : clocks.drivable(state, at) == 0;
  }

  /** A stop of no length that only the clocks see, and that therefore ends no period off. */
  boolean pass(int[] state, int at, int open, int close) {
    int off = steps == null ? 0 : state[at + FlexibleSteps.FLAGS] & FlexibleSteps.OFF;
    boolean legal = clocks.serve(state, at, open, close, 0);
    if (off != 0) {
      state[at + FlexibleSteps.FLAGS] |= off;
    }
    return legal;
  }

  /** Before a weekly rest or a compensation, which any time off before it only makes longer. */
  void allowRest(int[] state, int at) {
    if (steps != null) {
      state[at + FlexibleSteps.FLAGS] &= ~FlexibleSteps.OFF;
    }
  }

  int reducedRests(int[] state, int at) {
    return steps == null ? 0 : state[at + FlexibleSteps.REDUCED];
  }

  void renewReducedRests(int[] state, int at) {
    if (steps != null) {
      state[at + FlexibleSteps.REDUCED] = 0;
    }
  }

  /** A day under way that is extended counts in the new week too. */
  void renewExtendedDays(int[] state, int at) {
    if (steps != null) {
      state[at + FlexibleSteps.EXTENDED] = 0;
    }
  }

  /** Whether the day's driving ends here because this week's extended days are used up. */
  boolean lacksExtension(int[] state, int at) {
    return steps != null
        && steps.extendedDays > 0
        && state[at + FlexibleSteps.EXTENDED] >= steps.extendedDays
        && state[at + FlexibleSteps.DAY_DRIVEN] >= steps.dayDriving;
  }

  /** The time off that it takes to have this driver's first parts in hand. */
  int parts(int[] state, int at) {
    if (steps == null) {
      return 0;
    }
    return (FlexibleSteps.has(state, at, FlexibleSteps.HALF) ? steps.firstPart : 0)
        + (FlexibleSteps.has(state, at, FlexibleSteps.LONG) ? steps.restPart : 0);
  }

  /** About the time off that the first driver's day will cost more than the second's. */
  double shortfall(int[] first, int f, int[] second, int s) {
    int driven = elapsed - 1;
    int latest = elapsed + 1;
    double day =
        Math.max(
            behind(first[f + driven], second[s + driven]),
            behind(first[f + elapsed], second[s + elapsed]));
    double stretch = Math.min(rest, behind(second[s + latest], first[f + latest]));
    double stint =
        breakLength == 0 ? 0 : behind(first[f + driven + STINT], second[s + driven + STINT]);
    return day + stretch / 4 + stint / 4 + behind(parts(second, s), parts(first, f)) / 2;
  }

  /** Likewise for the options that the first has used up. */
  double optionsShortfall(int[] first, int f, int[] second, int s) {
    return steps == null
        ? 0
        : behind(reducedRests(first, f), reducedRests(second, s)) * (rest - shortRest)
            + behind(steps.extended(first, f), steps.extended(second, s))
                * (steps.extendedDriving - steps.dayDriving);
  }

  /** Compares what no rest gives back. */
  boolean usedNoMore(int[] first, int f, int[] second, int s) {
    return first[f + EuClocks.WEEK_DRIVEN] <= second[s + EuClocks.WEEK_DRIVEN]
        && first[f + EuClocks.WEEK_WORKED] <= second[s + EuClocks.WEEK_WORKED]
        && (steps == null || steps.extended(first, f) <= steps.extended(second, s));
  }
}
