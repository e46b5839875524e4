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

/** Finds the cheapest timing of a chain where standing is cheaper at electrified places. */
final class ZoneSearch {
  private final Chain chain;
  private final Watch watch = new Watch();
  private final UsLimits limits;
  private final double plain;
  private final double plugged;
  private final double wage;
  private final double cap;
  private final boolean elapsed;

  /** By place. */
  private final List<List<Piece>> arrivals = new ArrayList<>();

  /**
   * Sets the prices of a tick.
   *
   * @param plain of standing, service aside
   * @param plugged of standing at an electrified place, which is no more
   * @param wage on top of that for waiting on duty
   * @param cap only timings for which these come to less are of use
   */
  ZoneSearch(Chain chain, double plain, double plugged, double wage, double cap) {
    this.chain = chain;
    this.limits = chain.limits;
    this.plain = plain;
    this.plugged = plugged;
    this.wage = wage;
    this.cap = cap;
    elapsed = limits.breaks() == Breaks.ELAPSED;
  }

  /** Null if no timing is below the cap. */
  @Nullable ChainTiming best() {
    Place start = chain.start();
    if (start.latest < start.earliest) {
      return null;
    }
    chain.places.forEach(place -> arrivals.add(new ArrayList<>()));
    Piece first = new Piece(rested(start, Zone.line(start.earliest, start.latest, 0, 0)), 0, 0, 0);
    leave(start, first);
    for (Place place : chain.places.subList(1, chain.end().index)) {
      halt(place, arrivals.set(place.index, List.of()));
    }
    Piece best = null;
    double least = cap;
    for (Piece piece : arrivals.get(chain.end().index)) {
      piece.weigh(0);
      if (piece.least < least - Zone.NOISE
          || (best != null
              && piece.least <= least + Zone.NOISE
              && piece.earliest() < best.earliest())) {
        best = piece;
        least = piece.least;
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

  private void halt(Place place, List<Piece> arrived) {
    double rate = rate(place);
    arrived.forEach(piece -> piece.weigh(rate));
    arrived.sort(Comparator.comparingDouble(piece -> piece.least));
    Envelope rests = new Envelope(chain.prunes(Pruning.LABELS));
    List<Piece> front = new ArrayList<>();
    for (Piece piece : arrived) {
      if (!rests.covers(piece, piece.earliest(), rate)
          && (place.rest == 0 || offer(front, piece, rate))) {
        rest(place, piece, rests);
      }
    }
    front.removeIf(piece -> rests.covers(piece, piece.earliest(), rate));
    if (limits.breaks() != Breaks.NONE) {
      for (Piece piece : List.copyOf(front)) {
        takeBreak(
            place,
            piece,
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
    boolean postpones = chain.prunes(Pruning.POSTPONE) && !next.serves() && rate(next.to()) <= rate;
    for (Piece piece : front) {
      Piece arrival = piece.arrival == null ? piece : piece.arrival;
      if (postpones || (elapsed && piece.halt == TimeOff.BREAK)) {
        leave(place, arrival.after(piece.halt, piece.zone));
      } else {
        piece.zone.stand(rate, place.latest, zone -> leave(place, arrival.after(piece.halt, zone)));
      }
    }
  }

  private void rest(Place place, Piece piece, Envelope rests) {
    double rate = rate(place);
    Zone zone =
        rests.covers(piece, piece.earliest() + place.rest, rate)
            ? null
            : later(place, piece, place.rest);
    if (zone != null) {
      zone.forget(
          Zone.STINT,
          daily ->
              daily.forget(
                  Zone.DAY,
                  line -> line.stand(rate, place.latest, stood -> rests.add(stood, piece))));
    }
  }

  private void takeBreak(Place place, Piece piece, Consumer<Piece> out) {
    Zone zone = later(place, piece, limits.breakLength());
    if (zone == null || !zone.limit(Zone.NOW, Zone.DAY, limits.daySpan())) {
      return;
    }
    if (!elapsed) {
      out.accept(piece.after(TimeOff.BREAK, zone));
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
                    out.accept(piece.after(TimeOff.BREAK, stood));
                  }
                }));
  }

  /** The zone after standing for just so long; null if that is too late. */
  private @Nullable Zone later(Place place, Piece piece, int ticks) {
    Zone zone = piece.zone.copy();
    zone.advance(ticks, rate(place) * ticks);
    return zone.limit(Zone.NOW, Zone.ZERO, place.latest) ? zone : null;
  }

  private boolean offer(List<Piece> front, Piece piece, double rate) {
    watch.count(1 + front.size());
    if (chain.prunes(Pruning.LABELS)) {
      for (int i = front.size() - 1; i >= 0; i--) {
        if (front.get(i).beats(piece, rate)) {
          return false;
        }
      }
      front.removeIf(other -> piece.beats(other, rate));
    }
    front.add(piece);
    return true;
  }

  private void leave(Place place, Piece piece) {
    pass(piece, place.next);
    pass(piece, place.bypass);
  }

  private void pass(Piece piece, @Nullable Arc arc) {
    if (arc == null || piece.driven + arc.drive() > limits.dayDriving()) {
      return;
    }
    for (Passage passage : arc.passages()) {
      Zone zone = passage.last() < piece.earliest() ? null : through(piece, arc, passage);
      if (zone != null) {
        boolean counts = arc.to().rest > 0;
        int stint =
            counts && limits.breaks() == Breaks.DRIVEN ? passage.stintAfter(piece.stint, arc) : 0;
        int waited = arc.to().driveLeft == 0 ? 0 : piece.waited + passage.duty();
        Piece next = new Piece(zone, counts ? piece.driven + arc.drive() : 0, stint, waited);
        next.move = new Piece.Move(piece.arrival, piece.halt, arc, passage);
        if (promising(arc.to(), next)) {
          arrivals.get(arc.to().index).add(next);
        }
      }
    }
  }

  private @Nullable Zone through(Piece piece, Arc arc, Passage passage) {
    if (passage.first() > piece.zone.most(Zone.NOW, Zone.ZERO)) {
      return null;
    }
    Zone zone = piece.zone.copy();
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
          case DRIVEN -> passage.head() <= limits.breakAfter() - piece.stint;
        };
    return stintFits
            && passage.duty() <= chain.spare - piece.waited
            && zone.limit(Zone.NOW, Zone.DAY, limits.daySpan())
        ? zone
        : null;
  }

  private boolean promising(Place place, Piece piece) {
    if (!chain.prunes(Pruning.BOUNDS)) {
      return true;
    }
    double ahead =
        plugged * (double) chain.restsAhead(place, piece.driven) + (plain + wage) * place.leastWait;
    return place.leastWait <= chain.spare - piece.waited && piece.zone.least(0) + ahead < cap;
  }

  /** Goes back from the cheapest corner of the last piece to the corners that it came from. */
  private ChainTiming trace(Piece end) {
    List<Hop> hops = new ArrayList<>();
    long[] point = cheapest(end.zone, 0, false);
    for (Piece piece = end; piece != null; ) {
      Piece.Move move = Objects.requireNonNull(piece.move);
      Place place = move.arc().from();
      int departure = (int) point[Zone.NOW] - move.passage().length();
      hops.add(new Hop(move.halt(), departure, move.arc(), move.passage()));
      piece = move.before();
      if (piece != null) {
        Zone zone = piece.zone.copy();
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
    return new ChainTiming(hops);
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
