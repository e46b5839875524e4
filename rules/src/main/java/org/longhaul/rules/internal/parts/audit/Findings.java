package org.longhaul.rules.internal.parts.audit;

import static java.lang.Math.max;
import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Violation;

/** The violations of one reading of a log. Immutable. */
final class Findings {
  static final Findings NONE = new Findings(List.of(), 0);

  /**
   * A violation, and where it may yet grow.
   *
   * @param limit null if it cannot
   * @param epoch names the time between two resets of the count
   */
  private record Entry(@Nullable Limit limit, double epoch, Violation violation) {}

  private final List<Entry> entries;
  private final double excess;

  private Findings(List<Entry> entries, double excess) {
    this.entries = entries;
    this.excess = excess;
  }

  List<Violation> violations() {
    return entries.stream().map(Entry::violation).toList();
  }

  /** That of all together. */
  double excess() {
    return excess;
  }

  Findings plus(String rule, String message, double time, double amount) {
    return with(
        null, new Entry(null, 0, Violation.of(rule, message).withTime(time).withExcess(amount)));
  }

  /**
   * With work that has brought a count to a reading. A limit that forbids only driving is reported
   * for each span that is driven beyond it. Any other is reported once between two resets: when it
   * was first passed, and by how much in all.
   */
  Findings after(Span work, Limit limit, double epoch, double reading, double most) {
    if (reading - most <= TOLERANCE) {
      return this;
    }
    double passed = max(work.start(), work.end() - (reading - most));
    Entry earlier = null;
    for (Entry entry : entries) {
      boolean goesOn =
          limit.allowsService()
              ? time(entry) + amount(entry) >= passed - TOLERANCE
              : entry.epoch == epoch;
      earlier = limit.equals(entry.limit) && goesOn ? entry : earlier;
    }
    double time = earlier == null ? passed : time(earlier);
    Violation violation =
        limit.allowsService()
            ? Wording.ofDrive(limit, reading, most, new Span(time, work.end()))
            : Wording.of(limit, reading, most, time);
    return with(earlier, new Entry(limit, epoch, violation));
  }

  private Findings with(@Nullable Entry replaced, Entry entry) {
    List<Entry> all = new ArrayList<>(entries);
    if (replaced == null) {
      all.add(entry);
    } else {
      all.set(all.indexOf(replaced), entry);
    }
    return new Findings(all, all.stream().mapToDouble(Findings::amount).sum());
  }

  private static double time(Entry entry) {
    return Objects.requireNonNull(entry.violation.time());
  }

  private static double amount(Entry entry) {
    return Objects.requireNonNull(entry.violation.excess());
  }
}
