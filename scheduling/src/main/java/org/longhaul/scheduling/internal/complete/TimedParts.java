package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;
import org.longhaul.rules.internal.parts.Relaxations;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.rules.internal.parts.clocks.Counters;
import org.longhaul.scheduling.internal.complete.Pass.Booking;

/**
 * The parts of a law that need the true time of all work, but for its bans. Their {@link Counter}s
 * follow them in the last entries of a state, as the pass {@linkplain Pass.Booking books} the work.
 */
final class TimedParts {
  /** Stands for the names of the parts of one's own. */
  static final String OWN = "parts";

  /** Null if none is enforced. */
  private final @Nullable Counters counters;

  private final List<Period> past;
  private final Pass pass;
  private final int end;

  /** The lengths of time off that reset something. */
  final List<Integer> pauses;

  TimedParts(int at, VehicleRules subject, Pass pass, Predicate<String> enforced) {
    this.pass = pass;
    past = subject.figures();
    boolean relaxed = pass.lenient() || pass.booking() == Booking.EARLIEST;
    Definition law =
        only(
            relaxed
                ? Relaxations.ofCounters(
                    subject.law(), pass.booking() == Booking.LITERAL, !past.isEmpty())
                : subject.law(),
            enforced);
    Scale scale = subject.scale();
    counters =
        isEmpty(law)
            ? null
            : new Counters(
                law,
                new Scale(scale.ticksPerMinute(), scale.clock(), scale.dayStart(), relaxed),
                at);
    end = counters == null ? at : counters.end();
    pauses = counters == null ? List.of() : counters.pauses();
  }

  /** Whether a law has any with these names. */
  static boolean any(Definition law, Predicate<String> enforced) {
    return !isEmpty(only(law, enforced));
  }

  static boolean isBan(Limit limit) {
    return limit.minutes() == 0
        && limit.count() != Limit.Count.OFF
        && limit.hours() != null
        && limit.onlyBeyond() == null
        && limit.days() == 0;
  }

  private static Definition only(Definition law, Predicate<String> enforced) {
    Deferral deferral = law.deferral();
    boolean defers = deferral != null && deferral.limits().stream().anyMatch(enforced);
    return new Definition(
        law.name(),
        law.base(),
        law.limits(Form.TIMED).stream()
            .filter(limit -> !isBan(limit))
            .filter(limit -> law.defers(limit) ? defers : enforced.test(limit.name()))
            .toList(),
        law.dayLimits().stream().filter(limit -> enforced.test(limit.name())).toList(),
        enforced.test(OWN) ? law.parts() : List.of(),
        defers ? deferral : null,
        law.dayStart(),
        0,
        false,
        null);
  }

  private static boolean isEmpty(Definition law) {
    return law.limits().isEmpty() && law.dayLimits().isEmpty() && law.parts().isEmpty();
  }

  /** The width of a state. */
  int end() {
    return end;
  }

  boolean exist() {
    return counters != null;
  }

  /** For a driver who has done nothing before a time, or only what the figures stand for. */
  void start(int[] state, int time, boolean withFigures) {
    if (counters != null) {
      counters.start(state, 0, time, withFigures ? past : List.of());
    }
  }

  /** The time off that a label has had since its last work. */
  int rested(TickLabel label) {
    return counters == null ? 0 : label.time() - counters.workedUntil(label.state, 0);
  }

  /** Notes the pause that a label has just had. A mere wait resets nothing. */
  void pause(TickLabel label) {
    if (counters != null && counters.workedUntil(label.state, 0) > Scale.LONG_AGO) {
      counters.off(label.state, 0, label.time());
    }
  }

  /** A time before which work of so many ticks cannot begin; the given one if it can then. */
  int earliest(int[] state, Task task, int from, int ticks) {
    int start = from;
    for (int i = 0; counters != null && counts(task, ticks) && i < counters.size(); i++) {
      start = max(start, counters.earliest(i, state, from, task.duty(), ticks, false));
    }
    return start;
  }

  /** The next start after a time that spares some budget; {@link Leg#NEVER} if there is none. */
  int sparing(int[] state, Task task, int from, int ticks) {
    int next = NEVER;
    for (int i = 0; counters != null && counts(task, ticks) && i < counters.size(); i++) {
      int start = counters.earliest(i, state, from, task.duty(), ticks, true);
      next = start > from ? min(next, start) : next;
    }
    return next;
  }

  void work(int[] state, Task task, int start, int ticks) {
    if (counters != null && counts(task, ticks)) {
      counters.work(state, 0, start, task.duty(), ticks);
    }
  }

  private static boolean counts(Task task, int ticks) {
    return ticks > 0 || task.served() != null || task.logged();
  }

  /** Under literal booking a wait can do harm, so a label stands only for those of its own time. */
  boolean covers(TickLabel first, TickLabel second) {
    return counters == null
        || ((pass.booking() != Booking.LITERAL
                || (first.time() == second.time() && rested(first) == rested(second)))
            && counters.covers(first.state, 0, second.state, 0, second.time()));
  }
}
