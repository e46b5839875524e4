package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.us.UsLimits;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/** Lists the passages between two places of one route. */
final class Passages {
  /**
   * A passage so far. Its times are less the work since the departure, so only waits move them.
   *
   * @param earliest the earliest that it can have got here
   * @param latest the latest departure
   * @param lag the waiting that its breaks need
   * @param head the driving before its first break
   * @param broke the driving before its last break; negative if it has none
   */
  private record Part(
      int earliest, int latest, int lag, int head, int broke, Passage.@Nullable Stay stays) {
    int waits() {
      return Math.max(lag, earliest - latest);
    }

    boolean beats(Part other) {
      return latest >= other.latest
          && earliest <= other.earliest
          && lag <= other.lag
          && head <= other.head
          && broke >= other.broke;
    }
  }

  private final PlaceGraph graph;
  private final UsLimits limits;
  private final boolean prunes;
  private final Place from;
  private final int drive;
  private final int work;

  /** The most waiting that the limits leave room for. */
  private final int room;

  private Passages(PlaceGraph graph, Place from, Place to) {
    this.graph = graph;
    this.limits = graph.limits;
    this.prunes = graph.prunes(Pruning.PASSAGES);
    this.from = from;
    drive = from.driveLeft - to.driveLeft;
    work = from.workLeft - to.workLeft;
    int longest =
        limits.breaks() == Breaks.ELAPSED
            ? Math.min(limits.daySpan(), limits.breakAfter())
            : limits.daySpan();
    room = drive == 0 ? Leg.NEVER : Math.min(longest - work, graph.spare);
  }

  static Arc between(PlaceGraph graph, Place from, Place to) {
    return new Passages(graph, from, to).reach(to);
  }

  private Arc reach(Place to) {
    List<Part> parts = List.of(new Part(from.earliest, Leg.NEVER, 0, drive, -1, null));
    for (int first = from.stage; first < to.stage; ) {
      int end = first + 1;
      while (end < to.stage && graph.leg(end).travel() == 0) {
        end++;
      }
      parts = stand(parts, first, end);
      first = end;
    }
    List<Passage> passages = new ArrayList<>(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      int waits = part.waits();
      int tail = part.broke < 0 ? -1 : drive - part.broke;
      if (waits <= room && tail <= limits.breakAfter()) {
        int duty = graph.route.atStops() ? 0 : waits;
        passages.add(
            new Passage(
                part.earliest - waits,
                part.latest,
                work + waits,
                duty,
                part.head,
                tail,
                part.stays));
      }
    }
    passages.sort(Comparator.comparingInt(Passage::first));
    return new Arc(from, to, drive, work, passages);
  }

  /** Serves the stops from {@code first} up to {@code end}, which no driving separates. */
  private List<Part> stand(List<Part> parts, int first, int end) {
    List<Part> served = serve(parts, first, end);
    if (limits.breaks() != Breaks.DRIVEN || end == graph.stages() || graph.leg(end).travel() == 0) {
      return served;
    }
    int lacking = graph.lackingForBreak(end - 1);
    if (lacking <= 0) {
      List<Part> broken = new ArrayList<>();
      served.forEach(part -> offerBroken(broken, part, first));
      return broken;
    }
    if (graph.leg(first).travel() > 0) {
      for (Part before : parts) {
        for (Part after : serve(List.of(before), first, end)) {
          int earliest = Math.max(after.earliest, before.earliest + lacking);
          Passage.Stay stays = new Passage.Stay(end - 1, after.stays);
          offerBroken(
              served,
              new Part(earliest, after.latest, after.lag + lacking, after.head, after.broke, stays),
              first);
        }
      }
    }
    return served;
  }

  private void offerBroken(List<Part> parts, Part part, int stage) {
    int driven = from.driveLeft - graph.driveLeft(stage);
    if (part.broke < 0 || driven - part.broke <= limits.breakAfter()) {
      offer(
          parts,
          new Part(
              part.earliest,
              part.latest,
              part.lag,
              Math.min(part.head, driven),
              driven,
              part.stays));
    }
  }

  private List<Part> serve(List<Part> parts, int first, int end) {
    List<Part> served = parts;
    for (int stage = first; stage < end; stage++) {
      served = serve(served, stage);
    }
    return served;
  }

  private List<Part> serve(List<Part> parts, int stage) {
    Leg leg = graph.leg(stage);
    int offset = from.workLeft - graph.workLeft(stage);
    int lastStart = leg.lastStart();
    boolean rivals = parts.size() > 1;
    List<Part> served = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      for (int window = 0; window < leg.windows(); window++) {
        int earliest = Math.max(part.earliest, leg.open(window) - offset);
        int close = Math.min(leg.close(window), lastStart) - offset;
        if (earliest > close) {
          continue;
        }
        int latest = Math.min(part.latest, close - part.lag);
        if (earliest - latest > room) {
          break;
        }
        Part next = new Part(earliest, latest, part.lag, part.head, part.broke, part.stays);
        if (rivals) {
          offer(served, next);
        } else {
          served.add(next);
        }
        if (prunes && latest == part.latest) {
          break;
        }
      }
    }
    return served;
  }

  private void offer(List<Part> parts, Part part) {
    for (int i = prunes ? parts.size() - 1 : -1; i >= 0; i--) {
      Part other = parts.get(i);
      if (other.beats(part)) {
        return;
      }
      if (part.beats(other)) {
        parts.remove(i);
      }
    }
    parts.add(part);
  }
}
