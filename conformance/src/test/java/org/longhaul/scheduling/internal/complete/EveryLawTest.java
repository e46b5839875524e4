package org.longhaul.scheduling.internal.complete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.longhaul.conformance.RandomLaws;
import org.longhaul.model.Activity;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.model.Speeds;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.model.internal.Overdue;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.complete.LoggedTrip.Road;
import org.longhaul.scheduling.internal.complete.Pass.Booking;
import org.longhaul.scheduling.internal.past.Resumed;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.FixedRoute.Stage;
import org.longhaul.scheduling.internal.timing.SteppedScheduler;

/**
 * No pass that can refute a route, or bound its cost, misses a timeline that the auditor allows.
 */
class EveryLawTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 600 : 60);
  private static final int FIRST = Integer.getInteger("first", 0);
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final List<String> SETS =
      List.of(
          "us-2020-full",
          "ca-south",
          "au-standard",
          "eu-full",
          "us-2009-sleeper",
          "ca-south-sleeper",
          "au-bfm",
          "ca-south-deferral",
          "us-2020-full-60",
          "ca-south-cycle2",
          "eu-night");

  /** Rush hours at which whole minutes cover whole seconds of the matrix. */
  private static final Speeds RUSH =
      Speeds.of(
          720,
          List.of(new Speeds.Step(0, 1.25), new Speeds.Step(420, 0.5), new Speeds.Step(540, 1)));

  /** The looks at its deadline that a trial may take. That counts its work, and not its time. */
  private static final int PATIENCE = Integer.getInteger("patience", 3000);

  /** Every other seed has a drawn law, and some have a driver with figures or a log. */
  private static RuleSet law(int seed, Random random) {
    try {
      RuleSet law =
          seed % 2 == 0
              ? RuleSets.named(SETS.get(seed / 2 % SETS.size()))
              : RandomLaws.draw(seed / 2).in(Situation.PLAIN);
      if (seed % 13 >= 4) {
        return law;
      }
      Driver driver = seed % 13 < 2 ? figures(random) : logged(random);
      RuleSet own =
          law.in(Situation.PLAIN.withDriver(driver.toBuilder().asOf(asOf(driver)).build()));
      RuleSet resumed = Resumed.of(own, driver, asOf(driver), "v");
      return law.audit(Logs.of(driver)).isEmpty() ? resumed : law;
    } catch (InputException contradictory) {
      return law(seed + 2, random);
    }
  }

  private static double asOf(Driver driver) {
    return DriverFigures.asOf(driver, LoggedTrip.AS_OF);
  }

  private static Driver figures(Random random) {
    int driven = 30 * random.nextInt(7);
    int since = driven == 0 ? 0 : driven + 30 * random.nextInt(4);
    List<Driver.Day> days = new ArrayList<>(List.of(new Driver.Day(driven, since)));
    for (int day = random.nextInt(7); day > 0; day--) {
      days.add(new Driver.Day(300, 360 + 60 * random.nextInt(6)));
    }
    return Driver.builder()
        .asOf((double) LoggedTrip.AS_OF)
        .sinceRest(since)
        .drivenSinceRest(driven)
        .sinceBreak(since)
        .drivenSinceBreak(driven)
        .days(days)
        .build();
  }

  private static Driver logged(Random random) {
    List<Driver.Spell> log = new ArrayList<>();
    int end = LoggedTrip.AS_OF - 30 * random.nextInt(3);
    for (int spells = 1 + random.nextInt(4); spells > 0; spells--) {
      int start = end - 60 * (1 + random.nextInt(2));
      log.add(
          0,
          new Driver.Spell(
              random.nextBoolean() ? Driver.Status.DRIVE : Driver.Status.WORK, start, end));
      end = start - 60 * random.nextInt(9);
    }
    return Driver.builder().log(log).build();
  }

  /** Prices each kind of time in its own way, and finds the places of a timeline by its driving. */
  private record Prices(Trip trip) implements Bill {
    @Override
    public double least(double duration, double driven, double onDuty, double unplugged) {
      return duration + 2 * driven + 3 * onDuty + (trip.speeds() == null ? 4 * unplugged : 0);
    }

    @Override
    public boolean plugsIn() {
      return trip.speeds() == null && !trip.route().anywhere();
    }

    @Override
    public double of(List<Activity> timeline) {
      double driven = 0;
      double onDuty = 0;
      double unplugged = 0;
      double onLeg = 0;
      Iterator<Stage> stages = trip.route().stages().iterator();
      Stage stage = stages.next();
      List<Period> log = TimelineAudit.log(timeline, trip.route().atStops());
      for (int i = 0; i < log.size(); i++) {
        double minutes = log.get(i).minutes();
        if (log.get(i).duty() == Duty.DRIVE) {
          driven += minutes;
          onLeg += minutes * trip.route().ticksPerMinute();
          continue;
        }
        int place = Arrays.binarySearch(stage.places(), (int) Math.rint(onLeg));
        onDuty += log.get(i).duty() == Duty.WORK ? minutes : 0;
        unplugged += place >= 0 && stage.electrified()[place] ? 0 : minutes;
        if (timeline.get(i).type().isService() && stages.hasNext()) {
          stage = stages.next();
          onLeg = 0;
        }
      }
      return least(log.get(log.size() - 1).end() - log.get(0).start(), driven, onDuty, unplugged);
    }
  }

  private static void assertKeeps(RuleSet rules, LoggedTrip logged, Pass pass, int seed) {
    Trip trip = logged.trip;
    VehicleRules subject = VehicleRules.of(rules, trip.route().ticksPerMinute());
    Set<String> all = Set.copyOf(StateLayout.names(subject.law()));
    String what =
        "seed %d, %s, %s, %s".formatted(seed, pass, logged.log(logged.timeline), subject.law());
    Bill bill = seed % 3 == 0 ? new Prices(trip) : null;
    double ceiling = bill == null ? ANY : bill.of(logged.timeline) + 1e-6;
    Labeling labeling = new Labeling(subject, trip, bill);
    assertThat(labeling.search(pass, -1, trip.stops(), all, ceiling)).as(what).isNotEmpty();
    if (bill == null && pass.booking() != Booking.LITERAL) {
      assertThat(labeling.fails(pass, seed % trip.stops(), trip.stops(), all))
          .as("a stretch of " + what)
          .isFalse();
    }
  }

  private interface Trial {
    boolean ran(int seed, RuleSet rules, Random random);
  }

  private static void forSeeds(int count, Trial trial) {
    int tried = 0;
    for (int seed = FIRST; seed < FIRST + count; seed++) {
      int own = seed;
      Random random = new Random(seed * 7919L + 1);
      AtomicInteger looks = new AtomicInteger();
      Deadline spent = Deadline.never().or(() -> looks.incrementAndGet() > PATIENCE);
      try {
        tried += Watch.until(spent, () -> trial.ran(own, law(own, random), random)) ? 1 : 0;
      } catch (Overdue ignored) {
        // Under all its limits at once, a trip with much slack takes minutes.
      }
    }
    if (System.getProperty("seeds") != null) {
      System.out.printf("%d of %d seeds ran to their end%n", tried, count);
    }
    assertThat(tried).isGreaterThan(count / 5);
  }

  @Test
  void theLenientPassesKeepEveryLegalTimelineOnAGrid() {
    forSeeds(
        SEEDS,
        (seed, rules, random) -> {
          int grid = 15 << random.nextInt(3);
          LoggedTrip logged =
              new LoggedTrip(
                  rules,
                  Road.values()[seed % 5 % 3],
                  null,
                  1,
                  grid,
                  4 + random.nextInt(16),
                  300,
                  random);
          for (int slot : logged.trip == null ? new int[0] : new int[] {NEVER, 120}) {
            assertKeeps(
                rules, logged, new Pass(true, grid, 15, 0, Booking.EARLIEST, slot, NEVER), seed);
          }
          return logged.trip != null;
        });
  }

  @Test
  void theLiteralPassKeepsEveryLegalTimeline() {
    forSeeds(
        SEEDS,
        (seed, rules, random) -> {
          Road road = seed % 3 == 0 ? Road.NO_STANDING : Road.PARKING;
          LoggedTrip logged =
              new LoggedTrip(rules, road, null, 1, 30, 4 + random.nextInt(24), 60, random);
          if (logged.trip != null) {
            assertKeeps(rules, logged, new Pass(true, 30, 15, 0, Booking.LITERAL, 15, NEVER), seed);
          }
          return logged.trip != null;
        });
  }

  @Test
  void aCoarseGrainKeepsWhatLiesBetweenItsStepsWithParkingAndSpeeds() {
    forSeeds(
        SEEDS,
        (seed, rules, random) -> {
          Road road = seed % 5 < 3 ? Road.PARKING : Road.NO_STANDING;
          Speeds speeds = seed % 7 < 4 ? RUSH : null;
          LoggedTrip logged =
              new LoggedTrip(rules, road, speeds, 60, 1, 4 + random.nextInt(12), 200, random);
          if (logged.trip != null) {
            assertKeeps(rules, logged, Pass.refuting(60, 60 * (1 + 7 * random.nextInt(3))), seed);
          }
          return logged.trip != null;
        });
  }

  @Test
  void skippedPiecesKeepPausesAnywhereUnderSpeeds() {
    forSeeds(
        SEEDS / 4,
        (seed, rules, random) -> {
          LoggedTrip logged =
              new LoggedTrip(rules, Road.OPEN, RUSH, 60, 1, 3 + random.nextInt(3), 4, random);
          if (logged.trip != null) {
            assertKeeps(rules, logged, Pass.refuting(60, 60), seed);
          }
          return logged.trip != null;
        });
  }

  @Test
  void aRouteWithALegalTimelineGetsOneAndTheCheapest() {
    AtomicInteger proved = new AtomicInteger();
    AtomicInteger open = new AtomicInteger();
    forSeeds(
        SEEDS / 2,
        (seed, rules, random) -> {
          Road road = Road.values()[seed % 5 % 3];
          Speeds speeds = seed % 7 == 0 ? RUSH : null;
          LoggedTrip logged =
              new LoggedTrip(rules, road, speeds, 60, 15, 3 + random.nextInt(8), 300, random);
          if (logged.trip == null) {
            return false;
          }
          String what =
              "seed %d, %s, %s"
                  .formatted(seed, logged.log(logged.timeline), PartRules.definition(rules));
          CompleteScheduler.Ruling ruling = CompleteScheduler.decide(rules, logged.trip);
          assertThat(ruling).as(what).isInstanceOf(CompleteScheduler.Legal.class);
          List<List<Activity>> found = new ArrayList<>();
          found.add(((CompleteScheduler.Legal) ruling).timeline());
          if (speeds == null && road != Road.OPEN) {
            Bill bill = new Prices(logged.trip);
            double least =
                CompleteScheduler.leastCost(
                    rules, logged.trip, bill, bill.of(found.get(0)), found::add);
            Watch.check();
            assertThat(least).as(what).isLessThan(bill.of(logged.timeline) + 1e-6);
            double best = bill.of(found.get(found.size() - 1));
            assertThat(least).as(what).isLessThanOrEqualTo(best);
            (least == best ? proved : open).incrementAndGet();
          }
          for (List<Activity> timeline : found) {
            assertThat(rules.audit(logged.log(timeline))).as(what).isEmpty();
            assertDrives(timeline, logged.trip, what);
          }
          return true;
        });
    assertThat(proved.get()).isGreaterThan(20 * open.get());
  }

  @Test
  void aTighterRouteIsDecidedAndRefutedOnlyIfNoOtherSchedulerTimesIt() {
    AtomicInteger refuted = new AtomicInteger();
    forSeeds(
        SEEDS / 2,
        (seed, drawn, random) -> {
          RuleSet rules = RuleSets.named(SETS.get(seed % SETS.size()));
          Road road = Road.values()[seed % 5 % 3];
          LoggedTrip logged =
              new LoggedTrip(rules, road, null, 1, 15, 4 + random.nextInt(10), 120, random);
          if (logged.trip == null) {
            return false;
          }
          Trip trip = logged.sooner(15 << random.nextInt(6));
          String what =
              "seed %d, %s, %s".formatted(seed, rules.name(), logged.log(logged.timeline));
          CompleteScheduler.Ruling ruling = CompleteScheduler.decide(rules, trip);
          if (ruling instanceof CompleteScheduler.Legal legal) {
            assertThat(rules.audit(logged.log(legal.timeline()))).as(what).isEmpty();
            assertDrives(legal.timeline(), trip, what);
          } else {
            assertThat(ruling).as(what).isInstanceOf(CompleteScheduler.Illegal.class);
            assertThat(new SteppedScheduler(rules.clocks(1), null).allows(trip.route()))
                .as(what)
                .isFalse();
            refuted.incrementAndGet();
          }
          return true;
        });
    assertThat(refuted.get()).isGreaterThan(SEEDS / 20);
  }

  /** With the roads, the windows and the places of the trip. */
  private static void assertDrives(List<Activity> timeline, Trip trip, String what) {
    FixedRoute route = trip.route();
    double minute = route.ticksPerMinute();
    assertThat(timeline.get(0).start() * minute).as(what).isGreaterThan(route.from() - 1e-6);
    int next = 0;
    double driven = 0;
    for (int i = 0; i < timeline.size(); i++) {
      Activity at = timeline.get(i);
      Stage stage = route.stages().get(next);
      assertThat(at.start()).as(what).isEqualTo(i == 0 ? at.start() : timeline.get(i - 1).end());
      if (at.type() == Activity.Type.DRIVE) {
        driven +=
            trip.speeds() == null
                ? at.end() - at.start()
                : trip.speeds().covered(at.start(), at.end());
      } else if (at.type().isService()) {
        assertThat(driven).as(what).isBetween(stage.minutes() - 1e-6, stage.minutes() + 2 / minute);
        assertThat((at.end() - at.start()) * minute).isCloseTo(stage.leg().service(), within(1e-6));
        assertThat(Math.rint(at.start() * minute))
            .as(what)
            .isBetween((double) stage.leg().open(0), (double) stage.leg().close(0));
        driven = 0;
        next++;
      } else if (!route.anywhere() && TimelineAudit.isOnRoad(timeline, i)) {
        double ticks = driven * minute;
        assertThat(Arrays.stream(stage.places()))
            .as(what)
            .anyMatch(place -> Math.abs(place - ticks) < 2);
      }
    }
    assertThat(next).as(what).isEqualTo(trip.stops());
  }
}
