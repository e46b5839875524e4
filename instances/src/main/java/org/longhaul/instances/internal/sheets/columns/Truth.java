package org.longhaul.instances.internal.sheets.columns;

import org.longhaul.instances.internal.cells.Words;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** Yes and no as people write them. */
public final class Truth {
  private Truth() {}

  public static boolean is(String cell) {
    return isYes(cell) || Words.is("no", cell);
  }

  /**
   * Reads a cell.
   *
   * @throws InputException without a place
   */
  public static boolean of(String cell) {
    if (!is(cell)) {
      throw new InputException(Names.quote(cell) + " is neither yes nor no.");
    }
    return isYes(cell);
  }

  public static boolean isYes(String cell) {
    return Words.is("yes", cell) || cell.matches("[✓✔☑]");
  }
}
