package org.longhaul.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longhaul.rules.Conformance;
import org.longhaul.rules.RuleSets;

class BuiltInSetsTest {
  @ParameterizedTest
  @MethodSource("org.longhaul.rules.RuleSets#names")
  void everyBuiltInSetConforms(String name) {
    Conformance.Report report = Conformance.of(RuleSets.named(name)).withRoutes(400).run();
    assertThat(report.passed()).as("%s", report).isTrue();
  }
}
