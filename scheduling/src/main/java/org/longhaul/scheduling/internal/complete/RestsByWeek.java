package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Calendar;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.scheduling.internal.complete.TickLabel.Debt;

/**
 * What a law asks of its weekly rests besides their span: two in any two weeks, one of them
 * regular, and compensation for a reduced one. A state keeps the weeks in which the last two are
 * counted, and the last regular one.
 */
final class RestsByWeek {
  static final int WIDTH = 3;

  // As the auditor names their violations.
  static final String TWO_WEEKS = "two-week-rests";
  static final String COMPENSATION = "weekly-compensation";

  /** Null if the law has none. */
  final @Nullable Rest rest;

  final int regular;
  final int reduced;

  /** Whether the search counts them by weeks at all, and whether it follows their debts. */
  final boolean counted;

  final boolean compensated;
  private final int at;
  private final Calendar weeks;

  RestsByWeek(int at, @Nullable Rest rest, Scale scale, Predicate<String> enforced) {
    this.at = at;
    this.rest = rest;
    weeks = scale.weeks();
    regular = rest == null ? NEVER : scale.ticks(rest.length());
    reduced = rest == null ? NEVER : scale.ticks(rest.shortest());
    compensated = rest != null && enforced.test(COMPENSATION);
    counted = compensated || (rest != null && enforced.test(TWO_WEEKS));
  }

  /** As after two regular rests in this week. */
  void countUpTo(int[] state, int week) {
    for (int i = 0; i < WIDTH && counted; i++) {
      state[at + i] = -week;
    }
  }

  int lastWeek(int[] state) {
    return -state[at + 1];
  }

  /** The week by the end of which another must have begun. */
  int dueWeek(int[] state) {
    return 2 - max(state[at], state[at + 2]);
  }

  void count(int[] state, int week, boolean isRegular) {
    state[at] = state[at + 1];
    state[at + 1] = -week;
    state[at + 2] = isRegular ? -week : state[at + 2];
  }

  /**
   * Adds the debt for a reduced rest of a week, unless it can be paid after the route.
   *
   * @param horizon when the route is over at the latest
   */
  void owe(TickLabel label, int ticks, int week, int horizon) {
    if (compensated && ticks > 0) {
      Rest.Weekly weekly = Objects.requireNonNull(Objects.requireNonNull(rest).weekly());
      int due = weeks.start(week + weekly.weeks() + 1);
      if (due - ticks - label.debts.stream().mapToInt(Debt::ticks).sum() < horizon) {
        label.debts = Stream.concat(label.debts.stream(), Stream.of(new Debt(ticks, due))).toList();
      }
    }
  }

  /**
   * When work must be over, to leave time for the rests and the compensation that are due.
   *
   * @param margin the ticks by which a rest must reach into a week to fall in it
   */
  int lastWork(int[] state, List<Debt> debts, int margin) {
    if (!counted) {
      return NEVER;
    }
    int due = dueWeek(state);
    int until = weeks.start(due + 1) - (lastWeek(state) + 2 == due ? reduced : 0) - margin;
    int owed = 0;
    for (Debt debt : debts) {
      owed += debt.ticks();
      until = min(until, debt.due() - owed);
    }
    return until;
  }
}
