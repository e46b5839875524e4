package org.longhaul.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longhaul.rules.Conformance;
import org.longhaul.rules.Law;
import org.longhaul.rules.internal.parts.PartRules;

/** Laws that are drawn from all kinds of part keep every claim that the engine derives for them. */
class RandomLawsTest {
  private static final int LAWS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 45 : 7);
  private static final int FIRST = Integer.getInteger("first", 0);

  static IntStream seeds() {
    return IntStream.range(FIRST, FIRST + LAWS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theKitFindsNoFault(int seed) {
    Law rules = RandomLaws.draw(seed);
    Conformance.Report report =
        Conformance.of(rules)
            .withSeed(seed)
            .withRoutes(24)
            .withBudget(500)
            .withSituations(List.of(Conformance.SITUATIONS.get(seed / 3 % 6)))
            .run();

    assertThat(report.passed())
        .as("%s%n%s", report.failures().values(), PartRules.definition(rules))
        .isTrue();
  }
}
