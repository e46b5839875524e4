package org.longhaul.spark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.runs.ChildJvm;
import org.longhaul.experiments.internal.runs.Job;
import org.longhaul.experiments.internal.runs.RunResult;

/** longhaul's side of a {@link RunTask}, which calls it by name. It sees no class of Spark. */
public final class ChildRun {
  private ChildRun() {}

  static int threads(Job job) {
    return Integer.parseInt(job.configuration().options().getOrDefault("--threads", "1"));
  }

  /** Makes a run in a new JVM, and gives the result as JSON; null after a cancellation. */
  public static @Nullable String run(
      String json, String classPath, List<String> options, BooleanSupplier cancelled) {
    Job job = Job.fromJson(json);
    List<String> all = new ArrayList<>(options);
    // Unless told, the solver would take all of this machine's cores, and not those of its task.
    if (!job.configuration().settings().containsKey("threads")) {
      all.add("-XX:ActiveProcessorCount=" + threads(job));
    }
    try (ChildJvm child = new ChildJvm(classPath, all)) {
      RunResult result = child.run(job, cancelled);
      return result == null ? null : result.toJson();
    }
  }
}
