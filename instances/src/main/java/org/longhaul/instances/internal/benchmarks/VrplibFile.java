package org.longhaul.instances.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * The keys and sections of a file in VRPLIB's format, in any order. A reader takes those that it
 * honours, so what is left at the end is what it would have ignored.
 */
final class VrplibFile {
  private static final Pattern HEADING = Pattern.compile("(?i)(\\w+_SECTION)\\s*:?\\s*(.*)");
  private static final Pattern KEY = Pattern.compile("([A-Za-z][\\w -]*?)\\s*[:=]\\s*(.*)");
  private static final Pattern BARE_KEY = Pattern.compile("([A-Z][A-Z_]+)\\s+(.*)");

  /** Keys that change no plan. */
  private static final Pattern NOTE =
      Pattern.compile("DISPLAY_DATA_TYPE|NODE_COORD_TYPE|EDGE_WEIGHT_FORMAT|BEST.*|OPTIM.*");

  /** Keys that do, whatever else they say. */
  private static final Pattern LIMIT =
      Pattern.compile(
          "VEHICLES?_.*|.*(MAX|DISTANCE|LIMIT|DURATION|COST|RISK|SALESMEN|SETS|RELEASE|CAPACITY|SPEED).*");

  /**
   * A heading and its lines of numbers.
   *
   * @param end the line that follows it, or else its last
   */
  record Section(String name, Line heading, List<Line> rows, Line end) {
    double[] numbers() {
      return rows.stream().map(Line::numbers).flatMapToDouble(Arrays::stream).toArray();
    }

    /** One line for each id from the first on, in the order of the ids. */
    List<Line> byId(int first, int count, String key) {
      Line[] lines = new Line[count];
      String what = key.equals("DIMENSION") ? "nodes" : "vehicles";
      if (rows.size() != count) {
        throw rows.size() > count
            ? rows.get(count)
                .fault("there are more " + what + " than the " + key + ", " + count + ".")
            : end.fault(
                key
                    + " is "
                    + count
                    + ", but the "
                    + what
                    + " of the "
                    + name
                    + " end after "
                    + rows.size()
                    + ".");
      }
      for (Line row : rows) {
        int id = row.whole(row.numbers()[0], "the id", first, first + count - 1);
        if (lines[id - first] != null) {
          throw row.fault(id + " is also the id on line " + lines[id - first].number() + ".");
        }
        lines[id - first] = row;
      }
      return List.of(lines);
    }
  }

  private final Map<String, Line> keys = new LinkedHashMap<>();
  private final Map<String, Section> sections = new LinkedHashMap<>();
  private final Line first;
  private final @Nullable Line afterEnd;
  private String comment = "";

  VrplibFile(Lines lines) {
    first = lines.peek("a DIMENSION");
    while (lines.hasNext() && !lines.skip("EOF")) {
      Line line = lines.next("a key");
      Matcher heading = HEADING.matcher(line.withoutComment().text());
      if (heading.matches()) {
        readSection(line, heading, lines);
      } else {
        readKey(line);
      }
    }
    afterEnd = lines.hasNext() ? lines.peek("a remark") : null;
  }

  static boolean isOne(Lines lines) {
    return lines.head(Integer.MAX_VALUE).stream()
        .anyMatch(line -> line.text().matches("(?i)(DIMENSION|EDGE_WEIGHT_TYPE)\\s*[:=\\s].*"));
  }

  /** Whether a file has the type of paired pickups and deliveries. */
  static boolean hasPairs(Lines lines) {
    return lines.head(Integer.MAX_VALUE).stream()
        .anyMatch(line -> line.text().matches("(?i)TYPE[\\s:=\"]+PDPTW\\b.*"));
  }

  /** All that its comments say. */
  String comment() {
    return comment;
  }

  boolean has(String name) {
    return keys.containsKey(name) || sections.containsKey(name);
  }

  /** Whether its nodes are numbered from 0, and not from 1. */
  boolean numbersFromZero() {
    return sections.values().stream()
        .filter(
            section -> section.name().matches("(NODE_COORD|DEMAND|PICKUP_AND_DELIVERY)_SECTION"))
        .flatMap(section -> section.rows().stream())
        .anyMatch(row -> row.numbers()[0] == 0);
  }

  /** The number of lines in the first section whose name matches. */
  OptionalInt rowsOf(String names) {
    return sections.values().stream()
        .filter(section -> section.name().matches(names))
        .mapToInt(section -> section.rows().size())
        .findFirst();
  }

  /** Takes the value of a key; null if the file lacks it. */
  @Nullable Line key(String name) {
    return keys.remove(name);
  }

  Line requiredKey(String name) {
    Line value = key(name);
    if (value == null) {
      throw missing(name);
    }
    return value;
  }

  /** Takes a section; null if the file lacks it. */
  @Nullable Section section(String name) {
    Line key = keys.get(name.replace("_SECTION", ""));
    if (key != null && sections.containsKey(name)) {
      throw key.fault("the " + name + " gives this too.\nKeep one of them.");
    }
    return sections.remove(name);
  }

  InputException missing(String name) {
    return first.fault("the file that starts here has no " + name + ".");
  }

  /** Refuses what was not taken and may bind, and warns of the rest. */
  void finish(Consumer<String> warn) {
    if (!sections.isEmpty()) {
      Section left = sections.values().iterator().next();
      throw cannotHonour(left.heading(), "the " + left.name());
    }
    keys.forEach(
        (key, line) -> {
          if (NOTE.matcher(key).matches()) {
            return;
          }
          if (LIMIT.matcher(key).matches()) {
            throw cannotHonour(line, key);
          }
          warn.accept("line " + line.number() + ": " + Names.quote(key) + " is ignored.");
        });
    if (afterEnd != null) {
      warn.accept("line " + afterEnd.number() + ": what follows EOF is ignored.");
    }
  }

  static InputException cannotHonour(Line line, String what) {
    return line.fault(
        "longhaul cannot honour " + what + " here.\nDelete it to solve the problem without it.");
  }

  private void readSection(Line line, Matcher heading, Lines lines) {
    String name = heading.group(1).toUpperCase(Locale.ROOT);
    List<Line> rows = new ArrayList<>();
    if (!heading.group(2).isEmpty()) {
      rows.add(new Line(line.number(), heading.group(2)));
    }
    while (lines.hasNext() && !Character.isLetter(lines.peek("a row").text().charAt(0))) {
      rows.add(lines.next("a row").withoutComment());
    }
    Line last = rows.isEmpty() ? line : rows.get(rows.size() - 1);
    Line end = lines.hasNext() ? lines.peek("a heading") : last;
    if (sections.put(name, new Section(name, line, rows, end)) != null) {
      throw line.fault("the " + name + " is given twice.");
    }
  }

  private void readKey(Line line) {
    Matcher pair = KEY.matcher(line.text());
    pair = pair.matches() ? pair : BARE_KEY.matcher(line.text());
    if (!pair.matches()) {
      throw line.fault(
          "a key such as \"CAPACITY : 100\", or a heading such as DEMAND_SECTION, is needed here, not "
              + Names.quote(line.text())
              + ".\nStart a comment with #.");
    }
    String key = pair.group(1).toUpperCase(Locale.ROOT).replaceAll("[ -]", "_");
    Line value = new Line(line.number(), pair.group(2)).withoutComment();
    if (key.equals("COMMENT")) {
      comment += pair.group(2);
    } else if (keys.put(key, new Line(value.number(), value.text().replaceAll("^\"(.*)\"$", "$1")))
        != null) {
      throw line.fault(key + " is given twice.");
    }
  }
}
