package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.Activity;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Hours;
import org.longhaul.rules.Law;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.rules.internal.files.BuiltIns;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.past.Resumed;

class NightTest {
  private static final int ROUNDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 8 : 1);

  /** The minutes in a step of the brute force, and the steps in a day. */
  private static final int STEP = 90;

  private static final int STEPS = 16;

  private final Random random = new Random(1);

  /** A law in minutes, and the earliest finish in steps of all timings under it. */
  private record Case(RuleSet law, int best) {}

  @ParameterizedTest
  @ValueSource(strings = {"none", "eu", "eu-options", "us"})
  void theBestOfAllTimingsLiesBetweenTheRelaxationAndTheTimetable(String family) {
    int legal = 0;
    int missed = 0;
    int late = 0;
    int loose = 0;
    for (int round = 0; round < 8 * ROUNDS; round++) {
      int from = random.nextInt(STEPS);
      int length = 1 + random.nextInt(6);
      List<Leg> steps = route();
      Case known = draw(family, steps, step -> Math.floorMod(step - from, STEPS) < length);
      RuleSet rules = withBan(known.law, from * STEP, (from + length) % STEPS * STEP);
      List<Leg> legs = steps.stream().map(leg -> scaled(leg, STEP)).toList();
      int best = known.best == Leg.NEVER ? Leg.NEVER : known.best * STEP;
      int bound = finish(rules.completeRelaxation(), legs);
      int found = checkedFinish(rules, legs);

      assertThat(best).as("round %d", round).isBetween(bound, found);
      assertThat(!rules.complete() || found == bound).isTrue();
      legal += best < Leg.NEVER ? 1 : 0;
      missed += best < found && found == Leg.NEVER ? 1 : 0;
      late += best < found && found < Leg.NEVER ? 1 : 0;
      loose += bound < best ? 1 : 0;
    }
    if (ROUNDS > 1) {
      System.out.printf(
          "%s: %d legal, %d missed, %d late, %d loose%n", family, legal, missed, late, loose);
    }
    assertThat(legal).isGreaterThan(2 * ROUNDS);
    assertThat(missed + late).isLessThanOrEqualTo(1 + legal / 30);
    assertThat(loose).isLessThanOrEqualTo(1 + legal / 8);
  }

  private static RuleSet withBan(RuleSet law, int from, int until) {
    return Law.extending(law, "mine")
        .add(Limit.work("night-work", 0).between(new Hours(from, until)))
        .build();
  }

  private Case draw(String family, List<Leg> legs, IntPredicate night) {
    if (family.equals("us")) {
      int options = random.nextInt(6);
      UsLaw law = UsLaw.random(random, options);
      UsLaw minutes =
          new UsLaw(
              STEP * law.rest(),
              STEP * law.driving(),
              STEP * law.span(),
              STEP * law.week(),
              STEP * law.pause(),
              STEP * law.after(),
              STEP * law.longer(),
              STEP * law.shorter(),
              law.sleeper(),
              law.elapsed(),
              law.driven());
      return new Case(minutes.rules(), law.finish(legs, night));
    }
    if (family.equals("none")) {
      EuLimits free = new EuLimits(1, 999, 999, 0, 999, 999, 999, 999);
      return new Case(new NoRules(), EveryTiming.finish(free, EuOptions.none(free), legs, night));
    }
    if (family.equals("eu")) {
      EuLimits limits = Routes.smallLimits(random);
      return new Case(
          new EuSet(minutes(limits)).named("small"),
          EveryTiming.finish(limits, EuOptions.none(limits), legs, night));
    }
    EuLimits limits = new EuLimits(8, 6, 9, 2, 3, 4, 40, 44);
    EuOptions options = new EuOptions(1, 1, 2, 6, 1, 11, 7, 1);
    EuOptions minutes = new EuOptions(STEP, STEP, 2 * STEP, 6 * STEP, 1, 11 * STEP, 7 * STEP, 1);
    return new Case(
        new EuSet(minutes(limits), minutes).named("small"),
        EveryTiming.finish(limits, options, legs, night));
  }

  private static EuLimits minutes(EuLimits steps) {
    return new EuLimits(
        STEP * steps.rest(),
        STEP * steps.dayDriving(),
        STEP * steps.daySpan(),
        STEP * steps.breakLength(),
        STEP * steps.stintDriving(),
        STEP * steps.stintSpan(),
        STEP * steps.weekDriving(),
        STEP * steps.weekWork());
  }

  /** In steps. Some windows are wider than a night, and some far ahead. */
  private List<Leg> route() {
    List<Leg> legs = new ArrayList<>();
    int time = random.nextInt(STEPS);
    for (int stops = 1 + random.nextInt(5); stops > 0; stops--) {
      int travel = random.nextInt(random.nextInt(5) == 0 ? 13 : 5);
      int service = random.nextInt(3);
      time += travel + random.nextInt(2 * travel + 5);
      int[] windows = new int[2 * (1 + random.nextInt(2))];
      for (int i = 0, edge = time; i < windows.length; i++) {
        windows[i] = edge;
        edge += i % 2 + random.nextInt(random.nextBoolean() ? 4 : 20);
      }
      legs.add(new Leg().set(travel, windows, service, Leg.NEVER));
      time += service;
    }
    return legs;
  }

  static Leg scaled(Leg leg, int factor) {
    int[] windows = new int[2 * leg.windows()];
    for (int window = 0; window < leg.windows(); window++) {
      windows[2 * window] = leg.open(window) * factor;
      windows[2 * window + 1] = leg.close(window) * factor;
    }
    return new Leg().set(leg.travel() * factor, windows, leg.service() * factor, Leg.NEVER);
  }

  private static int finish(RuleSet rules, List<Leg> legs) {
    Clocks clocks = rules.clocks(1);
    return Routes.finish(clocks, Routes.rested(clocks, 0), legs);
  }

  /** The finish of the labels, which a timetable that passes the auditor must reach. */
  static int checkedFinish(RuleSet rules, List<Leg> legs) {
    int finish = finish(rules, legs);
    List<Activity> timed = Timing.earliest(rules.clocks(1), 1, 0, Routes.calls(legs));
    if (timed == null) {
      assertThat(finish).isEqualTo(Leg.NEVER);
      return finish;
    }
    assertThat(rules.audit(TimelineAudit.log(timed))).as("%s", timed).isEmpty();
    int end = (int) timed.get(timed.size() - 1).end();
    assertThat(end).isLessThanOrEqualTo(finish);
    return end;
  }

  @Test
  void timetablesUnderEveryBuiltInSetKeepOutOfOddNightsAcrossAChangeOfTheClocks() {
    int legal = 0;
    for (int round = 0; round < 32 * ROUNDS; round++) {
      String name = BuiltIns.NAMES.get(round % BuiltIns.NAMES.size());
      String day = random.nextBoolean() ? "2026-03-27T17:20+01:00" : "2026-10-24T03:00+02:00";
      int from = random.nextBoolean() ? random.nextInt(200) : random.nextInt(1440);
      RuleSet rules =
          withBan(RuleSets.named(name), from, (from + 1 + random.nextInt(500)) % 1440)
              .in(at(day).withCrew(name.startsWith("eu") ? 1 + random.nextInt(2) : 1));
      List<Leg> legs = Routes.random(random, 40 + random.nextInt(60));
      int found = checkedFinish(rules, legs);

      assertThat(finish(rules.completeRelaxation(), legs))
          .as("round %d", round)
          .isLessThanOrEqualTo(found);
      legal += found < Leg.NEVER ? 1 : 0;
    }
    assertThat(legal).isGreaterThan(5 * ROUNDS);
  }

  private static Situation at(String start) {
    return Situation.PLAIN.withClock(WallClock.from(ZonedDateTime.parse(start + "[Europe/Oslo]")));
  }

  @Test
  void theNightFollowsTheLocalClock() {
    RuleSet rules = RuleSets.named("eu-night");
    List<Leg> legs = List.of(leg(180, 0, Leg.NEVER));

    // Two hours until midnight, the night, and one hour more.
    assertThat(checkedFinish(rules.in(at("2026-01-10T22:00+01:00")), legs)).isEqualTo(180 + 240);
    assertThat(checkedFinish(rules.in(at("2026-03-28T22:00+01:00")), legs)).isEqualTo(180 + 180);
    assertThat(checkedFinish(rules.in(at("2026-10-24T22:00+02:00")), legs)).isEqualTo(180 + 300);
  }

  private static Leg leg(int travel, int service, int deadline) {
    return new Leg().set(travel, new int[] {0, Leg.NEVER}, service, deadline);
  }

  @Test
  void aServiceWaitsForADayWithRoomForIt() {
    RuleSet rules = read("nightFrom: 1320, nightUntil: 360");

    assertThat(rules.complete()).isTrue();
    assertThat(checkedFinish(rules, List.of(leg(900, 60, Leg.NEVER)))).isEqualTo(1320);
    assertThat(checkedFinish(rules, List.of(leg(900, 61, Leg.NEVER)))).isEqualTo(1800 + 61);
    assertThat(checkedFinish(rules, List.of(leg(900, 61, 1860)))).isEqualTo(Leg.NEVER);
    assertThat(checkedFinish(rules, List.of(leg(0, 961, Leg.NEVER)))).isEqualTo(Leg.NEVER);
  }

  @Test
  void nightWorkInADriversLogCountsAsWorkAndIsNotHeldAgainstTheRoute() {
    Driver driver = Driver.builder().spell(Driver.Status.DRIVE, -200, 70).build();
    RuleSet rules = Resumed.of(RuleSets.named("eu-night"), driver, -200, "v");

    // The night is the break. The day's other 270 minutes follow, and then a rest.
    assertThat(checkedFinish(rules, List.of(leg(270, 0, Leg.NEVER)))).isEqualTo(240 + 270);
    assertThat(checkedFinish(rules, List.of(leg(271, 0, Leg.NEVER))))
        .isEqualTo(70 + 660 + 271 + 45);
  }

  @Test
  void theAuditorReportsEachNightOnce() {
    List<Violation> found =
        RuleSets.named("eu-night")
            .audit(
                List.of(
                    new Period(Duty.DRIVE, 1400, 1450),
                    new Period(Duty.WORK, 1670, 1700),
                    new Period(Duty.DRIVE, 2800, 2880),
                    new Period(Duty.WORK, 2900, 2900),
                    new Period(Duty.DRIVE, 3120, 3130)));

    assertThat(found).hasSize(1);
    assertThat(found.get(0).time()).isEqualTo(1440);
    assertThat(found.get(0).toString())
        .startsWith("night-work: 20 minutes of work between 00:00 and 04:00");
  }

  @Test
  void aNightNeedsTwoTimesOfDay() {
    assertThatThrownBy(() -> read("nightFrom: 2200"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 4: limits.nightFrom", "1320 for 22:00");
    assertThatThrownBy(() -> read("nightFrom: 0, nightUntil: 1440"))
        .hasMessageContaining("limits.nightUntil");
  }

  private static RuleSet read(String limits) {
    return RuleSets.fromYaml(
        "format: longhaul-rules/1\nname: mine\nfamily: none\nlimits: {"
            + limits
            + "}\noptions: {nightBan: true}");
  }
}
