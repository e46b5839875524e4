package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.Activity;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.eu.WeekLimits;
import org.longhaul.rules.internal.files.BuiltIns;
import org.longhaul.rules.internal.files.RuleFile;
import org.longhaul.rules.internal.parts.Rung;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.past.Resumed;

class EuWeeksTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 900 : 60);
  private static final int DAY = 1440;
  private static final int WEEK = 7 * DAY;
  private static final RuleSet WEEKS = RuleSets.named("eu-weeks");

  static int finish(RuleSet rules, int from, List<Leg> legs) {
    Clocks clocks = rules.clocks(1);
    return Routes.finish(clocks, Routes.rested(clocks, from), legs);
  }

  /** The finish of the timetable, once the auditor has passed it. */
  static int audited(RuleSet rules, int from, List<Leg> legs, String what) {
    List<Activity> timed = Timing.earliest(rules.clocks(1), 1, from, Routes.calls(legs));
    if (timed == null) {
      return Leg.NEVER;
    }
    assertThat(rules.audit(TimelineAudit.log(timed))).as("%s %s", what, timed).isEmpty();
    return (int) timed.get(timed.size() - 1).end();
  }

  private static List<Leg> drive(int minutes) {
    return List.of(new Leg().set(minutes, new int[] {0, Leg.NEVER}, 0, Leg.NEVER));
  }

  /** Two drives with a break between them, from 08:00 on each of the days. */
  private static List<Period> days(int driving, int... days) {
    List<Period> log = new ArrayList<>();
    for (int day : days) {
      double start = day * DAY + 480;
      log.add(new Period(Period.Duty.DRIVE, start, start + driving / 2.0));
      log.add(new Period(Period.Duty.DRIVE, start + driving / 2.0 + 45, start + driving + 45));
    }
    return log;
  }

  private static List<String> broken(RuleSet rules, List<Period> log) {
    return rules.audit(log).stream().map(Violation::rule).toList();
  }

  @Test
  void theBestOfAllTimingsLiesBetweenTheRelaxationAndThePlan() {
    int legal = 0;
    int missed = 0;
    int loose = 0;

    for (int seed = 0; seed < SEEDS; seed++) {
      SmallWeeks small = new SmallWeeks(new Random(seed * 7919L));
      EveryWeek law = small.law();
      RuleSet rules = SmallWeeks.rules(law);
      int from = small.units(0, law.past() == null ? 19 : 3);
      List<Leg> legs = small.route(from);
      String what = "seed " + seed + " " + law;

      int bound = finish(rules.completeRelaxation(), from, legs);
      int timed = audited(rules, from, legs, what);
      int best = law.finish(from, legs, timed);
      if (best == EveryWeek.UNKNOWN) {
        continue;
      }

      assertThat(finish(rules.relaxation(), from, legs)).as(what).isLessThanOrEqualTo(bound);
      assertThat(bound).as(what).isLessThanOrEqualTo(Math.min(best, timed));
      for (RuleSet looser :
          List.of(SmallWeeks.rules(law, Rung.COARSE), SmallWeeks.rules(law, Rung.LOOSE))) {
        assertThat(finish(looser.completeRelaxation(), from, legs))
            .as(what)
            .isLessThanOrEqualTo(Math.min(best, timed));
      }
      List<Activity> strict =
          Timing.earliest(SmallWeeks.rules(law, Rung.PLAIN).clocks(1), 1, from, Routes.calls(legs));
      if (strict != null) {
        assertThat(rules.audit(TimelineAudit.log(strict))).as(what).isEmpty();
      }
      // A drive that parts two periods off can be shorter than a step of the grid.
      if (law.options().breakFirstPart() == 0 && law.options().restFirstPart() == 0) {
        assertThat(timed).as(what).isGreaterThanOrEqualTo(best);
      }
      if (rules.complete()) {
        assertThat(timed).as(what).isEqualTo(best);
      }
      legal += best < Leg.NEVER ? 1 : 0;
      missed += best < timed ? 1 : 0;
      loose += bound < Math.min(best, timed) ? 1 : 0;
    }

    assertThat(legal).isGreaterThan(SEEDS / 3);
    if (System.getProperty("seeds") != null) {
      System.out.printf("%d of %d missed%n", missed, legal);
    }
    assertThat(missed).isLessThanOrEqualTo(2 + legal / 25);
    assertThat(loose).isLessThanOrEqualTo(SEEDS / 4);
  }

  @Test
  void auditorAgreesWithTheSearchOnEveryLog() {
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SmallWeeks small = new SmallWeeks(new Random(seed * 7919L));
      EveryWeek law = small.law();
      RuleSet rules = SmallWeeks.rules(law);
      List<Period> log = new ArrayList<>();
      for (int tries = 0; tries < 20; tries++) {
        log.add(small.work(log.isEmpty() ? 0 : log.get(log.size() - 1).end()));
        boolean legal = law.allows(log);
        assertThat(rules.audit(log).isEmpty()).as("seed %d %s %s", seed, law, log).isEqualTo(legal);
        if (legal) {
          assertThat(rules.completeRelaxation().audit(log)).as("seed %d", seed).isEmpty();
        } else {
          log.remove(log.size() - 1);
          refused++;
        }
      }
    }
    assertThat(refused).isBetween(2 * SEEDS, 18 * SEEDS);
  }

  @Test
  void shortRoutesFinishAsWithoutTheWeeks() {
    Random random = new Random(9);
    int later = 0;
    for (int round = 0; round < SEEDS; round++) {
      List<Leg> legs = Routes.random(random, 60);
      String name = round % 2 == 0 ? "eu-basic" : "eu-flexible";
      RuleSet plain = RuleSets.named(name);
      RuleSet weeks =
          RuleSets.fromYaml(
              BuiltIns.text(name)
                  .replace("name: " + name, "name: mine")
                  .replaceAll("(weeklyRests|calendarWeeks): false.*", "")
                  .replace("options:", "options:\n  weeklyRests: true\n  calendarWeeks: true"));
      int finish = finish(plain, 0, legs);
      if (finish <= WeekLimits.REGULATION.span()) {
        later += audited(weeks, 0, legs, "round " + round) > finish ? 1 : 0;
        assertThat(finish(weeks.completeRelaxation(), 0, legs))
            .as("round %d", round)
            .isEqualTo(finish(plain.completeRelaxation(), 0, legs));
      }
    }

    assertThat(later).isLessThanOrEqualTo(2 + SEEDS / 40);
  }

  @Test
  void longRoutesGetLegalTimetables() {
    Random random = new Random(10);
    int legal = 0;
    for (int round = 0; round < SEEDS / 15; round++) {
      RuleSet rules = RuleSets.named(round % 8 == 0 ? "eu-full" : "eu-weeks");
      int from = random.nextInt(WEEK);
      List<Leg> legs = new ArrayList<>();
      for (int time = from; time < from + 3 * WEEK; ) {
        int travel = random.nextInt(1200);
        time += 3 * travel + random.nextInt(2500);
        int[] window = {time, time + random.nextInt(2 * DAY)};
        legs.add(new Leg().set(travel, window, random.nextInt(120), Leg.NEVER));
      }
      int timed = audited(rules, from, legs, "round " + round);
      legal += timed < Leg.NEVER ? 1 : 0;
    }
    assertThat(legal).isPositive();
  }

  @Test
  void driverWhoHasUsedUpTheHoursRestsUntilMonday() {
    assertThat(audited(WEEKS, 0, drive(3361), "one week")).isEqualTo(WEEK + 1);
    assertThat(audited(WEEKS, 0, drive(5401), "two weeks")).isEqualTo(2 * WEEK + 1);
    List<Activity> timed = Timing.earliest(WEEKS.clocks(1), 1, 0, Routes.calls(drive(3361)));
    assertThat(timed.stream().filter(a -> a.end() - a.start() >= DAY).map(Activity::type))
        .containsExactly(Activity.Type.REST);
  }

  @Test
  void weekBeginsOnMondayInLocalTime() {
    // A Tuesday, in a week whose Sunday has 23 hours.
    WallClock clock = WallClock.from(ZonedDateTime.parse("2026-03-24T06:00+01:00[Europe/Oslo]"));
    Driver driver = Driver.builder().asOf(0.0).day(0, 0).day(700, 700).build();
    RuleSet rules = WEEKS.in(Situation.PLAIN.withClock(clock).withDriver(driver));
    assertThat(finish(rules, 0, drive(3360 - 700 + 1))).isEqualTo(6 * DAY - 360 - 60 + 1);
  }

  @Test
  void auditorNamesEachLimitOfTheWeeks() {
    assertThat(broken(WEEKS, days(300, 0, 1, 2, 3, 4, 5))).isEmpty();
    assertThat(broken(WEEKS, days(300, 0, 1, 2, 3, 4, 5, 6))).containsExactly("weekly-rest");
    assertThat(broken(WEEKS, days(540, 0, 1, 2, 3, 4, 7, 8, 9, 10, 11))).isEmpty();
    assertThat(broken(WEEKS, days(540, 0, 1, 2, 3, 4, 5, 8, 9, 10, 11, 12)))
        .containsExactly("two-week-driving");
  }

  @Test
  void twoReducedRestsMayFollowEachOtherIfAnyTwoWeeksHaveARegularOne() {
    // The rest before Monday 08:00 counts in the first week, and that after day 18 in the third.
    List<Period> log = days(300, 0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 14, 15, 16, 17, 18);
    assertThat(broken(WEEKS, log)).isEmpty();
    assertThat(audited(WEEKS, 0, fixed(log), "two reduced")).isEqualTo(18 * DAY + 825);
    // A third leaves the second and third weeks with none.
    log = days(300, 0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 14, 15, 16, 17, 18, 19, 21);
    assertThat(WEEKS.audit(log))
        .extracting(Violation::rule, Violation::message)
        .containsExactly(
            tuple("two-week-rests", "two calendar weeks in a row have no regular weekly rest"));
    assertThat(audited(WEEKS, 0, fixed(log), "three reduced")).isEqualTo(Leg.NEVER);
  }

  @Test
  void oneRestDoesNotServeTwoWeeks() {
    // Six days from Sunday to Saturday, and six from Monday to Sunday night.
    List<Period> log = new ArrayList<>(days(300, 7, 8, 9, 10, 11, 12));
    log.add(0, new Period(Period.Duty.WORK, 7 * DAY - 300, 7 * DAY - 240));
    log.addAll(days(300, 15, 16, 17, 18, 19, 20));
    assertThat(broken(WEEKS, log)).as("the second rest may begin on Sunday").isEmpty();
    assertThat(audited(WEEKS, 0, fixed(log), "in time")).isEqualTo(20 * DAY + 825);
    log.add(new Period(Period.Duty.DRIVE, 21 * DAY + 60, 21 * DAY + 120));
    assertThat(WEEKS.audit(log))
        .extracting(Violation::message)
        .containsExactly("two calendar weeks in a row have fewer than two weekly rests");
    assertThat(audited(WEEKS, 0, fixed(log), "too late")).isEqualTo(Leg.NEVER);
  }

  @Test
  void aDriverWhoIsWeeksOverdueMayWorkAfterOneWeeklyRest() {
    Driver driver = Driver.builder().asOf(3000.0).sinceRest(60).sinceWeeklyRest(3.0 * WEEK).build();
    RuleSet rules = Resumed.of(WEEKS.in(Situation.PLAIN.withDriver(driver)), driver, 3000, "v");
    assertThat(audited(rules, 3000, drive(60), "overdue")).isEqualTo(3000 + DAY + 60);
  }

  @ParameterizedTest
  @ValueSource(ints = {10_080, 15_000, 20_160})
  void aFreshDriverOwesNoRestHoweverLongARegularOneIs(int rest) {
    RuleSet rules =
        RuleSets.fromYaml(
            "{format: longhaul-rules/1, name: mine, extends: eu-weeks, limits: {weeklyRest: %d}}"
                .formatted(rest));
    for (int from = 0; from < WEEK; from += 500) {
      assertThat(audited(rules, from, drive(55), "from " + from)).isEqualTo(from + 55);
      int[] window = {from + WEEK, Leg.NEVER};
      assertThat(audited(rules, 0, List.of(new Leg().set(55, window, 0, Leg.NEVER)), "to " + from))
          .isGreaterThanOrEqualTo(window[0]);
    }
  }

  @Test
  void weeksOffCountAsManyRests() {
    List<Period> log = days(300, 0, 1, 30, 31, 32, 33, 34, 35, 38, 39);
    assertThat(broken(WEEKS, log)).isEmpty();
    assertThat(audited(WEEKS, 0, fixed(log), "holiday")).isEqualTo(39 * DAY + 825);
  }

  @Test
  void aCrewsTotalsAreThoseOfEachDriver() {
    List<Period> log = new ArrayList<>();
    for (int day = 0; day < 6; day++) {
      log.add(new Period(Period.Duty.DRIVE, day * DAY, day * DAY + 700));
    }
    Driver.Builder past = Driver.builder().asOf(-60.0).sinceWeeklyRest(0.0).day(0, 0);
    IntStream.range(0, 6).forEach(day -> past.day(1120, 1120));
    RuleSet crew = WEEKS.in(Situation.PLAIN.withCrew(2).withDriver(past.build()));
    // Each drove 3360 last week, and drives 2100 in this.
    assertThat(crew.audit(log))
        .extracting(Violation::message)
        .containsExactlyInAnyOrder(
            "driver 1 has 5460 minutes of driving in 2 calendar weeks, and the limit is 5400"
                + " (Regulation 561/2006, Art. 6(3))",
            "driver 2 has 5460 minutes of driving in 2 calendar weeks, and the limit is 5400"
                + " (Regulation 561/2006, Art. 6(3))");
  }

  /** The route that has only this timing. */
  private static List<Leg> fixed(List<Period> log) {
    List<Leg> legs = new ArrayList<>();
    for (Period period : log) {
      int start = (int) period.start();
      int end = (int) period.end();
      legs.add(new Leg().set(0, new int[] {start, start}, 0, Leg.NEVER));
      legs.add(new Leg().set(end - start, new int[] {end, end}, 0, Leg.NEVER));
    }
    return legs;
  }

  @Test
  void compensationIsTakenByTheEndOfItsLastWeek() {
    Driver driver =
        Driver.builder()
            .asOf(0.0)
            .sinceWeeklyRest(60.0)
            .reducedWeeklyRest(true)
            .restOwed(1260)
            .build();
    String file =
        BuiltIns.text("eu-weeks")
            .replace("name: eu-weeks", "name: mine")
            .replace("Weeks: 3", "Weeks: 1");
    RuleSet rules = RuleFile.parse("mine.yaml", file).in(Situation.PLAIN.withDriver(driver));
    // The weekend is a regular rest, with less than 1260 to spare unless Friday is free.
    assertThat(broken(rules, days(540, 0, 1, 2, 3, 4))).isEmpty();
    assertThat(broken(rules, days(540, 0, 1, 2, 3, 4, 7))).containsExactly("weekly-compensation");
    assertThat(broken(rules, days(540, 0, 1, 2, 3, 7))).isEmpty();
  }

  @Test
  void crewTakesItsWeeklyRestsTogether() {
    RuleSet crew = WEEKS.in(Situation.PLAIN.withCrew(2));
    assertThat(audited(crew, 0, drive(2 * 5400 + 1), "crew"))
        .isEqualTo(2 * 5400 + 1 + 8 * 660 + 1440 + 2700);
  }

  @Test
  void filesWithLimitsThatCannotHoldAreRefused() {
    String head = "format: longhaul-rules/1\nname: mine\nfamily: eu\n";
    String options = "options: {weeklyRests: true, calendarWeeks: true}\n";
    for (String limit :
        List.of("reducedWeeklyRest: 2701", "weeklySpan: 700", "twoWeekDriving: 3000")) {
      String file = head + "limits: {" + limit + "}\n";
      assertThat(RuleFile.parse("mine.yaml", file).complete()).isTrue();
      assertThatThrownBy(() -> RuleFile.parse("mine.yaml", file + options))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("limits." + limit.split(":", -1)[0]);
    }
  }
}
