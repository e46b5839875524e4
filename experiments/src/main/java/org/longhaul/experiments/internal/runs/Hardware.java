package org.longhaul.experiments.internal.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The machine and the JVM that made a run.
 *
 * @param cores those that the JVM may use
 * @param heapMb the most that the heap could grow to; 0 if the JVM died before it said
 */
public record Hardware(
    String host, String cpu, int cores, long memoryMb, long heapMb, String os, String java) {
  /** This machine, for a run in this very JVM. */
  static Hardware ofThisJvm() {
    return here(Runtime.getRuntime().maxMemory() >> 20);
  }

  static Hardware here(long heapMb) {
    String arch = System.getProperty("os.arch", Build.UNKNOWN);
    return new Hardware(
        lookUp("/proc/sys/kernel/hostname", "", "COMPUTERNAME", Build.UNKNOWN),
        lookUp("/proc/cpuinfo", "model name", "PROCESSOR_IDENTIFIER", arch),
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getOperatingSystemMXBean()
                instanceof com.sun.management.OperatingSystemMXBean system
            ? system.getTotalMemorySize() >> 20
            : 0,
        heapMb,
        System.getProperty("os.name") + " " + System.getProperty("os.version") + " " + arch,
        System.getProperty("java.vm.name") + " " + Runtime.version());
  }

  /** Linux tells in a file, and Windows in a variable. */
  private static String lookUp(String file, String key, String variable, String otherwise) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines
          .filter(line -> line.startsWith(key))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(otherwise);
    } catch (IOException | UncheckedIOException e) {
      return Objects.requireNonNullElse(System.getenv(variable), otherwise);
    }
  }
}
