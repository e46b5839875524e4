package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.rules.internal.parts.PartRules;

/**
 * The figures of a rule set of the EU family, and the pauses that they force.
 *
 * @param binds false for no rules at all, where the figures mean nothing
 * @param weekly whether the search follows the weekly totals
 */
record Law(EuLimits limits, EuOptions options, boolean binds, boolean weekly) {
  static final Law NONE = new Law(EuLimits.BASIC, EuOptions.none(EuLimits.BASIC), false, false);

  private static final double ROUNDING = 1e-6;

  /** Null for a rule set of another family. */
  static @Nullable Law of(RuleSet rules) {
    if (PartRules.wholeFamily(rules) instanceof EuSet eu
        && eu.equals(new EuSet(eu.days(), eu.options()))) {
      return new Law(eu.days(), eu.options(), true, false);
    }
    return rules instanceof NoRules ? NONE : null;
  }

  Law withWeek() {
    return new Law(limits, options, binds, binds);
  }

  Law withoutSplitRest() {
    EuOptions whole =
        new EuOptions(
            options.breakFirstPart(),
            options.breakSecondPart(),
            0,
            options.shortRest(),
            options.reducedRests(),
            options.longDaySpan(),
            options.extendedDriving(),
            options.extendedDays());
    return new Law(limits, whole, binds, weekly);
  }

  boolean splitBreak() {
    return options.breakFirstPart() > 0;
  }

  boolean splitRest() {
    return options.restFirstPart() > 0;
  }

  Credit fresh() {
    return new Credit(false, false, options.reducedRests(), options.extendedDays());
  }

  int daySpan(Credit credit) {
    return credit.mayShortenRest() ? options.longDaySpan() : limits.daySpan();
  }

  /** The longest that a day can yet become. */
  int longestDay(Credit credit) {
    return splitRest() ? options.longDaySpan() : daySpan(credit);
  }

  int dayDriving(Credit credit) {
    return credit.extendedDays() > 0 ? options.extendedDriving() : limits.dayDriving();
  }

  /** The most driving in a plan with so much service. */
  double weekDriving(double service) {
    return min(limits.weekDriving(), limits.weekWork() - service);
  }

  /** The fewest breaks or rests in so much driving and time, counted from the last of them. */
  int breaks(double driving, double elapsed) {
    return limits.hasBreaks()
        ? max(cuts(driving, limits.stintDriving()), cuts(elapsed, limits.stintSpan()))
        : 0;
  }

  /** The fewest rests in so much driving and time, counted from the last rest. */
  int rests(double driving, double elapsed, Credit credit) {
    double extra =
        (double) credit.extendedDays() * (options.extendedDriving() - limits.dayDriving());
    int byDriving =
        max(cuts(driving, options.extendedDriving()), cuts(driving - extra, limits.dayDriving()));
    return max(byDriving, cuts(elapsed, longestDay(credit)));
  }

  /** The least time off that holds so many breaks, of which so many are rests. */
  double timeOff(int breaks, int rests, Credit credit) {
    int reduced = min(rests, credit.shortRests());
    int split = options.restFirstPart() + options.shortRest() - limits.breakLength();
    double rest = splitRest() ? min(limits.rest(), split) : limits.rest();
    double off = (double) reduced * options.shortRest() + (rests - reduced) * rest;
    if (breaks <= rests) {
      return off;
    }
    double next = credit.breakPart() ? options.breakSecondPart() : limits.breakLength();
    return off + next + (breaks - rests - 1.0) * limits.breakLength();
  }

  private static int cuts(double minutes, int limit) {
    return (int) max(0, Math.ceil((minutes - ROUNDING) / limit) - 1);
  }
}
