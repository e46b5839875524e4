package org.longhaul.experiments.internal.campaigns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.runs.Build;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.InstanceFile;
import org.longhaul.experiments.internal.runs.Job;
import org.longhaul.experiments.internal.runs.ResultFolder;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.experiments.internal.runs.Scratch;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.DefaultRules;
import org.longhaul.model.internal.Names;

/**
 * Tells a campaign that has been extended, whose stored runs stand, from one that has been changed.
 */
final class Resumption {
  private static final String RULES = "--rules";

  /** What an instance that names no rules was solved under by earlier releases. */
  private static final String FORMER_DEFAULT = "eu-basic";

  private final Path folder;
  private final Set<String> namingRules = new HashSet<>();
  private final Map<String, Configuration> configurations =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, InstanceFile> files = new HashMap<>();

  Resumption(Path folder, List<Configuration> configurations, List<InstanceFile> files) {
    this.folder = folder;
    configurations.forEach(
        configuration -> this.configurations.put(configuration.name(), configuration));
    files.forEach(file -> this.files.put(file.name(), file));
  }

  /**
   * The stored runs that are not to be made again.
   *
   * @throws InputException if some were made with other options, or of other files
   */
  List<RunResult> standing(boolean retry, Consumer<String> warn) {
    List<RunResult> standing = new ArrayList<>();
    Set<String> dropped = new TreeSet<>();
    Set<String> builds = new TreeSet<>();
    for (RunResult stored : ResultFolder.read(folder)) {
      Configuration configuration = configurations.get(stored.configuration());
      if (configuration == null) {
        dropped.add(stored.configuration());
      } else {
        requireSameOptions(stored, configuration);
      }
      boolean again = stored.error() != null && (retry || namesRulesAnew(stored, configuration));
      if (isCurrent(stored) && !again) {
        requireSameDefault(stored, configuration);
        standing.add(stored);
        builds.add(stored.version() + " (" + stored.commit() + ")");
      }
    }
    builds.remove(Build.VERSION + " (" + Build.COMMIT + ")");
    if (!builds.isEmpty()) {
      warn.accept(
          folder
              + " holds runs of another build of longhaul, which are kept: "
              + String.join(", ", builds)
              + ".");
    }
    if (!dropped.isEmpty()) {
      warn.accept(
          folder
              + " also holds runs of other configurations, which are kept: "
              + String.join(", ", dropped)
              + ".");
    }
    return standing;
  }

  private void requireSameOptions(RunResult stored, Configuration configuration) {
    Set<String> names = new TreeSet<>(configuration.options().keySet());
    names.addAll(stored.options().keySet());
    List<String> changes = new ArrayList<>();
    // Some file systems would take the two for one.
    if (!stored.configuration().equals(configuration.name())) {
      changes.add("its name was " + stored.configuration());
    }
    for (String name : names) {
      String before = stored.options().getOrDefault(name, "unset");
      String now = configuration.options().getOrDefault(name, "unset");
      boolean spellsOut =
          name.equals(RULES)
              && namesRulesAnew(stored, configuration)
              && (stored.error() != null || now.equals(stored.rules()));
      if (!before.equals(now) && !spellsOut) {
        changes.add(name + " was " + before + " and is now " + now);
      }
    }
    if (!changes.isEmpty()) {
      boolean named = !configuration.name().equals(Configuration.DEFAULT);
      throw new InputException(
          folder
              + " holds results"
              + (named ? " of " + Names.quote(configuration.name()) : "")
              + " made with other options: "
              + String.join("; ", changes)
              + ".\nGive the same options, "
              + (named ? "rename the configuration, " : "")
              + "or name another folder.");
    }
  }

  private static boolean namesRulesAnew(RunResult stored, @Nullable Configuration configuration) {
    return configuration != null
        && configuration.options().containsKey(RULES)
        && !stored.options().containsKey(RULES);
  }

  /** Equal options and an equal file can still mean other rules, where neither names them. */
  private void requireSameDefault(RunResult stored, @Nullable Configuration configuration) {
    InstanceFile file = files.get(stored.instance());
    if (configuration == null
        || configuration.options().containsKey(RULES)
        || !stored.rules().equals(FORMER_DEFAULT)
        || file == null
        || file.generator() != null
        || !namingRules.add(file.name())
        || namesRules(file, configuration)) {
      return;
    }
    throw new InputException(
        folder
            + " holds results made under "
            + FORMER_DEFAULT
            + ", but "
            + file.path()
            + " names no rules, and the default is now "
            + DefaultRules.NAME
            + ".\nGive --rules "
            + FORMER_DEFAULT
            + " (in a campaign, as an option), or name another folder.");
  }

  private static boolean namesRules(InstanceFile file, Configuration configuration) {
    Job job =
        new Job(
            configuration,
            file.name(),
            file.sha256(),
            0,
            file.fileName(),
            file.contents(),
            file.customers(),
            null);
    try (Scratch scratch = Scratch.create()) {
      job.unpack(scratch.path());
      return configuration.newReader().read(job, scratch.path()).instance().namesRules();
    } catch (IOException e) {
      throw new InputException("cannot write a temporary copy of " + file.path(), e);
    }
  }

  /** False for a failed run whose file has been mended since. */
  private boolean isCurrent(RunResult stored) {
    InstanceFile file = files.get(stored.instance());
    if (file == null || file.sha256().equals(stored.sha256())) {
      return true;
    }
    if (stored.error() != null) {
      return false;
    }
    throw new InputException(
        file.path()
            + " is not the file that "
            + folder.resolve(stored.key())
            + " was made from.\nDelete that result, or name another folder.");
  }
}
