package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.longhaul.conformance.internal.SampleRoute.Part;
import org.longhaul.conformance.internal.SampleRoute.Span;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;

/**
 * Seeded random routes, made with the auditor alone.
 *
 * <p>A search seldom finds the best timing of a long route by chance. So {@link #aroundTimeline}
 * works backwards: it searches at random for a legal timeline that presses against the limits, and
 * then draws windows that leave few other ways to drive the route.
 */
final class SampleRoutes {
  private static final int DAY = 1440;
  private static final int MOST_PARTS = 60;

  /** A route of several weeks has up to so much driving, in so many parts. */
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

  /** Whether some pause lasts a day or more, so that routes must span weeks to need it. */
  final boolean weekly;

  /** The longest first drive, which sets the size of legs and windows. */
  private final int stint;

  /** No route starts before minute {@code from}. */
  SampleRoutes(RuleSet rules, int from, int grid, long seed) {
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
      SampleRoute drive = new SampleRoute(from + 60 * hours, List.of(Part.of(Duty.DRIVE, 0)));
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
  SampleRoute blind(boolean brief) {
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
    return new SampleRoute(start, parts);
  }

  /**
   * A route whose own timeline is legal. One in six that are not brief lasts about a week, and
   * under weekly rules some last three or more.
   */
  SampleRoute aroundTimeline(boolean brief) {
    return fence(pressed(brief));
  }

  /**
   * A route that passes a limit by one minute on its last leg, if there is such a part to lengthen.
   * It shows clocks that are too generous by less than the grid.
   */
  SampleRoute justOverLimit() {
    SampleRoute route = pressed(false);
    for (int index : shuffled(route)) {
      SampleRoute over = resized(route, index, route.parts().get(index).minutes() + 1);
      if (!over.isLegal(rules)) {
        int last = index;
        while (!over.parts().get(last).isStop()) {
          last++;
        }
        SampleRoute fenced =
            fence(new SampleRoute(over.start(), over.parts().subList(0, last + 1)));
        Part stop = fenced.parts().get(last);
        Span onward = new Span(stop.windows().get(0).open(), Leg.NEVER);
        return fenced.with(last, stop.within(List.of(onward)));
      }
    }
    return fence(route);
  }

  private SampleRoute pressed(boolean brief) {
    int most = oneIn(6) ? 4 * DAY : Math.min(DAY, 6 * stint);
    boolean weeks = weekly && !brief && oneIn(10);
    SampleRoute route =
        wander(
            brief
                ? stint + upTo(stint / 2)
                : weeks ? WEEKS_DRIVING - upTo(3 * DAY - grid) : upTo(most));
    for (int index : shuffled(route)) {
      route = press(route, index);
    }
    return route;
  }

  private List<Integer> shuffled(SampleRoute route) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, route.parts().size()).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  /** Drives, stops and pauses at random, and keeps each move that the auditor allows. */
  private SampleRoute wander(int driving) {
    SampleRoute route = new SampleRoute(start(), List.of());
    int parts = driving > 4 * DAY ? WEEKS_PARTS : MOST_PARTS;

    int stopEvery = 2 + driving / (2 * stint);
    int refused = 0;
    while (refused < 12 && route.parts().size() < parts && route.total(Duty.DRIVE) < driving) {
      SampleRoute next = refused == 0 && oneIn(3) ? route : plus(route, pause(refused));
      if (oneIn(stopEvery) || (weekly && sinceStop(route) >= LONGEST_LEG)) {
        next = plus(next, stop());
      } else {
        next = plus(next, Part.of(Duty.DRIVE, 0));
        int last = next.parts().size() - 1;
        int most = longest(next, last, Math.min(DAY, driving - route.total(Duty.DRIVE)));
        next = most == 0 ? route : resized(next, last, oneIn(3) ? grid + upTo(most - grid) : most);
      }
      boolean moved = next.parts().size() > route.parts().size() && next.isLegal(rules);
      refused = moved ? 0 : refused + 1;
      route = moved ? next : route;
    }
    SampleRoute ended = plus(route, stop());
    return ended.isLegal(rules) ? ended : plus(route, Part.of(Duty.WORK, 0));
  }

  private static int sinceStop(SampleRoute route) {
    int driven = 0;
    for (Part part : route.parts()) {
      driven = part.isStop() ? 0 : driven + (part.duty() == Duty.DRIVE ? part.minutes() : 0);
    }
    return driven;
  }

  /** Makes most pauses as short as is legal, and some parts of any kind as long. */
  private SampleRoute press(SampleRoute route, int index) {
    Part part = route.parts().get(index);
    if (part.duty() == Duty.OFF && !oneIn(4)) {
      return resized(route, index, furthest(route, index, 0));
    }
    return oneIn(part.isStop() ? 6 : 3)
        ? resized(route, index, longest(route, index, part.minutes() + stint))
        : route;
  }

  /** Gives each stop a window that holds its service, often only just, and some others. */
  private SampleRoute fence(SampleRoute route) {
    List<Part> parts = new ArrayList<>();
    int time = route.start();
    for (Part part : route.parts()) {
      parts.add(part.isStop() ? part.within(windowsAround(time)) : part);
      time += part.minutes();
    }
    return new SampleRoute(route.start(), parts);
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

  private int longest(SampleRoute route, int index, int most) {
    return furthest(route, index, most / grid * grid);
  }

  /** Moves a part's length towards a goal, by bisection, as far as the route stays legal. */
  private int furthest(SampleRoute route, int index, int goal) {
    if (resized(route, index, goal).isLegal(rules)) {
      return goal;
    }
    int legal = route.parts().get(index).minutes() / grid;
    int illegal = goal / grid;
    while (Math.abs(legal - illegal) > 1) {
      int middle = (legal + illegal) / 2;
      if (resized(route, index, middle * grid).isLegal(rules)) {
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

  private static SampleRoute plus(SampleRoute route, Part part) {
    List<Part> parts = new ArrayList<>(route.parts());
    parts.add(part);
    return new SampleRoute(route.start(), parts);
  }

  private static SampleRoute resized(SampleRoute route, int index, int minutes) {
    return route.with(index, route.parts().get(index).lasting(minutes));
  }

  private int upTo(int minutes) {
    return grid * random.nextInt(minutes / grid + 1);
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
