package org.longhaul.experiments.internal.runs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.benchmarks.Lines;
import org.longhaul.instances.internal.benchmarks.PublicSet;

/**
 * The layout of a public set: its files in {@code instances}, and {@code reference.csv} beside
 * that.
 */
public final class SetFolders {
  private static final String INSTANCES = "instances";
  private static final int HEAD_BYTES = 8192;

  private SetFolders() {}

  /** The tables of references that lie with those of the files that belong to a public set. */
  public static List<Path> references(List<InstanceFile> files) {
    List<Path> tables = new ArrayList<>();
    for (InstanceFile file : files) {
      Path folder = file.path().toAbsolutePath().normalize().getParent();
      if (folder != null && formatOf(file.path()) != null) {
        Path own = folder.resolve("reference.csv");
        tables.add(
            folder.endsWith(INSTANCES) && !Files.exists(own)
                ? folder.resolveSibling("reference.csv")
                : own);
      }
    }
    return tables.stream().distinct().filter(Files::isRegularFile).toList();
  }

  /** The files of public sets directly in a folder, or in its folder of instances. */
  static List<Path> filesIn(Path folder) {
    List<Path> files = new ArrayList<>(InstanceFile.filesIn(folder));
    if (Files.isDirectory(folder.resolve(INSTANCES))) {
      files.addAll(InstanceFile.filesIn(folder.resolve(INSTANCES)));
    }
    return files.stream().filter(file -> formatOf(file) != null).toList();
  }

  /** Null for any other file, and for one that cannot be read. */
  static @Nullable PublicSet formatOf(Path file) {
    if (!Files.isRegularFile(file)) {
      return null;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return PublicSet.of(Lines.of(in.readNBytes(HEAD_BYTES)));
    } catch (IOException e) {
      return null;
    }
  }
}
