package org.longhaul.conformance;

import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Violation;

/**
 * Rules to plant a flaw in. A break of 30 follows at most 240 driven. A rest of 600 follows at most
 * 480 driven, and work that is over within 720. The week has 2400 of work.
 */
record ToyRules(Flaw flaw, boolean complete) implements RuleSet {
  ToyRules(Flaw flaw) {
    this(flaw, true);
  }

  @Override
  public String name() {
    return "toy";
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    return new ToyClocks(flaw, ticksPerMinute);
  }

  @Override
  public RuleSet relaxation() {
    return flaw == Flaw.RELAXATION_IS_STRICTER ? RuleSets.named("eu-basic") : this;
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    double lastWork = Double.NEGATIVE_INFINITY;
    double morning = 0;
    double stint = 0;
    double day = 0;
    double week = 0;
    for (Period period : timeline) {
      if (period.duty() == Duty.OFF
          || (flaw == Flaw.AUDITOR_OVERLOOKS_A_STOP_OF_NO_LENGTH && period.minutes() == 0)) {
        continue;
      }
      double off = period.start() - lastWork + 1e-6;
      if (off >= (flaw == Flaw.AUDITOR_TAKES_A_SHORT_REST ? 585 : 600)) {
        morning = period.start();
        day = 0;
      }
      if (off >= 30
          || flaw == Flaw.AUDITOR_FORGETS_BREAKS
          || (flaw == Flaw.MONOTONE_THOUGH_A_STOP_IS_A_BREAK && period.duty() == Duty.WORK)) {
        stint = 0;
      }
      double driven = period.duty() == Duty.DRIVE ? period.minutes() : 0;
      stint += driven;
      day += driven;
      week += flaw == Flaw.AUDITOR_FORGETS_THE_WEEK ? 0 : period.minutes();
      lastWork = period.end();
      double excess =
          Math.max(
              Math.max(stint - 240, day - 480), Math.max(lastWork - morning - 720, week - 2400));
      if (excess > (flaw == Flaw.AUDITOR_REFUSES_THE_LIMIT_ITSELF ? -1e-6 : 1e-6)) {
        return List.of(Violation.of("toy", "a limit is passed by " + excess));
      }
    }
    return List.of();
  }
}
