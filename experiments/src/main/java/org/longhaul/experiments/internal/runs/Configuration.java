package org.longhaul.experiments.internal.runs;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way to solve, with all that it needs.
 *
 * @param reader the class name of the {@link JobReader} that understands the settings
 * @param settings the options that were given, by name without dashes
 * @param files what the settings name, by relative path
 * @param options each option's value, defaults included and files by their digests. Runs with equal
 *     options are comparable
 * @param timeLimit in seconds; null for none
 */
public record Configuration(
    String name,
    String reader,
    Map<String, List<String>> settings,
    Map<String, byte[]> files,
    Map<String, String> options,
    @Nullable Double timeLimit,
    Isolation isolation) {
  /** The name of a campaign's only configuration, unless it has one of its own. */
  public static final String DEFAULT = "default";

  /**
   * The JVM that a run gets.
   *
   * @param fresh false if it may have served other runs
   * @param heap as for {@code -Xmx}; null leaves it to the executor
   * @param killAfter in seconds, start-up not counted; null to go by the time limit
   */
  public record Isolation(boolean fresh, @Nullable String heap, @Nullable Double killAfter) {}

  /** The seconds after which a run is taken to hang; possibly infinite. */
  public double wallLimit() {
    Double given = isolation.killAfter();
    if (given != null) {
      return given;
    }
    return timeLimit == null ? Double.POSITIVE_INFINITY : 1.5 * timeLimit + 60;
  }

  public JobReader newReader() {
    try {
      return Class.forName(reader).asSubclass(JobReader.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the job's reader cannot be loaded: " + e, e);
    }
  }
}
