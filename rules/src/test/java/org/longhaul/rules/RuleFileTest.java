package org.longhaul.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.InputException;
import org.longhaul.rules.internal.files.BuiltIns;

class RuleFileTest {
  private static final String HEAD = "format: longhaul-rules/1\nname: mine\nfamily: eu\n";
  private static final String SHORT_STINTS = HEAD + "limits:\n  breakDriving: 240 # kjøring\n";

  @TempDir Path folder;

  @Test
  void aFileChangesOneLimitAndKeepsTheOthers() {
    RuleSet rules = RuleSets.fromYaml(SHORT_STINTS);
    List<Period> log = List.of(new Period(Period.Duty.DRIVE, 0, 270));

    assertThat(RuleSets.named("eu-basic").audit(log)).isEmpty();
    assertThat(rules.audit(log)).extracting(Violation::excess).containsExactly(30.0);
    assertThat(rules.name()).isEqualTo("mine");
    assertThat(rules.source()).isEqualTo(SHORT_STINTS);
    assertThat(rules.completeRelaxation()).isSameAs(rules);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aFileFromWindowsIsRead(String encoding) throws IOException {
    String text = SHORT_STINTS.replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("my.yaml"), text, Charset.forName(encoding));

    assertThat(RuleSets.read(file).source()).isEqualTo(text);
  }

  @Test
  void aCopyOfABuiltInFileIsThatSet() {
    for (String name : BuiltIns.NAMES) {
      RuleSet rules = RuleSets.named(name);

      assertThat(rules.name()).isEqualTo(name);
      assertThat(rules.source()).isNull();
      assertThat(rules.description()).isNotEmpty();
      assertThat(RuleSets.fromYaml("# A copy.\n" + BuiltIns.text(name))).isSameAs(rules);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"eu-basic", "eu-weeks", "eu-full"})
  void aCopyThatLacksNewerKeysIsStillThatSet(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/released/" + name + ".yaml")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertThat(RuleSets.fromYaml(text)).isSameAs(RuleSets.named(name));
    }
  }

  @Test
  void aBuiltInNameWithOtherValuesIsRefused() {
    assertRefused(SHORT_STINTS.replace("mine", "eu-basic"), "line 2: name", "name of its own");
    assertRefused(HEAD.replace("mine", "none"), "line 2: name", "name of its own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          limits:/  dailyDrivng: 1              | line 5: limits.dailyDrivng  | mean "dailyDriving"
          limits:/  dailyDriving: 9h            | line 5: limits.dailyDriving | whole number
          limits:/  dailyDriving: -1            | line 5: limits.dailyDriving | whole number
          limits:/  dailyDriving: 540.5         | line 5: limits.dailyDriving | whole number
          limits:/  dailyDriving: 99999999999   | line 5: limits.dailyDriving | whole number
          limits:/  dailyDriving: "540"         | line 5: limits.dailyDriving | quoted
          limits:/  dailyDriving:               | line 5: limits.dailyDriving | no value
          limits:/  dailyDriving: 0             | line 5: limits.dailyDriving | at least 1
          limits:/  dailyDriving:540            | line 4: limits              | space after
          limits: {dailyRest: 6, dailyRest: 7}  | line 4: limits.dailyRest    | also on line 4
          limits: [540]                         | line 4: limits              | a list
          options:/  dailyDriving: true         | line 5: options.dailyDriving | under "limits:"
          options:/  splitBreak: yes            | line 5: options.splitBreak  | true or false
          limit:/  dailyDriving: 480            | line 4: limit               | mean "limits"
          limits:/dailyDriving: 480             | line 5: dailyDriving        | Indent
          name: other                           | line 4: name                | also on line 2
          description: a: b                     | line 4                      | not valid YAML
          ---/name: other                       | line 4                      | single document
          """)
  void aSlipIsRefusedByLineAndKey(String rest, String place, String cause) {
    assertRefused(HEAD + rest.replace('/', '\n'), place, cause);
  }

  @Test
  void theHeadingIsChecked() {
    assertRefused(HEAD.replace("/1", "/2") + "novelty: 1", "line 1: format", "later longhaul");
    assertRefused(HEAD.replace("eu", "canada"), "line 3: family", "eu, us, none");
    assertRefused(HEAD.replace("mine", "a,b"), "line 2: name", "letters");
    assertRefused(HEAD.replace("family: eu\n", ""), "no family", "family: eu");
    assertRefused("# Nothing.\n", "empty", "empty");
  }

  private static void assertRefused(String yaml, String place, String cause) {
    assertThatThrownBy(() -> RuleSets.fromYaml(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, cause);
  }
}
