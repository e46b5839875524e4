package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.Activity;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.Logs;

/**
 * Time off in a vehicle's log counts for a sleeper pair only if it may have been in the berth. A
 * log is written as "d360 o480 s120": driving, off duty and sleeper. It ends at minute 0.
 */
class BerthLogTest {
  private static Instance instance(String rules, String log, int leg, int opens) {
    Driver.Builder driver = Driver.builder();
    List<String> entries = List.of(log.split(" ", -1));
    int time = -entries.stream().mapToInt(entry -> Integer.parseInt(entry.substring(1))).sum();
    for (String entry : entries) {
      int end = time + Integer.parseInt(entry.substring(1));
      switch (entry.charAt(0)) {
        case 'd' -> driver.spell(Driver.Status.DRIVE, time, end);
        case 'w' -> driver.spell(Driver.Status.WORK, time, end);
        case 'o' -> driver.spell(Driver.Status.OFF, time, end);
        default -> driver.rest(time, end);
      }
      time = end;
    }
    double[][] roads = {{0, leg}, {leg, 0}};
    Stop stop = Stop.builder("B").window(opens, 9000).build();
    return Instance.builder()
        .rules(rules)
        .locations(List.of(Location.of("A"), Location.of("B")))
        .travel(roads, roads)
        .vehicle(Vehicle.builder("t", "A").driver(driver.build()).build())
        .request(Request.builder("r").revenue(9000).delivery(stop).build())
        .build();
  }

  private static double finish(String rules, String log) {
    Plan plan =
        Solver.solve(instance(rules, log, 240, 0), SolveOptions.builder().threads(1).build());
    List<Activity> route = plan.routes().get(0).activities();
    return route.get(route.size() - 1).end();
  }

  @ParameterizedTest
  @ValueSource(strings = {"us-2009-sleeper", "us-2020-sleeper", "us-2020-full"})
  void offIsNotTheBerth(String rules) {
    // Two hours complete the pair, and then four can be driven.
    assertThat(finish(rules, "d360 s480 d300")).isEqualTo(120 + 240);
    // Without the berth the driver owes a whole rest, or since 2020 the pair's long period.
    assertThat(finish(rules, "d360 o480 d300"))
        .isEqualTo((rules.contains("2009") ? 600 : 420) + 240);
    // Earlier releases wrote each rest of a replanned route as off. Such a log is still planned on.
    assertThat(finish(rules, "d360 o480 d300 o120 d360")).isEqualTo(600 + 240);
    // A long period in the berth is not that rest.
    assertThat(finish(rules, "d330 o480 d180 s210 d180")).isEqualTo(600 + 240);
    // Eight hours off are no long period, so two more must make them a rest.
    assertThat(finish(rules, "d300 o120 d360 s480")).isEqualTo(240);
    assertThat(finish(rules, "d300 o120 d360 o480")).isEqualTo(120 + 240);
  }

  /** The clocks and the auditor read the berth apart, and must agree. */
  @Test
  void everyLawfulLogHasALegalWayOn() {
    int[] lengths = {30, 120, 180, 300, 420, 480, 600, 700};
    int timed = 0;
    List<String> faults = new ArrayList<>();
    int seeds = Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 5000 : 300);
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed);
      StringBuilder log = new StringBuilder("w30");
      for (int i = random.nextInt(1, 8); i > 0; i--) {
        char status = "ddwoos".charAt(random.nextInt(6));
        log.append(' ').append(status);
        log.append(
            status == 'o' || status == 's'
                ? lengths[random.nextInt(lengths.length)]
                : 60 * random.nextInt(1, 6));
      }
      String rules = List.of("us-2009-sleeper", "us-2020-sleeper", "us-2020-full").get(seed % 3);
      Instance instance =
          instance(rules, log.toString(), 60 * random.nextInt(1, 25), 60 * random.nextInt(30));
      Instance inBerth = instance(rules, log.toString().replace('o', 's'), 60, 0);
      if (RuleSets.named(rules).audit(Logs.of(inBerth.vehicles().get(0).driver())).isEmpty()) {
        Route order = Route.ordered("t", List.of(new Visit("r", false)));
        Audit audit =
            PlanChecker.check(instance, Plan.builder().route(order).build(), RuleSets.named(rules));
        audit.violations().forEach(v -> faults.add(rules + ", " + log + ": " + v));
        timed++;
      }
    }
    assertThat(faults).isEmpty();
    assertThat(timed).isGreaterThan(seeds / 2);
  }
}
