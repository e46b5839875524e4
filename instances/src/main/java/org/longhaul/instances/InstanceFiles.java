package org.longhaul.instances;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.benchmarks.Lines;
import org.longhaul.instances.internal.benchmarks.PublicSet;
import org.longhaul.instances.internal.benchmarks.Solutions;
import org.longhaul.instances.internal.engines.RoutingTable;
import org.longhaul.instances.internal.formats.InstanceReader;
import org.longhaul.instances.internal.formats.InstanceWriter;
import org.longhaul.instances.internal.formats.Objectives;
import org.longhaul.instances.internal.json.JsonInput;
import org.longhaul.instances.internal.sheets.Book;
import org.longhaul.instances.internal.sheets.BookReader;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Limits;

/** Reads instances in any format that longhaul knows, and writes them as {@code longhaul/1}. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * Reads {@code longhaul/1} or VROOM's JSON, a workbook, a folder of CSV files, or a file of a
   * public benchmark set (Solomon, Li and Lim, Ropke and Cordeau, Sartori and Buriol, ships). The
   * content tells which. An instance without a name takes the file's.
   *
   * @throws InputException with all the faults, if it cannot be read or is not a valid instance
   */
  public static Instance read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Likewise, with the roads from the saved matrix of a routing engine, which has the locations in
   * their order.
   */
  public static Instance read(Path file, Path osrmTable) {
    return read(file, ReadOptions.defaults().withTravel(osrmTable));
  }

  /** Likewise, with choices. One that does not apply to the file's format is refused. */
  public static Instance read(Path file, ReadOptions options) {
    byte[] bytes = Files.isDirectory(file) ? new byte[0] : Limits.read(file);
    if (!Files.isDirectory(file) && isBlank(bytes)) {
      throw new InputException(
          file
              + ": the file is empty.\nGive an instance: JSON, a workbook, a folder of CSV files, or a file of a public benchmark set.");
    }
    Lines lines = Lines.of(Book.isWorkbook(bytes) ? new byte[0] : bytes);
    PublicSet set = PublicSet.of(lines);
    if (options.customers() != null && set != PublicSet.SOLOMON) {
      throw new InputException(file + ": --customers cuts a Solomon file, and this is not one.");
    }
    Path table = options.travel();
    if (set == null ? options.rounding() != null : table != null) {
      throw new InputException(
          file
              + (set == null
                  ? ": --rounding is for the files of the public benchmark sets, and this is not one."
                  : ": a benchmark file has its own roads.\nConvert it to JSON first to use --travel."));
    }
    Path mapping = options.mapping();
    if (mapping != null && !Files.isDirectory(file) && !Book.isWorkbook(bytes)) {
      throw new InputException(
          file + ": --mapping is for a workbook or a folder of CSV files, and this is neither.");
    }
    if (set != null) {
      try {
        return set.read(lines, PublicSet.nameOf(file), options);
      } catch (InputException e) {
        throw new InputException(file + ": " + e.getMessage(), e);
      }
    }
    Instance instance =
        readWith(
            file,
            bytes,
            Mapping.read(mapping),
            table == null ? null : JsonInput.read(table, RoutingTable::read));
    return Objectives.replace(instance, options.objective());
  }

  /**
   * Reads JSON text.
   *
   * @throws InputException if it is not a valid instance
   */
  public static Instance fromJson(String json) {
    return JsonInput.parse(json, root -> InstanceReader.read(root, "unnamed", null));
  }

  /** The instance as JSON text, with its horizon and its matrices spelt out. */
  public static String toJson(Instance instance) {
    return InstanceWriter.write(instance);
  }

  private static Instance readWith(
      Path file, byte[] bytes, Mapping mapping, @Nullable RoutingTable roads) {
    String fileName = String.valueOf(file.toAbsolutePath().normalize().getFileName());
    String name = fileName.replaceFirst("(?i)\\.(json|xlsx)$", "");
    boolean folder = Files.isDirectory(file);

    if (!folder && !Book.isWorkbook(bytes)) {
      refuseOtherTables(file, fileName, bytes);
      return JsonInput.read(file, bytes, root -> InstanceReader.read(root, name, roads));
    }
    try {
      return BookReader.read(
          folder ? Book.ofFolder(file, mapping) : Book.ofWorkbook(bytes, mapping), name, roads);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Whether there is nothing but white space and a byte order mark. */
  private static boolean isBlank(byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      int b = bytes[i] & 0xff;
      boolean mark = i < 3 && (b == 0xef || b == 0xbb || b == 0xbf || b >= 0xfe);
      if (b > ' ' && !mark) {
        return false;
      }
    }
    return true;
  }

  private static void refuseOtherTables(Path file, String name, byte[] bytes) {
    if (bytes.length > 1 && bytes[0] == (byte) 0xd0 && bytes[1] == (byte) 0xcf) {
      throw new InputException(
          file
              + ": this is an old .xls workbook, or one with a password.\nSave it as .xlsx, without a password.");
    }
    if (Solutions.isOne(Lines.of(bytes)) && !name.matches("(?i).*\\.([ct]sv|json)")) {
      throw new InputException(
          file
              + ": this looks like a solution, and an instance is needed here.\nGive the instance first, then the plan.");
    }
    if (name.matches("(?i).*\\.[ct]sv") && !(bytes.length > 0 && bytes[0] == '{')) {
      throw new InputException(
          file
              + ": one CSV file is not a whole instance.\nName the folder that holds requests.csv, vehicles.csv and locations.csv.");
    }
  }
}
