package org.longhaul.rules.internal.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Law;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.Wrapper;
import org.longhaul.rules.internal.parts.audit.PartAudit;
import org.longhaul.rules.internal.parts.clocks.LawClocks;
import org.longhaul.rules.internal.parts.clocks.Mode;

/**
 * The rule set of a {@link Definition} for one vehicle.
 *
 * @param past the log that the driver's figures stand for
 * @param breadth that of the beam of its clocks, if they have one
 */
public record PartRules(Definition law, WallClock clock, List<Period> past, Mode mode, int breadth)
    implements RuleSet {
  /** The states that plans keep at one place. */
  private static final int BREADTH = 4;

  /** Takes a law whose base is in the situation already. */
  public static RuleSet of(Definition law, Situation situation) {
    boolean dated = situation.driver() != null || !law.ignoresTheClock();
    WallClock clock = dated ? situation.clock() : WallClock.MONDAY;
    return of(law, clock, PastLog.of(law, situation));
  }

  private static RuleSet of(Definition law, WallClock clock, List<Period> past) {
    return isExact(law, clock)
        ? new PartRules(law, clock, past, Mode.EXACT, BREADTH)
        : new StretchedRules(new PartRules(law, clock, past, Mode.LITERAL, BREADTH));
  }

  /**
   * Whether the clocks of its complete relaxation make only legal timings. They count on rests
   * being stretched, which moves work to other hours, so only one of the two may matter.
   */
  private static boolean isExact(Definition law, WallClock clock) {
    if (law.hasBase() || !Relaxations.complete(law, clock).equals(law)) {
      return false;
    }
    return law.ignoresTheClock() || law.limits().stream().allMatch(limit -> isPlain(limit, clock));
  }

  private static boolean isPlain(Limit limit, WallClock clock) {
    boolean onTicks = limit.days() + limit.weeks() == 0 || clock.minuteAt(0, 0) % 1 == 0;
    return onTicks
        && limit.count() != Limit.Count.ELAPSED
        && limit.window() == 0
        && limit.leftOut() == null;
  }

  /** The parts of a rule set. One that has none is the base of a law without parts. */
  public static Definition definition(RuleSet rules) {
    RuleSet core = Wrapper.core(rules);
    if (core instanceof Law built) {
      return definition(built.in(Situation.PLAIN));
    }
    return core instanceof PartRules parts
        ? parts.law
        : Definition.of(rules.name(), rules, List.of());
  }

  /** Two drivers in turns, each under a law for one that is in the situation of the clock. */
  public static RuleSet team(RuleSet solo, int dayStart, Situation situation) {
    Definition truck =
        Definition.of(solo.name(), new NoRules(), List.of(new Roster(solo, dayStart)));
    return of(
        truck, situation.clock(), PastLog.of(definition(solo).withDaysFrom(dayStart), situation));
  }

  @Override
  public String name() {
    return mode == Mode.RELAXED ? law.name() + "-for-bounds" : law.name();
  }

  @Override
  public RuleSet in(Situation situation) {
    if (situation.crew() > 1 && law.teams()) {
      RuleSet solo = in(Situation.PLAIN.withClock(situation.clock()));
      return withBreadth(team(solo, law.dayStart(), situation), breadth);
    }
    if (situation.crew() > 1 && !law.hasBase() && !law.isOnlyBans()) {
      throw new InputException(
          name()
              + " has no rules for a crew.\nChoose one driver or, if time in the berth of a moving truck is time off, add \"teams: true\" to its file.");
    }
    refuseCountedOptions(situation.driver());
    RuleSet situated = of(law.on(law.base().in(situation)), situation);
    return mode == Mode.RELAXED ? situated.completeRelaxation() : withBreadth(situated, breadth);
  }

  /** A log says when options were used, and which. Figures do not. */
  private void refuseCountedOptions(@Nullable Driver driver) {
    boolean budgets =
        law.limits().stream().anyMatch(limit -> limit.extension() != null)
            || law.shiftRests().stream().anyMatch(rest -> rest.reduction() != null);
    if (budgets && driver != null && driver.reducedRests() + driver.extendedDays() > 0) {
      throw new InputException(
          name()
              + " cannot tell which of its options reducedRests and extendedDays have used.\nGive the driver's log in their place.");
    }
  }

  /** The same parts on another base. */
  public PartRules on(RuleSet base) {
    return new PartRules(law.on(base), clock, past, mode, breadth);
  }

  /** A rule set whose parts have quicker clocks, which miss more timings. */
  public static RuleSet withBreadth(RuleSet rules, int states) {
    return Wrapper.core(rules) instanceof PartRules parts && parts.mode == Mode.LITERAL
        ? Wrapper.under(
            rules, law -> new PartRules(parts.law, parts.clock, parts.past, parts.mode, states))
        : rules;
  }

  /** Looser rules that price faster; these if there are none. */
  public PartRules coarse() {
    return new PartRules(Relaxations.coarse(law, clock), clock, past, mode, breadth);
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    return new LawClocks(law, clock, past, mode, breadth, ticksPerMinute);
  }

  @Override
  public boolean complete() {
    return mode != Mode.LITERAL;
  }

  @Override
  public RuleSet completeRelaxation() {
    return complete()
        ? this
        : relaxed(Relaxations.complete(law, clock), law.base().completeRelaxation());
  }

  @Override
  public RuleSet relaxation() {
    RuleSet base = law.base().relaxation();
    Definition coarse = Relaxations.coarse(law, clock);
    return base.equals(law.base()) && coarse.equals(law)
        ? this
        : relaxed(Relaxations.complete(coarse, clock), base.completeRelaxation());
  }

  private RuleSet relaxed(Definition parts, RuleSet base) {
    // The clocks take every rest of such a past for one that was needed, and the auditor may not.
    Definition loose = past.isEmpty() ? parts : Relaxations.countingRests(parts);
    boolean bare =
        loose.limits().isEmpty() && loose.dayLimits().isEmpty() && loose.parts().isEmpty();
    return bare ? base : new PartRules(loose.on(base), clock, past, Mode.RELAXED, BREADTH);
  }

  /** Reports what the timeline breaks or makes worse, and nothing that the past broke alone. */
  @Override
  public List<Violation> audit(List<Period> timeline) {
    List<Period> worked = PartAudit.withWaitsOnDuty(timeline, law.onDutyBelow());
    List<Period> whole = new ArrayList<>(past);
    whole.addAll(worked);
    List<Violation> found =
        new ArrayList<>(
            PartAudit.of(law, clock, PartAudit.withWaitsOnDuty(whole, law.onDutyBelow())));
    if (!found.isEmpty() && !past.isEmpty()) {
      List<Violation> old =
          PartAudit.of(law, clock, PartAudit.withWaitsOnDuty(past, law.onDutyBelow()));
      found.removeIf(fault -> old.stream().anyMatch(was -> same(fault, was)));
    }
    found.addAll(law.base().audit(worked));
    found.sort(
        Comparator.comparingDouble(
            fault -> Objects.requireNonNullElse(fault.time(), Double.POSITIVE_INFINITY)));
    return found;
  }

  private static boolean same(Violation one, Violation other) {
    return one.toString().equals(other.toString())
        && Objects.equals(one.time(), other.time())
        && Objects.equals(one.excess(), other.excess());
  }
}
