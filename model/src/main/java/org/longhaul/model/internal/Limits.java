package org.longhaul.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.longhaul.model.InputException;

/** The largest inputs that are read. docs/guide/formats.md states them. */
public final class Limits {
  /** Of a file, and of a workbook when it is unpacked. */
  public static final int BYTES = 512 << 20;

  public static final int NESTING = 100;
  public static final int LOCATIONS = 10_000;

  /** Of requests, and of vehicles. */
  public static final int ITEMS = 1_000_000;

  public static final int CELLS = 30_000_000;

  /** Of the roads to be chained, times the locations that lack a road to some other. */
  public static final long CHAINING = 1_000_000_000;

  private Limits() {}

  /** A file's bytes. It may be a pipe, whose size is not known beforehand. */
  public static byte[] read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.isRegularFile(file) && Files.size(file) > BYTES) {
        throw tooLarge(file + ": it");
      }
      byte[] bytes = in.readNBytes(BYTES + 1);
      if (bytes.length > BYTES) {
        throw tooLarge(file + ": it");
      }
      return bytes;
    } catch (IOException e) {
      throw Unreadable.file(file, e);
    }
  }

  public static InputException tooLarge(String subject) {
    return new InputException(subject + " is larger than the limit of " + (BYTES >> 20) + " MB.");
  }

  public static void require(long count, int most, String what) {
    if (count > most) {
      throw new InputException(
          String.format(Locale.ROOT, "there are more %s than the limit of %,d.", what, most));
    }
  }
}
