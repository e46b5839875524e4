package org.longhaul.instances.internal.formats;

import static org.longhaul.instances.internal.json.JsonOutput.putIf;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.Idling;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Parking;
import org.longhaul.model.ParkingPlace;
import org.longhaul.model.Power;
import org.longhaul.model.Speeds;

/** Reads and writes an instance's {@code parking}, {@code idling} and {@code speeds}. */
public final class ConditionsJson {
  /** A number of {@link Idling}, under its key in the file. */
  public record Figure(
      String key, ToDoubleFunction<Idling> getter, ObjDoubleConsumer<Idling.Builder> setter) {}

  public static final List<Figure> FIGURES =
      List.of(
          new Figure("driverPerHour", Idling::driverPerHour, Idling.Builder::driverPerHour),
          new Figure("fuelPerLitre", Idling::fuelPerLitre, Idling.Builder::fuelPerLitre),
          new Figure("co2PerLitre", Idling::co2PerLitre, Idling.Builder::co2PerLitre),
          new Figure("co2CostPerKg", Idling::co2CostPerKg, Idling.Builder::co2CostPerKg),
          new Figure(
              "engineLitresPerHour",
              Idling::engineLitresPerHour,
              Idling.Builder::engineLitresPerHour),
          new Figure(
              "apuLitresPerHour", Idling::apuLitresPerHour, Idling.Builder::apuLitresPerHour),
          new Figure("epsPerHour", Idling::epsPerHour, Idling.Builder::epsPerHour),
          new Figure("epsPrice", Idling::epsPrice, Idling.Builder::epsPrice),
          new Figure("apuPrice", Idling::apuPrice, Idling.Builder::apuPrice),
          new Figure("lifeYears", Idling::lifeYears, Idling.Builder::lifeYears));

  private static final List<String> PARKING =
      List.of("restAreaEveryKm", "electrifiedEveryKm", "places", "atStops");
  private static final List<String> PLACE = List.of("from", "to", "km", "electrified");
  private static final List<String> SPEEDS = List.of("period", "steps");
  private static final double DAY = 1440;

  private ConditionsJson() {}

  static void read(Node root, Instance.Builder instance) {
    root.ifPresent("parking", node -> instance.parking(parking(node)));
    root.ifPresent("idling", node -> instance.idling(idling(node)));
    root.ifPresent("speeds", node -> instance.speeds(speeds(node)));
  }

  static void write(Instance instance, Map<String, @Nullable Object> fields) {
    Parking parking = instance.parking();
    if (parking != null) {
      fields.put("parking", json(parking));
    }
    Idling idling = instance.idling();
    if (idling != null) {
      fields.put("idling", json(idling));
    }
    Speeds speeds = instance.speeds();
    if (speeds != null) {
      fields.put("speeds", json(speeds));
    }
  }

  /** The options as words, in a fixed order. */
  public static List<String> options(Idling idling) {
    return idling.options().stream().sorted().map(JsonOutput::word).toList();
  }

  private static Parking parking(Node node) {
    Parking.Builder parking = Parking.builder();
    node.only(PARKING);
    node.ifPresent("restAreaEveryKm", km -> parking.restAreaEveryKm(km.number()));
    node.ifPresent("electrifiedEveryKm", km -> parking.electrifiedEveryKm(km.number()));
    node.ifPresent("atStops", allowed -> parking.atStops(allowed.bool()));
    node.ifPresent(
        "places",
        places ->
            parking.places(places.list(ConditionsJson::place, new ParkingPlace("", "", 1, false))));
    return parking.build();
  }

  private static ParkingPlace place(Node node) {
    node.only(PLACE);
    return new ParkingPlace(
        node.get("from").stringOrEmpty(),
        node.get("to").stringOrEmpty(),
        node.faults().attempt(node.get("km")::number, 0.0),
        node.has("electrified") && node.faults().attempt(node.get("electrified")::bool, false));
  }

  private static Idling idling(Node node) {
    List<String> keys = new ArrayList<>(FIGURES.stream().map(Figure::key).toList());
    keys.add("options");
    node.only(keys);
    Idling.Builder idling = Idling.builder();
    for (Figure figure : FIGURES) {
      node.ifPresent(figure.key(), value -> figure.setter().accept(idling, value.number()));
    }
    node.ifPresent(
        "options",
        words -> {
          Set<Power> options = EnumSet.noneOf(Power.class);
          words.items().forEach(word -> options.add(word.oneOf(Power.values())));
          idling.options(options);
        });
    return idling.build();
  }

  private static Speeds speeds(Node node) {
    if (node.value() instanceof String name) {
      try {
        return Speeds.named(name);
      } catch (InputException e) {
        throw node.expected("light, medium or heavy, or an object with period and steps");
      }
    }
    if (!(node.value() instanceof Map<?, ?>)) {
      throw node.expected("light, medium or heavy, or an object with period and steps");
    }
    node.only(SPEEDS);
    return Speeds.of(
        node.has("period") ? node.get("period").number() : DAY,
        node.get("steps").items().stream().map(ConditionsJson::step).toList());
  }

  private static Speeds.Step step(Node node) {
    List<Node> pair =
        node.tuple(2, "each step as [from, factor] inside the list, such as [[0, 1], [420, 0.6]]");
    return new Speeds.Step(pair.get(0).number(), pair.get(1).number());
  }

  private static Object json(Parking parking) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    putIf(
        Double.isFinite(parking.restAreaEveryKm()),
        fields,
        "restAreaEveryKm",
        parking.restAreaEveryKm());
    putIf(
        Double.isFinite(parking.electrifiedEveryKm()),
        fields,
        "electrifiedEveryKm",
        parking.electrifiedEveryKm());
    fields.put("atStops", parking.atStops());
    if (!parking.places().isEmpty()) {
      fields.put(
          "places",
          new JsonOutput.Lines(parking.places().stream().map(ConditionsJson::json).toList()));
    }
    return new JsonOutput.Lines(fields);
  }

  private static Object json(ParkingPlace place) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("from", place.from());
    fields.put("to", place.to());
    fields.put("km", place.km());
    putIf(place.electrified(), fields, "electrified", true);
    return fields;
  }

  private static Object json(Idling idling) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    FIGURES.forEach(figure -> fields.put(figure.key(), figure.getter().applyAsDouble(idling)));
    fields.put("options", options(idling));
    return new JsonOutput.Lines(fields);
  }

  private static Object json(Speeds speeds) {
    String name = speeds.name();
    if (name != null) {
      return name;
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("period", speeds.period());
    fields.put(
        "steps", speeds.steps().stream().map(step -> List.of(step.from(), step.factor())).toList());
    return fields;
  }
}
