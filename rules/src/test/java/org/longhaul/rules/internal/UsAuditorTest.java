package org.longhaul.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.model.InputException;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;

/** A log is written as "d480 o30 w15": minutes of driving, time off and work, from minute 0. */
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
      periods.add(new Period(duty, time, end));
      time = end;
    }
    return rules.audit(periods).stream()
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
}
