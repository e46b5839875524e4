package org.longhaul.experiments.internal.runs;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import tools.jackson.core.JacksonException;

/**
 * Executes jobs, one at a time, in a JVM of their own, and gives a result whatever happens to it. A
 * JVM serves the next job too if that allows it, unless a run failed there.
 */
public final class ChildJvm implements AutoCloseable {
  private static final double START_UP_SECONDS = 300;

  /** The statuses after SIGHUP, SIGINT, SIGKILL and SIGTERM, and after Ctrl-C on Windows. */
  private static final Set<Integer> SIGNALLED = Set.of(129, 130, 137, 143, 0xC000013A);

  /** As the launcher sets them. */
  private static final List<String> TUNING =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:FreqInlineSize=120",
          "-XX:InlineSmallCode=1000",
          "-XX:-CreateCoredumpOnCrash",
          "--enable-native-access=ALL-UNNAMED",
          "-Djna.platform.library.path=");

  private static final Pattern INHERITED =
      Pattern.compile(
          "(?!-XX:(ArchiveClasses|StartFlight|FlightRec|Flags)|-Dcom\\.sun\\.management|-Xms)(-XX:|-D|-Xss|-Xlog:|-Xshare|-ea).*");

  private final String classPath;
  private final List<String> options;
  private @Nullable ChildProcess process;
  private List<String> startedWith = List.of();

  /**
   * Starts nothing yet.
   *
   * @param classPath has longhaul's jars, the command line's among them
   * @param options for the JVM; a job's own heap wins over them
   */
  public ChildJvm(String classPath, List<String> options) {
    this.classPath = classPath;
    this.options = List.copyOf(options);
  }

  /** With this JVM's class path and options, and an equal share of its heap for each of so many. */
  public static ChildJvm likeThis(int sharing) {
    List<String> options = new ArrayList<>();
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(INHERITED.asMatchPredicate())
        .forEach(options::add);
    options.add("-Xmx" + Math.max(16, (ownHeap() >> 20) / sharing) + "m");
    return new ChildJvm(System.getProperty("java.class.path", "."), options);
  }

  /**
   * The job's result; null only after a cancellation or an interrupt, which kills the child.
   *
   * @throws InputException if no process can be started or no temporary file written
   */
  public @Nullable RunResult run(Job job, BooleanSupplier cancelled) {
    boolean reusable = false;
    try {
      ChildProcess child = processFor(job.configuration().isolation());
      child.send(job);
      RunResult result = await(child, job, cancelled);
      reusable =
          result != null
              && !job.configuration().isolation().fresh()
              && (result.error() == null || result.status().equals(RunResult.BAD_INPUT));
      return result;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    } catch (IOException e) {
      throw new InputException(
          "cannot start a run: "
              + e
              + "\nEach needs a process, and room in "
              + System.getProperty("java.io.tmpdir")
              + ".",
          e);
    } finally {
      if (!reusable) {
        close();
      }
    }
  }

  /** Ends the child, if there is one. */
  @Override
  public void close() {
    if (process != null) {
      process.close();
      process = null;
    }
  }

  /**
   * What {@code -Xmx} was, where the JVM tells. The heap that it reports otherwise is a little
   * less.
   */
  private static long ownHeap() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm == null
          ? Runtime.getRuntime().maxMemory()
          : Long.parseLong(jvm.getVMOption("MaxHeapSize").getValue());
    } catch (IllegalArgumentException e) {
      return Runtime.getRuntime().maxMemory();
    }
  }

  private ChildProcess processFor(Configuration.Isolation isolation) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home", ""), "bin", "java").toString());
    command.addAll(TUNING);
    if (options.stream().noneMatch(option -> option.matches("-XX:\\+Use.*GC"))) {
      command.add("-XX:+UseParallelGC");
    }
    command.addAll(options);
    if (isolation.heap() != null) {
      command.add("-Xmx" + isolation.heap());
    }
    command.addAll(List.of("-cp", classPath));
    if (process == null
        || isolation.fresh()
        || !process.isAlive()
        || !command.equals(startedWith)) {
      close();
      process = new ChildProcess(command);
      startedWith = command;
    }
    return process;
  }

  private static @Nullable RunResult await(ChildProcess child, Job job, BooleanSupplier cancelled)
      throws InterruptedException, IOException {
    long since = System.nanoTime();
    boolean begun = false;
    while (!cancelled.getAsBoolean()) {
      String event = child.nextEvent();
      double waited = Attempt.secondsSince(since);
      double seconds = begun ? waited : 0;
      if (ChildMain.BEGUN.equals(event)) {
        begun = true;
        since = System.nanoTime();
      } else if (ChildMain.DONE.equals(event)) {
        return RunResult.fromJson(Files.readString(child.file(ChildMain.RESULT)));
      } else if (ChildProcess.ENDED.equals(event)) {
        return died(child, job, seconds, cancelled);
      } else if (waited > (begun ? job.configuration().wallLimit() : START_UP_SECONDS)) {
        String error = "killed after " + waited + " s without an answer";
        return failure(child, job, RunResult.HUNG, error, seconds);
      }
    }
    return null;
  }

  private static @Nullable RunResult died(
      ChildProcess child, Job job, double seconds, BooleanSupplier cancelled)
      throws InterruptedException {
    int status = child.exitStatus();
    if (SIGNALLED.contains(status)) {
      // A signal to the whole campaign may reach the child first. That is not the run's failure.
      for (int i = 0; i < 40 && !cancelled.getAsBoolean(); i++) {
        Thread.sleep(50);
      }
    }
    if (cancelled.getAsBoolean()) {
      return null;
    }
    String printed = child.printed();
    String error =
        "the JVM ended with status "
            + status
            + (status == 137 ? " (killed, perhaps for lack of memory)" : "")
            + (printed.isEmpty() ? "" : ": " + printed);
    String how = printed.contains("OutOfMemoryError") ? RunResult.OUT_OF_MEMORY : RunResult.CRASHED;
    return failure(child, job, how, error, seconds);
  }

  /** With what the child had told of its run, if it got so far. */
  private static RunResult failure(
      ChildProcess child, Job job, String status, String error, double seconds) {
    try {
      return RunResult.fromJson(Files.readString(child.file(ChildMain.PROVISIONAL)))
          .failed(status, error, seconds);
    } catch (IOException | JacksonException e) {
      return job.failed(status, error, seconds);
    }
  }
}
