package org.longhaul.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.model.InputException;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.internal.files.BuiltIns;

class PartsFileTest {
  private static final List<Period> LONG_DRIVE = List.of(new Period(Period.Duty.DRIVE, 720, 1530));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {most: 60} | it has no "count"
          {count: sleep, most: 60} | one of: driving, work, elapsed, off, days, rests
          {count: work, mots: 60} | Did you mean "most"
          {count: work, most: 60, days:1} | a space after the colon
          {count: work, most: 0, between: [22:00, 06:00]} | such as 22:00-06:00
          {count: work, most: 9h} | Times are minutes
          {count: off, most: 600, days: 1} | it has no "least"
          {count: work, most: 60, least: 30} | this count has only a most
          {count: work, most: 60, since: rset} | Did you mean "rest"
          {count: work, most: 60, days: 1, window: 90} | more than one of days, weeks and window
          {count: work, most: 1440, days: 1} | it counts in only 1440 minutes
          {count: work, most: 60, days: 0} | a number above 0
          {count: work, most: 60, days: 29} | days must be from 0 to 28
          {count: elapsed, most: 60} | elapsed time counts since a rest
          {count: off, least: 60, since: rest} | time off counts in days, weeks or a window
          {count: work, most: 60, blocks: 15} | blocks and besides are for
          {count: work, most: 0, between: 22-6} | "22" is no time of day
          {count: work, most: 0, between: 22:00} | two times of day
          {count: work, most: 0, between: 06:00-06:00} | must not end when it begins
          {count: work, most: 60, forbids: service} | one of: driving, work
          {count: work, most: 60, days: 1, extension: {most: 70, times: 1}} | an extension lasts until a rest
          {count: days, most: 4, days: 4} | For at most 4 in a row, give "days: 5"
          {count: rests, least: 1, days: 4, length: 300, between: 00:00-04:00} | length must be from 0 to 240
          """)
  void aFaultyPartIsRefusedWithItsLineAndItsName(String part, String message) {
    assertThatThrownBy(() -> read("rests: {rest: {length: 600}}\nparts:\n  mine: " + part))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 5: parts.mine", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          extends: canada | ca-south
          extends: ca-south;family: eu | Keep one of the two keys
          extends: ca-south;parts: {cylce: } | no such part to drop
          extends: ca-south;dayStart: 240 | is no time of day
          extends: ca-south;rests: {rest: {length: 480, pair: {shorter: 60, total: 600}}} | line 4: rests.rest: pair.total must be from 480 to 540
          extends: ca-south;deferral: {most: 120, rest: rest, parts: [cycle]} | "cycle", which is no part that counts all of one day
          extends: ca-south;limits: {dailyDriving: 600} | parts
          extends: eu-basic;parts: {daily-driving: {count: driving, most: 600}} | Change it under "limits:"
          extends: us-2020;limits: {onDutyBelow: 60} | belongs at the top
          extends: eu-basic;dayStart: 04:00 | dayStart
          """)
  void aFaultyFileIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileReplacesAndDropsThePartsThatItInherits() {
    assertThat(read("extends: ca-south").audit(LONG_DRIVE)).hasSize(1);
    assertThat(read("extends: ca-south\nparts:\n  shift-driving:").audit(LONG_DRIVE)).isEmpty();
    assertThat(
            read("extends: ca-south\nparts: {shift-driving: {count: driving, most: 750, since: rest}}")
                .audit(LONG_DRIVE))
        .extracting(Violation::excess)
        .containsExactly(60.0);
  }

  @Test
  void aFileInheritsTheLimitsOfAFamilysSet() {
    RuleSet rules = read("extends: us-2013\nlimits: {dailyDriving: 840}");

    assertThat(rules.audit(LONG_DRIVE)).extracting(Violation::rule).containsExactly("break-8h");
  }

  @Test
  void aBuiltInNameNeedsTheSameParts() {
    String text = BuiltIns.text("ca-south");

    assertThat(text.lines().count()).isLessThanOrEqualTo(60);
    assertThat(RuleSets.fromYaml(text)).isSameAs(RuleSets.named("ca-south"));
    assertThatThrownBy(() -> RuleSets.fromYaml(text.replace("4200", "4260")))
        .hasMessageContaining("Give it a name of its own");
  }

  @Test
  void onlyALawThatSaysSoTakesATeam() {
    Situation crew = Situation.PLAIN.withCrew(2);

    assertThat(RuleSets.named("ca-south").in(crew).audit(LONG_DRIVE)).isEmpty();
    assertThatThrownBy(() -> RuleSets.named("au-standard").in(crew))
        .hasMessageContaining("au-standard has no rules for a crew");
  }

  private static RuleSet read(String text) {
    return RuleSets.fromYaml("format: longhaul-rules/1\nname: mine\n" + text);
  }

  @Test
  void aPartMayCountSinceTheRestOfTheSetThatItExtends() {
    String file =
        "{format: longhaul-rules/1, name: mine, extends: eu-full, rests: {own: {length: 660}}, parts: {shift: {count: work, most: 500, since: %s}}}";
    // 455 of driving, a reduced rest, and 60 more.
    List<Period> log =
        List.of(
            new Period(Duty.DRIVE, 600, 860),
            new Period(Duty.DRIVE, 905, 1100),
            new Period(Duty.DRIVE, 1640, 1700));

    assertThat(RuleSets.fromYaml(file.formatted("daily-rest")).audit(log)).isEmpty();
    assertThat(RuleSets.fromYaml(file.formatted("own")).audit(log))
        .extracting(Violation::rule, Violation::excess)
        .containsExactly(tuple("shift", 15.0));
  }
}
