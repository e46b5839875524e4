package org.longhaul.instances.internal.sheets.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Lengths;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.LoadColumns;
import org.longhaul.model.internal.Names;

/** Gives each column of one sheet its meaning, from the mapping or else from its header. */
public final class Headers {
  /** The meanings that several columns may have. Loads and skills are sorted out by their own. */
  private static final Pattern REPEATABLE =
      Pattern.compile(
          "note|ignore|derived|surcharge|cost|skills|equipment|status|left out|(skill|load|capacity) .*");

  private static final Pattern FREE = Pattern.compile("(?i)(skill|load|capacity)[ :]+(.+)");

  /** A time to load that is longer than this, in minutes, may be a time of day. */
  private static final int LONGEST_SERVICE = 150;

  /** And one that is longer than this is a time of day. */
  private static final int EARLY_MORNING = 360;

  /** A rate up to this may be one for each mile or km. */
  private static final int HIGHEST_RATE = 20;

  private static final String LENGTH_OR_TIME =
      "may say how long it takes, or at what time it starts";

  private final Records sheet;

  public Headers(Records sheet) {
    this.sheet = sheet;
  }

  /** Looks at one column alone. */
  void understand(Column column, Mapping.@Nullable Line line) {
    if (line != null && !line.meaning().isEmpty() && !line.meaning().equals(Mapping.ASKED)) {
      map(column, line);
    } else if (Words.key(column.header).startsWith(Sense.NOTE)) {
      column.sense = Sense.note(Sense.Rank.OWN);
    } else {
      choose(column, sheet.layout.senses(column.header));
    }
    if (line != null && !line.unit().isEmpty() && !line.unit().equals(Mapping.ASKED)) {
      column.sense = column.sense.inUnit(line.unit());
    }
  }

  /** Leaves one column to each meaning. */
  void settle() {
    Map<String, List<Column>> rivals = new LinkedHashMap<>();
    for (Column column : sheet.columns) {
      boolean status = column.meaning().equals("status") && !sheet.layout.keepsNotes();
      if (status || !REPEATABLE.matcher(column.meaning()).matches()) {
        rivals.computeIfAbsent(column.meaning(), meaning -> new ArrayList<>()).add(column);
      }
    }
    rivals.values().forEach(this::settle);
    for (String needed : sheet.layout.needed()) {
      // Such as "Load" over numbers, in a sheet with no other id.
      sheet.columns.stream()
          .filter(
              column ->
                  !sheet.has(needed) && !column.isMapped() && column.sense.rank() != Sense.Rank.OWN)
          .filter(column -> column.isNote() || column.meaning().equals("load load"))
          .forEach(column -> fallBack(column, needed));
    }
  }

  private void fallBack(Column column, String needed) {
    sheet.layout.senses(column.header).stream()
        .filter(sense -> sense.meaning().equals(needed) && column.open.isEmpty())
        .findFirst()
        .ifPresent(sense -> column.sense = sense);
  }

  /**
   * Columns that say the same, or nothing, or whose word is weak, become notes. Others are asked.
   */
  public void settle(List<Column> rivals) {
    List<Column> ranked = new ArrayList<>(rivals);
    ranked.sort(
        Comparator.comparing((Column column) -> column.cells.isEmpty() && !column.isMapped())
            .thenComparing(column -> column.sense.rank())
            .thenComparing(column -> -column.cells.stream().limit(1000).distinct().count()));
    Column best = ranked.get(0);
    String meaning = best.meaning();
    boolean tied = false;
    for (Column other : ranked.subList(1, ranked.size())) {
      boolean harmless =
          other.cells.isEmpty()
              || (other.cells.equals(best.cells) && other.sense.unit().equals(best.sense.unit()))
              || (other.sense.rank() == Sense.Rank.WEAK
                  && best.sense.rank() != Sense.Rank.WEAK
                  && !meaning.equals("revenue"))
              || (meaning.equals("id") && !other.header.startsWith(best.header + " #"));
      if (harmless && !other.isMapped()) {
        other.sense = Sense.note(Sense.Rank.WORD);
      } else {
        tied |=
            other.sense.rank() == best.sense.rank()
                || (other.sense.rank() == Sense.Rank.WEAK && best.sense.rank() == Sense.Rank.WORD);
        sheet.doubt(other, rivalry(meaning, best));
      }
    }
    if (tied) {
      sheet.doubt(best, rivalry(meaning, ranked.get(1)));
    }
  }

  private static String rivalry(String meaning, Column other) {
    return "may give the %s, and so may %s"
        .formatted(Names.quote(meaning), Names.quote(other.header));
  }

  private void choose(Column column, List<Sense> senses) {
    List<Sense> suited = senses.stream().filter(sense -> suits(sense, column)).toList();
    if (suited.isEmpty()) {
      if (senses.stream().anyMatch(sense -> sense.rank() != Sense.Rank.WEAK)) {
        sheet.doubt(column, "is not understood, as it holds " + Names.quote(column.cells.get(0)));
      }
      return;
    }
    Sense first = suited.get(0);
    column.sense = first.meaning().equals(Sense.NOTE) ? Sense.note(Sense.Rank.WORD) : first;
    if (sheet.layout == Layout.REQUESTS && first.meaning().equals("cost")) {
      sheet.doubt(column, "may be what the customer pays, or a cost to take off the revenue");
    } else if (first.meaning().equals("revenue")
        && first.unit().isEmpty()
        && Words.mentions("rate", column.header)
        && Bare.areAtMost(column.cells, HIGHEST_RATE)) {
      sheet.doubt(column, "may be a price by distance or by weight, and not that of a whole order");
    }
    Sense length = first(suited, Measure.TIME);
    Sense moment = first(suited, Measure.MOMENT);
    if (length != null && moment != null && length.rank() != Sense.Rank.OWN) {
      boolean counted = !length.unit().isEmpty() && Words.find("clock", length.unit()) == null;
      if (first.equals(length) && !counted) {
        lengthOrTimeOfDay(column, moment);
      } else if (first.equals(moment) && counted) {
        sheet.doubt(column, LENGTH_OR_TIME);
      }
    }
  }

  private static @Nullable Sense first(List<Sense> senses, Measure measure) {
    return senses.stream().filter(sense -> sense.measure() == measure).findFirst().orElse(null);
  }

  /** "Loading time" says how long it takes in one export, and when it starts in the next. */
  private void lengthOrTimeOfDay(Column column, Sense moment) {
    double longest =
        column.cells.stream()
            .filter(cell -> cell.contains(":"))
            .map(Lengths::spelt)
            .filter(Objects::nonNull)
            .max(Double::compare)
            .orElse(0.0);
    if (longest >= EARLY_MORNING
        || Bare.areClockTimes(column.cells)
        || column.cells.stream()
            .anyMatch(cell -> cell.matches("\\d\\d\\.\\d\\d|\\d+ ?(?i)(am|pm|uhr)"))) {
      column.sense = moment;
    } else if (longest > LONGEST_SERVICE) {
      sheet.doubt(column, LENGTH_OR_TIME);
    }
  }

  /**
   * A column's own name is believed, and its cells get their own faults. A few are everyday words.
   */
  private static boolean suits(Sense sense, Column column) {
    Shape shape = column.shape;
    if (sense.rank() == Sense.Rank.OWN && !sense.meaning().matches("crew|priority|service")) {
      return true;
    }
    boolean lastResort = sense.rank() == Sense.Rank.WEAK && sense.meaning().endsWith(" time");
    return switch (sense.measure()) {
      case CREW ->
          Measure.CREW.suits(shape)
              || column.cells.stream().allMatch(cell -> Words.find("crew", cell) != null);
      case TRUTH -> shape == Shape.EMPTY || column.isYesOrNo();
      case MOMENT ->
          lastResort ? shape == Shape.CLOCK || shape == Shape.MOMENT : Measure.MOMENT.suits(shape);
      default -> sense.measure().suits(shape);
    };
  }

  private void map(Column column, Mapping.Line line) {
    Sense sense = meant(line.meaning());
    if (sense == null) {
      column.open.add(Column.Question.MEANING);
      sheet.book.faults.add(
          line.place(),
          "",
          "%s is not a meaning for %s.\nUse one of: %s."
              .formatted(
                  Names.quote(line.meaning()),
                  sheet.layout.kind(),
                  Mapping.meanings(sheet.layout)));
      return;
    }
    // The header's own unit holds unless the mapping gives another.
    String stated =
        sheet.layout.senses(column.header).stream()
            .filter(own -> own.meaning().equals(sense.meaning()))
            .map(Sense::unit)
            .findFirst()
            .orElseGet(
                () ->
                    sense.measure().isUnitless()
                        ? ""
                        : Layout.unitIn(column.header, sense.measure()));
    String both = sense.unit() + ", " + stated;
    String unit =
        sense.unit().isEmpty()
            ? stated
            : !stated.isEmpty() && sense.measure().fits(both) ? both : sense.unit();
    column.sense = sense.inUnit(unit).ranked(Sense.Rank.MAPPED);
  }

  /** A meaning is written as a header would be, so "cost per mile" brings its unit along. */
  private @Nullable Sense meant(String meaning) {
    String key = Words.key(meaning);
    if (key.equals(Sense.NOTE) || key.equals(Mapping.IGNORE)) {
      return new Sense(key, Measure.TEXT, "", Sense.Rank.MAPPED);
    }
    Matcher free = FREE.matcher(meaning);
    String word = free.matches() ? free.group(1).toLowerCase(Locale.ROOT) : "";
    List<Sense> senses = sheet.layout.senses(meaning);
    if (!senses.isEmpty() && senses.get(0).meaning().startsWith(word)) {
      return senses.get(0);
    }
    if (word.isEmpty()
        || sheet.layout.meanings().stream().noneMatch(own -> own.startsWith(word + " "))) {
      return null;
    }
    return word.equals("skill")
        ? new Sense("skill " + free.group(2), Measure.TRUTH, "", Sense.Rank.MAPPED)
        : LoadColumns.sense(word, free.group(2));
  }
}
