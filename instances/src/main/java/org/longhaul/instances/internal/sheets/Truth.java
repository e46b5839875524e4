package org.longhaul.instances.internal.sheets;

import org.longhaul.instances.internal.cells.Words;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** Yes and no as people write them. */
final class Truth {
  private Truth() {}

  static boolean is(String cell) {
    return isYes(cell) || Words.is("no", cell);
  }

  /**
   * Reads a cell.
   *
   * @throws InputException without a place
   */
  static boolean of(String cell) {
    if (!is(cell)) {
      throw new InputException(Names.quote(cell) + " is neither yes nor no.");
    }
    return isYes(cell);
  }

  static boolean isYes(String cell) {
    return Words.is("yes", cell) || cell.matches("[✓✔☑]");
  }
}
