package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.report.internal.Itinerary;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Violation;

/**
 * A round of 20 stops on each weekday from 07:00, with 10 minutes of driving and 5 of service for
 * each, and a break after the tenth.
 */
class DrivingLeftTest {
  private static final int STOPS = 20;

  /** By stop: the driving left until a break, until a rest and in the week. */
  private static List<String> figures(RuleSet rules, int days) {
    double[][] roads = {{0, 10}, {10, 0}};
    Instance.Builder instance =
        Instance.builder()
            .horizon(100_000)
            .locations(List.of(Location.of("0"), Location.of("1")))
            .travel(roads, roads)
            .vehicle(Vehicle.builder("t", "1").build());
    List<Activity> route = new ArrayList<>();
    double time = 420;
    for (int stop = 0; stop < STOPS * days; stop++) {
      int day = stop / STOPS;
      if (stop > 0 && stop % (STOPS / 2) == 0) {
        boolean rest = stop % STOPS == 0;
        double end = rest ? 1440 * (day + day / 5 * 2) + 420 : time + 45;
        route.add(Activity.of(rest ? Activity.Type.REST : Activity.Type.BREAK, time, end));
        time = end;
      }
      String place = String.valueOf(stop % 2);
      instance.request(
          Request.builder("r" + stop).delivery(Stop.builder(place).service(5).build()).build());
      route.add(Activity.of(Activity.Type.DRIVE, time, time + 10));
      route.add(Activity.service(Activity.Type.DELIVERY, "r" + stop, place, time + 10, time + 15));
      time += 15;
    }
    Plan plan = Plan.builder().route(Route.timed("t", route)).build();
    return new Itinerary(instance.build(), plan, rules)
        .csv()
        .lines()
        .filter(line -> line.startsWith("t,delivery"))
        .map(line -> String.join(" ", List.of(line.split(",", -1)).subList(10, 13)))
        .toList();
  }

  /** 3600 minutes of work in all, less 300 a day. Of the last day's, 200 are driven. */
  @Test
  void oldShiftsStillCountInFull() {
    List<String> left = figures(RuleSets.named("eu-basic"), 11);
    assertThat(left.get(0)).isEqualTo("260 530 3350");
    assertThat(left.get(10 * STOPS - 1)).isEqualTo("170 340 600");
    assertThat(left.get(11 * STOPS - 1)).isEqualTo("170 300 300");
  }

  @Test
  void theWeekIsDrivenInFullDays() {
    List<String> left = figures(RuleSets.named("eu-full"), 6);
    assertThat(left.get(0)).isEqualTo("260 590 3350");
    // Of 90 hours in two weeks, 1000 minutes are used, so the second week still has its 56.
    assertThat(left.get(5 * STOPS)).isEqualTo("260 590 3350");
  }

  /** Of 400 stops, it sees the first days, two sums for each later day, and the day at hand. */
  @Test
  void theAuditorIsNotShownEveryEarlierStop() {
    RuleSet law = RuleSets.named("us-2020-weeks");
    AtomicLong services = new AtomicLong();
    RuleSet counting =
        new RuleSet() {
          @Override
          public String name() {
            return "counting";
          }

          @Override
          public Clocks clocks(int ticksPerMinute) {
            return law.clocks(ticksPerMinute);
          }

          @Override
          public List<Violation> audit(List<Period> timeline) {
            long count = timeline.stream().filter(p -> p.duty() == Period.Duty.WORK).count();
            services.accumulateAndGet(count, Math::max);
            return law.audit(timeline);
          }
        };
    assertThat(figures(counting, 20)).hasSize(20 * STOPS);
    assertThat(services.get()).isLessThan(6 * STOPS);
  }
}
