package org.longhaul.experiments.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.longhaul.experiments.internal.campaigns.Campaign;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.InstanceFile;
import org.longhaul.experiments.internal.runs.Job;
import org.longhaul.experiments.internal.runs.JobExecutor;
import org.longhaul.experiments.internal.runs.JobReader;
import org.longhaul.experiments.internal.runs.LocalExecutor;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.solver.SolveOptions;

/**
 * Reads every job as an empty instance, after doing what the instance's name and the settings say.
 */
public final class Scripted implements JobReader {
  static Configuration configuration(String name, Path log, Configuration.Isolation isolation) {
    return new Configuration(
        name,
        Scripted.class.getName(),
        Map.of("log", List.of(log.toString())),
        Map.of(),
        Map.of(),
        null,
        isolation);
  }

  static List<InstanceFile> instances(String... names) {
    return Stream.of(names)
        .map(name -> InstanceFile.generated(name, () -> name.getBytes(StandardCharsets.UTF_8)))
        .toList();
  }

  @Override
  public Task read(Job job, Path folder) {
    Path log = Path.of(job.configuration().settings().get("log").get(0));
    try {
      boolean first = !Files.exists(log) || !Files.readString(log).contains(job.key());
      Files.writeString(
          log, job.key() + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      if (first) {
        misbehave(job.instance());
      }
    } catch (IOException | InterruptedException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return new Task(
        InstanceFiles.fromJson(
            "{\"locations\": [{\"id\": \"x\", \"lat\": 60, \"lon\": 10}], \"vehicles\": [], \"requests\": []}"),
        SolveOptions.builder().threads(1).build());
  }

  private static void misbehave(String how)
      throws InterruptedException, ReflectiveOperationException {
    switch (how) {
      case "throws" -> throw new ArithmeticException("oops");
      case "hangs" -> Thread.sleep(Long.MAX_VALUE);
      case "hoards" -> {
        List<long[]> hoard = new ArrayList<>();
        while (hoard.size() >= 0) {
          hoard.add(new long[1 << 17]);
        }
      }
      case "aborts" -> {
        var unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        unsafe.setAccessible(true);
        unsafe
            .getType()
            .getMethod("putAddress", long.class, long.class)
            .invoke(unsafe.get(null), 0L, 0L);
      }
      case "fine" -> System.out.print("a library's chatter, with no end of line");
      default -> {}
    }
  }

  /** Makes the runs "fine", "hangs" and "last" in a folder. Only the first try at a run hangs. */
  static int campaign(Path folder, JobExecutor executor) {
    Configuration only =
        configuration(
            Configuration.DEFAULT,
            folder.resolve("log"),
            new Configuration.Isolation(false, null, null));
    return new Campaign(List.of(only), instances("fine", "hangs", "last"), List.of(1L))
        .run(folder, executor, new Campaign.Listener() {}, () -> false);
  }

  public static void main(String[] args) {
    campaign(Path.of(args[0]), new LocalExecutor(1));
  }
}
