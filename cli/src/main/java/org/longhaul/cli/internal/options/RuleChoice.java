package org.longhaul.cli.internal.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.files.BuiltIns;
import org.longhaul.rules.internal.files.Catalog;
import picocli.CommandLine.Option;

/**
 * The plugins and rule files of a command line, and the rule set that a name or a path on it stands
 * for.
 */
public final class RuleChoice {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Load the rule sets in this jar. May be repeated.")
  public List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--rule-file",
      paramLabel = "FILE",
      description = "Load this rule file, so that vehicles can name it. May be repeated.")
  public List<Path> ruleFiles = new ArrayList<>();

  private @Nullable Catalog catalog;
  private @Nullable Map<String, RuleSet> loaded;

  /** A known name wins over a file of that name, which {@code ./NAME} reaches. */
  public RuleSet resolve(String nameOrFile) {
    if (!isFile(nameOrFile)) {
      return named(nameOrFile);
    }
    return read(Path.of(nameOrFile), loaded());
  }

  /** The set of this name: built in, from a plugin, or from a rule file that was loaded. */
  public RuleSet named(String name) {
    RuleSet own = loaded().get(name);
    if (own == null && !loaded().isEmpty() && !names().contains(name)) {
      throw new InputException(
          "rules: " + Names.quote(name) + " is not a known rule set." + Names.hint(name, names()));
    }
    return own == null ? catalog().named(name) : own;
  }

  public List<String> names() {
    return Stream.concat(catalog().names().stream(), loaded().keySet().stream()).toList();
  }

  /** The fleet's rule set, together with those that the instance's vehicles name. */
  public RuleSet forFleet(RuleSet main, Instance instance) {
    Map<String, RuleSet> others = new LinkedHashMap<>();
    Faults faults = new Faults();
    List<String> known =
        Stream.concat(names().stream(), Stream.of(main.name())).distinct().toList();
    for (Vehicle vehicle : instance.vehicles()) {
      String name = vehicle.rules();
      if (name == null || name.equals(main.name()) || BuiltIns.NAMES.contains(name)) {
        continue;
      }
      if (known.contains(name)) {
        others.computeIfAbsent(name, this::named);
      } else if (!faults.isFull()) {
        faults.add(
            "vehicle " + Names.quote(vehicle.id()),
            "",
            Names.quote(name)
                + " is not a known rule set."
                + Names.hint(name, known)
                + "\nA set of your own goes by its name, and is loaded with --rule-file or --plugin.");
      }
    }
    faults.throwIfAny();
    return others.isEmpty() ? main : RuleSets.withOthers(main, List.copyOf(others.values()));
  }

  /** The sets of the rule files, by name. Each is read once, as it may be a pipe. */
  public Map<String, RuleSet> loaded() {
    if (loaded == null) {
      Map<String, RuleSet> sets = new LinkedHashMap<>();
      for (Path file : ruleFiles) {
        RuleSet rules = read(file, sets);
        if (rules.source() != null) {
          sets.putIfAbsent(rules.name(), rules);
        }
      }
      loaded = sets;
    }
    return loaded;
  }

  private RuleSet read(Path file, Map<String, RuleSet> others) {
    RuleSet rules = RuleSets.read(file);
    RuleSet twin = others.get(rules.name());
    if (twin != null && !Objects.equals(twin.source(), rules.source())) {
      throw new InputException(
          file
              + ": name: "
              + Names.quote(rules.name())
              + " is already the name of another rule file.\nGive each a name of its own.");
    }
    if (rules.source() != null && catalog().names().contains(rules.name())) {
      throw new InputException(
          file
              + ": name: "
              + Names.quote(rules.name())
              + " is already the name of a plugin's rule set.\nGive the file a name of its own.");
    }
    return rules;
  }

  /** The files that the rules come from, which no output may replace. */
  List<Path> files(@Nullable String nameOrFile) {
    List<Path> files = new ArrayList<>(plugins);
    files.addAll(ruleFiles);
    if (nameOrFile != null && isFile(nameOrFile)) {
      files.add(Path.of(nameOrFile));
    }
    return files;
  }

  Catalog catalog() {
    if (catalog == null) {
      catalog = new Catalog(plugins.stream().map(Path::normalize).distinct().toList());
    }
    return catalog;
  }

  private boolean isFile(String text) {
    return !names().contains(text)
        && (text.matches("(?is).*([/\\\\].*|\\.ya?ml|\\.json)")
            || Files.isRegularFile(Path.of(text)));
  }
}
