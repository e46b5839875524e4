package org.longhaul.rules.internal.dated;

import java.util.List;
import org.longhaul.model.Driver;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.Plugins;
import org.longhaul.rules.internal.Wrapper;

/**
 * A rule set that knows no dates, under a start date. It takes minute 0 for a Monday's midnight, so
 * it is shown all times counted from the one before the start.
 *
 * @param lead the minutes from that midnight to the start
 */
public record Dated(RuleSet law, int lead) implements Wrapper {
  private static final int DAY = 1440;

  /** The law itself if it is built in, or the clock starts at a Monday's midnight. */
  public static RuleSet of(RuleSet law, WallClock clock) {
    int lead = lead(clock);
    return lead == 0 || !Plugins.isPlugin(law) ? law : new Dated(law, lead);
  }

  /** The situation as such a law must see it: the driver's figures move with all other times. */
  public static Situation shown(Situation situation) {
    Driver driver = situation.driver();
    return driver == null
        ? situation
        : situation.withDriver(
            driver.toBuilder().asOf(situation.asOf() + lead(situation.clock())).build());
  }

  private static int lead(WallClock clock) {
    double sinceMidnight = -clock.minuteAt(0, 0);
    // The clocks may have changed since then.
    double timeOfDay =
        clock.minuteAt(0, sinceMidnight) == 0 ? sinceMidnight : DAY - clock.minuteAt(1, 0);
    return clock.weekday(0) * DAY + (int) timeOfDay;
  }

  @Override
  public RuleSet in(Situation situation) {
    return law.in(situation);
  }

  /** A plugin's word that its clocks are shiftable is not taken here. */
  @Override
  public Clocks clocks(int ticksPerMinute) {
    Clocks inner = law.clocks(ticksPerMinute);
    return inner.shiftable() && inner instanceof InternalClocks
        ? inner
        : new DatedClocks(inner, lead * ticksPerMinute);
  }

  @Override
  public RuleSet relaxation() {
    return dated(law.relaxation());
  }

  @Override
  public boolean complete() {
    return law.complete();
  }

  @Override
  public RuleSet completeRelaxation() {
    return dated(law.completeRelaxation());
  }

  private RuleSet dated(RuleSet relaxed) {
    return relaxed.equals(law) ? this : new Dated(relaxed, lead);
  }

  @Override
  public List<Violation> audit(List<Period> timeline) {
    List<Period> shown =
        timeline.stream()
            .map(p -> new Period(p.duty(), p.start() + lead, p.end() + lead, p.outOfBerth()))
            .toList();
    return law.audit(shown).stream().map(this::fromStart).toList();
  }

  private Violation fromStart(Violation violation) {
    Double time = violation.time();
    return time == null ? violation : violation.withTime(time - lead);
  }
}
