package org.longhaul.spark.internal;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finds longhaul's jars, and tells them from Spark's. It needs no class of either. */
public final class Jars {
  /** From the adapter's folder to the command line's: in an archive, and in a checkout. */
  private static final List<String> PLACES = List.of("..", "../../../../cli/target/lib");

  private Jars() {}

  /** The jar or folder that a class came from. */
  public static Path holding(Class<?> type) {
    return path(type.getProtectionDomain().getCodeSource().getLocation());
  }

  /** A loader's own class path. */
  public static List<Path> of(ClassLoader loader) {
    Stream<Path> entries =
        loader instanceof URLClassLoader urls
            ? Stream.of(urls.getURLs()).map(Jars::path)
            : Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of);
    return entries.filter(Files::exists).map(entry -> entry.toAbsolutePath().normalize()).toList();
  }

  /** The command line's jars, given the adapter's; none if that has been copied elsewhere. */
  public static List<Path> installedWith(Path adapter) throws IOException {
    for (String place : PLACES) {
      Path folder = adapter.toRealPath().resolveSibling(place).normalize();
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.list(folder)) {
          List<Path> jars = files.filter(file -> name(file).endsWith(".jar")).sorted().toList();
          if (jars.stream().anyMatch(jar -> name(jar).startsWith("longhaul-cli"))) {
            return jars;
          }
        }
      }
    }
    return List.of();
  }

  /**
   * What a run needs of a class path: all but Spark's folder, where an adapter or Gurobi may lie
   * too.
   *
   * @param spark one of Spark's jars
   * @param longhaul one of the jars that every run needs
   */
  static List<Path> forRuns(List<Path> classPath, Path spark, Path longhaul) {
    Set<String> names = new HashSet<>();
    return classPath.stream()
        .filter(
            entry ->
                !together(entry, spark)
                    || together(entry, longhaul)
                    || name(entry).matches("(longhaul-|gurobi).*"))
        .filter(entry -> Files.isDirectory(entry) || names.add(name(entry)))
        .toList();
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** A loader reports where links lead, and a class path does not. */
  private static boolean together(Path one, Path other) {
    return Objects.equals(real(one).getParent(), real(other).getParent());
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }

  private static Path path(URL url) {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException e) {
      return Path.of(url.getPath());
    }
  }
}
