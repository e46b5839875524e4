package org.longhaul.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.rules.Audit;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;

/** A plugin with a night ban, which never looks at the clock of its situation. */
class DatedPluginTest {
  private static final RuleSet NIGHT = RuleSets.named("eu-night");

  private static class Blind implements RuleSet {
    @Override
    public String name() {
      return "blind";
    }

    @Override
    public Clocks clocks(int ticksPerMinute) {
      return NIGHT.clocks(ticksPerMinute);
    }

    @Override
    public List<Violation> audit(List<Period> timeline) {
      return NIGHT.audit(timeline);
    }
  }

  private static final class Indifferent extends Blind {
    @Override
    public RuleSet in(Situation situation) {
      return this;
    }
  }

  @Test
  void itTimesAndAuditsAsTheSetThatKnowsTheDate() {
    double[][] roads = {{0, 900}, {900, 0}};
    Plan order = Plan.builder().route(Route.ordered("v", List.of(new Visit("r", false)))).build();
    for (int hours = 0; hours < 168; hours += 13) {
      Instance instance =
          Instance.builder()
              .start(ZonedDateTime.parse("2027-01-04T00:20+01:00").plusHours(hours))
              .location(Location.of("A"))
              .location(Location.of("B"))
              .travel(roads, roads)
              .vehicle(Vehicle.builder("v", "A").build())
              .request(Request.builder("r").delivery(Stop.builder("B").build()).build())
              .build();
      double finish = finish(PlanChecker.check(instance, order, NIGHT));
      for (RuleSet plugin : List.of(new Blind(), new Indifferent())) {
        Audit audit = PlanChecker.check(instance, order, plugin);
        assertThat(audit.violations()).as("after %d hours", hours).isEmpty();
        assertThat(finish(audit)).as("after %d hours", hours).isEqualTo(finish);
        assertThat(PlanChecker.check(instance, audit.timed(), NIGHT).violations()).isEmpty();
      }
    }
  }

  /** It reads a driver's figures, and still no clock. */
  private record Figured(RuleSet law) implements RuleSet {
    @Override
    public String name() {
      return "figured";
    }

    @Override
    public Clocks clocks(int ticksPerMinute) {
      return law.clocks(ticksPerMinute);
    }

    @Override
    public RuleSet in(Situation situation) {
      return new Figured(NIGHT.in(situation.withClock(WallClock.MONDAY)));
    }

    @Override
    public List<Violation> audit(List<Period> timeline) {
      return law.audit(timeline);
    }
  }

  @Test
  void aDriversFiguresDoNotHideTheDate() {
    double[][] roads = {{0, 500}, {500, 0}};
    Plan order = Plan.builder().route(Route.ordered("v", List.of(new Visit("r", false)))).build();
    Driver driver = Driver.builder().sinceRest(60).sinceBreak(60).build();
    Instance instance =
        Instance.builder()
            .start(ZonedDateTime.parse("2027-03-01T18:00+01:00"))
            .location(Location.of("A"))
            .location(Location.of("B"))
            .travel(roads, roads)
            .vehicle(Vehicle.builder("v", "A").driver(driver).build())
            .request(Request.builder("r").delivery(Stop.builder("B").build()).build())
            .build();
    assertThat(finish(PlanChecker.check(instance, order, new Figured(NIGHT))))
        .isEqualTo(finish(PlanChecker.check(instance, order, NIGHT)));
    Plan timed = PlanChecker.check(instance, order, new Indifferent()).timed();
    assertThat(PlanChecker.check(instance, timed, NIGHT).violations())
        .extracting(Violation::rule)
        .doesNotContain("night-work");
  }

  private static Audit from(String start, RuleSet rules) {
    double[][] roads = {{0, 500}, {500, 0}};
    Instance instance =
        Instance.builder()
            .start(ZonedDateTime.parse(start))
            .location(Location.of("A"))
            .location(Location.of("B"))
            .travel(roads, roads)
            .vehicle(Vehicle.builder("v", "A").build())
            .request(Request.builder("r").delivery(Stop.builder("B").build()).build())
            .build();
    Plan order = Plan.builder().route(Route.ordered("v", List.of(new Visit("r", false)))).build();
    return PlanChecker.check(instance, order, rules);
  }

  @Test
  void aChangeOfTheClocksIsHonouredBeforeTheStartAndRefusedAfterIt() {
    String evening = "2027-10-31T20:00+01:00[Europe/Berlin]";
    for (RuleSet plugin : List.of(new Blind(), new Indifferent())) {
      assertThat(finish(from(evening, plugin))).isEqualTo(finish(from(evening, NIGHT)));
      assertThatThrownBy(() -> from("2027-10-30T20:00+02:00[Europe/Berlin]", plugin))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("2027-10-31", "blind");
    }
  }

  private static double finish(Audit audit) {
    List<Activity> activities = audit.timed().routes().get(0).activities();
    return activities.get(activities.size() - 1).end();
  }
}
