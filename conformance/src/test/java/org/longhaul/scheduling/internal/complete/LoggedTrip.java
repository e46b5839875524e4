package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.longhaul.model.Activity;
import org.longhaul.model.Speeds;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.FixedRoute.Stage;
import org.longhaul.scheduling.internal.timing.Halving;

/** A random legal timeline that goes up to its law's limits, and a trip that it is a timing of. */
final class LoggedTrip {
  enum Road {
    OPEN,
    PARKING,
    /** Standing at a stop is work. */
    NO_STANDING
  }

  private static final int[] PAUSES = {
    0, 0, 0, 15, 15, 30, 45, 60, 120, 150, 180, 240, 360, 420, 450, 480, 540, 600, 660, 720, 1440,
    2160
  };

  /** No work begins earlier: Friday at 14:00. */
  static final int AS_OF = 4 * 1440 + 840;

  private static final Visit VISIT = new Visit("r", false);

  final List<Activity> timeline = new ArrayList<>();

  /** Null if the law allows no service. */
  final Trip trip;

  private final RuleSet rules;
  private final Road road;
  private final Random random;
  private final int grid;

  /** Windows reach up to so many minutes beyond the services. */
  LoggedTrip(
      RuleSet rules,
      Road road,
      Speeds speeds,
      int minute,
      int grid,
      int steps,
      int leeway,
      Random random) {
    this.rules = rules;
    this.road = road;
    this.random = random;
    this.grid = grid;
    int from = AS_OF + random.nextInt(random.nextBoolean() ? 60 : 3000) / grid * grid;
    draw(from, steps);
    trip = timeline.isEmpty() ? null : trip(from, speeds, minute, leeway);
  }

  private void draw(int from, int steps) {
    int legal = 0;
    for (int step = 0, time = from; step < steps; step++) {
      boolean drives = random.nextInt(5) < 3 && step < steps - 1;
      boolean onRoad = drives && !timeline.isEmpty() && !last().type().isService();
      int pause = PAUSES[random.nextInt(road == Road.NO_STANDING && !onRoad ? 8 : PAUSES.length)];
      pause =
          timeline.isEmpty()
              ? 0
              : onGrid(
                  pause == 0 || random.nextInt(4) > 0 ? pause : pause + random.nextInt(40) - 14);
      int before = timeline.size();
      if (pause > 0) {
        timeline.add(Activity.of(Activity.Type.WAIT, time, time + pause));
      }
      int most = onGrid(1 + random.nextInt(drives ? 600 : random.nextBoolean() ? 25 : 200));
      int start = time + pause;
      int units =
          Halving.least(1, most / grid + 1, more -> !allows(work(drives, start, more * grid))) - 1;
      if (units == 0) {
        timeline.subList(before, timeline.size()).clear();
        continue;
      }
      timeline.add(work(drives, start, units * grid));
      time = start + units * grid;
      legal = !drives && rules.audit(log(timeline)).isEmpty() ? timeline.size() : legal;
    }
    timeline.subList(legal, timeline.size()).clear();
  }

  private Activity last() {
    return timeline.get(timeline.size() - 1);
  }

  private int onGrid(int minutes) {
    return (minutes + grid - 1) / grid * grid;
  }

  private static Activity work(boolean drives, int start, int minutes) {
    return drives
        ? Activity.of(Activity.Type.DRIVE, start, start + minutes)
        : Activity.service(Activity.Type.DELIVERY, "r", "there", start, start + minutes);
  }

  /** The shift under way may still lack its breaks. */
  private boolean allows(Activity work) {
    List<Activity> longer = new ArrayList<>(timeline);
    longer.add(work);
    return rules.audit(log(longer)).stream().allMatch(fault -> fault.rule().endsWith("breaks"));
  }

  List<Period> log(List<Activity> activities) {
    return TimelineAudit.log(activities, road != Road.NO_STANDING);
  }

  private Trip trip(int from, Speeds speeds, int minute, int leeway) {
    List<Stage> stages = new ArrayList<>();
    List<Leg> arrivals = new ArrayList<>();
    TreeMap<Integer, Boolean> places = new TreeMap<>();
    double driven = 0;
    for (int i = 0; i < timeline.size(); i++) {
      Activity at = timeline.get(i);
      if (at.type() == Activity.Type.DRIVE) {
        driven += speeds == null ? at.end() - at.start() : speeds.covered(at.start(), at.end());
        if (road != Road.OPEN && timeline.get(i + 1).type() == Activity.Type.DRIVE) {
          places.put((int) Math.rint(driven * minute), random.nextBoolean());
        }
      } else if (at.type().isService()) {
        int open = max(0, (int) at.start() - around(leeway));
        int close = (int) at.start() + (i == timeline.size() - 1 ? 0 : around(leeway));
        int[] window = {open * minute, close * minute};
        int service = (int) (at.end() - at.start()) * minute;
        int travel = (int) (driven * minute / (speeds == null ? 1 : speeds.fastest()) + 1e-6);
        stages.add(stage(new Leg().set(travel, window, service, NEVER), driven, places));
        arrivals.add(new Leg().set(0, window, service, NEVER));
        places.clear();
        driven = 0;
      } else if (road != Road.OPEN && TimelineAudit.isOnRoad(timeline, i)) {
        places.put((int) Math.rint(driven * minute), random.nextBoolean());
      }
    }
    int start = max(AS_OF, from - around(leeway)) * minute;
    return new Trip(
        new FixedRoute(minute, start, stages, road == Road.OPEN, road != Road.NO_STANDING),
        speeds,
        arrivals,
        start);
  }

  /** The trip, but that its last service begins so many minutes sooner at least. */
  Trip sooner(int minutes) {
    FixedRoute route = trip.route();
    List<Stage> stages = new ArrayList<>(route.stages());
    List<Leg> arrivals = new ArrayList<>(trip.arrivals());
    Stage last = stages.remove(stages.size() - 1);
    int[] window = {0, last.leg().close(0) - minutes * route.ticksPerMinute()};
    Leg leg = new Leg().set(last.leg().travel(), window, last.leg().service(), NEVER);
    stages.add(new Stage(leg, last.minutes(), last.places(), last.electrified(), VISIT, "there"));
    arrivals.set(arrivals.size() - 1, new Leg().set(0, window, leg.service(), NEVER));
    return new Trip(
        new FixedRoute(
            route.ticksPerMinute(), route.from(), stages, route.anywhere(), route.atStops()),
        trip.speeds(),
        arrivals,
        trip.earliest());
  }

  private int around(int leeway) {
    return random.nextBoolean() ? 0 : random.nextInt(leeway) / grid * grid;
  }

  private static Stage stage(Leg leg, double minutes, TreeMap<Integer, Boolean> places) {
    boolean[] electrified = new boolean[places.size()];
    int place = 0;
    for (boolean plugs : places.values()) {
      electrified[place++] = plugs;
    }
    int[] ticks = places.keySet().stream().mapToInt(at -> at).toArray();
    return new Stage(leg, minutes, ticks, electrified, VISIT, "there");
  }
}
