package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Activity;
import org.longhaul.model.Plan;

/** Small instances and logs on which the paper's model and the whole EU law differ. */
class EuLawCasesTest {
  private static final Path CASES = Path.of("src/test/resources/law");
  private static final int WEEK = 10_080;
  private static final Predicate<Activity> DRIVING = a -> a.type() == Activity.Type.DRIVE;
  private static final Predicate<Activity> WORK = DRIVING.or(a -> a.request() != null);

  @TempDir Path folder;

  private Plan solve(String name) {
    Path plan = folder.resolve("plan.json");
    Run run =
        Run.of(
            "solve",
            CASES.resolve(name + ".json"),
            "--node-limit",
            5,
            "--iterations",
            300,
            "-o",
            plan);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("(eu-full, ");
    return PlanFiles.read(plan);
  }

  private static List<Activity> activities(Plan plan) {
    return plan.routes().get(0).activities();
  }

  private static double minutes(Plan plan, Predicate<Activity> kind, double from, double to) {
    return activities(plan).stream()
        .filter(kind)
        .mapToDouble(a -> Math.max(0, Math.min(to, a.end()) - Math.max(from, a.start())))
        .sum();
  }

  @Test
  void twelveDaysInARowLeaveOneOutForTheWeeklyRest() {
    Plan plan = solve("twelve-days");
    // Eleven loads of 500, and twelve legs of 200, one of them empty.
    assertThat(plan.profit()).isEqualTo(11 * 500 - 12 * 200);
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(activities(plan)).anyMatch(a -> a.end() - a.start() >= 1440);
  }

  @Test
  void twoOrdinaryWeeksAreServed() {
    Plan plan = solve("two-ordinary-weeks");
    assertThat(plan.profit()).isEqualTo(10 * (500 - 400));
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
  }

  @Test
  void aWeeklyRestThatIsDueCostsTheLoad() {
    Plan plan = solve("weekly-rest-due");
    assertThat(plan.routes()).isEmpty();
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
  }

  @Test
  void hoursEarlierInTheWeekCount() {
    Plan plan = solve("hours-earlier-this-week");
    assertThat(plan.profit()).isEqualTo(9000 - 1560);
    assertThat(4 * 540 + minutes(plan, DRIVING, 0, WEEK)).isLessThanOrEqualTo(56 * 60);
  }

  @Test
  void aShiftOfElevenAndAHalfHoursStaysOutOfTheNight() {
    Plan plan = solve("night-shift");
    assertThat(minutes(plan, WORK, 0, 240)).isZero();
    assertThat(minutes(plan, WORK, 240, 1440)).isEqualTo(690);
  }

  @Test
  void aFortnightHasTwoWeeklyRests() {
    // The last load would keep the driver at work into the fourth week.
    assertThat(solve("one-rest-in-a-fortnight").unserved()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--without=warm-start", "--node-limit=1", "--time-limit=inf"})
  void aSolveThatEndsEarlyHasStillTriedTheOptions(String option) {
    // The relaxations prefer a load that breaks the night limit. The other needs an extended day.
    Run run = Run.of("solve", CASES.resolve("night-or-long-day.json"), option);
    assertThat(run.out()).contains("profit " + (5000 - 580));
  }

  @Test
  void oneNodeIsTheRootOfEachRelaxation() {
    // Only the last one knows that a week has two extended days.
    Run run = Run.of("solve", CASES.resolve("three-long-days.json"), "--node-limit", 1);
    assertThat(run.out()).startsWith("optimal: profit 0, bound 0");
  }

  @Test
  void aRequiredLoadThatTheNightLimitBlocksSaysSo() {
    Run run = Run.of("solve", CASES.resolve("required-at-night.json"));
    assertThat(run.out())
        .contains("infeasible", "illegal under the rules even alone", "between 00:00 and 04:00");
  }

  @Test
  void aModelSaysThatALoadNeedsMoreThanItsWeek() {
    Run run = Run.of("solve", CASES.resolve("seventy-hours.json"), "--rules", "eu-basic");
    assertThat(run.out() + run.err()).contains("profit 0", "note: eu-basic covers one week");
  }

  @Test
  void eightHoursOfWorkNeedOnlyThirtyMinutes() {
    Run run = Run.of("check", CASES.resolve("log-half-hour-break.csv"), "--rules", "eu-full");
    assertThat(run.out()).startsWith("legal under eu-full");
  }

  @Test
  void aFourthReducedRestIsNamed() {
    Run run = Run.of("check", CASES.resolve("log-fourth-reduced-rest.csv"), "--rules", "eu-full");
    assertThat(run.out())
        .contains("1 violation", "a fourth reduced rest, 120 minutes short")
        .containsPattern("4080 +reduced-rests +120");
  }
}
