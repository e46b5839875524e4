package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Lengths;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.output.BookWriter;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Speeds;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/** The sheet {@code speeds} and its settings: a profile by its steps, or by its name. */
public final class SpeedSheet {
  static final String NAME = "speeds";
  static final String PERIOD = "speeds period";

  private static final double DAY = 1440;

  private final Book book;
  private final SettingsSheet settings;
  private final Instance.Builder instance;
  private final double period;
  private final Map<Double, Speeds.Step> steps = new TreeMap<>();
  private boolean listed;

  SpeedSheet(Book book, Instance.Builder instance) {
    this.book = book;
    settings = book.settings();
    this.instance = instance;
    double given =
        Objects.requireNonNullElse(
            settings.read(
                PERIOD, (row, column, decimals) -> Lengths.read(row, column, "min", decimals)),
            DAY);
    boolean usable = given >= 1 && Double.isFinite(given);
    if (!usable) {
      book.faults.add(
          settings.place(PERIOD),
          "",
          Numbers.text(given) + " is no period.\nGive minutes, such as 1440 for a day.");
    }
    period = usable ? given : DAY;
  }

  /** The sheet, if the instance has a profile without a name. */
  public static List<Page> pages(Instance instance) {
    Speeds speeds = instance.speeds();
    if (speeds == null || speeds.name() != null) {
      return List.of();
    }
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("from", "factor"));
    speeds.steps().forEach(step -> rows.add(List.of(clock(step.from()), step.factor())));
    return List.of(new Page("speeds", rows));
  }

  /** The rows for the sheet of settings. */
  public static List<List<Object>> settings(Instance instance) {
    Speeds speeds = instance.speeds();
    if (speeds == null) {
      return List.of();
    }
    String name = speeds.name();
    return List.of(name == null ? List.of(PERIOD, speeds.period()) : List.of(NAME, name));
  }

  private void readSteps(Records sheet) {
    listed = !sheet.rows.isEmpty();

    boolean unclear = mayBeHours(sheet);
    for (Grid.Row row : sheet.rows) {
      sheet.requireCells(row, "A step needs its time and its factor.", "from", "factor");
      double from =
          sheet.read(row, "from", column -> from(sheet, row, column, unclear), Double.NaN);
      double factor = sheet.read(row, "factor", column -> factor(sheet, row, column), 1.0);
      if (!Double.isNaN(from) && steps.put(from, new Speeds.Step(from, factor)) != null) {
        sheet.report(row, "from", "this time comes twice.\nKeep one of them.");
      }
    }
  }

  /** Gives the instance the profile, if there is one. */
  void read() {
    book.open(Layout.SPEEDS, this::readSteps);
    if (!listed) {
      settings.get(
          NAME,
          name -> instance.speeds(unplaced(() -> Speeds.named(name.toLowerCase(Locale.ROOT)))));
      if (!settings.text(PERIOD).isEmpty()) {
        book.faults.add(
            settings.place(PERIOD),
            "",
            "there are no steps for it.\nAdd a sheet \"speeds\", or remove this setting.");
      }
    } else if (!settings.text(NAME).isEmpty()) {
      book.faults.add(
          settings.place(NAME),
          "",
          "it names a profile, and the sheet \"speeds\" holds another.\nKeep one of them.");
    } else if (!steps.isEmpty()) {
      instance.speeds(Speeds.of(period, List.copyOf(steps.values())));
    }
  }

  /** Whether the times that have no unit are all so small that they could be hours of the day. */
  private static boolean mayBeHours(Records sheet) {
    return sheet.rows.stream()
        .map(row -> sheet.text(row, "from"))
        .filter(Decimals::isNumber)
        .allMatch(cell -> cell.matches("([01]?\\d|2[0-4])([.,]\\d*)?"));
  }

  private double from(Records sheet, Grid.Row row, Column column, boolean unclear) {
    String cell = sheet.text(row, "from");
    double minute = sheet.minutes(row, column);
    if (minute > 0 && sheet.isBare(row, column) && (unclear || cell.matches("0\\d.*"))) {
      throw new InputException(
          Names.quote(cell)
              + " may be a time of day or minutes.\nWrite it like 07:00, or name the column \"from (minutes)\" or \"from (hours)\".");
    }
    if (!(minute >= 0 && minute < period)) {
      throw new InputException(
          Names.quote(cell)
              + " is not within the period of "
              + Numbers.text(period)
              + " minutes.\nMidnight is 00:00. The setting \""
              + PERIOD
              + "\" gives a longer period.");
    }
    return minute;
  }

  /** A fraction, or a percentage with its sign in the cell or in the header. */
  private static double share(Records sheet, Grid.Row row, Column column) {
    Decimals.Quantity share = sheet.decimals().quantity(row, column.index, true);
    boolean stored = row.numeric().get(column.index);
    if (share.unit().equals("%")) {
      return stored ? share.value() : share.value() / 100;
    }
    double value = sheet.decimals().number(row, column.index, true);
    if (stored && value <= 2 && !column.sense.unit().isEmpty()) {
      throw new InputException(
          Names.quote(row.cell(column.index))
              + " may be a fraction or a percentage.\nTake the % out of the header, and give fractions such as 0.6.");
    }
    return column.sense.unit().isEmpty() ? value : value / 100;
  }

  private static double factor(Records sheet, Grid.Row row, Column column) {
    double factor = share(sheet, row, column);
    return unplaced(() -> Speeds.of(DAY, List.of(new Speeds.Step(0, factor)))).fastest();
  }

  /** Drops the JSON path from a fault, since its cell is named. */
  private static Speeds unplaced(Supplier<Speeds> maker) {
    try {
      return maker.get();
    } catch (InputException e) {
      throw new InputException(String.valueOf(e.getMessage()).replaceFirst("^speeds\\S*: ", ""), e);
    }
  }

  private static String clock(double minute) {
    long whole = (long) minute;

    return minute == (double) whole && whole < 100_000 * 60
        ? String.format(Locale.ROOT, "%02d:%02d", whole / 60, whole % 60)
        : BookWriter.minutes(minute);
  }
}
