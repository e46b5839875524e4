package org.longhaul.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.longhaul.cli.internal.results.Caveats;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.internal.DriverLog;
import org.longhaul.instances.internal.DutyStatus;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.scheduling.internal.audit.LegalConditions;
import org.longhaul.scheduling.internal.reasons.WholeLaw;

/** {@code longhaul check LOG}: audits a driver's log. */
final class LogCheck {
  /** Shorter than any part of a break. */
  private static final double SLICE = 10;

  private LogCheck() {}

  /** Returns the exit status. A log with dates is judged by its own days, nights and weeks. */
  static int run(DriverLog log, RuleSet rules, Terminal terminal) {
    PrintWriter out = terminal.out();
    log.warnings().forEach(terminal::warn);
    Moments moments = new Moments(log.start());
    Situation situation = Situation.PLAIN.withClock(WallClock.from(log.start()));
    boolean european = EuSet.of(rules) != null;
    List<Period> periods = periods(log, european);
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
    if (LegalConditions.needsBerthNext(periods, rules)) {
      out.println(
          "It stays legal only if a long period in the sleeper berth completes its last pair.");
    }
    return Exit.DONE;
  }

  /**
   * The log as the auditors take it.
   *
   * @param knowsAvailability whether the law has availability. It then becomes time off that stops
   *     cut too short to be a break. Any other law counts it as work
   */
  private static List<Period> periods(DriverLog log, boolean knowsAvailability) {
    List<Period> periods = new ArrayList<>();
    for (DriverLog.Entry entry : log.entries()) {
      if (knowsAvailability && entry.status().equals(DutyStatus.AVAILABILITY)) {
        for (double at = entry.start(); at < entry.end(); at += SLICE) {
          periods.add(new Period(Period.Duty.WORK, at, at));
          periods.add(new Period(Period.Duty.OFF, at, Math.min(at + SLICE, entry.end())));
        }
        periods.add(new Period(Period.Duty.WORK, entry.end(), entry.end()));
      } else {
        periods.add(Logs.of(DutyStatus.spell(entry.status(), entry.start(), entry.end())));
      }
    }
    return Logs.withRestBefore(periods);
  }
}
