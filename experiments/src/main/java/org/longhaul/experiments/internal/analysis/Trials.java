package org.longhaul.experiments.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.Manifest;
import org.longhaul.experiments.internal.runs.ResultFolder;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.model.InputException;

/** Reads results folders as trials: the runs that are stored, and those that should be. */
public final class Trials {
  private Trials() {}

  /**
   * The trials of all the folders. A configuration whose name is not its own gets its folder's too.
   *
   * @throws InputException if a folder holds no results, or is named twice
   */
  public static List<Trial> read(List<Path> folders) {
    List<Path> whole = folders.stream().map(folder -> folder.toAbsolutePath().normalize()).toList();
    if (Set.copyOf(whole).size() < whole.size()) {
      throw new InputException("a folder is named twice.\nName each once.");
    }
    List<String> labels =
        whole.stream().map(folder -> String.valueOf(folder.getFileName())).toList();
    List<List<Trial>> parts = folders.stream().map(Trials::planned).toList();
    List<String> names = new ArrayList<>(labels);
    parts.forEach(part -> names.addAll(TableMath.split(part, Trial::configuration).keySet()));
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < folders.size(); i++) {
      String label =
          Collections.frequency(labels, labels.get(i)) == 1
              ? labels.get(i)
              : folders.get(i).toString();
      for (Trial trial : parts.get(i)) {
        String name = trial.configuration();
        boolean own = folders.size() == 1 || Collections.frequency(names, name) == 1;
        trials.add(
            trial.named(
                name.equals(Configuration.DEFAULT) && labelFits(parts.get(i))
                    ? label
                    : own ? name : label + "/" + name));
      }
    }
    return trials;
  }

  /** Whether the folder's name can stand for its configuration, as it has no other. */
  private static boolean labelFits(List<Trial> trials) {
    return trials.get(0).configuration().equals(trials.get(trials.size() - 1).configuration());
  }

  /**
   * The trials of one folder, by configuration. Each was to run each instance with each seed,
   * unless that makes more runs than the campaign has: then only the pairs that any of them ran.
   */
  public static List<Trial> planned(Path folder) {
    List<RunResult> stored = ResultFolder.read(folder);
    if (stored.isEmpty()) {
      throw new InputException(folder + ": this folder holds no results.");
    }
    Manifest manifest = Manifest.in(folder);
    Set<String> names = new TreeSet<>(TableMath.split(stored, RunResult::configuration).keySet());
    if (manifest != null) {
      names.addAll(manifest.configurations());
    }
    Map<String, List<RunResult>> instances = TableMath.split(stored, RunResult::instance);
    List<Long> seeds = seeds(stored);
    boolean grid =
        manifest == null
            || (long) manifest.configurations().size() * instances.size() * seeds.size()
                <= manifest.runs();
    Map<String, RunResult> byKey = new HashMap<>();
    stored.forEach(run -> byKey.put(run.key(), run));
    List<Trial> trials = new ArrayList<>();
    for (String name : names) {
      int before = trials.size();
      for (List<RunResult> runs : instances.values()) {
        String instance = runs.get(0).instance();
        for (long seed : grid ? seeds : seeds(runs)) {
          RunResult run = byKey.get(ResultFolder.fileName(name, instance, seed));
          trials.add(new Trial(name, instance, seed, run));
        }
      }
      if (manifest != null && manifest.configurations().contains(name)) {
        // The campaign's count tells of instances that no stored run names yet.
        int unnamed = manifest.runs() / manifest.configurations().size() - (trials.size() - before);
        for (int i = 0; i < unnamed; i++) {
          trials.add(
              new Trial(
                  name,
                  "(not begun " + (i / seeds.size() + 1) + ")",
                  seeds.get(i % seeds.size()),
                  null));
        }
      }
    }
    return trials;
  }

  private static List<Long> seeds(List<RunResult> runs) {
    return runs.stream().map(RunResult::seed).distinct().sorted().toList();
  }
}
