package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.AuxiliaryNetwork;
import org.longhaul.scheduling.internal.audit.TimelineAudit;

/** Random trials of the US clocks. {@code -Dseeds=N} asks for N of each. */
class UsClocksTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 400 : 48);
  private static final int[] ALWAYS = {0, Leg.NEVER};
  private static final List<RuleSet> BUILT_IN =
      Stream.of("us-2009", "us-2009-sleeper", "us-2013", "us-2020").map(RuleSets::named).toList();

  private final Random random = new Random(1);

  /** A rule set at some scale, and the size in ticks of the routes that strain it. */
  private record Trial(RuleSet rules, int scale, int unit) {
    Clocks clocks() {
      return rules.clocks(scale);
    }
  }

  /** Every mix of options under small limits, and the built-in sets, at several scales. */
  private List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < SEEDS; i++) {
      int scale = new int[] {1, 1, 7, 60, 3000}[random.nextInt(5)];
      trials.add(
          i % 3 == 0
              ? new Trial(BUILT_IN.get(i % 4), scale, (40 + random.nextInt(50)) * scale)
              : new Trial(UsLaw.random(random, random.nextInt(8)).rules(), scale, scale));
    }
    return trials;
  }

  private List<Leg> route(Trial trial) {
    List<Leg> legs = new ArrayList<>();
    int time = 0;
    int unit = trial.unit;
    for (int stops = 1 + random.nextInt(6); stops > 0; stops--) {
      int travel =
          random.nextInt(5) == 0 ? 0 : random.nextInt((random.nextInt(5) == 0 ? 16 : 6) * unit);
      int service = random.nextInt(random.nextBoolean() ? 3 * unit + 1 : unit / 3 + 2);
      time += travel + random.nextInt(2 * travel + 3 * unit);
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

  private static int finish(Clocks clocks, List<Leg> legs) {
    return Routes.finish(clocks, Routes.rested(clocks, 0), legs);
  }

  private static Leg moved(Leg leg, int factor, int delay) {
    int[] windows = new int[2 * leg.windows()];
    for (int window = 0; window < leg.windows(); window++) {
      windows[2 * window] = leg.open(window) * factor + delay;
      windows[2 * window + 1] = leg.close(window) * factor + delay;
    }
    return new Leg().set(leg.travel() * factor, windows, leg.service() * factor, Leg.NEVER);
  }

  @Test
  void labelingFindsTheEarliestOfAllTimingsUnderEveryMixOfOptions() {
    int legal = 0;
    for (int round = 0; round < SEEDS; round++) {
      UsLaw law = UsLaw.random(random, round);
      RuleSet rules = law.rules();
      List<Leg> legs = route(new Trial(rules, 1, 1));
      int best = law.finish(legs);
      assertThat(finish(rules.clocks(1), legs)).as("round %d: %s", round, law).isEqualTo(best);
      // Seven ticks to the minute let the clocks pause between the minutes, which gains nothing.
      assertThat(finish(rules.clocks(7), legs.stream().map(leg -> moved(leg, 7, 0)).toList()))
          .isEqualTo(best == Leg.NEVER ? best : 7 * best);
      legal += best < Leg.NEVER ? 1 : 0;
    }
    assertThat(legal).isBetween(SEEDS / 4, SEEDS * 7 / 8);
  }

  @Test
  void timetablesFinishEarliestAndPassTheAuditor() {
    int legal = 0;
    for (Trial trial : trials()) {
      Clocks clocks = trial.clocks();
      for (int round = 0; round < 20; round++) {
        List<Leg> legs = route(trial);
        int finish = finish(clocks, legs);
        List<Activity> timed = Timing.earliest(clocks, trial.scale, 0, Routes.calls(legs));
        assertThat(timed == null).isEqualTo(finish == Leg.NEVER);
        if (timed != null) {
          assertThat(trial.rules.audit(TimelineAudit.log(timed))).as("%s", timed).isEmpty();
          assertThat(timed.get(timed.size() - 1).end()).isEqualTo((double) finish / trial.scale);
          legal++;
        }
      }
    }
    assertThat(legal).isGreaterThan(20 * SEEDS / 3);
  }

  @Test
  void theTunedWalkLosesNothingOfTheGenericOne() {
    for (Trial trial : trials()) {
      Clocks clocks = trial.clocks();
      for (int round = 0; round < 30; round++) {
        List<Leg> legs = route(trial);
        AuxiliaryNetwork network = AuxiliaryNetwork.from(clocks, 0, false);
        legs.forEach(network::advance);

        List<int[]> tuned = Routes.label(clocks, Routes.rested(clocks, 0), legs);
        List<Leg> onward = route(trial);
        int now = tuned.stream().mapToInt(state -> state[0]).min().orElse(0);
        assertThat(earliest(clocks, tuned, onward, now))
            .isEqualTo(earliest(clocks, Routes.states(network, clocks.width()), onward, now));
      }
    }
  }

  private static int earliest(Clocks clocks, List<int[]> states, List<Leg> onward, int delay) {
    List<Leg> legs = onward.stream().limit(2).map(leg -> moved(leg, 1, delay)).toList();
    return states.stream()
        .mapToInt(state -> Routes.finish(clocks, state, legs))
        .min()
        .orElse(Leg.NEVER);
  }

  @Test
  void dominatingDriverFinishesEveryContinuationNoLater() {
    int compared = 0;
    for (Trial trial : trials()) {
      Clocks clocks = trial.clocks();
      List<int[]> states = new ArrayList<>();
      for (int i = 0; i < 16; i++) {
        List<Leg> legs = route(trial).stream().limit(2).toList();
        states.addAll(Routes.label(clocks, Routes.rested(clocks, 0), legs));
      }
      int rest = clocks.pauses().get(0).length();
      for (int[] first : states) {
        for (int[] second : states) {
          if (second[0] - first[0] < rest && clocks.dominates(first, 0, second, 0)) {
            List<Leg> onward = route(trial);
            assertThat(earliest(clocks, List.of(first), onward, second[0]))
                .isLessThanOrEqualTo(earliest(clocks, List.of(second), onward, second[0]));
            compared++;
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(25 * SEEDS);
  }

  @Test
  void noRouteBeatsThePaceOrTheLeastElapsedTime() {
    for (Trial trial : trials()) {
      Clocks clocks = trial.clocks();
      for (int round = 0; round < 30; round++) {
        List<Leg> before = route(trial).stream().limit(random.nextInt(4)).toList();
        List<Leg> onward =
            route(trial).stream()
                .map(leg -> new Leg().set(leg.travel(), ALWAYS, leg.service(), Leg.NEVER))
                .toList();
        for (int[] state : Routes.label(clocks, Routes.rested(clocks, 0), before)) {
          assertBounds(clocks, state, onward);
        }
      }
    }
  }

  private static void assertBounds(Clocks clocks, int[] state, List<Leg> onward) {
    Pace pace = clocks.pace();
    int driving = onward.stream().mapToInt(Leg::travel).sum();
    int service = onward.stream().mapToInt(Leg::service).sum();
    int debt = clocks.debt(state, 0);
    assertThat(debt).isBetween(0, pace.credit());
    for (int clock = 0; clock < 4; clock++) {
      assertThat(clocks.usage(state, 0, clock)).isBetween(0.0, 1.0);
    }
    for (int[] end : Routes.label(clocks, state, onward)) {
      int elapsed = end[0] - state[0] - service;
      assertThat(elapsed).isGreaterThanOrEqualTo(clocks.leastElapsed(driving));
      // A debt is rounded down by less than a tick.
      assertThat(elapsed + clocks.debt(end, 0) + 1.001 - debt)
          .isGreaterThanOrEqualTo(pace.rate() * driving);
    }
  }

  @Test
  void leastElapsedIsWhatRestedDriverNeedsWhenOnlyTimeOffMakesBreaks() {
    for (RuleSet rules : BUILT_IN.subList(0, 3)) {
      Clocks clocks = rules.clocks(1);
      for (int driving = 0; driving <= 4300; driving += 3) {
        List<Leg> leg = List.of(new Leg().set(driving, ALWAYS, 0, Leg.NEVER));
        assertThat(clocks.leastElapsed(driving)).isEqualTo(finish(clocks, leg));
      }
    }
  }

  @Test
  void lessWorkAndTheRelaxationNeverFinishLater() {
    for (Trial trial : trials()) {
      Clocks clocks = trial.clocks();
      Clocks relaxed = trial.rules.relaxation().clocks(trial.scale);
      assertThat(clocks.monotone()).isTrue();
      for (int round = 0; round < 30; round++) {
        List<Leg> legs = route(trial);
        int finish = finish(clocks, legs);
        assertThat(finish(relaxed, legs)).isLessThanOrEqualTo(finish);
        int stop = random.nextInt(legs.size());
        legs.set(
            stop, new Leg().set(random.nextInt(legs.get(stop).travel() + 1), ALWAYS, 0, Leg.NEVER));
        assertThat(finish(clocks, legs)).isLessThanOrEqualTo(finish);
      }
    }
  }

  @Test
  void breakOf2020IsFinishedAfterTwoShortStops() {
    List<Leg> legs =
        List.of(
            new Leg().set(480, ALWAYS, 10, Leg.NEVER),
            new Leg().set(0, ALWAYS, 12, Leg.NEVER),
            new Leg().set(60, ALWAYS, 0, Leg.NEVER));
    assertThat(Timing.earliest(RuleSets.named("us-2020").clocks(1), 1, 0, Routes.calls(legs)))
        .map(Activity::toString)
        .contains("BREAK 502..510", "DRIVE 510..570");
  }

  @Test
  void timesNearNeverDoNotOverflow() {
    int most = 100_000;
    for (int options = 0; options < 8; options++) {
      UsLaw law =
          new UsLaw(
              most,
              most,
              most,
              350_000,
              most,
              most,
              most,
              most,
              options % 2 == 1,
              options % 4 > 1,
              options > 3);
      Clocks clocks = law.rules().clocks(3000);
      int[] late = Routes.rested(clocks, Leg.NEVER - 10);
      assertThat(Routes.finish(clocks, late, List.of(new Leg().set(4, ALWAYS, 5, Leg.NEVER))))
          .isEqualTo(Leg.NEVER - 1);
      assertThat(clocks.dominates(late, 0, late, 0)).isTrue();
      Leg huge = new Leg().set(Leg.NEVER - 1, ALWAYS, Leg.NEVER - 1, Leg.NEVER);
      assertThat(Routes.label(clocks, late, List.of(huge))).isEmpty();
      assertThat(clocks.leastElapsed(350_000 * 3000)).isEqualTo(Leg.NEVER);
    }
  }

  @Test
  void legOfThirtyDaysKeepsFewStates() {
    Clocks clocks =
        new UsLaw(600, 660, 840, 99_999, 30, 480, 480, 120, true, false, true).rules().clocks(1);
    List<Leg> leg = List.of(new Leg().set(19_800, ALWAYS, 0, Leg.NEVER));
    assertThat(Routes.label(clocks, Routes.rested(clocks, 0), leg)).hasSizeBetween(1, 10);
    assertThat(finish(clocks, leg)).isBetween(19_800 + 29 * 600, 19_800 + 29 * 600 + 30 * 30);
  }
}
