package org.longhaul.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.scheduling.TwoTowns.RULES;
import static org.longhaul.scheduling.TwoTowns.instance;
import static org.longhaul.scheduling.TwoTowns.load;
import static org.longhaul.scheduling.TwoTowns.stop;
import static org.longhaul.scheduling.TwoTowns.truck;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Compiled;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.law.Ladder;
import org.longhaul.scheduling.internal.reasons.UnservedReasons;

class UnservedReasonsTest {
  private static UnservedReasons reasons(Instance instance) {
    Compiled compiled = Compiled.of(instance);
    return new UnservedReasons(
        instance,
        compiled,
        new Ladder(
            instance, compiled.safe(), FleetLaw.of(instance, compiled.safe(), RULES), RULES));
  }

  private static void assertImpossible(Instance instance, String... words) {
    assertThat(reasons(instance).reason(0)).contains(words);
    assertThat(reasons(instance).impossible(0)).contains(words);
  }

  @Test
  void theFleetIsBlamedByDimensionOrSkill() {
    assertImpossible(
        instance(truck(), load("r1")).toBuilder().vehicles(List.of()).build(), "no vehicles");
    assertImpossible(instance(truck(), load("r1").load("weight", 31)), "weight of 31", "30");
    assertImpossible(instance(truck(), load("r1").skill("crane")), "skill crane");
  }

  @Test
  void roadsWindowsAndRulesAreToldApart() {
    assertImpossible(
        instance(truck(), load("r1").delivery(stop("Island", 0, 900, 0))), "no road", "Island");
    assertImpossible(instance(truck().end("Island"), load("r1")), "no road", "its end");
    assertImpossible(
        instance(truck(), load("r1").delivery(stop("Bergen", 0, 490, 0))),
        "cannot be reached",
        "2 minutes");
    assertImpossible(instance(truck().available(0, 600), load("r1")), "availability", "72 minutes");
    assertImpossible(
        instance(truck(), load("r1").delivery(stop("Bergen", 0, 500, 0))), "illegal", "270");
    assertImpossible(
        instance(truck(), load("r1").pickup(stop("Oslo", 0, 500, 361))), "illegal", "360");
  }

  @Test
  void servableRequestIsLeftOutForProfit() {
    UnservedReasons reasons = reasons(instance(truck(), load("r1").revenue(400)));
    assertThat(reasons.reason(0)).contains("left out for profit", "400", "463");
    assertThat(reasons.impossible(0)).isNull();
  }

  @Test
  void requestThatDetourCanServeIsNotCalledImpossible() {
    double[][] roads = {{0, 420, 10}, {420, 0, 10}, {10, 10, 0}};
    Instance instance =
        instance(
                truck(),
                load("r1").delivery(stop("Bergen", 0, 200, 0)),
                load("r2").delivery(stop("Island", 0, 200, 0)))
            .toBuilder()
            .travel(roads, roads)
            .build();
    assertThat(reasons(instance).reason(0)).contains("on a route of its own");
    assertThat(reasons(instance).impossible(0)).isNull();
  }
}
