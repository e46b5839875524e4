package org.longhaul.heuristics.internal.routes;

import static org.longhaul.heuristics.internal.routes.WorkingRoute.ROW;
import static org.longhaul.model.internal.Problem.NEVER;
import static org.longhaul.model.internal.Problem.NOWHERE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.NoRules;

/** Checks a stop order against skills, capacity and the driver rules, and makes its route. */
final class RouteBuilder {
  private final Problem problem;
  private final Clocks clocks;
  private final Estimates estimates;
  private final int width;

  /** Without rules a driver's state is the time, and the estimates are exact. */
  private final boolean clockless;

  private final Leg leg = new Leg();
  private final Front extended;
  private final Front front;
  private final int[] endWindow = new int[2];
  private int[] rows = new int[32 * ROW];
  private int[] states = new int[1024];
  private long work;

  RouteBuilder(Problem problem, Clocks clocks, Estimates estimates) {
    this.problem = problem;
    this.clocks = clocks;
    this.estimates = estimates;
    width = clocks.width();
    clockless = clocks instanceof NoRules;
    extended = new Front(clocks);
    front = new Front(clocks);
  }

  /**
   * Returns null if the route is illegal. Each request must be whole, with its pickup first.
   *
   * @param parent a route of the group that shares the positions up to {@code shared}; its states
   *     are reused as far as it had no less time for the rest
   */
  @Nullable WorkingRoute build(int group, int[] stops, @Nullable WorkingRoute parent, int shared) {
    Problem.Kind kind = problem.kindOf(group);
    if (rows.length < (stops.length + 2) * ROW) {
      rows = new int[2 * (stops.length + 2) * ROW];
    }
    rows[WorkingRoute.PLACE] = problem.groups()[group].start();
    for (int k = 1; k <= stops.length; k++) {
      rows[k * ROW + WorkingRoute.PLACE] = problem.place()[stops[k - 1]];
    }
    if (!boundFromBehind(kind, stops) || work > estimates.mostWork(group)) {
      return null;
    }
    int done = parent == null ? start(group) : copy(parent, reusable(parent, shared));
    for (int k = done + 1; k <= stops.length; k++) {
      if (!advance(kind, k, problem.windows()[stops[k - 1]], service(kind, stops, k))) {
        return null;
      }
    }
    endWindow[1] = kind.until();
    if (stops.length > 0
        && kind.end() != NOWHERE
        && !advance(kind, stops.length + 1, endWindow, 0)) {
      return null;
    }
    return finish(group, stops);
  }

  /** Fills in the latest starts and the work. Returns false if those already refute the route. */
  private boolean boundFromBehind(Problem.Kind kind, int[] stops) {
    int row = (stops.length + 1) * ROW;
    rows[row + WorkingRoute.PLACE] = kind.end();
    rows[row + WorkingRoute.LATEST] = kind.until();
    rows[row + WorkingRoute.PACED_LATEST] = Math.min(NEVER - 1, kind.until() + estimates.credit);
    work = 0;
    for (int k = stops.length; k >= 1; k--, row -= ROW) {
      int stop = stops[k - 1];
      int travel = travel(kind, k + 1);
      int service = service(kind, stops, k);
      int latest =
          estimates.latestStart(
              stop, service, rows[row + WorkingRoute.LATEST] - estimates.elapsed(travel), 0);
      int paced = rows[row + WorkingRoute.PACED_LATEST] - estimates.paced(travel);
      paced = estimates.latestStart(stop, service, paced, estimates.credit);
      if (latest < 0 || paced < 0 || !kind.carries()[Problem.request(stop)]) {
        return false;
      }
      rows[k * ROW + WorkingRoute.LATEST] = latest;
      rows[k * ROW + WorkingRoute.PACED_LATEST] = paced;
      work += (long) travel + kind.service()[stop];
    }
    work += stops.length == 0 ? 0 : travel(kind, 1);
    return true;
  }

  /** The work at a position, with its set-up. */
  private int service(Problem.Kind kind, int[] stops, int position) {
    return problem.service(
        kind, rows[(position - 1) * ROW + WorkingRoute.PLACE], stops[position - 1]);
  }

  /** The drive into a position. */
  private int travel(Problem.Kind kind, int position) {
    int to = rows[position * ROW + WorkingRoute.PLACE];
    int from = rows[(position - 1) * ROW + WorkingRoute.PLACE];
    return to == NOWHERE ? 0 : kind.travel()[from * problem.places() + to];
  }

  private int start(int group) {
    room(width);
    clocks.start(states, 0, problem.groups()[group].from());
    rows[WorkingRoute.END] = states[0];
    rows[WorkingRoute.PACED_END] = states[0];
    rows[WorkingRoute.FRONT_END] = width;
    return 0;
  }

  private int reusable(WorkingRoute parent, int shared) {
    int k = shared;
    while (!clockless
        && k > 0
        && (parent.get(k, WorkingRoute.LATEST) < rows[k * ROW + WorkingRoute.LATEST]
            || parent.get(k, WorkingRoute.PACED_LATEST)
                < rows[k * ROW + WorkingRoute.PACED_LATEST])) {
      k--;
    }
    return k;
  }

  private int copy(WorkingRoute parent, int shared) {
    int length = parent.get(shared, WorkingRoute.FRONT_END);
    room(length);
    System.arraycopy(parent.states, 0, states, 0, length);
    for (int row = 0; row <= shared * ROW; row += ROW) {
      rows[row + WorkingRoute.END] = parent.rows[row + WorkingRoute.END];
      rows[row + WorkingRoute.PACED_END] = parent.rows[row + WorkingRoute.PACED_END];
      rows[row + WorkingRoute.FRONT_END] = parent.rows[row + WorkingRoute.FRONT_END];
    }
    return shared;
  }

  private boolean advance(Problem.Kind kind, int position, int[] windows, int service) {
    int row = position * ROW;
    int travel = travel(kind, position);
    if (travel >= NEVER) {
      return false;
    }
    if (clockless) {
      return advanceFreely(position, windows, rows[row - ROW + WorkingRoute.END] + travel, service);
    }
    leg.set(travel, windows, service, rows[row + WorkingRoute.LATEST] + service);
    int from = position == 1 ? 0 : rows[row - 2 * ROW + WorkingRoute.FRONT_END];
    int to = rows[row - ROW + WorkingRoute.FRONT_END];
    int pacedDeadline = rows[row + WorkingRoute.PACED_LATEST] + service;
    int end = NEVER;
    int pacedEnd = NEVER;
    front.clear();
    for (int at = from; at < to; at += width) {
      clocks.extend(states, at, leg, extended);
      int[] reached = extended.states();
      for (int i = 0; i < extended.size() * width; i += width) {
        int paced = reached[i] + clocks.debt(reached, i);
        if (paced <= pacedDeadline) {
          front.add(reached, i);
          end = Math.min(end, reached[i]);
          pacedEnd = Math.min(pacedEnd, paced);
        }
      }
    }
    room(to + front.size() * width);
    System.arraycopy(front.states(), 0, states, to, front.size() * width);
    rows[row + WorkingRoute.END] = end;
    rows[row + WorkingRoute.PACED_END] = pacedEnd;
    rows[row + WorkingRoute.FRONT_END] = to + front.size() * width;
    return front.size() > 0;
  }

  private boolean advanceFreely(int position, int[] windows, int arrival, int service) {
    int row = position * ROW;
    int w = 0;
    while (w < windows.length && windows[w + 1] < arrival) {
      w += 2;
    }
    int start = w < windows.length ? Math.max(arrival, windows[w]) : NEVER;
    room(position + 1);
    states[position] = start + service;
    rows[row + WorkingRoute.END] = start + service;
    rows[row + WorkingRoute.PACED_END] = start + service;
    rows[row + WorkingRoute.FRONT_END] = position + 1;
    return start <= rows[row + WorkingRoute.LATEST];
  }

  private @Nullable WorkingRoute finish(int group, int[] stops) {
    double[] loads = loads(problem.kindOf(group), stops);
    if (loads == null) {
      return null;
    }
    int required = 0;
    rows[WorkingRoute.ABOARD] = 0;
    for (int k = 1; k <= stops.length; k++) {
      int stop = stops[k - 1];
      int change = !problem.paired(Problem.request(stop)) ? 0 : Problem.isPickup(stop) ? 1 : -1;
      rows[k * ROW + WorkingRoute.ABOARD] = rows[(k - 1) * ROW + WorkingRoute.ABOARD] + change;
      required += change >= 0 && problem.required()[Problem.request(stop)] ? 1 : 0;
    }
    return new WorkingRoute(
        problem.tour(group, stops),
        Arrays.copyOf(rows, (stops.length + 2) * ROW),
        loads,
        Arrays.copyOf(states, rows[stops.length * ROW + WorkingRoute.FRONT_END]),
        work,
        required);
  }

  private double @Nullable [] loads(Problem.Kind kind, int[] stops) {
    int dimensions = problem.dimensions();
    double[] loads = new double[(stops.length + 1) * dimensions];
    for (int d = 0; d < dimensions; d++) {
      double load = 0;
      for (int stop : stops) {
        boolean fromStart = !Problem.isPickup(stop) && problem.isFirst(stop);
        load += fromStart ? problem.load()[Problem.request(stop) * dimensions + d] : 0;
      }
      for (int k = 0; k <= stops.length; k++) {
        if (k > 0) {
          double change = problem.load()[Problem.request(stops[k - 1]) * dimensions + d];
          load += Problem.isPickup(stops[k - 1]) ? change : -change;
        }
        if (load > kind.capacity()[d]) {
          return null;
        }
        loads[k * dimensions + d] = load;
      }
    }
    return loads;
  }

  private void room(int length) {
    if (states.length < length) {
      states = Arrays.copyOf(states, 2 * length);
    }
  }
}
