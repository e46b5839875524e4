package org.longhaul.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longhaul.rules.Conformance;
import org.longhaul.rules.RuleSets;

class BuiltInSetsTest {
  private static final int FEW = 16;

  /**
   * With {@code -Dseeds=1000} it is the full run of {@code rules test}. In the quick tier the
   * slowest sets get less.
   */
  private static final int ROUTES =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 320 : FEW);

  @ParameterizedTest
  @MethodSource("org.longhaul.rules.RuleSets#names")
  void everyBuiltInSetConforms(String name) {
    boolean slow = ROUTES <= FEW && name.matches(".*(full|weeks|flexible).*");
    List<String> situations =
        ROUTES > FEW ? Conformance.SITUATIONS : slow ? List.of() : List.of("mixed");
    Conformance.Report report =
        Conformance.of(RuleSets.named(name))
            .withRoutes(slow ? ROUTES / 2 : ROUTES)
            .withBudget(Math.min(4000, 5 * ROUTES))
            .withSituations(situations)
            .run();
    assertThat(report.passed()).as("%s", report).isTrue();
  }
}
