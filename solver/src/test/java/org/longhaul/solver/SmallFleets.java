package org.longhaul.solver;

import java.util.List;
import java.util.SplittableRandom;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.rules.RuleSets;

/** Seeded instances of four requests and two or three vehicles, with times on a grid. */
final class SmallFleets {
  static final int GRID = 15;

  private static final int PLACES = 4;
  private static final int DAY = 1440;

  /** What an instance has beyond fresh drivers under one rule set. */
  enum Option {
    NONE,
    FIGURES,
    LOG,
    PINS,
    ON_BOARD,
    OWN_RULES,
    CREW,
    CAP,
    SETUP,
    HOURLY,
    WEEKS,
    MIXED
  }

  private final SplittableRandom random;
  private final Option option;
  private final List<String> sets = RuleSets.names();
  private final String rules;
  private final int days;
  private final int vehicles;
  private final boolean oneStop;

  private SmallFleets(Option option, int seed) {
    this.option = option;
    random = new SplittableRandom(31L * seed + option.name().hashCode());
    List<String> fitting =
        sets.stream().filter(name -> option != Option.CREW || name.startsWith("eu-")).toList();
    rules = fitting.get(Math.floorMod(seed + option.name().hashCode(), fitting.size()));
    days = has(Option.WEEKS) ? random.nextInt(8, 22) : random.nextInt(2, 5);
    vehicles = random.nextInt(2, 4);
    oneStop = random.nextInt(5) == 0;
  }

  static Instance of(Option option, int seed) {
    return new SmallFleets(option, seed).instance();
  }

  private boolean has(Option sought) {
    return option == sought || (option == Option.MIXED && random.nextInt(3) == 0);
  }

  private Instance instance() {
    Instance.Builder instance = Instance.builder().rules(rules).horizon((days + 1) * DAY);
    double[][] minutes = new double[PLACES][PLACES];
    for (int from = 0; from < PLACES; from++) {
      instance.location(Location.of("p" + from));
      for (int to = 0; to < PLACES; to++) {
        minutes[from][to] = from == to ? 0 : upTo(days * 130) + 60;
      }
    }
    for (int v = 0; v < vehicles; v++) {
      instance.vehicle(vehicle("v" + v));
    }
    for (int r = 0; r < 4; r++) {
      instance.request(request(r));
    }
    return instance.travel(minutes, minutes).build();
  }

  private Vehicle vehicle(String id) {
    int from = upTo(600);
    Vehicle.Builder vehicle =
        Vehicle.builder(id, place())
            .end(random.nextBoolean() ? "p0" : null)
            .availableFrom(from)
            .capacity("t", 4)
            .fixedCost(100 * random.nextInt(4));
    String own = rules;
    if (has(Option.OWN_RULES)) {
      own = sets.get(random.nextInt(sets.size()));
      vehicle.rules(own);
    }
    boolean crew = own.startsWith("eu-") && has(Option.CREW) && random.nextInt(3) > 0;
    vehicle.crew(crew ? 2 : 1);
    if (has(Option.FIGURES)) {
      Driver driver = figures(from - upTo(240), own);
      vehicle.driver(crew ? driver.toBuilder().drivenSinceBreak(0).sinceBreak(0).build() : driver);
    } else if (has(Option.LOG)) {
      vehicle.driver(log(from - upTo(240)));
    }
    if (has(Option.CAP)) {
      vehicle.maxDuration(240 + upTo(days * 600));
    }
    if (has(Option.HOURLY)) {
      vehicle.costPerRouteHour(12 * random.nextInt(1, 4));
    }
    return vehicle.build();
  }

  private Driver figures(int asOf, String law) {
    int stint = GRID + upTo(240);
    int before = upTo(240);
    Driver.Builder driver =
        Driver.builder()
            .asOf((double) asOf)
            .drivenSinceBreak(stint)
            .sinceBreak(stint + 15)
            .drivenSinceRest(stint + before)
            .sinceRest(stint + before + 75);
    if (law.equals("au-bfm")) {
      // It counts work by the hour of the day, and so refuses days that come without a log.
      return driver.build();
    }
    driver.day(stint + before, stint + before + 15);
    for (int day = random.nextInt(5); day > 0; day--) {
      driver.day(540, 660);
    }
    return driver.build();
  }

  /** A shift in two parts, with a pause between them that may be part of a split rest. */
  private Driver log(int end) {
    int[] pauses = {45, 60, 180, 420, 480};
    int resumed = end - GRID - upTo(210);
    int paused = resumed - pauses[random.nextInt(pauses.length)];
    int loaded = paused - GRID - upTo(210);
    return Driver.builder()
        .spell(Driver.Status.WORK, loaded - 30, loaded)
        .spell(Driver.Status.DRIVE, loaded, paused)
        .spell(Driver.Status.OFF, paused, resumed)
        .spell(Driver.Status.DRIVE, resumed, end)
        .build();
  }

  private Request request(int index) {
    Request.Builder request =
        Request.builder("r" + index)
            .revenue(random.nextInt(100, 600) * days)
            .required(random.nextInt(12) == 0)
            .load("t", random.nextInt(1, 4));
    int open = upTo(days * DAY * 3 / 5);
    String vehicle = "v" + random.nextInt(vehicles);
    if (index < 2 && has(Option.ON_BOARD)) {
      return request.onBoard(vehicle).load("t", 2).delivery(stop(open + DAY / 2)).build();
    }
    if (has(Option.PINS) && random.nextInt(3) > 0) {
      request.vehicle(vehicle);
    }
    if (index > 0 && !oneStop) {
      request.pickup(stop(open));
    }
    return request.delivery(stop(open + upTo(days * DAY * 2 / 5))).build();
  }

  private Stop stop(int open) {
    int close = open + 60 + upTo(600);
    Stop.Builder stop = Stop.builder(place()).service(upTo(120)).window(open, close);
    if (random.nextBoolean()) {
      stop.window(open + DAY, close + DAY);
    }
    return stop.setup(has(Option.SETUP) ? 90 * random.nextInt(4) : 0).build();
  }

  private String place() {
    return "p" + random.nextInt(PLACES);
  }

  private int upTo(int minutes) {
    return GRID * random.nextInt(minutes / GRID + 1);
  }
}
