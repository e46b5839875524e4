package org.longhaul.spark.internal;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.runs.Job;
import org.longhaul.experiments.internal.runs.JobExecutor;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.model.InputException;

/**
 * Makes each run as one Spark task. A run that Spark gives up on has no result: that is the
 * cluster's fault and not the solver's, so the run is left for the next start of the campaign.
 *
 * @param sparkJar any of Spark's jars
 */
record SparkExecutor(Master master, Path sparkJar) implements JobExecutor {
  private static final long POLL_MILLIS = 50;

  @Override
  public int slots() {
    return Math.max(1, master.localCores());
  }

  @Override
  public void execute(List<Job> jobs, Consumer<RunResult> finished, BooleanSupplier cancelled) {
    try (Session session = connect(jobs, cancelled)) {
      if (session != null) {
        run(session, jobs.iterator(), finished, cancelled);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Null after a cancellation. Spark may wait long for its master, and cannot be interrupted there.
   */
  private @Nullable Session connect(List<Job> jobs, BooleanSupplier cancelled)
      throws InterruptedException {
    List<Path> jars =
        Jars.forRuns(Jars.of(Job.class.getClassLoader()), sparkJar, Jars.holding(Job.class));
    FutureTask<Session> connection =
        new FutureTask<>(() -> new Session(master, jars, mostThreads(jobs)));
    Thread thread = new Thread(connection, "longhaul-connect");
    thread.setDaemon(true);
    thread.start();
    while (!connection.isDone() && !cancelled.getAsBoolean()) {
      thread.join(POLL_MILLIS);
    }
    try {
      return connection.isDone() ? connection.get() : null;
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cancelled.getAsBoolean()) {
        return null;
      }
      throw cause instanceof InputException known
          ? known
          : new InputException(
              "Spark did not start on "
                  + master.url()
                  + ": "
                  + cause.toString().lines().findFirst().orElse("")
                  + "\nSee docs/research/spark.md for its settings and its log.",
              cause);
    }
  }

  private static int mostThreads(List<Job> jobs) {
    return jobs.stream().mapToInt(ChildRun::threads).max().orElse(1);
  }

  private static void run(
      Session session, Iterator<Job> jobs, Consumer<RunResult> finished, BooleanSupplier cancelled)
      throws InterruptedException {
    Map<String, Future<List<String>>> submitted = new LinkedHashMap<>();
    while (jobs.hasNext() || !submitted.isEmpty()) {
      boolean ending = cancelled.getAsBoolean() || session.isStopped();
      for (String key : List.copyOf(submitted.keySet())) {
        Future<List<String>> run = submitted.get(key);
        if (run != null && run.isDone()) {
          submitted.remove(key);
          collect(session, key, run, finished, cancelled);
        }
      }
      if (ending) {
        if (!cancelled.getAsBoolean()) {
          session.warnings().stopped();
        }
        return;
      }
      try {
        while (jobs.hasNext()
            && submitted.size() < session.backlog()
            && !cancelled.getAsBoolean()) {
          Job job = jobs.next();
          submitted.put(job.key(), session.submit(job));
        }
      } catch (RuntimeException e) {
        if (!session.isStopped()) {
          throw e;
        }
      }
      session.warnings().checkIdling();
      Thread.sleep(POLL_MILLIS);
    }
  }

  private static void collect(
      Session session,
      String key,
      Future<List<String>> run,
      Consumer<RunResult> finished,
      BooleanSupplier cancelled)
      throws InterruptedException {
    try {
      finished.accept(RunResult.fromJson(run.get().get(0)));
    } catch (ExecutionException e) {
      if (!cancelled.getAsBoolean() && !session.isStopped()) {
        session.warnings().gaveUp(key, e);
      }
    }
  }
}
