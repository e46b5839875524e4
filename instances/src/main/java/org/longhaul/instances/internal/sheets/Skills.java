package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.json.JsonInput;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Measure;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Sense;
import org.longhaul.instances.internal.sheets.columns.Shape;
import org.longhaul.instances.internal.sheets.columns.Truth;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * What a load needs and a truck has: lists of skills, a column of equipment, and any yes or no that
 * stands on both sheets.
 */
final class Skills {
  private static final String PREFIX = "skill ";

  private final Records requests;
  private final Records vehicles;

  /** By key: how the skill was first spelt. */
  private final Map<String, String> names = new HashMap<>();

  /** Gives a meaning to the columns that only the other sheet explains. */
  Skills(Records requests, Records vehicles) {
    this.requests = requests;
    this.vehicles = vehicles;
    for (Records sheet : List.of(requests, vehicles)) {
      for (Column column : sheet.columns) {
        Records other = sheet == requests ? vehicles : requests;
        if (column.isPassedOver()
            && column.open.isEmpty()
            && column.isYesOrNo()
            && (keys(other, true).contains(key(column.header))
                || column.header.matches("(?i)skill\\b.+"))) {
          column.sense =
              new Sense(PREFIX + stem(column.header), Measure.TRUTH, "", Sense.Rank.WORD);
        }
      }
    }
    for (Records sheet : List.of(requests, vehicles)) {
      sheet
          .all("skills")
          .forEach(column -> column.cells.forEach(cell -> listed(cell).forEach(this::name)));
    }
    requests.all("skill").stream()
        .filter(column -> !column.isMapped())
        .forEach(column -> name(stem(column.header)));
  }

  /** Refuses what may be a need, where the vehicles do not say who meets it. */
  void raiseDoubts() {
    Set<String> stated = keys(vehicles, false);
    for (Column column : requests.columns) {
      boolean lonely =
          column.meaning().startsWith(PREFIX)
              ? column.saysYes()
                  && !stated.contains(key(column.meaning().substring(PREFIX.length())))
                  && !vehicles.has("skills")
              : column.meaning().equals("equipment") && !column.cells.isEmpty() && stated.isEmpty();
      if (lonely && !column.isMapped()) {
        requests.doubt(
            column, "says what a load needs, and no column of the vehicles says which have it");
      }
    }
    vehicles.columns.stream()
        .filter(Column::isPassedOver)
        .flatMap(Skills::known)
        .forEach(stated::add);
    for (Column need : requests.columns) {
      List<String> named =
          need.isPassedOver() ? known(need).filter(stated::contains).toList() : List.of();
      if (!named.isEmpty()) {
        requests.doubt(need, "names what only some vehicles may have");
        vehicles.columns.stream()
            .filter(offer -> offer.isPassedOver() && known(offer).anyMatch(named::contains))
            .forEach(
                offer ->
                    vehicles.doubt(
                        offer,
                        "may say which loads a vehicle can take, with their "
                            + Names.quote(need.header)));
      }
    }
    for (Column need : unknown(requests)) {
      for (Column offer : unknown(vehicles)) {
        boolean truths = need.shape == Shape.TRUTH && offer.shape == Shape.TRUTH && need.saysYes();
        boolean shared =
            need.shape == Shape.WORDS
                && Words.key(need.header).equals(Words.key(offer.header))
                && !Words.mentions("label", need.header)
                && !Collections.disjoint(new HashSet<>(need.cells), offer.cells);
        if (truths || shared) {
          requests.doubt(
              need,
              "may say which vehicles can take a load, with their " + Names.quote(offer.header));
          vehicles.doubt(
              offer,
              "may say which loads a vehicle can take, with their " + Names.quote(need.header));
        }
      }
    }
  }

  List<String> of(Records sheet, Grid.Row row) {
    List<String> skills = new ArrayList<>();
    for (Column column : sheet.columns) {
      String meaning = column.meaning();
      if (meaning.equals("skills")) {
        skills.addAll(sheet.read(row, column, own -> list(sheet.text(row, own)), List.of()));
      } else if (meaning.equals("equipment")) {
        skills.addAll(
            sheet.read(row, column, own -> equipment(sheet, sheet.text(row, own)), List.of()));
      } else if (meaning.startsWith(PREFIX) && has(sheet, row, column)) {
        skills.add(name(meaning.substring(PREFIX.length())));
      }
    }
    return skills;
  }

  /**
   * Where the mapping makes a skill of a column such as "ADR class", any value but a no is a yes.
   */
  private static boolean has(Records sheet, Grid.Row row, Column column) {
    String cell = sheet.text(row, column);
    return (Truth.is(cell) || !column.isMapped()) ? sheet.truth(row, column) : !cell.isEmpty();
  }

  private List<String> equipment(Records sheet, String cell) {
    List<String> kinds = kinds(cell);
    if (sheet == requests && kinds.size() > 1 && cell.matches("(?is).*(/| or | oder | ou ).*")) {
      throw new InputException(
          Names.quote(cell)
              + " offers a choice of equipment.\nName one kind, or leave the cell empty for any.");
    }
    return kinds.stream().map(this::name).toList();
  }

  private static List<String> kinds(String cell) {
    return Shape.isNil(cell) || Words.is("unlimited", cell)
        ? List.of()
        : listed(cell.replaceAll("(?i)[/+]| or | oder | ou ", ","));
  }

  private String name(String spelt) {
    return names.computeIfAbsent(key(spelt), key -> spelt);
  }

  /** The skills that a sheet speaks of, with or without its unknown columns of yes and no. */
  private static Set<String> keys(Records sheet, boolean unknownToo) {
    Set<String> keys = new HashSet<>();
    for (Column column : sheet.columns) {
      if (column.meaning().matches("skills|equipment")) {
        column.cells.stream()
            .distinct()
            .forEach(cell -> kinds(cell).forEach(skill -> keys.add(key(skill))));
      } else if (column.meaning().startsWith(PREFIX)) {
        keys.add(key(column.meaning().substring(PREFIX.length())));
      } else if (unknownToo
          && column.isNote()
          && column.sense.rank().compareTo(Sense.Rank.OWN) > 0
          && (column.isYesOrNo() || column.shape == Shape.EMPTY)) {
        keys.add(key(column.header));
      }
    }
    return keys;
  }

  /** The skills of the table of words that a column's cells list. */
  private static Stream<String> known(Column column) {
    return column.shape != Shape.WORDS
        ? Stream.empty()
        : column.cells.stream()
            .distinct()
            .flatMap(cell -> kinds(cell).stream())
            .filter(word -> word.length() < 30)
            .map(Skills::canonical)
            .filter(Objects::nonNull);
  }

  private static List<Column> unknown(Records sheet) {
    return sheet.columns.stream()
        .filter(column -> column.isPassedOver() && column.sense.rank() == Sense.Rank.UNKNOWN)
        .toList();
  }

  /** The same for Hazmat and ADR, and for "Needs straps" and "Straps". */
  private static String key(String skill) {
    return Objects.requireNonNullElse(canonical(skill), Words.key(stem(skill)));
  }

  private static @Nullable String canonical(String skill) {
    String key = Words.key(stem(skill));
    return Words.topic(Layout.VEHICLES.kind()).stream()
        .filter(entry -> entry.meaning().startsWith(PREFIX) && entry.says(key))
        .map(entry -> Words.key(entry.meaning().substring(PREFIX.length())))
        .findFirst()
        .orElse(null);
  }

  private static String stem(String header) {
    String stem =
        Words.tokens(Layout.words(header)).stream()
            .map(MatchResult::group)
            .filter(word -> !Words.is("needs", word) && !word.equalsIgnoreCase("skill"))
            .collect(Collectors.joining(" "));
    return stem.isEmpty() ? header : stem;
  }

  private static List<String> list(String cell) {
    return cell.startsWith("[\"") ? JsonInput.strings(cell) : listed(cell);
  }

  private static List<String> listed(String cell) {
    return Arrays.stream(cell.split("[,;|\\n]"))
        .map(String::strip)
        .filter(skill -> !skill.isEmpty())
        .toList();
  }
}
