package org.longhaul.rules.internal.files;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.Hours;
import org.longhaul.rules.Law;
import org.longhaul.rules.Limit;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Family;
import org.longhaul.rules.internal.RuleSettings;
import org.longhaul.rules.internal.night.Night;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.us.UsFamily;

/** A file in the format {@code longhaul-rules/1}, with its keys and types checked. */
public final class RuleFile {
  private static final String FORMAT = "longhaul-rules/1";
  private static final List<String> TOP =
      Stream.concat(
              Stream.of("format", "name", "family", "extends", "description", "limits", "options"),
              PartsFile.KEYS.stream())
          .toList();

  private final String origin;
  private final Map<String, YamlEntry> top;
  private final String name;
  private final String familyName;
  private final Family family;

  /** The built-in file that it extends. */
  private final @Nullable RuleFile parent;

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
    YamlEntry extended = top.get("extends");
    parent = extended == null ? null : BuiltIns.file(extended.oneOf(BuiltIns.NAMES));
    if (parent != null && top.containsKey("family")) {
      throw required("family", "")
          .fault("a file that extends another has its family.\nKeep one of the two keys.");
    }
    familyName =
        parent != null
            ? parent.familyName
            : top.containsKey("parts") && !top.containsKey("family") ? "none" : ownFamily();
    family = BuiltIns.family(familyName);
  }

  private String ownFamily() {
    YamlEntry choice = required("family", "eu");
    if (!BuiltIns.FAMILIES.contains(choice.text())) {
      throw choice.fault(
          Names.quote(choice.text())
              + " is not a family.\nUse one of: "
              + String.join(", ", BuiltIns.FAMILIES)
              + ".");
    }
    return choice.text();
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
    return new FileRules(law(), description == null ? "" : description.text().strip(), source);
  }

  /** The family's set, with the parts that the file adds. */
  private RuleSet law() {
    RuleSettings settings = settings();
    RuleSet base = family.create(settings);
    Definition given = PartRules.definition(base);
    PartsFile parts = parts(given);
    YamlEntry dayStart = top.get("dayStart");
    if (dayStart != null && !parts.addsParts() && !(family instanceof UsFamily)) {
      throw dayStart.fault(
          "it moves the days of parts and of the US cycle, and this file has neither.");
    }
    Law.Builder law = Law.extending(base, name);
    if (settings.option("nightBan")) {
      Night night = Night.of(settings);
      law.add(Limit.work("night-work", 0).between(new Hours(night.from(), night.until())));
    }
    section("parts")
        .forEach(
            (key, part) -> {
              if (given.limits().stream().anyMatch(limit -> limit.name().equals(key))) {
                throw part.fault(
                    "no part can replace a limit of the family "
                        + familyName
                        + ".\nChange it under \"limits:\", or give the part another name.");
              }
            });
    parts.addTo(law);
    try {
      RuleSet whole = law.build().in(Situation.PLAIN);
      return family instanceof UsFamily || parts.addsParts() || settings.option("nightBan")
          ? whole
          : base;
    } catch (InputException e) {
      throw new InputException(origin + ": " + e.getMessage(), e);
    }
  }

  private PartsFile parts(Definition ofFamily) {
    return new PartsFile(
        inherited(file -> file.top),
        inherited(file -> file.section("rests")),
        withoutDropped(),
        ofFamily);
  }

  /** Some entries of this file, and the others of those that it extends. */
  private Map<String, YamlEntry> inherited(Function<RuleFile, Map<String, YamlEntry>> entries) {
    Map<String, YamlEntry> all = parent == null ? new LinkedHashMap<>() : parent.inherited(entries);
    all.putAll(entries.apply(this));
    return all;
  }

  /** The parts. One with nothing under its name drops the part that it would replace. */
  private Map<String, YamlEntry> withoutDropped() {
    Map<String, YamlEntry> parts = parent == null ? new LinkedHashMap<>() : parent.withoutDropped();
    section("parts")
        .forEach(
            (key, part) -> {
              if (!part.isNothing()) {
                parts.put(key, part);
              } else if (parts.remove(key) == null) {
                throw part.fault(
                    "it has nothing under it, and there is no such part to drop.\nIndent its keys.");
              }
            });
    return parts;
  }

  private boolean agreesWith(RuleFile other) {
    RuleSettings own = settings();
    RuleSettings theirs = other.settings();
    return familyName.equals(other.familyName)
        && partsAlone().equals(other.partsAlone())
        && section("limits").keySet().stream().allMatch(k -> own.minutes(k) == theirs.minutes(k))
        && section("options").keySet().stream().allMatch(k -> own.option(k) == theirs.option(k));
  }

  private Definition partsAlone() {
    Law.Builder law = Law.builder("");
    parts(PartRules.definition(family.create(settings()))).addTo(law);
    return PartRules.definition(law.build()).on(BuiltIns.named("none"));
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
    for (Map.Entry<String, YamlEntry> given : inherited(file -> file.section(section)).entrySet()) {
      String key = given.getKey();
      if (defaults.section(other).containsKey(key)) {
        throw given.getValue().fault("this key belongs under \"" + other + ":\".");
      }
      if (TOP.contains(key)) {
        throw given.getValue().fault("this key belongs at the top of the file, with no indent.");
      }
      if (!values.containsKey(key)) {
        String hint = Names.hint(key, values.keySet());
        throw given
            .getValue()
            .fault(
                "the family "
                    + familyName
                    + " has no such key."
                    + (hint.isEmpty() ? "\nSee 'longhaul rules show " + defaults.name + "'." : hint)
                    + "\nA limit of your own goes under \"parts:\".");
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
