package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Law;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Rest;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.rules.internal.parts.Mode;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.rules.internal.parts.Setting;
import org.longhaul.rules.internal.parts.clocks.CounterClocks;
import org.longhaul.rules.internal.parts.shifts.RestClocks;

/** The clocks that are derived from parts, against searches over every timing. */
class PartsTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 1500 : 150);

  private final Random random = new Random(1);

  private static Law eu(EuLimits limits, Rest rest, Limit dayDriving) {
    Rest pause = Rest.of(limits.breakLength());
    return Law.builder("parts")
        .add(dayDriving.since(rest))
        .add(Limit.elapsed("day-span", limits.daySpan()).since(rest))
        .add(Limit.driving("stint", limits.stintDriving()).since(pause))
        .add(Limit.elapsed("stint-span", limits.stintSpan()).since(pause))
        .add(Limit.driving("week-driving", limits.weekDriving()))
        .add(Limit.work("week-work", limits.weekWork()))
        .build();
  }

  private static Law eu(EuLimits limits) {
    return eu(limits, Rest.of(limits.rest()), Limit.driving("day", limits.dayDriving()));
  }

  private static Law.Builder us(int week) {
    return Law.builder("parts")
        .add(Limit.driving("day", 660).since(Rest.of(600)))
        .add(Limit.elapsed("span", 840).since(Rest.of(600)).forbidsDriving())
        .add(Limit.work("week", week).forbidsDriving());
  }

  @Test
  void thePapersLawsAsPartsGiveTheKnownFinishes() throws IOException {
    List<String> names = List.of("eu-basic", "us-2009", "us-2013");
    List<Law> laws =
        List.of(
            eu(EuLimits.BASIC),
            us(4200).build(),
            us(3600).add(Limit.elapsed("stint", 480).since(Rest.of(30)).forbidsDriving()).build());
    for (String line : Routes.known()) {
      for (int i = 0; i < laws.size(); i++) {
        Clocks clocks = laws.get(i).clocks(1);
        int[] rested = Routes.rested(clocks, Routes.number(line, "start"));

        assertThat(laws.get(i).complete()).isTrue();
        assertThat(Routes.finish(clocks, rested, Routes.legs(line)))
            .as("%s on %s", names.get(i), line)
            .isEqualTo(Routes.number(line, names.get(i)));
      }
    }
  }

  @Test
  void smallLimitsWithBudgetsGiveTheBestOfAllTimings() {
    int legal = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      EuLimits limits = Routes.smallLimits(random);
      int reduced = Math.max(limits.breakLength(), limits.rest() - 1 - random.nextInt(2));
      int extended = limits.dayDriving() + 1;
      EuOptions options =
          new EuOptions(0, limits.breakLength(), 0, reduced, 1, limits.daySpan(), extended, 2);
      Law law =
          eu(
              limits,
              Rest.of(limits.rest()).orReduced(reduced, Budget.of(1)),
              Limit.driving("day", limits.dayDriving()).orExtended(extended, Budget.of(2)));
      List<Leg> legs = Routes.random(random, 1);
      int best = EveryTiming.finish(limits, options, legs, step -> false);

      assertThat(law.complete()).isTrue();
      assertThat(NightTest.checkedFinish(law, legs)).as("seed %d", seed).isEqualTo(best);
      legal += best < Leg.NEVER ? 1 : 0;
    }
    assertThat(legal).isGreaterThan(SEEDS / 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"eu-basic", "us-2009", "us-2013"})
  void theSpecialisedClocksEqualTheDerivedOnes(String name) {
    Clocks specialised = RuleSets.named(name).clocks(1);
    Clocks derived = ((RestClocks) specialised).derived();
    assertThat(derived.getClass()).isNotEqualTo(specialised.getClass());
    for (int seed = 0; seed < 10 * SEEDS; seed++) {
      List<Leg> legs = Routes.random(random, 90);
      assertThat(finish(derived, legs)).as("seed %d", seed).isEqualTo(finish(specialised, legs));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ca-south", "ca-south-cycle2", "eu-night"})
  void leavingOutPausesAndWindowsLosesNoTimingOfARelaxation(String name) {
    RuleSet relaxed = RuleSets.named(name).completeRelaxation();
    Clocks clocks = relaxed.clocks(1);
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      List<Leg> legs = Routes.random(random, 120);

      assertThat(finish(clocks, legs))
          .as("seed %d", seed)
          .isEqualTo(finish(new Unpruned(clocks), legs));
    }
  }

  /**
   * A ledger that has run out of spells is lenient in bounds, and a search of every pause can break
   * the limit by that. So the search has the strict ledger, and the bound lies between the two.
   */
  @Test
  void leavingOutPausesLosesNoTimingThatKeepsASlidingWindow() {
    PartRules relaxed = (PartRules) RuleSets.named("au-standard").completeRelaxation();
    Clocks lenient = relaxed.clocks(1);
    Setting exact =
        new Setting(
            relaxed.law(),
            new Scale(1, WallClock.MONDAY, 0, false),
            Mode.EXACT,
            null,
            1,
            false,
            false);
    Clocks strict = new CounterClocks(exact, RestClocks.of(exact), List.of());
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      List<Leg> legs = Routes.random(random, 120);

      assertThat(finish(lenient, legs))
          .as("seed %d", seed)
          .isBetween(finish(new Unpruned(lenient), legs), finish(new Unpruned(strict), legs));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ca-south", "ca-south-deferral", "ca-south-sleeper"})
  void plansSeldomFinishAfterTheBound(String name) {
    RuleSet rules = RuleSets.named(name);
    Clocks relaxed = RuleSets.named("ca-south").completeRelaxation().clocks(1);
    int late = 0;
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      List<Leg> legs = Routes.random(random, 120);
      late += NightTest.checkedFinish(rules, legs) > finish(relaxed, legs) ? 1 : 0;
    }
    if (Integer.getInteger("seeds") != null) {
      System.out.printf("%s: %d of %d after the bound of ca-south%n", name, late, SEEDS / 3);
    }
    assertThat(late).isLessThanOrEqualTo(1 + SEEDS / 3 / 20);
  }

  private static int finish(Clocks clocks, List<Leg> legs) {
    return Routes.finish(clocks, Routes.rested(clocks, 0), legs);
  }

  /** The same steps, with every pause tried at every halt and before every window. */
  private record Unpruned(Clocks clocks) implements Clocks {
    @Override
    public int width() {
      return clocks.width();
    }

    @Override
    public void start(int[] state, int at, int time) {
      clocks.start(state, at, time);
    }

    @Override
    public int drivable(int[] state, int at) {
      return clocks.drivable(state, at);
    }

    @Override
    public void drive(int[] state, int at, int ticks) {
      clocks.drive(state, at, ticks);
    }

    @Override
    public List<Pause> pauses() {
      return clocks.pauses();
    }

    @Override
    public int pauseLength(int[] state, int at, int kind) {
      return clocks.pauseLength(state, at, kind);
    }

    @Override
    public boolean pause(int[] state, int at, int kind, int ticks) {
      return clocks.pause(state, at, kind, ticks);
    }

    @Override
    public boolean serve(int[] state, int at, int open, int close, int service) {
      return clocks.serve(state, at, open, close, service);
    }

    @Override
    public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
      return clocks.dominates(first, firstAt, second, secondAt);
    }
  }
}
