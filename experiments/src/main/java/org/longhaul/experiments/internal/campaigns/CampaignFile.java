package org.longhaul.experiments.internal.campaigns;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.runs.InstanceFile;
import org.longhaul.experiments.internal.runs.Manifest;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.TextFiles;
import org.longhaul.rules.internal.files.YamlEntry;

/**
 * A campaign as its YAML file states it, in one of its sizes. docs/research/bench.md has the
 * format.
 */
public final class CampaignFile {
  private static final String FORMAT = "longhaul-campaign/1";
  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "description",
          "instances",
          "seeds",
          "limits",
          "options",
          "configurations",
          "methods",
          "profiles",
          "rules",
          "reference",
          "column",
          "isolate",
          "sizes");
  private static final List<String> SIZE_KEYS =
      List.of("instances", "seeds", "limits", "configurations");
  private static final List<String> LIMITS =
      List.of("time-limit", "iterations", "node-limit", "gap", "threads", "heap", "kill-after");
  private static final int MOST_SEEDS = 100_000;
  private static final Pattern SEEDS =
      Pattern.compile("(-?\\d{1,18})(?: *(?:-|\\.\\.) *(\\d{1,18}))?");

  private final Path file;
  private final YamlEntry root;
  private final Map<String, YamlEntry> top;
  private final @Nullable String sizeName;
  private final Map<String, YamlEntry> size;

  private CampaignFile(Path file, YamlEntry root, @Nullable String sizeName) {
    this.file = file;
    this.root = root;
    this.sizeName = sizeName;
    YamlEntry format = root.entries().get("format");
    if (format != null && !format.text().equals(FORMAT)) {
      throw format.fault(
          Names.quote(format.text())
              + " is not a campaign's format that this longhaul reads.\nIt reads "
              + FORMAT
              + ".");
    }
    top = root.entries(KEYS);
    Map<String, YamlEntry> sizes = entriesOf(top.get("sizes"));
    YamlEntry chosen = sizeName == null ? null : sizes.get(sizeName);
    if (sizeName != null && chosen == null) {
      throw new InputException(
          file
              + ": it has no size "
              + Names.quote(sizeName)
              + "."
              + Names.hint(sizeName, sizes.keySet()));
    }
    size = chosen == null ? Map.of() : chosen.entries(SIZE_KEYS);
  }

  /** Whether a path on the command line is a campaign, and not an instance. */
  public static boolean isOne(Path path) {
    return path.toString().matches("(?is).*\\.ya?ml") && !Files.isDirectory(path);
  }

  /**
   * Reads the file, and checks the form of all its sizes.
   *
   * @param size null for the campaign as it stands
   * @throws InputException with the line and the key, as do the other methods
   */
  public static CampaignFile read(Path file, @Nullable String size) {
    YamlEntry root = YamlEntry.parse(file.toString(), TextFiles.read(file));
    CampaignFile whole = new CampaignFile(file, root, null);
    whole.check();
    entriesOf(whole.top.get("sizes"))
        .forEach(
            (name, entry) ->
                new CampaignFile(file, root, ConfigurationGrid.name(name, entry)).check());
    return new CampaignFile(file, root, size);
  }

  /** Its own, or else the file's. */
  public String name() {
    YamlEntry name = top.get("name");
    return name == null
        ? ConfigurationGrid.stem(String.valueOf(file.getFileName()))
        : ConfigurationGrid.name(name.text(), name);
  }

  /** Where the results go unless a folder is named. */
  public Path defaultFolder() {
    return Path.of("results", name() + (sizeName == null ? "" : "-" + sizeName));
  }

  /** The instances whose names are wanted, in natural order. */
  public List<InstanceFile> instances(Predicate<String> wanted) {
    return sources().find(wanted);
  }

  public List<Long> seeds() {
    YamlEntry entry = sized("seeds");
    if (entry == null) {
      return List.of(1L);
    }
    List<Long> seeds = new ArrayList<>();
    for (YamlEntry item : entry.items()) {
      Matcher range = SEEDS.matcher(item.text());
      if (!range.matches()) {
        throw item.fault(
            Names.quote(item.text())
                + " is not a seed.\nGive a list such as [1, 2, 3], or a range such as 1-10.");
      }
      long first = Long.parseLong(range.group(1));
      long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
      if (last < first || last - first >= MOST_SEEDS) {
        throw item.fault("a range goes upwards, and has at most " + MOST_SEEDS + " seeds.");
      }
      for (long seed = first; seed <= last; seed++) {
        seeds.add(seed);
      }
    }
    if (seeds.isEmpty()) {
      throw entry.fault("the list is empty.\nGive at least one seed.");
    }
    return seeds.stream().distinct().toList();
  }

  /** The options of each configuration, by name. Their keys and values are not checked yet. */
  public Map<String, Map<String, YamlEntry>> configurations() {
    Map<String, YamlEntry> common = new LinkedHashMap<>(limitsIn(top));
    entriesOf(top.get("options"))
        .forEach(
            (key, entry) -> {
              if (common.put(key, entry) != null) {
                throw entry.fault("this is also set under limits.\nKeep one of them.");
              }
            });
    common.putAll(limitsIn(size));
    return ConfigurationGrid.of(top, common, entriesOf(size.get("configurations")));
  }

  /** Whether each run gets a JVM that has served no other. */
  public boolean isolate() {
    YamlEntry entry = top.get("isolate");
    return entry == null || entry.truth();
  }

  /** The tables of known values. */
  public List<Path> references() {
    YamlEntry entry = top.get("reference");
    return entry == null ? List.of() : entry.items().stream().map(this::path).toList();
  }

  public @Nullable String column() {
    return text("column");
  }

  /** The path that an entry names, which is relative to the campaign's file. */
  public Path path(YamlEntry entry) {
    return path(entry.text(), entry);
  }

  Path path(String text, YamlEntry entry) {
    try {
      return file.resolveSibling(text.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw entry.fault(Names.quote(text) + " is not a path.");
    }
  }

  /** What the results folder keeps of this campaign. */
  public Manifest manifest(List<Path> references, @Nullable String column, int runs) {
    return new Manifest(
        Manifest.FORMAT,
        name(),
        text("description"),
        sizeName,
        List.copyOf(configurations().keySet()),
        references.stream().map(path -> path.toAbsolutePath().normalize().toString()).toList(),
        column,
        runs);
  }

  static Map<String, YamlEntry> entriesOf(@Nullable YamlEntry entry) {
    return entry == null ? Map.of() : entry.entries();
  }

  private void check() {
    sources();
    seeds();
    isolate();
    manifest(references(), column(), 0);
  }

  private InstanceSources sources() {
    YamlEntry entry = sized("instances");
    if (entry == null) {
      throw root.fault(
          "the key \"instances\" is missing.\nList files, folders, patterns or the generator's names under it.");
    }
    return new InstanceSources(this, entry);
  }

  private @Nullable YamlEntry sized(String key) {
    return size.containsKey(key) ? size.get(key) : top.get(key);
  }

  private @Nullable String text(String key) {
    YamlEntry entry = top.get(key);
    return entry == null ? null : entry.text();
  }

  private static Map<String, YamlEntry> limitsIn(Map<String, YamlEntry> section) {
    YamlEntry limits = section.get("limits");
    return limits == null ? Map.of() : limits.entries(LIMITS);
  }
}
