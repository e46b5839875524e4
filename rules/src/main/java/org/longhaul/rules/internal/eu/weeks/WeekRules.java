package org.longhaul.rules.internal.eu.weeks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.eu.CrewRules;
import org.longhaul.rules.internal.eu.Crews;
import org.longhaul.rules.internal.eu.SeatAuditor;
import org.longhaul.rules.internal.eu.days.DayRules;
import org.longhaul.rules.internal.eu.days.EuLimits;
import org.longhaul.rules.internal.eu.days.EuOptions;
import org.longhaul.rules.internal.eu.days.EuPast;
import org.longhaul.rules.internal.eu.days.Weeks;
import org.longhaul.rules.internal.night.Night;

/**
 * The EU rules that read the calendar: weekly rests, calendar weeks and the working time of a
 * shift.
 *
 * @param breadth that of the {@link WeekBeam}
 * @param relaxed whether it is the relaxation for bounds: a period off may count as several, no
 *     compensation is owed, two weeks need no number of rests, a week's unused hours go on to the
 *     next, extended days are counted only in the first week, and all that is left of the working
 *     time is that no service is too long
 */
public record WeekRules(
    String name,
    EuLimits limits,
    EuOptions options,
    WeekLimits weeks,
    WorkLimits work,
    int breadth,
    boolean relaxed,
    Situation situation)
    implements RuleSet {
  /** Twice as many states take twice as long, and time about one tight route in a hundred more. */
  private static final int BREADTH = 4;

  /** The law for a fresh driver, with minute 0 at a Monday's midnight. */
  public WeekRules(
      String name, EuLimits limits, EuOptions options, WeekLimits weeks, WorkLimits work) {
    this(name, limits, options, weeks, work, BREADTH, false, Situation.PLAIN);
  }

  @Override
  public RuleSet in(Situation other) {
    if (other.crew() > 1) {
      return forCrew(other);
    }
    return other.equals(situation)
        ? this
        : new WeekRules(name, limits, options, weeks, work, breadth, relaxed, other);
  }

  /** Both drivers take their weekly rests together, and each has half of every week's hours. */
  private RuleSet forCrew(Situation other) {
    CrewRules crew = (CrewRules) Crews.of(name, work.forSeat(limits), options, other);
    DayRules both = (DayRules) crew.truck();
    WeekRules truck =
        new WeekRules(
            name,
            both.limits(),
            both.options(),
            weeks.forCrew(),
            work.forCrew(),
            breadth,
            relaxed,
            other.withCrew(1));
    WeekRules each = new WeekRules(name, limits, options, weeks, work, breadth, relaxed, other);
    return new CrewRules(
        truck,
        crew.sharing(),
        new SeatAuditor(
            work.forSeat(dayLimits()), options.renewed(weeks), weeks.byCalendar() ? each : null));
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    return new WeekClocks(this, ticksPerMinute, false);
  }

  @Override
  public boolean complete() {
    return relaxed;
  }

  @Override
  public RuleSet completeRelaxation() {
    return relaxed
        ? this
        : new WeekRules(
            name + "-relaxed", limits, options, looseWeeks(), work, breadth, true, situation);
  }

  /** Also drops the break clocks, and lets every day use every option. */
  @Override
  public RuleSet relaxation() {
    EuLimits loosest = options.loosest(limits).withoutBreaks();
    return relaxed && loosest.equals(limits) && !hasOptions()
        ? this
        : new WeekRules(
            name + "-without-breaks",
            loosest,
            EuOptions.none(loosest),
            looseWeeks(),
            work,
            breadth,
            true,
            situation);
  }

  /** Stricter rules that are cheaper to search under. */
  public WeekRules withoutOptions() {
    return new WeekRules(
        name, limits, EuOptions.none(limits), weeks, work, breadth, relaxed, situation);
  }

  /** The same law, with quicker clocks that miss more timings. */
  public WeekRules withBreadth(int states) {
    return new WeekRules(name, limits, options, weeks, work, states, relaxed, situation);
  }

  /** Looser rules: every day may use every option, and every break is as short as a second part. */
  public WeekRules loosestWeeks() {
    EuLimits loose = options.loosest(limits).withBreaks(options.breakSecondPart());
    return hasOptions()
        ? new WeekRules(
            name, loose, EuOptions.none(loose), weeks, work, breadth, relaxed, situation)
        : this;
  }

  /** Looser still, with nothing that reads the calendar. They price as fast as {@code eu-basic}. */
  public RuleSet loosestDays() {
    return new DayRules(name, loosestWeeks().dayLimits()).in(situation);
  }

  private boolean hasOptions() {
    return !options.equals(EuOptions.none(limits));
  }

  /** With options too, a weekly rest that is due leaves too many states of which none dominates. */
  private WeekLimits looseWeeks() {
    return hasOptions() ? weeks.neverDue() : weeks.alwaysReduced();
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    List<Violation> found = new ArrayList<>(new WeekAuditor(this).audit(timeline));
    if (weeks.byCalendar()) {
      found.addAll(new TotalsAuditor(this, timeline, "").audit());
    }
    if (!relaxed && !work.equals(WorkLimits.NONE)) {
      found.addAll(new ShiftAuditor(this).audit(timeline));
    }
    found.sort(Comparator.comparingDouble(fault -> Objects.requireNonNull(fault.time())));
    return found;
  }

  /** Whether any two weeks in a row need two weekly rests, one of them regular. */
  boolean countsRests() {
    return weeks.hasRests() && !relaxed;
  }

  Night night() {
    return new Night(work.nightFrom(), work.nightUntil(), situation.clock());
  }

  /** Whether the clocks may count one period off as several. Without first parts none can. */
  boolean several() {
    return relaxed || !(options.splitBreak() || options.splitRest());
  }

  /** Rules for the days with quick clocks, which allow all that these do. */
  RuleSet daysAlone() {
    return new DayRules(name, dayLimits(), options.renewed(weeks))
        .in(situation)
        .completeRelaxation();
  }

  /** The limits without the totals that calendar weeks take over. */
  EuLimits dayLimits() {
    return weeks.byCalendar() ? limits.withoutTotals() : limits;
  }

  @Nullable EuPast past() {
    return EuPast.of(situation);
  }

  /** The week in which a timeline, or the driver's past, begins. */
  int firstWeek(List<Period> timeline) {
    boolean fresh = situation.driver() == null && !timeline.isEmpty();
    return new Weeks(situation.clock()).of(fresh ? timeline.get(0).start() : situation.asOf());
  }
}
