package org.longhaul.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.longhaul.model.InputException;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;

class EuFamilyTest {
  private static final RuleSet FLEXIBLE = RuleSets.named("eu-flexible");
  private static final String DAY = "D270 O45 D270";

  private static RuleSet file(String limits, String options) {
    return RuleSets.fromYaml(
        "format: longhaul-rules/1\nname: mine\nfamily: eu\nlimits: {%s}\noptions: {%s}\n"
            .formatted(limits, options));
  }

  /** Audits a log such as "D270 O45 W30": driving, off and work. Gives "rule time excess". */
  private static List<String> faults(RuleSet rules, String log) {
    Map<Character, Duty> duties = Map.of('D', Duty.DRIVE, 'O', Duty.OFF, 'W', Duty.WORK);
    List<Period> periods = new ArrayList<>();
    double time = 0;
    for (String line : log.split(" ", -1)) {
      double end = time + Integer.parseInt(line.substring(1));
      periods.add(new Period(duties.get(line.charAt(0)), time, end));
      time = end;
    }
    return rules.audit(periods).stream()
        .map(fault -> fault.rule() + " " + fault.time() + " " + fault.excess())
        .toList();
  }

  @Test
  void eachOptionAloneAllowsItsOwnLog() {
    Map<String, RuleSet> logs =
        Map.of(
            "D100 O15 D170 O30 D270",
            file("", "splitBreak: true"),
            "D270 O180 D270 O540 D270",
            file("", "splitRest: true"),
            DAY + " O540 D270",
            file("reducedRests: 1", ""),
            DAY + " O45 W270 O540 D270",
            file("reducedRests: 1", "longDays: true"),
            DAY + " O45 D60",
            file("extendedDays: 1", ""));
    logs.forEach(
        (log, rules) -> {
          assertThat(faults(rules, log)).as(log).isEmpty();
          assertThat(faults(FLEXIBLE, log)).as(log).isEmpty();
          assertThat(faults(RuleSets.named("eu-basic"), log)).as(log).isNotEmpty();
        });
  }

  @Test
  void optionsRunOut() {
    // A fourth period of 540 can only be a first part, in a day of 270 + 540 + 100 from 2430.
    assertThat(faults(FLEXIBLE, "D270 O540 ".repeat(4) + "D100"))
        .containsExactly("daily-span 3330.0 10.0");
    // Two days of 690 and their rests end at 2700, and the third passes 540 driven 630 later.
    assertThat(faults(FLEXIBLE, (DAY + " O45 D60 O660 ").repeat(2) + DAY + " O45 D20"))
        .containsExactly("daily-driving 3330.0 20.0");
  }

  @Test
  void partsOfBreakComeInOrder() {
    assertThat(faults(FLEXIBLE, "D100 O30 D170 O15 D10"))
        .containsExactly("break-driving 315.0 10.0");
  }

  @Test
  void onePeriodCountsAsSeveralOnlyInTheRelaxation() {
    String log = "D10 O675 D270 O30 D10";
    assertThat(faults(FLEXIBLE, log)).containsExactly("break-driving 985.0 10.0");
    assertThat(faults(FLEXIBLE.completeRelaxation(), log)).isEmpty();
    assertThat(faults(FLEXIBLE, "D10 O660 W0 O15 D270 O30 D10")).isEmpty();
  }

  @Test
  void fullRestIsNeverFirstPart() {
    RuleSet split = file("", "splitRest: true, longDays: true");
    assertThat(faults(split, "D10 O659 D10 O540 " + DAY)).isEmpty();
    assertThat(faults(split, "D10 O660 D10 O540 " + DAY)).isNotEmpty();
  }

  @Test
  void onlySplittingMakesTheClocksIncomplete() {
    assertThat(file("reducedRests: 3, extendedDays: 2", "longDays: true").complete()).isTrue();
    assertThat(FLEXIBLE.complete()).isFalse();
    assertThat(FLEXIBLE.completeRelaxation().complete()).isTrue();
    assertThat(file("", "longDays: true").clocks(1))
        .hasSameClassAs(RuleSets.named("eu-basic").clocks(1));
  }

  @Test
  void contradictionsAreRefusedByKey() {
    for (String limit :
        List.of(
            "dailyRest: 0",
            "dailySpan: 999999999",
            "dailyDriving: 781",
            "breakLength: 661",
            "breakDriving: 361",
            "breakFirstPart: 14",
            "breakSecondPart: 46",
            "shortRest: 661",
            "restFirstPart: 119",
            "longDaySpan: 779",
            "longDaySpan: 961",
            "extendedDriving: 539",
            "weeklyWork: 0")) {
      String options = "splitBreak: true, splitRest: true, longDays: true";
      assertThatThrownBy(() -> file(limit + ", extendedDays: 2", options))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("limits." + limit.substring(0, limit.indexOf(':')));
    }
  }
}
