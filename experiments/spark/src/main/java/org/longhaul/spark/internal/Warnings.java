package org.longhaul.spark.internal;

import java.util.concurrent.TimeUnit;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/** Tells on stderr what a user would otherwise need Spark's log for. */
final class Warnings extends SparkListener {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);
  private static final int MOST_FAILURES_SHOWN = 10;

  private final int taskCores;
  private int running;
  private int failures;
  private long idleSince = System.nanoTime();
  private boolean toldOfIdling;
  private boolean silent;

  Warnings(int taskCores) {
    this.taskCores = taskCores;
  }

  @Override
  public synchronized void onTaskStart(SparkListenerTaskStart start) {
    running++;
    toldOfIdling = false;
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd end) {
    running--;
    idleSince = System.nanoTime();
    if (end.reason() instanceof ExecutorLostFailure) {
      warn(
          "a run was lost with executor "
              + end.taskInfo().executorId()
              + " on "
              + end.taskInfo().host()
              + ". Spark tries it again.");
    }
  }

  /** Says once that the campaign stands still, if it does. */
  synchronized void checkIdling() {
    if (running == 0 && !toldOfIdling && System.nanoTime() - idleSince > PATIENCE_NANOS) {
      toldOfIdling = true;
      warn(
          "waiting for a Spark worker that has "
              + taskCores
              + (taskCores == 1 ? " core" : " cores")
              + " and an executor's memory free, and can reach this machine.");
    }
  }

  /** Spark has given up on a run. A broken cluster would say the same of each. */
  synchronized void gaveUp(String run, Throwable why) {
    if (++failures <= MOST_FAILURES_SHOWN) {
      Throwable cause = why;
      for (Throwable next = why; next != null; next = next.getCause()) {
        cause = next;
      }
      warn(
          "Spark could not make the run "
              + run
              + ": "
              + cause.toString().lines().findFirst().orElse(""));
    }
  }

  synchronized void stopped() {
    warn("Spark has ended the application. Its master's log says why.");
  }

  synchronized void silence() {
    silent = true;
  }

  private void warn(String message) {
    if (!silent) {
      System.err.println("warning: " + message.replaceAll("\\p{Cntrl}", "?"));
    }
  }
}
