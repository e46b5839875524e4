package org.longhaul.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.model.Driver;
import org.longhaul.rules.Period.Duty;

/**
 * Logs whose verdict follows from the text of a law. A log begins at a Monday's midnight, and has
 * hours of driving (d), other work (w), time off (o) and time off outside the berth (x).
 */
class LawLogsTest {
  private static final Pattern REPEAT = Pattern.compile("(\\d+)\\(([^()]*)\\)");

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ca-south | d13 o11 d13 | | two full days
          ca-south | o12 d13.5 | shift-driving | 13(1) counts across midnight
          ca-south | d7 o8 d6.5 | daily-driving | 12(1) counts across a rest
          ca-south | o12 w2 d12 w3 | | 13(2) allows other work beyond 14 hours
          ca-south | o12 w2 d12.5 | shift-on-duty | 13(2) allows no driving then
          ca-south | w4 o8 w4 d6.5 | daily-on-duty daily-off-duty other-off-duty | 12(2)
          ca-south | o12 d6 o5 d5 | | 13(3) allows driving until the 16th hour
          ca-south | o12 d6 o5 d5.5 | shift-elapsed | and none after it
          ca-south | d13 w1.5 | daily-off-duty | 14(1) binds other work too
          ca-south | d6 o0.5 d7 w1 | | 14(2) counts 30 minutes off
          ca-south | d6 o0.25 d7 w1 | daily-off-duty | and not 15
          ca-south | o7 d13 w1 o8 d13 w1 o8 d1 | other-off-duty | 14(3): Tuesday has only parts of two rests
          ca-south | o7 d13 w1 o8 d13 w1 o10 d1 | | the second rest has the two hours on top
          ca-south | o12 d11 o8 d2 o8 w5 o8 d1 | | a rest that section 13 does not require counts as other time off
          ca-south | 5(d12 w2 o10) w5 | | 26 allows other work beyond 70 hours
          ca-south | 5(d12 w2 o10) d1 | cycle | and no driving
          ca-south | 5(d12 w2 o10) o26 d13 | | 28: 36 hours off begin a new cycle
          ca-south | 5(d12 w2 o10) o25.5 d1 | cycle | 35.5 do not
          ca-south | 7(d10 o14) d10 | | Monday's hours come back on Monday
          ca-south | 12(d5 o19) d13 | | 25: the 24 hours off lie within the last 14 days
          ca-south | 13(d5 o19) d1 | day-off | and then no longer do
          ca-south-cycle2 | 5(d12 w2 o10) d1 | cycle-day-off | 27(b)
          ca-south-cycle2 | 5(d12 w2 o10) o24 4(d12 o12) d2 | | 120 hours with a day off
          ca-south-cycle2 | 5(d12 w2 o10) o24 4(d12 o12) d2.5 | cycle | 27(a)
          ca-south-cycle2 | 5(d12 w2 o10) o62 5(d13 o11) | | 28: 72 hours off
          ca-south | d13 o8 d3 d1 o10 d9 | daily-driving daily-on-duty daily-off-duty other-off-duty | no deferral unless it is chosen
          ca-south-deferral | d13 o8 w1 d2 d1 o10 d10 | | 16: 15 and 11 hours of driving
          ca-south-deferral | d13 o8 w1 d2 d1 o10 d10.5 | daily-driving | 16(d): over 26 in both days
          ca-south-deferral | d13 o8 w1 d2 d1 o8 d10 o4 d1 | daily-driving daily-on-duty daily-off-duty other-off-duty | 16(c): the rest of day two is not longer
          ca-south | o12 d6 o4 d7 o6 d6 | shift-elapsed shift-driving shift-on-duty | no split unless it is chosen
          ca-south-sleeper | o12 d6 o4 d7 o6 d6 | | 18: 4 and 6 hours
          ca-south-sleeper | o12 d6 o4 d7 o6 d6.5 | shift-driving | 18(1)(d): 13 hours around each period
          ca-south-sleeper | o12 d6 o4 d6 o5.5 d6 x24 | shift-elapsed shift-driving shift-on-duty | 18(1)(b): under 10 hours in all
          ca-south-sleeper | o12 d6 x4 d6 o6 d6 x24 | shift-elapsed shift-driving shift-on-duty | 18(1)(c): not in the berth
          ca-south-sleeper | x0 o8 d5 o2 x3 d8 x10 | | a rest in the berth at the start of a log opens a pair
          ca-south-sleeper | x0 x8 d5 o2 x3 d8 x10 | shift-elapsed | and one outside does not
          au-standard | d5.25 o0.25 d2.25 o0.25 d2.5 o0.5 d2 | | the fastest day
          au-standard | d5.5 | rest-5.5h | 5.25 hours in 5.5
          au-standard | d3 o0.2 d2.25 | rest-5.5h | 12 minutes are no rest
          au-standard | d5.25 o0.25 d2.5 | rest-8h | 7.5 hours in 8
          au-standard | d4 o0.25 d3 o0.5 d3.25 | rest-11h | 10 hours in 11
          au-standard | 2(d5 o1) d2 o7 d1 | work-24h | 12 hours in 24, across a rest
          au-standard | d2 o6 d2 o6 d1.5 | rest-24h | 7 hours of rest in a row
          au-standard | o8 5(d5 o1 d5 o1 d2 o10) d5 o1 d5 o1 d2 o24 d1 | work-7d | 72 hours in 7 days
          au-standard | o8 6(d5 o19) d1 | rest-7d | 24 hours of rest in a row
          au-standard | o1 2(4(d4 o20) d4 o68) d4 | | night shifts with weekends
          au-standard | o1 6(d4 o20 d4 o44) | night-rests | four night rests, but no two in a row
          au-bfm | o6 d6 o0.25 d2.5 o0.25 d2.5 o0.5 d3 | | the fastest day
          au-bfm | o6 d6.25 | rest-6.25h | 6 hours in 6.25
          au-bfm | o6 d6 o1 d5 o1 d3.25 | work-24h | 14 hours in 24
          au-bfm | 5(d6 o1 d5 o1 d2 o9) d1 | | 36 hours of night work and long work
          au-bfm | 5(d6 o1 d5 o1 d2 o9) d1.5 | long-or-night-work | but no more
          au-bfm | o8 7(d6 o1 d6 o11) d1 | work-without-day-off | 84 hours without a day off
          au-bfm | o8 7(d4 o20) o24 8(d4 o20) | days-off | one day off in 14
          """)
  void theVerdictIsThatOfTheText(String rules, String log, String broken, String why) {
    assertThat(broken(RuleSets.named(rules), log)).as(why).hasSameElementsAs(names(broken));
  }

  @Test
  void aViolationHasItsPartItsArticleItsTimeAndItsExcess() {
    Violation fault = RuleSets.named("ca-south").audit(log("o12 d13.5")).get(0);

    assertThat(fault.toString())
        .isEqualTo(
            "shift-driving: 810 minutes of driving without a rest, and the limit is 780 (s. 13(1))");
    assertThat(fault.time()).isEqualTo(25 * 60);
    assertThat(fault.excess()).isEqualTo(30);
  }

  @Test
  void aCarriersDayMayBeginAtAnyHour() {
    assertThat(broken(file("extends: ca-south\ndayStart: 12:00"), "d7 o8 d6.5")).isEmpty();
    assertThat(broken(file("extends: ca-south\ndayStart: 12:00"), "o12 d7 o8 d6.5"))
        .containsExactly("daily-driving");

    // The first ten hours come back when the ninth day begins.
    String week = "o6 7(d5 w5 o14) o20 d1";
    String noRestart = "extends: us-2020-weeks\noptions: {restart: false}\n";
    assertThat(broken(file(noRestart), week)).isEmpty();
    assertThat(broken(file(noRestart + "dayStart: 04:00"), week)).containsExactly("weekly-70h");
  }

  @Test
  void aDayOnWhichTheClocksGoForwardStillHasTenHoursOff() {
    ZonedDateTime start = ZonedDateTime.parse("2026-03-08T00:00-05:00[America/Toronto]");
    RuleSet rules = RuleSets.named("ca-south").in(Situation.PLAIN.withClock(WallClock.from(start)));

    assertThat(broken(rules, "d13")).isEmpty();
    assertThat(broken(rules, "d13 w1")).containsExactly("daily-off-duty");
  }

  @Test
  void waitingMayCountAsOnDuty() {
    String week = "6(d5 o1 d5 w1 o12) d1";

    assertThat(broken(RuleSets.named("us-2020"), week)).isEmpty();
    assertThat(broken(file("extends: us-2020\nonDutyBelow: 60"), week)).isEmpty();
    assertThat(broken(file("extends: us-2020\nonDutyBelow: 61"), week)).contains("weekly-70h");
  }

  @Test
  void eachOfATeamKeepsTheLawInTheirOwnTurn() {
    RuleSet team = RuleSets.named("us-2020-full").in(Situation.PLAIN.withCrew(2));

    assertThat(broken(team, "12(d8 o0.5 d3 o0.5)")).isEmpty();
    assertThat(broken(team, "o5 d14")).isEmpty();
    assertThat(team.audit(log("o12 d8 o0.5 d3.5")))
        .singleElement()
        .asString()
        .startsWith("driving-11h: driver 2: ");
    assertThat(broken(team, "13(d8 o0.5 d3 o0.5)")).containsExactly("weekly-70h");
  }

  @Test
  void figuresCountTowardsTheShiftAndTheCycle() {
    Driver.Builder driver = Driver.builder().asOf(720.0).sinceRest(600).drivenSinceRest(480);
    RuleSet shift = RuleSets.named("ca-south").in(Situation.PLAIN.withDriver(driver.build()));
    driver.day(480, 600).day(0, 840).day(0, 840).day(0, 840).day(0, 840).day(0, 120);
    RuleSet week = RuleSets.named("ca-south").in(Situation.PLAIN.withDriver(driver.build()));

    assertThat(broken(shift, "o12 d4")).isEmpty();
    assertThat(broken(shift, "o12 d4.5")).contains("shift-on-duty");
    assertThat(broken(week, "o12 d2")).isEmpty();
    assertThat(broken(week, "o12 d2.5")).containsExactly("cycle");
  }

  @Test
  void figuresGiveNoResetThatTheyDoNotShow() {
    Driver.Builder driver = Driver.builder().asOf(720.0).day(0, 0).day(0, 540).day(0, 0);
    driver.day(0, 840).day(0, 840).day(0, 840).day(0, 840);
    Driver reset = driver.build().toBuilder().sinceWeeklyRest(1800.0).build();

    assertThat(broken(after("ca-south", driver.build()), "o12 d5")).isEmpty();
    assertThat(broken(after("ca-south", driver.build()), "o12 d5.5")).containsExactly("cycle");
    assertThat(broken(after("ca-south", reset), "o12 d5.5")).isEmpty();
    assertThat(
            broken(
                after("ca-south", reset.toBuilder().reducedWeeklyRest(true).build()), "o12 d5.5"))
        .containsExactly("cycle");
  }

  @Test
  void aShiftHasNoMoreWorkThanItsDay() {
    Driver driver =
        Driver.builder()
            .asOf(720.0)
            .sinceRest(600)
            .drivenSinceRest(200)
            .sinceBreak(30)
            .day(200, 260)
            .build();

    assertThat(broken(after("au-standard", driver), "o12 d1")).isEmpty();
    assertThat(broken(after("ca-south", driver), "o12 d6")).isEmpty();
    assertThat(broken(after("ca-south", driver), "o12 d6.5")).containsExactly("shift-elapsed");
  }

  @Test
  void workBeyondAWindowIsReportedThoughThePastHasAsMuchInIt() {
    Driver driver = Driver.builder().asOf(1560.0).sinceRest(60).day(0, 60).day(0, 720).build();
    RuleSet rules =
        file("parts: {day: {count: work, most: 720, window: 1440}}")
            .in(Situation.PLAIN.withDriver(driver));

    assertThat(broken(rules, "o29 d0.5")).containsExactly("day");
    assertThat(broken(rules, "o30 d0.5")).isEmpty();
  }

  @Test
  void daysDoNotSayWhatWasNightWork() {
    Driver driver = Driver.builder().day(0, 0).day(300, 400).build();

    assertThatThrownBy(() -> after("au-bfm", driver)).hasMessageContaining("Give the driver's log");
  }

  @Test
  void aTeamHasSharedItsDaysEvenly() {
    Driver.Builder driver = Driver.builder().asOf(600.0).day(0, 0);
    IntStream.range(0, 6).forEach(day -> driver.day(0, 1320));
    RuleSet team =
        file("extends: us-2020-weeks\noptions: {restart: false}")
            .in(Situation.PLAIN.withCrew(2).withDriver(driver.build()));

    assertThat(broken(team, "o12 d4 o8 d4")).isEmpty();
    assertThat(team.audit(log("o12 d5 o7 d5"))).hasSize(2).allMatch(fault -> fault.excess() == 60);
  }

  @Test
  void aDayOfTwentyThreeHoursIsNoRestOfTwentyFour() {
    ZonedDateTime start = ZonedDateTime.parse("2026-10-03T00:00+10:00[Australia/Sydney]");
    RuleSet rules =
        file("parts: {off: {count: rests, least: 1, days: 3, length: 1440}}")
            .in(Situation.PLAIN.withClock(WallClock.from(start)));

    assertThat(broken(rules, "o23 d1 o23 d1")).containsExactly("off");
    assertThat(broken(rules, "o23 d1 o24 d1")).isEmpty();
  }

  private static RuleSet after(String rules, Driver driver) {
    return RuleSets.named(rules).in(Situation.PLAIN.withDriver(driver));
  }

  @Test
  void optionsRunOutAndComeBack() {
    RuleSet rules =
        file(
            """
            rests:
              daily: {length: 660, reduction: {length: 540, times: 1, since: weekly}}
              weekly: {length: 1440}
              break: {length: 45, split: {first: 15, second: 30}}
            parts:
              day: {count: driving, most: 240, since: daily, extension: {most: 300, times: 1, weekly: true}}
              stint: {count: driving, most: 180, since: break}
            """);

    assertThat(broken(rules, "d2 o0.25 d1 o0.5 d1")).isEmpty();
    assertThat(broken(rules, "d2 o0.5 d1 o0.25 d1")).containsExactly("stint");
    assertThat(broken(rules, "d3 o9 d3 o24 d3 o9 d3")).isEmpty();
    assertThat(broken(rules, "d3 o9 d3 o11 d3 o9 d3")).containsExactly("day");
    assertThat(broken(rules, "d3 o1 d2 o11 d3 o1 d2")).containsExactly("day");
    assertThat(broken(rules, "d3 o1 d2 o160 d3 o1 d2")).isEmpty();
  }

  @Test
  void aPartAddsToABuiltInLaw() {
    RuleSet rules =
        Law.extending(RuleSets.named("eu-basic"), "mine")
            .add(DayLimit.worked("nights", 3, 4).between(new Hours(0, 240)))
            .build();

    assertThat(broken(rules, "3(d4 o20) o4 d4 o16 d4")).isEmpty();
    assertThat(broken(rules, "3(d4 o20) o3.5 d5")).containsExactly("nights", "break-driving");
  }

  private static RuleSet file(String text) {
    return RuleSets.fromYaml("format: longhaul-rules/1\nname: mine\n" + text);
  }

  private static List<String> names(String words) {
    return words == null ? List.of() : List.of(words.split(" "));
  }

  private static List<String> broken(RuleSet rules, String log) {
    return rules.audit(log(log)).stream().map(Violation::rule).distinct().toList();
  }

  private static List<Period> log(String text) {
    String whole = text;
    for (Matcher part = REPEAT.matcher(whole); part.find(); part = REPEAT.matcher(whole)) {
      whole = part.replaceFirst((part.group(2) + " ").repeat(Integer.parseInt(part.group(1))));
    }
    List<Period> log = new ArrayList<>();
    double time = 0;
    for (String word : whole.strip().split(" +")) {
      char kind = word.charAt(0);
      double end = time + 60 * Double.parseDouble(word.substring(1));
      log.add(
          new Period(
              kind == 'd' ? Duty.DRIVE : kind == 'w' ? Duty.WORK : Duty.OFF,
              time,
              end,
              kind == 'x'));
      time = end;
    }
    return log;
  }
}
