package org.longhaul.instances.internal.json;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.Zones;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.text.Moments;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/** Writes JSON for people to read: each value on one line, unless it is marked as {@link Lines}. */
public final class JsonOutput {
  /** JSON text to be written as it is. */
  public record Raw(String json) {}

  /** A map or a list with each entry on its own line. */
  public record Lines(Object entries) {}

  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE).build();

  private JsonOutput() {}

  /** A value on one line. */
  public static String line(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ObjectWriteContext layout =
        new ObjectWriteContext.Base() {
          @Override
          public PrettyPrinter getPrettyPrinter() {
            return new JsonLayout();
          }
        };
    // Only the generator of bytes escapes half of a surrogate pair, which no file could hold.
    try (JsonGenerator json = FACTORY.createGenerator(layout, bytes)) {
      value(json, value);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** Adds the moment of minute 0 and its time zone, if the instance has dates. */
  public static void putStart(Map<String, @Nullable Object> fields, Instance instance) {
    ZonedDateTime start = instance.start();
    if (start != null) {
      fields.put("start", Moments.iso(start));
      fields.put("timeZone", Zones.name(start.getZone()));
    }
  }

  public static String write(Map<String, ?> document) {
    return line(new Lines(document)) + "\n";
  }

  public static void putIf(
      boolean wanted, Map<String, @Nullable Object> fields, String key, @Nullable Object value) {
    if (wanted) {
      fields.put(key, value);
    }
  }

  /** Adds a {@code meta}, if there is one. */
  public static void putMeta(
      Map<String, @Nullable Object> fields, String key, @Nullable String meta) {
    if (meta != null) {
      fields.put(key, JsonInput.meta(meta));
    }
  }

  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static String quote(String text) {
    return line(text);
  }

  private static void value(JsonGenerator json, @Nullable Object value) {
    Object content = value instanceof Lines lines ? lines.entries() : value;
    if (content instanceof Map<?, ?> map) {
      json.writeStartObject(value);
      map.forEach((key, entry) -> value(json.writeName(String.valueOf(key)), entry));
      json.writeEndObject();
    } else if (content instanceof Collection<?> items) {
      json.writeStartArray(value);
      items.forEach(item -> value(json, item));
      json.writeEndArray();
    } else if (content instanceof Raw raw) {
      json.writeRawValue(raw.json());
    } else if (content instanceof Number number) {
      number(json, number);
    } else if (content instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (content == null) {
      json.writeNull();
    } else {
      json.writeString(content.toString());
    }
  }

  /** JSON has no infinity, and in both formats null stands for it. */
  private static void number(JsonGenerator json, Number number) {
    if (!(number instanceof Double || number instanceof Float)) {
      json.writeNumber(number.toString());
    } else if (Double.isFinite(number.doubleValue())) {
      json.writeNumber(Numbers.text(number.doubleValue()));
    } else {
      json.writeNull();
    }
  }
}
