package org.example;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;

/**
 * A fleet's safety policy: 15 minutes off after 2 hours of driving, and 11 hours after 10 of work.
 */
public final class FrequentBreaks implements RuleSet {
  static final int BREAK = 15;
  static final int STINT = 120;
  static final int REST = 660;
  static final int SHIFT = 600;
  private static final double TOLERANCE = 1e-6;

  @Override
  public String name() {
    return "frequent-breaks";
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    return new FrequentBreaksClocks(ticksPerMinute);
  }

  /** The conformance test holds the clocks to this. Without it, bounds ignore the rule. */
  @Override
  public boolean complete() {
    return true;
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    List<Violation> found = new ArrayList<>();
    double lastWork = Double.NEGATIVE_INFINITY;
    double driven = 0;
    double worked = 0;
    for (Period period : timeline) {
      if (period.duty() != Period.Duty.OFF) {
        double off = period.start() - lastWork + TOLERANCE;
        worked = (off >= REST ? 0 : worked) + period.minutes();
        driven = off >= BREAK ? 0 : driven;
        if (period.duty() == Period.Duty.DRIVE) {
          driven += period.minutes();
          report(found, "stint", driven - STINT, period);
        }
        report(found, "shift", worked - SHIFT, period);
        lastWork = period.end();
      }
    }
    return found;
  }

  private static void report(List<Violation> found, String rule, double excess, Period period) {
    if (excess > TOLERANCE) {
      Violation violation = Violation.of(rule, "the " + rule + " is too long").withExcess(excess);
      found.add(violation.withTime(Math.max(period.start(), period.end() - excess)));
    }
  }
}
