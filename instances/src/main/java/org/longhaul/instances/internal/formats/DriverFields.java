package org.longhaul.instances.internal.formats;

import static org.longhaul.instances.internal.json.JsonOutput.putIf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.DutyStatus;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.Driver;

/** A vehicle's {@code driver} in JSON, and the list of figures that the sheets share with it. */
public final class DriverFields {
  /** What a figure measures. */
  public enum Unit {
    MINUTES,
    COUNT,
    TRUTH
  }

  /**
   * One figure of a driver, as a number. True is 1.
   *
   * @param getter gives null where the figure has its default
   */
  public record Figure(
      String key,
      Unit unit,
      Function<Driver, @Nullable Double> getter,
      BiConsumer<Driver.Builder, Double> setter) {}

  public static final List<Figure> FIGURES =
      List.of(
          minutes("drivenSinceRest", Driver::drivenSinceRest, Driver.Builder::drivenSinceRest),
          minutes("sinceRest", Driver::sinceRest, Driver.Builder::sinceRest),
          minutes("drivenSinceBreak", Driver::drivenSinceBreak, Driver.Builder::drivenSinceBreak),
          minutes("sinceBreak", Driver::sinceBreak, Driver.Builder::sinceBreak),
          truth("breakPart", Driver::breakPart, Driver.Builder::breakPart),
          truth("restPart", Driver::restPart, Driver.Builder::restPart),
          count("reducedRests", Driver::reducedRests, Driver.Builder::reducedRests),
          count("extendedDays", Driver::extendedDays, Driver.Builder::extendedDays),
          new Figure(
              "sinceWeeklyRest",
              Unit.MINUTES,
              Driver::sinceWeeklyRest,
              Driver.Builder::sinceWeeklyRest),
          truth("reducedWeeklyRest", Driver::reducedWeeklyRest, Driver.Builder::reducedWeeklyRest),
          minutes("restOwed", Driver::restOwed, Driver.Builder::restOwed));

  private static final List<String> KEYS =
      Stream.concat(FIGURES.stream().map(Figure::key), Stream.of("asOf", "days", "log")).toList();
  private static final List<String> DAY = List.of("driven", "worked");
  private static final List<String> SPELL = List.of("status", "start", "end");

  private DriverFields() {}

  /** The word under which a spell is written. */
  public static String word(Driver.Spell spell) {
    return switch (spell.status()) {
      case DRIVE -> "drive";
      case WORK -> "on";
      case OFF -> spell.berth() ? "rest" : "off";
    };
  }

  static Driver read(Node node) {
    Driver.Builder driver = Driver.builder();
    node.only(KEYS).ifPresent("asOf", minute -> driver.asOf(InstanceReader.minutes(minute)));
    for (Figure figure : FIGURES) {
      node.ifPresent(figure.key(), value -> figure.setter().accept(driver, number(figure, value)));
    }
    node.ifPresent("days", days -> driver.days(days.list(DriverFields::day, new Driver.Day(0, 0))));
    node.ifPresent(
        "log",
        log -> {
          List<Driver.Spell> spells = log.list(DriverFields::spell);
          // A spell that cannot be read would show again as a gap.
          driver.log(spells.size() == log.items().size() ? spells : List.of());
        });
    return driver.build();
  }

  /** Leaves out what has its default. */
  static Map<String, @Nullable Object> write(Driver driver) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    putIf(driver.asOf() != null, fields, "asOf", driver.asOf());
    for (Figure figure : FIGURES) {
      Double value = figure.getter().apply(driver);
      putIf(
          value != null, fields, figure.key(), figure.unit() == Unit.TRUTH ? (Object) true : value);
    }
    if (!driver.days().isEmpty()) {
      fields.put(
          "days",
          driver.days().stream()
              .map(day -> new TreeMap<>(Map.of("driven", day.driven(), "worked", day.worked())))
              .toList());
    }
    if (!driver.log().isEmpty()) {
      fields.put(
          "log",
          driver.log().stream()
              .map(spell -> List.<Object>of(word(spell), spell.start(), spell.end()))
              .toList());
    }
    return fields;
  }

  private static double number(Figure figure, Node node) {
    return switch (figure.unit()) {
      case MINUTES -> node.number();
      case COUNT -> PlanReader.count(node);
      case TRUTH -> node.bool() ? 1 : 0;
    };
  }

  private static Driver.Day day(Node node) {
    List<Node> parts = parts(node, DAY);
    double driven = parts.get(0).present() ? parts.get(0).number() : 0;
    return new Driver.Day(driven, parts.get(1).present() ? parts.get(1).number() : driven);
  }

  private static Driver.Spell spell(Node node) {
    List<Node> parts = parts(node, SPELL);
    return DutyStatus.spell(
        DutyStatus.of(parts.get(0).string(), parts.get(0)::fault),
        InstanceReader.minutes(parts.get(1)),
        InstanceReader.minutes(parts.get(2)));
  }

  /** The values of an object with these keys, or of a list in their order. */
  private static List<Node> parts(Node node, List<String> keys) {
    return node.value() instanceof Map<?, ?>
        ? keys.stream().map(node.only(keys)::get).toList()
        : node.tuple(keys.size(), keys + ", or an object with these keys");
  }

  private static Figure minutes(
      String key, Function<Driver, Double> getter, BiConsumer<Driver.Builder, Double> setter) {
    return new Figure(key, Unit.MINUTES, driver -> unlessZero(getter.apply(driver)), setter);
  }

  private static Figure count(
      String key, Function<Driver, Integer> getter, BiConsumer<Driver.Builder, Integer> setter) {
    return new Figure(
        key,
        Unit.COUNT,
        driver -> unlessZero(getter.apply(driver)),
        (driver, value) -> setter.accept(driver, value.intValue()));
  }

  private static Figure truth(
      String key, Function<Driver, Boolean> getter, BiConsumer<Driver.Builder, Boolean> setter) {
    return new Figure(
        key,
        Unit.TRUTH,
        driver -> unlessZero(getter.apply(driver) ? 1 : 0),
        (driver, value) -> setter.accept(driver, value != 0));
  }

  private static @Nullable Double unlessZero(double value) {
    return value == 0 ? null : value;
  }
}
