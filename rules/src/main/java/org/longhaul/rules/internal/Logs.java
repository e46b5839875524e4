package org.longhaul.rules.internal;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.Driver;
import org.longhaul.rules.Period;

/** Drivers' logs as the auditors take them. */
public final class Logs {
  private Logs() {}

  /** Whether it ends a period off: driving that takes time, or any stop. */
  public static boolean isWork(Period period) {
    return period.duty() == Period.Duty.WORK
        || (period.duty() == Period.Duty.DRIVE && period.minutes() > 0);
  }

  public static List<Period> of(Driver driver) {
    return driver.log().stream().map(Logs::of).toList();
  }

  public static Period of(Driver.Spell spell) {
    return new Period(
        Period.Duty.valueOf(spell.status().name()),
        spell.start(),
        spell.end(),
        spell.status() == Driver.Status.OFF && !spell.berth());
  }

  /**
   * A log that says where its time off was spent must show the berth to get the credit. So it opens
   * with no minutes outside the berth, which stands for the rest before it.
   */
  public static List<Period> withRestBefore(List<Period> log) {
    if (log.stream().noneMatch(Period::outOfBerth)) {
      return log;
    }
    List<Period> all = new ArrayList<>(log);
    all.add(0, new Period(Period.Duty.OFF, log.get(0).start(), log.get(0).start(), true));
    return all;
  }

  /** Whether a log opens in that way. */
  public static boolean restedOutside(List<Period> log) {
    return !log.isEmpty() && log.get(0).outOfBerth() && log.get(0).minutes() == 0;
  }
}
