package org.longhaul.spark.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.ShutdownHookManager;
import org.longhaul.experiments.internal.runs.Job;
import org.longhaul.model.InputException;
import scala.runtime.BoxedUnit;

/** A connection to Spark, whose executors have been given longhaul's jars. */
final class Session implements AutoCloseable {
  /** Below that of Spark's own hooks, so that it runs after them. */
  private static final int LAST = 0;

  private static final int SHUTDOWN_SECONDS = 10;

  private final JavaSparkContext context;
  private final RunTask task;
  private final Warnings warnings;
  private final CompletableFuture<Boolean> shutDown = new CompletableFuture<>();

  /** Connects, for runs of at most so many threads. */
  Session(Master master, List<Path> jars, int threads) {
    Settings.quietenLog();
    SparkConf conf = Settings.complete(new SparkConf(), master, threads);
    master.requireListening();
    List<Path> sent = master.isLocal() ? List.of() : jars;
    for (Path jar : sent) {
      if (Files.isDirectory(jar)) {
        throw new InputException(
            "only jars can be sent to a cluster, and "
                + jar
                + " is a folder.\nStart longhaul with its launcher.");
      }
    }
    int cores = Settings.taskCores(conf);
    task =
        new RunTask(
            jars.stream().map(master.isLocal() ? Path::toString : Jars::name).toList(),
            Settings.javaOptions(conf),
            cores,
            master.localCores());
    ShutdownHookManager.addShutdownHook(
        LAST,
        () -> {
          shutDown.complete(true);
          return BoxedUnit.UNIT;
        });
    warnings = new Warnings(cores);
    context = new JavaSparkContext(conf);
    context.sc().addSparkListener(warnings);
    // As plain files they stay off the executors' class path.
    sent.forEach(jar -> context.addFile(jar.toUri().toString()));
    if (!master.isLocal()) {
      context.addJar(Jars.holding(RunTask.class).toUri().toString());
    }
  }

  /** Starts a Spark job of one task, so that no run's failure takes others with it. */
  Future<List<String>> submit(Job job) {
    context.setJobDescription(
        job.instance() + ", " + job.configuration().name() + ", seed " + job.seed());
    return context.parallelize(List.of(job.toJson()), 1).map(task).collectAsync();
  }

  /**
   * How many runs to keep submitted: enough to fill all cores, and to make an elastic cluster grow.
   */
  int backlog() {
    return 2 * context.defaultParallelism() + 8;
  }

  Warnings warnings() {
    return warnings;
  }

  boolean isStopped() {
    return context.sc().isStopped();
  }

  /** Ends all runs. After Ctrl-C Spark stops by itself, and is given time to delete its files. */
  @Override
  public void close() {
    warnings.silence();
    if (ShutdownHookManager.inShutdown()) {
      shutDown.completeOnTimeout(false, SHUTDOWN_SECONDS, TimeUnit.SECONDS).join();
    } else if (!isStopped()) {
      context.cancelAllJobs();
      context.stop();
    }
  }
}
