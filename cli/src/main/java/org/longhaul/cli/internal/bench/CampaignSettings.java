package org.longhaul.cli.internal.bench;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.longhaul.experiments.internal.campaigns.CampaignFile;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.internal.files.BuiltIns;
import org.longhaul.rules.internal.files.YamlEntry;
import picocli.CommandLine.Model.OptionSpec;

/** Makes the configurations of a campaign file, and traces a fault in them to its line. */
final class CampaignSettings {
  private static final List<String> FILES = List.of("plugin", "rule-file", "travel", "start");

  private final CampaignFile campaign;
  private final Map<String, OptionSpec> known = new TreeMap<>();

  CampaignSettings(CampaignFile campaign) {
    this.campaign = campaign;
    new RunOptions()
        .parse(Map.of())
        .options()
        .forEach(option -> known.put(option.longestName().substring(2), option));
    known.remove("seed");
  }

  /** What the command line gives wins over the file. */
  List<Configuration> configurations(Map<String, List<String>> given, ExecutionOptions execution) {
    List<Configuration> all = new ArrayList<>();
    campaign
        .configurations()
        .forEach(
            (name, entries) -> {
              YamlEntry heap = entries.get("heap");
              YamlEntry kill = entries.get("kill-after");
              Configuration.Isolation isolation =
                  execution.isolation(
                      campaign.isolate(),
                      heap == null ? null : heap.blame(() -> ExecutionOptions.heap(heap.text())),
                      kill == null ? null : seconds(kill));
              all.add(configuration(name, entries, given, isolation));
            });
    return all;
  }

  private Configuration configuration(
      String name,
      Map<String, YamlEntry> entries,
      Map<String, List<String>> given,
      Configuration.Isolation isolation) {
    // One thread makes a run the same on every machine, however many are made at once.
    Map<String, List<String>> settings = new LinkedHashMap<>(Map.of("threads", List.of("1")));
    settings.putAll(given);
    Map<String, List<String>> growing = new LinkedHashMap<>(settings);
    Map<String, List<String>> own = new LinkedHashMap<>();
    // Other options may name what a plugin or a rule file brings, so those come first.
    entries.entrySet().stream()
        .filter(entry -> !List.of("heap", "kill-after").contains(entry.getKey()))
        .sorted(Comparator.comparing(entry -> !FILES.contains(entry.getKey())))
        .forEachOrdered(entry -> own.put(entry.getKey(), values(entry.getKey(), entry.getValue())));
    own.keySet().removeAll(given.keySet());
    settings.putAll(own);
    try {
      return ConfigurationMaker.make(name, settings, isolation);
    } catch (InputException fault) {
      if (failsAlike(growing, isolation, fault)) {
        throw fault;
      }
      for (Map.Entry<String, List<String>> next : own.entrySet()) {
        growing.put(next.getKey(), next.getValue());
        if (failsAlike(growing, isolation, fault)) {
          throw Objects.requireNonNull(entries.get(next.getKey()))
              .fault(
                  String.valueOf(fault.getMessage()).replaceFirst("^" + next.getKey() + ": ", ""));
        }
      }
      throw fault;
    }
  }

  private static boolean failsAlike(
      Map<String, List<String>> settings, Configuration.Isolation isolation, InputException fault) {
    try {
      ConfigurationMaker.make(Configuration.DEFAULT, settings, isolation);
      return false;
    } catch (InputException e) {
      return Objects.equals(e.getMessage(), fault.getMessage());
    }
  }

  private List<String> values(String key, YamlEntry entry) {
    OptionSpec option = known.get(key);
    if (option == null) {
      throw entry.fault("this is not an option of a run." + hint(key));
    }
    if (option.typeInfo().isBoolean()) {
      return entry.truth() ? List.of("true") : List.of();
    }
    List<String> values = new ArrayList<>();
    for (YamlEntry item : option.isMultiValue() ? entry.items() : List.of(entry)) {
      String text = item.text();
      if (FILES.contains(key) || (key.equals("rules") && isRuleFile(item))) {
        values.add(campaign.path(item).toAbsolutePath().toString());
      } else if (option.isMultiValue()) {
        Stream.of(text.split(",", -1)).map(String::strip).forEach(values::add);
      } else {
        values.add(text.equalsIgnoreCase(".inf") ? "inf" : text);
      }
    }
    return values;
  }

  private boolean isRuleFile(YamlEntry entry) {
    return !BuiltIns.NAMES.contains(entry.text())
        && (entry.text().matches("(?is).*([/\\\\].*|\\.ya?ml|\\.json)")
            || Files.isRegularFile(campaign.path(entry)));
  }

  private String hint(String key) {
    return switch (key) {
      case "seed", "seeds" ->
          "\nAll configurations have the same seeds: give \"seeds\" at the top of the file.";
      case "customers" -> "\nGive it beside a \"path\" under \"instances\".";
      default -> {
        List<String> keys =
            Stream.concat(known.keySet().stream(), Stream.of("heap", "kill-after")).toList();
        yield Names.nearest(key, keys) == null
            ? "\nUse one of: " + String.join(", ", keys) + "."
            : Names.hint(key, keys);
      }
    };
  }

  private static double seconds(YamlEntry entry) {
    if (!entry.text().matches("\\d{1,9}(\\.\\d+)?") || Double.parseDouble(entry.text()) == 0) {
      throw entry.fault(
          Names.quote(entry.text()) + " does not fit here.\nGive seconds above 0, with no unit.");
    }
    return Double.parseDouble(entry.text());
  }
}
