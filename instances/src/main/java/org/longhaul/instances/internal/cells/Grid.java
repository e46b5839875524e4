package org.longhaul.instances.internal.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A sheet or a CSV file, as text. A workbook's dates and times are spelt in ISO 8601.
 *
 * @param name the sheet's, or the file's without its extension
 * @param label how a message names it
 * @param commaSeparated a hint that decimals have points
 * @param rows those that are not blank
 */
public record Grid(String name, String label, boolean commaSeparated, List<Row> rows) {
  private static final BitSet NONE = new BitSet();

  /**
   * A row, with its cells trimmed.
   *
   * @param number as the user sees it
   * @param numeric the cells that a workbook stores as numbers
   * @param units by column: the text that a number's format shows beside it, such as kg
   */
  public record Row(int number, List<String> cells, BitSet numeric, Map<Integer, String> units) {
    public static Row ofText(int number, List<String> cells) {
      return new Row(number, cells, NONE, Map.of());
    }

    /** Empty where there is no such column. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The cell with the unit that its format shows. */
    public String shown(int column) {
      return units.containsKey(column) ? cell(column) + " " + units.get(column) : cell(column);
    }

    public long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether it holds one text only, which merged cells may repeat. */
    public boolean isTitle() {
      return cells.stream().filter(cell -> !cell.isEmpty()).distinct().limit(2).count() == 1;
    }

    /** This row with a cell of another in the given column. */
    public Row with(int column, Row source, int from) {
      List<String> texts = new ArrayList<>(cells);
      texts.addAll(Collections.nCopies(Math.max(0, column + 1 - texts.size()), ""));
      texts.set(column, source.cell(from));
      BitSet numbers = (BitSet) numeric.clone();
      numbers.set(column, source.numeric.get(from));
      Map<Integer, String> shown = new HashMap<>(units);
      shown.compute(column, (key, own) -> source.units.get(from));
      return new Row(number, texts, numbers, shown);
    }

    /** With a unit beside the number in this column. */
    public Row withUnit(int column, String unit) {
      Map<Integer, String> shown = new HashMap<>(units);
      shown.put(column, unit);
      return numeric.get(column)
          ? new Row(number, cells, numeric, shown)
          : with(column, cell(column) + " " + unit);
    }

    public Row with(int column, String text) {
      return with(column, ofText(number, List.of(text)), 0);
    }
  }

  public String place(Row row) {
    return label + ", row " + row.number();
  }

  public String place(Row row, int column) {
    return place(row) + ", column " + letters(column);
  }

  public Grid named(String other) {
    return new Grid(other, label, commaSeparated, rows);
  }

  public Grid with(List<Row> others) {
    return new Grid(name, label, commaSeparated, others);
  }

  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** A cell without stray spaces, and with each letter in one spelling. */
  public static String tidy(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFC).replace('\u00a0', ' ').strip();
  }
}
