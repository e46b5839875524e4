package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of pause: one way to count a period off under all the rests of a law. Lengths are ticks.
 *
 * @param ways by shift
 * @param head the shift that it is taken for; their number if it is taken for none
 * @param top the greatest shift that it resets; likewise
 * @param length the least, without its tail and any compensation
 * @param tail the first parts that follow it, where one period may count as several
 * @param pays whether it is longer by the compensation that is owed
 * @param hold what it lasts until, if that comes later
 * @param overnight whether it is the overnight pause of a {@link NightLimit}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TimeOff(
    Way[] ways,
    int head,
    int top,
    int length,
    @Nullable TimeOff tail,
    boolean pays,
    Hold hold,
    boolean overnight) {
  /** What a driver may have to wait for. */
  enum Hold {
    NOTHING,
    /** The day or the week that lets the driver go on. */
    CALENDAR,
    /** The whole shift being put off until the night is over. */
    DAWN
  }

  /**
   * A way that a shift finds worth a pause of its own.
   *
   * @param least what the time before it may shorten it to
   */
  record Offer(Way way, int length, int least) {
    Offer(Way way, int length) {
      this(way, length, length);
    }
  }

  /** Every kind that a law has. Those of the daily rest come first. */
  static List<TimeOff> all(Shifts shifts) {
    List<TimeOff> kinds = heads(shifts);
    if (shifts.several) {
      List<TimeOff> parts = kinds.stream().filter(TimeOff::isFirstPart).toList();
      List.copyOf(kinds).forEach(kind -> kinds.addAll(kind.withTails(parts)));
    }
    WeeklyShift weekly = shifts.weekly;
    for (TimeOff kind : List.copyOf(kinds)) {
      if (weekly != null
          && kind.top <= max(shifts.daily, weekly.index)
          && kind.ways[weekly.index] != Way.SHORT) {
        kinds.add(
            new TimeOff(
                kind.ways,
                kind.head,
                min(kind.top, weekly.index),
                kind.length,
                null,
                true,
                kind.hold,
                false));
      }
    }
    TimeOff wait = of(shifts, shifts.all.length, new Offer(Way.NONE, 0));
    if (shifts.totals.length > 0 || shifts.setting.law().hasWeeklyBudget()) {
      for (TimeOff kind : List.copyOf(kinds)) {
        boolean resetsAll =
            shifts.totals.length > 0
                && Arrays.stream(shifts.totals).allMatch(total -> total.isResetBy(kind));
        if (!resetsAll && (shifts.several || !kind.overnight)) {
          kinds.add(kind.held(Hold.CALENDAR));
        }
      }
      kinds.add(wait.held(Hold.CALENDAR));
    }
    if (shifts.night != null) {
      // A break may fall due just as the night limit binds.
      for (TimeOff kind : List.copyOf(kinds)) {
        if ((shifts.several || shifts.setting.thorough()) && kind.isPlainBreak(shifts)) {
          kinds.add(kind.held(Hold.DAWN));
        }
      }
      kinds.add(wait.held(Hold.DAWN));
    }
    return kinds;
  }

  private static List<TimeOff> heads(Shifts shifts) {
    List<TimeOff> kinds = new ArrayList<>();
    int count = shifts.all.length;
    IntStream.concat(
            IntStream.of(shifts.daily).filter(i -> i > 0),
            IntStream.range(1, count).map(i -> count - i))
        .distinct()
        .forEach(
            head -> {
              for (Offer offer : shifts.all[head].offers()) {
                TimeOff kind = of(shifts, head, offer);
                kind.addTo(kinds);
                if (offer.way == Way.FIRST_PART) {
                  kind.asFirstParts(shifts, head).forEach(part -> part.addTo(kinds));
                }
              }
            });
    if (shifts.workingTime != null) {
      shifts
          .workingTime
          .breaks()
          .forEach(length -> of(shifts, count, new Offer(Way.NONE, length)).addTo(kinds));
    }
    if (shifts.night != null && shifts.night.pause > 0) {
      kinds.addAll(overnight(shifts, shifts.night, count, Way.NONE, 0));
      int part = shifts.all[shifts.daily].firstPart();
      if (part > 0) {
        kinds.addAll(overnight(shifts, shifts.night, shifts.daily, Way.FIRST_PART, part));
      }
    }
    return kinds;
  }

  private static List<TimeOff> overnight(
      Shifts shifts, NightLimit night, int head, Way way, int least) {
    TimeOff kind =
        of(shifts, head, new Offer(way, max(least, night.pause), max(least, night.length)));
    return Stream.concat(
            Stream.of(kind),
            night.floats ? kind.asFirstParts(shifts, shifts.daily) : Stream.empty())
        .map(
            own ->
                new TimeOff(own.ways, head, own.top, own.length, null, false, Hold.NOTHING, true))
        .toList();
  }

  /** A pause that must be this long may as well be the first part of a break below some shift. */
  private Stream<TimeOff> asFirstParts(Shifts shifts, int above) {
    return IntStream.range(above + 1, ways.length)
        .filter(i -> shifts.all[i].firstPart() > 0 && length >= shifts.all[i].firstPart())
        .mapToObj(
            lesser -> {
              Way[] own = ways.clone();
              own[lesser] = Way.FIRST_PART;
              return of(own, head, length);
            });
  }

  private static TimeOff of(Shifts shifts, int head, Offer offer) {
    Way[] ways = new Way[shifts.all.length];
    Arrays.setAll(ways, i -> i == head ? offer.way : shifts.all[i].wayOf(offer.least));
    return of(ways, head, offer.length);
  }

  private static TimeOff of(Way[] ways, int head, int length) {
    int top =
        IntStream.range(0, ways.length)
            .filter(i -> ways[i].resets())
            .findFirst()
            .orElse(ways.length);
    return new TimeOff(ways, head, top, length, null, false, Hold.NOTHING, false);
  }

  private void addTo(List<TimeOff> kinds) {
    if (kinds.stream()
        .noneMatch(other -> other.length == length && Arrays.equals(other.ways, ways))) {
      kinds.add(this);
    }
  }

  /** This kind, followed by the first parts of the rests that it has reset. */
  private List<TimeOff> withTails(List<TimeOff> parts) {
    List<TimeOff> kinds = new ArrayList<>();
    for (TimeOff part : parts) {
      if (part.begun() >= top) {
        Stream.concat(Stream.of(part), part.withTails(parts).stream())
            .forEach(
                next ->
                    kinds.add(new TimeOff(ways, head, top, length, next, pays, hold, overnight)));
      }
    }
    return kinds;
  }

  private boolean isPlainBreak(Shifts shifts) {
    return top > shifts.daily
        && top < ways.length
        && tail == null
        && hold == Hold.NOTHING
        && !overnight;
  }

  private TimeOff held(Hold until) {
    return new TimeOff(ways, head, top, length, tail, pays, until, overnight);
  }

  Way way(Shift shift) {
    return ways[shift.index];
  }

  boolean isFirstPart() {
    return head < ways.length && begun() <= head;
  }

  /** The greatest shift of whose rest it is a first part; their number if there is none. */
  private int begun() {
    int shift = 0;
    while (shift < ways.length && ways[shift] != Way.FIRST_PART) {
      shift++;
    }
    return shift;
  }

  /** Whether it is no pause to any rest. */
  boolean isWait() {
    return length == 0;
  }

  /** The time off before the last of its first parts; 0 if it has no tail. */
  int beforeLastPart() {
    return tail == null ? 0 : length + tail.beforeLastPart();
  }

  int tailLength() {
    return tail == null ? 0 : tail.length + tail.tailLength();
  }
}
