package org.longhaul.instances.internal.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/**
 * Reads the sheets of an .xlsx workbook. Formulas count as their stored results, and a merged cell
 * for all that it covers.
 */
public final class WorkbookInput {
  private static final int DAY = 86_400;
  private static final int LAST_SERIAL = 2_958_465;

  private final LocalDate dayZero;
  private final Map<String, CellFormat> formats = new HashMap<>();
  private long cells;

  private WorkbookInput(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  /** The label of each sheet starts with the prefix. */
  public static List<Grid> read(byte[] bytes, String prefix) {
    try {
      WorkbookParts parts = new WorkbookParts(bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(
              new ByteArrayInputStream(parts.readable()), new ReadingOptions(true, true))) {
        WorkbookInput input = new WorkbookInput(book.isDate1904());
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
          String label = prefix + "sheet " + Names.quote(sheet.getName());
          grids.add(new Grid(sheet.getName(), label, false, input.rows(sheet, parts)));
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

  private List<Grid.Row> rows(Sheet sheet, WorkbookParts parts) throws IOException {
    NavigableMap<Integer, Grid.Row> rows = new TreeMap<>();
    try (Stream<Row> stream = sheet.openStream()) {
      stream
          .map(this::row)
          .filter(row -> row.filled() > 0)
          .forEach(row -> rows.put(row.number(), row));
    }
    int width = rows.values().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    parts.merged(sheet.getId()).forEach(range -> spread(range, rows, width));
    return List.copyOf(rows.values());
  }

  /** Copies a merged cell over its range. A row that holds nothing else stays blank. */
  private void spread(CellRangeAddress range, NavigableMap<Integer, Grid.Row> rows, int width) {
    Grid.Row first = rows.get(range.getFirstRow() + 1);
    if (first == null) {
      return;
    }
    for (Map.Entry<Integer, Grid.Row> row :
        rows.subMap(first.number(), true, range.getLastRow() + 1, true).entrySet()) {
      for (int column = range.getFirstColumn();
          column <= Math.min(range.getLastColumn(), width - 1);
          column++) {
        count(1 + column / 100);
        row.setValue(row.getValue().with(column, first, range.getFirstColumn()));
      }
    }
  }

  private Grid.Row row(Row row) {
    count(1 + row.getCellCount());
    List<String> texts = new ArrayList<>();
    BitSet numeric = new BitSet();
    Map<Integer, String> units = new HashMap<>();
    for (Cell cell : row) {
      Object value = cell == null ? null : cell.getValue();
      String text = value == null ? "" : value.toString();
      if (cell != null && value instanceof BigDecimal number) {
        CellFormat format = format(cell);
        text = time(format, number.doubleValue());
        text += text.contains(":") ? format.zone() : "";
        if (text.isEmpty()) {
          numeric.set(texts.size());
          boolean longId = number.scale() == 0 && number.precision() > 15;
          text = longId ? number.toString() : Numbers.text(number.doubleValue() / format.scale());
          units.compute(texts.size(), (at, none) -> format.unit().isEmpty() ? null : format.unit());
        }
      } else if (cell != null && text.isEmpty()) {
        text = withoutValue(cell);
      }
      texts.add(Grid.tidy(text));
    }
    return new Grid.Row(row.getRowNum(), texts, numeric, units.isEmpty() ? Map.of() : units);
  }

  private void count(long more) {
    cells += more;
    Limits.require(cells, Limits.CELLS, "cells");
  }

  /** An error, or a formula that was never worked out, must not pass for an empty cell. */
  private static String withoutValue(Cell cell) {
    if (cell.getType() == CellType.ERROR) {
      return Objects.toString(cell.getRawValue(), "#ERROR");
    }
    return cell.getFormula() != null && cell.getRawValue() == null ? "=" + cell.getFormula() : "";
  }

  /** The number as a date or a time if its format says so; otherwise empty. */
  private String time(CellFormat format, double days) {
    if (!(format.hasDay() || format.hasTime()) || days < 0 || days > LAST_SERIAL) {
      return "";
    }
    long seconds = Math.round(days * DAY);
    // A date that is shown as a clock time is still a date.
    if (days < (format.hasDay() ? 1 : 1000)) {
      return String.format(
          Locale.ROOT,
          format.padsHours() ? "%02d:%02d:%02d" : "%d:%02d:%02d",
          seconds / 3600,
          seconds / 60 % 60,
          seconds % 60);
    }
    LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
    return format.hasTime() || seconds % DAY != 0
        ? moment.toString()
        : moment.toLocalDate().toString();
  }

  private CellFormat format(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String code = Objects.toString(cell.getDataFormatString(), "");
    return formats.computeIfAbsent(id + " " + code, key -> CellFormat.of(id, code));
  }
}
