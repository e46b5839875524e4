package org.longhaul.rules.internal.eu.quick;

import static java.lang.Math.max;
import static org.longhaul.rules.Leg.NEVER;

import org.longhaul.rules.Hours;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.rules.internal.eu.WorkLimits;
import org.longhaul.rules.internal.night.Nights;
import org.longhaul.rules.internal.parts.Calendar;
import org.longhaul.rules.internal.parts.Scale;

/** The figures of an EU rule set with weeks and working time, in ticks. */
final class QuickLimits {
  final int rest;
  final int shortRest;
  final int restPart;
  final int reducedRests;
  final int daySpan;
  final int longSpan;
  final int dayDriving;
  final int extendedDriving;
  final int extendedDays;
  final int stintDriving;
  final int wholeBreak;
  final int firstPart;
  final int secondPart;
  final int rowWork;
  final int breakPart;
  final int breaks;
  final int longWork;
  final int longBreaks;
  final int nightWork;
  final int weeklyRest;
  final int reducedWeek;
  final int weeksToPay;
  final int weekSpan;
  final int weekDriving;
  final int weekWork;
  final int twoWeekDriving;
  final Calendar weeks;
  final Nights nights;

  /** An option that the set lacks has a length of {@link Leg#NEVER}, or no uses. */
  QuickLimits(EuSet set, Scale scale) {
    EuLimits days = set.days();
    EuOptions options = set.options();
    WorkLimits work = set.work();
    rest = scale.ticks(days.rest());
    shortRest =
        options.splitRest() || options.reducedRests() > 0 ? scale.ticks(options.shortRest()) : rest;
    restPart = options.splitRest() ? scale.ticks(options.restFirstPart()) : NEVER;
    reducedRests = options.reducedRests();
    daySpan = scale.ticks(days.daySpan());
    longSpan = max(daySpan, scale.ticks(options.longDaySpan()));
    dayDriving = scale.ticks(days.dayDriving());
    extendedDriving = scale.ticks(options.extendedDriving());
    extendedDays = extendedDriving > dayDriving ? options.extendedDays() : 0;
    stintDriving = scale.ticks(days.stintDriving());
    wholeBreak = scale.ticks(days.breakLength());
    firstPart = options.splitBreak() ? scale.ticks(options.breakFirstPart()) : NEVER;
    secondPart = options.splitBreak() ? scale.ticks(options.breakSecondPart()) : wholeBreak;
    rowWork = scale.ticks(work.withoutBreak());
    breakPart = scale.ticks(work.breakPart());
    breaks = scale.ticks(work.breaks());
    longWork = scale.ticks(work.longWork());
    longBreaks = scale.ticks(work.longBreaks());
    nightWork = work.limitsNights() ? scale.ticks(work.nightWork()) : NEVER;
    weeklyRest = scale.ticks(set.weeks().regularRest());
    reducedWeek = scale.ticks(set.weeks().reducedRest());
    weeksToPay = set.weeks().compensationWeeks();
    weekSpan = scale.ticks(set.weeks().span());
    weekDriving = scale.ticks(days.weekDriving());
    weekWork = scale.ticks(days.weekWork());
    twoWeekDriving = scale.ticks(set.weeks().twoWeekDriving());
    weeks = scale.weeks();
    nights =
        scale.nights(work.limitsNights() ? new Hours(work.nightFrom(), work.nightUntil()) : null);
  }

  /** Whether these are all the limits of a set. */
  static boolean suit(EuSet set) {
    EuLimits days = set.days();
    return set.weeks().hasRests()
        && set.weeks().byCalendar()
        && set.work().hasBreaks()
        && days.hasBreaks()
        && days.stintSpan() >= set.options().longDaySpan()
        && (!set.options().splitBreak() || set.options().breakFirstPart() >= set.work().breakPart())
        && days.breakLength() >= set.work().breakPart();
  }
}
