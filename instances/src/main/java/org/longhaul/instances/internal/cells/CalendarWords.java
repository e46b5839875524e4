package org.longhaul.instances.internal.cells;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of months and weekdays in Europe's languages, whole or cut short. */
final class CalendarWords {
  /** Where two languages share a spelling, the earlier wins. */
  private static final List<Locale> LANGUAGES =
      Stream.of("en de nb nl fr es it sv da pl pt cs ro fi".split(" "))
          .map(Locale::forLanguageTag)
          .toList();

  private static final Map<Locale, List<String>> DAYS = new ConcurrentHashMap<>();
  private static final Map<Locale, List<String>> MONTHS = new ConcurrentHashMap<>();

  private CalendarWords() {}

  static @Nullable Month month(String word) {
    for (Locale language : LANGUAGES) {
      int at =
          only(
              MONTHS.computeIfAbsent(language, own -> names(Month.values(), "MMMM", own)), word, 3);
      if (at >= 0) {
        return Month.of(at + 1);
      }
    }
    return null;
  }

  /** The days in the first language that has all these words; null if none has. */
  static @Nullable List<DayOfWeek> days(List<String> words) {
    for (Locale language : LANGUAGES) {
      List<String> names =
          DAYS.computeIfAbsent(language, own -> names(DayOfWeek.values(), "EEEE", own));
      int letters = language.equals(Locale.ENGLISH) ? 1 : 2;
      List<Integer> days = words.stream().map(word -> only(names, word, letters)).toList();
      if (!days.contains(-1)) {
        return days.stream().map(at -> DayOfWeek.of(at + 1)).toList();
      }
    }
    return null;
  }

  /** The one name that starts with the word, or -1. */
  private static int only(List<String> names, String word, int letters) {
    String key = Words.key(word);
    int[] found =
        IntStream.range(0, names.size()).filter(at -> names.get(at).startsWith(key)).toArray();
    return key.length() >= letters && found.length == 1 ? found[0] : -1;
  }

  private static List<String> names(TemporalAccessor[] all, String pattern, Locale language) {
    DateTimeFormatter spelling = DateTimeFormatter.ofPattern(pattern, language);
    return Stream.of(all).map(spelling::format).map(Words::key).toList();
  }
}
