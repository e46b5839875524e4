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
          "(?<hours>%s ?(?:\\p{Pd}|\\p{L}{1,5}) ?%s)|(?<word>24 ?/ ?7|24 ?h\\p{L}*|\\p{L}+)|(?<mark>[\\p{Pd},;|])|[ :.&+/]"
              .formatted(CLOCK, CLOCK));
  private static final Span ALL_DAY = new Span(clock(0), clock(1440));
  private static final int LONGEST = 400;

  /** Days and their hours. Without days, the hours are those of each day. */
  private static final class Rule {
    final Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    final List<Span> spans = new ArrayList<>();
    boolean closed;
    boolean daysFirst;

    boolean isTimed() {
      return closed || !spans.isEmpty();
    }

    boolean isWhole() {
      return isTimed() && !days.isEmpty();
    }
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

  public boolean isAlways() {
    return spans.values().stream().allMatch(own -> own.contains(ALL_DAY));
  }

  /** Null if the cell holds no opening hours. */
  public static @Nullable OpeningHours tryToRead(String cell) {
    String text = Stamp.plain(cell.replace('\n', ';'));
    List<String> tokens = new ArrayList<>();
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (text.length() > LONGEST || !token.region(at, text.length()).lookingAt()) {
        return null;
      }
      if (token.group().matches("\\p{Pd}") || Words.is("through", token.group())) {
        tokens.add("-");
      } else if (token.group("mark") != null) {
        tokens.add(",");
      } else if (token.group("hours") != null || token.group("word") != null) {
        tokens.add(token.group());
      }
    }
    if (tokens.equals(List.of("fcfs"))) {
      return daily(ALL_DAY);
    }
    List<DayOfWeek> days =
        CalendarWords.days(
            tokens.stream()
                .filter(word -> word.matches("\\p{L}+") && Words.find("weekdays", word) == null)
                .toList());
    List<Rule> rules = days == null ? null : clauses(tokens, days.iterator());
    rules = rules == null ? null : joined(rules);
    return rules == null ? null : of(rules);
  }

  /** A clause ends at a comma, or where the next begins after its days and hours. */
  private static @Nullable List<Rule> clauses(List<String> tokens, Iterator<DayOfWeek> named) {
    List<Rule> clauses = new ArrayList<>(List.of(new Rule()));
    DayOfWeek last = null;
    for (int at = 0; at < tokens.size(); at++) {
      String token = tokens.get(at);
      Words.Entry word = token.matches("[-,]") ? null : Words.find("weekdays", token);
      String meaning = word != null ? word.meaning() : token.matches("\\p{L}+") ? "days" : token;
      if (meaning.matches("-|filler")) {
        continue;
      }
      Rule rule = clauses.get(clauses.size() - 1);
      boolean days = meaning.equals("days");
      if (token.equals(",")
          || (rule.isWhole() && days == rule.daysFirst)
          || (meaning.equals("closed") && rule.isTimed())) {
        rule = new Rule();
        clauses.add(rule);
      }
      rule.daysFirst |= days && !rule.isTimed();
      if (days && word == null) {
        DayOfWeek day = named.next();
        boolean range = at > 0 && tokens.get(at - 1).equals("-") && !rule.days.isEmpty();
        for (DayOfWeek between = range && last != null ? last : day;
            between != day;
            between = between.plus(1)) {
          rule.days.add(between);
        }
        rule.days.add(day);
        last = day;
      } else if (days && word != null) {
        word.holds().chars().mapToObj(day -> DayOfWeek.of(day - '0')).forEach(rule.days::add);
      } else if (meaning.equals("closed")) {
        rule.closed = true;
      } else if (!token.equals(",")) {
        Span span = word == null ? Span.tryToRead(token, Stamp.Order.DAY_FIRST) : ALL_DAY;
        if (span == null || span.isPoint() || rule.closed) {
          return null;
        }
        rule.spans.add(span);
      }
    }
    clauses.removeIf(rule -> rule.days.isEmpty() && !rule.isTimed());
    return clauses;
  }

  /**
   * Joins the clauses that only go on with a list of days or of hours. Null if one is left over.
   */
  private static @Nullable List<Rule> joined(List<Rule> clauses) {
    List<Rule> rules = new ArrayList<>();
    for (Rule next : clauses) {
      Rule before = rules.isEmpty() ? null : rules.get(rules.size() - 1);
      boolean goesOn =
          before != null
              && ((!before.isTimed() && next.daysFirst)
                  || (!next.isTimed() && before.isWhole() && !before.daysFirst)
                  || (!next.daysFirst
                      && !next.closed
                      && !before.spans.isEmpty()
                      && (before.daysFirst ? next.days.isEmpty() : before.days.isEmpty())));
      if (before != null && goesOn) {
        before.days.addAll(next.days);
        before.spans.addAll(next.spans);
        before.closed |= next.closed;
      } else {
        rules.add(next);
      }
    }
    if (rules.size() == 1 && !rules.get(0).isTimed()) {
      rules.get(0).spans.add(ALL_DAY);
    } else if (!rules.isEmpty() && rules.stream().allMatch(rule -> rule.closed && rule.isWhole())) {
      rules.add(new Rule());
      rules.get(rules.size() - 1).spans.add(ALL_DAY);
    }
    boolean whole =
        !rules.isEmpty()
            && rules.stream().allMatch(rule -> rule.closed ? rule.isWhole() : rule.isTimed());
    return whole ? rules : null;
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
              .filter(
                  rule -> width(rule) == fewest && own.stream().noneMatch(other -> other.closed))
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
