package org.longhaul.instances.internal.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Unreadable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/**
 * Turns JSON text into a tree of maps, lists, strings, doubles, booleans and nulls. A matrix row
 * becomes a {@code double[]}, so that millions of entries are not boxed, and a {@code meta} stays
 * text, so that its numbers keep every digit. So does a long whole number, as a {@code BigInteger}.
 */
public final class JsonInput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();
  private static final Set<String> FREE_KEYS =
      Set.of("load", "capacity", "stats", "handling", "ruleFiles");

  /** A longer whole number, such as a 64-bit id, may not survive as a double. */
  private static final int EXACT_DIGITS = 15;

  /** Those of VROOM and the routing engines. */
  private static final Set<String> MATRIX_KEYS =
      Set.of("durations", "distances", "costs", "matrix", "times", "weights");

  /** Where in the document a value stands, as far as that changes how it is kept. */
  private enum Zone {
    FIELDS,
    PROFILES,
    TRAVEL,
    FREE
  }

  private final JsonParser parser;
  private final Faults faults = new Faults();
  private double[] row = new double[64];

  private JsonInput(JsonParser parser) {
    this.parser = parser;
  }

  /** Reads UTF-8, UTF-16 or UTF-32, and puts the file's name before any fault. */
  public static <T> T read(Path file, Function<Node, T> reader) {
    return read(file, Limits.read(file), reader);
  }

  /** Likewise for a file whose bytes are at hand. */
  public static <T> T read(Path file, byte[] bytes, Function<Node, T> reader) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), bytes)) {
      return new JsonInput(parser).apply(reader);
    } catch (JacksonIOException e) {
      throw Unreadable.file(file, e);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  public static <T> T parse(String json, Function<Node, T> reader) {
    try (JsonParser parser =
        FACTORY.createParser(
            ObjectReadContext.empty(), json.startsWith("\uFEFF") ? json.substring(1) : json)) {
      return new JsonInput(parser).apply(reader);
    }
  }

  /** A {@code meta} without its quotes and brackets. */
  public static String words(String json) {
    StringBuilder words = new StringBuilder();
    String before = "";
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), meta(json).json())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (!token.isStructStart() && !token.isStructEnd()) {
          words.append(before).append(parser.getString());
          before = token == JsonToken.PROPERTY_NAME ? ": " : "; ";
        }
      }
    }
    return words.toString();
  }

  /** Reads a JSON list of strings. */
  public static List<String> strings(String json) {
    return parse(json, root -> root.list(Node::string));
  }

  private <T> T apply(Function<Node, T> reader) {
    try {
      T result = reader.apply(document());
      faults.throwIfAny();
      return result;
    } catch (InputException e) {
      throw faults.with(e, path -> path);
    }
  }

  /** Checks a {@code meta} that was set in code, and puts it on one line. */
  public static JsonOutput.Raw meta(String json) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), json)) {
      if (parser.nextToken() != null) {
        String text = new JsonInput(parser).text();
        if (parser.nextToken() == null) {
          return new JsonOutput.Raw(text);
        }
      }
      throw new InputException(notJson(json));
    } catch (JacksonException e) {
      throw new InputException(notJson(json), e);
    }
  }

  private static String notJson(String meta) {
    return "meta: "
        + Names.quote(meta)
        + " is not one JSON value.\nPut plain text in double quotes.";
  }

  private Node document() {
    try {
      if (parser.nextToken() == null) {
        throw new InputException("the file is empty.\nIt should hold one JSON object.");
      }
      Object root = value(Zone.FIELDS);
      if (parser.nextToken() != null) {
        throw new InputException(
            at(parser.currentTokenLocation())
                + "more text follows the end of the JSON.\nKeep one object in a file, and see that no bracket closes too early.");
      }
      return Node.root(root, faults);
    } catch (JacksonIOException e) {
      throw e;
    } catch (JacksonException e) {
      TokenStreamLocation where = e.getLocation();
      throw new InputException(
          at(where == null ? parser.currentLocation() : where) + explain(e), e);
    }
  }

  private static String at(TokenStreamLocation where) {
    return "line " + where.getLineNr() + ", column " + where.getColumnNr() + ": ";
  }

  /** The parser's own message, without its advice to programmers. */
  private static String explain(JacksonException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof UnexpectedEndOfInputException || message.contains("end-of-input")) {
      return "the JSON stops before it is complete.\nSee whether the file was cut off, or lacks a closing bracket or quote.";
    }
    if (message.contains("nesting depth")) {
      return "lists and objects are nested deeper than the limit of " + Limits.NESTING + ".";
    }
    if (message.contains("UTF-8")) {
      return "this is not JSON in UTF-8.\nSave the file as UTF-8, with straight quotes and plain spaces.";
    }
    if (message.startsWith("Duplicate")) {
      return "the key "
          + message.substring(message.indexOf('"') < 0 ? 0 : message.indexOf('"'))
          + " comes twice in one object.\nKeep one of them.";
    }
    String cause =
        message.replaceAll(
            "(?s)(: enable `| \\(not recognized as| \\(for \\w+ starting at|, from `| \\(consider enabling).*",
            "");
    return "this is not valid JSON. "
        + cause.replaceAll("\\p{Cc}", "?")
        + ".\nJSON has double quotes, no comments, no NaN, and no comma after a last entry.";
  }

  private @Nullable Object value(Zone zone) {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(zone);
      case START_ARRAY -> array(zone);
      case VALUE_STRING -> parser.getString();
      case VALUE_NUMBER_INT ->
          parser.getStringLength() > EXACT_DIGITS
              ? parser.getBigIntegerValue()
              : (Object) parser.getDoubleValue();
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private Map<String, @Nullable Object> object(Zone zone) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      JsonToken token = parser.nextToken();
      if (zone == Zone.FIELDS && key.equals("meta")) {
        fields.put(key, new JsonOutput.Raw(text()));
      } else if (token == JsonToken.START_ARRAY && isMatrix(zone, key)) {
        fields.put(key, matrix());
      } else if (zone == Zone.PROFILES) {
        fields.put(key, value(Zone.TRAVEL));
      } else if (zone == Zone.FIELDS && key.equals("profiles")) {
        fields.put(key, value(Zone.PROFILES));
      } else if (zone != Zone.FIELDS || FREE_KEYS.contains(key)) {
        fields.put(key, value(Zone.FREE));
      } else {
        fields.put(key, value(key.equals("travel") ? Zone.TRAVEL : Zone.FIELDS));
      }
    }
    return fields;
  }

  private static boolean isMatrix(Zone zone, String key) {
    boolean own = zone == Zone.TRAVEL && (key.equals("minutes") || key.equals("km"));
    return own || (zone != Zone.FREE && MATRIX_KEYS.contains(key));
  }

  private List<@Nullable Object> array(Zone zone) {
    List<@Nullable Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(zone));
      Limits.require(items.size(), Limits.ITEMS, "entries in a list");
    }
    return items;
  }

  private List<@Nullable Object> matrix() {
    String path =
        parser
            .streamReadContext()
            .getParent()
            .pathAsPointer()
            .toString()
            .substring(1)
            .replace('/', '.');
    List<@Nullable Object> rows = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      rows.add(
          parser.currentToken() == JsonToken.START_ARRAY
              ? row(path + "[" + rows.size() + "]")
              : value(Zone.FREE));
      Limits.require(rows.size(), Limits.LOCATIONS, "rows in " + path);
    }
    return rows;
  }

  /** A row with anything but numbers and nulls stays a list, for its reader to refuse or ignore. */
  private Object row(String path) {
    int size = 0;
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      if (!token.isNumeric() && token != JsonToken.VALUE_NULL) {
        List<@Nullable Object> cells = new ArrayList<>();
        Arrays.stream(row, 0, size)
            .forEach(cell -> cells.add(Double.isInfinite(cell) ? null : cell));
        cells.add(value(Zone.FREE));
        cells.addAll(array(Zone.FREE));
        return cells;
      }
      if (size == row.length) {
        Limits.require(size, Limits.LOCATIONS, "entries in " + path);
        row = Arrays.copyOf(row, 2 * size);
      }
      row[size++] = token.isNumeric() ? parser.getDoubleValue() : Double.POSITIVE_INFINITY;
    }
    return Arrays.copyOf(row, size);
  }

  /** The current value as one line of JSON. */
  private String text() {
    JsonToken token = parser.currentToken();
    if (!token.isStructStart()) {
      return token == JsonToken.VALUE_STRING
          ? JsonOutput.quote(parser.getString())
          : parser.getString();
    }
    boolean object = token == JsonToken.START_OBJECT;
    StringJoiner items =
        object ? new StringJoiner(", ", "{", "}") : new StringJoiner(", ", "[", "]");
    while (!parser.nextToken().isStructEnd()) {
      String key = "";
      if (object) {
        key = JsonOutput.quote(parser.currentName()) + ": ";
        parser.nextToken();
      }
      items.add(key + text());
    }
    return items.toString();
  }
}
