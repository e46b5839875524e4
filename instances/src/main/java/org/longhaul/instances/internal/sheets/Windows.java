package org.longhaul.instances.internal.sheets;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.OpeningHours;
import org.longhaul.instances.internal.cells.Span;
import org.longhaul.instances.internal.cells.Stamp;
import org.longhaul.instances.internal.cells.StatedZone;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.model.InputException;
import org.longhaul.model.Window;
import org.longhaul.model.internal.Names;

/**
 * The times at which one stop may start. Its dates, its appointment, its windows and the opening
 * hours each allow some times, and all must agree.
 */
final class Windows {
  private static final Window ALWAYS = new Window(0, Double.POSITIVE_INFINITY);
  private static final Pattern END = Pattern.compile("\\w+ (?:opens|closes)(.*)");

  /** Opening hours without a last date go on for so many days after the book's last. */
  private static final int DAYS_BEYOND = 7;

  private static final int MOST_DAYS = 740;

  private final Calendar calendar;
  private final Records sheet;
  private final Grid.Row row;
  private final @Nullable ZoneId zone;
  private @Nullable Stamp first;
  private @Nullable Stamp last;

  /** Null while nothing limits the stop. */
  private @Nullable List<Window> allowed;

  private boolean faulty;

  /** Takes the zone of the place, or null for the book's. */
  Windows(Calendar calendar, Records sheet, Grid.Row row, @Nullable ZoneId zone) {
    this.calendar = calendar;
    this.sheet = sheet;
    this.row = row;
    this.zone = zone;
  }

  /** Those of a pickup or a delivery. Empty if it may start at any time. */
  List<Window> ofStop(String kind, @Nullable OpeningHours ofPlace) {
    Span dates =
        read(isEmpty(kind + " date") ? "stop date" : kind + " date", column -> dates(column));
    first = read(kind + " first date", column -> calendar.cells.date(sheet, row, column));
    last = read(kind + " last date", column -> calendar.cells.date(sheet, row, column));
    if (dates != null) {
      first = first == null ? dates.from() : first;
      last = last == null ? dates.to() : last;
    }
    boolean timed = dates != null && dates.ends().anyMatch(Stamp::hasTime);
    boolean opensByDate = timed && isEmpty(kind + " opens") && !isEmpty(kind + " closes");
    List<Window> listed = new ArrayList<>();
    for (String number : numbers(kind)) {
      listed.addAll(
          between(kind + " opens" + number, kind + " closes" + number, opensByDate ? first : null));
    }
    restrict(listed.isEmpty() ? null : listed, kind + " opens");
    restrict(read(kind + " time", this::appointment), kind + " time");
    if (allowed == null ? hasDate() : dates != null && timed && !opensByDate && !repeats(dates)) {
      String column =
          firstFilled(kind + " date", kind + " last date", kind + " first date", "stop date");
      restrict(read(column, own -> List.of(window(first, last))), column);
    }
    restrict(
        read(kind + " hours", column -> within(calendar.cells.hours(sheet, row, column))),
        kind + " hours");
    restrict(ofPlace == null ? null : within(ofPlace), Places.column(kind));
    return allowed == null || faulty ? List.of() : allowed;
  }

  /** When a vehicle is available. Its end may lie in another zone. */
  Window ofVehicle(@Nullable ZoneId endZone) {
    first = read("available date", column -> calendar.cells.date(sheet, row, column));
    Span from = read("available from", column -> span(column));
    Stamp until =
        read("available until", column -> calendar.cells.stamp(sheet, row, column, first != null));
    Stamp opens = from == null ? first : from.from();
    if (opens != null) {
      read("available from", own -> calendar.minutes(opens.on(first), zone, false));
    }
    Stamp closes = until != null || from == null || from.isPoint() ? until : from.to();
    String column = firstFilled("available until", "available from", "available date");
    StatedZone there =
        endZone == null || endZone.equals(zone) ? null : new StatedZone("", endZone, null);
    Window window =
        faulty
            ? null
            : read(
                column,
                own ->
                    window(
                        opens == null ? null : opens.on(first),
                        closes == null ? null : closes.in(there)));
    return window == null ? ALWAYS : window;
  }

  /** Where a column of dates shows 00:00 in each cell, that is its format and no appointment. */
  private Span dates(Column column) {
    Span span = span(column);
    if (span.ends().findFirst().orElseThrow().date() == null) {
      throw new InputException(
          Names.quote(sheet.text(row, column)) + " is not a date.\nWrite it like 2027-03-26.");
    }
    if (span.ends().anyMatch(stamp -> stamp.minutes() != 0)) {
      return span;
    }
    if (!column.isAllMidnight() && !Words.is("date", column.sense.unit())) {
      throw new Unclear(
          Unclear.UNIT,
          Names.quote(sheet.text(row, column))
              + " may be midnight or the whole day, as other cells have a time.\nGive the column the unit day if 00:00 stands for the day, or the meaning \"%s\"."
                  .formatted(column.meaning().replace("date", "time")));
    }
    return span.map(Stamp::day);
  }

  private Span span(Column column) {
    Span span = calendar.cells.span(sheet, row, column, hasDate());
    return span == null ? Span.at(calendar.cells.stamp(sheet, row, column, false)) : span;
  }

  /** Whether a date's own time only repeats that at which its window opens. */
  private boolean repeats(Span dates) {
    Stamp from = dates.from();
    List<Window> windows = allowed;
    return from != null
        && windows != null
        && dates.isPoint()
        && !windows.isEmpty()
        && windows.get(0).open()
            == calendar.recurring(Objects.requireNonNull(from.date()), from, zone);
  }

  /**
   * What follows "opens" or "closes" in the names of the filled columns: nothing, " 2" and so on.
   */
  private List<String> numbers(String kind) {
    List<String> numbers = new ArrayList<>();
    for (Column column : sheet.all(kind)) {
      Matcher end = END.matcher(column.meaning());
      if (end.matches() && !sheet.text(row, column).isEmpty() && !numbers.contains(end.group(1))) {
        numbers.add(end.group(1));
      }
    }
    numbers.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    return numbers;
  }

  private List<Window> between(String opens, String closes, @Nullable Stamp standIn) {
    Stamp own = read(opens, column -> calendar.cells.stamp(sheet, row, column, hasDate()));
    Stamp from = own == null ? standIn : own;
    boolean dated = hasDate() || (from != null && from.date() != null);
    Stamp to = read(closes, column -> calendar.cells.stamp(sheet, row, column, dated));
    // A fault of the opening is named at its own cell.
    if (from != null && !faulty) {
      read(opens, column -> calendar.minutes(from.on(first == null ? last : first), zone, false));
    }
    List<Window> windows =
        faulty
            ? null
            : read(
                to == null ? opens : closes,
                column ->
                    onDays(
                        from == null || to == null
                            ? new Span(from, to)
                            : Span.between(from, to, to.text())));
    return windows == null ? List.of() : windows;
  }

  private List<Window> appointment(Column column) {
    Span span = calendar.cells.span(sheet, row, column, hasDate());
    if (span != null) {
      return onDays(span);
    }
    OpeningHours hours = calendar.cells.hours(sheet, row, column);
    if (hasDate()) {
      return common(within(hours), List.of(window(day(first), day(last))));
    }
    return hours.isAlways() ? List.of(ALWAYS) : within(hours);
  }

  /** Clock times over a range of dates hold on each of its days. */
  private List<Window> onDays(Span span) {
    Stamp from = span.from();
    Stamp to = span.to();
    Stamp firstDay = day(first == null ? last : first);
    Stamp lastDay = day(last == null ? first : last);
    if (from == null || to == null) {
      return List.of(
          window(
              from == null ? first : from.on(firstDay),
              to == null ? closingAfter(from) : to.on(lastDay)));
    }
    List<Window> windows = new ArrayList<>(List.of(window(from.on(firstDay), to)));
    boolean daily = from.date() == null && to.date() == null && !from.counted();
    if (!daily || firstDay == null || lastDay == null) {
      return windows;
    }
    long nights = to.minutes() < from.minutes() ? 1 : 0;
    long days = ChronoUnit.DAYS.between(firstDay.date(), lastDay.date());
    if (days < 0) {
      window(firstDay, lastDay);
    }
    for (long day = 1; day <= Math.min(days - nights, MOST_DAYS); day++) {
      windows.add(
          recurring(
              Objects.requireNonNull(firstDay.date()).plusDays(day),
              new Span(from.in(firstDay.zone()), to.in(firstDay.zone()))));
    }
    return windows;
  }

  /** The end of the last day, unless the window opens after that. */
  private @Nullable Stamp closingAfter(@Nullable Stamp from) {
    LocalDate opens = from == null ? null : from.date();
    return last != null && opens != null && opens.isAfter(last.date()) ? day(from) : day(last);
  }

  /**
   * A missing end is open. A clock time that closes before its window opens lies on the next day.
   */
  private Window window(@Nullable Stamp from, @Nullable Stamp to) {
    double open = from == null ? 0 : calendar.minutes(from, zone, false);
    if (to == null) {
      return new Window(open, Double.POSITIVE_INFINITY);
    }
    Stamp closing = to.on(from == null || from.date() == null ? first : from);
    boolean night =
        from != null
            && to.date() == null
            && closing.date() != null
            && to.minutes() < from.minutes();
    double close = calendar.minutes(night ? closing.plusDays(1) : closing, zone, true);
    if (from != null && close < open) {
      throw new InputException(
          Names.quote(to.text()) + " is before " + Names.quote(from.text()) + ", when it opens.");
    }
    return new Window(open, close);
  }

  /** The opening hours over the days that are still allowed. */
  private List<Window> within(OpeningHours hours) {
    List<Window> open = allowed == null ? List.of(ALWAYS) : allowed;
    double from = open.stream().mapToDouble(Window::open).min().orElse(0);
    double until = open.stream().mapToDouble(Window::close).max().orElse(0);
    LocalDate start = calendar.firstDay().plusDays((long) (from / 1440) - 2);
    LocalDate end =
        until > MOST_DAYS * 1440.0
            ? Collections.max(List.of(calendar.lastDay(), start.plusDays(2))).plusDays(DAYS_BEYOND)
            : calendar.firstDay().plusDays((long) (until / 1440) + 2);
    List<Window> windows = new ArrayList<>();
    for (LocalDate day = start; !day.isAfter(end); day = day.plusDays(1)) {
      for (Span span : hours.spans().getOrDefault(day.getDayOfWeek(), List.of())) {
        windows.add(recurring(day, span));
      }
    }
    return common(joined(windows), List.of(ALWAYS));
  }

  private Window recurring(LocalDate day, Span span) {
    Stamp from = Objects.requireNonNull(span.from());
    Stamp to = Objects.requireNonNull(span.to());
    double open = calendar.recurring(day, from, zone);
    return new Window(
        open,
        Math.max(
            open,
            calendar.recurring(to.minutes() < from.minutes() ? day.plusDays(1) : day, to, zone)));
  }

  private void restrict(@Nullable List<Window> more, String column) {
    if (more == null || faulty) {
      return;
    }
    allowed = allowed == null ? more : common(allowed, more);
    if (allowed.isEmpty()) {
      faulty = true;
      sheet.report(
          row,
          column,
          "no time is left for this stop: its dates, its times and the opening hours do not meet.\nCorrect one of them.");
    }
  }

  private static List<Window> common(List<Window> some, List<Window> others) {
    List<Window> common = new ArrayList<>();
    for (Window one : some) {
      for (Window other : others) {
        Window both =
            new Window(Math.max(one.open(), other.open()), Math.min(one.close(), other.close()));
        if (both.open() <= both.close()) {
          common.add(both);
        }
      }
    }
    return common;
  }

  /** Makes one of those that touch. */
  private static List<Window> joined(List<Window> windows) {
    List<Window> joined = new ArrayList<>();
    for (Window next : windows.stream().sorted(Comparator.comparingDouble(Window::open)).toList()) {
      Window before = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (before != null && next.open() <= before.close()) {
        joined.set(
            joined.size() - 1, new Window(before.open(), Math.max(before.close(), next.close())));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  private static @Nullable Stamp day(@Nullable Stamp stamp) {
    return stamp == null ? null : stamp.day();
  }

  private boolean hasDate() {
    return first != null || last != null;
  }

  private String firstFilled(String... columns) {
    return Stream.of(columns).filter(name -> !isEmpty(name)).findFirst().orElse("");
  }

  private boolean isEmpty(String column) {
    return sheet.text(row, column).isEmpty();
  }

  /**
   * Null if the cell is empty or has a fault. After a fault, the stop's others would only echo it.
   */
  private <T> @Nullable T read(String column, Function<Column, T> reader) {
    T value = sheet.find(row, sheet.column(column), reader);
    faulty |= value == null && !isEmpty(column);
    return value;
  }
}
