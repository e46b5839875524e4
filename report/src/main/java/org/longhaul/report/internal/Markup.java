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

  /** SVG text. Here and below, the style is a class of the style sheet. */
  Markup label(String text, String style, double x, double y) {
    return add("text", text, "class", style, "x", x, "y", y);
  }

  Markup label(String text, String style, double x, double y, String anchor) {
    return add("text", text, "class", style, "x", x, "y", y, "text-anchor", anchor);
  }

  Markup line(String style, double x1, double x2, double y1, double y2) {
    return shape("line", "", "class", style, "x1", x1, "x2", x2, "y1", y1, "y2", y2);
  }

  Markup rect(
      String tooltip,
      String style,
      double x,
      double y,
      double width,
      double height,
      Object... more) {
    Stream<Object> own =
        Stream.of("class", style, "x", x, "y", y, "width", width, "height", height);
    return shape("rect", tooltip, Stream.concat(own, Stream.of(more)).toArray());
  }

  Markup svg(String label, double width, double height, String style) {
    String box = "0 0 " + coordinate(width) + " " + coordinate(height);
    return open("svg", "role", "img", "aria-label", label, "viewBox", box, "class", style);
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
