package org.longhaul.report.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.longhaul.model.internal.Numbers;

/** Builds HTML and SVG. All text and every attribute's value is escaped, so none can be markup. */
final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens an element. Attributes come as a name, then its value. */
  Markup open(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      out.append(' ').append(attributes[i]).append("=\"");
      text(value instanceof Double number ? coordinate(number) : value.toString());
      out.append('"');
    }
    out.append('>');
    open.push(tag);
    return this;
  }

  Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** An element with only text in it. */
  Markup add(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** An SVG shape, with a tooltip unless that is empty. */
  Markup shape(String tag, String tooltip, Object... attributes) {
    open(tag, attributes);
    return (tooltip.isEmpty() ? this : add("title", tooltip)).close();
  }

  Markup svg(String label, double width, double height, Object... attributes) {
    Object[] own = {
      "role",
      "img",
      "aria-label",
      label,
      "viewBox",
      "0 0 " + coordinate(width) + " " + coordinate(height)
    };
    return open("svg", Stream.concat(Stream.of(own), Stream.of(attributes)).toArray());
  }

  Markup text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        default -> out.append(c < ' ' ? ' ' : c);
      }
    }
    return this;
  }

  static String coordinate(double value) {
    return Numbers.text(Math.rint(10 * value) / 10);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
