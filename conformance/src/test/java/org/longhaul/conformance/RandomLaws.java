package org.longhaul.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.longhaul.rules.Budget;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Hours;
import org.longhaul.rules.Law;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Rest.Pair.Shorter;
import org.longhaul.rules.RuleSets;

/** Draws laws from all kinds of part. */
public final class RandomLaws {
  private static final int HOUR = 60;

  private Random random;
  private Law.Builder law;
  private Rest daily;
  private Rest weekly;

  public static Law draw(int seed) {
    return new RandomLaws().law(seed);
  }

  /** A third of the laws have only rests, and a third have a base. */
  private Law law(int seed) {
    random = new Random(31L * seed * seed + seed);
    random.nextInt();
    boolean based = seed % 3 == 2;
    String base =
        List.of("eu-basic", "us-2020", "us-2009-sleeper", "eu-flexible").get(seed / 3 % 4);
    law = Law.extending(RuleSets.named(based ? base : "none"), "drawn");
    weekly = Rest.of(hours(14, 24));
    daily = withOptions(Rest.of(hours(7, 10)));
    daily =
        daily.pair() != null && based && base.endsWith("sleeper")
            ? daily.plain(daily.length())
            : daily;
    if (!based || oneIn(3)) {
      addShift(!based);
    }
    for (int parts = seed % 3 == 0 ? 0 : 1 + random.nextInt(based ? 1 : 2); parts > 0; parts--) {
      addByTheClock("part" + parts, based);
    }
    return law.dayStart(oneIn(3) ? hours(0, 23) : 0)
        .onDutyBelow(oneIn(10) ? hours(1, 2) : 0)
        .teams(!based)
        .build();
  }

  private Rest withOptions(Rest rest) {
    int longer = rest.length() - hours(1, 2);
    return switch (random.nextInt(10)) {
      case 0 -> rest.orReduced(rest.length() - hours(1, 3), budget());
      case 1 -> rest.orSplit(hours(2, 3), longer);
      case 2 -> rest.orSplit(hours(2, 3), longer).orReduced(longer, budget());
      case 3 ->
          rest.orPaired(
              new Rest.Pair(2 * HOUR, hours(2, 6), rest.length() + hours(0, 2), Shorter.BERTH));
      case 4 ->
          rest.orPaired(
              new Rest.Pair(
                  2 * HOUR, longer, rest.length(), oneIn(2) ? Shorter.OFF : Shorter.ELAPSED));
      default -> rest;
    };
  }

  private Budget budget() {
    Budget budget = Budget.of(1 + random.nextInt(2));
    return oneIn(4) ? budget.eachWeek() : oneIn(2) ? budget.since(weekly) : budget;
  }

  private void addShift(boolean mayServe) {
    List<Limit> limits = new ArrayList<>();
    Limit driving = Limit.driving("driving", hours(5, 11)).since(daily);
    boolean extensible = daily.pair() == null;
    limits.add(
        oneIn(4) && extensible
            ? driving.orExtended(driving.minutes() + hours(1, 2), budget())
            : driving);
    Limit span = Limit.elapsed("span", hours(9, 15)).since(daily);
    boolean mayBeLong = (daily.split() != null || daily.reduction() != null) && oneIn(2);
    limits.add(
        mayBeLong
            ? span.orLongDay(span.minutes() + hours(1, 2))
            : oneIn(8) && extensible
                ? span.orExtended(span.minutes() + hours(1, 2), budget())
                : span);
    limits.add(Limit.work("work", hours(8, 13)).since(daily));
    Rest pause = Rest.of(15 * (2 + random.nextInt(3)));
    pause = oneIn(4) ? pause.orSplit(15, pause.length() - 15) : pause;
    boolean serving = mayServe && pause.split() == null && oneIn(3);
    limits.add(Limit.driving("stint", hours(2, 5)).since(serving ? pause.orServing() : pause));
    limits.add(Limit.elapsed("stint-span", hours(4, 7)).since(pause));
    limits.add(Limit.work("week", hours(20, 40)).since(weekly));
    limits.add(Limit.elapsed("week-span", hours(40, 80)).since(weekly));
    limits.add(Limit.work("total", hours(40, 90)));
    // Most laws let either all their limits forbid a service, or none.
    int style = random.nextInt(3);
    boolean spanned = false;
    for (Limit limit : limits) {
      if (limit.name().equals("driving") || (limit.name().equals("span") ? !oneIn(4) : oneIn(3))) {
        boolean lets = limit.longDay() == 0 && (style == 2 ? oneIn(2) : style == 1);
        law.add(lets ? limit.forbidsDriving() : limit);
        spanned |= limit.name().equals("span") && !lets;
      }
    }
    if (spanned && extensible) {
      addAsInEurope();
    }
  }

  private void addAsInEurope() {
    if (oneIn(3)) {
      law.add(Limit.off("breaks", 30).since(daily).inBlocksOf(15).above(hours(4, 7)));
    }
    if (oneIn(3)) {
      law.add(Limit.work("night", hours(5, 8)).since(daily).touching(new Hours(0, hours(3, 6))));
    }
    if (oneIn(3)) {
      law.add(
          Limit.elapsed("weeks", hours(50, 140))
              .since(Rest.of(hours(30, 45)).eachWeek(hours(12, 24), 1)));
    }
    if (oneIn(3)) {
      law.add(Limit.driving("two-weeks", hours(20, 50)).inWeeks(2));
    }
  }

  private void addByTheClock(String name, boolean based) {
    Hours night = new Hours(hours(20, 23), hours(2, 6));
    Limit work = Limit.work(name, hours(7, 13));
    work = oneIn(2) ? work.forbidsDriving() : work;
    switch (random.nextInt(based ? 11 : 13)) {
      case 0 -> law.add(work.inDays(1));
      case 1 -> law.add(work.upTo(hours(15, 30)).inDays(3).since(weekly));
      case 2 -> law.add(Limit.driving(name, hours(20, 50)).inWeeks(1 + random.nextInt(2)));
      case 3 -> law.add(work.inAny(hours(24, 30)));
      case 4 -> law.add(Limit.off(name, hours(10, 14)).inDays(1).inBlocksOf(30));
      case 5 -> law.add(Limit.off(name, 45).inAny(hours(5, 9)).inBlocksOf(15));
      case 6 -> law.add(work.upTo(0).between(night));
      case 7 -> law.add(work.inAny(72 * HOUR).between(night).beyond(hours(6, 9), 24 * HOUR));
      case 8 -> law.add(DayLimit.worked(name, 1 + random.nextInt(2), 3).between(night));
      case 9 -> law.add(DayLimit.worked(name, 2, 3 + random.nextInt(2)));
      case 10 ->
          law.add(
              DayLimit.rests(name, 2, 4, 4 * HOUR)
                  .between(new Hours(22 * HOUR, 8 * HOUR))
                  .withFreeInARow(random.nextInt(3))
                  .orAtAnyHour(oneIn(2) ? 0 : 20 * HOUR));
      default -> addDays();
    }
  }

  private void addDays() {
    law.add(Limit.off("off", hours(9, 12)).inDays(1).inBlocksOf(30))
        .add(Limit.off("other", hours(2, 5)).inDays(1).inBlocksOf(30).besides(daily))
        .add(Limit.driving("day", hours(8, 12)).inDays(1));
    if (oneIn(2)) {
      law.deferral(new Deferral(List.of("off", "other", "day"), 2 * HOUR, daily));
    }
  }

  private int hours(int least, int most) {
    return HOUR * (least + random.nextInt(most - least + 1));
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
