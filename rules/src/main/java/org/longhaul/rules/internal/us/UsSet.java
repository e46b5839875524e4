package org.longhaul.rules.internal.us;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Rest;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.FamilySet;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Roster;
import org.longhaul.rules.internal.parts.shifts.RestClocks;

/**
 * The figures of a rule set of the US family, in minutes.
 *
 * @param pairs whether the sleeper pairs are those of 2020
 * @param cycleDays the calendar days over which the weekly limit counts; 0 for the whole plan
 * @param restart the least time off that sets the weekly count to nothing; 0 if none does
 */
record UsSet(UsLimits days, boolean pairs, int cycleDays, int restart) implements FamilySet {
  private static final String CFR = "49 CFR 395.3";

  /** A limit for the whole plan of up to 60 hours stands for 7 days, and a higher one for 8. */
  private static final int SEVEN_DAYS_WORK = 3600;

  /** Null unless the clocks are those of a fresh driver, with no later options than of 2013. */
  static @Nullable UsLimits simple(Clocks clocks) {
    return clocks instanceof RestClocks rests
            && rests.shiftable()
            && rests.law().wholeFamily() instanceof UsSet set
            && !set.pairs
            && set.restart == 0
        ? set.days
        : null;
  }

  RuleSet named(String name) {
    return PartRules.of(Definition.of(name, this));
  }

  @Override
  public List<Limit> limits() {
    Rest rest = Rest.of(days.rest()).as(Rest.Kind.DAILY);
    if (days.sleeper()) {
      rest =
          rest.orPaired(
              new Rest.Pair(
                  days.sleeperShort(),
                  days.sleeperLong(),
                  days.rest(),
                  pairs ? Rest.Pair.Shorter.OFF : Rest.Pair.Shorter.ELAPSED));
    }
    List<Limit> limits = new ArrayList<>();
    limits.add(limit("driving", Count.DRIVING, days.dayDriving(), "(a)(3)(i)").since(rest));
    limits.add(limit("window", Count.ELAPSED, days.daySpan(), "(a)(2)").since(rest));
    if (days.breaks() != UsLimits.Breaks.NONE) {
      boolean driven = days.breaks() == UsLimits.Breaks.DRIVEN;
      Rest pause = Rest.of(days.breakLength()).as(Rest.Kind.BREAK);
      limits.add(
          limit("break", driven ? Count.DRIVING : Count.ELAPSED, days.breakAfter(), "(a)(3)(ii)")
              .since(driven ? pause.orServing() : pause));
    }
    Limit week = limit("weekly", Count.WORK, days.weekWork(), "(b)").inDays(cycleDays);
    limits.add(restart == 0 ? week : week.since(Rest.of(restart).as(Rest.Kind.WEEKLY)));
    return limits;
  }

  /** Named as {@code driving-11h}, or {@code driving-630min} where the hours are not whole. */
  private static Limit limit(String name, Count count, int minutes, String paragraph) {
    return Limit.of(
            name + "-" + (minutes % 60 == 0 ? minutes / 60 + "h" : minutes + "min"), count, minutes)
        .forbidsDriving()
        .in(CFR + paragraph);
  }

  @Override
  public int daysInTotals(int weekday) {
    return days.weekWork() <= SEVEN_DAYS_WORK ? 7 : 8;
  }

  @Override
  public RuleSet forCrew(
      Definition added, Situation situation, Function<Definition, RuleSet> truck) {
    Definition alone =
        new Definition(
            added.name(),
            new NoRules(),
            limits(),
            List.of(),
            List.of(),
            null,
            added.dayStart(),
            0,
            false,
            this);
    RuleSet solo = PartRules.of(alone).in(Situation.PLAIN.withClock(situation.clock()));
    return truck.apply(added.plus(new Roster(solo, added.dayStart())));
  }
}
