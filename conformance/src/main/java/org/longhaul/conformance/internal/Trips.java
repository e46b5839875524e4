package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.longhaul.conformance.internal.Trip.Part;
import org.longhaul.conformance.internal.Trip.Span;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;

/**
 * Seeded random trips, made with the auditor alone.
 *
 * <p>A search seldom finds the best timing of a long route by chance. So {@link #aroundTimeline}
 * works backwards: it searches at random for a legal timeline that presses against the limits, and
 * then draws windows that leave few other ways to drive the route.
 */
final class Trips {
  private static final int DAY = 1440;
  private static final int MOST_PARTS = 60;

  /** A trip of several weeks has up to so much driving, in so many parts. */
  private static final int WEEKS_DRIVING = 7 * DAY;

  private static final int WEEKS_PARTS = 180;

  /** Weekly clocks keep very many states on legs with much more driving than this. */
  private static final int LONGEST_LEG = 900;

  private final RuleSet rules;
  private final int from;
  private final int grid;
  private final Random random;
  private final boolean shiftable;

  /** The lengths of the set's pauses. They are only hints, for the auditor judges each. */
  private final int[] pauses;

  /** Whether some pause lasts a day or more, so that trips must span weeks to need it. */
  final boolean weekly;

  /** The longest first drive, which sets the size of legs and windows. */
  private final int stint;

  /** No trip starts before minute {@code from}. */
  Trips(RuleSet rules, int from, int grid, long seed) {
    this.rules = rules;
    this.from = from;
    this.grid = grid;
    this.random = new Random(seed);
    Clocks clocks = rules.clocks(1);
    shiftable = clocks.shiftable();
    pauses =
        clocks.pauses().stream().mapToInt(Pause::length).filter(length -> length > 0).toArray();
    weekly = IntStream.of(pauses).anyMatch(length -> length >= DAY);
    int most = grid;
    // A night, or the driver's past, may cut the first drive short.
    for (int hours : shiftable ? new int[] {0} : new int[] {0, 6, 12, 18, 80, 350}) {
      Trip drive = new Trip(from + 60 * hours, List.of(Part.of(Duty.DRIVE, 0)));
      most = Math.max(most, longest(drive, 0, DAY / 2));
    }
    stint = most;
  }

  /** Where the hour matters, starts spread over the week, and now and then over the next. */
  private int start() {
    if (shiftable) {
      return from + (random.nextBoolean() ? 0 : upTo(DAY));
    }
    return from + (oneIn(3) ? 0 : upTo(oneIn(3) ? DAY : oneIn(4) ? 14 * DAY : 7 * DAY));
  }

  /** A route that may have no legal timing. A brief one has few stops and narrow windows. */
  Trip blind(boolean brief) {
    int start = start();
    List<Part> parts = new ArrayList<>();
    int time = start;
    for (int stops = 1 + random.nextInt(brief ? 3 : 5); stops > 0; stops--) {
      int travel = oneIn(6) ? 0 : upTo(!brief && oneIn(5) ? 4 * stint : 3 * stint / 2);
      int room = brief ? 3 * grid : stint;
      time += travel + upTo(brief ? room : 2 * travel + room);
      List<Span> windows = new ArrayList<>();
      for (int left = 1 + random.nextInt(3), open = time; left > 0; left--) {
        int close = open + upTo(room);
        windows.add(new Span(open, close));
        open = close + grid + upTo(brief ? room : 3 * room);
      }
      Part stop = stop().within(windows);
      parts.add(Part.of(Duty.DRIVE, travel));
      parts.add(stop);
      time += stop.minutes();
    }
    return new Trip(start, parts);
  }

  /**
   * A trip whose own timeline is legal. One in six that are not brief lasts about a week, and under
   * weekly rules some last three or more.
   */
  Trip aroundTimeline(boolean brief) {
    return fence(pressed(brief));
  }

  /**
   * A trip that passes a limit by one minute on its last leg, if there is such a part to lengthen.
   * It shows clocks that are too generous by less than the grid.
   */
  Trip justOverLimit() {
    Trip trip = pressed(false);
    for (int index : shuffled(trip)) {
      Trip over = resized(trip, index, trip.parts().get(index).minutes() + 1);
      if (!over.isLegal(rules)) {
        int last = index;
        while (!over.parts().get(last).isStop()) {
          last++;
        }
        Trip fenced = fence(new Trip(over.start(), over.parts().subList(0, last + 1)));
        Part stop = fenced.parts().get(last);
        Span onward = new Span(stop.windows().get(0).open(), Leg.NEVER);
        return fenced.with(last, stop.within(List.of(onward)));
      }
    }
    return fence(trip);
  }

  private Trip pressed(boolean brief) {
    int most = oneIn(6) ? 4 * DAY : Math.min(DAY, 6 * stint);
    boolean weeks = weekly && !brief && oneIn(10);
    Trip trip =
        wander(
            brief
                ? stint + upTo(stint / 2)
                : weeks ? WEEKS_DRIVING - upTo(3 * DAY - grid) : upTo(most));
    for (int index : shuffled(trip)) {
      trip = press(trip, index);
    }
    return trip;
  }

  private List<Integer> shuffled(Trip trip) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, trip.parts().size()).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  /** Drives, stops and pauses at random, and keeps each move that the auditor allows. */
  private Trip wander(int driving) {
    Trip trip = new Trip(start(), List.of());
    int parts = driving > 4 * DAY ? WEEKS_PARTS : MOST_PARTS;

    int stopEvery = 2 + driving / (2 * stint);
    int refused = 0;
    while (refused < 12 && trip.parts().size() < parts && trip.total(Duty.DRIVE) < driving) {
      Trip next = refused == 0 && oneIn(3) ? trip : plus(trip, pause(refused));
      if (oneIn(stopEvery) || (weekly && sinceStop(trip) >= LONGEST_LEG)) {
        next = plus(next, stop());
      } else {
        next = plus(next, Part.of(Duty.DRIVE, 0));
        int last = next.parts().size() - 1;
        int most = longest(next, last, Math.min(DAY, driving - trip.total(Duty.DRIVE)));
        next = most == 0 ? trip : resized(next, last, oneIn(3) ? grid + upTo(most - grid) : most);
      }
      boolean moved = next.parts().size() > trip.parts().size() && next.isLegal(rules);
      refused = moved ? 0 : refused + 1;
      trip = moved ? next : trip;
    }
    Trip ended = plus(trip, stop());
    return ended.isLegal(rules) ? ended : plus(trip, Part.of(Duty.WORK, 0));
  }

  private static int sinceStop(Trip trip) {
    int driven = 0;
    for (Part part : trip.parts()) {
      driven = part.isStop() ? 0 : driven + (part.duty() == Duty.DRIVE ? part.minutes() : 0);
    }
    return driven;
  }

  /** Makes most pauses as short as is legal, and some parts of any kind as long. */
  private Trip press(Trip trip, int index) {
    Part part = trip.parts().get(index);
    if (part.duty() == Duty.OFF && !oneIn(4)) {
      return resized(trip, index, furthest(trip, index, 0));
    }
    return oneIn(part.isStop() ? 6 : 3)
        ? resized(trip, index, longest(trip, index, part.minutes() + stint))
        : trip;
  }

  /** Gives each stop a window that holds its service, often only just, and some others. */
  private Trip fence(Trip trip) {
    List<Part> parts = new ArrayList<>();
    int time = trip.start();
    for (Part part : trip.parts()) {
      parts.add(part.isStop() ? part.within(windowsAround(time)) : part);
      time += part.minutes();
    }
    return new Trip(trip.start(), parts);
  }

  private List<Span> windowsAround(int time) {
    int open = oneIn(2) ? time : Math.max(0, time - upTo(2 * stint));
    int close = oneIn(2) ? time : time + upTo(2 * stint);
    List<Span> windows = new ArrayList<>();
    int before = open - grid - upTo(2 * stint);
    if (before >= 0 && oneIn(3)) {
      windows.add(new Span(Math.max(0, before - upTo(stint)), before));
    }
    windows.add(new Span(open, close));
    if (oneIn(3)) {
      int after = close + grid + upTo(2 * stint);
      windows.add(new Span(after, after + upTo(stint)));
    }
    return windows;
  }

  private int longest(Trip trip, int index, int most) {
    return furthest(trip, index, most / grid * grid);
  }

  /** Moves a part's length towards a goal, by bisection, as far as the trip stays legal. */
  private int furthest(Trip trip, int index, int goal) {
    if (resized(trip, index, goal).isLegal(rules)) {
      return goal;
    }
    int legal = trip.parts().get(index).minutes() / grid;
    int illegal = goal / grid;
    while (Math.abs(legal - illegal) > 1) {
      int middle = (legal + illegal) / 2;
      if (resized(trip, index, middle * grid).isLegal(rules)) {
        legal = middle;
      } else {
        illegal = middle;
      }
    }
    return legal * grid;
  }

  /** Short pauses are as likely as long ones, and each refusal makes room for longer. */
  private Part pause(int refused) {
    if (weekly && refused > 8) {
      return Part.of(Duty.OFF, grid + upTo(7 * DAY));
    }
    if ((weekly || !shiftable) && refused > 0 && pauses.length > 0 && random.nextBoolean()) {
      int length = pauses[random.nextInt(pauses.length)];
      if (length < DAY || refused > 3 || oneIn(8)) {
        return Part.of(Duty.OFF, (length + grid - 1) / grid * grid);
      }
    }

    double steps = Math.pow((double) DAY / grid, random.nextDouble()) * (1 + refused / 2.0);
    return Part.of(Duty.OFF, grid * (int) Math.max(1, steps));
  }

  private Part stop() {
    return Part.of(Duty.WORK, oneIn(4) ? 0 : upTo(oneIn(8) ? stint : Math.max(grid, stint / 3)));
  }

  private static Trip plus(Trip trip, Part part) {
    List<Part> parts = new ArrayList<>(trip.parts());
    parts.add(part);
    return new Trip(trip.start(), parts);
  }

  private static Trip resized(Trip trip, int index, int minutes) {
    return trip.with(index, trip.parts().get(index).lasting(minutes));
  }

  private int upTo(int minutes) {
    return grid * random.nextInt(minutes / grid + 1);
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
