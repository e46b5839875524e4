package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.scheduling.internal.timing.UsCycleLaw.UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.model.Driver;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.scheduling.internal.audit.TimelineAudit;

/** Random trials of the pairs of 2020, the rolling week, the restart and a driver's figures. */
class UsOptionsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1);
  private static final int[] ALWAYS = {0, Leg.NEVER};
  private static final List<RuleSet> BUILT_IN =
      Stream.of("us-2020-sleeper", "us-2020-weeks", "us-2020-full", "us-2020-full-60")
          .map(RuleSets::named)
          .toList();

  private static List<Leg> route(Random random, int unit, int most) {
    List<Leg> legs = new ArrayList<>();
    int time = 0;
    for (int stops = 1 + random.nextInt(most); stops > 0; stops--) {
      int travel =
          random.nextInt(6) == 0 ? 0 : random.nextInt((random.nextInt(4) == 0 ? 14 : 6) * unit);
      int service = random.nextInt(random.nextBoolean() ? 3 * unit + 1 : unit / 3 + 2);
      time += travel + random.nextInt(2 * travel + 4 * unit);
      int[] windows = new int[2 * (1 + random.nextInt(2))];
      int width = random.nextBoolean() ? 2 * unit : 7 * unit;
      for (int i = 0, edge = time; i < windows.length; i++) {
        windows[i] = edge;
        edge += i % 2 + random.nextInt(width);
      }
      legs.add(new Leg().set(travel, windows, service, Leg.NEVER));
      time += service;
    }
    return legs;
  }

  private static List<Leg> moved(List<Leg> legs, int factor, int delay) {
    List<Leg> moved = new ArrayList<>();
    for (Leg leg : legs) {
      int[] windows = new int[2 * leg.windows()];
      for (int window = 0; window < leg.windows(); window++) {
        windows[2 * window] = leg.open(window) * factor + delay;
        windows[2 * window + 1] = leg.close(window) * factor + delay;
      }
      moved.add(new Leg().set(leg.travel() * factor, windows, leg.service() * factor, Leg.NEVER));
    }
    return moved;
  }

  private static Driver tired(Random random, int from) {
    int sinceRest = random.nextInt(10);
    int driven = random.nextInt(sinceRest + 1);
    int sinceBreak = random.nextInt(sinceRest + 1);
    Driver.Builder driver =
        Driver.builder()
            .asOf((double) from * UNIT)
            .sinceRest(sinceRest * UNIT)
            .drivenSinceRest(driven * UNIT)
            .sinceBreak(sinceBreak * UNIT)
            .drivenSinceBreak(random.nextInt(Math.min(driven, sinceBreak) + 1) * UNIT);
    for (int day = 0; day < 3; day++) {
      driver.day(0, random.nextInt(5) * UNIT);
    }
    return driver.build();
  }

  private static int finish(RuleSet rules, int from, List<Leg> legs) {
    Clocks clocks = rules.clocks(1);
    return Routes.finish(clocks, Routes.rested(clocks, from), legs);
  }

  @Test
  void clocksMatchAllTimingsOrBracketThemWhereTheWeekRolls() {
    int legal = 0;
    int rolling = 0;
    int missed = 0;
    int lost = 0;
    int loose = 0;
    for (int seed = 0; seed < 64 * SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      UsCycleLaw law = UsCycleLaw.random(random, seed);
      int from = seed % 3 == 0 ? -random.nextInt(8) : 0;
      Driver driver = seed % 3 == 0 ? tired(random, from) : null;
      RuleSet rules = law.rules().in(Situation.PLAIN.withDriver(driver));
      List<Leg> steps = route(random, 1, 4);
      List<Leg> legs = moved(steps, UNIT, 0);
      int found = finish(rules, from * UNIT, legs);
      int best =
          (int) Math.min(Leg.NEVER, (long) UNIT * law.finish(driver, from, steps, found / UNIT));
      int bound = finish(rules.completeRelaxation(), from * UNIT, legs);
      assertThat(best).as("seed %d: %s", seed, law).isBetween(bound, found);
      legal += best < Leg.NEVER ? 1 : 0;
      rolling += best < Leg.NEVER && !rules.complete() ? 1 : 0;
      missed += found > best ? 1 : 0;
      lost += found > best && found == Leg.NEVER ? 1 : 0;
      loose += bound < best ? 1 : 0;
    }
    if (SEEDS > 1) {
      System.out.printf(
          "%d legal, %d with a rolling week: %d missed (%d wholly), %d bounds loose%n",
          legal, rolling, missed, lost, loose);
    }
    assertThat(legal).isGreaterThan(16 * SEEDS);
    assertThat(missed + loose).isLessThanOrEqualTo(1 + rolling / 10);
  }

  private static RuleSet anyRules(Random random, int seed) {
    return seed % 3 == 0
        ? BUILT_IN.get(seed % 4)
        : UsCycleLaw.random(random, random.nextInt(64)).rules();
  }

  @Test
  void timetablesFinishWithTheLabelsAndPassTheAuditor() {
    int legal = 0;
    for (int seed = 0; seed < 18 * SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      RuleSet rules = anyRules(random, seed);
      int scale = random.nextBoolean() ? 1 : 7;
      Clocks clocks = rules.clocks(scale);
      for (int round = 0; round < 8; round++) {
        List<Leg> legs =
            seed % 3 == 0
                ? route(random, (60 + random.nextInt(90)) * scale, 16)
                : round % 2 == 0
                    ? route(random, UNIT * scale, 7)
                    : moved(route(random, 1, 7), UNIT * scale, 0);
        int finish = Routes.finish(clocks, Routes.rested(clocks, 0), legs);
        List<Activity> timed = Timing.earliest(clocks, scale, 0, Routes.calls(legs));
        assertThat(timed == null).as("seed %d", seed).isEqualTo(finish == Leg.NEVER);
        if (timed != null) {
          assertThat(rules.audit(TimelineAudit.log(timed)))
              .as("seed %d: %s", seed, timed)
              .isEmpty();
          assertThat(timed.get(timed.size() - 1).end())
              .as("seed %d", seed)
              .isEqualTo((double) finish / scale);
          legal++;
        }
      }
    }
    assertThat(legal).isGreaterThan(25 * SEEDS);
  }

  @Test
  void dominatingDriverFinishesEveryContinuationNoLater() {
    int compared = 0;
    for (int seed = 0; seed < 64 * SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      RuleSet rules = UsCycleLaw.random(random, random.nextInt(64)).rules();
      Clocks clocks = (random.nextBoolean() ? rules : rules.completeRelaxation()).clocks(1);
      List<int[]> states = new ArrayList<>();
      for (int i = 0; i < 12 && states.size() < 20; i++) {
        states.addAll(
            Routes.label(clocks, Routes.rested(clocks, 0), moved(route(random, 1, 3), UNIT, 0)));
      }
      for (int[] first : states) {
        for (int[] second : states) {
          if (second[0] - first[0] < 10 * UNIT && clocks.dominates(first, 0, second, 0)) {
            List<Leg> onward = moved(route(random, 1, 2), UNIT, second[0]);
            assertThat(Routes.finish(clocks, first, onward))
                .as("seed %d", seed)
                .isLessThanOrEqualTo(Routes.finish(clocks, second, onward));
            compared++;
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(500 * SEEDS);
  }

  @Test
  void restartIsOneRest() {
    List<Leg> leg = List.of(new Leg().set(4300, ALWAYS, 0, Leg.NEVER));
    assertThat(Timing.earliest(BUILT_IN.get(1).clocks(1), 1, 0, Routes.calls(leg)))
        .filteredOn(activity -> activity.end() - activity.start() > 660)
        .singleElement()
        .matches(rest -> rest.type() == Activity.Type.REST && rest.end() - rest.start() == 2040);
  }
}
