package org.longhaul.cli.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.internal.StatedPlan;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Route;
import org.longhaul.model.internal.Numbers;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;

/** The audit of a plan file, with the violations in the totals that only the file has. */
public record Verdict(Audit audit, List<Violation> violations) {
  private static final double TOLERANCE = 2e-6;

  public static Verdict of(Audit audit) {
    return new Verdict(audit, audit.violations());
  }

  /**
   * Audits a plan. What it claims under another objective than the instance's is left aside.
   *
   * @param own the objective of a plan that names none
   */
  public static Verdict of(
      Instance instance, StatedPlan stated, Objective own, RuleSet rules, Terminal terminal) {
    stated.warnings().forEach(terminal::warn);
    Objective named = stated.plan().objective();
    Objective made = named == null ? own : named;
    Objective now = instance.objective();
    boolean sameMeasure = Score.name(made).equals(Score.name(now));
    if (made != now && (made.servesAll() || now.servesAll())) {
      if (stated.plan().profit() != null || (stated.cost() != null && !sameMeasure)) {
        terminal.warn(
            "the plan was made for the objective "
                + made.word()
                + ", but is judged by "
                + now.word()
                + ", so what it claims for its own is not checked. --objective "
                + made.word()
                + " checks that");
      }
    }
    Audit audit =
        PlanChecker.check(instance, stated.plan().toBuilder().objective(made).build(), rules);
    List<Violation> violations = new ArrayList<>(audit.violations());
    Score score = Score.of(instance).inKm();
    // A route that cannot be timed, or a stop too few, makes every total differ too.
    if (violations.isEmpty()) {
      if (sameMeasure && score.minimises()) {
        compare("cost", stated.cost(), score.shown(audit.profit()), stated.slack(), violations);
      }
      if (stated.plan().routes().stream().allMatch(Route::timed)) {
        compare("duration", stated.duration(), audit.duration(), 0, violations);
      }
    }
    return new Verdict(audit, violations);
  }

  public boolean legal() {
    return violations.isEmpty();
  }

  private static void compare(
      String total,
      @Nullable Double stated,
      double actual,
      double slack,
      List<Violation> violations) {
    double allowed =
        1e-9 + (slack > 0 ? slack + 1e-12 * Math.abs(actual) : TOLERANCE * Math.abs(actual));
    if (stated != null && Math.abs(stated - actual) > allowed) {
      violations.add(
          Violation.of(
                  total,
                  "the plan states "
                      + total
                      + " "
                      + Numbers.text(stated)
                      + ", and its routes give "
                      + Text.number(actual))
              .withExcess(Math.abs(stated - actual)));
    }
  }
}
