package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Price;
import org.longhaul.instances.internal.formats.ConditionsJson;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Truth;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.Idling;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Parking;
import org.longhaul.model.ParkingPlace;
import org.longhaul.model.Power;
import org.longhaul.model.internal.Names;

/** The sheets {@code parking} and {@code idling}, and the settings for parking. */
public final class StandingSheets {
  static final String REST_AREAS = "rest area every km";
  static final String ELECTRIFIED = "electrified every km";
  static final String AT_STOPS = "time off at stops";

  private static final String OPTIONS = "options";

  private final Instance.Builder instance;
  private final Book book;
  private final List<ParkingPlace> places = new ArrayList<>();

  StandingSheets(Book book, Instance.Builder instance) {
    this.instance = instance;
    this.book = book;
  }

  /** The sheets that the instance has a use for. */
  public static List<Page> pages(Instance instance) {
    List<Page> pages = new ArrayList<>();
    Parking parking = instance.parking();
    if (parking != null && !parking.places().isEmpty()) {
      List<List<Object>> rows = new ArrayList<>();
      rows.add(List.of("from", "to", "km", "electrified"));
      for (ParkingPlace place : parking.places()) {
        rows.add(List.of(place.from(), place.to(), place.km(), place.electrified() ? "yes" : "no"));
      }
      pages.add(new Page("parking", rows));
    }
    Idling idling = instance.idling();
    if (idling != null) {
      List<List<Object>> rows = new ArrayList<>();
      rows.add(List.of("setting", "value"));
      for (ConditionsJson.Figure figure : ConditionsJson.FIGURES) {
        rows.add(List.of(name(figure), figure.getter().applyAsDouble(idling)));
      }
      rows.add(List.of(OPTIONS, String.join(", ", ConditionsJson.options(idling))));
      pages.add(new Page("idling", rows));
    }
    return pages;
  }

  /** The rows for the sheet of settings. */
  public static List<List<Object>> settings(Instance instance) {
    Parking parking = instance.parking();
    return parking == null
        ? List.of()
        : List.of(
            List.of(REST_AREAS, spacing(parking.restAreaEveryKm())),
            List.of(ELECTRIFIED, spacing(parking.electrifiedEveryKm())),
            List.of(AT_STOPS, parking.atStops() ? "yes" : "no"));
  }

  void read(Spellings spellings) {
    book.open(Layout.PARKING, sheet -> readPlaces(sheet, spellings));
    readParking(book.settings());
    Optional.ofNullable(book.get("idling")).ifPresent(this::readIdling);
  }

  private void readPlaces(Records sheet, Spellings spellings) {

    for (Grid.Row row : sheet.rows) {
      for (String column : List.of("from", "to", "km")) {
        book.cells.put("parking.places[" + places.size() + "]." + column, sheet.place(row, column));
      }
      sheet.requireCells(
          row,
          "A place needs from, to and km. If this row is a total or a remark, remove it.",
          "from",
          "to",
          "km");
      places.add(
          new ParkingPlace(
              spellings.id(sheet.text(row, "from")),
              spellings.id(sheet.text(row, "to")),
              sheet.read(
                  row,
                  "km",
                  own -> RoadSheets.km(book, row, own.index, own.sense.unit(), sheet.decimals()),
                  0.0),
              sheet.truth(row, sheet.column("electrified"))));
    }
  }

  /** Gives the instance its parking, if there is a place or a setting for it. */
  private void readParking(SettingsSheet settings) {
    Parking.Builder parking = Parking.builder().places(places);
    number(settings, REST_AREAS, "parking.restAreaEveryKm", parking::restAreaEveryKm);
    number(settings, ELECTRIFIED, "parking.electrifiedEveryKm", parking::electrifiedEveryKm);
    settings.get(AT_STOPS, cell -> parking.atStops(Truth.of(cell)));
    if (!places.isEmpty()
        || !(settings.text(REST_AREAS) + settings.text(ELECTRIFIED) + settings.text(AT_STOPS))
            .isEmpty()) {
      instance.parking(parking.build());
    }
  }

  private void readIdling(Grid grid) {
    List<String> names =
        new ArrayList<>(ConditionsJson.FIGURES.stream().map(StandingSheets::name).toList());
    names.add(OPTIONS);
    SettingsSheet prices = new SettingsSheet(book, grid, names, true);
    Idling.Builder idling = Idling.builder();
    for (ConditionsJson.Figure figure : ConditionsJson.FIGURES) {
      number(
          prices,
          name(figure),
          "idling." + figure.key(),
          value -> figure.setter().accept(idling, value));
    }
    prices.get(OPTIONS, cell -> idling.options(options(cell)));
    book.cells.put("idling.options", prices.place(OPTIONS));
    instance.idling(idling.build());
  }

  private void number(SettingsSheet settings, String name, String path, DoubleConsumer setter) {
    Double value =
        settings.read(
            name,
            (row, column, decimals) ->
                path.endsWith("Km")
                    ? RoadSheets.km(book, row, column, "", decimals)
                    : plainOrMoney(row, column, decimals));
    if (value != null) {
      book.cells.put(path, settings.place(name));
      setter.accept(value);
    }
  }

  /** A currency beside a price changes nothing. Any other unit is refused. */
  private static double plainOrMoney(Grid.Row row, int column, Decimals decimals) {
    Decimals.Quantity amount = decimals.quantity(row, column, false);
    Price price = Price.of(amount.unit());
    return price != null && price.per() == null
        ? amount.value() * price.coin()
        : decimals.number(row, column, false);
  }

  private static List<Power> options(String cell) {
    List<String> known = Arrays.stream(Power.values()).map(Power::word).toList();
    List<Power> options = new ArrayList<>();
    for (String word : cell.toLowerCase(Locale.ROOT).split("[,;|/+\\s]+", -1)) {
      if (known.contains(word)) {
        options.add(Power.valueOf(word.toUpperCase(Locale.ROOT)));
      } else if (!word.isEmpty()) {
        throw new InputException(Names.quote(word) + " is unknown." + Names.hint(word, known));
      }
    }
    return options;
  }

  private static String name(ConditionsJson.Figure figure) {
    return Layout.column(figure.key());
  }

  private static Object spacing(double km) {
    return Double.isFinite(km) ? km : "";
  }
}
