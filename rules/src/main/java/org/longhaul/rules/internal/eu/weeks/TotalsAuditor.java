package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.longhaul.model.Driver;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.eu.days.EuPast;
import org.longhaul.rules.internal.eu.days.Weeks;

/** Adds up a log's driving and work by calendar week. It uses no clocks. */
public final class TotalsAuditor {
  private final WeekRules rules;
  private final List<Period> timeline;
  private final String subject;
  private final Weeks weeks;
  private final int firstWeek;
  private final Map<Integer, Double> driven = new HashMap<>();
  private final Map<Integer, Double> worked = new HashMap<>();

  /** By rule and week. */
  private final Map<List<Object>, Violation> found = new LinkedHashMap<>();

  /** For running totals: the driving that the first week allows, and the first two together. */
  private final double[] allowed = new double[2];

  private final double workAllowed;

  /**
   * Each message begins with the subject. The drivers of a crew have halved the hours of its
   * figures.
   */
  public TotalsAuditor(WeekRules rules, List<Period> timeline, String subject) {
    this.subject = subject;
    this.rules = rules;
    this.timeline = timeline;
    weeks = new Weeks(rules.situation().clock());
    firstWeek = rules.firstWeek(timeline);
    EuPast past = rules.past();
    Driver.Day none = new Driver.Day(0, 0);
    Driver.Day current = past == null ? none : share(past.week(0));
    Driver.Day before = past == null ? none : share(past.week(1));
    int one = rules.limits().weekDriving();
    int two = rules.weeks().twoWeekDriving();
    allowed[0] = max(0, min(one, two - before.driven()) - current.driven());
    allowed[1] = max(allowed[0], min(allowed[0] + one, two - current.driven()));
    workAllowed = max(0, rules.limits().weekWork() - current.worked());
    if (!rules.relaxed()) {
      driven.put(firstWeek - 1, before.driven());
      driven.put(firstWeek, current.driven());
      worked.put(firstWeek, current.worked());
    }
  }

  private Driver.Day share(Driver.Day totals) {
    int crew = rules.situation().crew();
    return new Driver.Day(totals.driven() / crew, totals.worked() / crew);
  }

  public List<Violation> audit() {
    for (Period period : timeline) {
      if (period.duty() != Duty.OFF) {
        weeks.split(period).stream().filter(part -> part.minutes() > TOLERANCE).forEach(this::add);
      }
    }
    return List.copyOf(found.values());
  }

  private void add(Period part) {
    int week = weeks.of(part.start());
    boolean drives = part.duty() == Duty.DRIVE;
    int tally = rules.relaxed() ? firstWeek : week;
    double work = worked.merge(tally, part.minutes(), Double::sum);
    double driving = driven.merge(tally, drives ? part.minutes() : 0, Double::sum);
    int one = rules.limits().weekDriving();
    int two = rules.weeks().twoWeekDriving();
    if (rules.relaxed()) {
      int ahead = max(0, week - firstWeek);
      int pairs = ahead / 2;
      check(
          "weekly-work",
          "of work so far",
          part,
          work,
          workAllowed + (double) ahead * rules.limits().weekWork());
      check(
          "weekly-driving",
          "of driving so far",
          part,
          driving,
          allowed[ahead % 2] + pairs * min(two, 2.0 * one));
      return;
    }
    check("weekly-work", "of work in the calendar week", part, work, rules.limits().weekWork());
    if (drives) {
      check("weekly-driving", "of driving in the calendar week", part, driving, one);
      check(
          "two-week-driving",
          "of driving in two calendar weeks",
          part,
          driving + driven.getOrDefault(week - 1, 0.0),
          two);
    }
  }

  /** Reports a limit once a week: when it was first passed, and by how much in all. */
  private void check(String rule, String what, Period part, double minutes, double limit) {
    double excess = minutes - limit;
    if (excess > TOLERANCE) {
      found.merge(
          List.of(rule, weeks.of(part.start())),
          Violation.of(
                  rule,
                  subject
                      + text(minutes)
                      + " minutes "
                      + what
                      + ", and the limit is "
                      + text(limit))
              .withExcess(excess)
              .withTime(max(part.start(), part.end() - excess)),
          (first, last) -> last.withTime(Objects.requireNonNull(first.time())));
    }
  }
}
