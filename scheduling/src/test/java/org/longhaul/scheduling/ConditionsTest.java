package org.longhaul.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSets;

/**
 * A route is one leg with a delivery, written as "d270 w45 d60": minutes of driving, waiting, break
 * and rest, from 06:00 on Monday.
 */
class ConditionsTest {
  private static List<String> conditions(String rules, @Nullable Driver driver, String timeline) {
    List<Activity> activities = new ArrayList<>();
    double time = 360;
    double leg = 0;
    for (String entry : timeline.split(" ", -1)) {
      double minutes = Double.parseDouble(entry.substring(1));
      Activity.Type type =
          switch (entry.charAt(0)) {
            case 'd' -> Activity.Type.DRIVE;
            case 'w' -> Activity.Type.WAIT;
            case 'b' -> Activity.Type.BREAK;
            default -> Activity.Type.REST;
          };
      activities.add(Activity.of(type, time, time + minutes));
      time += minutes;
      leg += type == Activity.Type.DRIVE ? minutes : 0;
    }
    activities.add(Activity.service(Activity.Type.DELIVERY, "r", "B", time, time));
    double[][] roads = {{0, leg}, {leg, 0}};
    Instance instance =
        Instance.builder()
            .horizon(time)
            .locations(List.of(Location.of("A"), Location.of("B")))
            .travel(roads, roads)
            .vehicle(Vehicle.builder("t", "A").driver(driver).build())
            .request(Request.builder("r").delivery(Stop.at("B")).build())
            .build();
    Plan plan = Plan.builder().route(Route.timed("t", activities)).build();
    Audit audit = PlanChecker.check(instance, plan, RuleSets.named(rules));
    assertThat(audit.violations()).isEmpty();
    assertThat(audit.timed().conditions()).isEqualTo(audit.conditions());
    return audit.conditions().stream().map(c -> c.type().word() + " " + c.start()).toList();
  }

  @Test
  void aWaitIsAConditionOnlyWhereItStandsForTimeOff() {
    assertThat(conditions("eu-full", null, "d270 w45 d60")).containsExactly("off-duty 630.0");
    assertThat(conditions("eu-full", null, "d270 b45 d60 w45")).isEmpty();
    assertThat(conditions("none", null, "d270 w45 d60")).isEmpty();
    // Any 30 minutes without driving are the break of 2020, but not that of 2013.
    assertThat(conditions("us-2020", null, "d480 w30 d60")).isEmpty();
    assertThat(conditions("us-2013", null, "d480 w30 d60")).containsExactly("off-duty 840.0");
  }

  @Test
  void ofTwoWaitsThatWouldEachDoOneIsStated() {
    assertThat(conditions("eu-basic", null, "d100 w45 d60 w50 d120"))
        .containsExactly("off-duty 565.0");
  }

  @Test
  void theLongPeriodOfAPairNeedsTheBerth() {
    for (String rules : List.of("us-2009-sleeper", "us-2020-full")) {
      assertThat(conditions(rules, null, "d360 r480 d300 b120 d240"))
          .containsExactly("sleeper-berth 720.0");
      assertThat(conditions(rules, null, "d360 r600 d300 b120 d240")).isEmpty();
    }
  }

  @Test
  void soDoesOneBetweenALogAndTheRoute() {
    Driver driver = Driver.builder().spell(Driver.Status.DRIVE, -480, -120).build();
    assertThat(conditions("us-2009-sleeper", driver, "d300 b120 d240"))
        .containsExactly("sleeper-berth -120.0");
  }

  @Test
  void aRegularWeeklyRestIsOutsideTheCabWhereOneIsDue() {
    String days = "d60 r1380 ".repeat(4);
    assertThat(conditions("eu-full", null, days + "d60 r2700 d60 r1380 d60"))
        .containsExactly("outside-cab 6180.0");
    assertThat(conditions("eu-full", null, days + "d60 r2699 d60 r1380 d60")).isEmpty();
    assertThat(conditions("eu-full", null, "d60 r2700 d60")).isEmpty();
    assertThat(conditions("eu-basic", null, days + "d60 r2700 d60 r1380 d60")).isEmpty();
  }

  @Test
  void soIsOneThatEndsAsTheRouteBegins() {
    Driver due = Driver.builder().asOf(-2400.0).sinceWeeklyRest(8000.0).build();
    assertThat(conditions("eu-full", due, "d60")).containsExactly("outside-cab -2400.0");
  }
}
