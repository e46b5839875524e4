package org.longhaul.instances.internal.vroom;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.longhaul.model.Instance;
import org.longhaul.model.Window;
import org.longhaul.model.internal.Times;

/**
 * Lays VROOM's seconds, which span 136 years, on an instance's minutes, which span two.
 *
 * <p>The times of an input fall into eras with more than a year between them. Waiting is free, so
 * such a gap can shrink to the time that a route could use in it, and no plan gains or loses by it.
 * The years from second 0 to a Unix time are one such gap. The horizon leaves the same room after
 * the last time.
 */
final class Clock {
  private static final double DAY = 86_400;
  private static final double YEAR = 365 * DAY;

  /** Seconds that may pass for each one worked, should the user add driver rules. */
  private static final double ELAPSED_PER_WORKED = 4;

  /** Its seconds less the shift, a whole number of days, are seconds of the instance. */
  private record Era(double first, double last, double shift) {}

  private final List<VroomWindow> shifts;
  private final List<Task> tasks;
  private final IntToDoubleFunction longestLeg;
  private final List<Era> eras = new ArrayList<>();

  /** The era whose dates are true. */
  private final Era main;

  /** The function gives the seconds of the longest road to or from a place. */
  Clock(List<VroomVehicle> trucks, List<Task> tasks, IntToDoubleFunction longestLeg) {
    this.shifts = trucks.stream().map(VroomVehicle::hours).toList();
    this.tasks = tasks;
    this.longestLeg = longestLeg;
    NavigableSet<Double> marks = marks();
    double first = marks.first();
    for (double mark : marks) {
      Double next = marks.higher(mark);
      if (next == null || next - mark > YEAR) {
        eras.add(new Era(first, mark, shift(first)));
        first = next == null ? mark : next;
      }
    }
    main =
        eras.stream()
            .max(
                Comparator.<Era>comparingLong(era -> count(shifts.stream(), era))
                    .thenComparingLong(era -> count(taskWindows(), era)))
            .orElseThrow();
  }

  /** Gives the instance its horizon and its dates. */
  void set(Instance.Builder instance, Keys keys) {
    Era last = eras.get(eras.size() - 1);
    double latest =
        periods()
            .map(period -> minutes(period.close()))
            .filter(close -> close <= Times.TWO_YEARS)
            .reduce(minutes(last.last()), Math::max);
    double after = Math.max(Times.WEEK, Math.ceil(room(last.last() + 1) / 60));
    instance.horizon(Math.min(latest + after, Times.TWO_YEARS + Times.WEEK));
    if (main.shift() > 0) {
      instance.start(Instant.ofEpochSecond((long) main.shift()).atZone(ZoneOffset.UTC));
    }
    periods()
        .filter(period -> period.close() < main.first() || period.open() > main.last())
        .forEach(
            period ->
                keys.note(
                    period.node(),
                    "this window lies over a year from the other times. Are Unix times mixed with seconds from a start? As in VROOM, a task is served only by a vehicle whose time_window meets its own. Results show such a window nearer than it is."));
  }

  Window window(VroomWindow period) {
    if (minutes(period.open()) > Times.TWO_YEARS) {
      throw period
          .node()
          .fault(
              "it starts over two years after the first time of the input.\nLeave out what lies so far apart.");
    }
    return new Window(minutes(period.open()), minutes(period.close()));
  }

  private double minutes(double second) {
    Era era =
        eras.stream()
            .filter(each -> each.last() >= second)
            .findFirst()
            .orElse(eras.get(eras.size() - 1));
    return Math.max(0, second - era.shift()) / 60;
  }

  /** All times but those that stand for "since always" and "for ever". */
  private NavigableSet<Double> marks() {
    NavigableSet<Double> marks = new TreeSet<>();
    shifts.forEach(shift -> marks.add(shift.open()));
    if (marks.isEmpty()) {
      marks.add(0.0);
    }
    double since = marks.first() - YEAR;
    taskWindows().map(VroomWindow::open).filter(open -> open > since).forEach(marks::add);
    double until = marks.last() + YEAR;
    periods().map(VroomWindow::close).filter(close -> close < until).forEach(marks::add);
    return marks;
  }

  /** That of an era which starts at this second, after the eras so far. */
  private double shift(double first) {
    if (eras.isEmpty()) {
      return first < YEAR ? 0 : wholeDays(first);
    }
    Era before = eras.get(eras.size() - 1);
    double taken = before.last() - before.shift() + Math.min(YEAR / 2, room(first - 1));
    return wholeDays(first - taken - 1);
  }

  /** The most seconds that a route can use in a stretch without marks around this second. */
  private double room(double second) {
    if (shifts.stream().noneMatch(shift -> shift.covers(second))) {
      return 0;
    }
    double open = 0;
    double longest = 0;
    for (Task task : tasks) {
      double work =
          longestLeg.applyAsDouble(task.place())
              + task.setup().longest()
              + task.service().longest();
      open += task.isOpenAt(second) ? work : 0;
      longest = Math.max(longest, work);
    }
    return ELAPSED_PER_WORKED * (open + longest);
  }

  /** The number of windows that start or end in an era. Second 0 says nothing. */
  private static long count(Stream<VroomWindow> periods, Era era) {
    return periods
        .filter(
            period ->
                Stream.of(period.open(), period.close())
                    .anyMatch(time -> time > 0 && time >= era.first() && time <= era.last()))
        .count();
  }

  private Stream<VroomWindow> periods() {
    return Stream.concat(shifts.stream(), taskWindows());
  }

  private Stream<VroomWindow> taskWindows() {
    return tasks.stream().flatMap(task -> task.windows().stream());
  }

  private static double wholeDays(double seconds) {
    return Math.floor(seconds / DAY) * DAY;
  }
}
