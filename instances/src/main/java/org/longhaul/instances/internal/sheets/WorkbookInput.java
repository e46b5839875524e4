package org.longhaul.instances.internal.sheets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/** Reads the sheets of an .xlsx workbook. Formulas count as their stored results. */
final class WorkbookInput {
  /** A part above this size may not have been packed more tightly than {@link #MOST_RATIO}. */
  private static final long LARGE_PART = 16 << 20;

  private static final int MOST_RATIO = 200;
  private static final int DAY = 86_400;
  private static final int LAST_SERIAL = 2_958_465;

  private final LocalDate dayZero;
  private final Map<String, String> plainFormats = new HashMap<>();
  private long cells;

  private WorkbookInput(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  static boolean isOne(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ';
  }

  /** The label of each sheet starts with the prefix. */
  static List<Grid> read(byte[] bytes, String prefix) {
    try {
      requireModest(bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        WorkbookInput input = new WorkbookInput(book.isDate1904());
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
          grids.add(input.grid(sheet, prefix));
        }
        return grids;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          prefix
              + "this is not an .xlsx workbook, or it is damaged.\nSave it again as an Excel workbook.",
          e);
    }
  }

  /** Unpacks each part to nowhere, since the sizes that a zip file states may be false. */
  private static void requireModest(byte[] bytes) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          long size = 0;
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            size += read;
            if (total + size > Limits.BYTES) {
              throw Limits.tooLarge("unpacked, it");
            }
            if (size > LARGE_PART
                && size / MOST_RATIO > Math.min(entry.getCompressedSize(), bytes.length)) {
              throw new InputException(
                  "a part of it unpacks to more than the limit of "
                      + MOST_RATIO
                      + " times its size, as a zip bomb does.");
            }
          }
          total += size;
        }
      }
    }
  }

  private Grid grid(Sheet sheet, String prefix) throws IOException {
    List<Grid.Row> rows = new ArrayList<>();
    try (Stream<Row> stream = sheet.openStream()) {
      stream.map(this::row).filter(row -> row.filled() > 0).forEach(rows::add);
    }
    return new Grid(sheet.getName(), prefix + "sheet " + Names.quote(sheet.getName()), false, rows);
  }

  private Grid.Row row(Row row) {
    cells += 1 + row.getCellCount();
    Limits.require(cells, Limits.CELLS, "cells");
    List<String> texts = new ArrayList<>();
    BitSet numeric = new BitSet();
    for (Cell cell : row) {
      Object value = cell == null ? null : cell.getValue();
      String text = value == null ? "" : value.toString();
      if (cell != null && value instanceof BigDecimal number) {
        text = time(cell, number.doubleValue());
        if (text.isEmpty()) {
          numeric.set(texts.size());
          boolean longId = number.scale() == 0 && number.precision() > 15;
          text = longId ? number.toString() : Numbers.text(number.doubleValue());
        }
      } else if (cell != null && text.isEmpty()) {
        text = withoutValue(cell);
      }
      texts.add(Grid.tidy(text));
    }
    return new Grid.Row(row.getRowNum(), texts, numeric);
  }

  /** An error, or a formula that was never worked out, must not pass for an empty cell. */
  private static String withoutValue(Cell cell) {
    if (cell.getType() == CellType.ERROR) {
      return Objects.toString(cell.getRawValue(), "#ERROR");
    }
    return cell.getFormula() != null && cell.getRawValue() == null ? "=" + cell.getFormula() : "";
  }

  /** The number as a date or a time if its format says so; otherwise empty. */
  private String time(Cell cell, double days) {
    String format = format(cell);
    boolean hasDay = format.contains("d") || format.contains("y");
    boolean hasTime = format.contains("h") || format.contains("s");
    if (!(hasDay || hasTime) || days < 0 || days > LAST_SERIAL) {
      return "";
    }
    long seconds = Math.round(days * DAY);
    // A date that is shown as a clock time is still a date.
    if (days < (hasDay ? 1 : 1000)) {
      return String.format(
          Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
    return hasTime || seconds % DAY != 0 ? moment.toString() : moment.toLocalDate().toString();
  }

  /** The cell's number format without its literal text, colours and locale. */
  private String format(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31)) {
      return "d";
    }
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 22) {
      return id == 22 ? "dh" : "h";
    }
    return plainFormats.computeIfAbsent(
        Objects.toString(cell.getDataFormatString(), ""),
        format ->
            format
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard", ""));
  }
}
