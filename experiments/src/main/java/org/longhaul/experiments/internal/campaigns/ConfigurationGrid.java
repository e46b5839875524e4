package org.longhaul.experiments.internal.campaigns;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.internal.files.YamlEntry;

/** Crosses a campaign's named configurations with its lists of methods, profiles and rule sets. */
final class ConfigurationGrid {
  private ConfigurationGrid() {}

  /**
   * The options of each configuration, by name.
   *
   * @param common the options that hold unless a configuration has its own
   * @param resized a size's changes to named configurations
   */
  static Map<String, Map<String, YamlEntry>> of(
      Map<String, YamlEntry> top, Map<String, YamlEntry> common, Map<String, YamlEntry> resized) {
    Map<String, YamlEntry> named = CampaignFile.entriesOf(top.get("configurations"));
    resized.forEach(
        (name, entry) -> {
          if (!named.containsKey(name)) {
            throw entry.fault(
                "the campaign has no such configuration." + Names.hint(name, named.keySet()));
          }
        });
    Map<String, Map<String, YamlEntry>> grid = new LinkedHashMap<>();
    for (Map.Entry<String, YamlEntry> own : named.entrySet()) {
      Map<String, YamlEntry> options = new LinkedHashMap<>(common);
      options.putAll(own.getValue().entries());
      options.putAll(CampaignFile.entriesOf(resized.get(own.getKey())));
      add(grid, name(own.getKey(), own.getValue()), options, own.getValue());
    }
    if (grid.isEmpty()) {
      grid.put("", common);
    }
    grid = cross(grid, top.get("methods"), "method");
    grid = cross(grid, top.get("profiles"), "profile");
    grid = cross(grid, top.get("rules"), "rules");
    return grid.containsKey("") ? Map.of(Configuration.DEFAULT, common) : grid;
  }

  /** Refuses a name that is unfit for a file. */
  static String name(String name, YamlEntry entry) {
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]{0,99}")) {
      throw entry.fault(
          Names.quote(name)
              + " cannot be a name, as it goes into file names.\nStart with a letter or a digit, and use only those and . _ + -");
    }
    return name;
  }

  /** A YAML or JSON file's name without its folder and its ending. */
  static String stem(String path) {
    return path.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)\\.(ya?ml|json)$", "");
  }

  private static Map<String, Map<String, YamlEntry>> cross(
      Map<String, Map<String, YamlEntry>> grid, @Nullable YamlEntry list, String option) {
    if (list == null) {
      return grid;
    }
    if (list.items().isEmpty()) {
      throw list.fault("the list is empty.\nGive at least one, or leave the key out.");
    }
    Map<String, Map<String, YamlEntry>> crossed = new LinkedHashMap<>();
    grid.forEach(
        (name, options) -> {
          YamlEntry own = options.get(option);
          if (own != null) {
            throw own.fault(
                "the list on line "
                    + list.line()
                    + " sets this for every configuration.\nKeep one of them.");
          }
          for (YamlEntry item : list.items()) {
            Map<String, YamlEntry> more = new LinkedHashMap<>(options);
            more.put(option, item);
            add(
                crossed,
                name(
                    (name.isEmpty() ? "" : name + "-") + stem(item.text()).replace(' ', '_'), item),
                more,
                item);
          }
        });
    return crossed;
  }

  private static void add(
      Map<String, Map<String, YamlEntry>> grid,
      String name,
      Map<String, YamlEntry> options,
      YamlEntry entry) {
    if (grid.keySet().stream().anyMatch(name::equalsIgnoreCase)) {
      throw entry.fault(
          "two configurations would be named " + Names.quote(name) + ".\nRename or remove one.");
    }
    grid.put(name, options);
  }
}
