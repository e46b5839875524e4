package org.longhaul.experiments.internal.runs;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.longhaul.experiments.internal.NaturalOrder;
import org.longhaul.model.InputException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A folder with a file for each finished run. A file appears whole or not at all, and one process
 * at a time may write.
 */
public final class ResultFolder implements AutoCloseable {
  private static final Pattern RESULT = Pattern.compile(".*\\.seed-?\\d+\\.json");

  private final Path folder;
  private final FileChannel lock;

  private ResultFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes the folder if need be, and holds it until {@link #close} or the end of the process. */
  public static ResultFolder open(Path folder) {
    try {
      Files.createDirectories(folder);
      FileChannel lock =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!acquire(lock)) {
        lock.close();
        throw new InputException(
            folder + ": another bench is writing here.\nWait for it, or name another folder.");
      }
      return new ResultFolder(folder, lock);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** The results so far, by instance, seed and configuration. Safe while another process writes. */
  public static List<RunResult> read(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + ": there is no such folder of results.");
    }
    return InstanceFile.jsonIn(folder).stream()
        .filter(file -> RESULT.matcher(String.valueOf(file.getFileName())).matches())
        .map(ResultFolder::readOne)
        .sorted(
            Comparator.comparing(RunResult::instance, NaturalOrder::compare)
                .thenComparingLong(RunResult::seed)
                .thenComparing(RunResult::configuration))
        .toList();
  }

  public void store(RunResult result) {
    write(result.key(), result.toJson());
  }

  public void store(Manifest manifest) {
    if (Files.exists(folder.resolve(Manifest.FILE)) && Manifest.in(folder) == null) {
      throw new InputException(
          folder.resolve(Manifest.FILE)
              + " is in the way of the campaign's own.\nMove it, or name another folder.");
    }
    write(Manifest.FILE, JsonMapper.shared().writeValueAsString(manifest));
  }

  private void write(String name, String json) {
    Path partial = folder.resolve(".partial");
    try {
      Files.writeString(partial, json + "\n");
      try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  public static String fileName(String configuration, String instance, long seed) {
    // A leading dot would hide the file.
    return instance.replaceFirst("^\\.", "%2E")
        + (configuration.equals(Configuration.DEFAULT) ? "" : "@" + configuration)
        + ".seed"
        + seed
        + ".json";
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static RunResult readOne(Path file) {
    try {
      JsonNode json = JsonMapper.shared().readTree(file);
      if (!json.path("format").asString("").equals(RunResult.FORMAT)) {
        throw new InputException(
            file
                + ": its format is not "
                + RunResult.FORMAT
                + ".\nMove it away, or use the longhaul that wrote it.");
      }
      return RunResult.fromJson(json);
    } catch (JacksonException e) {
      throw new InputException(
          file + ": this result cannot be read.\nDelete it, and its run is made again.", e);
    }
  }

  private static InputException unwritable(Path folder, IOException cause) {
    return new InputException(
        "cannot write results in "
            + folder
            + ": "
            + cause.getMessage()
            + "\nName a folder that you may write in, on a disk with room.",
        cause);
  }
}
