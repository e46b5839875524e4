package org.longhaul.rules.internal.parts.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period;

/** One way to take the periods off of a log so far, under all the rests of a law. */
final class Reading {
  /** That of the plan, and then by rest, the greatest first. */
  final Tally[] tallies;

  @Nullable WeeklyRests weekly;
  Findings found = Findings.NONE;

  Reading(Tally[] tallies, @Nullable WeeklyRests weekly) {
    this.tallies = tallies;
    this.weekly = weekly;
  }

  Reading copy() {
    Tally[] copies = new Tally[tallies.length];
    Arrays.setAll(copies, i -> tallies[i].copy());
    Reading copy = new Reading(copies, weekly);
    copy.found = found;
    return copy;
  }

  void work(Period period) {
    for (Tally tally : tallies) {
      found = tally.work(period, found);
    }
    if (weekly != null) {
      weekly.work(period, this);
    }
  }

  double excess() {
    return found.excess();
  }

  boolean hasPromised() {
    return Arrays.stream(tallies).anyMatch(tally -> tally.opening.promised());
  }

  /**
   * Whether all that may follow the other reading may follow this one, which has broken no more.
   */
  boolean isAsGoodAs(Reading other) {
    for (int i = 0; i < tallies.length; i++) {
      if (!tallies[i].isAsGoodAs(other.tallies[i])) {
        return false;
      }
    }
    return excess() <= other.excess() + TOLERANCE
        && (weekly == null || weekly.isAsGoodAs(Objects.requireNonNull(other.weekly)));
  }
}
