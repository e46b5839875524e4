package org.longhaul.instances.internal.cells;

import java.text.Normalizer;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * A date, a clock time or both, as someone has spelt them.
 *
 * @param text for messages
 * @param minutes since midnight, which may pass 24 hours; NaN for a date alone
 * @param counted whether the minutes are counted from the start of the book, and not on a clock
 */
public record Stamp(
    String text,
    @Nullable LocalDate date,
    double minutes,
    @Nullable StatedZone zone,
    boolean counted) {
  public static final String SETTING = "date order";

  /** Which of the first two numbers is the day, in a date such as 03/04/2027. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN
  }

  /** Seconds or milliseconds of the years 2011 to 2033. Later ones look like 2027030114. */
  private static final Pattern UNIX =
      Pattern.compile("(1[3-9]\\d{8}|20[01]\\d{7})(\\d{3}|\\.\\d+)?");

  private static final Pattern COMPACT = Pattern.compile("20\\d\\d(0[1-9]|1[0-2])([0-2]\\d|3[01])");
  private static final Pattern LEADING_WORD = Pattern.compile("(\\p{L}+)\\.?,? +(?=[\\p{L}\\d])");
  private static final Pattern DAY_NAME =
      Pattern.compile(
          "(?<day>\\d\\d?)(?:st|nd|rd|th|er|\\.)?[ /-]?(?:de )?(?<month>\\p{L}{3,})\\.?,?[ /-]?(?:de )?(?<year>\\d{4}|\\d\\d)(?![\\d:])");
  private static final Pattern NAME_DAY =
      Pattern.compile(
          "(?<month>\\p{L}{3,})\\.?[ -](?<day>\\d\\d?)(?:st|nd|rd|th)?,?[ -](?<year>\\d{4})");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<!\\d[-/]?)(\\d\\d?)([-/])(\\d\\d?)\\2(\\d{4}|\\d\\d)(?![\\d:])");
  private static final Pattern DECORATION =
      Pattern.compile("^(t|[, @-]*(kl\\.?|at|um|à)? *)|(?<=\\d) ?(uhr|hrs?|h|u)(?= |$)");

  private static final List<DateTimeFormatter> UNMISTAKABLE =
      dates("uuuu-M-d", "uuuu/M/d", "uuuu.M.d", "d.M.uuuu", "d. M. uuuu", "d.M.uu", "uuuuMMdd");
  private static final List<DateTimeFormatter> DAY_FIRST =
      dates("d/M/uuuu", "d-M-uuuu", "d/M/uu", "d-M-uu");
  private static final List<DateTimeFormatter> MONTH_FIRST =
      dates("M/d/uuuu", "M-d-uuuu", "M/d/uu", "M-d-uu");
  private static final DateTimeFormatter CLOCK =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendValue(ChronoField.HOUR_OF_DAY, 1, 5, SignStyle.NOT_NEGATIVE)
          .appendPattern("[:mm[:ss")
          .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
          .appendPattern("]][.mm[.ss]]['h'mm][[ ]")
          .appendText(ChronoField.AMPM_OF_DAY, Map.of(0L, "am", 1L, "pm"))
          .toFormatter(Locale.ROOT);

  /** Minutes from the start of the book. */
  public static Stamp counted(String text, double minutes) {
    return new Stamp(text, null, minutes, null, true);
  }

  /** Whether a number is a moment by itself, as a Unix time and 20270326 are. */
  public static boolean isMoment(String number) {
    return UNIX.matcher(number).matches() || COMPACT.matcher(number).matches();
  }

  /** What a spelling shows of the order: nothing, unless a number is too large for a month. */
  public static Set<Order> ordersIn(String cell) {
    Set<Order> shown = EnumSet.noneOf(Order.class);
    for (MatchResult date : YEAR_LAST.matcher(cell).results().toList()) {
      int first = Integer.parseInt(date.group(1));
      int second = Integer.parseInt(date.group(3));
      if ((first > 12) != (second > 12) && Math.max(first, second) <= 31) {
        shown.add(first > 12 ? Order.DAY_FIRST : Order.MONTH_FIRST);
      }
    }
    return shown;
  }

  /**
   * Reads a cell.
   *
   * @throws InputException without a place
   * @throws Unclear if the order matters and is not known
   */
  public static Stamp read(String cell, Order order) {
    Stamp stamp = tryToRead(cell, order);
    if (stamp == null) {
      throw new InputException(
          Names.quote(cell) + " is not a date or a time.\nWrite it like 2027-03-26 14:30.");
    }
    return stamp;
  }

  /** Likewise, but null if it is no date or time. */
  public static @Nullable Stamp tryToRead(String cell, Order order) {
    String text = plain(cell);
    Matcher unix = UNIX.matcher(text);
    if (unix.matches()) {
      String rest = Objects.toString(unix.group(2), "0").replace(".", "");
      LocalDateTime utc =
          LocalDateTime.ofEpochSecond(Long.parseLong(unix.group(1)), 0, ZoneOffset.UTC);
      double seconds = utc.toLocalTime().toSecondOfDay() + Double.parseDouble("0." + rest);
      return new Stamp(cell, utc.toLocalDate(), seconds / 60, StatedZone.of("UTC"), false);
    }
    Stamp stamp = parse(cell, text, order);
    Matcher word = LEADING_WORD.matcher(text);
    if (stamp != null || !word.lookingAt()) {
      return stamp;
    }
    stamp = parse(cell, text.substring(word.end()), order);
    LocalDate date = stamp == null ? null : stamp.date();
    return date == null || CalendarWords.days(List.of(word.group(1))) == null ? null : stamp;
  }

  public boolean hasTime() {
    return !Double.isNaN(minutes);
  }

  /** Its date alone. */
  public Stamp day() {
    return new Stamp(text, date, Double.NaN, zone, false);
  }

  /** A bare clock time on the day of another stamp. Any other stamp stays as it is. */
  public Stamp on(@Nullable Stamp day) {
    return date != null || counted || day == null
        ? this
        : new Stamp(text, day.date, minutes, zone == null ? day.zone : zone, false);
  }

  public Stamp plusDays(long days) {
    return date == null
        ? new Stamp(text, null, minutes + 1440 * days, zone, counted)
        : new Stamp(text, date.plusDays(days), minutes, zone, false);
  }

  /** In this zone, unless it names its own. */
  public Stamp in(@Nullable StatedZone other) {
    return zone == null ? new Stamp(text, date, minutes, other, counted) : this;
  }

  static String plain(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s+", " ")
        .replaceAll("(12(:00)? ?)?\\bnoon\\b", "12pm")
        .replaceAll("(12(:00)? ?)?\\bmidnight\\b", "24:00")
        .replaceAll("(?<=\\d) ?([ap])(\\.? ?m\\.?)?(?!\\p{L})(?! \\d)", "$1m")
        .strip();
  }

  private static @Nullable Stamp parse(String cell, String spelt, Order order) {
    String text = withMonthAsNumber(spelt);
    ParsePosition end = new ParsePosition(0);
    LocalDate date = date(UNMISTAKABLE, text, end);
    if (date == null) {
      LocalDate dayFirst = order == Order.MONTH_FIRST ? null : date(DAY_FIRST, text, end);
      LocalDate monthFirst = order == Order.DAY_FIRST ? null : date(MONTH_FIRST, text, end);
      date = dayFirst == null ? monthFirst : dayFirst;
      if (date != null && order == Order.UNKNOWN && !Objects.equals(dayFirst, monthFirst)) {
        throw new Unclear(
            SETTING,
            Names.quote(cell)
                + " is ambiguous: the day or the month may come first.\nWrite it like 2027-03-26, or give the setting \"date order\" the value day first or month first.");
      }
    }
    String rest = text.substring(end.getIndex());
    return date != null && rest.isEmpty()
        ? new Stamp(cell, date, Double.NaN, null, false)
        : withTime(cell, date, rest);
  }

  private static String withMonthAsNumber(String text) {
    for (Pattern spelling : List.of(DAY_NAME, NAME_DAY)) {
      Matcher date = spelling.matcher(text);
      Month month = date.lookingAt() ? CalendarWords.month(date.group("month")) : null;
      if (month != null) {
        return date.replaceFirst("${day}." + month.getValue() + ".${year}");
      }
    }
    return text;
  }

  /** The date that the text starts with. Moves the position to its end. */
  private static @Nullable LocalDate date(
      List<DateTimeFormatter> spellings, String text, ParsePosition end) {
    for (DateTimeFormatter spelling : spellings) {
      ParsePosition at = new ParsePosition(0);
      Object date = spelling.toFormat(LocalDate::from).parseObject(text, at);
      if (date instanceof LocalDate day
          && day.getYear() <= 9999
          && !text.substring(at.getIndex()).matches("\\d.*")) {
        end.setIndex(at.getIndex());
        return day;
      }
    }
    return null;
  }

  private static @Nullable Stamp withTime(String cell, @Nullable LocalDate date, String spelt) {
    // After a date, 1430 can only be a clock time.
    String digits =
        date == null
            ? spelt
            : spelt
                .replaceFirst("^([ t]\\d\\d)(\\d\\d)(\\d\\d)?(?![\\d:])", "$1:$2:$3")
                .replaceFirst(":(?!\\d)", "");
    Matcher decoration = DECORATION.matcher(digits);
    String text = decoration.replaceAll("");
    ParsePosition end = new ParsePosition(0);
    TemporalAccessor time = CLOCK.parseUnresolved(text, end);
    if (time == null) {
      return null;
    }
    String rest = text.substring(end.getIndex()).replaceAll("[()]|\\[.*]", "").strip();
    StatedZone zone = rest.isEmpty() ? null : StatedZone.of(rest);
    long hours = time.getLong(ChronoField.HOUR_OF_DAY);
    long minutes = field(time, ChronoField.MINUTE_OF_HOUR);
    double seconds =
        field(time, ChronoField.SECOND_OF_MINUTE) + field(time, ChronoField.NANO_OF_SECOND) / 1e9;
    boolean halves = time.isSupported(ChronoField.AMPM_OF_DAY);
    boolean clock =
        halves
            || time.isSupported(ChronoField.MINUTE_OF_HOUR)
            || digits.matches(".*\\d ?uhr|.+\\dh");
    if (!clock
        || (zone == null && !rest.isEmpty())
        || minutes > 59
        || seconds >= 60
        || hours > (halves ? 12 : date == null ? Long.MAX_VALUE : 24)) {
      return null;
    }
    hours = halves ? hours % 12 + 12 * field(time, ChronoField.AMPM_OF_DAY) : hours;
    return new Stamp(cell, date, (hours * 3600 + minutes * 60 + seconds) / 60, zone, false);
  }

  private static long field(TemporalAccessor time, ChronoField field) {
    return time.isSupported(field) ? time.getLong(field) : 0;
  }

  private static List<DateTimeFormatter> dates(String... patterns) {
    return Stream.of(patterns)
        .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
        .map(spelling -> spelling.withResolverStyle(ResolverStyle.STRICT))
        .toList();
  }
}
