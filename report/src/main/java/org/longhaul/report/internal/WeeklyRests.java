package org.longhaul.report.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period;
import org.longhaul.scheduling.internal.law.WeeklyRest;

/** Tells weekly rests and restarts from daily rests, by the pauses that a rule set knows. */
final class WeeklyRests {
  /** A pause of a day or more is a weekly one. */
  static final int SHORTEST = 1440;

  private WeeklyRests() {}

  /**
   * The name of each stretch of time off that is long enough to count, by its longest activity.
   *
   * @param log the activities as the rules see them
   * @param pauses in minutes
   * @param weekly null unless the rules are the EU's. Others call their long rests restarts
   */
  static Map<Activity, String> in(
      List<Activity> activities,
      List<Period> log,
      List<Pause> pauses,
      @Nullable WeeklyRest weekly) {
    double least =
        weekly != null
            ? weekly.reduced()
            : pauses.stream()
                .filter(pause -> pause.type() == Activity.Type.REST && pause.length() >= SHORTEST)
                .mapToDouble(Pause::length)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    Map<Activity, String> names = new HashMap<>();
    double off = 0;
    int longest = 0;
    for (int i = 0; i < log.size(); i++) {
      Period period = log.get(i);
      if (period.duty() == Period.Duty.OFF) {
        longest = off == 0 || period.minutes() > log.get(longest).minutes() ? i : longest;
        off += period.minutes();
        continue;
      }
      if (off + 1e-6 >= least) {
        names.put(
            activities.get(longest),
            weekly == null
                ? "restart"
                : off + 1e-6 < weekly.regular() ? "reduced weekly rest" : "weekly rest");
      }
      off = 0;
    }
    return names;
  }
}
