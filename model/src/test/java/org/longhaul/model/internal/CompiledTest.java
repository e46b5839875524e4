package org.longhaul.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;

class CompiledTest {
  private static Instance.Builder trip(double minutes, Stop.Builder stop) {
    return Instance.builder()
        .locations(List.of(Location.of("unused"), Location.of("a"), Location.of("b")))
        .travel(new double[][] {{0, Math.PI, 1}, {1, 0, minutes}, {1, 1, 0}}, new double[3][3])
        .vehicle(Vehicle.builder("v1", "a").capacity("weight", 0.3).build())
        .request(Request.builder("r1").load("weight", 0.1 + 0.2).delivery(stop.build()).build());
  }

  private static int scale(double minutes, double service) {
    Compiled compiled = Compiled.of(trip(minutes, Stop.builder("b").service(service)).build());
    assertThat(compiled.optimistic()).isSameAs(compiled.safe());
    return compiled.safe().ticksPerMinute();
  }

  @Test
  void scaleIsTheCoarsestThatIsExact() {
    assertThat(scale(90, 5)).isEqualTo(1);
    assertThat(scale(0.5, 0.2)).isEqualTo(10);
    assertThat(scale(61.0 / 60, 0.001)).isEqualTo(3000);
  }

  @Test
  void windowsAreMergedSortedAndCut() {
    Stop.Builder stop =
        Stop.builder("b").window(80, 1e9).window(5, 20).window(0, 10).window(6, 7).window(200, 300);
    Problem problem = Compiled.of(trip(1, stop).horizon(100).build()).safe();
    assertThat(problem.windows()[1]).containsExactly(0, 20, 80, 100);
    assertThat(problem.places()).isEqualTo(2);
    assertThat(problem.place()).containsExactly(Problem.NOWHERE, 1);
  }

  @Test
  void roundedTimesLieOnEitherSideOfTheTruth() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      double minutes = 500 * random.nextDouble();
      double close = 1 + 1e6 * random.nextDouble();
      Compiled compiled =
          Compiled.of(trip(minutes, Stop.builder("b").window(0, close).service(Math.E)).build());
      Problem safe = compiled.safe();
      Problem optimistic = compiled.optimistic();
      int scale = safe.ticksPerMinute();
      assertThat(minutes * scale)
          .isBetween(optimistic.kinds()[0].travel()[1] - 1e-3, safe.kinds()[0].travel()[1] + 1e-3);
      assertThat(close * scale)
          .isBetween(safe.windows()[1][1] - 1e-3, optimistic.windows()[1][1] + 1e-3)
          .isLessThan(Problem.NEVER / 2.0);
      assertThat(compiled.warnings()).hasSize(1);
    }
  }

  @Test
  void vehiclesFallIntoKindsAndGroups() {
    Instance.Builder builder = trip(1, Stop.builder("b"));
    builder.vehicle(Vehicle.builder("twin", "a").capacity("weight", 0.3).build());
    builder.vehicle(Vehicle.builder("elsewhere", "b").capacity("weight", 0.3).build());
    builder.vehicle(Vehicle.builder("small", "a").capacity("weight", 0.2).build());
    Compiled compiled = Compiled.of(builder.build());
    Problem.Kind[] kinds = compiled.safe().kinds();
    assertThat(List.of(0, 1, 2, 3)).map(compiled::groupOf).containsExactly(0, 0, 1, 2);
    assertThat(kinds).extracting(kind -> kind.carries()[0]).containsExactly(true, false);
    assertThat(kinds[1].travel()).isSameAs(kinds[0].travel());
    assertThat(kinds[0].until()).isEqualTo(Problem.NEVER - 1);
  }
}
