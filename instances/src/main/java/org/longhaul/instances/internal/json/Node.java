package org.longhaul.instances.internal.json;

import java.math.BigInteger;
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
  public Faults faults() {
    return faults;
  }

  public String path() {
    return path;
  }

  /** Whether this is an object with a value under the key. */
  public boolean has(String key) {
    return value instanceof Map<?, ?> map && map.get(key) != null;
  }

  public boolean present() {
    return value != null;
  }

  public @Nullable Object value() {
    return value;
  }

  public Node get(String key) {
    return below(key, fields().get(key));
  }

  private Node below(String key, @Nullable Object field) {
    return new Node(field, path.isEmpty() ? key : path + "." + key, owner, faults);
  }

  /** This object, with the id under the given key shown in the faults below it. */
  public Node named(String kind, String key) {
    return fields().get(key) instanceof String id
        ? new Node(value, path, kind + " " + Names.quote(id), faults)
        : this;
  }

  /** Reports any key but these. */
  public Node only(List<String> known) {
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

  public List<String> keys() {
    return fields().keySet().stream().map(String::valueOf).toList();
  }

  /** A fault in the action is noted, and reading goes on. */
  public void ifPresent(String key, Consumer<Node> action) {
    Node field = get(key);
    if (field.present()) {
      faults.attempt(() -> action.accept(field));
    }
  }

  public List<Node> items() {
    if (!(value instanceof List<?> list)) {
      throw expected("a list in square brackets");
    }
    List<Node> items = new ArrayList<>();
    for (Object item : list) {
      items.add(new Node(item, path + "[" + items.size() + "]", owner, faults));
    }
    return items;
  }

  /** The items of the list under a key; none if there is no such key. */
  public List<Node> items(String key) {
    return has(key) ? get(key).items() : List.of();
  }

  /** The items of a list that must have so many. A fault asks for the given form. */
  public List<Node> tuple(int size, String form) {
    if (value instanceof List<?> list && list.size() == size) {
      return items();
    }
    throw expected(form);
  }

  /** The value at the end of these keys, which is absent if any of them leads nowhere. */
  public Node find(String... keys) {
    Node node = this;
    for (String key : keys) {
      node = node.has(key) ? node.get(key) : node.below(key, null);
    }
    return node;
  }

  /** The items that can be read. The faults of the others are noted. */
  public <T> List<T> list(Function<Node, T> reader) {
    List<T> read = new ArrayList<>();
    items().forEach(item -> faults.attempt(() -> read.add(reader.apply(item))));
    return read;
  }

  /**
   * All items, with a stand-in for each that cannot be read, so that the others keep their numbers.
   */
  public <T> List<T> list(Function<Node, T> reader, T standIn) {
    List<Node> items = faults.attempt(this::items, List.of());
    return items.stream().map(item -> faults.attempt(() -> reader.apply(item), standIn)).toList();
  }

  /** The text, or an empty one after noting the fault. */
  public String stringOrEmpty() {
    return faults.attempt(this::string, "");
  }

  public double[][] matrix() {
    return items().stream().map(Node::row).toArray(double[][]::new);
  }

  private double[] row() {
    if (value instanceof double[] row) {
      return row;
    }
    if (value instanceof List<?>) {
      return items().stream().mapToDouble(Node::cell).toArray();
    }
    report(mismatch("a row: a list with one number for each location"));
    return new double[0];
  }

  /** An entry of a matrix. A null is no road, and infinite. */
  public double cell() {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value != null) {
      report(
          describe(value)
              + " is not a number.\nGive a number without quotes, or null for no road.");
    }
    return Double.POSITIVE_INFINITY;
  }

  /** A location at this {@code [lon, lat]}. A height may follow. */
  public Location lonLat(String id) {
    List<Node> pair = items();
    if (pair.size() < 2 || pair.size() > 3) {
      throw expected("[lon, lat]");
    }
    return Location.of(id, pair.get(1).number(), pair.get(0).number());
  }

  public String string() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("text in double quotes");
  }

  public double number() {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw expected(value instanceof String ? "a number without quotes" : "a finite number");
  }

  /** A text, or a number with all its digits. */
  public String id() {
    if (value instanceof String || value instanceof BigInteger) {
      return value.toString();
    }
    return Numbers.text(number());
  }

  public boolean bool() {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw expected("true or false");
  }

  /** The text of this object's {@code meta}. */
  public @Nullable String meta() {
    return fields().get("meta") instanceof JsonOutput.Raw raw ? raw.json() : null;
  }

  /** The constant whose name, in lower case, is this text. */
  public <E extends Enum<E>> E oneOf(E[] constants) {
    List<String> words = Arrays.stream(constants).map(JsonOutput::word).toList();
    int index = words.indexOf(string());
    if (index < 0) {
      throw fault(describe(value) + " is unknown." + Names.hint(string(), words));
    }
    return constants[index];
  }

  /** The constant that has this text as its word. A fault lists all the words. */
  public <E> E oneOf(E[] constants, Function<E, String> word) {
    List<String> words = Arrays.stream(constants).map(word).toList();
    if (!words.contains(string())) {
      throw expected("one of " + String.join(", ", words));
    }
    return constants[words.indexOf(string())];
  }

  public InputException expected(String what) {
    return fault(mismatch(what));
  }

  private String mismatch(String what) {
    return (value == null ? "it is missing or null" : describe(value) + " does not fit here")
        + ".\nGive "
        + what
        + ".";
  }

  public InputException fault(String message) {
    return Faults.single(path, owner, message);
  }

  /** Notes a fault, and lets reading go on. */
  public void report(String message) {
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
