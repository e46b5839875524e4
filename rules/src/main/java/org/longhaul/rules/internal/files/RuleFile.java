package org.longhaul.rules.internal.files;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.Family;
import org.longhaul.rules.internal.RuleSettings;
import org.longhaul.rules.internal.eu.EuFamily;
import org.longhaul.rules.internal.night.NightRules;

/** A file in the format {@code longhaul-rules/1}, with its keys and types checked. */
public final class RuleFile {
  private static final String FORMAT = "longhaul-rules/1";
  private static final List<String> TOP =
      List.of("format", "name", "family", "description", "limits", "options");

  private final String origin;
  private final Map<String, YamlEntry> top;
  private final String name;
  private final String familyName;
  private final Family family;

  RuleFile(String origin, String text) {
    this.origin = origin;
    top = YamlEntry.parse(origin, text).entries();
    checkFormat();
    top.forEach(RuleFile::checkTopKey);
    required("format", FORMAT);
    name = required("name", "my-rules").text();
    if (!isName(name)) {
      throw required("name", "").fault(notAName(name));
    }
    YamlEntry choice = required("family", "eu");
    familyName = choice.text();
    if (!BuiltIns.FAMILIES.contains(familyName)) {
      throw choice.fault(
          Names.quote(familyName)
              + " is not a family.\nUse one of: "
              + String.join(", ", BuiltIns.FAMILIES)
              + ".");
    }
    family = BuiltIns.family(familyName);
  }

  /**
   * The rule set of a user's file. One with a built-in name is that set, and every value that it
   * gives must be that set's.
   *
   * @param origin names the file in faults
   * @throws InputException with the line and the key, if the text is no valid rule file
   */
  public static RuleSet parse(String origin, String text) {
    RuleFile file = new RuleFile(origin, text);
    if (!BuiltIns.NAMES.contains(file.name)) {
      return file.create(text);
    }
    if (!file.agreesWith(BuiltIns.file(file.name))) {
      throw file.required("name", "")
          .fault(
              Names.quote(file.name)
                  + " is a built-in rule set, and this file differs from it.\n"
                  + "Give it a name of its own.");
    }
    return BuiltIns.named(file.name);
  }

  /** A name must survive a comma-separated list, and must not look like a path or an option. */
  static boolean isName(@Nullable String name) {
    return name != null && name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]{0,63}");
  }

  static String notAName(@Nullable String name) {
    return Names.quote(String.valueOf(name))
        + " cannot be the name of a rule set.\nUse up to 64 letters, digits and hyphens.";
  }

  /** The source is what a plan will carry: null for a built-in set. */
  RuleSet create(@Nullable String source) {
    YamlEntry description = top.get("description");
    RuleSettings settings = settings();
    return new FileRules(
        NightRules.of(family.create(settings), settings),
        description == null ? "" : description.text().strip(),
        source);
  }

  /** Whether the family eu made the set. */
  public static boolean isEu(RuleSet rules) {
    return euFile(rules) != null;
  }

  /** The values of a set that the family eu made; for any other, those of its defaults. */
  public static RuleSettings euSettings(RuleSet rules) {
    RuleFile own = euFile(rules);
    return (own == null ? BuiltIns.file(new EuFamily().defaults()) : own).settings();
  }

  private static @Nullable RuleFile euFile(RuleSet rules) {
    if (!(rules instanceof FileRules)) {
      return null;
    }
    String source = rules.source();
    RuleFile own =
        source == null ? BuiltIns.file(rules.name()) : new RuleFile(rules.name(), source);
    return own.family instanceof EuFamily ? own : null;
  }

  private boolean agreesWith(RuleFile other) {
    RuleSettings own = settings();
    RuleSettings theirs = other.settings();
    return familyName.equals(other.familyName)
        && section("limits").keySet().stream().allMatch(k -> own.minutes(k) == theirs.minutes(k))
        && section("options").keySet().stream().allMatch(k -> own.option(k) == theirs.option(k));
  }

  private RuleSettings settings() {
    RuleFile defaults = BuiltIns.file(family.defaults());
    Map<String, Integer> lines = new HashMap<>();
    section("limits").forEach((key, entry) -> lines.put(key, entry.line()));
    section("options").forEach((key, entry) -> lines.put(key, entry.line()));
    return new RuleSettings(
        origin,
        name,
        merge("limits", "options", defaults, YamlEntry::wholeNumber),
        merge("options", "limits", defaults, YamlEntry::truth),
        lines);
  }

  /** The values of a section of the defaults, replaced by those that this file gives. */
  private <T> Map<String, T> merge(
      String section, String other, RuleFile defaults, Function<YamlEntry, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    defaults.section(section).forEach((key, entry) -> values.put(key, reader.apply(entry)));
    for (Map.Entry<String, YamlEntry> given : section(section).entrySet()) {
      String key = given.getKey();
      if (defaults.section(other).containsKey(key)) {
        throw given.getValue().fault("this key belongs under \"" + other + ":\".");
      }
      if (!values.containsKey(key)) {
        String hint = Names.hint(key, values.keySet());
        throw given
            .getValue()
            .fault(
                "the family "
                    + familyName
                    + " has no such key."
                    + (hint.isEmpty()
                        ? "\nSee 'longhaul rules show " + defaults.name + "'."
                        : hint));
      }
      values.put(key, reader.apply(given.getValue()));
    }
    return values;
  }

  private Map<String, YamlEntry> section(String key) {
    YamlEntry section = top.get(key);
    return section == null ? Map.of() : section.entries();
  }

  /** Comes before the other checks, as a later format may well have keys that this one lacks. */
  private void checkFormat() {
    YamlEntry format = top.get("format");
    if (format != null && !format.text().equals(FORMAT)) {
      throw format.fault(
          Names.quote(format.text())
              + " is not a format of rule files that this version reads.\nIt reads "
              + Names.quote(FORMAT)
              + ". A later format needs a later longhaul.");
    }
  }

  private static void checkTopKey(String key, YamlEntry entry) {
    if (!TOP.contains(key)) {
      String indent =
          Names.nearest(key, TOP) == null ? " Indent each limit or option under its heading." : "";
      throw entry.fault("this key is unknown." + Names.hint(key, TOP) + indent);
    }
  }

  private YamlEntry required(String key, String example) {
    YamlEntry entry = top.get(key);
    if (entry == null) {
      throw new InputException(
          "%s: it has no %s.\nAdd a line such as \"%s: %s\".".formatted(origin, key, key, example));
    }
    return entry;
  }
}
