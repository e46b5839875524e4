package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.VehicleLaw;
import org.longhaul.scheduling.internal.routes.Rescheduling;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.EarliestFinish;

/** The cost per route hour, against every stop order timed from every start. */
class RouteHourTest {
  private static final int SEEDS = Integer.getInteger("seeds", 2);
  private static final int GRID = 15;
  private static final int REQUESTS = 4;

  @ParameterizedTest
  @ValueSource(strings = {"plain", "night", "tired", "capped", "night tired capped"})
  void alnsAndScheduleFindTheBestAndTheBoundHolds(String sort) {
    int mattered = 0;
    int missed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = instance(new Random(seed), sort);
      RuleSet rules = RuleSets.named(instance.rules());
      Map<List<Integer>, Integer> durations = new HashMap<>();
      Vehicle uncapped = truck(instance).toBuilder().maxDuration(Double.POSITIVE_INFINITY).build();
      time(
          instance,
          new EarliestFinish(VehicleLaw.of(instance, uncapped, rules).clocks(1)),
          List.of(),
          durations);
      double best = 0;
      double mostIfFree = 0;
      double ignoring = 0;
      for (Map.Entry<List<Integer>, Integer> entry : durations.entrySet()) {
        double free = margin(instance, entry.getKey());
        best = Math.max(best, free - entry.getValue());
        ignoring = free > mostIfFree ? free - entry.getValue() : ignoring;
        mostIfFree = Math.max(mostIfFree, free);
        if (entry.getKey().size() == 3 && entry.getKey().get(0) == 0) {
          assertScheduled(instance, rules, entry.getKey(), entry.getValue());
        }
      }
      mattered += ignoring < best ? 1 : 0;
      SolveOptions.Builder options =
          SolveOptions.builder().iterations(150).threads(1).nodeLimit(50);
      Plan plan = Solver.solve(instance, options.method(Method.ALNS).build());
      assertThat(plan.profit()).as("seed %d", seed).isLessThan(best + 1e-6);
      missed += plan.profit() < best - 1e-6 ? 1 : 0;
      assertThat(PlanChecker.check(instance, plan, rules).violations()).isEmpty();
      Plan exact = Solver.solve(instance, options.method(Method.EXACT).build());
      assertThat(exact.bound()).as("seed %d", seed).isGreaterThan(best - 1e-6);
    }
    // A cap leaves few routes to choose from.
    assertThat(mattered).isGreaterThanOrEqualTo(sort.contains("capped") ? SEEDS / 10 : 1);
    assertThat(missed).isLessThanOrEqualTo(SEEDS / 10);
  }

  private static void assertScheduled(
      Instance instance, RuleSet rules, List<Integer> order, int least) {
    List<Visit> visits = order.stream().map(r -> new Visit("r" + r, false)).toList();
    Plan given = Plan.builder().route(Route.ordered("truck", visits)).build();
    for (Aim aim : List.of(Aim.COST, Aim.DURATION)) {
      Rescheduling schedule =
          new Rescheduling(instance, given, rules, new Rescheduling.Way(instance, aim, null));
      assertThat(schedule.violations()).isEmpty();
      assertThat(schedule.plan().routes().get(0).duration()).isEqualTo(least);
    }
  }

  /** Enters the least duration of each longer order that has a timing within the cap. */
  private static void time(
      Instance instance,
      EarliestFinish finishes,
      List<Integer> made,
      Map<List<Integer>, Integer> durations) {
    for (int next = 0; next < REQUESTS; next++) {
      if (made.contains(next)) {
        continue;
      }
      List<Integer> order = new ArrayList<>(made);
      order.add(next);
      List<Leg> legs = legs(instance, order);
      int least = Leg.NEVER;
      for (int start = 0; start <= legs.get(0).lastStart(); start += GRID) {
        least = Math.min(least, finishes.finish(start, legs) - start);
      }
      if (least <= Math.min(Leg.NEVER / 2, truck(instance).maxDuration())) {
        durations.put(order, least);
        time(instance, finishes, order, durations);
      }
    }
  }

  /** Request {@code r} is at place {@code r + 1}. */
  private static List<Leg> legs(Instance instance, List<Integer> order) {
    List<Leg> legs = new ArrayList<>();
    int at = 0;
    for (int r : order) {
      Stop stop = instance.requests().get(r).delivery();
      int[] windows =
          stop.windows().stream()
              .flatMap(window -> List.of(window.open(), window.close()).stream())
              .mapToInt(Double::intValue)
              .toArray();
      legs.add(
          new Leg()
              .set(
                  (int) instance.minutes(at, r + 1),
                  windows,
                  (int) (stop.service() + stop.setup()),
                  Leg.NEVER));
      at = r + 1;
    }
    return legs;
  }

  private static double margin(Instance instance, List<Integer> order) {
    double margin = 0;
    int at = 0;
    for (int r : order) {
      margin += instance.requests().get(r).revenue() - instance.km(at, r + 1);
      at = r + 1;
    }
    return margin;
  }

  private static Vehicle truck(Instance instance) {
    return instance.vehicles().get(0);
  }

  /** A minute and a km cost 1 each. */
  private static Instance instance(Random random, String sort) {
    Instance.Builder instance =
        Instance.builder().rules(sort.contains("night") ? "eu-night" : "eu-basic");
    double[][] roads = new double[REQUESTS + 1][REQUESTS + 1];
    for (int from = 0; from <= REQUESTS; from++) {
      instance.location(Location.builder("p" + from).build());
      for (int to = 0; to <= REQUESTS; to++) {
        roads[from][to] = from == to ? 0 : GRID * random.nextInt(6, 13);
      }
    }
    Vehicle.Builder truck = Vehicle.builder("truck", "p0").costPerKm(1).costPerRouteHour(60);
    if (sort.contains("tired")) {
      truck.driver(Driver.builder().spell(Driver.Status.DRIVE, -300, -60).build());
    }
    if (sort.contains("capped")) {
      truck.maxDuration(GRID * random.nextInt(40, 110));
    }
    for (int r = 0; r < REQUESTS; r++) {
      int open = GRID * random.nextInt(10, 90);
      Stop.Builder stop =
          Stop.builder("p" + (r + 1))
              .window(open, open + GRID * random.nextInt(30))
              .window(open + 900, open + 900 + GRID * random.nextInt(30))
              .service(GRID * random.nextInt(1, 4))
              .setup(GRID * random.nextInt(2));
      instance.request(
          Request.builder("r" + r)
              .revenue(random.nextInt(350, 900))
              .delivery(stop.build())
              .build());
    }
    return instance.travel(roads, roads).vehicle(truck.build()).build();
  }
}
