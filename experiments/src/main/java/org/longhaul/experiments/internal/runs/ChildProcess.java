package org.longhaul.experiments.internal.runs;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A running {@link ChildMain}, with its folder and what it prints. */
final class ChildProcess implements AutoCloseable {
  static final String ENDED = "ended";
  private static final int MOST_KEPT = 400;

  private final Scratch scratch;
  private final Process process;
  private final Thread listener;
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final StringBuilder printed = new StringBuilder();

  /** The command is that of a JVM, up to its main class. */
  ChildProcess(List<String> java) throws IOException {
    scratch = Scratch.create();
    List<String> command = new ArrayList<>(java);
    command.addAll(
        List.of(
            "-XX:ErrorFile=" + file("crash.log"),
            ChildMain.class.getName(),
            scratch.path().toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // These have reached the parent, which passes on those that suit a child.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    try {
      process = builder.start();
    } catch (IOException e) {
      scratch.close();
      throw e;
    }
    listener = new Thread(this::listen, "longhaul-child");
    listener.setDaemon(true);
    listener.start();
  }

  Path file(String name) {
    return scratch.path().resolve(name);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  void send(Job job) throws IOException {
    Files.deleteIfExists(file(ChildMain.PROVISIONAL));
    Files.writeString(file(ChildMain.JOB), job.toJson());
    try {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
    } catch (IOException e) {
      // It has died already, which the next event tells.
      process.destroyForcibly();
    }
  }

  /** What the child said, or {@link #ENDED}; null if a short wait brought nothing. */
  @Nullable String nextEvent() throws InterruptedException {
    String event = events.poll(50, TimeUnit.MILLISECONDS);
    if (event != null || process.isAlive()) {
      return event;
    }
    listener.join(1000);
    return Objects.requireNonNullElse(events.poll(), ENDED);
  }

  int exitStatus() {
    return process.exitValue();
  }

  /** The start of what it printed since its last run, on one line. */
  synchronized String printed() {
    return printed.toString().strip();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    scratch.close();
  }

  private void listen() {
    try (BufferedReader lines = process.inputReader()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        hear(line);
      }
    } catch (IOException e) {
      process.destroyForcibly();
    }
  }

  private synchronized void hear(String line) {
    if (line.equals(ChildMain.BEGUN) || line.equals(ChildMain.DONE)) {
      printed.setLength(0);
      events.add(line);
      return;
    }
    // Of the JVM's report of a native fault, the signal and the frame are of use.
    String text = line.replaceFirst("^#", "").strip();
    if (!text.isEmpty()
        && !text.matches(
            "(A fatal error|JRE version|Java VM|CreateCoredump|An error report|If you would|https?:|/).*")) {
      printed.append(' ').append(text);
      printed.setLength(Math.min(printed.length(), MOST_KEPT));
    }
  }
}
