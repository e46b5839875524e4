package org.longhaul.instances.internal.sheets.output;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.formats.DriverFields;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.model.internal.text.Moments;

/** Lays drivers out as the sheets that {@code DriverSheets} reads. */
final class DriverPages {
  private record Manned(String id, Driver driver, double asOf) {}

  private record Day(Manned of, int ago, Driver.Day totals) {}

  private record Line(String id, Driver.Spell spell) {}

  private DriverPages() {}

  /** All three sheets, of which some may have only a header. */
  static List<Page> pages(Instance instance, DoubleFunction<Object> moment) {
    List<Manned> drivers = new ArrayList<>();
    List<Day> days = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    for (Vehicle vehicle : instance.vehicles()) {
      Driver driver = vehicle.driver();
      if (driver != null) {
        Manned manned =
            new Manned(vehicle.id(), driver, DriverFigures.asOf(driver, vehicle.availableFrom()));
        drivers.add(manned);
        for (int ago = driver.days().size() - 1; ago >= 0; ago--) {
          days.add(new Day(manned, ago, driver.days().get(ago)));
        }
        driver.log().forEach(spell -> lines.add(new Line(vehicle.id(), spell)));
      }
    }
    return List.of(
        figures(drivers, moment),
        days(days, Moments.of(instance)),
        logs(lines, moment, instance.start() == null ? " (min)" : ""));
  }

  private static Page figures(List<Manned> drivers, DoubleFunction<Object> moment) {
    Columns<Manned> sheet = new Columns<>(drivers);
    sheet.add("vehicle", Manned::id);
    sheet.add("as of", row -> row.driver().asOf() == null ? "" : moment.apply(row.asOf()));
    for (DriverFields.Figure figure : DriverFields.FIGURES) {
      String name = Layout.column(figure.key());
      if (figure.unit() == DriverFields.Unit.MINUTES) {
        sheet.addLength(name, row -> figure.getter().apply(row.driver()));
      } else {
        sheet.add(name, row -> cell(figure.getter().apply(row.driver()), figure.unit()));
      }
    }
    return sheet.page("drivers");
  }

  private static Object cell(@Nullable Double value, DriverFields.Unit unit) {
    return value == null ? "" : unit == DriverFields.Unit.TRUTH ? "yes" : value;
  }

  private static Page days(List<Day> days, Moments moments) {
    Columns<Day> sheet = new Columns<>(days);
    sheet.add("vehicle", day -> day.of().id());
    sheet.add(
        moments.dated() ? "date" : "days ago",
        day -> {
          ZonedDateTime asOf = moments.at(day.of().asOf());
          return asOf == null ? day.ago() : asOf.toLocalDate().minusDays(day.ago()).toString();
        });
    sheet.addLength("driven", day -> day.totals().driven());
    sheet.addLength("worked", day -> day.totals().worked());
    return sheet.page("days");
  }

  private static Page logs(List<Line> lines, DoubleFunction<Object> moment, String unit) {
    Columns<Line> sheet = new Columns<>(lines);
    sheet.add("vehicle", Line::id);
    sheet.add("status", line -> DriverFields.word(line.spell()));
    sheet.add("start" + unit, line -> moment.apply(line.spell().start()));
    sheet.add("end" + unit, line -> moment.apply(line.spell().end()));
    return sheet.page("logs");
  }
}
