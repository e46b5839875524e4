package org.longhaul.instances.internal.cells;

import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time in one cell: {@code 08:00-12:00}, {@code 1.3.2027 to 5.3.2027}, {@code by 2
 * pm}. One stamp is both its ends. A missing end is open.
 */
public record Span(@Nullable Stamp from, @Nullable Stamp to) {
  private static final Pattern DASH = Pattern.compile(" ?(\\p{Pd}|\\.\\.+|~|/) ?| (\\p{L}+) ");

  /** An offset as programs write it. People who write 08:00-10:00 mean two clock times. */
  private static final Pattern OFFSET =
      Pattern.compile(".*(t\\d\\d:\\d\\d|:\\d\\d:\\d\\d)[\\d.]* ?-(0\\d|1[012])(:?\\d\\d)?");

  private static final Pattern BARE = Pattern.compile("(.*?)(?<![\\d:./-])(\\d\\d?|\\d{4})");
  private static final int LONGEST = 100;

  public static Span at(Stamp stamp) {
    return new Span(stamp, stamp);
  }

  /**
   * Null if the cell is no stamp and no pair of them.
   *
   * @throws Unclear if the order of day and month matters and is not known
   */
  public static @Nullable Span tryToRead(String cell, Stamp.Order order) {
    if (cell.length() > LONGEST) {
      return null;
    }
    String text = Stamp.plain(cell);
    Span pair = OFFSET.matcher(text).matches() ? null : pair(cell, text, order);
    Stamp one = pair == null ? Stamp.tryToRead(cell, order) : null;
    if (pair != null || one != null) {
      return one == null ? pair : at(one);
    }
    String[] words = text.split(" ", 2);
    boolean opens = Words.is("opens", words[0]);
    one =
        words.length == 2 && (opens || Words.is("closes", words[0]))
            ? end(cell, words[1], order)
            : null;
    return one == null ? null : opens ? new Span(one, null) : new Span(null, one);
  }

  /**
   * From one clock time to another, which is spelt so. 8:00-4:00 ends in the afternoon, which the
   * night until 04:00 would allow too. From 00:00 to 00:00 is the whole day.
   */
  public static Span between(Stamp from, Stamp to, String spelt) {
    boolean afternoon =
        to.minutes() < from.minutes()
            && from.minutes() <= 720
            && to.minutes() + 720 > from.minutes()
            && spelt.matches("[1-9]\\d?([:.]\\d\\d){0,2}");
    boolean wholeDay = from.date() == null && from.minutes() == 0 && to.minutes() == 0;
    return new Span(
        from,
        to.date() != null || to.counted() || !(afternoon || wholeDay)
            ? to
            : new Stamp(
                to.text(), null, to.minutes() + (afternoon ? 720 : 1440), to.zone(), false));
  }

  /** Whether it is one stamp. */
  public boolean isPoint() {
    return from != null && from.equals(to);
  }

  public Stream<Stamp> ends() {
    return Stream.of(from, to).filter(Objects::nonNull);
  }

  public Span map(UnaryOperator<Stamp> change) {
    return new Span(from == null ? null : change.apply(from), to == null ? null : change.apply(to));
  }

  private static @Nullable Span pair(String cell, String text, Stamp.Order order) {
    for (MatchResult dash : DASH.matcher(text).results().toList()) {
      if (dash.group(2) != null && !Words.is("closes", dash.group(2))) {
        continue;
      }
      String left = text.substring(0, dash.start());
      String right = text.substring(dash.end());
      // The dashes and slashes inside a date divide nothing.
      Stamp from = left.matches("\\d+") && !right.matches("[^/-]*") ? null : end(cell, left, order);
      Stamp to = from == null ? null : end(cell, right, order);
      if (from != null && to != null && (from.hasTime() || to.date() != null)) {
        return between(sameHalf(from, left, to, right).in(to.zone()), to, right);
      }
    }
    return null;
  }

  /** In 1-4pm, both ends lie after noon. */
  private static Stamp sameHalf(Stamp from, String left, Stamp to, String right) {
    boolean later =
        right.contains("pm")
            && !left.matches(".*[ap]m|(.* )?0\\d.*")
            && to.date() == null
            && from.minutes() + 720 <= to.minutes();
    return later
        ? new Stamp(from.text(), from.date(), from.minutes() + 720, from.zone(), false)
        : from;
  }

  /** At the end of a span, 8 and 0800 are clock times. */
  private static @Nullable Stamp end(String cell, String text, Stamp.Order order) {
    Stamp stamp = Stamp.tryToRead(text, order);
    Matcher bare = BARE.matcher(text.replaceFirst("(?<=\\d) ?h$", ""));
    if (stamp == null && bare.matches()) {
      String digits = bare.group(2).length() == 4 ? bare.group(2) : bare.group(2) + "00";
      stamp = Stamp.tryToRead(bare.group(1) + digits.replaceFirst("(\\d\\d)$", ":$1"), order);
    }
    return stamp == null || stamp.minutes() > 1440
        ? null
        : new Stamp(cell, stamp.date(), stamp.minutes(), stamp.zone(), false);
  }
}
