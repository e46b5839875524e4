package org.longhaul.rules.internal.parts.audit;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.List;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Weeks;

/**
 * The weeks in which the auditor has counted the last two weekly rests, and the last regular one.
 * Any two weeks in a row hold two rests, one of them regular (Article 8(6)), just if no rest is
 * more than two weeks after the last but one, and no regular rest after the last regular.
 */
record CountedRests(int beforeLast, int last, int regular) {
  /** As after two regular rests in this week. */
  static CountedRests upTo(int week) {
    return new CountedRests(week, week, week);
  }

  /** The week by the end of which another rest must have begun. */
  int dueWeek() {
    return min(beforeLast, regular) + 2;
  }

  boolean regularIsDue() {
    return regular + 2 == dueWeek();
  }

  boolean twoAreDue() {
    return last + 2 == dueWeek();
  }

  boolean noWorseThan(CountedRests other) {
    return beforeLast >= other.beforeLast && last >= other.last && regular >= other.regular;
  }

  /** With one more rest. */
  CountedRests plus(int week, boolean isRegular) {
    return new CountedRests(last, week, isRegular ? week : regular);
  }

  /**
   * With rests that are taken back to back between two minutes. Each counts in the latest week that
   * it can fall in (Article 8(9)) and that leaves no two weeks short. None counts once that is too
   * late.
   *
   * @param lengths the least length of each
   */
  CountedRests plus(List<Integer> lengths, double from, double to, Rest rest, Weeks weeks) {
    CountedRests counted = this;
    double start = from;
    double left = lengths.stream().mapToDouble(length -> length).sum();
    for (int length : lengths) {
      left -= length;
      int week = min(weeks.of(to - left - 2 * TOLERANCE), counted.dueWeek());
      if (start > weeks.end(week) - TOLERANCE) {
        break;
      }
      counted = counted.plus(week, length >= rest.length());
      start = max(start + length, weeks.end(week - 1));
    }
    return counted;
  }
}
