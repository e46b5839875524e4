package org.longhaul.scheduling.internal.cap;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.Wrapper;

/**
 * A rule set with a limit on the time from a route's first work to its last. The start is free, and
 * time off before it does not count.
 *
 * @param maxDuration in minutes
 * @param forBounds whether clocks that cannot be exact err towards allowing too much
 */
public record Capped(RuleSet law, double maxDuration, boolean forBounds) implements Wrapper {
  private static final double TOLERANCE = 1e-6;

  /** The law itself if the limit is infinite. */
  public static RuleSet of(RuleSet law, double maxDuration) {
    return Double.isInfinite(maxDuration) ? law : new Capped(law, maxDuration, false);
  }

  /** Complete rules whose clocks are {@link DurationClocks}. */
  public static RuleSet timed(RuleSet complete) {
    return complete instanceof Capped
        ? complete
        : new Capped(complete, Double.POSITIVE_INFINITY, true);
  }

  @Override
  public RuleSet in(Situation situation) {
    return new Capped(law.in(situation), maxDuration, forBounds);
  }

  @Override
  public Clocks clocks(int ticksPerMinute) {
    Clocks inner = law.clocks(ticksPerMinute);
    int cap = (int) Math.min(Leg.NEVER, maxDuration * ticksPerMinute + TOLERANCE);
    if (waivesWaits(inner)) {
      return new ShiftClocks(InternalClocks.of(inner), cap);
    }
    return forBounds ? new LooseClocks(inner, cap) : new RestartClocks(inner, cap, ticksPerMinute);
  }

  @Override
  public boolean complete() {
    return law.complete() && (forBounds || waivesWaits(law.clocks(1)));
  }

  /** Whether a later start can take any wait off, and leave the driver's clocks as they are. */
  private static boolean waivesWaits(Clocks clocks) {
    return clocks.shiftable() && !InternalClocks.of(clocks).creditsWaits();
  }

  @Override
  public RuleSet completeRelaxation() {
    return complete() ? this : new Capped(law.completeRelaxation(), maxDuration, true);
  }

  @Override
  public RuleSet relaxation() {
    RuleSet relaxed = law.relaxation();
    return relaxed.equals(law) ? this : new Capped(relaxed, maxDuration, true);
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    List<Violation> others = law.audit(timeline);
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (Period period : timeline) {
      if (period.duty() != Period.Duty.OFF) {
        first = Math.min(first, period.start());
        last = period.end();
      }
    }
    if (last - first <= maxDuration + TOLERANCE) {
      return others;
    }
    double due = first + maxDuration;
    String message =
        "the route lasts "
            + Figures.text(last - first)
            + " minutes from its first work to its last, and maxDuration is "
            + Figures.text(maxDuration);
    List<Violation> all = new ArrayList<>(others);
    all.add(
        (int) others.stream().takeWhile(other -> isBy(other, due)).count(),
        Violation.of("max-duration", message).withTime(due).withExcess(last - due));
    return all;
  }

  private static boolean isBy(Violation violation, double minute) {
    Double time = violation.time();
    return time == null || time <= minute;
  }
}
