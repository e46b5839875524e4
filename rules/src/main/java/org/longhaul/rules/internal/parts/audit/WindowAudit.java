package org.longhaul.rules.internal.parts.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Hours;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.night.Night;

/**
 * Judges a limit that reads the clock. It lists the time that counts, and adds that up at the end
 * of each piece that is forbidden beyond the limit. For a least of time off, all other time counts.
 */
final class WindowAudit {
  /**
   * Time that counts, all within one day or week if the limit has those.
   *
   * @param since the end of the last rest that has reset the count
   */
  private record Piece(Span span, boolean forbidden, double since) {}

  private final Limit limit;
  final Periods periods;
  private final List<Piece> pieces = new ArrayList<>();

  /** The work so far that is not beyond. */
  private final List<Span> ordinary = new ArrayList<>();

  /** The periods off that hold a rest which is left out. */
  private final List<Span> rests;

  WindowAudit(Limit limit, Log log, WallClock clock, int dayStart, Predicate<Span> isNeedless) {
    this.limit = limit;
    periods = new Periods(limit, clock, dayStart);
    Rest leftOut = limit.leftOut();
    rests =
        log.pauses.subList(1, log.work.size()).stream()
            .filter(
                pause ->
                    leftOut != null && pause.lasts(leftOut.length()) && !isNeedless.test(pause))
            .toList();
    Rest reset = limit.rest();
    double since = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < log.work.size(); i++) {
      Period period = log.work.get(i);
      Span pause = log.pauses.get(i);
      since = reset != null && pause.lasts(reset.length()) ? period.start() : since;
      if (!pause.lasts(limit.blocks())) {
        add(pause, true, since);
      }
      boolean drives = period.duty() == Duty.DRIVE;
      if (drives || limit.count() != Limit.Count.DRIVING) {
        for (Span span : counted(new Span(period.start(), period.end()), clock)) {
          add(span, drives || limit.forbidsService(), since);
        }
      }
    }
  }

  /** Of some work: all, or what is in the limit's hours or beyond its ordinary work. */
  private List<Span> counted(Span work, WallClock clock) {
    Hours hours = limit.hours();
    Limit.Beyond beyond = limit.onlyBeyond();
    if (hours == null && beyond == null) {
      return List.of(work);
    }
    List<Span> spans = new ArrayList<>();
    for (double start = work.start(); start < work.end() - TOLERANCE; ) {
      Span usual =
          new Span(start, beyond == null ? work.end() : ordinaryUntil(start, work.end(), beyond));
      ordinary.add(usual);
      for (int day = clock.dayOf(start) - 1;
          hours != null && day <= clock.dayOf(usual.end());
          day++) {
        Night night = Night.of(hours, 0, clock);
        spans.add(
            new Span(Math.max(start, night.dusk(day)), Math.min(usual.end(), night.dawn(day))));
      }
      // It stays beyond until some ordinary work begins to leave the window.
      start =
          ordinary.stream()
              .filter(span -> beyond != null && span.length() > TOLERANCE)
              .mapToDouble(span -> span.start() + Objects.requireNonNull(beyond).window())
              .filter(time -> time > usual.end() + TOLERANCE && time < work.end())
              .min()
              .orElse(work.end());
      spans.add(new Span(usual.end(), start));
    }
    return spans;
  }

  private double ordinaryUntil(double start, double end, Limit.Beyond beyond) {
    DoubleUnaryOperator worked =
        time ->
            time
                - start
                + ordinary.stream()
                    .mapToDouble(span -> span.within(time - beyond.window(), time))
                    .sum();
    return passed(worked, beyond.work(), new Span(start, end));
  }

  /** When a count that does not fall during a span first passes a limit; the end if it does not. */
  private static double passed(DoubleUnaryOperator count, double most, Span span) {
    double low = span.start();
    double high = span.end();
    if (count.applyAsDouble(high) <= most + TOLERANCE) {
      return high;
    }
    while (high - low > TOLERANCE / 16) {
      double middle = (low + high) / 2;
      if (count.applyAsDouble(middle) > most + TOLERANCE / 16) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Math.max(span.start(), Math.rint(low / TOLERANCE) / Math.rint(1 / TOLERANCE));
  }

  private void add(Span span, boolean forbidden, double since) {
    for (double start = span.start(); start < span.end() - TOLERANCE; ) {
      double end =
          isByCalendar()
              ? Math.min(span.end(), periods.opening(periods.of(start) + 1))
              : span.end();
      int index = pieces.size();
      while (index > 0 && pieces.get(index - 1).span.start() > start) {
        index--;
      }
      pieces.add(index, new Piece(new Span(start, end), forbidden, since));
      start = end;
    }
  }

  boolean isByCalendar() {
    return limit.days() + limit.weeks() > 0;
  }

  /** What has counted between two minutes, up to a piece and since its last reset. */
  private double total(int last, double from, double until) {
    double start = Math.max(from, pieces.get(last).since);
    double total = 0;
    for (int i = last; i >= 0 && pieces.get(i).span.end() > start; i--) {
      total += pieces.get(i).span.within(start, until);
    }
    return total;
  }

  /**
   * Judges the days or weeks that end with this one. Call it for one after another.
   *
   * @param carried what the day before has deferred
   */
  @Nullable Violation judge(int period, double carried) {
    double from = periods.opening(period + 1 - limit.days() - limit.weeks());
    Span last = new Span(periods.opening(period), periods.opening(period + 1));
    double most =
        limit.count() == Limit.Count.OFF ? last.end() - from - limit.minutes() : limit.minutes();
    leaveOutRests(last, most - carried);
    Violation found = null;
    for (int i = 0; i < pieces.size() && pieces.get(i).span.start() < last.end() - TOLERANCE; i++) {
      if (pieces.get(i).span.end() > last.start() + TOLERANCE) {
        int piece = i;
        found = worse(found, piece, time -> carried + total(piece, from, time), most);
      }
    }
    return found;
  }

  /** Each rest takes its minutes as early as the day on which it begins has room for them. */
  private void leaveOutRests(Span day, double most) {
    Rest leftOut = limit.leftOut();
    for (Span pause : rests) {
      if (leftOut != null && periods.of(pause.start()) == periods.of(day.start())) {
        double room =
            most - pieces.stream().mapToDouble(p -> p.span.within(day.start(), day.end())).sum();
        double start = pause.start();
        if (Math.min(leftOut.length(), day.end() - start) > room) {
          start =
              Math.max(
                  start, Math.min(pause.end() - leftOut.length(), day.end() - Math.max(0, room)));
        }
        add(new Span(start, start + leftOut.length()), true, Double.NEGATIVE_INFINITY);
      }
    }
  }

  /** A violation that a piece begins or makes worse; otherwise the one so far. */
  private @Nullable Violation worse(
      @Nullable Violation sofar, int index, DoubleUnaryOperator count, double most) {
    Piece piece = pieces.get(index);
    double reading = piece.forbidden ? count.applyAsDouble(piece.span.end()) : 0;
    if (reading - most <= (sofar == null ? TOLERANCE : Objects.requireNonNull(sofar.excess()))) {
      return sofar;
    }
    double time =
        sofar == null ? passed(count, most, piece.span) : Objects.requireNonNull(sofar.time());
    return Wording.of(limit, reading, most, time);
  }

  /**
   * Judges a limit without days or weeks. The excess is the work done beyond it, which is reported
   * once for each window, or for a ban each night.
   */
  List<Violation> judge() {
    double window = limit.window() > 0 ? limit.window() : Double.POSITIVE_INFINITY;
    double most = limit.count() == Limit.Count.OFF ? window - limit.minutes() : limit.minutes();
    Hours hours = limit.hours();
    double once =
        most == 0 && hours != null ? Math.floorMod(hours.until() - hours.from(), 1440) : window;
    List<Violation> found = new ArrayList<>();
    Violation open = null;
    double opened = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (open != null && (piece.span.start() >= opened + once || piece.since > opened)) {
        found.add(open);
        open = null;
      }
      opened = open == null ? piece.span.start() : opened;
      int index = i;
      double first = most == 0 ? opened : Double.NEGATIVE_INFINITY;
      DoubleUnaryOperator count = time -> total(index, Math.max(first, time - window), time);
      Violation own = worse(null, i, count, most);
      if (own != null) {
        // The count can stay level while old work leaves the window, so all such work adds up.
        double minutes = piece.span.end() - Objects.requireNonNull(own.time());
        double sofar = open == null ? 0 : Objects.requireNonNull(open.excess());
        open =
            (open == null ? own : own.withTime(Objects.requireNonNull(open.time())))
                .withExcess(sofar + minutes);
      }
    }
    if (open != null) {
      found.add(open);
    }
    return found;
  }
}
