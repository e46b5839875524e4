package org.longhaul.conformance.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;

class BruteForceTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 200 : 50);
  private static final RuleSet RULES = RuleSets.named("eu-basic");

  @Test
  void finishedSearchFindsTheEarliestTimingAndNoneBefore() {
    SampleRoutes samples = new SampleRoutes(RULES, 0, 15, 1);
    ClockStates labeling = new ClockStates(RULES, 1);
    int found = 0;
    for (int round = 0; round < SEEDS; round++) {
      SampleRoute route = round % 2 == 0 ? samples.blind(true) : samples.aroundTimeline(true);
      int finish = labeling.finish(route);
      assertThat(new BruteForce(RULES, 15, 2000, route, finish).find()).isNull();
      BruteForce search = new BruteForce(RULES, 15, 2000, route, finish + 1);
      SampleRoute best = search.find();
      if (best == null) {
        assertThat(search.ranOut() || finish == Leg.NEVER).as("%s", route).isTrue();
      } else {
        assertThat(RouteTrial.end(best.timeline())).isEqualTo(finish);
        found++;
      }
    }
    assertThat(found).isGreaterThan(SEEDS / 2);
  }
}
