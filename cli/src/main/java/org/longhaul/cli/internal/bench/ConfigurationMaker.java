package org.longhaul.cli.internal.bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.Fingerprints;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Limits;
import org.longhaul.rules.RuleSet;
import org.longhaul.solver.Method;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Checks settings as {@code solve} would, and packs them with the files that they name. */
final class ConfigurationMaker {
  private final RunOptions run = new RunOptions();
  private final Map<String, List<String>> settings;
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Map<String, String> options = new TreeMap<>();

  private ConfigurationMaker(Map<String, List<String>> settings) {
    this.settings = new LinkedHashMap<>(settings);
  }

  /**
   * The configuration with these settings of {@link RunOptions}.
   *
   * @throws InputException for a bad value, rule file or plugin, so that it shows before any run
   */
  static Configuration make(
      String name, Map<String, List<String>> settings, Configuration.Isolation isolation) {
    return new ConfigurationMaker(settings).make(name, isolation);
  }

  private Configuration make(String name, Configuration.Isolation isolation) {
    CommandSpec spec = run.parse(settings);
    double limit = run.search.toBuilder().build().timeLimit();
    run.reading();
    if (run.stopAtReference && run.search.method == Method.EXACT) {
      throw new InputException(
          "--stop-at-reference would cut a proof short.\nGive it with a heuristic --method.");
    }
    for (OptionSpec option : spec.options()) {
      Object value = option.getValue();
      boolean unset =
          Boolean.FALSE.equals(value) || (value instanceof Collection<?> all && all.isEmpty());
      if (value != null && !unset && !option.longestName().equals("--seed")) {
        options.put(
            option.longestName(),
            value instanceof Enum<?> named ? Text.word(named) : value.toString());
      }
    }
    options.put("--lp", options.getOrDefault("--lp", "highs").toLowerCase(Locale.ROOT));
    packRules();
    pack("plugin", run.choice.plugins.stream().map(Path::normalize).distinct().toList());
    pack("travel", Stream.ofNullable(run.travel).toList());
    pack("start", Stream.ofNullable(run.start).toList());
    return new Configuration(
        name,
        RunReader.class.getName(),
        settings,
        files,
        options,
        Double.isFinite(limit) ? limit : null,
        isolation);
  }

  /** Rule files go by the text that was read, as they may be pipes. */
  private void packRules() {
    List<String> known = run.choice.names();
    if (run.rules != null) {
      RuleSet chosen = run.choice.resolve(run.rules);
      options.put("--rules", Fingerprints.of(chosen));
      if (!known.contains(run.rules)) {
        settings.put("rules", List.of(add(chosen)));
      }
    }
    Collection<RuleSet> loaded = run.choice.loaded().values();
    settings.put("rule-file", loaded.stream().map(this::add).toList());
    options.remove("--rule-file");
    if (!loaded.isEmpty()) {
      options.put(
          "--rule-file",
          loaded.stream().map(Fingerprints::of).sorted().collect(Collectors.joining(", ")));
    }
  }

  private void pack(String key, List<Path> paths) {
    if (!paths.isEmpty()) {
      settings.put(
          key,
          paths.stream()
              .map(path -> add(String.valueOf(path.getFileName()), Limits.read(path)))
              .toList());
      options.put("--" + key, Fingerprints.of(paths));
    }
  }

  /** A file that only restates a built-in set has no text of its own. */
  private String add(RuleSet rules) {
    String source = rules.source();
    return source == null
        ? rules.name()
        : add(rules.name() + ".yaml", source.getBytes(StandardCharsets.UTF_8));
  }

  private String add(String name, byte[] bytes) {
    String path = ".options/" + files.size() + "/" + name;
    files.put(path, bytes);
    return path;
  }
}
