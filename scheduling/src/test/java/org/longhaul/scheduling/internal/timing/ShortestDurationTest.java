package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSets;

class ShortestDurationTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 40 : 20);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "none",
        "eu-basic",
        "eu-flexible",
        "us-2009",
        "us-2009-sleeper",
        "us-2013",
        "us-2020"
      })
  void findsTheEarliestOfTheBestOfAllStarts(String rules) {
    Clocks clocks = RuleSets.named(rules).completeRelaxation().clocks(1);
    ShortestDuration search = new ShortestDuration(clocks);
    Random random = new Random(7);
    int shortened = 0;
    for (int trial = 0; trial < SEEDS; trial++) {
      List<Leg> legs = Routes.random(random, 45);
      ShortestDuration.Span best = null;
      for (int start = 0; start <= legs.get(0).lastStart(); start++) {
        int finish = Routes.finish(clocks, Routes.rested(clocks, start), legs);
        if (finish < Leg.NEVER && (best == null || finish - start < best.ticks())) {
          best = new ShortestDuration.Span(start, finish - start);
        }
      }
      assertThat(search.of(0, legs, Leg.NEVER, 1)).as("trial %d", trial).isEqualTo(best);
      if (best != null) {
        assertThat(search.of(0, legs, best.ticks(), 1)).isNull();
        shortened += best.start() > 0 ? 1 : 0;
      }
    }
    assertThat(shortened).isGreaterThan(SEEDS / 4);
  }

  /** Every start that is given is legal and takes as long as is said. Nearly all are the best. */
  @ParameterizedTest
  @ValueSource(strings = {"night", "log"})
  void findsGoodLegalStartsWhereTheHourMatters(String calendar) {
    Clocks clocks = Unshiftable.named(calendar).clocks(1);
    ShortestDuration search = new ShortestDuration(clocks);
    EarliestFinish finishes = new EarliestFinish(clocks);
    Random random = new Random(7);
    int timed = 0;
    int[] hits = new int[2];
    for (int trial = 0; trial < SEEDS; trial++) {
      List<Leg> legs = Routes.random(random, 120);
      int best = Leg.NEVER;
      for (int start = 0; start <= legs.get(0).lastStart() - legs.get(0).travel(); start++) {
        int finish = finishes.finish(start, legs);
        best = finish < Leg.NEVER ? Math.min(best, finish - start) : best;
      }
      timed += finishes.finish(0, legs) < Leg.NEVER ? 1 : 0;
      for (int effort = 0; effort < 2; effort++) {
        ShortestDuration.Span span = search.find(0, legs, Leg.NEVER, 1, effort == 1);
        assertThat(span == null).isEqualTo(finishes.finish(0, legs) == Leg.NEVER);
        if (span != null) {
          assertThat(finishes.finish(span.start(), legs) - span.start()).isEqualTo(span.ticks());
          hits[effort] += span.ticks() == best ? 1 : 0;
        }
      }
    }
    assertThat(timed).isGreaterThan(3);
    assertThat(hits[0]).isGreaterThanOrEqualTo(timed * 9 / 10);
    assertThat(hits[1]).isGreaterThanOrEqualTo(timed * 98 / 100);
  }
}
