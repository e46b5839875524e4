package org.longhaul.experiments.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longhaul.experiments.internal.Samples;
import org.longhaul.experiments.internal.runs.Worth;

class ContrastTest {
  private static List<Trial> side(
      int instances, int seeds, BiFunction<String, Integer, Trial> run) {
    return IntStream.range(0, instances * seeds)
        .mapToObj(i -> run.apply("i" + i / seeds, i % seeds))
        .toList();
  }

  private static List<Trial> steady(
      int instances, int seeds, String status, double profit, double seconds) {
    return side(
        instances, seeds, (name, seed) -> Samples.run("c", name, seed, status, profit, seconds));
  }

  private static List<String> verdicts(List<Trial> first, List<Trial> second) {
    return new Contrast(first, second).verdicts().csv().lines().skip(1).toList();
  }

  /**
   * Four tests of 2/256 each. The first stops at 8 s, so the second is at least 4 times as fast.
   */
  @Test
  void aClearDifferenceIsFoundInEachMeasure() {
    assertThat(verdicts(steady(8, 2, "feasible", 90, 8), steady(8, 2, "optimal", 100, 2)))
        .containsExactly(
            "objective,0,8,0,,10.000,10.000,10.000,% better,0.0313,second is better",
            "time to a proof,0,8,0,8,4,4,4,times as fast,0.0313,second is better",
            "time to an equal plan,0,8,0,0,4,4,4,times as fast,0.0313,second is better",
            "solved,0,8,0,,100.000,42.812,100.000,% of instances more,0.0313,second is better");
  }

  @Test
  void manySeedsDoNotMakeUpForFewInstances() {
    assertThat(verdicts(steady(5, 30, "feasible", 90, 8), steady(5, 30, "optimal", 100, 2)))
        .allMatch(row -> row.endsWith("too few instances to tell"));
  }

  @Test
  void stoppingEarlyIsNotBeingFast() {
    List<Trial> slow = steady(10, 1, "optimal", 100, 8);
    assertThat(verdicts(slow, steady(10, 1, "feasible", 100, 1)).get(1))
        .startsWith("time to a proof,0,0,10,10,")
        .endsWith("too few instances to tell");
    assertThat(verdicts(slow, slow)).allMatch(row -> row.endsWith("tied on every instance"));
    List<String> crashes =
        verdicts(slow, side(10, 1, (name, seed) -> Samples.crash("c", name, seed)));
    assertThat(crashes.get(0)).endsWith("first is better");
    assertThat(crashes).noneMatch(row -> row.endsWith("second is better"));
  }

  @Test
  void whatCannotBePairedIsCounted() {
    assertThat(
            new Contrast(steady(3, 1, "optimal", 1, 1), steady(2, 3, "optimal", 1, 1)).warnings())
        .containsExactly(
            "Instances left out, as they have no results from both sides: 1.",
            "Runs left out, as the other side has fewer on their instance: 5.");
    assertThatThrownBy(
            () ->
                new Contrast(steady(1, 1, "optimal", 1, 1), List.of(new Trial("c", "i0", 0, null))))
        .hasMessageContaining("no results for the same instance");
  }

  /**
   * Both sides are alike, with skewed times, a limit, crashes, a luck that seeds share, and unequal
   * numbers of seeds.
   */
  @Test
  void falseAlarmsStayWithinTheLevel() {
    Random random = new Random(1);
    int rounds = Integer.getInteger("seeds", 40);
    int alarms = 0;
    for (int round = 0; round < rounds; round++) {
      if (verdicts(noisy(random, 2), noisy(random, 4)).stream()
          .anyMatch(row -> row.endsWith("is better"))) {
        alarms++;
      }
    }
    assertThat((double) alarms / rounds).isLessThan(0.05 + 2.5 * Math.sqrt(0.05 * 0.95 / rounds));
  }

  @Test
  void fewerVehiclesLeadWhateverTheDistance() {
    assertThat(new Worth(3, -900).leadOver(new Worth(4, -100))).isEqualTo(1);
    assertThat(new Worth(3, -900).leadOver(new Worth(3, -1000))).isCloseTo(0.1, within(1e-12));
  }

  private static List<Trial> noisy(Random random, int seeds) {
    Map<String, Double> luck = new HashMap<>();
    return side(
        20,
        seeds,
        (name, seed) -> {
          double seconds =
              Math.exp(
                  name.hashCode() % 4
                      + luck.computeIfAbsent(name, key -> random.nextGaussian())
                      + random.nextGaussian());
          if (random.nextInt(20) == 0) {
            return Samples.crash("c", name, seed);
          }
          return seconds < 10
              ? Samples.run("c", name, seed, "optimal", 100, seconds)
              : Samples.run("c", name, seed, "feasible", 100 - Math.log(seconds), 10);
        });
  }
}
