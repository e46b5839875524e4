package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.internal.us.UsLimits;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/** Finds the cheapest timing of a route where standing is cheaper at electrified places. */
final class ZoneSearch {
  private final PlaceGraph graph;
  private final Watch watch = new Watch();
  private final UsLimits limits;
  private final double plain;
  private final double plugged;
  private final double wage;
  private final double cap;
  private final boolean elapsed;

  /** By place. */
  private final List<List<ZoneLabel>> arrivals = new ArrayList<>();

  /**
   * Sets the prices of a tick.
   *
   * @param plain of standing, service aside
   * @param plugged of standing at an electrified place, which is no more
   * @param wage on top of that for waiting on duty
   * @param cap only timings for which these come to less are of use
   */
  ZoneSearch(PlaceGraph graph, double plain, double plugged, double wage, double cap) {
    this.graph = graph;
    this.limits = graph.limits;
    this.plain = plain;
    this.plugged = plugged;
    this.wage = wage;
    this.cap = cap;
    elapsed = limits.breaks() == Breaks.ELAPSED;
  }

  /** Null if no timing is below the cap. */
  @Nullable RouteTiming best() {
    Place start = graph.start();
    if (start.latest < start.earliest) {
      return null;
    }
    graph.places.forEach(place -> arrivals.add(new ArrayList<>()));
    ZoneLabel first =
        new ZoneLabel(rested(start, Zone.line(start.earliest, start.latest, 0, 0)), 0, 0, 0);
    leave(start, first);
    for (Place place : graph.places.subList(1, graph.end().index)) {
      halt(place, arrivals.set(place.index, List.of()));
    }
    ZoneLabel best = null;
    double least = cap;
    for (ZoneLabel label : arrivals.get(graph.end().index)) {
      label.weigh(0);
      if (label.least < least - Zone.NOISE
          || (best != null
              && label.least <= least + Zone.NOISE
              && label.earliest() < best.earliest())) {
        best = label;
        least = label.least;
      }
    }
    return best == null ? null : trace(best);
  }

  private double rate(Place place) {
    return (place.electrified ? plugged : plain) + (place.paid ? wage : 0);
  }

  private Zone rested(Place place, Zone zone) {
    if (place.rest > 0) {
      zone.tie(Zone.DAY, Zone.NOW);
      zone.tie(Zone.STINT, elapsed ? Zone.NOW : Zone.ZERO);
    }
    return zone;
  }

  private void halt(Place place, List<ZoneLabel> arrived) {
    double rate = rate(place);
    arrived.forEach(label -> label.weigh(rate));
    arrived.sort(Comparator.comparingDouble(label -> label.least));
    Envelope rests = new Envelope(graph.prunes(Pruning.LABELS));
    List<ZoneLabel> front = new ArrayList<>();
    for (ZoneLabel label : arrived) {
      if (!rests.covers(label, label.earliest(), rate)
          && (place.rest == 0 || offer(front, label, rate))) {
        rest(place, label, rests);
      }
    }
    front.removeIf(label -> rests.covers(label, label.earliest(), rate));
    if (limits.breaks() != Breaks.NONE) {
      for (ZoneLabel label : List.copyOf(front)) {
        takeBreak(
            place,
            label,
            broken -> {
              broken.weigh(rate);
              if (promising(place, broken) && !rests.covers(broken, broken.earliest(), rate)) {
                offer(front, broken, rate);
              }
            });
      }
    }
    for (Envelope.Line line : rests.lines()) {
      Zone zone = Zone.line(line.first(), line.last(), line.base(), line.slope());
      leave(place, line.arrival().after(TimeOff.REST, rested(place, zone)));
    }
    Arc next = Objects.requireNonNull(place.next);
    boolean postpones = graph.prunes(Pruning.POSTPONE) && !next.serves() && rate(next.to()) <= rate;
    for (ZoneLabel label : front) {
      ZoneLabel arrival = label.arrival == null ? label : label.arrival;
      if (postpones || (elapsed && label.halt == TimeOff.BREAK)) {
        leave(place, arrival.after(label.halt, label.zone));
      } else {
        label.zone.stand(rate, place.latest, zone -> leave(place, arrival.after(label.halt, zone)));
      }
    }
  }

  private void rest(Place place, ZoneLabel label, Envelope rests) {
    double rate = rate(place);
    Zone zone =
        rests.covers(label, label.earliest() + place.rest, rate)
            ? null
            : later(place, label, place.rest);
    if (zone != null) {
      zone.forget(
          Zone.STINT,
          daily ->
              daily.forget(
                  Zone.DAY,
                  line -> line.stand(rate, place.latest, stood -> rests.add(stood, label))));
    }
  }

  private void takeBreak(Place place, ZoneLabel label, Consumer<ZoneLabel> out) {
    Zone zone = later(place, label, limits.breakLength());
    if (zone == null || !zone.limit(Zone.NOW, Zone.DAY, limits.daySpan())) {
      return;
    }
    if (!elapsed) {
      out.accept(label.after(TimeOff.BREAK, zone));
      return;
    }
    zone.forget(
        Zone.STINT,
        daily ->
            daily.stand(
                rate(place),
                place.latest,
                stood -> {
                  stood.tie(Zone.STINT, Zone.NOW);
                  if (stood.limit(Zone.NOW, Zone.DAY, limits.daySpan())) {
                    out.accept(label.after(TimeOff.BREAK, stood));
                  }
                }));
  }

  /** The zone after standing for just so long; null if that is too late. */
  private @Nullable Zone later(Place place, ZoneLabel label, int ticks) {
    Zone zone = label.zone.copy();
    zone.advance(ticks, rate(place) * ticks);
    return zone.limit(Zone.NOW, Zone.ZERO, place.latest) ? zone : null;
  }

  private boolean offer(List<ZoneLabel> front, ZoneLabel label, double rate) {
    watch.count(1 + front.size());
    if (graph.prunes(Pruning.LABELS)) {
      for (int i = front.size() - 1; i >= 0; i--) {
        if (front.get(i).beats(label, rate)) {
          return false;
        }
      }
      front.removeIf(other -> label.beats(other, rate));
    }
    front.add(label);
    return true;
  }

  private void leave(Place place, ZoneLabel label) {
    pass(label, place.next);
    pass(label, place.bypass);
  }

  private void pass(ZoneLabel label, @Nullable Arc arc) {
    if (arc == null || label.driven + arc.drive() > limits.dayDriving()) {
      return;
    }
    for (Passage passage : arc.passages()) {
      Zone zone = passage.last() < label.earliest() ? null : through(label, arc, passage);
      if (zone != null) {
        boolean counts = arc.to().rest > 0;
        int stint =
            counts && limits.breaks() == Breaks.DRIVEN ? passage.stintAfter(label.stint, arc) : 0;
        int waited = arc.to().driveLeft == 0 ? 0 : label.waited + passage.duty();
        ZoneLabel next =
            new ZoneLabel(zone, counts ? label.driven + arc.drive() : 0, stint, waited);
        next.move = new ZoneLabel.Move(label.arrival, label.halt, arc, passage);
        if (promising(arc.to(), next)) {
          arrivals.get(arc.to().index).add(next);
        }
      }
    }
  }

  private @Nullable Zone through(ZoneLabel label, Arc arc, Passage passage) {
    if (passage.first() > label.zone.most(Zone.NOW, Zone.ZERO)) {
      return null;
    }
    Zone zone = label.zone.copy();
    if (!zone.limit(Zone.ZERO, Zone.NOW, -passage.first())
        || !zone.limit(
            Zone.NOW, Zone.ZERO, Math.min(passage.last(), arc.to().latest - passage.length()))) {
      return null;
    }
    zone.advance(passage.length(), plain * (passage.length() - arc.work()) + wage * passage.duty());
    if (arc.drive() == 0) {
      return zone;
    }
    boolean stintFits =
        switch (limits.breaks()) {
          case NONE -> true;
          case ELAPSED -> zone.limit(Zone.NOW, Zone.STINT, limits.breakAfter());
          case DRIVEN -> passage.head() <= limits.breakAfter() - label.stint;
        };
    return stintFits
            && passage.duty() <= graph.spare - label.waited
            && zone.limit(Zone.NOW, Zone.DAY, limits.daySpan())
        ? zone
        : null;
  }

  private boolean promising(Place place, ZoneLabel label) {
    if (!graph.prunes(Pruning.BOUNDS)) {
      return true;
    }
    double ahead =
        plugged * (double) graph.restsAhead(place, label.driven) + (plain + wage) * place.leastWait;
    return place.leastWait <= graph.spare - label.waited && label.zone.least(0) + ahead < cap;
  }

  /** Goes back from the cheapest corner of the last label to the corners that it came from. */
  private RouteTiming trace(ZoneLabel end) {
    List<Hop> hops = new ArrayList<>();
    long[] point = cheapest(end.zone, 0, false);
    for (ZoneLabel label = end; label != null; ) {
      ZoneLabel.Move move = Objects.requireNonNull(label.move);
      Place place = move.arc().from();
      int departure = (int) point[Zone.NOW] - move.passage().length();
      hops.add(new Hop(move.halt(), departure, move.arc(), move.passage()));
      label = move.before();
      if (label != null) {
        Zone zone = label.zone.copy();
        int least =
            switch (move.halt()) {
              case PLAIN -> 0;
              case BREAK -> limits.breakLength();
              case REST -> place.rest;
            };
        zone.limit(Zone.NOW, Zone.ZERO, departure - least);
        if (move.halt() != TimeOff.REST) {
          zone.limit(Zone.ZERO, Zone.DAY, -point[Zone.DAY]);
        }
        if (move.halt() == TimeOff.PLAIN) {
          zone.limit(Zone.ZERO, Zone.STINT, -point[Zone.STINT]);
        }
        point = cheapest(zone, rate(place), move.halt() == TimeOff.PLAIN);
      }
    }
    Collections.reverse(hops);
    return new RouteTiming(hops);
  }

  /**
   * The cheapest corner to stand on from. Of equals, the one that arrives last or first, as asked.
   */
  private static long[] cheapest(Zone zone, double rate, boolean late) {
    long[] best = null;
    double least = Double.POSITIVE_INFINITY;
    for (long[] corner : zone.corners()) {
      double cost = zone.cost(corner) - rate * (double) corner[Zone.NOW];
      if (best == null
          || cost < least - Zone.NOISE
          || (cost <= least + Zone.NOISE && (corner[Zone.NOW] > best[Zone.NOW]) == late)) {
        best = corner;
        least = cost;
      }
    }
    return Objects.requireNonNull(best);
  }
}
