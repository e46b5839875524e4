package org.longhaul.cli.internal.bench;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.runs.Cluster;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.InProcessExecutor;
import org.longhaul.experiments.internal.runs.JobExecutor;
import org.longhaul.experiments.internal.runs.LocalExecutor;
import org.longhaul.model.internal.Names;
import picocli.CommandLine.Option;

/** Where the runs of {@code bench} are made. None of this counts as a change of the campaign. */
final class ExecutionOptions {
  private static final Pattern SIZE = Pattern.compile("(?i)([1-9]\\d{0,6}) ?([mg])(?:i?b)?");

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Make N runs at a time. Default: 1.")
  @Nullable Integer jobs;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Make the runs on Apache Spark, as in local[2] or spark://host:7077.")
  @Nullable String spark;

  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      description =
          "The heap of each run, as in 4g. Default: this command's, shared among the jobs.")
  @Nullable String heap;

  @Option(
      names = "--kill-after",
      paramLabel = "SECONDS",
      description =
          "Record a run as hung after this long. Default: 1.5 times its time limit, and 60 more.")
  @Nullable Double killAfter;

  @Option(
      names = "--isolate",
      description = "Start a new JVM for every run, as a campaign file does by default.")
  boolean isolate;

  @Option(
      names = "--in-process",
      description = "Make the runs in this JVM, for a debugger or a profiler.")
  boolean inProcess;

  @Option(names = "--retry-failed", description = "Make the runs that are stored as failed again.")
  boolean retry;

  JobExecutor executor() {
    BenchCommand.require(jobs == null || jobs > 0, "--jobs takes a number above 0.");
    BenchCommand.require(
        spark == null || jobs == null,
        "give --jobs or --spark, not both.\nSpark's master decides how many runs are made at a time.");
    if (inProcess) {
      BenchCommand.require(
          !isolate && Stream.of(jobs, spark, heap, killAfter).allMatch(Objects::isNull),
          "--in-process starts no other JVM, so it cannot go with --jobs, --spark, --heap, --kill-after or --isolate.");
      return new InProcessExecutor();
    }
    return spark == null
        ? new LocalExecutor(Objects.requireNonNullElse(jobs, 1))
        : Cluster.at(spark);
  }

  /** These options, where they are given, in place of a campaign's. */
  Configuration.Isolation isolation(
      boolean fresh, @Nullable String ownHeap, @Nullable Double ownKillAfter) {
    BenchCommand.require(
        killAfter == null || (killAfter > 0 && Double.isFinite(killAfter)),
        "--kill-after takes a number of seconds above 0.");
    return new Configuration.Isolation(
        fresh || isolate,
        heap == null ? ownHeap : heap(heap),
        killAfter == null ? ownKillAfter : killAfter);
  }

  /** The size as {@code -Xmx} takes it. */
  static String heap(String text) {
    Matcher size = SIZE.matcher(text);
    BenchCommand.require(
        size.matches(),
        Names.quote(text)
            + " is not a heap size.\nGive whole megabytes or gigabytes, as in 512m or 4g.");
    return size.group(1) + size.group(2).toLowerCase(Locale.ROOT);
  }
}
