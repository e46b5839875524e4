package org.longhaul.instances.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words of freight, from the table {@code words.csv}, whose first lines explain it. */
public final class Words {
  private static final Pattern TOKEN =
      Pattern.compile("\\p{Lu}?\\p{Ll}+\\d*|[\\p{L}\\p{N}]+|[\\p{Sc}#%/°]");
  private static final Pattern PART = Pattern.compile("<(\\w+)(\\??)>|[^<>]+");
  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}\\p{Sc}%]");
  private static final String STOP = "STOP";

  /** A word of this many letters also counts as part of a compound. */
  private static final int LONG_WORD = 5;

  private static final Map<String, Set<String>> TERMS = new HashMap<>();
  private static final Map<String, List<Entry>> TOPICS = new HashMap<>();
  private static final Map<String, Choice> CHOICES = new HashMap<>();
  private static final Set<String> KNOWN = new HashSet<>();

  static {
    try (InputStream in = Objects.requireNonNull(Words.class.getResourceAsStream("words.csv"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      CsvInput.parse(text.replaceAll("(?m)^#.*\n", ""), "words", "words.csv").rows().stream()
          .skip(1)
          .forEach(row -> add(row.cell(0), row.cell(1), row.cell(2), row.cell(3)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One of several keys, by their first letters; or nothing, if it is optional. */
  public record Choice(Map<Character, List<String>> keys, boolean optional) {
    static Choice of(Set<String> keys, boolean optional) {
      return new Choice(
          keys.stream().collect(Collectors.groupingBy(key -> key.charAt(0))), optional);
    }
  }

  /**
   * A row of the table.
   *
   * @param holds what its topic needs to know of the meaning, such as the size of a unit
   * @param weak whether it gives way to any other column of this meaning
   */
  public record Entry(String meaning, String holds, boolean weak, List<List<Choice>> phrases) {
    /** Whether one of its phrases is this key. */
    public boolean says(String key) {
      for (List<Choice> phrase : phrases) {
        if (spells(phrase, 0, key, 0)) {
          return true;
        }
      }
      return false;
    }

    private static boolean spells(List<Choice> phrase, int part, String key, int at) {
      if (part == phrase.size()) {
        return at == key.length();
      }
      Choice choice = phrase.get(part);
      for (String word :
          at < key.length()
              ? choice.keys().getOrDefault(key.charAt(at), List.of())
              : List.<String>of()) {
        if (key.startsWith(word, at) && spells(phrase, part + 1, key, at + word.length())) {
          return true;
        }
      }
      return choice.optional() && spells(phrase, part + 1, key, at);
    }
  }

  private Words() {}

  /** In the order of the table. */
  public static List<Entry> topic(String name) {
    return Objects.requireNonNull(TOPICS.get(name), name);
  }

  /** The first row of the topic that has this text among its words. */
  public static @Nullable Entry find(String topic, String text) {
    String key = key(text);
    return topic(topic).stream().filter(entry -> entry.says(key)).findFirst().orElse(null);
  }

  public static @Nullable String meaning(String topic, String text) {
    Entry entry = find(topic, text);
    return entry == null ? null : entry.meaning();
  }

  /** Whether the text is one of the term's words. */
  public static boolean is(String term, String text) {
    return term(term).contains(key(text));
  }

  /** Whether one of the term's words stands in the text, alone or in a compound. */
  public static boolean mentions(String term, String text) {
    String key = key(text);
    return tokens(text).stream().anyMatch(token -> is(term, token.group()))
        || term(term).stream().anyMatch(word -> word.length() >= LONG_WORD && key.contains(word));
  }

  /** Whether the table has this word anywhere, so that it is no slip for another. */
  public static boolean knows(String word) {
    return KNOWN.contains(key(word));
  }

  /** A text without its letter case, accents, spaces and punctuation. */
  public static String key(String text) {
    String plain =
        Normalizer.normalize(text.replace("#", "no"), Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replace("ß", "ss")
            .replace("æ", "ae")
            .replace('ø', 'o')
            .replace('ł', 'l');
    return MARKS.matcher(plain).replaceAll("");
  }

  /** Likewise without words such as "of". */
  public static String keyWithoutFillers(String text) {
    return key(
        tokens(text).stream()
            .map(MatchResult::group)
            .filter(word -> !is("filler", word))
            .collect(Collectors.joining()));
  }

  /** The words and signs of a text, also where only letter case divides them. */
  public static List<MatchResult> tokens(String text) {
    return TOKEN.matcher(text).results().toList();
  }

  private static Set<String> term(String name) {
    return Objects.requireNonNull(TERMS.get(name), name);
  }

  private static void add(String topics, String meaning, String holds, String words) {
    if (words.contains(STOP) || meaning.contains(STOP)) {
      for (String stop : List.of("pickup", "delivery")) {
        add(topics, meaning.replace(STOP, stop), holds, words.replace(STOP, stop));
      }
      return;
    }
    List<String> phrases = words.isEmpty() ? List.of() : List.of(words.split("\\|"));
    if (topics.equals("term")) {
      Set<String> keys = TERMS.computeIfAbsent(meaning, name -> new HashSet<>());
      phrases.forEach(phrase -> keys.add(key(phrase)));
      KNOWN.addAll(keys);
      return;
    }
    List<List<Choice>> read = new ArrayList<>();
    for (String phrase : phrases) {
      int plus = phrase.indexOf(" + ");
      read.add(parts(phrase));
      if (plus >= 0) {
        read.add(parts(phrase.substring(plus + 3) + " " + phrase.substring(0, plus)));
      }
    }
    Entry entry = new Entry(meaning.replace("?", ""), holds, meaning.endsWith("?"), read);
    for (String topic : topics.split(" ", -1)) {
      TOPICS.computeIfAbsent(topic, name -> new ArrayList<>()).add(entry);
    }
  }

  private static List<Choice> parts(String phrase) {
    List<Choice> parts = new ArrayList<>();
    for (MatchResult part : PART.matcher(phrase).results().toList()) {
      String word = part.group(1) == null ? key(part.group()) : "";
      if (part.group(1) != null) {
        parts.add(
            CHOICES.computeIfAbsent(
                part.group(), name -> Choice.of(term(part.group(1)), !part.group(2).isEmpty())));
      } else if (!word.isEmpty()) {
        parts.add(new Choice(Map.of(word.charAt(0), List.of(word)), false));
        KNOWN.add(word);
      }
    }
    return parts;
  }
}
