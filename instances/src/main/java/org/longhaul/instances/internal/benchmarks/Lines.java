package org.longhaul.instances.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.TextFiles;

/** The lines of a text that are neither blank nor comments, taken in their order. */
public final class Lines {
  private static final int HEAD_BYTES = 8192;
  private final List<Line> lines = new ArrayList<>();
  private int next;

  Lines(String text) {
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      // Pages on the web have no-break spaces, and old editors end a file with Ctrl-Z.
      String plain = line.replace('\u00a0', ' ').replace('\u001a', ' ').strip();
      if (!plain.isEmpty() && !plain.startsWith("#")) {
        lines.add(new Line(number, plain));
      }
    }
  }

  /** The lines of a file. JSON, which can be very long, has none. */
  public static Lines of(byte[] bytes) {
    String head = TextFiles.decode(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)));
    return new Lines(head.stripLeading().startsWith("{") ? "" : TextFiles.decode(bytes));
  }

  /** The first lines, by which a format is told. */
  List<Line> head(int count) {
    return lines.subList(0, Math.min(count, lines.size()));
  }

  boolean hasNext() {
    return next < lines.size();
  }

  int left() {
    return lines.size() - next;
  }

  /** The next line, which stays the next. */
  Line peek(String wanted) {
    if (!hasNext()) {
      Line last = lines.isEmpty() ? new Line(1, "") : lines.get(lines.size() - 1);
      throw last.fault("the file ends here, without " + wanted + ".");
    }
    return lines.get(next);
  }

  Line next(String wanted) {
    Line line = peek(wanted);
    next++;
    return line;
  }

  /** Takes the next line if it is this word. */
  boolean skip(String word) {
    boolean found = hasNext() && lines.get(next).is(word);
    next += found ? 1 : 0;
    return found;
  }

  void expect(String word) {
    if (!skip(word)) {
      Line line = peek(word);
      throw line.fault(word + " is needed here, not " + Names.quote(line.text()) + ".");
    }
  }

  /** Passes over lines of words. */
  void skipHeadings() {
    while (hasNext() && !lines.get(next).startsWithNumber()) {
      next++;
    }
  }

  /** Takes the lines of the form {@code KEY : value}, and gives each value by its key. */
  Map<String, Line> keys() {
    Map<String, Line> keys = new LinkedHashMap<>();
    while (hasNext() && lines.get(next).text().matches("[^:]+:.*")) {
      Line line = lines.get(next++);
      int colon = line.text().indexOf(':');
      String key = line.text().substring(0, colon).strip().toUpperCase(Locale.ROOT);
      Line value = new Line(line.number(), line.text().substring(colon + 1).strip());
      if (keys.put(key, value) != null && !key.equals("COMMENT")) {
        throw line.fault(key + " is given twice.");
      }
    }
    return keys;
  }

  /** The value of a key that must have come by now. */
  Line required(Map<String, Line> keys, String key) {
    Line value = keys.get(key);
    if (value == null) {
      throw peek(key).fault(key + " is missing from the lines above.");
    }
    return value;
  }

  /** Nothing but {@code EOF} may be left. */
  void end() {
    skip("EOF");
    if (hasNext()) {
      throw lines
          .get(next)
          .fault("the file should end before " + Names.quote(lines.get(next).text()) + ".");
    }
  }
}
