package org.longhaul.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.us.UsDays;
import org.longhaul.rules.internal.us.UsLimits;

/**
 * A log is written as "d480 o30 w15": minutes of driving, time off and work, from minute 0. "h" is
 * time off outside the berth.
 */
class UsAuditorTest {
  private static List<String> audit(String rules, String log) {
    return audit(RuleSets.named(rules), log);
  }

  /** Each violation as its rule, its time and its excess. */
  private static List<String> audit(RuleSet rules, String log) {
    List<Period> periods = new ArrayList<>();
    double time = 0;
    for (String entry : log.split(" ", -1)) {
      Duty duty = entry.startsWith("d") ? Duty.DRIVE : entry.startsWith("w") ? Duty.WORK : Duty.OFF;
      double end = time + Double.parseDouble(entry.substring(1));
      periods.add(new Period(duty, time, end, entry.startsWith("h")));
      time = end;
    }
    return rules.audit(Logs.withRestBefore(periods)).stream()
        .map(v -> v.rule() + " " + v.time() + " " + v.excess())
        .toList();
  }

  private static RuleSet file(String keys) {
    return RuleSets.fromYaml("format: longhaul-rules/1\nname: mine\nfamily: us\n" + keys);
  }

  @Test
  void servicePastEveryLimitIsLegal() {
    assertThat(audit("us-2013", "o90 d480 o30 d180 w5000")).isEmpty();
  }

  @Test
  void eachSpanDrivenIllegallyIsOneViolation() {
    assertThat(audit("us-2009", "d650 d20 d10 w200 d5"))
        .containsExactly("driving-11h 660.0 20.0", "driving-11h 880.0 5.0", "window-14h 880.0 5.0");
  }

  @Test
  void theWeekCountsServiceAndNoRestResetsIt() {
    assertThat(audit("us-2020", "w4190 o3000 d25")).containsExactly("weekly-70h 7200.0 15.0");
    assertThat(audit("us-2013", "w3590 o3000 d25")).containsExactly("weekly-60h 6600.0 15.0");
  }

  @Test
  void neighbouringPeriodsOffAreOneUntilSomeStopPartsThem() {
    assertThat(audit("us-2009", "d660 o300 d0 o300 d10")).isEmpty();
    assertThat(audit("us-2009", "d660 o300 w0 o300 d10")).hasSize(2);
  }

  @Test
  void serviceMakesBreakIn2020ButNotIn2013() {
    String log = "d480 w10 o5 w15 d60";
    assertThat(audit("us-2020", log)).isEmpty();
    assertThat(audit("us-2013", log)).containsExactly("break-8h 510.0 60.0");
    assertThat(audit("us-2020", "d470 w15 d5 w15 d60")).containsExactly("break-8h 510.0 55.0");
  }

  @Test
  void pairCountsAgainFromTheEndOfItsFirstPeriod() {
    // 360 were driven between the periods, so 300 are left after them.
    assertThat(audit("us-2009-sleeper", "d300 o120 d360 o480 d300")).isEmpty();
    assertThat(audit("us-2009-sleeper", "d300 o480 d360 o120 d301"))
        .containsExactly("driving-11h 1560.0 1.0");
    assertThat(audit("us-2009", "d300 o480 d360 o120 d300")).isNotEmpty();
  }

  @Test
  void theAuditorPicksTheShortPeriodThatKeepsTheLogLegal() {
    // Two short periods follow the long one, and the next long one pairs with the second.
    assertThat(audit("us-2009-sleeper", "d400 o480 d100 o120 d300 o120 d100 o480 d560")).isEmpty();
    assertThat(audit("us-2009-sleeper", "d400 o120 d260 o120 d1")).isNotEmpty();
  }

  @Test
  void ruleNamesFollowTheLimits() {
    assertThat(audit(file("limits: {dailyDriving: 630, dailySpan: 720}"), "d721"))
        .containsExactly("driving-630min 630.0 91.0", "window-12h 720.0 1.0");
  }

  @Test
  void contradictoryLimitsAreRefusedByName() {
    assertRefused("limits: {dailyRest: 0}", "limits.dailyRest");
    assertRefused("limits: {weeklyWork: 400000}", "limits.weeklyWork");
    assertRefused("limits: {dailyDriving: 900}", "limits.dailyDriving");
    assertRefused(
        "limits: {breakLength: 601}\noptions: {breakAfterDriving: true}", "limits.breakLength");
    assertRefused("limits: {sleeperLong: 700}\noptions: {sleeperSplit: true}", "sleeperLong");
    assertRefused("limits: {sleeperShort: 60}\noptions: {sleeperSplit: true}", "sleeperShort");
  }

  private static void assertRefused(String keys, String key) {
    assertThatThrownBy(() -> file(keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(key);
  }

  @Test
  void pairOf2020AddsUpToRestAndLeavesTheWindow() {
    for (String pair :
        List.of("o420 d300 o180", "h180 d300 o420", "o450 d300 h150", "o120 d300 o480")) {
      assertThat(audit("us-2020-sleeper", "w180 d360 " + pair + " w180 d360")).as(pair).isEmpty();
    }
    assertThat(audit("us-2020-sleeper", "d360 o420 d300 o179 d10"))
        .contains("driving-11h 1259.0 10.0");
    assertThat(audit("us-2020-sleeper", "d360 o420 d300 o180 d361"))
        .containsExactly("driving-11h 1620.0 1.0");
  }

  @Test
  void pairsNeedNotSharePeriods() {
    assertThat(audit("us-2020-sleeper", "d300 o480 d300 h120 w240 d100 h180 d200 o420 d300"))
        .isEmpty();
  }

  @Test
  void longPeriodMustBeInTheBerth() {
    String day = "w120 d400 h130 d250 ";
    assertThat(audit("us-2020-sleeper", "h600 " + day + "h100 o420 h80 d60")).isEmpty();
    assertThat(audit("us-2020-sleeper", "h600 " + day + "o300 h1 o300"))
        .containsExactly("window-14h 1440.0 60.0");
    assertThat(audit("us-2020-sleeper", "d360 h480 d300 o120 d10")).isNotEmpty();
    assertThat(audit("us-2009-sleeper", "d360 h480 d300 o120 d10")).isNotEmpty();
    assertThat(audit("us-2009-sleeper", "d360 o480 d300 h120 d10")).isEmpty();
  }

  @Test
  void hoursComeBackAtMidnight() {
    String week = "w600 o840 ".repeat(7) + "w0 o1380 ";
    assertThat(audit("us-2020-weeks", week + "d120")).containsExactly("weekly-70h 11460.0 60.0");

    assertThat(audit("us-2020-full-60", "w600 o840 ".repeat(6) + "w1 o1379 d120"))
        .containsExactly("weekly-60h 10020.0 60.0");
  }

  @Test
  void midnightIsThatOfTheWallClock() {
    WallClock clock =
        WallClock.from(ZonedDateTime.parse("2026-03-02T00:30-06:00[America/Chicago]"));
    RuleSet rules = file("options: {rollingWeek: true}").in(Situation.PLAIN.withClock(clock));
    // The start is half an hour into its day, and the clocks go forward on the seventh.
    assertThat(audit(rules, "w600 o840 ".repeat(7) + "o1300 d120"))
        .containsExactly("weekly-70h 11380.0 50.0");
  }

  @Test
  void restartClearsTheWeek() {
    assertThat(audit("us-2020-weeks", "w4200 o2040 d60")).isEmpty();
    assertThat(audit("us-2020-weeks", "w4200 o2039 d60")).containsExactly("weekly-70h 6239.0 60.0");
    assertThat(audit(file("options: {restart: true}"), "w4200 o2040 d60")).isEmpty();
  }

  @Test
  void figuresCountFromTheirMinute() {
    Driver driver =
        Driver.builder()
            .asOf(-20.0)
            .sinceRest(700)
            .drivenSinceRest(600)
            .sinceBreak(500)
            .drivenSinceBreak(470)
            .day(600, 700)
            .day(0, 1400)
            .day(0, 1400)
            .day(0, 620)
            .build();
    RuleSet rules = RuleSets.named("us-2020").in(Situation.PLAIN.withDriver(driver));
    assertThat(audit(rules, "d130"))
        .containsExactly(
            "break-8h 10.0 120.0",
            "driving-11h 60.0 70.0",
            "weekly-70h 80.0 50.0",
            "window-14h 120.0 10.0");
    assertThat(audit(rules, "o580 d80")).isEmpty();
    Driver restarted = driver.toBuilder().sinceWeeklyRest(2000.0).build();
    assertThat(audit(rules.in(Situation.PLAIN.withDriver(restarted)), "o580 d480")).isEmpty();
  }

  @Test
  void otherModelsOfTheLawTakeNoSetThatTheyWouldMisread() {
    RuleSet plain = RuleSets.named("us-2020");
    RuleSet tired = plain.in(Situation.PLAIN.withDriver(Driver.builder().day(0, 60).build()));
    for (RuleSet rules :
        List.of(tired, RuleSets.named("us-2020-sleeper"), RuleSets.named("us-2020-weeks"))) {
      assertThat(UsLimits.of(rules, 1)).isNull();
      assertThat(UsDays.of(rules.clocks(1))).isNull();
    }
    assertThat(
            plain.in(
                Situation.PLAIN.withClock(
                    WallClock.from(ZonedDateTime.parse("2026-03-04T08:00Z")))))
        .isSameAs(plain);
    assertThat(UsLimits.of(plain.in(Situation.PLAIN.withCrew(2)), 1)).isNull();
  }

  @Test
  void contradictoryOptionsAreRefusedByKey() {
    assertThatThrownBy(() -> file("options: {sleeperSplit: true, sleeperPairs: true}"))
        .hasMessageContaining("options.sleeperPairs");
    assertThatThrownBy(() -> file("limits: {pairShort: 421}\noptions: {sleeperPairs: true}"))
        .hasMessageContaining("limits.pairShort");
    assertThatThrownBy(() -> file("limits: {cycleDays: 0}\noptions: {rollingWeek: true}"))
        .hasMessageContaining("limits.cycleDays");
    assertThatThrownBy(() -> file("limits: {restartLength: 599}\noptions: {restart: true}"))
        .hasMessageContaining("restartLength");
  }
}
