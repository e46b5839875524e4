package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Violation;

/** Timings that never end by themselves. The time-out is there to end a solve that would not. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EndlessTimingTest {
  private static final int FAR = 500;

  /** Holds once a timing has begun that does not end. */
  private final AtomicBoolean stuck = new AtomicBoolean();

  /** No rules, but a long leg takes for ever, and from then on so does every other. */
  private final class Endless implements RuleSet {
    @Override
    public String name() {
      return "endless";
    }

    @Override
    public boolean complete() {
      return true;
    }

    @Override
    public Clocks clocks(int ticksPerMinute) {
      Clocks free = RuleSets.named("none").clocks(ticksPerMinute);
      return (Clocks)
          Proxy.newProxyInstance(
              Clocks.class.getClassLoader(),
              new Class<?>[] {Clocks.class},
              (proxy, method, arguments) -> {
                String name = method.getName();
                if (name.equals("extend")
                    && ((Leg) arguments[2]).travel() == FAR * ticksPerMinute) {
                  stuck.set(true);
                }
                Front front = new Front(free);
                while (stuck.get() && List.of("extend", "drivable").contains(name)) {
                  front.scratch(1);
                }
                return method.invoke(free, arguments);
              });
    }

    @Override
    public List<Violation> audit(List<Period> timeline) {
      return List.of();
    }
  }

  private static Instance instance(boolean required) {
    double[][] roads = {{0, 10, FAR}, {10, 0, FAR}, {FAR, FAR, 0}};
    return Instance.builder()
        .rules("none")
        .location(Location.of("A"))
        .location(Location.of("B"))
        .location(Location.of("C"))
        .travel(roads, roads)
        .vehicle(Vehicle.builder("v", "A").build())
        .request(Request.builder("near").revenue(100).delivery(Stop.builder("B").build()).build())
        .request(
            Request.builder("far")
                .revenue(1000)
                .required(required)
                .delivery(Stop.builder("C").build())
                .build())
        .build();
  }

  private SolveOptions.Builder options() {
    return SolveOptions.builder().rules(new Endless()).threads(2).cancelled(stuck::get);
  }

  private static Plan near() {
    return Plan.builder().route(Route.ordered("v", List.of(new Visit("near", false)))).build();
  }

  /** Each case waits for a second. */
  static List<Method> methods() {
    return Boolean.getBoolean("thorough") ? List.of(Method.values()) : List.of(Method.EXACT);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void planSoFarNeedsNoMoreTimingAndTheBoundStaysValid(Method method) {
    Plan plan = Solver.solve(instance(false), options().method(method).start(near()).build());
    assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(plan.profit()).isEqualTo(90);
    assertThat(plan.bound()).isGreaterThanOrEqualTo(1100 - 10 - FAR);
    assertThat(plan.unserved().get(0).reason()).contains("the time was up");
  }

  @Test
  void timingThatTheLimitCutsShortDoesNotProveARequestImpossible() {
    SolveOptions options = options().cancelled(() -> false).timeLimit(0.1).build();
    assertThat(Solver.solve(instance(true), options).status()).isEqualTo(Plan.Status.UNKNOWN);
  }

  @Test
  void startPlanThatCannotBeTimedInTimeIsNotCalledIllegal() {
    stuck.set(true);
    assertThatThrownBy(() -> Solver.solve(instance(false), options().start(near()).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the time was up");
  }
}
