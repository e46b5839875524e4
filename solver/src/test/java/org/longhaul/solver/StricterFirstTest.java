package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;

/** A search that begins without the EU options must still find what only they allow. */
class StricterFirstTest {
  /** Ten hours of driving with two breaks, which takes an extended day. */
  private static Instance tenHours(String rules, boolean required) {
    double[][] road = {{0, 600}, {600, 0}};
    return Instance.builder()
        .rules(rules)
        .location(Location.of("A"))
        .location(Location.of("B"))
        .travel(road, road)
        .vehicle(Vehicle.builder("truck", "A").build())
        .request(
            Request.builder("load")
                .revenue(1000)
                .required(required)
                .pickup(Stop.builder("A").window(360, 360).build())
                .delivery(Stop.builder("B").window(0, 360 + 690).build())
                .build())
        .build();
  }

  @ParameterizedTest
  @CsvSource({"ALNS, false", "ALNS, true", "EXACT, false", "EXACT, true"})
  void aLoadThatNeedsAnOptionIsServed(Method method, boolean required) {
    SolveOptions options = SolveOptions.builder().method(method).iterations(100).build();
    assertThat(Solver.solve(tenHours("eu-full", required), options).profit()).isEqualTo(400);
    assertThat(Solver.solve(tenHours("eu-weeks", required), options).routes()).isEmpty();
  }
}
