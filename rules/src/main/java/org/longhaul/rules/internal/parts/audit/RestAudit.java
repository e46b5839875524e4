package org.longhaul.rules.internal.parts.audit;

import static java.lang.Math.min;
import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Weeks;
import org.longhaul.rules.internal.parts.audit.Tally.Opening;

/**
 * Judges the limits that count since a rest, as an inspector would. It follows every way to take
 * the periods off. Once none is legal, it goes on with those that exceed the limits least.
 */
final class RestAudit {
  /** Only a log that is illegal many times over has more readings than this. */
  private static final int MOST_READINGS = 500;

  /**
   * A period off, as the greater rests leave it.
   *
   * @param minutes those that no compensation has taken
   * @param rested the greatest kind of rest that it is taken for
   * @param weekly whether it is taken for a rest with the weekly option
   * @param first whether it goes on from a driver's figures, or comes before a fresh driver's work
   */
  private record Off(
      Span pause, double minutes, Rest.@Nullable Kind rested, boolean weekly, boolean first) {
    boolean lasts(int length) {
      return minutes >= length - TOLERANCE;
    }

    Off as(Rest rest) {
      return rested == null || rested.compareTo(rest.kind()) < 0
          ? new Off(pause, minutes, rest.kind(), weekly, first)
          : this;
    }
  }

  private final Definition law;
  private final @Nullable Past past;
  private final Log log;
  private final Predicate<Span> isNeedless;
  private final @Nullable Rest leftOut;
  private final boolean pairs;

  /** Where one period may count as several: the lengths of the first parts. */
  private final List<Integer> parts;

  private List<Reading> readings;

  /**
   * Begins with the tallies of a driver who has not yet worked.
   *
   * @param isNeedless the periods off that are not taken for the rest that a limit leaves out
   */
  RestAudit(
      Definition law,
      List<Tally> tallies,
      List<Integer> parts,
      Weeks weeks,
      @Nullable Past past,
      Log log,
      Predicate<Span> isNeedless) {
    this.law = law;
    this.past = past;
    this.log = log;
    this.parts = parts;
    this.isNeedless = isNeedless;
    leftOut =
        law.limits().stream().map(Limit::leftOut).filter(Objects::nonNull).findAny().orElse(null);
    Reading first = new Reading(tallies.toArray(Tally[]::new), null).copy();
    double start = log.work.get(0).start();
    boolean paired = false;
    for (Tally tally : first.tallies) {
      Rest rest = tally.rest;
      Rest.Pair pair = rest == null ? null : rest.pair();
      if (rest != null && rest.weekly() != null) {
        first.weekly = WeeklyRests.of(rest, weeks, past, start);
      }
      if (pair != null) {
        // A log that says where it rests must show the berth for its first rest too.
        tally.opening =
            afterRest(
                pair,
                pair.total(),
                log.restedOutside ? log.inBerth(new Span(log.start, start)) : pair.total());
        paired = true;
      }
    }
    pairs = paired;
    readings = List.of(first);
  }

  List<Violation> violations() {
    for (int i = 0; i < log.work.size(); i++) {
      readings = best(takeOff(readings, log.pauses.get(i), i == 0, parts.size()));
      for (Reading reading : readings) {
        reading.work(log.work.get(i));
      }
      // A pair's first period leaves it open which reading is the least wrong.
      double least = readings.stream().mapToDouble(Reading::excess).min().orElseThrow();
      readings =
          pairs
              ? readings
              : readings.stream().filter(reading -> reading.excess() <= least + TOLERANCE).toList();
    }
    // A log that stops short of its next rest may yet complete its last pair.
    Span last = new Span(log.pauses.get(log.work.size()).start(), log.end);
    if (pairs
        && law.rests().stream()
            .anyMatch(rest -> rest.pair() != null && last.lasts(rest.length()))) {
      readings = takeOff(readings, last, false, 0);
    }
    return Collections.min(readings, Comparator.comparingDouble(Reading::excess))
        .found
        .violations();
  }

  /**
   * Every way to take a period, with up to so many first parts cut off its end. Spoils the
   * readings.
   */
  private List<Reading> takeOff(List<Reading> before, Span pause, boolean first, int cuts) {
    List<Reading> after = new ArrayList<>();
    for (int part : parts) {
      if (cuts > 0 && pause.lasts(part)) {
        Span head = new Span(pause.start(), pause.end() - part);
        List<Reading> copies = before.stream().map(Reading::copy).toList();
        after.addAll(
            takeOff(
                takeOff(copies, head, first, cuts - 1),
                new Span(head.end(), pause.end()),
                false,
                0));
      }
    }
    for (Reading reading : before) {
      WeeklyRests weekly = reading.weekly;
      if (weekly == null) {
        takeOff(reading, 1, new Off(pause, pause.length(), null, false, first), after);
        continue;
      }
      Rest rest = weekly.rest();
      // A fresh driver has been off for as long as can be of any use.
      Span period =
          first && past == null ? new Span(pause.end() - rest.length(), pause.end()) : pause;
      for (WeeklyRests.Taken taken :
          weekly.take(period, first && isIn(rest) ? WeeklyRests.lastLength(rest, past) : 0)) {
        Reading next = reading.copy();
        next.weekly = taken.after();
        takeOff(next, 1, new Off(period, taken.minutes(), null, taken.rested(), first), after);
      }
    }
    return after;
  }

  private static List<Reading> best(List<Reading> all) {
    List<Reading> kept = new ArrayList<>();
    for (Reading reading : all) {
      if (kept.stream().noneMatch(other -> other.isAsGoodAs(reading))) {
        kept.removeIf(reading::isAsGoodAs);
        kept.add(reading);
      }
    }
    if (kept.size() > MOST_READINGS) {
      kept.sort(Comparator.comparing(Reading::hasPromised).thenComparing(Reading::excess));
      kept.subList(MOST_READINGS, kept.size()).clear();
    }
    return kept;
  }

  /** Whether the driver is in such a rest when the timeline begins. */
  private boolean isIn(Rest rest) {
    return past == null || past.isIn(rest);
  }

  /** Adds every way in which the rests from an index on can take a period. Spoils the reading. */
  private void takeOff(Reading reading, int index, Off off, List<Reading> after) {
    if (index == reading.tallies.length) {
      // What a compensation leaves of a period must still be a rest.
      if (off.minutes == off.pause.length()
          || off.weekly
          || (off.rested != null && off.rested != Rest.Kind.BREAK)) {
        for (Tally tally : reading.tallies) {
          tally.renew(since -> renews(off, since));
        }
        after.add(reading);
      }
      return;
    }
    Tally tally = reading.tallies[index];
    Rest rest = Objects.requireNonNull(tally.rest);
    boolean resting = off.first && isIn(rest);
    boolean whole =
        rest.weekly() == null
            ? off.lasts(rest.length())
            : off.weekly && (!resting || off.lasts(rest.shortest()));
    Rest.Pair pair = rest.pair();
    if (rest.equals(leftOut) && isNeedless.test(off.pause) && !resting) {
      tally.waited(off.pause.length());
    } else if (pair != null && !resting) {
      takeAsPair(reading, index, off, pair, after);
      return;
    } else if (whole) {
      // The driver may take a long break for a first part, unless it is a rest too.
      if (rest.split() != null
          && rest.kind() == Rest.Kind.BREAK
          && !resting
          && (off.rested == null || off.rested == Rest.Kind.BREAK)) {
        Reading part = reading.copy();
        part.tallies[index].waited(off.pause.length()).firstPart = true;
        takeOff(part, index + 1, off, after);
      }
      tally.rested(off.pause.end());
      takeOff(reading, index + 1, off.as(rest), after);
      return;
    } else if (!resting) {
      takeAsShort(reading, index, off, after);
      Rest.Split split = rest.split();
      tally.firstPart |= split != null && off.lasts(split.first());
      tally.waited(off.pause.length());
    } else if (off.lasts(rest.shortest())) {
      takeOff(reading, index + 1, off.as(rest), after);
      return;
    }
    takeOff(reading, index + 1, off, after);
  }

  private boolean renews(Off off, Rest since) {
    if (off.minutes < 1 || !(off.weekly || off.lasts(since.length()))) {
      return false;
    }
    Rest rest = law.restAsLongAs(since);
    return off.lasts(rest.weekly() == null ? rest.length() : rest.shortest());
  }

  /** As the second part of a split rest, and as a reduced one. */
  private void takeAsShort(Reading reading, int index, Off off, List<Reading> after) {
    Tally tally = reading.tallies[index];
    Rest rest = Objects.requireNonNull(tally.rest);
    Rest.Split split = rest.split();
    Rest.Reduction reduction = rest.reduction();
    boolean second = split != null && tally.firstPart && off.lasts(split.second());
    if (second || (reduction != null && off.lasts(reduction.length()))) {
      Reading next = reading.copy();
      Tally own = next.tallies[index];
      if (reduction != null && !second && !own.prepaid && !own.reduces(off.pause.start())) {
        double lack = rest.length() - off.minutes;
        next.found =
            next.found.plus(
                "reduced-rests",
                "a %s reduced rest, %s minutes short of %s, and the limit is %s"
                    .formatted(
                        ordinal(reduction.budget().times() + 1),
                        text(lack),
                        rest.length(),
                        reduction.budget().times()),
                off.pause.start(),
                lack);
      }
      own.rested(off.pause.end());
      takeOff(next, index + 1, off.as(rest), after);
    }
  }

  private static String ordinal(int count) {
    List<String> words = List.of("second", "third", "fourth", "fifth", "sixth");
    return count - 2 < words.size() ? words.get(count - 2) : "further";
  }

  private void takeAsPair(
      Reading reading, int index, Off off, Rest.Pair pair, List<Reading> after) {
    Tally tally = reading.tallies[index];
    Rest rest = Objects.requireNonNull(tally.rest);
    Opening last = tally.opening;
    double length = off.pause.length();
    double berth = min(off.minutes, log.inBerth(off.pause));
    double minutes = pair.shorterIs() == Rest.Pair.Shorter.BERTH ? berth : off.minutes;
    boolean half = minutes >= pair.shorter() - TOLERANCE;
    boolean isLong = berth >= pair.longer() - TOLERANCE;
    boolean elapses = pair.shorterIs() == Rest.Pair.Shorter.ELAPSED;
    boolean completes =
        half
            && (isLong || last.isLong())
            && (elapses
                || (last.minutes() > 0 && minutes + last.minutes() >= pair.total() - TOLERANCE));
    if (off.lasts(rest.length())) {
      if (completes || !last.promised()) {
        tally.rested(off.pause.end()).opened(afterRest(pair, minutes, berth));
        takeOff(reading, index + 1, off.as(rest), after);
      }
      return;
    }
    if (completes || (half && !last.promised())) {
      Reading next = reading.copy();
      Tally own = next.tallies[index].waited(elapses && !isLong ? length : length - minutes);
      (completes ? own.paired(off.pause.end()) : own)
          .opened(new Opening(elapses ? 0 : minutes, isLong, !completes && !elapses));
      takeOff(next, index + 1, off, after);
    }
    tally.waited(length);
    takeOff(reading, index + 1, off, after);
  }

  /** A whole rest opens a pair only as far as it is in the berth. */
  private static Opening afterRest(Rest.Pair pair, double minutes, double berth) {
    boolean isLong = berth >= pair.longer() - TOLERANCE;
    return switch (pair.shorterIs()) {
      case ELAPSED -> new Opening(0, true, false);
      case OFF -> new Opening(isLong ? minutes : 0, isLong, false);
      case BERTH ->
          new Opening(
              berth >= pair.shorter() - TOLERANCE ? min(berth, pair.total()) : 0, isLong, false);
    };
  }
}
