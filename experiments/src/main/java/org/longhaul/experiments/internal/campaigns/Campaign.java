package org.longhaul.experiments.internal.campaigns;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.Reference;
import org.longhaul.experiments.internal.runs.Attempt;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.Fingerprints;
import org.longhaul.experiments.internal.runs.InstanceFile;
import org.longhaul.experiments.internal.runs.Job;
import org.longhaul.experiments.internal.runs.JobExecutor;
import org.longhaul.experiments.internal.runs.Manifest;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.ResultFolder;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.InputException;

/** Runs each instance with each seed and configuration, skipping the runs already stored. */
public final class Campaign {
  private final List<Configuration> configurations;
  private final List<InstanceFile> files;
  private final List<Long> seeds;
  private @Nullable References targets;
  private @Nullable Manifest manifest;
  private boolean retry;

  /** Hears how the campaign goes, on one thread at a time. */
  public interface Listener {
    /** The seconds are those of the runs left if each takes its time limit; possibly infinite. */
    default void starting(int done, int total, double longestSeconds) {}

    /** A run has been stored, as number {@code done} of {@code total}. */
    default void finished(RunResult result, int done, int total, double secondsLeft) {}

    default void warn(String message) {}
  }

  private record Run(Configuration configuration, InstanceFile file, long seed) {}

  public Campaign(List<Configuration> configurations, List<InstanceFile> files, List<Long> seeds) {
    this.configurations = List.copyOf(configurations);
    this.files = List.copyOf(files);
    this.seeds = seeds.stream().distinct().toList();
  }

  /** The values for the configurations that stop at the reference. */
  public Campaign stoppingAt(References references) {
    targets = references;
    return this;
  }

  /** Whether runs that are stored as failed are made again. */
  public Campaign retryingFailures(boolean again) {
    retry = again;
    return this;
  }

  /** Leaves this beside the results. */
  public Campaign describedBy(@Nullable Manifest about) {
    manifest = about;
    return this;
  }

  /**
   * Makes the runs that the folder lacks, and returns how many are left, as after a cancellation.
   *
   * @throws InputException if the folder is in use, or holds runs with other options or of other
   *     files
   */
  public int run(Path folder, JobExecutor executor, Listener listener, BooleanSupplier cancelled) {
    try (ResultFolder results = ResultFolder.open(folder)) {
      TimeLeft time = new TimeLeft(executor.slots());
      List<RunResult> standing =
          new Resumption(folder, configurations, files).standing(retry, listener::warn);
      standing.forEach(result -> time.learn(result.configuration(), result.seconds()));
      Map<String, Run> missing = runs();
      int total = missing.size();
      standing.forEach(result -> missing.remove(result.key()));
      missing.values().forEach(run -> time.expect(run.configuration()));
      if (manifest != null) {
        results.store(manifest);
      }
      listener.starting(total - missing.size(), total, time.longest());
      long started = System.nanoTime();
      Consumer<RunResult> store =
          result -> {
            synchronized (missing) {
              if (missing.containsKey(result.key())) {
                results.store(result);
                missing.remove(result.key());
                time.finish(result.configuration(), result.seconds());
                listener.finished(
                    result,
                    total - missing.size(),
                    total,
                    time.after(Attempt.secondsSince(started)));
              }
            }
          };
      if (!missing.isEmpty() && !cancelled.getAsBoolean()) {
        executor.execute(jobs(List.copyOf(missing.values())), store, cancelled);
      }
      synchronized (missing) {
        return missing.size();
      }
    }
  }

  /** The configurations take turns, so that a campaign that is cut short can still be compared. */
  private Map<String, Run> runs() {
    Map<String, Run> runs = new LinkedHashMap<>();
    for (InstanceFile file : files) {
      for (long seed : seeds) {
        for (Configuration configuration : configurations) {
          runs.put(
              ResultFolder.fileName(configuration.name(), file.name(), seed),
              new Run(configuration, file, seed));
        }
      }
    }
    return runs;
  }

  private List<Job> jobs(List<Run> runs) {
    return new AbstractList<>() {
      @Override
      public Job get(int index) {
        return load(runs.get(index));
      }

      @Override
      public int size() {
        return runs.size();
      }
    };
  }

  private Job load(Run run) {
    InstanceFile file = run.file();
    Map<String, byte[]> contents = file.contents();
    if (!Fingerprints.sha256(contents).equals(file.sha256())) {
      throw new InputException(
          file.path()
              + " has changed while the campaign ran.\nPut it back, and the same command resumes.");
    }
    boolean stops = run.configuration().options().containsKey("--stop-at-reference");
    return new Job(
        run.configuration(),
        file.name(),
        file.sha256(),
        run.seed(),
        file.fileName(),
        contents,
        file.customers(),
        stops ? target(file) : null);
  }

  /** A table may list a whole file under its number of customers. */
  private @Nullable Reference target(InstanceFile file) {
    if (targets == null) {
      return null;
    }
    Reference named = targets.of(file.name(), -1);
    try {
      return named != null || file.customers() != null
          ? named
          : targets.of(file.name(), InstanceFiles.read(file.path()).requests().size());
    } catch (InputException e) {
      return null;
    }
  }
}
