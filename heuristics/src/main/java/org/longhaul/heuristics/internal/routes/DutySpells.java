package org.longhaul.heuristics.internal.routes;

import static org.longhaul.model.internal.Problem.NEVER;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.routes.Timetable;

/**
 * Where stops are no place to rest, a driver is on duty from one parking place to the next. Such a
 * spell may hold several stops, whose windows force waits, and the rules limit its length. This
 * bounds the waits of a route from below, spell by spell. It belongs to one thread.
 */
final class DutySpells {
  /** A range is the earliest and the latest moment that can be reached with so long a spell. */
  private static final int WIDTH = 3;

  private static final long NO_PLACE = -1;
  private static final long UNKNOWN = -2;

  private final Problem problem;
  private final Estimates estimates;
  private final Timetable timetable;
  private final double fastest;
  private final int longest;

  /** By kind and road: the least driving to its first parking place, and from its last. */
  private final Long2LongOpenHashMap margins = new Long2LongOpenHashMap();

  private int[] ranges = new int[16 * WIDTH];
  private int[] next = new int[16 * WIDTH];
  private int size;
  private int nextSize;

  DutySpells(
      Problem problem, Clocks clocks, Estimates estimates, Timetable timetable, double fastest) {
    this.problem = problem;
    this.estimates = estimates;
    this.timetable = timetable;
    this.fastest = fastest;
    // Only a driver who starts rested, at any hour, shows what every later spell allows.
    longest = clocks.shiftable() ? longestSpell(clocks) : NEVER;
    margins.defaultReturnValue(UNKNOWN);
  }

  /** No spell that ends in driving is longer: a rested driver who works so long may not drive. */
  private static int longestSpell(Clocks clocks) {
    int[] state = new int[clocks.width()];
    Front front = new Front(clocks);
    int[] always = {0, NEVER - 1};
    int low = 0;
    int high = NEVER / 2;
    while (low < high) {
      int service = low + (high - low) / 2;
      clocks.start(state, 0, 0);
      clocks.extend(state, 0, new Leg().set(0, always, service, service), front);
      boolean drives = false;
      for (int i = 0; i < front.size(); i++) {
        drives |= clocks.drivable(front.states(), i * clocks.width()) > 0;
      }
      low = drives ? service + 1 : low;
      high = drives ? high : service;
    }
    return low == NEVER / 2 ? NEVER : low;
  }

  /** The least ticks of waiting on duty, or {@link Problem#NEVER} if the stops cannot be driven. */
  long leastWaits(int group, int[] stops) {
    Problem.Kind kind = problem.kindOf(group);
    int at = problem.groups()[group].start();
    begin(problem.groups()[group].from(), 0);
    long work = 0;
    long duty = 0;
    int legs = stops.length + (kind.end() == Problem.NOWHERE ? 0 : 1);
    for (int k = 0; k < legs && size > 0; k++) {
      int to = k < stops.length ? problem.place()[stops[k]] : kind.end();
      int road = at * problem.places() + to;
      int travel = kind.travel()[road];
      if (travel >= NEVER) {
        return NEVER;
      }
      long margin = margins(group, stops, k, road);
      if (margin == NO_PLACE) {
        drive(travel);
      } else {
        int head = (int) (margin >> 32);
        int tail = (int) margin;
        drive(head);
        if (size == 0) {
          return NEVER;
        }
        duty += (long) least(2) + travel - head - tail;
        begin((long) least(0) - head + estimates.elapsed(travel), tail);
      }
      work += travel;
      if (k < stops.length) {
        int service = problem.service(kind, at, stops[k]);
        serve(problem.windows()[stops[k]], service);
        work += service;
      }
      at = to;
    }
    if (size == 0 || least(0) > kind.until()) {
      return NEVER;
    }
    duty += least(2);
    return duty > estimates.mostWork(group) ? NEVER : duty - work;
  }

  private void begin(long earliest, int length) {
    nextSize = 0;
    add(earliest, NEVER, length);
    swap();
  }

  private void drive(int ticks) {
    nextSize = 0;
    for (int i = 0; i < size; i += WIDTH) {
      long length = (long) ranges[i + 2] + ticks;
      if (ticks == 0 || length <= longest) {
        add((long) ranges[i] + ticks, (long) ranges[i + 1] + ticks, length);
      }
    }
    swap();
  }

  private void serve(int[] windows, int service) {
    nextSize = 0;
    for (int i = 0; i < size; i += WIDTH) {
      int latest = ranges[i + 1];
      for (int w = 0; w < windows.length; w += 2) {
        if (windows[w + 1] >= ranges[i]) {
          long first = Math.max(ranges[i], windows[w]);
          long last = Math.max(windows[w], Math.min(latest, windows[w + 1]));
          long wait = Math.max(0, windows[w] - latest);
          add(first + service, last + service, ranges[i + 2] + wait + service);
          if (windows[w + 1] >= latest) {
            break;
          }
        }
      }
    }
    swap();
  }

  private void add(long earliest, long latest, long length) {
    if (earliest >= NEVER) {
      return;
    }
    int until = (int) Math.min(NEVER, latest);
    int spell = (int) Math.min(NEVER, length);
    if (nextSize > 0 && next[nextSize - 3] == earliest && next[nextSize - 2] == until) {
      next[nextSize - 1] = Math.min(next[nextSize - 1], spell);
      return;
    }
    if (nextSize == next.length) {
      next = Arrays.copyOf(next, 2 * nextSize);
    }
    next[nextSize++] = (int) earliest;
    next[nextSize++] = until;
    next[nextSize++] = spell;
  }

  private void swap() {
    int[] old = ranges;
    ranges = next;
    next = old;
    size = nextSize;
  }

  private int least(int field) {
    int least = NEVER;
    for (int i = field; i < size; i += WIDTH) {
      least = Math.min(least, ranges[i]);
    }
    return least;
  }

  private long margins(int group, int[] stops, int leg, int road) {
    long key = ((long) problem.groups()[group].kind() << 32) | road;
    long known = margins.get(key);
    if (known == UNKNOWN) {
      int[] ends = Arrays.copyOfRange(stops, Math.max(0, leg - 1), Math.min(stops.length, leg + 1));
      int vehicle = problem.groups()[group].vehicles()[0];
      int[] places =
          timetable.fixedRoute(vehicle, group, ends).stages().get(Math.min(leg, 1)).places();
      known = NO_PLACE;
      if (places.length > 0) {
        int travel = problem.kindOf(group).travel()[road];
        long head = (long) (places[0] / fastest);
        long tail = Math.max(0, travel - (long) Math.ceil(places[places.length - 1] / fastest));
        known = (head << 32) | tail;
      }
      margins.put(key, known);
    }
    return known;
  }
}
