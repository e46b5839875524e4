package org.longhaul.instances.internal.json;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.util.MinimalPrettyPrinter;

/**
 * The white space of {@link JsonOutput}. An object or an array lies on one line, unless it was
 * begun for a {@link JsonOutput.Lines}: then each entry has a line, indented by two spaces more.
 */
final class JsonLayout extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1L;
  private int depth;

  @Override
  public void beforeObjectEntries(JsonGenerator json) {
    beforeArrayValues(json);
  }

  @Override
  public void writeObjectNameValueSeparator(JsonGenerator json) {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) {
    writeArrayValueSeparator(json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) {
    end(json, entries, '}');
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) {
    if (isTall(json)) {
      depth++;
      newLine(json);
    }
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) {
    json.writeRaw(',');
    if (isTall(json)) {
      newLine(json);
    } else {
      json.writeRaw(' ');
    }
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) {
    end(json, values, ']');
  }

  private void end(JsonGenerator json, int entries, char bracket) {
    if (entries > 0 && isTall(json)) {
      depth--;
      newLine(json);
    }
    json.writeRaw(bracket);
  }

  private void newLine(JsonGenerator json) {
    json.writeRaw("\n" + "  ".repeat(depth));
  }

  private static boolean isTall(JsonGenerator json) {
    return json.currentValue() instanceof JsonOutput.Lines;
  }
}
