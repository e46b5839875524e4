package org.longhaul.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longhaul.model.InputException;
import org.longhaul.rules.Conformance;
import org.longhaul.rules.RuleSet;

class PlantedFlawsTest {
  private static Conformance kit(Flaw flaw) {
    return Conformance.of(new ToyRules(flaw)).withRoutes(100).withBudget(500);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void shortRunFindsTheFlawByTheRightCheck(Flaw flaw) {
    assertThat(shortestFailing(kit(flaw), flaw.check).failures()).containsKey(flaw.check);
  }

  /** Most flaws show within a few routes, and all must within 320. */
  static Conformance.Report shortestFailing(Conformance kit, String check) {
    Conformance.Report report = kit.withRoutes(20).run();
    for (int routes = 80; routes <= 320 && !report.failures().containsKey(check); routes *= 4) {
      report = kit.withRoutes(routes).run();
    }
    return report;
  }

  @Test
  void failureShrinksToOneLegAndComesWithItsTimeline() {
    // 240 driven, 30 off, 240 driven, 30 off, and the minute too many.
    assertThat(kit(Flaw.CLOCKS_DRIVE_A_MINUTE_TOO_LONG).run().failures().get("timetable"))
        .contains("the auditor refuses", "     1    481        0  any time\n\nThe timeline:")
        .contains(
            "540    541        1  drive\n    541    541        0  stop 1\n\nWhat to change: ");
  }

  @Test
  void incompleteSetMayMissTimingsButNotBreakTheLaw() {
    Conformance.Report cautious =
        Conformance.of(new ToyRules(Flaw.CLOCKS_NEVER_STRETCH_A_REST, false)).withRoutes(80).run();
    assertThat(cautious.failures()).isEmpty();
    assertThat(cautious.toString()).contains("were asked of none");
    RuleSet reckless = new ToyRules(Flaw.CLOCKS_DRIVE_A_MINUTE_TOO_LONG, false);
    assertThat(shortestFailing(Conformance.of(reckless), "timetable").failures())
        .containsKey("timetable");
  }

  @Test
  void searchThatRunsOutOfBudgetIsCountedAndReported() {
    Conformance kit = kit(Flaw.NONE).withRoutes(40);
    Conformance.Report starved = kit.withBudget(5).run();
    assertThat(starved.unfinished())
        .isGreaterThan(kit.run().unfinished())
        .isLessThanOrEqualTo(starved.searched());
    assertThat(starved.toString()).contains("left " + starved.unfinished() + " of them unfinished");
  }

  @Test
  void theSeedDecidesTheReport() {
    Conformance kit = kit(Flaw.NONE).withRoutes(40).withSeed(7);
    String report = kit.run().toString();
    assertThat(kit.run()).hasToString(report);
    assertThat(kit.withSeed(8).run().toString().replace("seed 8", "seed 7")).isNotEqualTo(report);
  }

  @Test
  void settingsOutOfRangeAreRefusedByName() {
    assertThatThrownBy(() -> kit(Flaw.NONE).withRoutes(0))
        .isInstanceOf(InputException.class)
        .hasMessage("routes: must be at least 1, but is 0");
    assertThatThrownBy(() -> kit(Flaw.NONE).withGrid(121))
        .hasMessage("grid: must be at most 120, but is 121");
  }
}
