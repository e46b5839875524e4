package org.longhaul.report.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.rules.WallClock;

/** A span of the plan, laid out across a chart. */
record TimeAxis(Moments moments, double from, double until) {
  static final double WIDTH = 1000;

  /** The room for labels at the left. */
  static final double LEFT = 130;

  static final double HEAD = 22;

  private static final double RIGHT = WIDTH - 8;
  private static final int DAY = 1440;
  private static final int MOST_WEEKS = 26;
  private static final List<Integer> STEPS =
      List.of(5, 15, 30, 60, 120, 180, 360, 720, DAY, 2 * DAY, 7 * DAY, 28 * DAY, 182 * DAY);

  /** The span with a little room on either side. */
  static TimeAxis around(Moments moments, double from, double until) {
    double room = Math.max(5, (until - from) / 40);
    return new TimeAxis(moments, from - room, until + room);
  }

  /**
   * One axis for a span of up to nine days, and for a longer one an axis for each calendar week.
   */
  static List<TimeAxis> weeks(Moments moments, double from, double until) {
    if (until - from <= 9 * DAY || until - from > MOST_WEEKS * 7 * DAY) {
      return List.of(around(moments, from, until));
    }
    WallClock clock = WallClock.from(moments.start());
    List<TimeAxis> weeks = new ArrayList<>();
    int first = clock.dayOf(from);
    for (int day = first - clock.weekday(first); clock.minuteAt(day, 0) < until; day += 7) {
      weeks.add(new TimeAxis(moments, clock.minuteAt(day, 0), clock.minuteAt(day + 7, 0)));
    }
    return weeks;
  }

  /** Whether some of a period lies on the axis. A moment at its end belongs to the next. */
  boolean shows(double start, double end) {
    return start < until && (end > from || start >= from);
  }

  /** Moments outside the span are drawn at its edge. */
  double x(double minute) {
    return LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, (minute - from) / (until - from)));
  }

  /** A strip along an axis, in which periods are drawn. */
  record Lane(Markup svg, TimeAxis axis, double y, double height) {
    /** A bar that is visible however short it is, unless it lies off the axis. */
    void bar(String style, String tooltip, double start, double end) {
      if (axis.shows(start, end)) {
        double width = Math.max(1.2, axis.x(end) - axis.x(start));
        svg.rect(tooltip, style, axis.x(start), y, width, height);
      }
    }
  }

  /** Such as "CST", or "CST/CDT" where the clocks change on the axis. */
  private String marks() {
    return Stream.of(moments.at(from), moments.at(until))
        .filter(Objects::nonNull)
        .map(Moments::mark)
        .distinct()
        .collect(Collectors.joining("/"));
  }

  /** Draws the lines and their labels, at round times in the instance's zone. */
  void draw(Markup svg, double height) {
    int step =
        STEPS.stream()
            .filter(minutes -> (until - from) / minutes <= 13)
            .findFirst()
            .orElse(STEPS.get(STEPS.size() - 1));
    ZonedDateTime start =
        Objects.requireNonNullElse(moments.start(), LocalDate.EPOCH.atStartOfDay(ZoneOffset.UTC));
    Moments plain = new Moments(moments.start());
    if (moments.marked()) {
      svg.label("axis in " + marks(), "strong", 0, HEAD - 9);
    }
    LocalDateTime tick = start.plusMinutes((long) Math.floor(from)).toLocalDate().atStartOfDay();
    for (double minute = from - 1; minute <= until; tick = tick.plusMinutes(step)) {
      minute = Moments.between(start, tick.atZone(start.getZone()));
      if (minute >= Math.max(0, from) && minute < until) {
        boolean midnight = tick.getHour() == 0 && tick.getMinute() == 0;
        svg.line(midnight ? "day" : "hour", x(minute), x(minute), HEAD - 5, height);
        String anchor = x(minute) > RIGHT - 30 ? "end" : "middle";
        svg.label(
            midnight ? moments.day(minute) : plain.time(minute),
            midnight ? "strong" : "faint",
            x(minute),
            HEAD - 9,
            anchor);
      }
    }
  }
}
