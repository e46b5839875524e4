package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.model.Driver;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.cap.Capped;
import org.longhaul.scheduling.internal.complete.CompleteScheduler;
import org.longhaul.scheduling.internal.complete.CompleteScheduler.Illegal;
import org.longhaul.scheduling.internal.complete.CompleteScheduler.Legal;
import org.longhaul.scheduling.internal.complete.CompleteScheduler.Ruling;
import org.longhaul.scheduling.internal.complete.OneSearch;
import org.longhaul.scheduling.internal.complete.Trip;
import org.longhaul.scheduling.internal.past.Resumed;

class CompleteSchedulerTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 400 : 24);
  private static final RuleSet FULL = RuleSets.named("eu-full");
  private static final List<String> SETS =
      List.of("eu-full", "eu-weeks", "eu-full", "eu-flexible", "eu-full", "eu-night", "eu-full");

  private static Trip trip(int from, List<Leg> legs) {
    return trip(1, from, legs);
  }

  private static Trip trip(int minute, int from, List<Leg> legs) {
    Visit visit = new Visit("r", false);
    List<FixedRoute.Stage> stages =
        legs.stream()
            .map(
                leg ->
                    new FixedRoute.Stage(
                        leg,
                        (double) leg.travel() / minute,
                        new int[0],
                        new boolean[0],
                        visit,
                        "there"))
            .toList();
    return new Trip(
        new FixedRoute(minute, from, stages, true, true),
        null,
        legs.stream().map(leg -> changed(leg, 0, 1, leg.deadline())).toList(),
        from);
  }

  private static Leg changed(Leg leg, int travel, int scale, int deadline) {
    int[] windows = Arrays.stream(Legs.windows(leg)).map(time -> scale * time).toArray();
    return new Leg().set(scale * travel, windows, scale * leg.service(), deadline);
  }

  private static List<Leg> finishedBy(List<Leg> legs, int finish) {
    List<Leg> all = new ArrayList<>(legs);
    Leg last = all.remove(all.size() - 1);
    all.add(changed(last, last.travel(), 1, finish));
    return all;
  }

  /** Each stop is "travel service open close". */
  private static List<Leg> legs(String stops) {
    return Arrays.stream(stops.split(", ", -1))
        .map(stop -> Arrays.stream(stop.split(" ", -1)).mapToInt(Integer::parseInt).toArray())
        .map(at -> new Leg().set(at[0], new int[] {at[2], at[3]}, at[1], Leg.NEVER))
        .toList();
  }

  /** Returns the finish. The law is left to the auditor. */
  private static double assertDrives(
      RuleSet rules, List<Period> timeline, int from, List<Leg> legs, String what) {
    assertThat(rules.audit(timeline)).as(what).isEmpty();
    int stop = 0;
    double driven = 0;
    double time = from;
    for (Period period : timeline) {
      assertThat(period.start()).as(what).isGreaterThanOrEqualTo(time);
      time = period.end();
      driven += period.duty() == Duty.DRIVE ? period.minutes() : 0;
      if (period.duty() == Duty.WORK) {
        Leg leg = legs.get(stop++);
        assertThat(driven)
            .as(what)
            .isCloseTo(leg.travel(), org.assertj.core.api.Assertions.within(1e-6));
        assertThat(period.minutes()).as(what).isEqualTo(leg.service());
        assertThat(IntStream.range(0, leg.windows()))
            .as(what)
            .anyMatch(w -> leg.open(w) <= period.start() && period.start() <= leg.close(w));
        driven = 0;
      }
    }
    assertThat(stop).as(what).isEqualTo(legs.size());
    return time;
  }

  @Test
  void itMeetsTheSearchOverEveryTimingOfSeveralWeeks() {
    int legal = 0;
    int timed = 0;
    int refuted = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SmallWeeks small = new SmallWeeks(new Random(seed * 7919L));
      EveryWeek law = small.law();
      RuleSet rules = SmallWeeks.rules(law);
      int from = small.units(0, law.past() == null ? 19 : 3);
      List<Leg> legs = small.route(from);
      int best = law.finish(from, legs, Leg.NEVER);
      if (best == EveryWeek.UNKNOWN || best == Leg.NEVER) {
        continue;
      }
      String what = "seed " + seed + " " + law;
      OneSearch search = new OneSearch(rules, trip(from, finishedBy(legs, best)), EveryWeek.UNIT);
      assertThat(search.timeline(true, -1)).as(what).isNotNull();
      assertThat(search.timeline(true, seed % legs.size())).as("a stretch of " + what).isNotNull();
      List<Period> timeline = search.timeline(false, -1);
      if (timeline != null && rules.audit(timeline).isEmpty()) {
        assertThat(assertDrives(rules, timeline, from, legs, what)).isLessThanOrEqualTo(best);
        timed++;
      }
      legal++;
      Trip sooner = trip(from, finishedBy(legs, best - EveryWeek.UNIT));
      refuted += new OneSearch(rules, sooner, EveryWeek.UNIT).timeline(true, -1) == null ? 1 : 0;
    }
    if (System.getProperty("seeds") != null) {
      System.out.printf("%d legal, %d timed, %d refuted a step sooner%n", legal, timed, refuted);
    }
    // The rest lie between the ticks, or between the steps of the grid.
    assertThat(legal).isGreaterThan(SEEDS / 3);
    assertThat(timed).isGreaterThanOrEqualTo(legal - 1 - legal / 50);
    assertThat(refuted).isGreaterThanOrEqualTo(legal - 1 - legal / 50);
  }

  @Test
  void itMeetsTheSearchOverEveryTimingOfTheWorkingTime() {
    int legal = 0;
    int refuted = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      EveryShift law = WorkingTimeTest.law(random);
      RuleSet rules = WorkingTimeTest.rules(law);
      int from = 60 * random.nextInt(24);
      List<Leg> legs = WorkingTimeTest.route(random, from);
      int best = law.finish(from, legs);
      if (best < Leg.NEVER) {
        String what = "seed " + seed + " " + law;
        OneSearch search = new OneSearch(rules, trip(from, finishedBy(legs, best)), 60);
        assertThat(search.timeline(true, -1)).as(what).isNotNull();
        assertThat(search.timeline(true, seed % legs.size()))
            .as("a stretch of " + what)
            .isNotNull();
        assertThat(search.timeline(false, -1)).as(what).isNotNull();
        legal++;
        refuted +=
            new OneSearch(rules, trip(from, finishedBy(legs, best - 60)), 60).timeline(true, -1)
                    == null
                ? 1
                : 0;
      }
    }
    if (System.getProperty("seeds") != null) {
      System.out.printf("%d legal, %d refuted a step sooner%n", legal, refuted);
    }
    assertThat(legal).isGreaterThan(SEEDS / 3);
    assertThat(refuted).isGreaterThanOrEqualTo(legal - 1 - legal / 50);
  }

  @Test
  void itTimesTheRouteOfEveryLegalLogWithCrewsLogsAndCaps() {
    int tried = 0;
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Random random = new Random(seed * 7919L);
      Situation situation =
          Situation.PLAIN
              .withClock(TightClocksTest.CLOCKS.get(seed % 5 % 3))
              .withCrew(seed % 11 == 0 ? 2 : 1);
      RuleSet rules = RuleSets.named(SETS.get(seed % SETS.size())).in(situation);
      int grid = TightClocksTest.GRIDS[seed % TightClocksTest.GRIDS.length];
      int from = random.nextInt(7 * 1440) / grid * grid;
      List<Period> log = firstOf(TightClocksTest.log(rules, from, grid, random), 7, rules);
      if (log.isEmpty()) {
        continue;
      }
      int logged = seed % 3 == 0 ? random.nextInt(log.size()) : 0;
      if (logged > 0) {
        rules = Resumed.of(rules, driver(log.subList(0, logged)), 0, "v");
        from = (int) log.get(logged - 1).end();
      }
      List<Period> own = log.subList(logged, log.size());
      int finish = (int) own.get(own.size() - 1).end();
      rules = seed % 13 < 3 ? Capped.of(rules, finish - own.get(0).start()) : rules;
      List<Leg> legs = finishedBy(TightClocksTest.route(own, random), finish);
      String what = "seed " + seed + " " + log;
      Ruling ruling = CompleteScheduler.decide(rules, trip(from, legs));
      assertThat(ruling).as(what).isInstanceOf(Legal.class);
      assertDrives(rules, TimelineAudit.log(((Legal) ruling).timeline()), from, legs, what);
      int first = seed % 2 == 0 ? -1 : random.nextInt(legs.size());
      // Under all limits at once, a longer drive takes many seconds.
      if (legs.stream().mapToInt(Leg::travel).sum() <= 300) {
        assertThat(new OneSearch(rules, trip(from, legs), 1).timeline(true, first))
            .as(what)
            .isNotNull();
      }
      tried++;
    }
    assertThat(tried).isGreaterThan(SEEDS / 8);
  }

  /** The longest legal beginning of up to so many periods that ends with a service. */
  private static List<Period> firstOf(List<Period> log, int most, RuleSet rules) {
    int size = Math.min(log.size(), most);
    while (size > 0
        && (log.get(size - 1).duty() != Duty.WORK
            || !rules.audit(log.subList(0, size)).isEmpty())) {
      size--;
    }
    return log.subList(0, size);
  }

  private static Driver driver(List<Period> log) {
    return Driver.builder()
        .log(
            log.stream()
                .map(
                    p ->
                        new Driver.Spell(
                            Driver.Status.valueOf(p.duty().name()), p.start(), p.end()))
                .toList())
        .build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1200 | 210 30 1650 2340, 60 60 0 2010, 840 30 3480 3510 | true
      1170 | 120 15 1380 2190, 0 195 1455 1770, 255 30 2250 2400 | true
      1230 | 60 135 0 1440, 225 195 2010 2175 | false
      60 | 0 180 240 900, 360 120 1200 1680, 0 180 1560 2220, 180 180 1980 2160 | false
      """)
  void itDecidesRoutesThatTheClocksLeaveOpenAtAnyScale(int from, String stops, boolean legal) {
    List<Leg> legs = legs(stops);
    assertThat(EuWeeksTest.audited(FULL, from, legs, stops)).isEqualTo(Leg.NEVER);
    assertThat(TightClocksTest.allows(TightClocksTest.TIGHT, from, legs)).isTrue();
    for (int scale : new int[] {1, 1000}) {
      List<Leg> scaled =
          legs.stream().map(leg -> changed(leg, leg.travel(), scale, Leg.NEVER)).toList();
      Ruling ruling = CompleteScheduler.decide(FULL, trip(scale, from * scale, scaled));
      assertThat(ruling).isInstanceOf(legal ? Legal.class : Illegal.class);
      if (ruling instanceof Legal found) {
        assertDrives(FULL, TimelineAudit.log(found.timeline()), from, legs, stops);
      }
    }
  }

  @Test
  void itBlamesTheShortestStretch() {
    List<Leg> legs =
        legs(
            "0 180 240 900, 360 120 1200 1680, 0 180 1560 2220, 180 180 1980 2160, 120 180 2580 3000");
    assertThat(CompleteScheduler.decide(FULL, trip(60, legs))).isEqualTo(new Illegal(1, 3));
  }

  @Test
  void itRefutesAThirdReducedWeeklyRestInARowWhichNoRelaxationDoes() {
    RuleSet weeks = RuleSets.named("eu-weeks");
    List<Leg> legs = new ArrayList<>();
    for (int day : new int[] {0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 14, 15, 16, 17, 18, 19, 21}) {
      legs.add(new Leg().set(0, new int[] {day * 1440 + 480, day * 1440 + 480}, 300, Leg.NEVER));
      legs.add(new Leg().set(0, new int[] {day * 1440 + 900, day * 1440 + 900}, 30, Leg.NEVER));
    }
    assertThat(EuWeeksTest.finish(weeks.completeRelaxation(), 0, legs)).isLessThan(Leg.NEVER);
    assertThat(CompleteScheduler.decide(weeks, trip(0, legs))).isInstanceOf(Illegal.class);
    assertThat(CompleteScheduler.decide(weeks, trip(0, legs.subList(0, legs.size() - 2))))
        .isInstanceOf(Legal.class);
  }

  /** The same with only these places on each leg, and then a way home that has no deadline. */
  private static Trip parked(Trip trip, boolean atStops, int home, int[]... places) {
    List<FixedRoute.Stage> stages = new ArrayList<>(trip.route().stages());
    Leg way = new Leg().set(home, new int[] {0, Leg.NEVER - 1}, 0, Leg.NEVER - 1);
    stages.add(new FixedRoute.Stage(way, home, new int[0], new boolean[0], null, "home"));
    for (int i = 0; i < places.length; i++) {
      FixedRoute.Stage at = stages.get(i);
      boolean[] plugs = new boolean[places[i].length];
      stages.set(
          i, new FixedRoute.Stage(at.leg(), at.minutes(), places[i], plugs, at.visit(), at.to()));
    }
    FixedRoute route = new FixedRoute(1, trip.route().from(), stages, false, atStops);
    return new Trip(route, null, trip.arrivals(), trip.earliest());
  }

  @Test
  void twoHaltsAtOnePlaceMayBeABreakAndTheFirstPartOfTheNext() {
    // 100 minutes, 45 and 15 off, 250 minutes with a stop among them, and 30 off.
    Trip trip = trip(360, legs("200 10 620 620, 250 10 910 910"));

    assertThat(
            CompleteScheduler.decide(
                FULL, parked(trip, false, 0, new int[] {100}, new int[] {150})))
        .isNotInstanceOf(Illegal.class);
  }

  @Test
  void aWayHomeWithoutADeadlineIsRefutedByItsPlaces() {
    Trip trip = trip(0, legs("0 30 480 600"));

    assertThat(CompleteScheduler.decide(FULL, parked(trip, true, 270))).isInstanceOf(Legal.class);
    assertThat(CompleteScheduler.decide(FULL, parked(trip, true, 271)))
        .isEqualTo(new Illegal(0, 1));
  }

  @Test
  void aWayHomeWithoutADeadlineHasNoEndOfWeeklyRests() {
    Trip trip = parked(trip(0, legs("0 30 480 600")), true, 60);

    assertThat(new OneSearch(FULL, trip, 60).timeline(true, -1)).isNotNull();
    assertThat(new OneSearch(FULL, trip, 60).timeline(false, -1)).isNotNull();
  }

  @Test
  void aRestThatLastsIntoMondayPaysCompensationOnItsWay() {
    // From Sunday noon. Unless the rest counts in the new week, no regular one follows in time.
    Driver driver =
        Driver.builder().asOf(-720.0).sinceRest(0).sinceWeeklyRest(0.0).restOwed(720).build();
    RuleSet rules = Resumed.of(FULL.in(Situation.PLAIN.withDriver(driver)), driver, -720, "v");
    List<Leg> legs = new ArrayList<>();
    List<Period> log = new ArrayList<>();
    for (int day : new int[] {0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 14}) {
      log.add(new Period(Duty.WORK, day * 1440 + 60, day * 1440 + 360));
      int later = day * 1440 + (day % 7 == 5 ? 780 : 480);
      log.add(new Period(Duty.WORK, later, later + 30));
    }
    for (Period work : log) {
      int start = (int) work.start();
      legs.add(new Leg().set(0, new int[] {start, start}, (int) work.minutes(), Leg.NEVER));
    }
    assertThat(rules.audit(log)).isEmpty();
    assertThat(new OneSearch(rules, trip(0, legs), 60).timeline(true, -1)).isNotNull();
  }
}
