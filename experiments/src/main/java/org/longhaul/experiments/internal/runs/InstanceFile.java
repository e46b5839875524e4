package org.longhaul.experiments.internal.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.NaturalOrder;
import org.longhaul.instances.internal.benchmarks.PublicSet;
import org.longhaul.instances.internal.benchmarks.Solomon;
import org.longhaul.instances.internal.sheets.Book;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Limits;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * A file to run.
 *
 * @param name the file's name without its ending, and with the size of a cut, which even an
 *     unreadable instance has
 * @param sha256 of its bytes, or empty if they cannot be read
 * @param customers the size of the cut of a Solomon file; null for the whole file
 * @param generator gives the bytes of an instance that is on no disk; null for any other
 */
public record InstanceFile(
    String name,
    Path path,
    String sha256,
    @Nullable Integer customers,
    @Nullable Supplier<byte[]> generator) {
  private static final Pattern JSON = Pattern.compile("(?i)\\.json$");

  /**
   * The given files and the instances directly inside the given folders, in natural order. Each
   * Solomon file comes once for each of the cuts, if there are any.
   *
   * @throws InputException if a path is missing, two files share a name, or nothing is found
   */
  public static List<InstanceFile> find(
      List<Path> paths, List<Integer> cuts, Predicate<String> wanted) {
    List<InstanceFile> found =
        in(paths, cuts).stream().filter(file -> wanted.test(file.name)).toList();
    if (found.isEmpty()) {
      throw new InputException(
          "no instance to run in "
              + paths
              + ".\nA folder needs .json instances or files of a public set directly in it, with names that fit any --match.");
    }
    return ordered(found);
  }

  public static List<InstanceFile> in(List<Path> paths, List<Integer> cuts) {
    return paths.stream()
        .flatMap(path -> expand(path).stream())
        .flatMap(file -> cut(file, cuts).stream())
        .toList();
  }

  /** In natural order, and each once. Two that differ may not share a name. */
  public static List<InstanceFile> ordered(List<InstanceFile> files) {
    Map<String, InstanceFile> found = new TreeMap<>(NaturalOrder::compare);
    for (InstanceFile next : files) {
      InstanceFile other = found.putIfAbsent(next.name, next);
      if (other != null && !other.sha256.equals(next.sha256)) {
        throw new InputException(
            other.path
                + " and "
                + next.path
                + " differ but have the same name.\nRename one of them.");
      }
    }
    return List.copyOf(found.values());
  }

  public static InstanceFile generated(String name, Supplier<byte[]> generator) {
    return new InstanceFile(
        name,
        Path.of(name + ".json"),
        Fingerprints.sha256(Map.of(name, generator.get())),
        null,
        generator);
  }

  /** Whether a file that a pattern finds is worth a run. */
  public static boolean mayBeOne(Path file) {
    String name = nameOf(file);
    if (!Files.isRegularFile(file) || name.startsWith(".") || name.startsWith("~$")) {
      return false;
    }
    return JSON.matcher(name).find()
        ? !isSomethingElse(file)
        : name.matches("(?is).*\\.xlsx") || SetFolders.formatOf(file) != null;
  }

  public String fileName() {
    return nameOf(path);
  }

  /**
   * Its bytes by relative path, or those of its tables if it is a folder; none if it is unreadable.
   */
  public Map<String, byte[]> contents() {
    return generator == null ? contents(path) : Map.of(fileName(), generator.get());
  }

  private static Map<String, byte[]> contents(Path path) {
    try {
      if (!Files.isDirectory(path)) {
        return Map.of(nameOf(path), Limits.read(path));
      }
      Map<String, byte[]> tables = new TreeMap<>();
      Book.inputs(path)
          .forEach(file -> tables.put(nameOf(path) + "/" + nameOf(file), Limits.read(file)));
      return tables;
    } catch (InputException e) {
      return Map.of();
    }
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  private static List<InstanceFile> cut(Path file, List<Integer> cuts) {
    PublicSet set = SetFolders.formatOf(file);
    String name =
        set == null ? JSON.matcher(nameOf(file)).replaceFirst("") : PublicSet.nameOf(file);
    InstanceFile whole =
        new InstanceFile(name, file, Fingerprints.sha256(contents(file)), null, null);
    if (set != PublicSet.SOLOMON || cuts.isEmpty()) {
      return List.of(whole);
    }
    int size = customersIn(file);
    return cuts.stream()
        .map(
            count ->
                count == size
                    ? whole
                    : new InstanceFile(name + "." + count, file, whole.sha256, count, null))
        .toList();
  }

  /** -1 for a damaged file. Its run then fails, and records why. */
  private static int customersIn(Path file) {
    try {
      return Solomon.read(file).customers().size();
    } catch (InputException e) {
      return -1;
    }
  }

  /** The {@code .json} files directly in a folder. */
  static List<Path> jsonIn(Path folder) {
    return filesIn(folder).stream().filter(file -> JSON.matcher(file.toString()).find()).toList();
  }

  static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !Files.isDirectory(file))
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
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    List<Path> inside =
        Stream.concat(
                jsonIn(path).stream().filter(file -> !isSomethingElse(file)),
                SetFolders.filesIn(path).stream())
            .toList();
    // A folder of CSV files is one instance.
    return inside.isEmpty()
            && Book.files(path).stream().anyMatch(file -> "requests".equals(Book.kindOf(file)))
        ? List.of(path)
        : inside;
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
