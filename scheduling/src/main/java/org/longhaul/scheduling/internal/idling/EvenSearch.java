package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.us.UsLimits;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/** Finds the cheapest timing of a route where standing costs the same at every place. */
final class EvenSearch {
  private final PlaceGraph graph;
  private final Watch watch = new Watch();
  private final UsLimits limits;
  private final double rate;
  private final double wage;
  private final double cap;
  private final boolean dominance;
  private final boolean bounds;
  private final boolean skipsWindows;
  private final int work;

  /** By place. */
  private final List<List<EvenLabel>> fronts = new ArrayList<>();

  /**
   * Sets the prices. With both at 0 the search finds the earliest finish.
   *
   * @param rate for a tick of standing, service aside
   * @param wage on top of that for a tick of waiting on duty
   * @param cap only timings for which these two come to less are of use
   */
  EvenSearch(PlaceGraph graph, double rate, double wage, double cap) {
    this.graph = graph;
    this.limits = graph.limits;
    this.rate = rate;
    this.wage = wage;
    this.cap = cap;
    dominance = graph.prunes(Pruning.LABELS);
    bounds = graph.prunes(Pruning.BOUNDS);
    skipsWindows = graph.prunes(Pruning.LATER_WINDOWS);
    work = graph.start().workLeft;
  }

  /** The end of the earliest of the cheapest timings; null if none is below the cap. */
  @Nullable EvenLabel search() {
    for (int i = 0; i < graph.places.size(); i++) {
      fronts.add(new ArrayList<>());
    }
    EvenLabel first = new EvenLabel(null);
    first.time = graph.route.from();
    fronts.get(0).add(first);
    for (Place place : graph.places) {
      List<EvenLabel> front = fronts.get(place.index);
      if (place.rest > 0 && place.index > 0) {
        halt(place, front);
      }
      leave(front, place.next);
      leave(front, place.bypass);
    }
    EvenLabel best = null;
    for (EvenLabel label : fronts.get(graph.end().index)) {
      double saving = (best == null ? cap : cost(best)) - cost(label);
      if (saving > 0 || (saving == 0 && best != null && label.time < best.time)) {
        best = label;
      }
    }
    return best;
  }

  /** The timing that {@link #search} finds. */
  @Nullable RouteTiming best() {
    EvenLabel end = search();
    return end == null ? null : trace(end);
  }

  private double cost(EvenLabel end) {
    return rate * (end.duration - work) + wage * end.waited;
  }

  private void halt(Place place, List<EvenLabel> front) {
    EvenLabel[] arrivals = front.toArray(new EvenLabel[0]);
    for (EvenLabel label : arrivals) {
      if (place.rest <= place.latest - label.time) {
        offerHalted(place, front, label.after(TimeOff.REST, place.rest));
      }
    }
    for (EvenLabel label : arrivals) {
      if (label.stint > 0
          && limits.breakLength()
              <= Math.min(place.latest - label.time, limits.daySpan() - label.day)) {
        offerHalted(place, front, label.after(TimeOff.BREAK, limits.breakLength()));
      }
    }
  }

  private void offerHalted(Place place, List<EvenLabel> front, EvenLabel label) {
    if (promising(place, label)) {
      offer(front, label);
    }
  }

  private void leave(List<EvenLabel> front, @Nullable Arc arc) {
    for (int i = 0; arc != null && i < front.size(); i++) {
      EvenLabel label = front.get(i);
      if (label.driven + arc.drive() <= limits.dayDriving()) {
        leave(label, arc);
      }
    }
  }

  private void leave(EvenLabel label, Arc arc) {
    Place to = arc.to();
    List<EvenLabel> front = fronts.get(to.index);
    List<Passage> passages = arc.passages();
    // No passage that leaves later than this is legal, or of use.
    long until =
        arc.drive() == 0 ? Leg.NEVER : (long) label.dayStart + limits.daySpan() - arc.work();
    for (int i = 0; i < passages.size() && passages.get(i).first() <= until; i++) {
      Passage passage = passages.get(i);
      EvenLabel next = passage.last() < label.time ? null : pass(label, arc, passage);
      if (next == null || !promising(to, next)) {
        continue;
      }
      if (to.paid || (!arc.serves() && to.rest > 0)) {
        front.add(next);
      } else {
        offer(front, next);
      }
      if (skipsWindows
          && !to.paid
          && passage.length() == arc.work()
          && (rate == 0 || next.start == label.start)) {
        until =
            Math.min(
                until, (long) (rate == 0 ? next.time : next.latest) - arc.work() + to.rest - 1);
      }
    }
  }

  private @Nullable EvenLabel pass(EvenLabel label, Arc arc, Passage passage) {
    int length = passage.length();
    int first = Math.max(label.time, passage.first());
    long last = Math.min(Math.min(passage.last(), arc.from().latest), arc.to().latest - length);
    if (arc.drive() > 0) {
      if (length > limits.daySpan() - label.day || passage.duty() > graph.spare - label.waited) {
        return null;
      }
      last = Math.min(last, (long) label.dayStart + limits.daySpan() - length);
      if (limits.breaks() != Breaks.NONE) {
        int counted = limits.breaks() == Breaks.ELAPSED ? length : passage.head();
        if (counted > limits.breakAfter() - label.stint) {
          return null;
        }
        last = Math.min(last, (long) label.stintStart + limits.breakAfter() - counted);
      }
    }
    return first > last ? null : arrive(label, arc, passage, first, (int) last);
  }

  /** The label after a passage that may leave from {@code first} to {@code last}. */
  private EvenLabel arrive(EvenLabel label, Arc arc, Passage passage, int first, int last) {
    int length = passage.length();
    EvenLabel next = new EvenLabel(label);
    next.arc = arc;
    next.passage = passage;
    next.time = first + length;
    next.latest = last + length;
    next.duration = Math.max(label.duration + length, next.time - label.start);
    next.start = Math.min(label.start, last - label.duration);
    next.waited =
        label.waited + passage.duty() + (arc.from().paid ? Math.max(0, first - label.latest) : 0);
    if (arc.to().rest > 0) {
      next.driven = label.driven + arc.drive();
      next.day = Math.max(label.day + length, next.time - label.dayStart);
      next.dayStart = Math.min(label.dayStart, last - label.day);
      if (limits.breaks() == Breaks.ELAPSED) {
        next.stint = Math.max(label.stint + length, next.time - label.stintStart);
        next.stintStart = Math.min(label.stintStart, last - label.stint);
      } else if (limits.breaks() == Breaks.DRIVEN) {
        next.stint = passage.stintAfter(label.stint, arc);
      }
    }
    return next;
  }

  private boolean promising(Place place, EvenLabel label) {
    if (!bounds) {
      return true;
    }
    long ahead = graph.restsAhead(place, label.driven) + place.workLeft + place.leastWait;
    return (place.driveLeft == 0 || place.leastWait <= graph.spare - label.waited)
        && rate * (double) (label.duration + ahead - work) + wage * (label.waited + place.leastWait)
            < cap;
  }

  private void offer(List<EvenLabel> front, EvenLabel label) {
    watch.count(1 + front.size());
    for (int i = dominance ? front.size() - 1 : -1; i >= 0; i--) {
      EvenLabel other = front.get(i);
      if (other.beats(label, rate, wage)) {
        return;
      }
      if (label.beats(other, rate, wage)) {
        front.remove(i);
      }
    }
    front.add(label);
  }

  /** Goes back from the end, leaving each place as late as is of use. */
  private static RouteTiming trace(EvenLabel end) {
    List<Hop> hops = new ArrayList<>();
    int start = end.time - end.duration;
    int time = end.time;
    for (EvenLabel label = end; label.parent != null; label = label.parent) {
      EvenLabel before = label.parent;
      Passage passage = label.passage;
      if (passage != null) {
        time = Math.min(time, label.latest) - passage.length();
        hops.add(new Hop(before.halt, time, Objects.requireNonNull(label.arc), passage));
      } else if (label.halt == TimeOff.REST) {
        time = Math.max(before.time, start + before.duration);
      } else {
        time -= label.time - before.time;
      }
    }
    Collections.reverse(hops);
    for (int i = 1; i < hops.size(); i++) {
      hops.set(i, hops.get(i).promptly(hops.get(i - 1).arrival()));
    }
    return new RouteTiming(hops);
  }
}
