package org.longhaul.experiments.internal.runs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary folder, which is deleted with all that is in it. */
public record Scratch(Path path) implements AutoCloseable {
  public static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("longhaul-run"));
  }

  @Override
  public void close() {
    delete(path.toFile());
  }

  /** A file that the system holds open, such as a plugin's jar on Windows, stays behind. */
  private static void delete(File file) {
    File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (inside != null) {
      Stream.of(inside).forEach(Scratch::delete);
    }
    if (!file.delete()) {
      file.deleteOnExit();
    }
  }
}
