package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Turn;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.rules.internal.eu.Sharing;

class CrewTest {
  private static final int ROUNDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 5 : 1);
  private static final Situation CREW = Situation.PLAIN.withCrew(2);

  /** The minutes in a step of the brute force. A crew's day is two steps longer. */
  private static final int STEP = 180;

  private final Random random = new Random(1);

  @Test
  void theClocksFindTheEarliestOfAllTimingsAndSharings() {
    int legal = 0;
    for (int round = 0; round < 5 * ROUNDS; round++) {
      int rest = 2 + random.nextInt(3);
      int day = 3 + random.nextInt(4);
      int span = 4 + random.nextInt(9);
      int week = 6 + random.nextInt(6);
      int work = week + random.nextInt(4);
      List<Leg> legs = route();
      int best =
          new EveryCrewTiming(new EuLimits(rest, day, span + 2, 1, 4, 5, week, work)).finish(legs);
      EuLimits limits =
          new EuLimits(
              STEP * rest,
              STEP * day,
              STEP * span,
              STEP,
              STEP * 4,
              STEP * 5,
              STEP * week,
              STEP * work);
      RuleSet rules = new EuSet(limits).named("small").in(CREW);

      assertThat(
              NightTest.checkedFinish(
                  rules, legs.stream().map(leg -> NightTest.scaled(leg, STEP)).toList()))
          .as("round %d", round)
          .isEqualTo(best == Leg.NEVER ? best : STEP * best);
      legal += best < Leg.NEVER ? 1 : 0;
    }
    assertThat(legal).isGreaterThan(ROUNDS);
  }

  private List<Leg> route() {
    List<Leg> legs = new ArrayList<>();
    int time = 0;
    for (int stops = 1 + random.nextInt(3); stops > 0; stops--) {
      int travel = random.nextInt(11);
      int service = 1 + random.nextInt(random.nextInt(4) == 0 ? 7 : 2);
      time += travel + random.nextInt(5);
      legs.add(
          new Leg().set(travel, new int[] {time, time + random.nextInt(6)}, service, Leg.NEVER));
      time += service;
    }
    return legs;
  }

  @Test
  void everyTimetableCanBeShared() {
    int legal = 0;
    for (int round = 0; round < 45 * ROUNDS; round++) {
      RuleSet rules = RuleSets.named(round % 3 == 0 ? "eu-flexible" : "eu-basic").in(CREW);
      legal +=
          NightTest.checkedFinish(rules, Routes.random(random, 60 + random.nextInt(200)))
                  < Leg.NEVER
              ? 1
              : 0;
    }
    assertThat(legal).isGreaterThan(12 * ROUNDS);
  }

  @Test
  void aDayAcrossTheEndOfAWeekIsEvenOnBothSides() {
    Sharing sharing = new Sharing(270, 660, WallClock.MONDAY);
    RuleSet rules = RuleSets.named("eu-basic").in(CREW);
    for (int round = 0; round < 30 * ROUNDS; round++) {
      List<Period> day = new ArrayList<>();
      double time = 10_080 - 1 - 1000 * random.nextDouble();
      for (double end = time + 1080; time < end; time += random.nextInt(3) * random.nextInt(25)) {
        double next = Math.min(end, time + 300 * random.nextDouble());
        day.add(new Period(random.nextInt(3) == 0 ? Duty.WORK : Duty.DRIVE, time, next));
        time = next;
      }
      double[] lead = new double[4];
      for (Turn turn : sharing.turns(day)) {
        Period period = turn.period();
        int total = (period.start() < 10_080 ? 0 : 2) + (period.duty() == Duty.DRIVE ? 0 : 1);
        lead[total] += turn.driver() == 1 ? period.minutes() : -period.minutes();
      }

      assertThat(lead).containsExactly(new double[4], within(1e-6));
      assertThat(rules.audit(day)).isEmpty();
    }
  }

  @Test
  void theAuditorKnowsTheLimitsOfACrew() {
    RuleSet basic = RuleSets.named("eu-basic").in(CREW);
    RuleSet flexible = RuleSets.named("eu-flexible").in(CREW);
    List<Period> longest =
        List.of(drive(0, 1200), new Period(Duty.WORK, 1200, 1260), drive(1800, 1900));

    assertThat(basic.audit(List.of(drive(0, 1080), drive(1740, 2000)))).isEmpty();
    assertThat(basic.audit(List.of(drive(0, 1081))))
        .extracting(Violation::rule)
        .containsExactly("daily-driving");
    assertThat(basic.audit(List.of(drive(0, 500), drive(1100, 1141))))
        .extracting(Violation::rule)
        .containsExactly("daily-span");
    assertThat(flexible.audit(longest)).isEmpty();
    assertThat(RuleSets.named("none").in(CREW).audit(longest)).isEmpty();
  }

  private static Period drive(double start, double end) {
    return new Period(Duty.DRIVE, start, end);
  }

  @Test
  void theFiguresAreThoseOfBothDriversTogether() {
    Driver.Builder driver = Driver.builder().drivenSinceRest(1000).sinceRest(1000);
    RuleSet rules = RuleSets.named("eu-basic").in(CREW.withDriver(driver.build()));
    Leg leg = new Leg().set(100, new int[] {0, Leg.NEVER}, 0, Leg.NEVER);

    assertThat(NightTest.checkedFinish(rules, List.of(leg))).isEqualTo(100 + 660);
    assertThatThrownBy(
            () -> RuleSets.named("eu-basic").in(CREW.withDriver(driver.sinceBreak(9).build())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("sinceBreak");
  }

  @Test
  void breaksThatTheSecondSeatCannotGiveAreRefused() {
    RuleSet rules =
        RuleSets.fromYaml(
            "format: longhaul-rules/1\nname: a\nfamily: eu\nlimits: {breakLength: 90}");

    assertThatThrownBy(() -> rules.in(CREW))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("second seat");
  }
}
