package org.longhaul.lp.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.JarEntry;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;

/** Finds the HiGHS library of this platform on the class path, unpacks it once, and loads it. */
public final class HighsLibrary {
  private HighsLibrary() {}

  public static NativeLibrary load() {
    return load(resource(), userCache(), Path.of(System.getProperty("java.io.tmpdir")));
  }

  /**
   * Loads it from the cache or else, also if there is none, from the temporary folder.
   *
   * @throws InputException if neither will do
   */
  static NativeLibrary load(URL resource, @Nullable Path cache, Path temporary) {
    try {
      if (cache == null) {
        throw new IOException("there is no home folder");
      }
      return open(unpack(resource, cache));
    } catch (IOException | LinkageError cacheFault) {
      try {
        return loadTemporary(resource, temporary);
      } catch (IOException | LinkageError fault) {
        fault.addSuppressed(cacheFault);
        throw new InputException(
            "cannot unpack HiGHS and run it, in the cache folder ("
                + reason(cacheFault)
                + ") or in the temporary one ("
                + reason(fault)
                + ").\nSet XDG_CACHE_HOME (on Windows, LOCALAPPDATA) to a folder that you can write to and run programs from.",
            fault);
      }
    }
  }

  /** A file system's fault may have no more than the path for a message. */
  private static String reason(Throwable fault) {
    String message =
        String.valueOf(fault.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
    return fault instanceof FileSystemException ? "cannot write " + message : message;
  }

  static URL resource() {
    String platform = Platform.RESOURCE_PREFIX;
    URL resource = HighsLibrary.class.getResource("/ortools-" + platform + "/" + fileName());
    if (resource == null) {
      throw new IllegalStateException(
          "no HiGHS library for "
              + platform
              + " on the class path. org.longhaul:longhaul-highs has it for Linux and macOS on"
              + " x86-64 and ARM64, and for Windows on x86-64");
    }
    return resource;
  }

  /**
   * The library as a file under {@code cache}, in a folder named for its checksum. It is renamed
   * into place, so concurrent runs never see half a file.
   */
  static Path unpack(URL resource, Path cache) throws IOException {
    if (!(resource.openConnection() instanceof JarURLConnection jar)) {
      throw new IOException(resource + " is not in a jar");
    }
    JarEntry entry = jar.getJarEntry();
    Path folder = cache.resolve("highs-" + Long.toHexString(entry.getCrc()));
    Path file = folder.resolve(fileName());
    if (Files.isRegularFile(file) && Files.size(file) == entry.getSize()) {
      return file;
    }
    Path partial = Files.createTempFile(Files.createDirectories(folder), "highs", ".part");
    try {
      copy(resource, partial);
      return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Uses a private folder: a fixed name in a shared one would let others swap the library. */
  private static NativeLibrary loadTemporary(URL resource, Path temporary) throws IOException {
    Path folder = Files.createTempDirectory(temporary, "longhaul");
    Path file = folder.resolve(fileName());
    try {
      copy(resource, file);
      return open(file);
    } finally {
      discard(file.toFile());
      discard(folder.toFile());
    }
  }

  private static void discard(File file) {
    if (!file.delete()) {
      file.deleteOnExit();
    }
  }

  private static void copy(URL resource, Path file) throws IOException {
    try (InputStream in = resource.openStream()) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static NativeLibrary open(Path file) {
    return NativeLibrary.getInstance(file.toAbsolutePath().toString());
  }

  private static @Nullable Path userCache() {
    String chosen = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    try {
      if (chosen != null && Path.of(chosen).isAbsolute()) {
        return Path.of(chosen, "longhaul");
      }
      Path home = Path.of(System.getProperty("user.home", ""));
      return home.isAbsolute()
          ? home.resolve(Platform.isMac() ? "Library/Caches" : ".cache").resolve("longhaul")
          : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static String fileName() {
    if (Platform.isWindows()) {
      return "highs.dll";
    }
    return Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
  }
}
