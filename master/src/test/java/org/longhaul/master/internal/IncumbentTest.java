package org.longhaul.master.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.pricing.testing.ThreeLoads.route;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.testing.ThreeLoads;
import org.longhaul.search.internal.Incumbent;

class IncumbentTest {
  private final Problem problem = ThreeLoads.problem();
  private final Incumbent incumbent = new Incumbent(problem, tour -> tour.stops().length <= 2);

  @Test
  void startsWithTheEmptyPlanAndTakesOnlyBetterOnes() {
    assertThat(incumbent.profit()).isZero();
    assertThat(incumbent.offer(List.of(route(problem, 0, 1)))).isTrue();
    assertThat(incumbent.offer(List.of(route(problem, 1, 2)))).as("as good").isFalse();
    assertThat(incumbent.offer(List.of(route(problem, 2)))).as("worse").isFalse();
    assertThat(incumbent.profit()).isEqualTo(30);
    assertThat(incumbent.tours()).containsExactly(route(problem, 0, 1));

    incumbent.prefer(List.of(route(problem, 1, 2)), 1e-6);
    incumbent.prefer(List.of(route(problem, 2)), 1e-6);
    assertThat(incumbent.tours()).containsExactly(route(problem, 1, 2));
  }

  @Test
  void refusesAnIllegalRouteAndARequestThatIsServedTwice() {
    assertThat(incumbent.offer(List.of(route(problem, 0, 1, 2)))).isFalse();
    assertThat(incumbent.offer(List.of(route(problem, 0, 1), route(problem, 1, 2)))).isFalse();
    assertThat(incumbent.tours()).isEmpty();
  }

  @Test
  void needsEveryRequiredRequestAndATruckForEachRoute() {
    Problem two = ThreeLoads.problem(20, 10, 2, true);
    Incumbent strict = new Incumbent(two, tour -> true);
    assertThat(strict.offer(List.of(route(two, 0, 1)))).isFalse();
    assertThat(strict.offer(List.of(route(two, 0), route(two, 1), route(two, 2)))).isFalse();
    assertThat(strict.exists()).isFalse();
    assertThat(strict.offer(ThreeLoads.bestPlan(two))).isTrue();
  }

  @Test
  void comparesPlansAfterTheirIdleTime() {
    Incumbent paying = new Incumbent(problem, tour -> true, tour -> 12);
    assertThat(paying.offer(List.of(route(problem, 0, 1)))).isTrue();
    assertThat(paying.offer(ThreeLoads.bestPlan(problem))).as("40 - 24").isFalse();
    assertThat(paying.profit()).isEqualTo(30 - 12);
  }
}
