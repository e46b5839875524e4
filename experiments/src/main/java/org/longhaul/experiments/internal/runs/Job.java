package org.longhaul.experiments.internal.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.Reference;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/**
 * One run. It needs no file beside what it holds, so its JSON text can go to another machine.
 *
 * @param file the instance's path among the files
 * @param files the instance's bytes, by relative path
 * @param customers the size of the cut of a Solomon file, if it is cut
 * @param target ends the run once its plan is as good
 */
public record Job(
    Configuration configuration,
    String instance,
    String sha256,
    long seed,
    String file,
    Map<String, byte[]> files,
    @Nullable Integer customers,
    @Nullable Reference target) {
  private static final JsonMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                  .build())
          .build();

  public static Job fromJson(String json) {
    return JSON.readValue(json, Job.class);
  }

  public String toJson() {
    return JSON.writeValueAsString(this);
  }

  /** Equal to the {@link RunResult#key} of its result, and of no other in its campaign. */
  public String key() {
    return ResultFolder.fileName(configuration.name(), instance, seed);
  }

  /** The result of this run if it gave no plan. It names the machine that calls this. */
  public RunResult failed(String status, String error, double seconds) {
    return new RunResult(
        RunResult.FORMAT,
        configuration.name(),
        instance,
        sha256,
        seed,
        configuration.options(),
        status,
        error,
        seconds,
        0,
        0,
        Build.VERSION,
        Build.COMMIT,
        Hardware.here(0),
        RunResult.now(),
        List.of(),
        List.of(),
        null);
  }

  /** Writes the instance's files and the configuration's into a folder. */
  public void unpack(Path folder) throws IOException {
    for (Map<String, byte[]> some : List.of(files, configuration.files())) {
      for (Map.Entry<String, byte[]> entry : some.entrySet()) {
        Path path = folder.resolve(entry.getKey());
        Files.createDirectories(Objects.requireNonNull(path.getParent()));
        Files.write(path, entry.getValue());
      }
    }
  }
}
