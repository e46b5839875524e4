package org.longhaul.instances.internal.sheets.columns;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Price;
import org.longhaul.instances.internal.cells.Unit;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.TimeCells;

/** What a column holds. It says which units its header may state, and which cells suit it. */
public enum Measure {
  TEXT,
  PLACE,
  TRUTH,
  CREW,
  NUMBER,
  DEGREES,
  SHARE,
  MONEY,
  MONEY_PER_LENGTH,
  MONEY_PER_TIME,
  LENGTH("length"),
  TIME("time"),
  MASS("mass"),
  VOLUME("volume"),
  COUNT("count"),
  /** A load of any kind. */
  LOAD("mass", "volume", "count", "length"),
  MOMENT,
  HOURS;

  private final String kinds;

  Measure(String... kinds) {
    this.kinds = String.join(" ", kinds);
  }

  /** Takes its name in the table of words. */
  static Measure named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace(' ', '_'));
  }

  /** The one unit that all the comma-separated parts of the text name; null if there is none. */
  public @Nullable Unit unit(String text) {
    List<String> allowed = kinds.isEmpty() ? List.of() : List.of(kinds.split(" "));
    Set<@Nullable Unit> units = new HashSet<>();
    Stream.of(text.split(",")).forEach(part -> units.add(Unit.of(part, allowed)));
    return units.size() == 1 ? units.iterator().next() : null;
  }

  public boolean fits(String unit) {
    return switch (this) {
      case TEXT, PLACE, TRUTH, CREW, NUMBER -> false;
      case DEGREES -> Words.key(unit).matches("|deg|degrees|wgs84|decimal");
      case SHARE -> unit.equals("%");
      case MONEY, MONEY_PER_LENGTH, MONEY_PER_TIME -> fits(Price.of(unit));
      case MOMENT, HOURS -> TimeCells.isUnit(unit);
      default -> unit(unit) != null;
    };
  }

  public boolean fits(@Nullable Price price) {
    Unit per = price == null ? null : price.per();
    return price != null
        && (per == null || this == (per.kind().equals("time") ? MONEY_PER_TIME : MONEY_PER_LENGTH));
  }

  /** Whether the unit alone shows that a column holds this: € does not make a price per km. */
  boolean isShownBy(String unit) {
    Price price = Price.of(unit);
    Unit per = price == null ? null : price.per();
    // A price per day is for a truck that is out, and not for one that drives.
    boolean rate = per != null && !per.name().equals("d");
    return fits(unit)
        && !Words.key(unit).matches("[cdgklmps]|to|days?|tage?|jours?")
        && (rate || (this != MONEY_PER_LENGTH && this != MONEY_PER_TIME));
  }

  /** Whether a bracket in the header that is no unit can be passed over. */
  boolean isUnitless() {
    return EnumSet.of(TEXT, PLACE, TRUTH, CREW, NUMBER, DEGREES).contains(this);
  }

  public boolean suits(Shape shape) {
    boolean numeric = shape == Shape.NUMBER || shape == Shape.QUANTITY;
    return shape == Shape.EMPTY
        || switch (this) {
          case TEXT -> true;
          case PLACE -> shape != Shape.CLOCK && shape != Shape.MOMENT;
          case TRUTH -> shape == Shape.TRUTH;
          case CREW -> shape == Shape.TRUTH || shape == Shape.NUMBER;
          case TIME -> numeric || shape == Shape.CLOCK;
          case MOMENT -> shape != Shape.WORDS && shape != Shape.TRUTH;
          case HOURS -> shape == Shape.MOMENT || shape == Shape.WORDS;
          default -> numeric;
        };
  }
}
