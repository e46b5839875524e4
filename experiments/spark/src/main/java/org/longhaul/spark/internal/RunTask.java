package org.longhaul.spark.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.util.ShutdownHookManager;

/**
 * What Spark executes: from a job's JSON to its result's. The rest of longhaul is loaded apart from
 * Spark, so that neither meets the other's libraries, and only text passes between them.
 */
final class RunTask implements Function<String, String> {
  private static final long serialVersionUID = 1;
  private static final Map<List<String>, ClassLoader> LOADERS = new HashMap<>();

  private final String[] jars;
  private final String[] options;
  private final int taskCores;
  private final int localCores;

  /**
   * A task for all runs of a campaign.
   *
   * @param jars paths under a local master, and otherwise the names of files that Spark has sent
   * @param options the user's, for the JVM of a run
   * @param localCores those of a local master; 0 on a cluster
   */
  RunTask(List<String> jars, List<String> options, int taskCores, int localCores) {
    this.jars = jars.toArray(String[]::new);
    this.options = options.toArray(String[]::new);
    this.taskCores = taskCores;
    this.localCores = localCores;
  }

  @Override
  public String call(String job)
      throws IOException, ReflectiveOperationException, InterruptedException {
    List<String> classPath = new ArrayList<>();
    for (String jar : jars) {
      classPath.add(localCores > 0 ? jar : SparkFiles.get(jar));
    }
    TaskContext task = TaskContext.get();
    // A child that goes down with its worker has not crashed, and its run is made again.
    BooleanSupplier cancelled = () -> task.isInterrupted() || ShutdownHookManager.inShutdown();
    Object result =
        loader(classPath)
            .loadClass("org.longhaul.spark.internal.ChildRun")
            .getMethod("run", String.class, String.class, List.class, BooleanSupplier.class)
            .invoke(
                null,
                job,
                String.join(File.pathSeparator, classPath),
                javaOptions(Runtime.getRuntime().availableProcessors()),
                cancelled);
    if (result == null) {
      throw new InterruptedException("the run was stopped");
    }
    return (String) result;
  }

  /** The runs of a machine share half of its memory, and each collects garbage on its own cores. */
  List<String> javaOptions(int machineCores) {
    int runs = Math.max(1, (localCores > 0 ? localCores : machineCores) / taskCores);
    List<String> all = new ArrayList<>();
    all.add("-XX:ParallelGCThreads=" + taskCores);
    all.add(String.format(Locale.ROOT, "-XX:MaxRAMPercentage=%.3f", 50.0 / runs));
    all.addAll(List.of(options));
    return all;
  }

  private static synchronized ClassLoader loader(List<String> classPath) throws IOException {
    ClassLoader loader = LOADERS.get(classPath);
    if (loader == null) {
      loader =
          new OwnJarsFirst(
              classPath.stream().map(Path::of).toList(), ClassLoader.getPlatformClassLoader());
      LOADERS.put(classPath, loader);
    }
    return loader;
  }
}
