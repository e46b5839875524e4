package org.longhaul.instances.internal.sheets;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.cells.Unit;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Headers;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Measure;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Sense;
import org.longhaul.instances.internal.sheets.columns.Shape;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** Pairs the columns of loads with those of capacities, and brings each pair to one unit. */
public final class LoadColumns {
  public static final String UNLIMITED = "unlimited";

  private static final Pattern OF_REQUESTS = prefixed("load");
  private static final Pattern OF_VEHICLES = prefixed("capacity|max");

  /** The dimension of a header that says only "load" or "capacity". */
  private static final String ANY = "load";

  private final Records requests;
  private final Records vehicles;

  /** The pairs that carry one name and state no unit but in it. Their numbers count as they are. */
  private final Set<Column> literal = new HashSet<>();

  private final Map<Column, String> names = new LinkedHashMap<>();
  private final Map<Column, Unit> targets = new HashMap<>();

  /** Gives a meaning to the columns that only the other sheet explains. */
  LoadColumns(Records requests, Records vehicles) {
    this.requests = requests;
    this.vehicles = vehicles;
    for (Column capacity : vehicles.columns) {
      for (Column load : requests.columns) {
        pairByName(load, capacity);
      }
    }
    claimRest(requests, OF_REQUESTS, "load");
    claimRest(
        vehicles,
        Pattern.compile("(?i:capacity)[\\s_.:-]+(.+)|(.+?)[\\s_-]+(?i:capacity)"),
        "capacity");
  }

  /** Headers have no letter case, so neither have the dimensions in them. */
  public static String dimensionName(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ").strip();
  }

  /** For a dimension that the table of words lacks. A unit in brackets is no part of its name. */
  public static Sense sense(String side, String name) {
    String unit = Layout.unitIn(name, Measure.LOAD);
    boolean stated = !unit.isEmpty() && Measure.LOAD.fits(unit) && !Layout.words(name).equals(name);
    return new Sense(
        side + " " + dimensionName(stated ? Layout.words(name) : name),
        Measure.LOAD,
        stated ? unit : "",
        Sense.Rank.WORD);
  }

  /** Comes after the sheets have settled their other columns. */
  void settle() {
    nameByUnit(requests, "load");
    nameByUnit(vehicles, "capacity");
    List<Column> loads = unpaired(requests, "load", vehicles, "capacity");
    List<Column> capacities = unpaired(vehicles, "capacity", requests, "load");
    if (loads.size() == 1
        && capacities.size() == 1
        && (isAny(loads.get(0)) || isAny(capacities.get(0)))) {
      Column named = isAny(loads.get(0)) ? capacities.get(0) : loads.get(0);
      rename(loads.get(0), dimension(named));
      rename(capacities.get(0), dimension(named));
    } else {
      doubtStrangers(requests, loads, capacities);
      doubtStrangers(vehicles, capacities, loads);
    }
    for (Records sheet : List.of(vehicles, requests)) {
      byDimension(columns(sheet).stream()).values().forEach(new Headers(sheet)::settle);
    }
    byDimension(Stream.concat(columns(vehicles).stream(), columns(requests).stream()))
        .forEach(this::chooseUnit);
  }

  private static Map<String, List<Column>> byDimension(Stream<Column> columns) {
    return columns.collect(
        Collectors.groupingBy(LoadColumns::dimension, LinkedHashMap::new, Collectors.toList()));
  }

  /**
   * Refuses an empty capacity, which would be unlimited. An empty load is none, but all freight has
   * a weight.
   */
  void requireCapacities() {
    for (Column column : columns(vehicles)) {
      vehicles.requireFilled(
          column, row -> true, "Give this vehicle's capacity, or write " + UNLIMITED + ".");
    }
    for (Column column : columns(requests)) {
      List<String> light =
          requests.rows.stream()
              .filter(row -> requests.text(row, column).isEmpty())
              .map(row -> requests.text(row, "id"))
              .toList();
      if (dimension(column).startsWith("weight")
          && !column.header.startsWith("load ")
          && !light.isEmpty()
          && !column.cells.isEmpty()) {
        requests.book.warnings.add(
            "%s is empty for %s of the orders, such as %s. They weigh nothing."
                .formatted(requests.place(column), light.size(), Names.quote(light.get(0))));
      }
    }
  }

  /** The load or the capacity in a row. */
  Map<String, Double> amounts(Records sheet, Grid.Row row) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    for (Column column : names.keySet()) {
      String name = names.get(column);
      String cell = row.cell(column.index);
      if (sheet == requests && sheet.columns.contains(column) && Words.is("unknown", cell)) {
        sheet.ask(
            column,
            Column.Question.IF_EMPTY,
            sheet.place(row, column),
            Names.quote(cell) + " is not an amount.\nGive this order's, or 0.");
      }
      if (name != null
          && sheet.columns.contains(column)
          && !(sheet == vehicles && Words.is(UNLIMITED, cell))) {
        double amount = sheet.read(row, column, own -> amount(sheet, row, own), Double.NaN);
        if (!Double.isNaN(amount)) {
          amounts.put(name, amount);
        }
      }
    }
    return amounts;
  }

  /** The column of a dimension. */
  @Nullable Column column(Records sheet, String name) {
    return sheet.columns.stream()
        .filter(column -> name.equals(names.get(column)))
        .findFirst()
        .orElse(null);
  }

  private double amount(Records sheet, Grid.Row row, Column column) {
    Decimals.Quantity amount = sheet.decimals().quantity(row, column.index, false);
    Unit target = targets.get(column);
    String stated =
        amount.unit().isEmpty() && !literal.contains(column) ? column.sense.unit() : amount.unit();
    if (stated.isEmpty() && (target == null || target.kind().equals("count"))) {
      return amount.value();
    }
    if (stated.isEmpty()) {
      throw new Unclear(
          Unclear.UNIT,
          "%s has no unit, and other amounts of %s are in %s.\nGive the column's unit."
              .formatted(
                  Names.quote(row.cell(column.index)),
                  dimension(column),
                  target == null ? "" : target.name()));
    }
    Unit unit = column.sense.measure().unit(stated);
    if (unit == null || target == null || !unit.kind().equals(target.kind())) {
      throw new InputException(
          Names.quote(stated) + " is not a unit of " + dimension(column) + ".");
    }
    if ((unit.name().equals("tons") && target.american())
        || (target.name().equals("tons") && unit.american())) {
      throw new Unclear(
          Unclear.UNIT,
          "%s meet %s, and a ton may be 1,000 kg or 2,000 lb.\nGive the tons the unit t or short tons."
              .formatted(unit.name(), target.name()));
    }
    return unit.equals(target)
        ? amount.value()
        : Unit.tidy(amount.value() * unit.size() / target.size());
  }

  private void pairByName(Column load, Column capacity) {
    String limited = spelt(OF_VEHICLES, capacity.header);
    String carried = spelt(OF_REQUESTS, load.header);
    String name = limited == null ? dimensionName(capacity.header) : limited;
    boolean alike = name.equals(carried == null ? dimensionName(load.header) : carried);
    boolean named =
        limited != null
            ? carried != null || load.isNote() || isLoad(load)
            : isLoad(capacity) && isLoad(load);
    if (alike && named && isFree(load) && isFree(capacity)) {
      boolean plain =
          load.shape != Shape.QUANTITY
              && capacity.shape != Shape.QUANTITY
              && Stream.of(load, capacity)
                  .allMatch(column -> cellUnits(column).findAny().isEmpty());
      for (Column column : List.of(load, capacity)) {
        String side = column == load ? "load" : "capacity";
        if (plain) {
          column.sense = new Sense(side + " " + name, Measure.LOAD, "", Sense.Rank.OWN);
          literal.add(column);
        } else if (!isLoad(column)) {
          column.sense = sense(side, name);
        }
      }
    }
  }

  private boolean isFree(Column column) {
    return !column.isMapped()
        && column.open.isEmpty()
        && !literal.contains(column)
        && Measure.LOAD.suits(column.shape);
  }

  /** Such as "load crates", where no vehicle has a capacity for them. */
  private void claimRest(Records sheet, Pattern spelling, String side) {
    for (Column column : sheet.columns) {
      String name = spelt(spelling, column.header);
      if (name != null
          && column.sense.rank() == Sense.Rank.UNKNOWN
          && isFree(column)
          && !Words.mentions("binding", name)
          && !Words.mentions("label", name)) {
        column.sense = sense(side, name);
      }
    }
  }

  /** "Capacity" over cells such as 24 t is the capacity for weight. */
  private void nameByUnit(Records sheet, String side) {
    for (Column column : columns(sheet)) {
      Unit unit = units(column).findFirst().orElse(null);
      if (isAny(column) && unit != null) {
        sheet.layout.senses(side + " (" + unit.name() + ")").stream()
            .filter(sense -> sense.measure() != Measure.LOAD && sense.meaning().startsWith(side))
            .findFirst()
            .ifPresent(
                sense ->
                    column.sense = sense.inUnit(column.sense.unit()).ranked(column.sense.rank()));
      }
    }
  }

  private List<Column> unpaired(Records sheet, String side, Records other, String otherSide) {
    return sheet.all(side).stream()
        .filter(
            column ->
                !column.cells.isEmpty()
                    && other.all(otherSide).stream()
                        .noneMatch(its -> dimension(its).equals(dimension(column))))
        .toList();
  }

  /** A name of its own on one sheet may be the other's word for what is left there. */
  private static void doubtStrangers(Records sheet, List<Column> own, List<Column> others) {
    for (Column column : own) {
      if (!others.isEmpty() && !column.isMapped() && column.sense.measure() == Measure.LOAD) {
        sheet.doubt(
            column,
            "has no counterpart on the other sheet, and nor has "
                + Names.quote(others.get(0).header));
      }
    }
  }

  /** The first unit that the vehicles state, or else the requests. */
  private void chooseUnit(String dimension, List<Column> pair) {
    Unit target =
        pair.stream()
            .filter(column -> !literal.contains(column))
            .flatMap(LoadColumns::units)
            .findFirst()
            .orElse(null);
    for (Column column : pair) {
      boolean named =
          target != null
              && !target.kind().equals("count")
              && !(dimension.equals("ldm") && target.name().equals("m"));
      names.put(
          column, target != null && named ? dimension + " (" + target.name() + ")" : dimension);
      targets.compute(column, (key, none) -> target);
    }
  }

  private static Stream<Unit> units(Column column) {
    return Stream.concat(Stream.of(column.sense.unit()), cellUnits(column))
        .filter(unit -> !unit.isEmpty())
        .map(column.sense.measure()::unit)
        .filter(Objects::nonNull);
  }

  private static Stream<String> cellUnits(Column column) {
    return column.cells.stream()
        .map(Decimals::unitIn)
        .filter(unit -> unit != null && !unit.isEmpty());
  }

  private List<Column> columns(Records sheet) {
    return sheet.all(sheet == requests ? "load" : "capacity");
  }

  private static void rename(Column column, String dimension) {
    Sense sense = column.sense;
    String side = sense.meaning().substring(0, sense.meaning().indexOf(' ') + 1);
    column.sense = new Sense(side + dimension, sense.measure(), sense.unit(), sense.rank());
  }

  private static String dimension(Column column) {
    return column.meaning().substring(column.meaning().indexOf(' ') + 1);
  }

  private static boolean isAny(Column column) {
    return dimension(column).equals(ANY);
  }

  private static boolean isLoad(Column column) {
    return column.meaning().matches("(?s)(load|capacity) .*");
  }

  private static @Nullable String spelt(Pattern spelling, String header) {
    Matcher name = spelling.matcher(Normalizer.normalize(header, Normalizer.Form.NFKC));
    return !name.matches()
        ? null
        : dimensionName(name.group(1) == null ? name.group(2) : name.group(1));
  }

  private static Pattern prefixed(String words) {
    return Pattern.compile(
        "(?i:%s)(?:[\\s_.:-]+|(?=\\p{Lu}\\p{Ll}))(.+)|(.+?)[\\s_-]+(?i:%s)"
            .formatted(words, words));
  }
}
