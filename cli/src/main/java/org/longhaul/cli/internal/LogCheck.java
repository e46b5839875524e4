package org.longhaul.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.longhaul.instances.internal.DriverLog;
import org.longhaul.instances.internal.DutyStatus;
import org.longhaul.model.internal.Moments;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Conditions;
import org.longhaul.rules.internal.RuleFile;
import org.longhaul.rules.internal.WholeLaw;

/** {@code longhaul check LOG}: audits a driver's log. */
final class LogCheck {
  private LogCheck() {}

  /** Returns the exit status. A log with dates is judged by its own days, nights and weeks. */
  static int run(DriverLog log, RuleSet rules, Terminal terminal) {
    PrintWriter out = terminal.out();
    log.warnings().forEach(terminal::warn);
    Moments moments = new Moments(log.start());
    Situation situation = Situation.PLAIN.withClock(WallClock.from(log.start()));
    boolean european = RuleFile.isEu(rules);
    List<Period> periods = log.periods(european);
    List<Violation> violations = (moments.dated() ? rules.in(situation) : rules).audit(periods);
    String note = WholeLaw.onLog(periods, moments, rules, violations);
    if (!violations.isEmpty()) {
      CheckCommand.printViolations(violations, rules.name(), false, moments, out);
      Caveats.note(note, out);
      return Exit.NO;
    }
    double available = log.minutes(DutyStatus.AVAILABILITY);
    out.println(
        "legal under %s: %s minutes driven, %s worked, %s%s off"
            .formatted(
                rules.name(),
                Text.number(log.minutes("drive")),
                Text.number(log.minutes("drive", "on") + (european ? 0 : available)),
                european && available > 0 ? Text.number(available) + " available, " : "",
                Text.number(log.minutes("off", "rest"))));
    Caveats.note(note, out);
    if (Conditions.needsBerthNext(periods, rules)) {
      out.println(
          "It stays legal only if a long period in the sleeper berth completes its last pair.");
    }
    return Exit.DONE;
  }
}
