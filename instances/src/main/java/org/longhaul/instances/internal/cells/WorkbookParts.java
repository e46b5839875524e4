package org.longhaul.instances.internal.cells;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Limits;

/**
 * The parts of a workbook's zip file, for what its reader leaves out: limits on size, merged cells,
 * and dates that are stored as ISO 8601 text.
 */
public final class WorkbookParts {
  /** A part above this size may not have been packed more tightly than {@link #MOST_RATIO}. */
  private static final long LARGE_PART = 16 << 20;

  private static final int MOST_RATIO = 200;
  private static final Pattern MERGED = Pattern.compile("mergeCell\\s[^<>]*?ref=[\"']([A-Z0-9:]+)");
  private static final Pattern DATE_CELL =
      Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=[\"'])d(?=[\"'])");
  private static final Pattern RELATION = Pattern.compile("Relationship\\s[^<>]*");

  private final byte[] bytes;
  private final Map<String, List<CellRangeAddress>> merged = new HashMap<>();
  private final Map<String, String> partsById = new HashMap<>();
  private boolean hasDateCells;

  WorkbookParts(byte[] bytes) throws IOException {
    this.bytes = bytes;
    long total = 0;
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String xml = unpack(zip, entry, Limits.BYTES - total);
        total += xml.length();
        note(entry.getName(), xml);
      }
    }
  }

  /** The merged ranges of the sheet with this id. */
  List<CellRangeAddress> merged(String sheet) {
    return merged.getOrDefault(partsById.getOrDefault(sheet, ""), List.of());
  }

  /** The workbook, with its ISO dates marked as the text that they are. */
  byte[] readable() throws IOException {
    return hasDateCells
        ? repacked(bytes, xml -> DATE_CELL.matcher(xml).replaceAll("$1str"))
        : bytes;
  }

  /**
   * A copy as Java packs it, with a change to each part. The change sees a letter for each byte.
   */
  public static byte[] repacked(byte[] workbook, UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream out = new ZipOutputStream(copy)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        String xml =
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
        out.write(change.apply(xml).getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return copy.toByteArray();
  }

  private void note(String part, String xml) {
    if (part.endsWith("workbook.xml.rels")) {
      for (MatchResult relation : RELATION.matcher(xml).results().toList()) {
        partsById.put(
            attribute(relation.group(), "Id"), fileOf(attribute(relation.group(), "Target")));
      }
    } else if (xml.contains("sheetData")) {
      hasDateCells |=
          (xml.contains("t=\"d\"") || xml.contains("t='d'")) && DATE_CELL.matcher(xml).find();
      merged.put(
          fileOf(part),
          MERGED
              .matcher(xml)
              .region(xml.lastIndexOf("sheetData"), xml.length())
              .results()
              .map(range -> CellRangeAddress.valueOf(range.group(1)))
              .toList());
    }
  }

  /** A letter for each byte. The size that a zip file states may be false, so it is not asked. */
  private String unpack(ZipFile zip, ZipArchiveEntry entry, long room) throws IOException {
    long packed = Math.min(entry.getCompressedSize(), bytes.length);
    long most = Math.min(room, Math.max(LARGE_PART, packed * MOST_RATIO));
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] part = in.readNBytes((int) most + 1);
      if (part.length > room) {
        throw Limits.tooLarge("unpacked, it");
      }
      if (part.length > most) {
        throw new InputException(
            "a part of it unpacks to more than the limit of "
                + MOST_RATIO
                + " times its size, as a zip bomb does.");
      }
      return new String(part, StandardCharsets.ISO_8859_1);
    }
  }

  private static String attribute(String element, String name) {
    Matcher value = Pattern.compile("\\s" + name + "=[\"']([^\"']*)").matcher(element);
    return value.find() ? value.group(1) : "";
  }

  private static String fileOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
