package org.longhaul.instances.internal.sheets.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Unit;
import org.longhaul.instances.internal.cells.Words;

/** A kind of sheet, and how its headers are understood. */
public enum Layout {
  SHEETS("sheets"),
  LOCATIONS("locations", "id"),
  VEHICLES("vehicles", "id", "start"),
  REQUESTS("requests", "id"),
  ROADS("travel", "from", "to"),
  PROFILES("profiles", "profile", "from", "to", "km"),
  HANDLING("handling", "request", "stop", "profile"),
  PARKING("parking", "from", "to", "km"),
  SPEEDS("speeds", "from", "factor"),
  DRIVERS("drivers", "vehicle"),
  DAYS("days", "vehicle"),
  LOGS("logs", "vehicle", "status", "start"),
  LOG("log", "status", "start");

  private static final Pattern BRACKET = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern NUMBER = Pattern.compile("(?<=\\D)\\d{1,3}$");
  private static final int LONGEST_HEADER = 120;

  private static final Map<Layout, List<Field>> FIELDS = new ConcurrentHashMap<>();

  /**
   * A row of the table of words.
   *
   * @param key of its own name
   * @param unit the one that its words imply, or empty
   * @param numbered whether its header may end in a number, as that of a further window does
   */
  private record Field(
      Words.Entry entry, String key, Measure measure, String unit, boolean numbered) {
    static Field of(Words.Entry entry) {
      String[] holds = entry.holds().split(" \\(|\\)", -1);
      return new Field(
          entry,
          Words.key(entry.meaning()),
          Measure.named(holds[0]),
          holds.length == 1 ? "" : holds[1],
          entry.meaning().matches("\\w+ (opens|closes)"));
    }
  }

  /** A header as words and a unit. */
  private record Split(String words, String unit) {}

  private final String kind;
  private final String needed;

  Layout(String kind, String... needed) {
    this.kind = kind;
    this.needed = String.join(",", needed);
  }

  /** Its topic in the table of words. */
  public String kind() {
    return kind;
  }

  /** The columns that it must have. */
  public List<String> needed() {
    return List.of(needed.split(","));
  }

  /** The column of a key in the JSON format. */
  public static String column(String key) {
    return key.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
  }

  /** Whether its notes go into the plan. */
  public boolean keepsNotes() {
    return meanings().contains("meta");
  }

  public List<String> meanings() {
    return Words.topic(kind).stream().map(Words.Entry::meaning).distinct().toList();
  }

  /** The ways to understand a header, the likeliest first. */
  public List<Sense> senses(String header) {
    if (header.length() > LONGEST_HEADER || Decimals.isNumber(header)) {
      return List.of();
    }
    List<Split> splits = splits(header);
    List<Sense> senses = new ArrayList<>();
    splits.forEach(split -> add(split, true, senses));
    if (senses.stream().allMatch(sense -> sense.meaning().equals(Sense.NOTE))) {
      // The words are known, and the bracket is not. Whoever reads the column will ask for it.
      add(splits.get(1), false, senses);
    }
    List<String> order = meanings();
    senses.sort(
        Comparator.comparing((Sense sense) -> sense.rank() != Sense.Rank.OWN)
            .thenComparing(sense -> sense.meaning().equals(Sense.NOTE))
            .thenComparing(Sense::rank)
            .thenComparing(sense -> order.indexOf(sense.meaning())));
    return senses.stream().distinct().toList();
  }

  /** The unit of this measure in a header, or else what stands in its brackets. */
  public static String unitIn(String header, Measure measure) {
    List<Split> splits = splits(header);
    return splits.stream()
        .map(Split::unit)
        .filter(unit -> !unit.isEmpty() && measure.fits(unit))
        .max(Comparator.comparingInt(String::length))
        .orElse(splits.get(1).unit());
  }

  /** Whether a header states any unit of load, length, time or money. */
  public static boolean statesUnit(String header) {
    return splits(header).stream()
        .anyMatch(split -> Words.key(split.unit()).length() > 1 && Unit.of(split.unit()) != null);
  }

  /** The header without its brackets. */
  public static String words(String header) {
    return splits(header).get(1).words().strip();
  }

  private void add(Split split, boolean fitting, List<Sense> senses) {
    List<String> keys =
        Stream.of(Words.key(split.words()), Words.keyWithoutFillers(split.words()))
            .distinct()
            .toList();
    for (Field field :
        FIELDS.computeIfAbsent(
            this, layout -> Words.topic(kind).stream().map(Field::of).toList())) {
      Words.Entry entry = field.entry();
      Measure measure = field.measure();
      for (String key : keys) {
        String stem = field.numbered() ? NUMBER.matcher(key).replaceFirst("") : key;
        boolean own = field.unit().isEmpty() && stem.equals(field.key());
        boolean said =
            own
                || entry.says(stem)
                || (!split.unit().isEmpty()
                    && entry.says(stem + "inunit")
                    && measure.isShownBy(split.unit()));
        if (said && (!fitting || split.unit().isEmpty() || measure.fits(split.unit()))) {
          int number = stem.equals(key) ? 1 : Integer.parseInt(key.substring(stem.length()));
          senses.add(
              new Sense(
                  entry.meaning() + (number == 1 ? "" : " " + number),
                  measure,
                  unit(split.unit(), field.unit(), measure),
                  own ? Sense.Rank.OWN : entry.weak() ? Sense.Rank.WEAK : Sense.Rank.WORD));
        }
      }
    }
  }

  /** What the header states comes before what its words imply. */
  private static String unit(String stated, String implied, Measure measure) {
    if (measure.isUnitless()) {
      return "";
    }
    boolean adds =
        !stated.isEmpty() && implied.startsWith("per ") && measure.fits(stated + ", " + implied);
    return adds ? stated + ", " + implied : stated.isEmpty() ? implied : stated;
  }

  /** All of it as words; the brackets as the unit; and then words at either end as the unit too. */
  private static List<Split> splits(String header) {
    String text = Normalizer.normalize(header, Normalizer.Form.NFKC).replaceFirst(" #\\d+$", " #");
    List<String> brackets =
        BRACKET
            .matcher(text)
            .results()
            .flatMap(bracket -> Stream.of(bracket.group(1).split(",")))
            .map(unit -> unit.strip().replaceFirst("(?i)^(in|en) ", ""))
            .filter(unit -> !unit.isEmpty() && !Words.is("remark", unit))
            .toList();
    String plain = BRACKET.matcher(text).replaceAll(" ").replace('_', ' ');
    List<Split> splits =
        new ArrayList<>(
            List.of(new Split(text, ""), new Split(plain, String.join(", ", brackets))));
    List<MatchResult> tokens = Words.tokens(plain);
    for (int at = tokens.size() - 1; at >= Math.max(0, tokens.size() - 4); at--) {
      int cut = tokens.get(at).start();
      splits.add(split(plain.substring(0, cut), plain.substring(cut), brackets));
    }
    if (tokens.size() > 1) {
      int cut = tokens.get(0).end();
      splits.add(split(plain.substring(cut), plain.substring(0, cut), brackets));
    }
    return splits;
  }

  private static Split split(String words, String unit, List<String> brackets) {
    return new Split(
        words,
        Stream.concat(Stream.of(unit.strip()), brackets.stream())
            .filter(part -> !Words.is("remark", part))
            .collect(Collectors.joining(", ")));
  }
}
