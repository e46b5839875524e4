package org.longhaul.experiments.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.longhaul.model.InputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * A file to run.
 *
 * @param name the file's name without {@code .json}, which even an unreadable instance has
 * @param sha256 of its bytes, or empty if they cannot be read
 */
public record InstanceFile(String name, Path path, String sha256) {
  private static final Pattern JSON = Pattern.compile("(?i)\\.json$");

  /**
   * The given files and the instances directly inside the given folders, in natural order.
   *
   * @throws InputException if a path is missing, two files share a name, or nothing is found
   */
  public static List<InstanceFile> find(List<Path> paths, Predicate<String> wanted) {
    Map<String, InstanceFile> found = new TreeMap<>(NaturalOrder::compare);
    for (Path path : paths) {
      for (Path file : expand(path)) {
        String name = JSON.matcher(String.valueOf(file.getFileName())).replaceFirst("");
        if (!wanted.test(name) || (!file.equals(path) && isSomethingElse(file))) {
          continue;
        }
        InstanceFile next = new InstanceFile(name, file, Fingerprints.sha256(file));
        InstanceFile other = found.putIfAbsent(name, next);
        if (other != null && !other.sha256.equals(next.sha256)) {
          throw new InputException(
              other.path + " and " + file + " differ but have the same name.\nRename one of them.");
        }
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          "no instance to run in "
              + paths
              + ".\nA folder needs .json instances directly in it, with names that fit any --match.");
    }
    return List.copyOf(found.values());
  }

  /** The {@code .json} files directly in a folder. */
  static List<Path> jsonIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> JSON.matcher(file.toString()).find() && !Files.isDirectory(file))
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(folder + ": this folder cannot be read.", e);
    }
  }

  private static List<Path> expand(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(path + ": there is no such file or folder.");
    }
    return Files.isDirectory(path) ? jsonIn(path) : List.of(path);
  }

  /** Broken JSON counts as an instance, so that a damaged one shows in the table. */
  private static boolean isSomethingElse(Path file) {
    try (JsonParser json = JsonMapper.shared().createParser(file)) {
      JsonToken first = json.nextToken();
      if (first != JsonToken.START_OBJECT) {
        return first != null;
      }
      for (String key = json.nextName(); key != null; key = json.nextName()) {
        json.nextToken();
        if (key.equals("format")) {
          return !json.getString().startsWith("longhaul/");
        }
        if (key.equals("requests")) {
          return false;
        }
        json.skipChildren();
      }
      return true;
    } catch (JacksonException e) {
      return false;
    }
  }
}
