package org.longhaul.experiments.internal.idling;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.internal.us.UsLimits;

/**
 * The minutes that the truck stands before a work, as a wait, a break or a rest: rows (21) to (30)
 * of Koç et al. Each kind is at most as long as the next begins, which keeps its big M small.
 *
 * @param isBreak a binary, or 0 where the rules have no break that must be time off
 * @param isRest a binary, or 0 where no rest can be taken
 * @param longestWait the bound of {@code waiting}
 * @param longestAwake the bound of {@link #awake}
 */
record StandingTime(
    Sum waiting,
    Sum breaking,
    Sum resting,
    Sum isBreak,
    Sum isRest,
    double longestWait,
    double longestAwake) {
  static final StandingTime NONE = waitOnly(Sum.ZERO, 0);

  /** Adds the columns of a halt of at most {@code slack} minutes. */
  static StandingTime add(Mip mip, WorkPiece.Spot spot, double slack, @Nullable UsLimits limits) {
    if (limits == null || !spot.off()) {
      return waitOnly(mip.variable(0, slack), slack);
    }
    double awake = Math.min(slack, limits.rest());
    boolean breaks = limits.breaks() == UsLimits.Breaks.ELAPSED && slack >= limits.breakLength();
    double longestWait = breaks ? limits.breakLength() : awake;
    Sum isRest = slack >= limits.rest() ? mip.binary() : Sum.ZERO;
    Sum isBreak = breaks ? mip.binary() : Sum.ZERO;
    Sum waiting = mip.variable(0, longestWait);
    mip.atMost(waiting.plus(longestWait, isBreak.plus(isRest)), Sum.of(longestWait));
    return new StandingTime(
        waiting,
        period(mip, isBreak, limits.breakLength(), awake),
        period(mip, isRest, limits.rest(), slack),
        isBreak,
        isRest,
        longestWait,
        awake);
  }

  private static StandingTime waitOnly(Sum minutes, double longest) {
    return new StandingTime(minutes, Sum.ZERO, Sum.ZERO, Sum.ZERO, Sum.ZERO, longest, longest);
  }

  private static Sum period(Mip mip, Sum taken, double least, double most) {
    if (taken.terms().isEmpty()) {
      return Sum.ZERO;
    }
    Sum extra = mip.variable(0, most - least);
    mip.atMost(extra, taken.times(most - least));
    return extra.plus(least, taken);
  }

  /** The minutes that are no rest. */
  Sum awake() {
    return waiting.plus(breaking);
  }

  Sum minutes() {
    return awake().plus(resting);
  }

  /** 1 if it is a break or a rest. */
  Sum endsStint() {
    return isBreak.plus(isRest);
  }
}
