package org.longhaul.rules.internal.eu;

/**
 * The figures of Directive 2002/15/EC for a shift, in minutes. Work is driving and service.
 *
 * @param withoutBreak the most work in a row, beyond which a shift needs breaks; 0 for no such rule
 * @param breakPart the least time off that counts as a break
 * @param breaks the breaks in all of a shift with more work than {@code withoutBreak}
 * @param longWork the work beyond which a shift is long
 * @param longBreaks the breaks in all of a long shift
 * @param nightWork the most work in a shift that has some at night; 0 for no such rule
 * @param nightFrom the minute of the day at which the night begins
 * @param nightUntil the minute at which it ends
 */
public record WorkLimits(
    int withoutBreak,
    int breakPart,
    int breaks,
    int longWork,
    int longBreaks,
    int nightWork,
    int nightFrom,
    int nightUntil) {
  /** Neither breaks nor a night limit. */
  public static final WorkLimits NONE = new WorkLimits(0, 0, 0, 0, 0, 0, 0, 0);

  public boolean hasBreaks() {
    return withoutBreak > 0;
  }

  public boolean limitsNights() {
    return nightWork > 0;
  }

  /** For one of a crew, whose turns keep these breaks if they keep the breaks of the result. */
  public EuLimits forSeat(EuLimits limits) {
    return !hasBreaks()
        ? limits
        : new EuLimits(
            limits.rest(),
            limits.dayDriving(),
            limits.daySpan(),
            Math.max(limits.breakLength(), longBreaks),
            limits.stintDriving(),
            withoutBreak,
            limits.weekDriving(),
            limits.weekWork());
  }

  /** The limits for two drivers together, who halve the work and are relieved by each other. */
  WorkLimits forCrew() {
    return new WorkLimits(0, 0, 0, 0, 0, 2 * nightWork, nightFrom, nightUntil);
  }
}
