package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Speeds;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.RouteScheduler;
import org.longhaul.scheduling.internal.timing.Schedule;

/** Makes routes with a tick of one minute, and checks timelines against them. */
final class TestRoutes {
  /** Finds nothing, so that the search stands alone. */
  static final RouteScheduler IDLE =
      new RouteScheduler() {
        @Override
        public Schedule schedule(FixedRoute route, Aim aim, Effort effort) {
          return new Schedule.Unknown();
        }

        @Override
        public double estimate(FixedRoute route, Aim aim, double cap) {
          return Double.POSITIVE_INFINITY;
        }

        @Override
        public boolean allows(FixedRoute route) {
          return false;
        }
      };

  private TestRoutes() {}

  static FixedRoute.Stage stop(int travel, int service, int[] places, int... windows) {
    Leg leg = new Leg().set(travel, windows, service, Leg.NEVER);
    return new FixedRoute.Stage(
        leg, travel, places, new boolean[places.length], new Visit("r", false), "there");
  }

  /** A few short legs, for rules whose day is about 20 minutes. */
  static FixedRoute random(Random random) {
    List<FixedRoute.Stage> stages = new ArrayList<>();
    int stops = 2 + random.nextInt(4);
    int time = random.nextInt(6);
    for (int i = 0; i < stops; i++) {
      int travel = random.nextInt(8);
      int[] places = random.ints(travel / 2, 1, max(2, travel)).distinct().sorted().toArray();
      int service = random.nextInt(4);
      time += travel + random.nextInt(7);
      int close = time + random.nextInt(12);
      int[] windows =
          switch (random.nextInt(4)) {
            case 0 -> new int[] {time, close};
            case 1 -> new int[] {max(0, time - 4), time, close + 1, close + 9};
            default -> new int[] {0, close + 14};
          };
      stages.add(stop(travel, service, places, windows));
      time += service;
    }
    if (random.nextBoolean()) {
      Leg home = new Leg().set(3, new int[] {0, Leg.NEVER}, 0, time + 24);
      stages.add(new FixedRoute.Stage(home, 3, new int[] {1}, new boolean[1], null, "home"));
    }
    return new FixedRoute(1, random.nextInt(3), stages, false, random.nextInt(4) > 0);
  }

  static void assertLegal(
      List<Activity> timeline, FixedRoute route, RuleSet rules, @Nullable Speeds speeds) {
    double time = timeline.get(0).start();
    assertThat(time).isGreaterThan(route.from() - 1e-6);
    double driven = 0;
    int next = 0;
    for (Activity activity : timeline) {
      FixedRoute.Stage stage = route.stages().get(next);
      assertThat(activity.start()).isEqualTo(time);
      time = activity.end();
      if (activity.type() == Activity.Type.DRIVE) {
        driven += speeds == null ? time - activity.start() : speeds.covered(activity.start(), time);
      } else if (activity.type().isService()) {
        assertThat(driven).isCloseTo(stage.minutes(), within(1e-6));
        assertThat(time - activity.start()).isCloseTo(stage.leg().service(), within(1e-6));
        assertThat(EveryDeparture.open(stage.leg(), activity.start())).isTrue();
        driven = 0;
        next++;
      } else if (!route.anywhere() && driven > 0 && driven < stage.minutes() - 1e-6) {
        assertThat(driven).isCloseTo(Math.rint(driven), within(1e-6));
        assertThat(stage.places()).contains((int) Math.rint(driven));
      }
    }
    FixedRoute.Stage last = route.stages().get(route.stages().size() - 1);
    assertThat(next).isEqualTo(route.stages().size() - (last.visit() == null ? 1 : 0));
    assertThat(driven).isCloseTo(last.visit() == null ? last.minutes() : 0, within(1e-6));
    assertThat(time).isLessThan(last.leg().deadline() + 1e-6);
    assertThat(TimelineWriter.legal(timeline, route, rules)).as("%s", timeline).isTrue();
  }
}
