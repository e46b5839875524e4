package org.longhaul.instances.internal.cells;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * Hours that come again each week, such as {@code Mon-Fri 07-12, 13-16; Sat 8am-noon}.
 *
 * @param spans of clock times. One that ends before it starts runs into the next day
 */
public record OpeningHours(Map<DayOfWeek, List<Span>> spans) {
  private static final String CLOCK =
      "(?:\\d{4}|\\d\\d?(?:[:.h]\\d\\d(?::\\d\\d)?)?)(?:[ap]m| ?uhr| ?h(?!\\p{L}))?";
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<hours>%s ?(?:\\p{Pd}|\\p{L}{1,5}) ?%s)|(?<word>24 ?/ ?7|24 ?h\\p{L}*|\\p{L}+)|(?<dash>\\p{Pd})|[ ,;:.&+/|]"
              .formatted(CLOCK, CLOCK));
  private static final Span ALL_DAY = new Span(clock(0), clock(1440));
  private static final int LONGEST = 400;

  /** Days and their hours. Without days, the hours are those of each day. */
  private static final class Rule {
    final Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    final List<Span> spans = new ArrayList<>();
    boolean timed;
  }

  /**
   * Reads a cell.
   *
   * @throws InputException without a place
   */
  public static OpeningHours read(String cell) {
    OpeningHours hours = tryToRead(cell);
    if (hours == null) {
      throw new InputException(
          Names.quote(cell)
              + " is not a time or opening hours.\nWrite it like 14:00, 07:00-16:00 or Mon-Fri 07-16; Sat 08-12.");
    }
    return hours;
  }

  /** The same hours on each day. */
  public static OpeningHours daily(Span span) {
    Rule rule = new Rule();
    rule.spans.add(span);
    return of(List.of(rule));
  }

  /** In this zone; null leaves them in that of their place. */
  public OpeningHours in(@Nullable StatedZone zone) {
    Map<DayOfWeek, List<Span>> zoned = new EnumMap<>(spans);
    zoned.replaceAll(
        (day, own) -> own.stream().map(span -> span.map(time -> time.in(zone))).toList());
    return new OpeningHours(zoned);
  }

  /** Null if the cell holds no opening hours. */
  public static @Nullable OpeningHours tryToRead(String cell) {
    String text = Stamp.plain(cell.replace('\n', ';').replaceAll("(?i)\\bnoon\\b", "12pm"));
    List<String> tokens = new ArrayList<>();
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (text.length() > LONGEST || !token.region(at, text.length()).lookingAt()) {
        return null;
      }
      if (token.group("dash") != null || Words.is("through", token.group())) {
        tokens.add("-");
      } else if (token.group("hours") != null || token.group("word") != null) {
        tokens.add(token.group());
      }
    }
    List<String> names =
        tokens.stream()
            .filter(word -> word.matches("\\p{L}+") && Words.find("weekdays", word) == null)
            .toList();
    List<DayOfWeek> days = CalendarWords.days(names);
    List<Rule> rules = days == null ? null : rules(tokens, days.iterator());
    return rules == null ? null : of(rules);
  }

  private static @Nullable List<Rule> rules(List<String> tokens, Iterator<DayOfWeek> named) {
    List<Rule> rules = new ArrayList<>(List.of(new Rule()));
    DayOfWeek last = null;
    for (int at = 0; at < tokens.size(); at++) {
      String token = tokens.get(at);
      Rule rule = rules.get(rules.size() - 1);
      Words.Entry word = Words.find("weekdays", token);
      String meaning = word == null ? "" : word.meaning();
      if (token.equals("-") || meaning.equals("filler")) {
        continue;
      }
      if (meaning.matches("closed|all day") || (word == null && !token.matches("\\p{L}+"))) {
        Span span = word == null ? Span.tryToRead(token, Stamp.Order.DAY_FIRST) : ALL_DAY;
        if (span == null || span.isPoint()) {
          return null;
        }
        rule.spans.addAll(meaning.equals("closed") ? List.of() : List.of(span));
        rule.timed = true;
        continue;
      }
      // Days may follow their hours, as in 07-16 Mon-Fri.
      if (rule.timed && !rule.days.isEmpty() && !startsWithHours(tokens)) {
        rule = new Rule();
        rules.add(rule);
      }
      if (word != null) {
        word.holds().chars().mapToObj(day -> DayOfWeek.of(day - '0')).forEach(rule.days::add);
        continue;
      }
      DayOfWeek day = named.next();
      boolean range = at > 0 && tokens.get(at - 1).equals("-") && !rule.days.isEmpty();
      for (DayOfWeek between = range && last != null ? last : day;
          between != day;
          between = between.plus(1)) {
        rule.days.add(between);
      }
      rule.days.add(day);
      last = day;
    }
    Rule end = rules.get(rules.size() - 1);
    if (!end.timed && rules.size() == 1 && !end.days.isEmpty()) {
      end.spans.add(ALL_DAY);
    } else if (!end.timed) {
      return null;
    }
    return rules;
  }

  private static boolean startsWithHours(List<String> tokens) {
    int last = tokens.size();
    while (last > 0 && !Character.isDigit(tokens.get(last - 1).charAt(0))) {
      last--;
    }
    return last > 0
        && tokens.subList(0, last).stream().allMatch(token -> Character.isDigit(token.charAt(0)));
  }

  /** A rule for fewer days replaces one for more, as in Mon-Fri 07-16; Fri 07-12. */
  private static OpeningHours of(List<Rule> rules) {
    Map<DayOfWeek, List<Span>> spans = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek day : DayOfWeek.values()) {
      List<Rule> own =
          rules.stream().filter(rule -> rule.days.isEmpty() || rule.days.contains(day)).toList();
      int fewest = own.stream().mapToInt(OpeningHours::width).min().orElse(0);
      spans.put(
          day,
          own.stream()
              .filter(rule -> width(rule) == fewest)
              .flatMap(rule -> rule.spans.stream())
              .toList());
    }
    return new OpeningHours(spans);
  }

  private static int width(Rule rule) {
    return rule.days.isEmpty() ? 7 : rule.days.size();
  }

  private static Stamp clock(int minutes) {
    return new Stamp("", null, minutes, null, false);
  }
}
