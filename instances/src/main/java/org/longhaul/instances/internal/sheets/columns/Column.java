package org.longhaul.instances.internal.sheets.columns;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Words;

/** A column of a sheet, and how it is understood so far. */
public final class Column {
  /** What the user is asked about a column. Each has its cell in the mapping. */
  public enum Question {
    MEANING,
    UNIT,
    IF_EMPTY
  }

  private static final Pattern MIDNIGHT =
      Pattern.compile("(?i).*[ t](0?0:00(?!.*pm)|12:00(:00)? ?am).*");

  public final int index;

  /** The second of two like headers ends in " #2". A column that only the mapping has, has none. */
  public final String header;

  /** The cells that are filled, as they are shown. */
  public final List<String> cells;

  public final Shape shape;
  public final Set<Question> open = EnumSet.noneOf(Question.class);

  /** A note until more is known. */
  public Sense sense = Sense.note(Sense.Rank.UNKNOWN);

  /** What stands in for its empty cells, or empty. */
  public String ifEmpty = "";

  private double largestBare = Double.NaN;
  private @Nullable Boolean allMidnight;

  Column(int index, String header, List<String> cells) {
    this.index = index;
    this.header = header;
    this.cells = cells;
    shape = Shape.of(cells);
  }

  public String meaning() {
    return sense.meaning();
  }

  public boolean isNote() {
    return meaning().equals(Sense.NOTE);
  }

  public boolean isMapped() {
    return sense.rank() == Sense.Rank.MAPPED;
  }

  /** Whether it plays no part in the plan, though the user has not said so. */
  public boolean isPassedOver() {
    return isNote() && sense.rank().compareTo(Sense.Rank.OWN) > 0 && !cells.isEmpty();
  }

  /** Whether the header is longhaul's own name for its meaning, with or without a mapping. */
  public boolean isNamedAsItMeans() {
    return Words.key(Layout.words(header)).equals(Words.key(meaning()));
  }

  /** The largest of the numbers that have no unit. */
  public double largestBare() {
    if (Double.isNaN(largestBare)) {
      largestBare = Arrays.stream(Bare.numbers(cells)).max().orElse(0);
    }
    return largestBare;
  }

  /** Whether no cell has a clock time other than 00:00. */
  public boolean isAllMidnight() {
    if (allMidnight == null) {
      allMidnight =
          cells.stream().allMatch(cell -> !cell.contains(":") || MIDNIGHT.matcher(cell).matches());
    }
    return allMidnight;
  }

  public boolean isYesOrNo() {
    return shape != Shape.EMPTY
        && cells.stream().allMatch(cell -> Truth.is(cell) || Shape.isNil(cell));
  }

  public boolean saysYes() {
    return cells.stream().anyMatch(cell -> Truth.is(cell) && Truth.of(cell));
  }
}
