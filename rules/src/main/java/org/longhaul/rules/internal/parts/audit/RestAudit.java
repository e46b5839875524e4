package org.longhaul.rules.internal.parts.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleToIntFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;

/**
 * Judges the limits that count since one kind of rest. It follows every way to take the periods
 * off, and reports the one that exceeds the limits least.
 */
final class RestAudit {
  /** Only a log that is illegal many times over has more readings than this. */
  private static final int MOST_READINGS = 500;

  private final @Nullable Rest rest;
  private final Log log;
  private final DoubleToIntFunction weeks;
  private List<Reading> readings;

  private RestAudit(@Nullable Rest rest, List<Limit> limits, Log log, WallClock days) {
    this.rest = rest;
    this.log = log;
    weeks = minute -> Math.floorDiv(days.dayOf(minute + TOLERANCE) + days.weekday(0), 7);
    Rest.Pair pair = rest == null ? null : rest.pair();
    // A log that says where it rests must show the berth for its first rest too.
    double berth = log.inBerth(new Span(log.start, log.work.get(0).start()));
    double opening =
        pair == null
            ? 0
            : !log.restedOutside ? pair.total() : berth >= pair.shorter() - TOLERANCE ? berth : 0;
    readings = List.of(new Reading(limits).opened(opening));
  }

  /**
   * The violations of some limits.
   *
   * @param rest null for limits that nothing resets
   * @param needless periods off that are not taken for this rest, though they are long enough
   */
  static List<Violation> of(
      @Nullable Rest rest, List<Limit> limits, Log log, WallClock days, Set<Span> needless) {
    RestAudit audit = new RestAudit(rest, limits, log, days);
    for (int i = 0; i < log.work.size(); i++) {
      Span pause = log.pauses.get(i);
      if (i > 0 && pause.length() > 0) {
        audit.takeOff(pause, !needless.contains(pause));
      }
      for (Reading reading : audit.readings) {
        reading.work(log.work.get(i), audit.weeks);
      }
    }
    // A log that stops short of its next rest may yet complete its last pair.
    Span last = new Span(log.pauses.get(log.work.size()).start(), log.end);
    if (rest != null && last.lasts(rest.length())) {
      audit.takeOff(last, true);
    }
    return Collections.min(audit.readings, Comparator.comparingDouble(Reading::excess))
        .violations();
  }

  private void takeOff(Span pause, boolean counts) {
    List<Reading> before = readings;
    readings = new ArrayList<>();
    for (Reading reading : before) {
      if (rest != null && counts) {
        takeOff(reading, pause, rest);
      } else {
        readings.add(reading.waited(pause.length()));
      }
    }
    Rest.Reduction reduction = rest == null ? null : rest.reduction();
    readings.forEach(
        reading -> reading.renew(pause, reduction == null ? null : reduction.budget()));
    if (readings.size() > MOST_READINGS) {
      readings.sort(Comparator.comparing((Reading r) -> r.promised).thenComparing(Reading::excess));
      readings = new ArrayList<>(readings.subList(0, MOST_READINGS));
    }
  }

  private void takeOff(Reading reading, Span pause, Rest kind) {
    Rest.Pair pair = kind.pair();
    double berth = pair == null ? 0 : log.inBerth(pause);
    boolean half = pair != null && berth >= pair.shorter() - TOLERANCE;
    boolean completes =
        pair != null
            && half
            && reading.opening > 0
            && Math.max(berth, reading.opening) >= pair.longer() - TOLERANCE
            && berth + reading.opening >= pair.total() - TOLERANCE;
    if (pause.lasts(kind.length())) {
      if (completes || !reading.promised) {
        offer(reading.rested().opened(half ? berth : 0));
      }
      return;
    }
    if (completes) {
      offer(reading.copy().waited(pause.length() - berth).paired().opened(berth));
    } else if (half && !reading.promised) {
      Reading first = reading.copy().waited(pause.length() - berth).opened(berth);
      first.promised = true;
      offer(first);
    }
    Rest.Reduction reduction = kind.reduction();
    if (reduction != null && pause.lasts(reduction.length())) {
      Reading reduced = reading.copy();
      if (reduced.reduces(reduction.budget(), weeks.applyAsInt(pause.start()))) {
        offer(reduced.rested());
      }
    }
    Rest.Split split = kind.split();
    if (split != null && reading.firstPart && pause.lasts(split.second())) {
      offer(reading.copy().rested());
    }
    reading.firstPart |= split != null && pause.lasts(split.first());
    offer(reading.waited(pause.length()));
  }

  private void offer(Reading reading) {
    if (readings.stream().noneMatch(other -> other.isAsGoodAs(reading))) {
      readings.removeIf(reading::isAsGoodAs);
      readings.add(reading);
    }
  }
}
