package org.longhaul.rules.internal.us;

import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Period;
import org.longhaul.rules.Violation;

/** The spans that a log drives illegally, each under one limit. Immutable. */
final class Overruns {
  static final Overruns NONE = new Overruns(List.of(), 0);

  /**
   * A limit on driving.
   *
   * @param what follows "so many minutes" in a message
   */
  record Limit(String name, int minutes, String what) {
    /** Such as {@code driving-11h}, or {@code driving-630min} where the hours are not whole. */
    String rule() {
      return name + "-" + (minutes % 60 == 0 ? minutes / 60 + "h" : minutes + "min");
    }
  }

  private record Span(Limit limit, double start, double end, double reading) {
    Violation violation() {
      String message = "drives " + text(end - start) + " minutes too long, reaching ";
      message += text(reading) + " minutes " + limit.what + ", and the limit is " + limit.minutes;
      return Violation.of(limit.rule(), message).withTime(start).withExcess(end - start);
    }
  }

  private final List<Span> spans;
  private final double minutes;

  private Overruns(List<Span> spans, double minutes) {
    this.spans = spans;
    this.minutes = minutes;
  }

  /** The length of all the spans together. */
  double minutes() {
    return minutes;
  }

  /** Adds the part of a drive that is beyond a limit, given the reading at the drive's end. */
  Overruns after(Period drive, Limit limit, double reading) {
    if (reading - limit.minutes <= TOLERANCE) {
      return this;
    }
    double illegal = Math.min(drive.minutes(), reading - limit.minutes);
    double start = illegal < drive.minutes() ? drive.end() - illegal : drive.start();
    List<Span> longer = new ArrayList<>();
    for (Span span : spans) {
      if (span.limit.equals(limit) && span.end >= start - TOLERANCE) {
        start = Math.min(start, span.start);
      } else {
        longer.add(span);
      }
    }
    longer.add(new Span(limit, start, drive.end(), reading));
    return new Overruns(longer, minutes + illegal);
  }

  List<Violation> violations() {
    return spans.stream().map(Span::violation).toList();
  }
}
