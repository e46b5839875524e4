package org.longhaul.instances.internal.benchmarks;

import java.util.List;
import java.util.regex.Pattern;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/** A line of a text file, without its outer blanks. Its faults name its number. */
record Line(int number, String text) {
  private static final Pattern SEPARATOR = Pattern.compile("\\s*,\\s*|\\s+");
  private static final Pattern COMMENT = Pattern.compile("\\s+#.*");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  /** What stands between blanks or commas. */
  List<String> fields() {
    return text.isEmpty() ? List.of() : List.of(SEPARATOR.split(text));
  }

  /** Without what follows a # that stands after a blank. */
  Line withoutComment() {
    return new Line(number, COMMENT.matcher(text).replaceFirst(""));
  }

  boolean startsWithNumber() {
    return !fields().isEmpty() && NUMBER.matcher(fields().get(0)).matches();
  }

  boolean isNumbers() {
    return startsWithNumber()
        && fields().stream().allMatch(field -> NUMBER.matcher(field).matches());
  }

  boolean is(String word) {
    return text.equalsIgnoreCase(word);
  }

  double[] numbers() {
    return fields().stream().mapToDouble(this::parse).toArray();
  }

  /** One number for each of the names, which commas part. */
  double[] numbers(String names) {
    double[] numbers = numbers();
    long count = 1 + names.chars().filter(c -> c == ',').count();
    if (numbers.length != count) {
      throw fault(
          "it has "
              + numbers.length
              + (numbers.length == 1 ? " number" : " numbers")
              + " and needs "
              + count
              + ": "
              + names
              + ".");
    }
    return numbers;
  }

  double parse(String field) {
    if (!NUMBER.matcher(field).matches()) {
      throw fault(Names.quote(field) + " is not a number.");
    }
    return Double.parseDouble(field);
  }

  int whole(double value, String what, int least, int most) {
    if (value != Math.rint(value) || value < least || value > most) {
      throw fault(
          what
              + " is "
              + Numbers.text(value)
              + ", and must be "
              + (least == most ? "" + least : "a whole number from " + least + " to " + most)
              + ".");
    }
    return (int) value;
  }

  double amount(double value, String what) {
    if (value < 0) {
      throw fault(what + " is " + Numbers.text(value) + ", and must be 0 or more.");
    }
    return value;
  }

  void window(double open, double close) {
    if (close < amount(open, "the start of the window")) {
      throw fault(
          "the window ["
              + Numbers.text(open)
              + ", "
              + Numbers.text(close)
              + "] ends before it starts.");
    }
  }

  InputException fault(String cause) {
    return new InputException("line " + number + ": " + cause);
  }
}
