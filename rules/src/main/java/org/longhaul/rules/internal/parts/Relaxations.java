package org.longhaul.rules.internal.parts;

import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Times;
import org.longhaul.rules.Budget;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Hours;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Part;
import org.longhaul.rules.Rest;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;
import org.longhaul.rules.internal.Figures;

/** Derives looser laws from the parts of one. Each allows every timeline that it does. */
public final class Relaxations {
  private static final int DAY = 1440;
  private static final int CLOCK_CHANGE = 60;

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

  private static Definition complete(Definition given, WallClock clock, boolean slides) {
    Definition law = ofDays(given);
    List<Limit> limits = new ArrayList<>();
    for (Limit limit : law.limits()) {
      if (limit.window() > 0) {
        limits.addAll(ofWindow(limit, law, clock, slides));
      } else if (!isSpanOfWeek(limit, given)) {
        Limit loose = law.form(limit) == Form.TIMED ? byTheClock(limit, law) : limit;
        limits.addAll(loose == null ? List.of() : List.of(loose));
      }
    }
    // Beside a plugin's clocks, no other count can rely on a longer rest.
    limits.removeIf(limit -> law.hasBase() && law.form(limit) != Form.TIMED);
    return Options.followed(
        new Definition(
            law.name(),
            law.base(),
            limits,
            law.dayLimits().stream().filter(Relaxations::isNightly).toList(),
            law.parts().stream().filter(Part::complete).toList(),
            null,
            law.dayStart(),
            0,
            law.teams(),
            law.family()));
  }

  /**
   * The parts that need counters, as far as those allow every legal timeline.
   *
   * @param trueTimes whether they see all work at its true time. Otherwise they see it no later
   * @param figures whether the driver has any
   */
  public static Definition ofCounters(Definition law, boolean trueTimes, boolean figures) {
    List<Limit> limits = new ArrayList<>();
    for (Limit limit : law.limits(Form.TIMED)) {
      boolean picks = limit.hours() != null || limit.onlyBeyond() != null;
      Limit loose;
      if (trueTimes && limit.onlyBeyond() == null && !law.defers(limit)) {
        loose = limit;
      } else {
        loose = limit.window() > 0 && !picks ? limit.inBlocksOf(0) : byTheClock(limit, law);
      }
      if (loose != null && (loose.leftOut() == null || !figures)) {
        limits.add(loose);
      }
    }
    return new Definition(
        law.name(),
        law.base(),
        limits,
        law.dayLimits().stream().filter(limit -> trueTimes || isNightly(limit)).toList(),
        law.parts().stream().filter(Part::complete).toList(),
        null,
        law.dayStart(),
        0,
        false,
        null);
  }

  /** A complete relaxation with as much of its law's working time as relaxed clocks can follow. */
  static Definition withWorkingTime(Definition loose, Definition law, WallClock clock) {
    Rest daily = loose.dailyRest();
    List<Limit> ofShift = law.limits(Form.WORKING_TIME);
    if (daily == null
        || ofShift.isEmpty()
        || daily.shortest() != Objects.requireNonNull(law.dailyRest()).shortest()
        || loose.span(daily) == NEVER
        || loose.needsTrueTimes()
        || loose.rests().stream().anyMatch(rest -> rest.pair() != null || rest.serving())) {
      return loose;
    }
    List<Limit> limits = new ArrayList<>(loose.limits());
    ofShift.stream()
        .filter(limit -> limit.onlyAbove() > 0 || followsNight(loose, daily, limit, clock))
        .forEach(limit -> limits.add(limit.since(daily)));
    int least =
        loose.rests().stream()
            .mapToInt(rest -> rest.split() == null ? rest.shortest() : rest.split().first())
            .min()
            .orElseThrow();
    for (Limit limit : law.limits(Form.SINCE_REST)) {
      Rest rest = limit.rest();
      if (isWorkInARow(limit, law)
          && rest != null
          && rest.length() <= least
          && limit.extension() == null
          && rest.equals(rest.plain(rest.length()))) {
        limits.add(limit);
      }
    }
    return loose.with(limits);
  }

  /**
   * A daily rest must part every shift that passes the limit, and be over before a second night.
   */
  private static boolean followsNight(Definition loose, Rest daily, Limit night, WallClock clock) {
    Hours hours = Objects.requireNonNull(night.onlyTouching());
    int dark = Math.floorMod(hours.until() - hours.from(), DAY);
    int span = loose.span(daily);
    List<Rest> rests = loose.rests();
    return clock.minuteAt(0, 0) % 1 == 0
        && span - daily.shortest() <= night.minutes()
        && span + daily.length() <= DAY - CLOCK_CHANGE + dark
        && dark > CLOCK_CHANGE
        && dark < daily.shortest()
        && rests.stream().skip(rests.indexOf(daily) + 1L).allMatch(rest -> rest.length() <= dark);
  }

  /** Whether it limits the work between two of the breaks that a shift needs. */
  private static boolean isWorkInARow(Limit limit, Definition law) {
    Rest rest = limit.rest();
    return rest != null
        && limit.count() == Count.WORK
        && limit.forbidsService()
        && law.limits(Form.WORKING_TIME).stream()
            .anyMatch(breaks -> breaks.blocks() == rest.length());
  }

  /** For work that all lies in one calendar week: the totals of weeks, as those of the plan. */
  static Definition ofOneWeek(Definition law, WallClock clock) {
    Definition coarse = coarse(law, clock);
    Stream<Limit> totals =
        law.limits(Form.TOTAL).stream()
            .filter(limit -> limit.weeks() > 0 && limit.rest() == null && limit.extension() == null)
            .map(limit -> limit.inWeeks(0));
    return coarse.equals(law)
        ? law
        : coarse.with(Stream.concat(coarse.limits().stream(), totals).toList());
  }

  /**
   * Without the rules under which it can pay to pause early. Every weekly rest is a reduced one for
   * which nothing is owed, and all that is left of the working time is that no service is too long.
   */
  static Definition ofDays(Definition law) {

    return Options.changed(
        law,
        limit -> {
          Rest rest = limit.rest();
          if (rest == null || law.form(limit) != Form.SINCE_REST) {
            return law.form(limit) == Form.WORKING_TIME ? null : limit;
          }
          if (isWorkInARow(limit, law)) {
            return limit.upTo(limit.most()).since(Rest.of(0));
          }
          Limit.Extension extension = limit.extension();
          Rest.Reduction reduction = rest.reduction();
          rest =
              reduction == null
                  ? rest
                  : rest.orReduced(reduction.length(), reduced(reduction.budget(), law));
          return (extension == null
                  ? limit
                  : limit.orExtended(extension.most(), reduced(extension.budget(), law)))
              .since(reduced(rest));
        });
  }

  private static Rest reduced(Rest rest) {
    return rest.weekly() == null ? rest : rest.plain(rest.shortest());
  }

  private static Budget reduced(Budget budget, Definition law) {
    Rest since = budget.since();
    return since == null || law.restAsLongAs(since).weekly() == null
        ? budget
        : budget.since(reduced(law.restAsLongAs(since)));
  }

  /** Beside options, a weekly rest that is due leaves too many states of which none dominates. */
  private static boolean isSpanOfWeek(Limit limit, Definition law) {
    return law.limits().stream().anyMatch(own -> own.name().equals(limit.name()) && isWeekly(own))
        && !Options.always(law).equals(law);
  }

  private static boolean isWeekly(Limit limit) {
    Rest rest = limit.rest();
    return rest != null && rest.weekly() != null && !limit.readsTheClock();
  }

  /** A law that prices faster, as it remembers no earlier day; the law itself if it does not. */
  static Definition coarse(Definition law, WallClock clock) {
    Definition days =
        Options.changed(
            law, limit -> isWeekly(limit) || limit.days() + 7 * limit.weeks() > 1 ? null : limit);
    Definition coarse = complete(days, clock, false);
    coarse =
        Options.changed(
            coarse, limit -> limit.days() > 1 || limit.leftOut() != null ? null : limit);
    return coarse.equals(complete(law, clock)) ? law : coarse;
  }

  /** Without the limits that a break resets (section 4.6 of Lindseth et al.). */
  static Definition withoutBreaks(Definition law) {
    return Options.changed(
        law,
        limit -> {
          Rest rest = limit.rest();
          return rest != null
                  && rest.kind() == Rest.Kind.BREAK
                  && rest.length() > 0
                  && law.dailyRest() != null
              ? null
              : limit;
        });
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
          && rest.equals(rest.plain(rest.length()))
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
    return span.count() == Count.ELAPSED && span.forbidsService() && span.most() <= window;
  }

  private static @Nullable Limit byTheClock(Limit limit, Definition law) {
    if (limit.hours() != null || limit.onlyBeyond() != null) {
      // Where some such work is allowed, it may pay to keep it for later.
      return limit.minutes() == 0 && limit.onlyBeyond() == null ? limit : null;
    }

    Rest leftOut = limit.leftOut();
    if (leftOut != null
        && (law.hasBase()
            || law.hasSplit()
            || law.rests().stream().anyMatch(rest -> rest.pair() != null)
            || !leftOut.equals(leftOut.plain(leftOut.length())))) {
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
