package org.longhaul.instances.internal.sheets;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * A sheet or a CSV file, as text. A workbook's dates and times are spelt in ISO 8601.
 *
 * @param name the sheet's, or the file's without its extension
 * @param label how a message names it
 * @param commaSeparated a hint that decimals have points
 * @param rows those that are not blank
 */
record Grid(String name, String label, boolean commaSeparated, List<Row> rows) {
  /**
   * A row, with its cells trimmed.
   *
   * @param number as the user sees it
   * @param numeric the cells that a workbook stores as numbers
   */
  record Row(int number, List<String> cells, BitSet numeric) {
    /** Empty where there is no such column. */
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  String place(Row row) {
    return label + ", row " + row.number();
  }

  String place(Row row, int column) {
    return place(row) + ", column " + letters(column);
  }

  Grid named(String other) {
    return new Grid(other, label, commaSeparated, rows);
  }

  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** A cell without stray spaces, and with each letter in one spelling. */
  static String tidy(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFC).replace('\u00a0', ' ').strip();
  }

  /** A name without its letter case, spaces and punctuation. */
  static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
