package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.longhaul.conformance.internal.SampleRoute.Part;
import org.longhaul.conformance.internal.SampleRoute.Span;
import org.longhaul.rules.Leg;

/** Simplifies a failing route, one change at a time, for as long as it still fails. */
final class Shrinker {
  private static final int MOST_ATTEMPTS = 5000;

  /** The most parts in all attempts together, since a route of weeks is slow to judge. */
  private static final int MOST_EFFORT = 20_000;

  private static final int DAY = 1440;

  private final SampleRoute route;
  private final int from;
  private final int grid;
  private final List<SampleRoute> simpler = new ArrayList<>();

  private Shrinker(SampleRoute route, int from, int grid) {
    this.from = from;
    this.route = route;
    this.grid = grid;
  }

  /** The route will not start before minute {@code from}. */
  static SampleRoute shrink(SampleRoute failing, int from, int grid, Predicate<SampleRoute> fails) {
    SampleRoute best = failing;
    List<SampleRoute> candidates = new Shrinker(best, from, grid).candidates();
    int effort = 0;
    int next = 0;
    int refused = 0;
    for (int attempt = 0;
        attempt < MOST_ATTEMPTS && effort < MOST_EFFORT && refused < candidates.size();
        attempt++) {
      next %= candidates.size();
      effort += candidates.get(next).parts().size();
      if (fails.test(candidates.get(next))) {
        best = candidates.get(next);
        candidates = new Shrinker(best, from, grid).candidates();
        refused = 0;
      } else {
        next++;
        refused++;
      }
    }
    return best;
  }

  /** The boldest changes come first. */
  private List<SampleRoute> candidates() {
    int size = route.parts().size();
    for (int cut = 1; cut < size; cut++) {
      remove(cut, size);
      remove(0, size - cut);
    }
    for (int index = 0; index < size; index++) {
      remove(index, Math.min(size, index + 2));
      remove(index, index + 1);
    }
    int wait = route.start() - from;
    for (int cut : new int[] {wait, wait / DAY * DAY}) {
      offer(route.start() - cut, earlier(route.parts(), 0, cut));
    }
    for (int index = 0; index < size; index++) {
      Part part = route.parts().get(index);
      if (part.isStop()) {
        loosen(index, part);
      }
      for (int cut : cuts(part.minutes())) {
        List<Part> parts = route.with(index, part.lasting(part.minutes() - cut)).parts();
        offerBothWays(parts, index + 1, cut);
      }
    }
    return simpler;
  }

  private void remove(int first, int to) {
    List<Part> parts = new ArrayList<>(route.parts());
    List<Part> removed = parts.subList(first, to);
    int saved = removed.stream().mapToInt(Part::minutes).sum();
    removed.clear();
    offerBothWays(parts, first, saved);
  }

  private void loosen(int index, Part stop) {
    Span first = stop.windows().get(0);
    List<Span> single = new ArrayList<>(List.of(Span.ALWAYS));
    if (stop.windows().size() > 1) {
      single.addAll(stop.windows());
    } else {
      single.add(new Span(0, first.close()));
      single.add(new Span(first.open(), Leg.NEVER));
    }
    for (Span span : single) {
      offer(route.start(), route.with(index, stop.within(List.of(span))).parts());
    }
    for (int cut : cuts(first.open())) {
      offer(route.start(), earlier(route.parts(), index, cut));
    }
  }

  /** Amounts to take off a time: all of it, halves down to the grid, and what is off the grid. */
  private List<Integer> cuts(int minutes) {
    List<Integer> cuts = new ArrayList<>(List.of(minutes));
    for (int steps = minutes / grid / 2; steps > 0; steps /= 2) {
      cuts.add(steps * grid);
    }
    cuts.add(minutes % grid);
    return cuts.stream().filter(cut -> cut > 0).distinct().toList();
  }

  /** Offers parts that save time before an index, with the later windows moved up and not. */
  private void offerBothWays(List<Part> parts, int index, int saved) {
    offer(route.start(), earlier(parts, index, saved));
    offer(route.start(), parts);
  }

  private static List<Part> earlier(List<Part> parts, int from, int minutes) {
    List<Part> moved = new ArrayList<>(parts.subList(0, from));
    for (Part part : parts.subList(from, parts.size())) {
      moved.add(part.withWindowsMoved(-minutes));
    }
    return moved;
  }

  /** Joins neighbours of one kind, and drops what has no length or follows the last stop. */
  private void offer(int start, List<Part> parts) {
    List<Part> tidy = new ArrayList<>();
    int end = 0;
    for (Part part : parts) {
      int last = tidy.size() - 1;
      if (part.isStop()) {
        tidy.add(part);
        end = tidy.size();
      } else if (last >= 0 && tidy.get(last).duty() == part.duty()) {
        tidy.set(last, part.lasting(part.minutes() + tidy.get(last).minutes()));
      } else if (part.minutes() > 0) {
        tidy.add(part);
      }
    }
    SampleRoute candidate = new SampleRoute(start, List.copyOf(tidy.subList(0, end)));
    int previous = simpler.size() - 1;
    if (end > 0
        && !candidate.equals(route)
        && (previous < 0 || !candidate.equals(simpler.get(previous)))) {
      simpler.add(candidate);
    }
  }
}
