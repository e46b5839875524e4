package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longhaul.model.Handling;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSets;

/** Each objective against the audit of every stop order, with a fleet of two profiles. */
class ObjectivesTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 8 : 3);
  private static final int PLACES = 5;
  private static final int REQUESTS = 4;
  private static final double VEHICLE = 1e6;

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theExactMethodMatchesBruteForce(Objective objective) {
    int solved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = instance(new Random(seed), objective);
      double best = best(instance);
      Plan plan =
          Solver.solve(
              instance, SolveOptions.builder().iterations(300).threads(1).nodeLimit(500).build());
      String where = "seed " + seed;
      if (Double.isInfinite(best)) {
        assertThat(plan.status()).as(where).isEqualTo(Plan.Status.INFEASIBLE);
        continue;
      }
      solved++;
      assertThat(score(objective, plan.bound(), plan.vehicles()))
          .as(where)
          .isGreaterThan(best - 1e-6);
      assertThat(plan.vehicleBound()).isEqualTo(objective.vehiclesFirst() ? plan.vehicles() : null);
      assertThat(score(objective, plan.profit(), plan.vehicles()))
          .as(where)
          .isCloseTo(best, within(1e-6));
      if (!objective.timesRoutes()) {
        assertThat(plan.status()).as(where).isEqualTo(Plan.Status.OPTIMAL);
      }
      assertThat(PlanChecker.check(instance, plan, RuleSets.named(instance.rules())).violations())
          .isEmpty();
    }
    assertThat(solved).isGreaterThan(SEEDS / 2);
  }

  private static double score(Objective objective, double profit, int vehicles) {
    return profit - (objective.vehiclesFirst() ? VEHICLE * vehicles : 0);
  }

  private static double best(Instance instance) {
    double[] best = new double[1 << REQUESTS];
    Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
    for (Vehicle vehicle : instance.vehicles()) {
      double[] before = best.clone();
      for (int set = 1; set < best.length; set++) {
        double alone = bestOrder(instance, vehicle, set, new ArrayList<>());
        for (int rest = 0; rest < best.length; rest++) {
          if ((rest & set) == 0) {
            best[rest | set] = Math.max(best[rest | set], before[rest] + alone);
          }
        }
      }
    }
    return instance.objective().servesAll()
        ? best[best.length - 1]
        : Arrays.stream(best).max().orElseThrow();
  }

  private static double bestOrder(Instance instance, Vehicle vehicle, int set, List<Visit> made) {
    double best = Double.NEGATIVE_INFINITY;
    boolean complete = true;
    for (int r = 0; r < REQUESTS; r++) {
      Request request = instance.requests().get(r);
      Visit pickup = new Visit(request.id(), true);
      Visit next =
          request.pickup() == null || made.contains(pickup)
              ? new Visit(request.id(), false)
              : pickup;
      if ((set >> r & 1) == 1 && !made.contains(next)) {
        complete = false;
        made.add(next);
        best = Math.max(best, bestOrder(instance, vehicle, set, made));
        made.remove(made.size() - 1);
      }
    }
    if (!complete) {
      return best;
    }
    Plan plan = Plan.builder().route(Route.ordered(vehicle.id(), made)).build();
    Audit audit = PlanChecker.check(instance, plan, RuleSets.named(instance.rules()));
    return audit.violations().stream().allMatch(v -> v.rule().equals("required"))
        ? score(instance.objective(), audit.profit(), 1)
        : Double.NEGATIVE_INFINITY;
  }

  private static Instance instance(Random random, Objective objective) {
    Instance.Builder instance =
        Instance.builder().objective(objective).rules(random.nextBoolean() ? "none" : "eu-basic");
    for (int place = 0; place < PLACES; place++) {
      instance.location(Location.builder("p" + place).build());
    }
    instance.travel(matrix(random), matrix(random)).profile("own", matrix(random), matrix(random));
    for (int v = 0; v < 3; v++) {
      instance.vehicle(
          Vehicle.builder("v" + v, "p0")
              .end(v == 1 ? null : "p0")
              .profile(v == 0 ? "own" : null)
              .capacity("t", 10)
              .fixedCost(random.nextInt(100))
              .build());
    }
    for (int r = 0; r < REQUESTS; r++) {
      instance.request(
          Request.builder("r" + r)
              .revenue(random.nextInt(700))
              .load("t", random.nextInt(2, 8))
              .pickup(r == 0 ? stop(random, 0) : null)
              .delivery(stop(random, 400))
              .build());
    }
    return instance.build();
  }

  private static Stop stop(Random random, int earliest) {
    int open = earliest + random.nextInt(900);
    return Stop.builder("p" + random.nextInt(1, PLACES))
        .window(open, open + 250)
        .window(open + 900, open + 1000)
        .service(random.nextInt(60))
        .handling("own", new Handling(random.nextInt(90), random.nextInt(50)))
        .build();
  }

  private static double[][] matrix(Random random) {
    double[][] matrix = new double[PLACES][];
    Arrays.setAll(matrix, row -> random.ints(PLACES, 60, 300).asDoubleStream().toArray());
    return matrix;
  }
}
