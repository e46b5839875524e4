package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.List;

/** The least cost of leaving one place rested, as a piecewise linear function of the time. */
final class Envelope {
  /** From the first tick to the last, a rest after this arrival costs {@code base + slope * t}. */
  record Line(long first, long last, double base, double slope, ZoneLabel arrival) {
    double at(long time) {
      return base + slope * (double) time;
    }

    Line between(long from, long to) {
      return new Line(from, to, base, slope, arrival);
    }
  }

  private final boolean prunes;
  private List<Line> lines = new ArrayList<>();

  Envelope(boolean prunes) {
    this.prunes = prunes;
  }

  List<Line> lines() {
    return lines;
  }

  /** Adds a zone in which only the present matters. */
  void add(Zone zone, ZoneLabel arrival) {
    Line line =
        new Line(
            -zone.most(Zone.ZERO, Zone.NOW),
            zone.most(Zone.NOW, Zone.ZERO),
            zone.base(),
            zone.slope(Zone.NOW),
            arrival);
    List<Line> fresh = List.of(line);
    for (int i = 0; prunes && i < lines.size() && !fresh.isEmpty(); i++) {
      Line old = lines.get(i);
      if (old.first <= line.last && line.first <= old.last) {
        fresh = without(fresh, old);
      }
    }
    for (int i = 0; prunes && i < fresh.size(); i++) {
      lines = without(lines, fresh.get(i));
    }
    lines.addAll(fresh);
  }

  /** Whether a rested driver can be here as early as the label, and stand for no more. */
  boolean covers(ZoneLabel label, long time, double rate) {
    for (int i = 0; prunes && i < lines.size(); i++) {
      Line line = lines.get(i);
      long by = Math.min(time, line.last);
      if (line.first <= time
          && line.arrival.waited <= label.waited
          && line.at(by) - rate * (double) by <= label.least + Zone.NOISE) {
        return true;
      }
    }
    return false;
  }

  /** The parts of some lines that a rival does not match. */
  private static List<Line> without(List<Line> some, Line rival) {
    List<Line> left = new ArrayList<>();
    for (Line line : some) {
      long from = Math.max(line.first, rival.first);
      long to = Math.min(line.last, rival.last);
      double atFrom = line.at(from) - rival.at(from) + Zone.NOISE;
      double atTo = line.at(to) - rival.at(to) + Zone.NOISE;
      if (from > to || rival.arrival.waited > line.arrival.waited || (atFrom < 0 && atTo < 0)) {
        left.add(line);
        continue;
      }
      if (atFrom < 0 || atTo < 0) {
        double crossing = (double) from + (double) (to - from) * atFrom / (atFrom - atTo);
        from = atFrom < 0 ? (long) Math.ceil(crossing) : from;
        to = atTo < 0 ? (long) Math.floor(crossing) : to;
      }
      if (line.first < from) {
        left.add(line.between(line.first, from - 1));
      }
      if (to < line.last) {
        left.add(line.between(to + 1, line.last));
      }
    }
    return left;
  }
}
