package org.longhaul.instances.internal;

import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Moments;
import org.longhaul.model.internal.Numbers;

/** Writes JSON for people to read: each value on one line, unless it is marked as {@link Lines}. */
public final class JsonOutput {
  /** JSON text to be written as it is. */
  public record Raw(String json) {}

  /** A map or a list with each entry on its own line. */
  public record Lines(Object entries) {}

  private final StringBuilder out = new StringBuilder();

  private JsonOutput() {}

  /** A value on one line. */
  public static String line(Object value) {
    JsonOutput output = new JsonOutput();
    output.value(value, "");
    return output.out.toString();
  }

  /** Adds the moment of minute 0 and its time zone, if the instance has dates. */
  static void putStart(Map<String, @Nullable Object> fields, Instance instance) {
    ZonedDateTime start = instance.start();
    if (start != null) {
      fields.put("start", Moments.iso(start));
      fields.put("timeZone", Zones.name(start.getZone()));
    }
  }

  public static String write(Map<String, ?> document) {
    JsonOutput output = new JsonOutput();
    output.value(new Lines(document), "");
    return output.out.append('\n').toString();
  }

  /** Adds a {@code meta}, if there is one. */
  static void putMeta(Map<String, @Nullable Object> fields, String key, @Nullable String meta) {
    if (meta != null) {
      fields.put(key, JsonInput.meta(meta));
    }
  }

  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\') {
                quoted.append('\\').append((char) c);
              } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                quoted.appendCodePoint(c);
              }
            });
    return quoted.append('"').toString();
  }

  private void value(@Nullable Object value, String indent) {
    boolean tall = value instanceof Lines;
    Object content = value instanceof Lines lines ? lines.entries() : value;
    if (content instanceof Map<?, ?> map) {
      out.append('{');
      entries(map.entrySet(), indent, tall);
      out.append('}');
    } else if (content instanceof Collection<?> items) {
      out.append('[');
      entries(items, indent, tall);
      out.append(']');
    } else if (content instanceof Map.Entry<?, ?> entry) {
      out.append(quote(String.valueOf(entry.getKey()))).append(": ");
      value(entry.getValue(), indent);
    } else {
      out.append(scalar(content));
    }
  }

  private void entries(Collection<?> entries, String indent, boolean tall) {
    String inner = tall ? indent + "  " : indent;
    String between = tall ? ",\n" + inner : ", ";
    String before = tall ? "\n" + inner : "";
    for (Object entry : entries) {
      out.append(before);
      value(entry, inner);
      before = between;
    }
    if (tall && !entries.isEmpty()) {
      out.append('\n').append(indent);
    }
  }

  /** JSON has no infinity, and in both formats null stands for it. */
  private static String scalar(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return Double.isFinite(number) ? Numbers.text(number) : "null";
    }
    if (value instanceof Raw raw) {
      return raw.json();
    }
    return value == null || value instanceof Number || value instanceof Boolean
        ? String.valueOf(value)
        : quote(value.toString());
  }
}
