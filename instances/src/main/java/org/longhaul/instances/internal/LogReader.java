package org.longhaul.instances.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.TextFiles;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;

/** Reads a driver's log, as JSON or CSV: a status, a start and an end for each period. */
public final class LogReader {
  private static final double TOLERANCE = 1e-6;
  private static final double TWO_YEARS = 1_051_200;

  /** Each column's headings, as {@link #plain} leaves them. */
  private static final List<String> COLUMNS =
      List.of(
          "status|dutystatus|duty|activity|type",
          "(start|begin|from)(time)?(min|minute|minutes)?",
          "(end|finish|to|until)(time)?(min|minute|minutes)?");

  private final List<Period> periods = new ArrayList<>();

  private LogReader() {}

  /**
   * Reads a log. Its periods follow each other without gap or overlap.
   *
   * @throws InputException naming the place, if the file is no such log
   */
  public static List<Period> read(Path file) {
    String text = TextFiles.read(file);
    LogReader reader = new LogReader();
    if (text.stripLeading().startsWith("[") || text.stripLeading().startsWith("{")) {
      try {
        JsonInput.parse(text, LogReader::entries).forEach(reader::addEntry);
      } catch (InputException e) {
        throw new InputException(file + ": " + e.getMessage(), e);
      }
    } else {
      reader.addRows(new Table(file.toString(), text));
    }
    if (reader.periods.isEmpty()) {
      throw new InputException(
          file + ": the log is empty.\nGive a status, a start and an end for each period.");
    }
    return List.copyOf(reader.periods);
  }

  private static List<Node> entries(Node root) {
    if (root.value() instanceof List<?>) {
      return root.items();
    }
    if (root.get("requests").present() || root.get("routes").present()) {
      throw root.fault(
          "this is an instance or a plan, not a driver's log.\nGive the instance, then the plan.");
    }
    return root.get("log").items();
  }

  private void addEntry(Node entry) {
    List<Node> fields;
    if (entry.value() instanceof Map<?, ?>) {
      if (entry.get("log").present()) {
        throw entry.fault("this is a whole log, in a list of logs.\nGive one log to a file.");
      }
      fields = List.of(entry.get("status"), entry.get("start"), entry.get("end"));
    } else if (entry.value() instanceof List<?> list && list.size() == COLUMNS.size()) {
      fields = entry.items();
    } else {
      throw entry.expected("[status, start, end], or an object with these keys");
    }
    add(fields.get(0).string(), fields.get(1).number(), fields.get(2).number(), entry::fault);
  }

  /** Rows above the header are a title. Without a header the columns are in the usual order. */
  private void addRows(Table table) {
    List<Table.Row> rows = table.rows();
    int header = 0;
    while (header < rows.size() && columns(rows.get(header)).contains(-1)) {
      header++;
    }
    boolean headed = header < rows.size();
    List<Integer> columns = headed ? columns(rows.get(header)) : List.of(0, 1, 2);
    int width = headed ? rows.get(header).cells().size() : columns.size();
    for (Table.Row row : rows.subList(0, headed ? header : 0)) {
      if (row.cells().stream().filter(cell -> table.decimal(cell) != null).count() > 1) {
        throw table.fault(row, "this period stands above the header.\nPut the header first.");
      }
    }
    for (Table.Row row : rows.subList(headed ? header + 1 : 0, rows.size())) {
      if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
        throw table.fault(
            row, "it has more than " + width + " cells.\nName the columns: status, start, end.");
      }
      double start = minutes(table, row, columns.get(1));
      double end = minutes(table, row, columns.get(2));
      add(row.cell(columns.get(0)), start, end, message -> table.fault(row, message));
    }
  }

  /** Where the row has each heading; -1 for one that it lacks, or has twice. */
  private static List<Integer> columns(Table.Row row) {
    List<Integer> columns = new ArrayList<>();
    for (String headings : COLUMNS) {
      List<String> found = row.cells().stream().filter(c -> plain(c).matches(headings)).toList();
      columns.add(found.size() == 1 ? row.cells().indexOf(found.get(0)) : -1);
    }
    return columns;
  }

  private static double minutes(Table table, Table.Row row, int column) {
    Double minutes = table.decimal(row.cell(column));
    if (minutes == null) {
      throw table.fault(
          row,
          "column %d: %s is not a number.\nGive the columns status, start and end, with times in minutes."
              .formatted(column + 1, Names.quote(row.cell(column))));
    }
    return minutes;
  }

  private void add(
      String status, double start, double end, Function<String, InputException> fault) {
    Duty duty = duty(status, fault);
    if (start < 0 || end > TWO_YEARS) {
      throw fault.apply(
          "its times do not lie between 0 and two years.\nGive minutes from the start of the log.");
    }
    String starts = "starts at " + Numbers.text(start);
    if (end < start) {
      throw fault.apply("it " + starts + ", and ends before that, at " + Numbers.text(end) + ".");
    }
    double before = periods.isEmpty() ? start : periods.get(periods.size() - 1).end();
    if (Math.abs(start - before) > TOLERANCE) {
      throw fault.apply(
          "%s: it %s, and the period before ends at %s.\nList every period, time off too, in order of time."
              .formatted(start > before ? "a gap" : "an overlap", starts, Numbers.text(before)));
    }
    periods.add(new Period(duty, start, end, isOutOfBerth(status)));
  }

  static boolean isOutOfBerth(String status) {
    return plain(status).matches("off(duty)?");
  }

  static Duty duty(String status, Function<String, InputException> fault) {
    return switch (plain(status)) {
      case "drive", "driving", "d" -> Duty.DRIVE;
      case "on", "onduty", "ondutynotdriving", "work", "working", "otherwork" -> Duty.WORK;
      case "service", "pickup", "delivery", "loading", "unloading" -> Duty.WORK;
      case "off", "offduty", "rest", "break", "wait" -> Duty.OFF;
      case "sleeper", "sleeperberth", "sb" -> Duty.OFF;
      default ->
          throw fault.apply(
              Names.quote(status) + " is not a status.\nUse one of: drive, on, off, sleeper.");
    };
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[\\s_(),-]", "");
  }
}
