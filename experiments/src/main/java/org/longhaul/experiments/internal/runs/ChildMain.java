package org.longhaul.experiments.internal.runs;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;

/**
 * The program of a {@link ChildJvm}. Each byte on its input says that a job lies in its folder. The
 * input ends when the parent does, however that died, and then the child ends too.
 */
public final class ChildMain {
  static final String JOB = "job.json";
  static final String PROVISIONAL = "provisional.json";
  static final String RESULT = "result.json";
  static final String BEGUN = "longhaul: the run has begun";
  static final String DONE = "longhaul: the run is done";

  private ChildMain() {}

  public static void main(String[] args) {
    Path folder = Path.of(args[0]);
    Semaphore waiting = new Semaphore(0);
    Thread watch = new Thread(() -> watchParent(waiting, folder), "longhaul-parent");
    watch.setDaemon(true);
    watch.start();
    try {
      serve(waiting, folder, System.out);
    } catch (IOException | RuntimeException | Error fault) {
      System.err.println(fault);
    } finally {
      // A thread that a run left behind must not keep the process alive.
      Runtime.getRuntime().halt(1);
    }
  }

  private static void serve(Semaphore waiting, Path folder, PrintStream parent) throws IOException {
    while (true) {
      waiting.acquireUninterruptibly();
      Attempt attempt = new Attempt(Job.fromJson(Files.readString(folder.resolve(JOB))));
      // The search sizes its tables by the free heap, so an earlier run's garbage must go.
      System.gc();
      say(parent, BEGUN);
      try (Scratch files = new Scratch(Files.createTempDirectory(folder, "files"))) {
        write(
            folder.resolve(RESULT),
            attempt.run(
                files.path(), () -> false, known -> write(folder.resolve(PROVISIONAL), known)));
      }
      say(parent, DONE);
    }
  }

  private static void watchParent(Semaphore waiting, Path folder) {
    Runtime runtime = Runtime.getRuntime();
    try {
      while (System.in.read() >= 0) {
        waiting.release();
      }
      new Scratch(folder).close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      runtime.halt(0);
    }
  }

  /** A library may have left a line of its own unfinished. */
  private static void say(PrintStream parent, String event) {
    parent.print("\n" + event + "\n");
    parent.flush();
  }

  private static void write(Path file, RunResult result) {
    try {
      Files.writeString(file, result.toJson());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
