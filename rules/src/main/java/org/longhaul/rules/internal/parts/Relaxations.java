package org.longhaul.rules.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Times;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Part;
import org.longhaul.rules.Rest;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Figures;

/** Derives looser laws from the parts of one. Each allows every timeline that it does. */
final class Relaxations {
  private static final int DAY = 1440;

  /** No plan is longer. */
  private static final int LAST_DAY = (int) (Times.TWO_YEARS / DAY);

  private Relaxations() {}

  /**
   * The tightest law under which it is best to work as early as the limits allow, and to pause only
   * where one binds or at a stop. The steps of its clocks then miss no legal timing.
   */
  static Definition complete(Definition law, WallClock clock) {
    return complete(law, clock, true);
  }

  private static Definition complete(Definition law, WallClock clock, boolean slides) {
    List<Limit> limits = new ArrayList<>();
    for (Limit limit : law.limits()) {
      if (limit.window() > 0) {
        limits.addAll(ofWindow(limit, law, clock, slides));
      } else {
        Limit loose = limit.readsTheClock() ? byTheClock(limit, law) : sinceRest(limit);
        limits.addAll(loose == null ? List.of() : List.of(loose));
      }
    }
    return with(
        law,
        limits,
        law.dayLimits().stream().filter(Relaxations::isNightly).toList(),
        law.parts().stream().filter(Part::complete).toList());
  }

  /** A relaxation without the limit, if it has one, that leaves rests out of the time off. */
  static Definition countingRests(Definition loose) {
    List<Limit> limits = loose.limits().stream().filter(limit -> limit.leftOut() == null).toList();
    return with(loose, limits, loose.dayLimits(), loose.parts());
  }

  /** A law that prices faster, as it remembers no earlier day; the law itself if it does not. */
  static Definition coarse(Definition law, WallClock clock) {
    Definition complete = complete(law, clock, false);
    List<Limit> limits =
        complete.limits().stream()
            .filter(limit -> limit.days() + 7 * limit.weeks() <= 1 && limit.leftOut() == null)
            .toList();
    return limits.equals(complete(law, clock).limits())
        ? law
        : with(law, limits, complete.dayLimits(), complete.parts());
  }

  /**
   * Windows that slide leave many states of which none dominates, so only one of about a day may
   * stay. The limit also holds for the calendar days that fit into a window, and between rests that
   * are never further apart.
   */
  private static List<Limit> ofWindow(
      Limit limit, Definition law, WallClock clock, boolean slides) {
    if (limit.hours() != null || limit.onlyBeyond() != null) {
      return List.of();
    }
    boolean off = limit.count() == Count.OFF;
    int most = off ? limit.window() - limit.minutes() : limit.minutes();
    Limit total = off ? Limit.work(limit.name(), most).in(limit.article()) : limit.inAny(0);
    List<Limit> limits = new ArrayList<>();
    if (limit.blocks() > 0) {
      limits.add(total.since(Rest.of(limit.blocks())));
    }
    int days = limit.window() / DAY;
    int longer = days == 0 ? 0 : Math.max(0, longest(days, clock) - limit.window());
    if (days == 1 && slides) {
      limits.add(total.inAny(limit.window()));
    } else if (days > 0 && most + longer < days * DAY) {
      limits.add(total.upTo(most + longer).inDays(days));
    }
    for (Limit span : law.limits()) {
      Rest rest = span.rest();
      if (rest != null
          && limit.rest() == null
          && rest.equals(Rest.of(rest.length()))
          && holdsWithin(span, limit.window())) {
        if (!law.limits().contains(total.since(rest))) {
          limits.add(total.since(rest));
        }
      }
    }
    return limits;
  }

  /** The minutes of so many days in a row at most, as the clocks may change. */
  private static int longest(int days, WallClock clock) {
    return IntStream.range(-days, LAST_DAY)
        .map(
            day ->
                (int)
                    Math.ceil(
                        clock.minuteAt(day + days, 0) - clock.minuteAt(day, 0) - Figures.TOLERANCE))
        .max()
        .orElseThrow();
  }

  /** Where whole days are counted, or rests, it can pay to put work off to a day that has some. */
  private static boolean isNightly(DayLimit limit) {
    return limit.hours() != null && limit.rest() == 0;
  }

  private static boolean holdsWithin(Limit span, int window) {
    return span.count() == Count.ELAPSED
        && span.forbidsService()
        && span.extension() == null
        && span.minutes() <= window;
  }

  private static Definition with(
      Definition law, List<Limit> limits, List<DayLimit> dayLimits, List<Part> parts) {
    return new Definition(
        law.name(), law.base(), limits, dayLimits, parts, null, law.dayStart(), 0, law.teams());
  }

  /** A split or a pair becomes its last or longer period, and a weekly budget has no end. */
  private static @Nullable Limit sinceRest(Limit given) {
    Limit.Extension extension = given.extension();
    // Whether a drive needs an extension of the elapsed time may depend on a later wait.
    boolean open = given.count() == Count.ELAPSED && !given.forbidsService();
    Rest rest = given.rest();
    Limit limit =
        extension != null && (open || extension.budget().weekly())
            ? given.upTo(extension.most())
            : given;
    if (rest == null) {
      return limit;
    }
    return rest.pair() != null && limit.count() == Count.ELAPSED ? null : limit.since(loose(rest));
  }

  private static Rest loose(Rest rest) {
    Rest.Reduction reduction = rest.reduction();
    boolean exact =
        rest.split() == null
            && rest.pair() == null
            && (reduction == null || !reduction.budget().weekly());
    return exact ? rest : Rest.of(rest.shortest());
  }

  private static @Nullable Limit byTheClock(Limit limit, Definition law) {
    if (limit.hours() != null || limit.onlyBeyond() != null) {
      // Where some such work is allowed, it may pay to keep it for later.
      return limit.minutes() == 0 && limit.onlyBeyond() == null ? limit : null;
    }

    Rest leftOut = limit.leftOut();
    if (leftOut != null && (law.hasBase() || !leftOut.equals(Rest.of(leftOut.length())))) {
      return null;
    }
    Deferral deferral = law.deferral();
    int deferred = deferral != null && law.defers(limit) ? deferral.most() : 0;
    if (limit.count() != Count.OFF) {
      return limit.upTo(limit.minutes() + deferred);
    }
    return limit.minutes() > deferred ? limit.upTo(limit.minutes() - deferred).inBlocksOf(0) : null;
  }
}
