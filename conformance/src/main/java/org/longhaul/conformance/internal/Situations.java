package org.longhaul.conformance.internal;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.scheduling.internal.cap.Capped;
import org.longhaul.scheduling.internal.past.Resumed;

/** Seeded random vehicles for a rule set, put together as those of an instance are. */
public final class Situations {
  /** The kinds of situation. The last draws on all that the set accepts. */
  public static final List<String> NAMES =
      List.of("clock", "crew", "figures", "log", "cap", "mixed");

  private static final int DAY = 1440;
  private static final int ATTEMPTS = 6;

  private final RuleSet rules;
  private final int grid;
  private final Random random;

  Situations(RuleSet rules, int grid, long seed) {
    this.rules = rules;
    this.grid = grid;
    this.random = new Random(seed);
  }

  /** A situation of this kind; null if the set refuses those that were drawn, or ignores them. */
  @Nullable Setting draw(String name) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        Setting setting = compose(name, attempt == 0);
        if (!setting.rules().equals(rules)) {
          return setting;
        }
      } catch (InputException refused) {
        // The next attempt leaves out the options, and draws the rest again.
      }
    }
    return null;
  }

  private Setting compose(String name, boolean options) {
    boolean mixed = name.equals("mixed");
    List<String> about = new ArrayList<>();
    Situation situation = Situation.PLAIN;
    if (name.equals("clock") || (mixed && random.nextBoolean())) {
      // The clocks change on 29 March and on 25 October.
      ZonedDateTime start =
          ZonedDateTime.of(
                  2026, random.nextBoolean() ? 3 : 10, 18, 0, 0, 0, 0, ZoneId.of("Europe/Oslo"))
              .plusMinutes(upTo(10 * DAY));
      situation = situation.withClock(WallClock.from(start));
      about.add("minute 0 is " + start);
    }
    if (name.equals("crew") || (mixed && random.nextInt(3) == 0)) {
      situation = situation.withCrew(2);
      about.add("a crew of two");
    }
    RuleSet law = rules.in(situation);
    Driver driver = null;
    int from = 0;
    if (name.equals("figures") || (mixed && random.nextBoolean())) {
      int asOf = upTo(7 * DAY) - DAY / grid * grid;
      driver = figures(asOf, situation.clock(), options);
      law = rules.in(situation.withDriver(driver));
      from = Math.max(0, asOf) + (random.nextBoolean() ? 0 : upTo(DAY / 2));
      about.add(describe(driver));
    }
    if (name.equals("log") || (mixed && random.nextBoolean())) {
      List<Driver.Spell> log = log(resumed(law, driver, from), from);
      if (!log.isEmpty()) {
        driver = (driver == null ? Driver.builder() : driver.toBuilder()).log(log).build();
        from = (int) log.get(log.size() - 1).end() + (random.nextBoolean() ? 0 : upTo(DAY / 2));
        about.add(
            "the log " + log.stream().map(Situations::describe).collect(Collectors.joining(", ")));
      }
    }
    law = resumed(law, driver, from);
    if (name.equals("cap") || (mixed && random.nextBoolean())) {
      int cap = grid * (120 / grid + 1) + upTo(random.nextBoolean() ? DAY / 2 : 3 * DAY);
      law = Capped.of(law, cap);
      about.add("a maxDuration of " + cap);
    }
    return new Setting(law, from, String.join("; ", about));
  }

  private static RuleSet resumed(RuleSet law, @Nullable Driver driver, int from) {
    return driver == null ? law : Resumed.of(law, driver, DriverFigures.asOf(driver, from), "test");
  }

  /** Figures that agree with each other. Some are beyond the usual limits. */
  private Driver figures(int asOf, WallClock clock, boolean options) {
    int stint = upTo(random.nextBoolean() ? 270 : 480);
    int sinceBreak = stint + upTo(90);
    int before = random.nextBoolean() ? 0 : upTo(330);
    int sinceRest = sinceBreak + (before == 0 ? 0 : before + grid * (45 / grid) + upTo(300));
    Driver.Builder driver = Driver.builder().asOf((double) asOf);
    if (random.nextInt(6) > 0) {
      driver.drivenSinceBreak(stint).sinceBreak(sinceBreak);
      driver.drivenSinceRest(stint + before).sinceRest(sinceRest);
      driver.breakPart(options && sinceBreak >= stint + 15 && random.nextInt(3) == 0);
      driver.restPart(options && sinceRest >= sinceBreak + before + 180 && random.nextBoolean());
    }
    int today = (int) (asOf - clock.minuteAt(clock.dayOf(asOf), 0)) / grid * grid;
    int days = 1 + random.nextInt(14);
    for (int day = 0; day < days; day++) {
      int most = day == 0 ? today : DAY;
      int driven = Math.min(most, random.nextInt(4) == 0 ? 0 : 600 / grid * grid - upTo(300));
      driver.day(driven, Math.min(most, driven + upTo(180)));
    }
    if (random.nextBoolean()) {
      driver.sinceWeeklyRest((double) sinceRest + upTo(6 * DAY));
    }
    if (options && random.nextBoolean()) {
      driver.reducedRests(random.nextInt(4)).extendedDays(random.nextInt(3));
      if (random.nextInt(3) == 0) {
        driver.reducedWeeklyRest(true).restOwed(upTo(1260));
      }
    }
    return driver.build();
  }

  /** The beginning of a legal timeline. */
  private List<Driver.Spell> log(RuleSet law, int from) {
    SampleRoute route = new SampleRoutes(law, from, grid, random.nextLong()).aroundTimeline(false);
    List<Period> timeline = Objects.requireNonNullElse(route.timeline(), List.of());
    List<Period> past = timeline.subList(0, random.nextInt(timeline.size() + 1));
    if (!law.audit(past).isEmpty()) {
      return List.of();
    }
    return past.stream()
        .map(
            each ->
                new Driver.Spell(
                    Driver.Status.valueOf(each.duty().name()),
                    each.start(),
                    each.end(),
                    each.duty() == Period.Duty.OFF))
        .toList();
  }

  private static String describe(Driver.Spell spell) {
    return spell.status() + " " + (int) spell.start() + " to " + (int) spell.end();
  }

  private static String describe(Driver driver) {
    return String.format(
        "as of %s, drivenSinceRest %s, sinceRest %s, drivenSinceBreak %s, sinceBreak %s,"
            + " breakPart %s, restPart %s, reducedRests %s, extendedDays %s, sinceWeeklyRest %s,"
            + " reducedWeeklyRest %s, restOwed %s, days (driven/worked) %s",
        (int) DriverFigures.asOf(driver, 0),
        (int) driver.drivenSinceRest(),
        (int) driver.sinceRest(),
        (int) driver.drivenSinceBreak(),
        (int) driver.sinceBreak(),
        driver.breakPart(),
        driver.restPart(),
        driver.reducedRests(),
        driver.extendedDays(),
        driver.sinceWeeklyRest(),
        driver.reducedWeeklyRest(),
        (int) driver.restOwed(),
        driver.days().stream().map(day -> (int) day.driven() + "/" + (int) day.worked()).toList());
  }

  private int upTo(int minutes) {
    return grid * random.nextInt(minutes / grid + 1);
  }
}
