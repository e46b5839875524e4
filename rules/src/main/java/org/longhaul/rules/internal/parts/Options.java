package org.longhaul.rules.internal.parts;

import static java.lang.Math.min;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;

/**
 * The options of a law: those that the clocks follow exactly, and what it is to have them always or
 * never.
 */
final class Options {
  private Options() {}

  /** The law with each option that the clocks cannot follow exactly made free to use. */
  static Definition followed(Definition law) {
    Definition loose = changed(law, limit -> followed(limit, law));
    return loose.equals(law) ? law : followed(loose);
  }

  private static @Nullable Limit followed(Limit given, Definition law) {
    Rest rest = given.rest();
    if (rest == null || law.form(given) != Form.SINCE_REST) {
      return given;
    }
    Limit.Extension extension = given.extension();
    boolean elapsed = given.count() == Count.ELAPSED;
    // Whether a drive needs an extension of the elapsed time may depend on a later wait.
    boolean open = elapsed && !given.forbidsService();
    boolean unbudgeted =
        extension != null
            && extension.budget().weekly()
            && !(given.count() == Count.DRIVING && rest.equals(law.dailyRest()));
    Limit limit = open || unbudgeted ? given.upTo(given.most()) : given;
    if (isFollowed(rest, law)) {
      return limit;
    }
    if (rest.serving() || (elapsed && rest.pair() != null)) {
      return null;
    }
    return (limit.longDay() > 0 ? limit.upTo(limit.most()) : limit)
        .since(rest.plain(rest.shortest()));
  }

  /** An option must leave a rest that also does for all lesser ones. */
  private static boolean isFollowed(Rest rest, Definition law) {
    List<Rest> rests = law.rests();
    List<Rest> lesser = rests.subList(rests.indexOf(rest) + 1, rests.size());
    Rest.Reduction reduction = rest.reduction();
    Rest.Pair pair = rest.pair();
    if (rest.serving()) {
      return lesser.isEmpty()
          && rests.stream()
              .allMatch(other -> other.split() == null && shortestPeriod(other) >= rest.length());
    }
    return lesser.stream().allMatch(other -> other.length() <= shortestPeriod(rest))
        && (reduction == null || !reduction.budget().weekly())
        && (rest.split() == null || isSplitAsInEurope(rest, law))
        && (pair == null || (lesser.size() <= 1 && isPairedAsInAmerica(rest, pair, law)));
  }

  private static int shortestPeriod(Rest rest) {
    Rest.Pair pair = rest.pair();
    Rest.Split split = rest.split();
    return pair != null
        ? pair.shorter()
        : split != null ? min(split.first(), rest.shortest()) : rest.shortest();
  }

  /** A daily rest and at most one break, with limits on driving and spans that hold all work. */
  private static boolean isSplitAsInEurope(Rest rest, Definition law) {
    List<Rest> rests = law.rests();
    int daily = rests.indexOf(law.dailyRest());
    Rest.Split split = Objects.requireNonNull(rest.split());
    Rest.Reduction reduction = rest.reduction();
    boolean ofDay = rests.indexOf(rest) == daily;
    return daily >= 0
        && rests.indexOf(rest) >= daily
        && rests.size() - daily <= 2
        && rests.stream().allMatch(other -> other.pair() == null && !other.serving())
        && split.first() <= split.second()
        && (reduction == null || (ofDay && reduction.length() == split.second()))
        && law.since(rest).stream().allMatch(limit -> ofDay || limit.most() == limit.minutes())
        && rests.stream()
            .skip(daily)
            .flatMap(other -> law.since(other).stream())
            .allMatch(
                limit ->
                    limit.count() == Count.DRIVING
                        || (limit.count() == Count.ELAPSED && limit.forbidsService()));
  }

  /** The daily rest, where no limit forbids a service and no other option has a budget. */
  private static boolean isPairedAsInAmerica(Rest rest, Rest.Pair pair, Definition law) {
    return rest.equals(law.dailyRest())
        && pair.shorterIs() != Rest.Pair.Shorter.BERTH
        && (pair.shorterIs() == Rest.Pair.Shorter.ELAPSED || pair.total() == rest.length())
        && !hasLongerSpan(law, rest)
        && law.rests().stream()
            .allMatch(other -> other.equals(rest) || other.shortest() == other.length())
        && law.limits(Form.SINCE_REST).stream()
            .allMatch(
                limit ->
                    limit.rest() == null || (!limit.forbidsService() && limit.extension() == null));
  }

  /** Whether elapsed time counts since a greater rest than this. */
  static boolean hasLongerSpan(Definition law, Rest rest) {
    List<Rest> rests = law.rests();
    return rests.subList(0, rests.indexOf(rest)).stream()
        .flatMap(other -> law.since(other).stream())
        .anyMatch(limit -> limit.count() == Count.ELAPSED);
  }

  /** A looser law, under which every split, reduction and extension is the rule. */
  static Definition always(Definition law) {
    return changed(
        law,
        limit -> {
          Rest rest = limit.rest();
          if (rest == null || law.form(limit) == Form.TOTAL || law.form(limit) == Form.TIMED) {
            return limit;
          }
          return limit
              .upTo(limit.most())
              .since(isFlexible(rest) ? rest.plain(rest.shortest()) : rest);
        });
  }

  /** A stricter law that has none of them. */
  static Definition never(Definition law) {
    // Time off that the law takes for a short rest would part a shift from its breaks.
    for (Limit breaks : law.limits(Form.WORKING_TIME)) {
      Rest rest = Objects.requireNonNull(breaks.rest());
      if (breaks.onlyAbove() > 0
          && isFlexible(rest)
          && law.since(rest).stream()
              .noneMatch(
                  span ->
                      span.count() == Count.ELAPSED
                          && span.forbidsService()
                          && span.minutes() - rest.shortest() <= breaks.onlyAbove())) {
        return law;
      }
    }
    return changed(
        law,
        limit -> {
          Rest rest = limit.rest();
          Limit plain = limit.upTo(limit.minutes());
          return rest != null && isFlexible(rest) ? plain.since(rest.plain(rest.length())) : plain;
        });
  }

  static boolean isFlexible(Rest rest) {
    return rest.split() != null || rest.reduction() != null;
  }

  /** The law with each limit replaced, or dropped for null. */
  static Definition changed(Definition law, Function<Limit, @Nullable Limit> change) {
    return law.with(law.limits().stream().map(change).filter(Objects::nonNull).toList());
  }
}
