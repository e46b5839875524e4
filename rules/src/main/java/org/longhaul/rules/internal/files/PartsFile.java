package org.longhaul.rules.internal.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.Budget;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Hours;
import org.longhaul.rules.Law;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.parts.Contradictions;

/** Reads the keys of a rule file that compose a law from parts. docs/law/parts.md explains them. */
final class PartsFile {
  static final List<String> KEYS =
      List.of("dayStart", "onDutyBelow", "teams", "rests", "parts", "deferral");

  private static final List<String> OF_MINUTES =
      List.of(
          "count",
          "most",
          "least",
          "since",
          "days",
          "weeks",
          "window",
          "between",
          "beyond",
          "blocks",
          "besides",
          "forbids",
          "extension",
          "longDay",
          "above",
          "touching",
          "article");
  private static final List<String> OF_DAYS =
      List.of("count", "most", "days", "between", "freeInARow", "article");
  private static final List<String> OF_RESTS =
      List.of("count", "least", "days", "length", "orLength", "between", "freeInARow", "article");
  private static final List<String> COUNTS =
      List.of("driving", "work", "elapsed", "off", "days", "rests");
  private static final Pattern HOURS = Pattern.compile("(\\S+?) *[-–] *(\\S+)");
  private static final Pattern TIME = Pattern.compile("([01]?[0-9]|2[0-3]):([0-5][0-9])|24:00");

  private final Map<String, YamlEntry> top;
  private final Map<String, YamlEntry> rests;
  private final Map<String, YamlEntry> parts;

  /** The rests of the file's family, by the names that its parts may use. */
  private final Map<String, Rest> ofFamily = new LinkedHashMap<>();

  /** Takes the top keys, and the entries under two of them, with those that the file inherits. */
  PartsFile(
      Map<String, YamlEntry> top,
      Map<String, YamlEntry> rests,
      Map<String, YamlEntry> parts,
      Definition family) {
    for (Rest rest : family.rests()) {
      ofFamily.putIfAbsent(
          switch (rest.kind()) {
            case BREAK -> "break";
            case DAILY -> "daily-rest";
            case WEEKLY -> "weekly-rest";
          },
          rest);
    }
    this.top = top;
    this.rests = rests;
    this.parts = parts;
  }

  /** The minute of the day at which days begin. */
  private int dayStart() {
    YamlEntry start = top.get("dayStart");
    return start == null ? 0 : timeOfDay(start, start.text()) % 1440;
  }

  /** Whether it says anything that a family cannot. */
  boolean addsParts() {
    return !parts.isEmpty() || number(top, "onDutyBelow") > 0 || top.containsKey("teams");
  }

  /** Adds all to a law. */
  void addTo(Law.Builder law) {
    rests.values().forEach(entry -> entry.blame(() -> rest(entry)));
    parts.forEach((name, entry) -> entry.blame(() -> add(law, name, entry)));
    YamlEntry teams = top.get("teams");
    law.dayStart(dayStart())
        .onDutyBelow(number(top, "onDutyBelow"))
        .teams(teams != null && teams.truth());
    YamlEntry deferral = top.get("deferral");
    if (deferral != null && !deferral.isNothing()) {
      deferral.entries(List.of("parts", "most", "rest"));
      law.deferral(
          new Deferral(
              deferral.required("parts").items().stream().map(YamlEntry::text).toList(),
              deferral.required("most").wholeNumber(),
              named(deferral.required("rest"))));
    }
  }

  private Law.Builder add(Law.Builder law, String name, YamlEntry part) {
    if (!RuleFile.isName(name)) {
      throw part.fault("this cannot name a part.\nUse up to 64 letters, digits and hyphens.");
    }
    String count = part.required("count").oneOf(COUNTS);
    return switch (count) {
      case "days", "rests" -> law.add(dayLimit(name, part, count.equals("rests")));
      default -> law.add(limit(name, part, Limit.Count.valueOf(count.toUpperCase(Locale.ROOT))));
    };
  }

  private Limit limit(String name, YamlEntry part, Limit.Count count) {
    Map<String, YamlEntry> keys = part.entries(OF_MINUTES);
    String bound = count == Limit.Count.OFF ? "least" : "most";
    Limit limit = Limit.of(name, count, part.required(bound).wholeNumber());
    for (Map.Entry<String, YamlEntry> key : keys.entrySet()) {
      YamlEntry value = key.getValue();
      limit =
          switch (key.getKey()) {
            case "since" -> limit.since(named(value));
            case "days" -> limit.inDays(value.positive());
            case "weeks" -> limit.inWeeks(value.positive());
            case "window" -> limit.inAny(value.positive());
            case "between" -> limit.between(hours(value));
            case "longDay" -> limit.orLongDay(value.positive());
            case "above" ->
                limit.above(value.positive()).inBlocksOf(part.required("blocks").wholeNumber());
            case "touching" -> limit.touching(hours(value));
            case "blocks" -> limit.inBlocksOf(value.wholeNumber());
            case "besides" -> limit.besides(named(value));
            case "article" -> limit.in(value.text());
            case "forbids" ->
                value.oneOf(List.of("driving", "work")).equals("work")
                    ? limit
                    : limit.forbidsDriving();
            case "beyond" -> {
              value.entries(List.of("work", "window"));
              yield limit.beyond(
                  value.required("work").wholeNumber(), value.required("window").wholeNumber());
            }
            case "extension" ->
                limit.orExtended(value.required("most").wholeNumber(), budget(value, "most"));
            default -> {
              if (!List.of("count", bound).contains(key.getKey())) {
                throw value.fault("this count has only a " + bound + ".");
              }
              yield limit;
            }
          };
    }
    return limit;
  }

  private static DayLimit dayLimit(String name, YamlEntry part, boolean ofRests) {
    Map<String, YamlEntry> keys = part.entries(ofRests ? OF_RESTS : OF_DAYS);
    int days = part.required("days").wholeNumber();
    DayLimit limit =
        ofRests
            ? DayLimit.rests(
                name,
                part.required("least").wholeNumber(),
                days,
                part.required("length").positive())
            : DayLimit.worked(name, part.required("most").wholeNumber(), days);
    YamlEntry hours = keys.get("between");
    YamlEntry article = keys.get("article");
    return (hours == null ? limit : limit.between(hours(hours)))
        .orAtAnyHour(number(keys, "orLength"))
        .withFreeInARow(number(keys, "freeInARow"))
        .in(article == null ? "" : article.text());
  }

  private YamlEntry definitionOf(YamlEntry name) {
    YamlEntry rest = rests.get(name.text());
    if (rest == null) {
      throw name.fault(
          Names.quote(name.text())
              + " is not a name under \"rests:\"."
              + (ofFamily.isEmpty()
                  ? ""
                  : "\nThe set that it extends has: " + String.join(", ", ofFamily.keySet()) + ".")
              + (rests.isEmpty()
                  ? "\nAdd a line such as \"rests: {" + name.text() + ": {length: 660}}\"."
                  : Names.hint(name.text(), rests.keySet())));
    }
    return rest;
  }

  private Rest named(YamlEntry name) {
    Rest given = rests.containsKey(name.text()) ? null : ofFamily.get(name.text());
    return given == null ? rest(definitionOf(name)) : given;
  }

  private Rest rest(YamlEntry entry) {
    Map<String, YamlEntry> keys =
        entry.entries(List.of("length", "reduction", "split", "pair", "weekly", "serving"));
    Rest rest = Rest.of(entry.required("length").wholeNumber());
    YamlEntry reduction = keys.get("reduction");
    if (reduction != null) {
      rest =
          rest.orReduced(reduction.required("length").wholeNumber(), budget(reduction, "length"));
    }
    YamlEntry split = keys.get("split");
    if (split != null) {
      split.entries(List.of("first", "second"));
      rest =
          rest.orSplit(
              split.required("first").wholeNumber(), split.required("second").wholeNumber());
    }
    YamlEntry pair = keys.get("pair");
    if (pair != null) {
      Map<String, YamlEntry> periods =
          pair.entries(List.of("shorter", "longer", "total", "shorterIs"));
      int shorter = pair.required("shorter").wholeNumber();
      YamlEntry place = periods.get("shorterIs");
      rest =
          rest.orPaired(
              new Rest.Pair(
                  shorter,
                  periods.containsKey("longer") ? number(periods, "longer") : shorter,
                  pair.required("total").wholeNumber(),
                  Rest.Pair.Shorter.valueOf(
                      (place == null ? "berth" : place.oneOf(List.of("berth", "off", "elapsed")))
                          .toUpperCase(Locale.ROOT))));
    }
    YamlEntry weekly = keys.get("weekly");
    if (weekly != null) {
      weekly.entries(List.of("reduced", "compensationWeeks"));
      rest =
          rest.eachWeek(
              weekly.required("reduced").wholeNumber(),
              weekly.required("compensationWeeks").wholeNumber());
    }
    YamlEntry serving = keys.get("serving");
    rest = serving != null && serving.truth() ? rest.orServing() : rest;
    Contradictions.refuse(rest);
    return rest;
  }

  /** That of an option, which has one key more. */
  private Budget budget(YamlEntry option, String key) {
    Map<String, YamlEntry> keys = option.entries(List.of(key, "times", "since", "weekly"));
    Budget budget = Budget.of(option.required("times").wholeNumber());
    YamlEntry since = keys.get("since");
    if (since != null) {
      // Only its length counts, and its own options may name this rest.
      budget =
          budget.since(
              Rest.of(
                  rests.containsKey(since.text())
                      ? definitionOf(since).required("length").wholeNumber()
                      : named(since).length()));
    }
    YamlEntry weekly = keys.get("weekly");
    return weekly != null && weekly.truth() ? budget.eachWeek() : budget;
  }

  private static int number(Map<String, YamlEntry> keys, String key) {
    YamlEntry entry = keys.get(key);
    return entry == null ? 0 : entry.wholeNumber();
  }

  private static Hours hours(YamlEntry entry) {
    Matcher times = HOURS.matcher(entry.items().size() == 1 ? entry.items().get(0).text() : "");
    if (!times.matches()) {
      throw entry.fault("give two times of day, such as 22:00-06:00.");
    }
    return new Hours(timeOfDay(entry, times.group(1)) % 1440, timeOfDay(entry, times.group(2)));
  }

  private static int timeOfDay(YamlEntry entry, String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw entry.fault(Names.quote(text) + " is no time of day.\nGive one such as 04:00.");
    }
    return time.group(1) == null
        ? 1440
        : 60 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2));
  }
}
