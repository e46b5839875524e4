package org.longhaul.instances.internal.sheets;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * A date, a clock time or both, as someone has spelt them.
 *
 * @param seconds since midnight, which may pass 24 hours; NaN for a date alone
 */
record Stamp(@Nullable LocalDate date, double seconds, @Nullable ZoneOffset offset) {
  /** Which of the first two numbers is the day, in a date such as 03/04/2027. */
  enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN
  }

  private static final Pattern WEEKDAY =
      Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun|man|tir|ons|tor|fre|lør|søn)\\p{L}*\\.?,? +");
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)(?!\\d)");
  private static final Pattern DAY_NAME =
      Pattern.compile(
          "(\\d\\d?)(?:st|nd|rd|th|\\.)?[ -]?(\\p{L}{3,})\\.?,?[ -]?(\\d{4}|\\d\\d)(?![\\d:])");
  private static final Pattern NAME_DAY =
      Pattern.compile("(\\p{L}{3,})\\.? (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|[, ]*(?:kl\\.?|at)? *)(\\d{1,5})(?:[:.](\\d\\d)(?:[:.](\\d\\d(?:\\.\\d+)?))?)? ?(am|pm)? ?(z|utc|[+-]\\d\\d(?::?\\d\\d)?)?");

  /** In English, and in Norwegian and German where those differ. */
  private static final List<String> MONTHS =
      List.of(
          "jan",
          "feb",
          "mar|mär",
          "apr",
          "may|mai",
          "jun",
          "jul",
          "aug",
          "sep",
          "oct|okt",
          "nov",
          "dec|des|dez");

  /** What a spelling shows of the order: nothing, unless a number is too large for a month. */
  static Order orderIn(String cell) {
    Matcher date = YEAR_LAST.matcher(plain(cell));
    if (!date.lookingAt() || date.group(2).equals(".")) {
      return Order.UNKNOWN;
    }
    if (number(date, 1) > 12) {
      return Order.DAY_FIRST;
    }
    return number(date, 3) > 12 ? Order.MONTH_FIRST : Order.UNKNOWN;
  }

  /**
   * Reads a cell.
   *
   * @throws InputException without a place
   */
  static Stamp read(String cell, Order order) {
    String text = plain(cell);
    try {
      for (Pattern spelling : List.of(YEAR_FIRST, YEAR_LAST, DAY_NAME, NAME_DAY)) {
        Matcher date = spelling.matcher(text);
        if (date.lookingAt()) {
          return withTime(date(date, order, cell), text.substring(date.end()));
        }
      }
      return withTime(null, text);
    } catch (DateTimeException e) {
      throw new InputException(
          Names.quote(cell) + " is not a date or a time.\nWrite it like 2027-03-26 14:30.", e);
    }
  }

  private static LocalDate date(Matcher date, Order order, String cell) {
    if (date.pattern().equals(YEAR_FIRST)) {
      return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
    }
    if (date.pattern().equals(DAY_NAME)) {
      return LocalDate.of(year(date, 3), month(date.group(2)), number(date, 1));
    }
    if (date.pattern().equals(NAME_DAY)) {
      return LocalDate.of(year(date, 3), month(date.group(1)), number(date, 2));
    }
    int first = number(date, 1);
    int second = number(date, 3);
    boolean dayFirst = order == Order.DAY_FIRST || date.group(2).equals(".");
    if (!dayFirst && order == Order.UNKNOWN && first != second) {
      throw new InputException(
          Names.quote(cell)
              + " is ambiguous: the day or the month may come first.\nWrite it like 2027-03-26, or add the setting \"date order\" with the value day first or month first.");
    }
    return LocalDate.of(year(date, 4), dayFirst ? second : first, dayFirst ? first : second);
  }

  private static Stamp withTime(@Nullable LocalDate date, String text) {
    if (date != null && text.isEmpty()) {
      return new Stamp(date, Double.NaN, null);
    }
    Matcher time = TIME.matcher(text);
    if (!time.matches() || (time.group(2) == null && time.group(4) == null)) {
      throw new DateTimeException(text);
    }
    int hours = number(time, 1);
    int minutes = time.group(2) == null ? 0 : number(time, 2);
    double seconds = time.group(3) == null ? 0 : Double.parseDouble(time.group(3));
    String half = time.group(4);
    if (minutes > 59
        || seconds >= 60
        || (half != null && hours > 12)
        || (date != null && hours > 24)) {
      throw new DateTimeException(text);
    }
    hours = half == null ? hours : hours % 12 + (half.equals("pm") ? 12 : 0);
    String offset = time.group(5);
    ZoneOffset zone =
        offset == null ? null : offset.matches("z|utc") ? ZoneOffset.UTC : ZoneOffset.of(offset);
    return new Stamp(date, hours * 3600.0 + minutes * 60 + seconds, zone);
  }

  private static int month(String name) {
    for (int month = 0; month < MONTHS.size(); month++) {
      if (name.substring(0, 3).matches(MONTHS.get(month))) {
        return month + 1;
      }
    }
    throw new DateTimeException(name);
  }

  private static int year(Matcher date, int group) {
    return number(date, group) + (date.group(group).length() == 2 ? 2000 : 0);
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }

  private static String plain(String cell) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return WEEKDAY.matcher(text.replaceAll("\\s+", " ")).replaceFirst("");
  }
}
