package org.longhaul.rules.internal.parts.audit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.parts.Past;

/** A timeline as its work and the periods off around that. */
final class Log {
  final List<Period> work;

  /** One before each work, which may have no length, and one after the last. */
  final List<Span> pauses = new ArrayList<>();

  /** The minutes at which the timeline begins and ends. */
  final double start;

  final double end;

  final boolean restedOutside;
  private final List<Period> outOfBerth;

  /** The first period off begins with a driver's figures, if there are any. */
  Log(List<Period> timeline, @Nullable Past past) {
    work = timeline.stream().filter(Logs::isWork).toList();
    double last = past == null ? Double.NEGATIVE_INFINITY : past.asOf();
    for (Period period : work) {
      pauses.add(new Span(last, Math.max(last, period.start())));
      last = period.end();
    }
    pauses.add(new Span(last, Double.POSITIVE_INFINITY));
    start = timeline.isEmpty() ? 0 : timeline.get(0).start();
    end = timeline.isEmpty() ? 0 : timeline.get(timeline.size() - 1).end();
    restedOutside = Logs.restedOutside(timeline);
    outOfBerth = timeline.stream().filter(p -> p.outOfBerth() && p.minutes() > 0).toList();
  }

  /** The longest run of a period off that may have been spent in the sleeper berth. */
  double inBerth(Span pause) {
    double longest = 0;
    double from = pause.start();
    for (Period outside : outOfBerth) {
      if (outside.end() > from && outside.start() < pause.end()) {
        longest = Math.max(longest, outside.start() - from);
        from = outside.end();
      }
    }
    return Math.max(longest, pause.end() - from);
  }
}
