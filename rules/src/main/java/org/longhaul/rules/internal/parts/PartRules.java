package org.longhaul.rules.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Law;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;
import org.longhaul.rules.internal.FamilySet;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.Wrapper;
import org.longhaul.rules.internal.parts.audit.PartAudit;
import org.longhaul.rules.internal.parts.clocks.CounterClocks;
import org.longhaul.rules.internal.parts.shifts.RestClocks;

/** The rule set of a {@link Definition} for one vehicle. */
public final class PartRules implements RuleSet {
  /** Twice as many states take twice as long, and time about one tight route in a hundred more. */
  public static final int BREADTH = 4;

  /** The law that was given, and how the one here comes from it. */
  private record Origin(Definition law, Rung rung, int breadth) {}

  private final Origin origin;
  private final Definition law;
  private final WallClock clock;
  private final @Nullable Past past;

  /** What the driver's figures stand for, where a {@link Counter} must see them. */
  private final List<Period> log;

  private final Mode mode;
  private final PartAudit auditor;

  private PartRules(
      Origin origin,
      Definition law,
      WallClock clock,
      @Nullable Past past,
      List<Period> log,
      Mode mode) {
    this.origin = origin;
    this.law = law;
    this.clock = clock;
    this.past = past;
    this.log = log;
    this.mode = mode;
    auditor = new PartAudit(law, clock, past, log, mode == Mode.RELAXED);
  }

  /** The law for one fresh driver, with minute 0 at a Monday's midnight. */
  public static RuleSet of(Definition law) {
    return of(new Origin(law, Rung.OWN, BREADTH), Situation.PLAIN);
  }

  private static RuleSet of(Origin origin, Situation situation) {
    Definition law = origin.law;
    if (situation.crew() == 1) {
      PartRules rules = ofTruck(origin, law, situation);
      return rules.stretching(rules);
    }
    List<PartRules> truck = new ArrayList<>();
    RuleSet crew =
        forCrew(
            origin,
            situation,
            own -> {
              truck.add(ofTruck(origin, own, situation));
              return truck.get(0);
            });
    return truck.get(0).stretching(crew);
  }

  /** A rule set with these clocks, under the layer that they need. */
  private RuleSet stretching(RuleSet rules) {
    return mode == Mode.LITERAL ? new StretchedRules(rules) : rules;
  }

  private static RuleSet forCrew(
      Origin origin, Situation situation, Function<Definition, RuleSet> truck) {
    Definition law = origin.law;
    if (law.teams()) {
      RuleSet solo = of(origin, Situation.PLAIN.withClock(situation.clock()));
      return truck.apply(
          Definition.of(law.name(), new NoRules(), List.of(new Roster(solo, law.dayStart()))));
    }
    FamilySet family = law.family();
    if (family != null && law.limits().containsAll(family.limits())) {
      return family.forCrew(
          Options.changed(law, limit -> family.limits().contains(limit) ? null : limit),
          situation,
          truck);
    }
    if (!law.hasBase() && !(law.countersOnlyBan() && law.core().limits().isEmpty())) {
      throw new InputException(
          law.name()
              + " has no rules for a crew.\nChoose one driver or, if time in the berth of a moving truck is time off, add \"teams: true\" to its file.");
    }
    return truck.apply(law);
  }

  private static PartRules ofTruck(Origin origin, Definition truck, Situation situation) {
    boolean dated = situation.driver() != null || !truck.ignoresTheClock();
    WallClock clock = dated ? situation.clock() : WallClock.MONDAY;
    Definition law = origin.rung.of(truck, clock).on(truck.base().in(situation));
    List<Period> log = truck.needsTrueTimes() ? PastLog.of(origin.law, situation) : List.of();
    Past past = truck.hasBase() ? null : Past.of(truck, situation);
    return new PartRules(origin, law, clock, past, log, Mode.of(law, clock));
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

  /**
   * The figures of a rule set's family; null unless they say all of it, and its driver is fresh.
   */
  public static @Nullable FamilySet wholeFamily(RuleSet rules) {
    return rules instanceof PartRules parts && parts.past == null && parts.mode != Mode.RELAXED
        ? parts.law.wholeFamily()
        : null;
  }

  /**
   * A rule set for a fresh driver, on a rung of its ladder and with a beam of so many states. It is
   * the set itself where that is as quick.
   */
  public static RuleSet on(RuleSet rules, Rung rung, int breadth) {
    if (!(Wrapper.core(rules) instanceof PartRules parts)) {
      return rules;
    }
    boolean beams = parts.mode.needsBeam(parts.law);
    boolean same =
        rung.of(parts.law, parts.clock).equals(parts.law)
            && (!beams || breadth == parts.origin.breadth)
            && !(rung.keepsWorkingTime() && hasWorkingTime(parts.law));
    return same || (!beams && parts.law.wholeFamily() != null)
        ? rules
        : of(new Origin(parts.law, rung, breadth), Situation.PLAIN);
  }

  private static boolean hasWorkingTime(Definition law) {
    return !law.limits(Form.WORKING_TIME).isEmpty();
  }

  public Definition law() {
    return law;
  }

  public WallClock clock() {
    return clock;
  }

  /** Null for a driver without figures. */
  public @Nullable Past past() {
    return past;
  }

  /** What the figures stand for, where a {@link Counter} must see them. */
  public List<Period> pastLog() {
    return log;
  }

  @Override
  public String name() {
    return mode == Mode.RELAXED ? law.name() + "-relaxed" : law.name();
  }

  @Override
  public RuleSet in(Situation situation) {
    RuleSet situated = of(origin, situation);
    situated = mode == Mode.RELAXED ? situated.completeRelaxation() : situated;
    return situated.equals(this) ? this : situated;
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    Scale scale = new Scale(ticksPerMinute, clock, law.dayStart(), mode == Mode.RELAXED);
    Setting setting = new Setting(law, scale, mode, past, origin.breadth, false, false);
    InternalClocks base =
        law.hasBase()
            ? InternalClocks.of(law.base().clocks(ticksPerMinute))
            : RestClocks.of(setting);
    return law.needsTrueTimes() ? new CounterClocks(setting, base, log) : base;
  }

  @Override
  public boolean complete() {
    return mode == Mode.EXACT || mode == Mode.RELAXED;
  }

  @Override
  public RuleSet completeRelaxation() {
    return complete() ? this : relaxed(origin, law.on(law.base().completeRelaxation()));
  }

  @Override
  public RuleSet relaxation() {
    Definition loose =
        Rung.BREAKLESS.of(law.on(law.base().relaxation().completeRelaxation()), clock);
    return loose.equals(law)
        ? this
        : relaxed(new Origin(origin.law, Rung.BREAKLESS, BREADTH), loose);
  }

  private RuleSet relaxed(Origin from, Definition given) {
    Definition whole = Relaxations.complete(given, clock);
    // The clocks take every rest of a driver's figures for one that was needed, and the auditor may
    // not.
    Definition loose =
        Options.changed(
            from.rung.keepsWorkingTime() ? Relaxations.withWorkingTime(whole, given, clock) : whole,
            limit -> limit.leftOut() == null || log.isEmpty() ? limit : null);
    boolean bare =
        loose.limits().isEmpty() && loose.dayLimits().isEmpty() && loose.parts().isEmpty();
    return bare
        ? given.base()
        : new PartRules(
            from, loose, clock, past, loose.needsTrueTimes() ? log : List.of(), Mode.RELAXED);
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    return auditor.audit(timeline);
  }

  private List<@Nullable Object> fields() {
    return Arrays.asList(
        law,
        clock,
        past,
        log,
        mode,
        mode.needsBeam(law) ? origin.breadth : 0,
        origin.rung.keepsWorkingTime() && hasWorkingTime(law));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof PartRules that && fields().equals(that.fields()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(law.name(), clock, past == null ? null : past.driver(), mode);
  }

  @Override
  public String toString() {
    return mode + " " + law;
  }
}
