package org.longhaul.rules.internal.parts;

import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.Budget;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Hours;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;

/** Refuses parts that cannot hold, or that mean nothing. Messages use the keys of a rule file. */
public final class Contradictions {
  private static final int DAY = 1440;

  /** Four weeks. Sums of a few such times fit an int at every time scale. */
  private static final int LONGEST = 28 * DAY;

  private static final int MOST_PARTS = 30;

  private Contradictions() {}

  public static void refuse(Limit limit) {
    int length = (limit.days() + 7 * limit.weeks()) * DAY + limit.window();
    inRange("days", limit.days(), 0, LONGEST / DAY);
    inRange("weeks", limit.weeks(), 0, LONGEST / DAY / 7);
    inRange("window", limit.window(), 0, LONGEST);
    require(
        Integer.signum(limit.days())
                + Integer.signum(limit.weeks())
                + Integer.signum(limit.window())
            <= 1,
        "it has more than one of days, weeks and window.\nKeep one, and make the others parts of their own.");
    boolean filtered = limit.hours() != null || limit.onlyBeyond() != null;
    String key = limit.count() == Count.OFF ? "least" : "most";
    inRange(key, limit.minutes(), limit.hours() == null ? 1 : 0, LONGEST);
    require(
        length == 0 || limit.minutes() < length,
        "%s is %d, but it counts in only %d minutes.\nGive %s and window in minutes."
            .formatted(key, limit.minutes(), length, key));
    if (limit.count() == Count.ELAPSED) {
      require(
          limit.rest() != null && !limit.readsTheClock(),
          "elapsed time counts since a rest.\nGive since, and none of days, weeks, window and between.");
    }
    if (limit.onlyAbove() > 0 || limit.onlyTouching() != null) {
      refuseOfShift(limit, length > 0 || filtered);
    } else if (limit.count() == Count.OFF) {
      require(
          length > 0 && limit.rest() == null && !filtered && limit.forbidsService(),
          "time off counts in days, weeks or a window.\nGive one of those, and none of since, between, beyond and forbids.");
      inRange("blocks", limit.blocks(), 0, limit.minutes() + DAY);
    }
    require(
        limit.count() == Count.OFF || (limit.blocks() == 0 && limit.leftOut() == null),
        "blocks and besides are for \"count: off\".");
    Rest leftOut = limit.leftOut();
    require(
        leftOut == null || (limit.days() == 1 && leftOut.length() + limit.minutes() < DAY),
        "besides needs \"days: 1\", and a day with room for that rest and this time off.");
    Limit.Beyond beyond = limit.onlyBeyond();
    if (beyond != null) {
      require(limit.count() == Count.WORK, "beyond is for \"count: work\".");
      inRange("beyond.window", beyond.window(), 2, LONGEST);
      inRange("beyond.work", beyond.work(), 1, beyond.window() - 1);
    }
    refuseOptions(limit);
    refuse("between", limit.hours());
    refuse("touching", limit.onlyTouching());
  }

  private static void refuseOfShift(Limit limit, boolean readsTheClock) {
    Rest rest = limit.rest();
    boolean breaks = limit.onlyAbove() > 0;
    require(
        limit.count() == (breaks ? Count.OFF : Count.WORK)
            && (!breaks || limit.onlyTouching() == null),
        "above is for \"count: off\", and touching for \"count: work\".");
    require(
        rest != null
            && rest.kind() == Rest.Kind.DAILY
            && rest.pair() == null
            && !readsTheClock
            && limit.forbidsService()
            && limit.extension() == null,
        "above and touching count in a shift.\nGive since, with a daily rest that has no pair, and none of days, weeks, window, between, beyond, forbids and extension.");
    if (rest != null && breaks) {
      inRange("above", limit.onlyAbove(), 1, LONGEST);
      inRange("least", limit.minutes(), 1, rest.shortest() - 1);
      inRange("blocks", limit.blocks(), 1, limit.minutes());
    }
  }

  private static void refuseOptions(Limit limit) {
    Rest rest = limit.rest();
    if (limit.longDay() != 0) {
      require(
          limit.count() == Count.ELAPSED
              && limit.forbidsService()
              && limit.extension() == null
              && rest != null
              && Options.isFlexible(rest),
          "longDay is for elapsed time that forbids all work, since a rest with a split or a reduction, and has no extension.");
      Rest.Split split = rest == null ? null : rest.split();
      inRange(
          "longDay",
          limit.longDay(),
          limit.minutes() + 1,
          limit.minutes() + (split == null ? limit.minutes() : split.first()));
    }
    require(
        rest == null
            || !rest.serving()
            || (limit.count() == Count.DRIVING
                && !limit.readsTheClock()
                && limit.extension() == null),
        "only driving counts since a rest with \"serving: true\", with no extension, days, weeks or window.");
    Limit.Extension extension = limit.extension();
    if (extension != null) {
      require(
          limit.rest() != null && !limit.readsTheClock(),
          "an extension lasts until a rest.\nGive since, and none of days, weeks, window and between.");
      require(
          rest == null || (rest.pair() == null && rest.weekly() == null),
          "a count since a rest with pair or weekly has no extension.");
      inRange("extension.most", extension.most(), limit.minutes() + 1, 2 * limit.minutes());
      refuse(extension.budget());
    }
    if (rest != null) {
      refuse(rest);
    }
  }

  public static void refuse(Rest rest) {
    inRange("length", rest.length(), 1, LONGEST);
    Rest.Reduction reduction = rest.reduction();
    if (reduction != null) {
      inRange("reduction.length", reduction.length(), 1, rest.length() - 1);
      refuse(reduction.budget());
    }
    Rest.Split split = rest.split();
    if (split != null) {
      inRange("split.second", split.second(), 1, rest.length() - 1);
      inRange("split.first", split.first(), rest.length() - split.second(), rest.length() - 1);
    }
    Rest.Pair pair = rest.pair();
    Rest.Weekly weekly = rest.weekly();
    require(
        (Options.isFlexible(rest) ? 1 : 0)
                + (pair == null ? 0 : 1)
                + (weekly == null ? 0 : 1)
                + (rest.serving() ? 1 : 0)
            <= 1,
        "a rest with pair, weekly or serving has no other option.");
    if (weekly != null) {
      inRange("length", rest.length(), 1, 7 * DAY);
      inRange("weekly.reduced", weekly.reduced(), 1, rest.length());
      inRange("weekly.compensationWeeks", weekly.weeks(), 1, 52);
    }
    if (pair != null) {
      inRange("pair.shorter", pair.shorter(), 1, rest.length() - 1);
      inRange("pair.longer", pair.longer(), pair.shorter(), rest.length());
      inRange("pair.total", pair.total(), rest.length(), rest.length() + pair.shorter());
      require(
          pair.shorterIs() != Rest.Pair.Shorter.ELAPSED
              || pair.shorter() + pair.longer() >= pair.total(),
          "with \"shorterIs: elapsed\", shorter and longer must add up to total or more.");
    }
  }

  public static void refuse(DayLimit limit) {
    inRange("days", limit.days(), 2, LONGEST / DAY);
    if (limit.rest() == 0) {
      inRange("most", limit.most(), 1, LONGEST / DAY);
      require(
          limit.most() < limit.days(),
          "%d of %d days is no limit.\nFor at most %d in a row, give \"days: %d\"."
              .formatted(limit.most(), limit.days(), limit.most(), limit.most() + 1));
    } else {
      inRange("least", limit.days() - limit.most(), 1, limit.days());
    }
    inRange(
        "freeInARow, which counts the free days,", limit.inARow(), 0, limit.days() - limit.most());
    Hours hours = limit.hours();
    refuse("between", hours);
    int length = hours == null ? DAY : Math.floorMod(hours.until() - hours.from(), DAY);
    inRange("length", limit.rest(), 0, length);
    inRange("orLength", limit.orRest(), 0, limit.rest() == 0 ? 0 : LONGEST);
  }

  /** Refuses what the parts say together. */
  public static void refuse(Definition law) {
    inRange("dayStart", law.dayStart(), 0, DAY - 1);
    inRange("onDutyBelow", law.onDutyBelow(), 0, DAY);
    inRange(
        "parts", law.limits().size() + law.dayLimits().size() + law.parts().size(), 0, MOST_PARTS);
    List<Rest> rests = law.rests();
    refuseTogether(law, rests);
    List<Rest> leftOut =
        law.limits().stream().map(Limit::leftOut).filter(Objects::nonNull).toList();
    require(
        leftOut.size() <= 1 && rests.containsAll(leftOut),
        "only one part may have besides, with a rest that some limit counts since.");
    Deferral deferral = law.deferral();
    if (deferral != null) {
      inRange("deferral.most", deferral.most(), 1, DAY / 4);
      inRange("the length of deferral.rest", deferral.rest().length(), 1, DAY / 2);
      for (String name : deferral.limits()) {
        require(
            law.limits().stream().anyMatch(limit -> limit.name().equals(name) && isDaily(limit)),
            "the deferral names "
                + Names.quote(name)
                + ", which is no part that counts all of one day.");
      }
    }
  }

  private static void refuseTogether(Definition law, List<Rest> rests) {
    for (Predicate<Rest> option :
        List.<Predicate<Rest>>of(
            Rest::serving, rest -> rest.weekly() != null, rest -> rest.pair() != null)) {
      require(
          rests.stream().filter(option).count() <= 1,
          "only one rest may have pair, only one weekly and only one serving.");
    }
    List<Limit> ofShift = law.limits(Form.WORKING_TIME);
    Stream.concat(
            rests.stream().filter(rest -> rest.weekly() != null),
            ofShift.stream().map(Limit::rest).filter(Objects::nonNull))
        .forEach(
            rest ->
                require(
                    law.span(rest) < NEVER,
                    "the rest of %d minutes has weekly, or a part with above or touching, but is never due.\nAdd a part with \"count: elapsed\" since it that forbids all work or, in a file that extends an EU set, say \"since: daily-rest\"."
                        .formatted(rest.length())));
    require(
        ofShift.stream().map(Limit::rest).distinct().count() <= 1
            && ofShift.stream()
                    .filter(limit -> limit.onlyAbove() > 0)
                    .map(Limit::blocks)
                    .distinct()
                    .count()
                <= 1
            && ofShift.stream().filter(limit -> limit.onlyTouching() != null).count() <= 1,
        "the parts with above or touching must share their rest and their blocks, and only one may have touching.\nThey are: "
            + ofShift.stream().map(Limit::name).distinct().collect(Collectors.joining(", "))
            + ".");
    require(
        law.limits().stream().filter(limit -> limit.longDay() > 0).count() <= 1,
        "only one part may have longDay.");
  }

  private static boolean isDaily(Limit limit) {
    return limit.days() == 1
        && limit.rest() == null
        && limit.hours() == null
        && limit.onlyBeyond() == null;
  }

  private static void refuse(Budget budget) {
    inRange("times", budget.times(), 1, LONGEST);
    Rest since = budget.since();
    inRange("the length of its rest", since == null ? 1 : since.length(), 1, LONGEST);
  }

  private static void refuse(String key, @Nullable Hours hours) {
    if (hours != null) {
      inRange("the start of " + key, hours.from(), 0, DAY - 1);
      inRange("the end of " + key, hours.until(), 0, DAY);
      require(hours.from() != hours.until() % DAY, key + " must not end when it begins.");
    }
  }

  private static void inRange(String key, int value, int least, int most) {
    require(
        value >= least && value <= most,
        "%s must be from %d to %d, not %d.".formatted(key, least, most, value));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }
}
