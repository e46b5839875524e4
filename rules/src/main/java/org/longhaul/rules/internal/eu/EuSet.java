package org.longhaul.rules.internal.eu;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Hours;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.FamilySet;
import org.longhaul.rules.internal.parts.PartRules;

/** The figures of a rule set of the EU family. */
public record EuSet(EuLimits days, EuOptions options, WeekLimits weeks, WorkLimits work)
    implements FamilySet {
  private static final String DRIVING = "Regulation 561/2006, Art. ";
  private static final String WORKING = "Directive 2002/15/EC, Art. ";

  /** Without weekly rests, calendar weeks or working time. */
  public EuSet(EuLimits days, EuOptions options) {
    this(days, options, WeekLimits.NONE, WorkLimits.NONE);
  }

  /** With no option either. */
  public EuSet(EuLimits days) {
    this(days, EuOptions.none(days));
  }

  /** That of a rule set, whatever has been added to it; null for another family. */
  public static @Nullable EuSet of(RuleSet rules) {
    return PartRules.definition(rules).family() instanceof EuSet set ? set : null;
  }

  /** The rule set that has just these parts. */
  public RuleSet named(String name) {
    return PartRules.of(Definition.of(name, this));
  }

  @Override
  public List<Limit> limits() {
    List<Limit> limits = new ArrayList<>();
    Rest rest = dailyRest();
    Limit span = Limit.elapsed("daily-span", days.daySpan()).since(rest).in(DRIVING + "8(2)");
    limits.add(
        options.longDaySpan() > days.daySpan() ? span.orLongDay(options.longDaySpan()) : span);
    Limit driving =
        Limit.driving("daily-driving", days.dayDriving()).since(rest).in(DRIVING + "6(1)");
    Budget extensions = Budget.of(options.extendedDays());
    limits.add(
        options.extendedDays() > 0 && options.extendedDriving() > days.dayDriving()
            ? driving.orExtended(
                options.extendedDriving(), weeks.byCalendar() ? extensions.eachWeek() : extensions)
            : driving);
    if (days.hasBreaks()) {
      Rest whole = Rest.of(days.breakLength()).as(Rest.Kind.BREAK);
      Rest pause =
          options.splitBreak()
              ? whole.orSplit(options.breakFirstPart(), options.breakSecondPart())
              : whole;
      if (days.stintSpan() < options.longDaySpan()) {
        limits.add(Limit.elapsed("break-span", days.stintSpan()).since(pause).in(WORKING + "5(1)"));
      }
      limits.add(
          Limit.driving("break-driving", days.stintDriving()).since(pause).in(DRIVING + "7"));
    }
    limits.addAll(totals());
    if (weeks.hasRests()) {
      limits.add(
          Limit.elapsed("weekly-rest", weeks.span()).since(weeklyRest()).in(DRIVING + "8(6)"));
    }
    addWorkingTime(limits, rest);
    return limits;
  }

  private Rest dailyRest() {
    Rest rest = Rest.of(days.rest()).as(Rest.Kind.DAILY);
    rest = options.splitRest() ? rest.orSplit(options.restFirstPart(), options.shortRest()) : rest;
    Budget budget = Budget.of(options.reducedRests());
    return options.reducedRests() == 0
        ? rest
        : rest.orReduced(
            options.shortRest(), weeks.hasRests() ? budget.since(weeklyRest()) : budget);
  }

  private Rest weeklyRest() {
    return Rest.of(weeks.regularRest()).eachWeek(weeks.reducedRest(), weeks.compensationWeeks());
  }

  /** The limits of a calendar week, or else of the whole plan. */
  List<Limit> totals() {
    Limit work = Limit.work("weekly-work", days.weekWork()).in(WORKING + "4(a)");
    Limit driving = Limit.driving("weekly-driving", days.weekDriving()).in(DRIVING + "6(2)");
    return weeks.byCalendar()
        ? List.of(
            work.inWeeks(1),
            driving.inWeeks(1),
            Limit.driving("two-week-driving", weeks.twoWeekDriving())
                .inWeeks(2)
                .in(DRIVING + "6(3)"))
        : List.of(work, driving);
  }

  private void addWorkingTime(List<Limit> limits, Rest rest) {
    if (work.hasBreaks()) {
      limits.add(
          Limit.work("work-without-break", work.withoutBreak())
              .since(Rest.of(work.breakPart()).as(Rest.Kind.BREAK))
              .in(WORKING + "5(1)"));
      Limit breaks =
          Limit.off("work-breaks", work.breaks())
              .since(rest)
              .inBlocksOf(work.breakPart())
              .in(WORKING + "5(1)");
      limits.add(breaks.above(work.withoutBreak()));
      limits.add(breaks.upTo(work.longBreaks()).above(work.longWork()));
    }
    if (work.limitsNights()) {
      limits.add(
          Limit.work("night-shift", work.nightWork())
              .since(rest)
              .touching(new Hours(work.nightFrom(), work.nightUntil()))
              .in(WORKING + "7(1)"));
    }
  }

  /** This week's. */
  @Override
  public int daysInTotals(int weekday) {
    return weekday + 1;
  }

  /** How a crew shares its work. */
  public Sharing sharing(String name, WallClock clock) {
    return Sharing.of(name, work.forSeat(days), options, clock);
  }

  @Override
  public RuleSet forCrew(
      Definition added, Situation situation, Function<Definition, RuleSet> truck) {
    Sharing sharing = sharing(added.name(), situation.clock());
    Driver driver = situation.driver();
    if (driver != null
        && (driver.drivenSinceBreak() > 0 || driver.sinceBreak() > 0 || driver.breakPart())) {
      throw new InputException(
          "a crew's figures are those of both drivers together, and only one driver can be due a"
              + " break.\nLeave out drivenSinceBreak, sinceBreak and breakPart, or give a log.");
    }
    return new CrewRules(
        truck.apply(added.under(ofTruck())), sharing, new SeatAuditor(this, situation));
  }

  /**
   * What {@link CrewRules} explains. Article 8(5) gives a crew 30 hours where one driver has 24.
   */
  private EuSet ofTruck() {
    int longer = 360;
    EuLimits both =
        new EuLimits(
                days.rest(),
                twice(days.dayDriving()),
                days.daySpan() + longer,
                0,
                0,
                0,
                twice(days.weekDriving()),
                twice(days.weekWork()))
            .withoutBreaks();
    EuOptions shared =
        new EuOptions(
            0,
            0,
            options.restFirstPart(),
            options.shortRest(),
            options.reducedRests(),
            options.longDaySpan() + longer,
            twice(options.extendedDriving()),
            options.extendedDays());
    return new EuSet(both, shared, weeks.forCrew(), work.forCrew());
  }

  private static int twice(int minutes) {
    return (int) min(Integer.MAX_VALUE, 2L * minutes);
  }
}
