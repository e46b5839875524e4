package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.conformance.internal.SampleRoute.Part;
import org.longhaul.conformance.internal.SampleRoute.Span;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;

/**
 * Tries every timing of a route on a grid, and asks only the auditor.
 *
 * <p>An auditor has no state to compare, so timings cannot be merged. The search drops a log as
 * soon as it is illegal or too late, and tries timings with few pauses first, so that the budget
 * goes to the likeliest.
 */
final class BruteForce {
  private final RuleSet rules;
  private final int grid;
  private final int budget;
  private final int start;
  private final List<Part> stops;
  private final List<Leg> legs;

  /** By stop: the last start of service from which a driver with no limits finishes in time. */
  private final int[] latest;

  private final List<Part> path = new ArrayList<>();
  private int audits;
  private boolean wantsMorePauses;

  /** Looks for a timing that finishes before minute {@code toBeat}, in at most so many audits. */
  BruteForce(RuleSet rules, int grid, int budget, SampleRoute route, int toBeat) {
    this.rules = rules;
    this.grid = grid;
    this.budget = budget;
    this.start = route.start();
    this.stops = route.stops();
    this.legs = route.legs(1);
    this.latest = new int[stops.size()];
    int end = toBeat - 1;
    for (int stop = stops.size() - 1; stop >= 0; stop--) {
      int begin = end - stops.get(stop).minutes();
      latest[stop] = -1;
      for (Span span : stops.get(stop).windows()) {
        if (span.open() <= begin) {
          latest[stop] = Math.min(begin, span.close());
        }
      }
      end = latest[stop] - legs.get(stop).travel();
    }
  }

  /** The route with such a timing; null if there is none, or if the budget {@link #ranOut}. */
  @Nullable SampleRoute find() {
    wantsMorePauses = true;
    for (int pauses = 0; wantsMorePauses && !ranOut(); pauses++) {
      wantsMorePauses = false;
      if (pauseAndGo(0, legs.get(0).travel(), start, pauses, 0)) {
        return new SampleRoute(start, List.copyOf(path));
      }
    }
    return null;
  }

  boolean ranOut() {
    return audits >= budget;
  }

  /** Whether the windows left any timing to ask the auditor about. */
  boolean audited() {
    return audits > 0;
  }

  private boolean pauseAndGo(int stop, int left, int time, int pauses, int leastOff) {
    int slack = latest[stop] - left - time;
    for (int off = leastOff; off <= slack && !ranOut(); off += grid) {
      if (off > 0 && pauses == 0) {
        wantsMorePauses = true;
        return false;
      }
      int rest = off > 0 ? pauses - 1 : pauses;
      path.add(Part.of(Duty.OFF, off));
      if (left == 0 ? serve(stop, time + off, rest) : drive(stop, left, time + off, rest)) {
        return true;
      }
      retreat();
    }
    return false;
  }

  private boolean drive(int stop, int left, int time, int pauses) {
    boolean roomToPause = left > grid && latest[stop] - left - time >= grid;
    wantsMorePauses |= roomToPause && pauses == 0;
    for (int drive = roomToPause && pauses > 0 ? grid : left; drive <= left; drive += grid) {
      if (!advance(Part.of(Duty.DRIVE, drive))) {
        return false;
      }
      if (pauseAndGo(stop, left - drive, time + drive, pauses, drive < left ? grid : 0)) {
        return true;
      }
      retreat();
    }
    return false;
  }

  private boolean serve(int stop, int time, int pauses) {
    Part service = stops.get(stop);
    if (service.windows().stream().noneMatch(span -> span.holds(time)) || !advance(service)) {
      return false;
    }
    int next = stop + 1;
    if (next == stops.size()
        || pauseAndGo(next, legs.get(next).travel(), time + service.minutes(), pauses, 0)) {
      return true;
    }
    retreat();
    return false;
  }

  /** Adds a part to the path if the auditor allows it. */
  private boolean advance(Part part) {
    if (ranOut()) {
      return false;
    }
    audits++;
    path.add(part);
    if (new SampleRoute(start, path).isLegal(rules)) {
      return true;
    }
    retreat();
    return false;
  }

  private void retreat() {
    path.remove(path.size() - 1);
  }
}
