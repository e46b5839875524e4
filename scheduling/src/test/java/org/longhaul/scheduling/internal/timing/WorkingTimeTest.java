package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.longhaul.scheduling.internal.timing.EveryShift.HOUR;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.rules.internal.eu.WeekLimits;
import org.longhaul.rules.internal.eu.WorkLimits;
import org.longhaul.rules.internal.files.BuiltIns;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Rung;
import org.longhaul.scheduling.internal.past.Resumed;

/** Articles 5 and 7 of Directive 2002/15/EC. */
class WorkingTimeTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 1500 : 100);
  private static final RuleSet FULL = RuleSets.named("eu-full");

  /** From a start, and then minutes: "w60" of work, "d60" of driving, "60" off. */
  private static List<Period> log(double start, String spells) {
    List<Period> log = new ArrayList<>();
    double time = start;
    for (String spell : spells.split(" +", -1)) {
      Duty duty = spell.startsWith("w") ? Duty.WORK : spell.startsWith("d") ? Duty.DRIVE : Duty.OFF;
      double end = time + Double.parseDouble(spell.substring(duty == Duty.OFF ? 0 : 1));
      log.add(new Period(duty, time, end));
      time = end;
    }
    return log;
  }

  private static String broken(RuleSet rules, List<Period> log) {
    return String.join(" ", rules.audit(log).stream().map(Violation::rule).toList());
  }

  private static Leg stop(int travel, int service, int open, int close) {
    return new Leg().set(travel, new int[] {open, close}, service, Leg.NEVER);
  }

  private static Leg stop(int travel, int service) {
    return stop(travel, service, 0, Leg.NEVER);
  }

  private static int finish(RuleSet rules, int from, Leg... legs) {
    return EuWeeksTest.audited(rules, from, List.of(legs), rules.name());
  }

  private static RuleSet changed(String line, String replacement) {
    return RuleSets.fromYaml(
        BuiltIns.text("eu-full").replace("name: eu-full", "name: mine").replace(line, replacement));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          480 | w360                          | ''
          480 | w200 14 w161                  | work-without-break work-breaks
          480 | w200 14 w160                  | ''
          480 | w200 15 w161                  | work-breaks
          480 | w200 30 w340                  | ''
          480 | w200 30 w341                  | work-breaks
          480 | w360 15 w100 15 w60           | ''
          480 | w300 15 w100 15 w100 15 w200  | ''
          480 | w0 30 w200 15 w200 30 w0      | work-breaks
          480 | w10 45 w361                   | work-without-break
          480 | w100 200 w100 14 w100         | ''
          480 | w200 15 w200 660 w10          | work-breaks
          0   | w300 45 w300                  | ''
          0   | w300 45 w301                  | night-shift
          239 | w300 45 w301                  | night-shift
          240 | w300 45 w360                  | ''
          735 | w300 45 w360                  | ''
          736 | w300 45 w360                  | night-shift
          0   | w0 240 w270 45 w345           | ''
          """)
  void aLogHasTheVerdictOfTheText(int start, String spells, String rules) {
    assertThat(broken(FULL, log(start, spells))).isEqualTo(rules);
  }

  @Test
  void aShiftThatPausesAllNightHasNoNightWork() {
    assertThat(broken(FULL, log(1140, "w300 240 w350"))).isEmpty();
    assertThat(broken(FULL, log(1140, "w300 239 w350"))).isEqualTo("night-shift");
  }

  @Test
  void aFaultSaysWhenAndByHowMuch() {
    Violation fault = FULL.audit(log(0, "w60 d270 45 d270 w90")).get(0);
    assertThat(fault.message())
        .isEqualTo(
            "690 minutes of work in a shift that has some between 00:00 and 04:00, and the limit is"
                + " 600 (Directive 2002/15/EC, Art. 7(1))");
    assertThat(fault.time()).isEqualTo(645);
    assertThat(fault.excess()).isEqualTo(90);
  }

  @ParameterizedTest
  @ValueSource(strings = {"eu-weeks", "eu-full"})
  void eightHoursOfWorkTakeThirtyMinutesOff(String name) {
    assertThat(finish(RuleSets.named(name), 480, stop(0, 120), stop(240, 120)))
        .isEqualTo(480 + 480 + 30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"eu-weeks", "eu-full"})
  void aLongShiftIsPutOffUntilDawn(String name) {
    RuleSet rules = RuleSets.named(name);
    // 690 of work and a break of 45, from 04:00. The limit is passed in a service, or on the road.
    assertThat(finish(rules, 0, stop(0, 60), stop(540, 90))).isEqualTo(240 + 735);
    assertThat(finish(rules, 0, stop(0, 90), stop(540, 60))).isEqualTo(240 + 735);
    assertThat(finish(rules, 0, stop(0, 60), stop(540, 0))).isEqualTo(645);
    // With the first stop at midnight, a daily rest must part the work.
    assertThat(finish(rules, 0, stop(0, 60, 0, 0), stop(540, 90)))
        .isEqualTo(735 + (name.equals("eu-full") ? 540 : 660) - 45);
  }

  @Test
  void aStopOfNoLengthDoesNotMakeAFirstPartOfTheRestBeforeIt() {
    // The wait from 480 to 495 would be a first part if any work came before it.
    assertThat(finish(FULL, 480, stop(0, 0, 480, 480), stop(0, 5, 495, 495), stop(300, 0)))
        .isEqualTo(500 + 300 + 45);
    assertThat(finish(FULL, 479, stop(0, 1, 479, 479), stop(0, 5, 495, 495), stop(300, 0)))
        .isEqualTo(500 + 300 + 30);
  }

  @Test
  void theNightIsLocalAndAFileMovesOrLiftsIt() {
    Leg[] legs = {stop(0, 60), stop(540, 90)};
    // The clocks go forward at 02:00, so that night has three hours.
    WallClock spring = WallClock.from(ZonedDateTime.parse("2027-03-28T00:00+01:00[Europe/Oslo]"));
    assertThat(finish(FULL.in(Situation.PLAIN.withClock(spring)), 0, legs)).isEqualTo(180 + 735);
    assertThat(finish(changed("nightUntil: 240", "nightUntil: 360"), 0, legs)).isEqualTo(360 + 735);
    assertThat(finish(changed("nightLimit: true", "nightLimit: false"), 0, legs)).isEqualTo(735);
  }

  @Test
  void aDriversFiguresCountTowardsTheShift() {
    // Since midnight: 540 elapsed, with a break of 45 in it, so up to 495 worked.
    Driver.Builder driver =
        Driver.builder().asOf(540.0).sinceRest(540).sinceBreak(60).drivenSinceRest(200);
    RuleSet unknown = FULL.in(Situation.PLAIN.withDriver(driver.build()));
    assertThat(broken(unknown, log(540, "w105"))).isEmpty();
    assertThat(broken(unknown, log(540, "w106"))).isEqualTo("night-shift");
    assertThat(finish(unknown, 540, stop(0, 105))).isEqualTo(645);
    assertThat(finish(unknown, 540, stop(0, 106))).isEqualTo(540 + 540 + 106);
    RuleSet known = FULL.in(Situation.PLAIN.withDriver(driver.day(200, 400).build()));
    assertThat(finish(known, 540, stop(0, 200))).isEqualTo(740);
  }

  @ParameterizedTest
  @CsvSource({
    "w360 15 w100 15 w60, 625",
    "w360 15 w100, 550",
    "w300 45 w360, 1305",
    // A missed break is owed in full, until the log has a break or a rest.
    "d280, 385",
    "d280 45 d10, 395",
    "d280 660 d10, 1010",
    "d200 20 d100 600 d10, 990"
  })
  void aPlanGoesOnFromALogWhateverItsShiftWasLike(String spells, int finish) {
    List<Period> past = log(0, spells);
    Driver driver =
        Driver.builder()
            .log(
                past.stream()
                    .filter(period -> period.duty() != Duty.OFF)
                    .map(
                        p ->
                            new Driver.Spell(
                                Driver.Status.valueOf(p.duty().name()), p.start(), p.end()))
                    .toList())
            .build();
    int end = (int) past.get(past.size() - 1).end();
    assertThat(finish(Resumed.of(FULL, driver, 0, "v"), end, stop(60, 0))).isEqualTo(finish);
  }

  @Test
  void eachOfACrewHasTheNightLimit() {
    RuleSet crew = FULL.in(Situation.PLAIN.withCrew(2));
    assertThat(broken(crew, log(0, "d1080 w120"))).isEmpty();
    assertThat(broken(crew, log(0, "d1080 w121"))).isEqualTo("night-shift");
  }

  @ParameterizedTest
  @CsvSource({
    "longWork: 540, longWork: 300",
    "workBreak: 30, workBreak: 10",
    "longWorkBreak: 45, longWorkBreak: 540",
    "nightWork: 600, nightWork: 0",
    "nightUntil: 240, nightUntil: 0",
    "longDaySpan: 900, longDaySpan: 931"
  })
  void figuresThatCannotHoldAreRefused(String line, String wrong) {
    assertThatThrownBy(() -> changed(line, wrong))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limits." + line.split(":", -1)[0]);
  }

  static EveryShift law(Random random) {
    int row = hours(random, 2, 5);
    int part = hours(random, 1, 1);
    int breaks = part + hours(random, 0, 1);
    int from = hours(random, 0, 23);
    return new EveryShift(
        new EuLimits(
            hours(random, 6, 9),
            hours(random, 5, 8),
            hours(random, 9, 14),
            hours(random, 1, 3),
            hours(random, 2, 5),
            20_160,
            20_000,
            20_000),
        new WorkLimits(
            row,
            part,
            breaks,
            row + hours(random, 0, 3),
            breaks + hours(random, 0, 1),
            hours(random, 4, 8),
            from,
            (from + hours(random, 2, 7)) % 1440),
        false);
  }

  static RuleSet rules(EveryShift law) {
    return new EuSet(law.limits(), EuOptions.none(law.limits()), WeekLimits.NONE, law.work())
        .named("small");
  }

  static List<Leg> route(Random random, int from) {
    List<Leg> legs = new ArrayList<>();
    for (int time = from, stops = 1 + random.nextInt(4); stops > 0; stops--) {
      int travel = hours(random, 0, 7);
      time += travel + hours(random, 0, 9);
      int open = random.nextBoolean() ? 0 : time;
      legs.add(stop(travel, hours(random, 1, 2), open, time + hours(random, 0, 14)));
    }
    return legs;
  }

  private static int hours(Random random, int least, int most) {
    return HOUR * (least + random.nextInt(most - least + 1));
  }

  @Test
  void theAuditorAgreesWithTheSearchOnEveryLog() {
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      EveryShift law = law(random);
      List<Period> log = new ArrayList<>();
      for (int tries = 0; tries < 20; tries++) {
        double start = log.isEmpty() ? 0 : log.get(log.size() - 1).end();
        start += hours(random, 0, random.nextInt(4) == 0 ? 12 : 2);
        Duty duty = random.nextBoolean() ? Duty.DRIVE : Duty.WORK;
        log.add(new Period(duty, start, start + hours(random, 1, 3)));
        boolean legal = law.allows(log);
        assertThat(rules(law).audit(log).isEmpty()).as("%s %s", law, log).isEqualTo(legal);
        if (!legal) {
          refused++;
          log.remove(log.size() - 1);
        }
      }
    }
    assertThat(refused).isBetween(2 * SEEDS, 18 * SEEDS);
  }

  @Test
  void theBestOfAllTimingsLiesBetweenTheRelaxationAndThePlan() {
    int legal = 0;
    int missed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      EveryShift law = law(random);
      int from = hours(random, 0, 23);
      List<Leg> legs = route(random, from);
      String what = "seed " + seed + " " + law;
      int best = law.finish(from, legs);
      int timed = EuWeeksTest.audited(rules(law), from, legs, what);
      assertThat(best)
          .as(what)
          .isBetween(EuWeeksTest.finish(rules(law).completeRelaxation(), from, legs), timed);
      assertThat(
              EuWeeksTest.finish(
                  PartRules.on(rules(law), Rung.COARSE, 1).completeRelaxation(), from, legs))
          .as(what)
          .isLessThanOrEqualTo(best);
      assertThat(
              EuWeeksTest.finish(
                  PartRules.on(rules(law), Rung.TIGHT, 1).completeRelaxation(), from, legs))
          .as(what)
          .isLessThanOrEqualTo(best);
      legal += best < Leg.NEVER ? 1 : 0;
      missed += new EveryShift(law.limits(), law.work(), true).finish(from, legs) < timed ? 1 : 0;
    }

    assertThat(legal).isGreaterThan(SEEDS / 3);
    if (System.getProperty("seeds") != null) {
      System.out.printf("%d of %d missed%n", missed, legal);
    }
    assertThat(missed).isLessThanOrEqualTo(2 + legal / 50);
  }
}
