package org.longhaul.instances.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/**
 * A value in a JSON document that knows its path, so that a fault can say where it is. A null
 * counts as absent.
 */
public final class Node {
  private final @Nullable Object value;
  private final String path;
  private final String owner;
  private final Faults faults;

  private Node(@Nullable Object value, String path, String owner, Faults faults) {
    this.faults = faults;
    this.value = value;
    this.path = path;
    this.owner = owner;
  }

  static Node root(@Nullable Object value, Faults faults) {
    return new Node(value, "", "", faults);
  }

  /** Those of the whole document. */
  Faults faults() {
    return faults;
  }

  String path() {
    return path;
  }

  /** Whether this is an object with a value under the key. */
  boolean has(String key) {
    return value instanceof Map<?, ?> map && map.get(key) != null;
  }

  boolean present() {
    return value != null;
  }

  @Nullable Object value() {
    return value;
  }

  Node get(String key) {
    return new Node(fields().get(key), path.isEmpty() ? key : path + "." + key, owner, faults);
  }

  /** This object, with the id under the given key shown in the faults below it. */
  Node named(String kind, String key) {
    return fields().get(key) instanceof String id
        ? new Node(value, path, kind + " " + Names.quote(id), faults)
        : this;
  }

  /** Reports any key but these. */
  Node only(List<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        get(key)
            .report(
                "the key "
                    + Names.quote(key)
                    + " is unknown."
                    + (faults.isFull() ? "" : Names.hint(key, known)));
      }
    }
    return this;
  }

  List<String> keys() {
    return fields().keySet().stream().map(String::valueOf).toList();
  }

  /** A fault in the action is noted, and reading goes on. */
  void ifPresent(String key, Consumer<Node> action) {
    Node field = get(key);
    if (field.present()) {
      faults.attempt(() -> action.accept(field));
    }
  }

  List<Node> items() {
    if (!(value instanceof List<?> list)) {
      throw expected("a list in square brackets");
    }
    List<Node> items = new ArrayList<>();
    for (Object item : list) {
      items.add(new Node(item, path + "[" + items.size() + "]", owner, faults));
    }
    return items;
  }

  /** The items that can be read. The faults of the others are noted. */
  <T> List<T> list(Function<Node, T> reader) {
    List<T> read = new ArrayList<>();
    items().forEach(item -> faults.attempt(() -> read.add(reader.apply(item))));
    return read;
  }

  /**
   * All items, with a stand-in for each that cannot be read, so that the others keep their numbers.
   */
  <T> List<T> list(Function<Node, T> reader, T standIn) {
    List<Node> items = faults.attempt(this::items, List.of());
    return items.stream().map(item -> faults.attempt(() -> reader.apply(item), standIn)).toList();
  }

  /** The text, or an empty one after noting the fault. */
  String stringOrEmpty() {
    return faults.attempt(this::string, "");
  }

  double[][] matrix() {
    return items().stream().map(Node::row).toArray(double[][]::new);
  }

  private double[] row() {
    if (value instanceof double[] row) {
      return row;
    }
    report(mismatch("a row: a list with one number for each location"));
    return new double[0];
  }

  /** A location at this {@code [lon, lat]}. */
  Location lonLat(String id) {
    List<Node> pair = items();
    if (pair.size() != 2) {
      throw expected("[lon, lat]");
    }
    return Location.of(id, pair.get(1).number(), pair.get(0).number());
  }

  String string() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("text in double quotes");
  }

  double number() {
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw expected(value instanceof String ? "a number without quotes" : "a finite number");
  }

  boolean bool() {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw expected("true or false");
  }

  /** The text of this object's {@code meta}. */
  @Nullable String meta() {
    return fields().get("meta") instanceof JsonOutput.Raw raw ? raw.json() : null;
  }

  /** The constant whose name, in lower case, is this text. */
  <E extends Enum<E>> E oneOf(E[] constants) {
    List<String> words = Arrays.stream(constants).map(JsonOutput::word).toList();
    int index = words.indexOf(string());
    if (index < 0) {
      throw fault(describe(value) + " is unknown." + Names.hint(string(), words));
    }
    return constants[index];
  }

  InputException expected(String what) {
    return fault(mismatch(what));
  }

  private String mismatch(String what) {
    return (value == null ? "it is missing or null" : describe(value) + " does not fit here")
        + ".\nGive "
        + what
        + ".";
  }

  InputException fault(String message) {
    return Faults.single(path, owner, message);
  }

  /** Notes a fault, and lets reading go on. */
  void report(String message) {
    faults.add(path, owner, message);
  }

  static String describe(@Nullable Object value) {
    if (value instanceof String text) {
      return Names.quote(text);
    }
    if (value instanceof Double number) {
      return Numbers.text(number);
    }
    if (value instanceof List<?> list) {
      return "a list of " + list.size();
    }
    return value instanceof Map<?, ?> ? "an object" : String.valueOf(value);
  }

  private Map<?, ?> fields() {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw expected("a JSON object in curly brackets");
  }
}
