package org.longhaul.instances.internal.sheets.columns;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Lengths;
import org.longhaul.instances.internal.cells.OpeningHours;
import org.longhaul.instances.internal.cells.Price;
import org.longhaul.instances.internal.cells.Span;
import org.longhaul.instances.internal.cells.Stamp;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.cells.Unit;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.model.InputException;

/** What the cells of a column look like, whatever its header says. */
public enum Shape {
  EMPTY,
  /** Yes or no. */
  TRUTH,
  NUMBER,
  /** A number with a unit. */
  QUANTITY,
  /** Such as 1:30, which is a length of time or a time of day. */
  CLOCK,
  /** A date, 2 pm, a span or opening hours. */
  MOMENT,
  WORDS;

  private static final int SAMPLE = 200;

  /** That of most of the filled cells. */
  public static Shape of(List<String> cells) {
    List<String> sample =
        cells.stream()
            .filter(cell -> !isNil(cell) && !Words.is("unlimited", cell))
            .limit(SAMPLE)
            .toList();
    if (sample.stream().allMatch(Truth::is) && !sample.stream().allMatch(Decimals::isNumber)) {
      return TRUTH;
    }
    Map<Shape, Integer> counts = new EnumMap<>(Map.of(EMPTY, 0));
    sample.forEach(cell -> counts.merge(of(cell), 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Whether a cell is empty, or says so. */
  public static boolean isNil(String cell) {
    return cell.isEmpty()
        || (cell.length() <= 4
            && !Character.isDigit(cell.charAt(0))
            && (cell.matches("\\p{Pd}+") || Words.is("nil", cell)));
  }

  private static Shape of(String cell) {
    if (Decimals.isNumber(cell)) {
      return NUMBER;
    }
    String unit = Decimals.unitIn(cell);
    if (unit != null && (unit.equals("%") || Unit.of(unit) != null || Price.of(unit) != null)) {
      // A letter before a number makes an id, as in T1.
      return cell.matches("\\p{L}\\d.*") ? WORDS : QUANTITY;
    }
    if (Lengths.spelt(cell) != null) {
      return CLOCK;
    }
    if (cell.chars().noneMatch(Character::isDigit)) {
      return WORDS;
    }
    try {
      return Span.tryToRead(cell, Stamp.Order.UNKNOWN) != null
              || OpeningHours.tryToRead(cell) != null
          ? MOMENT
          : WORDS;
    } catch (Unclear | InputException e) {
      return MOMENT;
    }
  }
}
