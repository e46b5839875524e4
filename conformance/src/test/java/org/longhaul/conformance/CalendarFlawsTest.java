package org.longhaul.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Conformance;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;

/** Flaws that show only at some hours, after weeks, or in a situation. */
class CalendarFlawsTest {
  private static final int DAY = 1440;
  private static final RuleSet BASIC = RuleSets.named("eu-basic");
  private static final RuleSet NIGHT = RuleSets.named("eu-night");

  /** Clocks and an auditor that may come from different sets. */
  private record Spliced(
      IntFunction<Clocks> scales, RuleSet auditor, Function<Situation, RuleSet> situated)
      implements RuleSet {
    Spliced(IntFunction<Clocks> scales, RuleSet auditor) {
      this(scales, auditor, auditor::in);
    }

    @Override
    public String name() {
      return "spliced";
    }

    @Override
    public Clocks clocks(int ticksPerMinute) {
      return scales.apply(ticksPerMinute);
    }

    @Override
    public boolean complete() {
      return auditor.complete();
    }

    @Override
    public RuleSet in(Situation situation) {
      return situated.apply(situation);
    }

    @Override
    public List<Violation> audit(List<Period> timeline) {
      return auditor.audit(timeline);
    }
  }

  /** The auditor of eu-basic, which also forbids driving on Sundays. */
  private record Sundays() implements RuleSet {
    @Override
    public String name() {
      return "sundays";
    }

    @Override
    public Clocks clocks(int ticksPerMinute) {
      return answering(BASIC.clocks(ticksPerMinute), "shiftable", false);
    }

    @Override
    public List<Violation> audit(List<Period> timeline) {
      Stream<Violation> sundays =
          timeline.stream()
              .filter(each -> each.duty() == Period.Duty.DRIVE && (int) each.start() / DAY % 7 == 6)
              .map(each -> Violation.of("sunday", "drives on a Sunday"));
      return Stream.concat(BASIC.audit(timeline).stream(), sundays).toList();
    }
  }

  /** The same clocks, with a fixed answer from one method. */
  private static Clocks answering(Clocks clocks, String name, Object answer) {
    return (Clocks)
        Proxy.newProxyInstance(
            Clocks.class.getClassLoader(),
            new Class<?>[] {Clocks.class},
            (proxy, method, arguments) ->
                method.getName().equals(name) ? answer : method.invoke(clocks, arguments));
  }

  /** A set whose clocks get a changed situation. */
  private static RuleSet forgetting(RuleSet rules, UnaryOperator<Situation> change) {
    return new Spliced(
        rules::clocks,
        rules,
        situation -> new Spliced(rules.in(change.apply(situation))::clocks, rules.in(situation)));
  }

  private static String failure(RuleSet rules, String check, String... situations) {
    Conformance kit = Conformance.of(rules).withBudget(100).withSituations(List.of(situations));
    return PlantedFlawsTest.shortestFailing(kit, check).failures().get(check);
  }

  @Test
  void nightBanThatClaimsToBeShiftable() {
    RuleSet rules = new Spliced(ticks -> answering(NIGHT.clocks(ticks), "shiftable", true), NIGHT);
    assertThat(failure(rules, "shiftable")).contains("shiftable is true");
  }

  @Test
  void clocksThatForgetTheNight() {
    RuleSet rules = new Spliced(ticks -> answering(BASIC.clocks(ticks), "shiftable", false), NIGHT);
    assertThat(failure(rules, "timetable")).contains("night");
  }

  @Test
  void clocksThatForgetSundays() {
    assertThat(failure(new Sundays(), "timetable")).contains("drives on a Sunday");
  }

  @Test
  void boundThatOnlyThirdWeeksBreak() {
    RuleSet free = RuleSets.named("none");
    Clocks weekly =
        answering(
            answering(free.clocks(1), "pauseLength", 2 * DAY),
            "pauses",
            List.of(new Pause(Activity.Type.REST, 2 * DAY)));
    RuleSet rules = new Spliced(ticks -> answering(weekly, "mostWork", 125 * 60 * ticks), free);
    assertThat(failure(rules, "mostWork")).contains("mostWork is 7500");
  }

  @Test
  void boundThatIsTooLowForRoutesThatEndInDriving() {
    RuleSet rules =
        new Spliced(
            ticks -> answering(BASIC.clocks(ticks), "mostWorkEndingInDriving", 600 * ticks), BASIC);
    assertThat(failure(rules, "mostWork")).contains("mostWorkEndingInDriving is 600");
  }

  @Test
  void clocksThatIgnoreTheWallClock() {
    RuleSet rules = forgetting(NIGHT, situation -> situation.withClock(WallClock.MONDAY));
    assertThat(failure(rules, "timetable", "clock")).contains("The situation: minute 0 is 2026");
  }

  @Test
  void clocksThatIgnoreTheFigures() {
    RuleSet rules = forgetting(BASIC, situation -> situation.withDriver(null));
    assertThat(failure(rules, "timetable", "figures")).contains("The situation: as of");
  }

  @Test
  void situationsThatSetRefusesAreLeftOutAndNamed() {
    Conformance kit = Conformance.of(new ToyRules(Flaw.NONE)).withRoutes(8).withBudget(100);
    Conformance.Report report = kit.withSituations(Conformance.SITUATIONS).run();
    assertThat(report.situations()).containsExactly("clock", "log", "cap", "mixed");
    assertThat(report.toString()).containsPattern("- +crew +the set refuses it");
    assertThatThrownBy(() -> kit.withSituations(List.of("rain")))
        .hasMessageContainingAll("rain", "clock, crew");
  }
}
