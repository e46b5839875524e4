package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.eu.quick.QuickRules;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Rung;

/** The clocks of ALNS's first stage, against the auditor and the law's own clocks. */
class QuickClocksTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 600 : 50);

  @ParameterizedTest
  @ValueSource(strings = {"eu-full", "eu-weeks"})
  void theirTimingsAreLegalAndTheyMissFew(String name) {
    RuleSet rules = RuleSets.named(name);
    RuleSet quick = QuickRules.of(rules);
    Clocks tight =
        PartRules.on(rules, Rung.TIGHT, PartRules.BREADTH).completeRelaxation().clocks(1);
    int timed = 0;
    int missed = 0;
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      int from = random.nextInt(10_080);
      List<Leg> legs = route(from, random);
      int finish = EuWeeksTest.finish(quick, from, legs);
      int own = EuWeeksTest.audited(rules, from, legs, "seed " + seed);
      EuWeeksTest.audited(quick, from, legs, "the steps, seed " + seed);
      if (finish < Leg.NEVER) {
        assertThat(finish)
            .as("seed " + seed)
            .isGreaterThanOrEqualTo(new EarliestFinish(tight).finish(from, legs));
      }
      timed += own < Leg.NEVER ? 1 : 0;
      missed += own < Leg.NEVER && finish == Leg.NEVER ? 1 : 0;
      refused += own == Leg.NEVER && finish < Leg.NEVER ? 1 : 0;
    }
    if (System.getProperty("seeds") != null) {
      System.out.printf("%s: %d of %d missed, %d refused%n", name, missed, timed, refused);
    }
    assertThat(timed).isGreaterThan(SEEDS / 2);
    assertThat(missed).isLessThanOrEqualTo(2 + timed / 6);
    assertThat(refused).isLessThanOrEqualTo(1 + timed / 100);
  }

  @Test
  void theyAreNotForSetsWithOtherLimits() {
    assertThat(List.of("eu-basic", "eu-flexible", "eu-night", "us-2020", "ca-south"))
        .allMatch(name -> QuickRules.of(RuleSets.named(name)) == null);
  }

  private static List<Leg> route(int from, Random random) {
    List<Leg> legs = new ArrayList<>();
    for (int time = from, stops = 2 + random.nextInt(16); stops > 0; stops--) {
      int travel = random.nextInt(5) == 0 ? 0 : random.nextInt(700);
      int service = random.nextInt(150);
      time += 2 * travel + service + random.nextInt(random.nextInt(8) == 0 ? 3000 : 500);
      legs.add(
          new Leg().set(travel, new int[] {time, time + random.nextInt(2000)}, service, Leg.NEVER));
    }
    return legs;
  }
}
