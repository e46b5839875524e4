package org.longhaul.instances.internal.sheets.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.longhaul.instances.internal.cells.WorkbookParts;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.text.Moments;

/**
 * A sheet to be written.
 *
 * @param rows the header first. A cell is text, a number or a {@link ZonedDateTime}; empty text
 *     leaves it blank
 */
public record Page(String name, List<List<Object>> rows) {
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r].*", Pattern.DOTALL);
  private static final int MOST_ROWS = 1_048_576;
  private static final int MOST_LETTERS = 32_767;

  /**
   * The page as CSV with a byte order mark, without which Excel misreads UTF-8. Text that a
   * spreadsheet would take for a formula starts with an apostrophe.
   */
  public String csv() {
    StringWriter text = new StringWriter();
    text.write('\uFEFF');
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      rows.forEach(row -> csv.writeRecord(row.stream().map(Page::field).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** The pages as a workbook. Text is stored as text, and so is never a formula. */
  public static byte[] workbook(List<Page> pages) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (Workbook book = new Workbook(bytes, "longhaul", "1.0")) {
        Set<String> taken = new HashSet<>();
        for (Page page : pages) {
          page.write(book.newWorksheet(sheetName(page.name(), taken)));
        }
      }
      // The library writes a variant of ZIP64 that some readers, Java's own among them, refuse.
      return WorkbookParts.repacked(bytes.toByteArray(), xml -> xml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Worksheet sheet) {
    Limits.require(rows.size(), MOST_ROWS, "rows for the sheet " + Names.quote(name));
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < rows.get(r).size(); c++) {
        Object value = rows.get(r).get(c);
        String text = text(value);
        Limits.require(
            text.length(), MOST_LETTERS, "letters in a cell of the sheet " + Names.quote(name));
        widths[c] = Math.max(widths[c], text.length());
        if (value instanceof Number number) {
          sheet.value(r, c, number);
        } else if (value instanceof ZonedDateTime moment && isPlain(moment)) {
          sheet.value(r, c, moment.toLocalDateTime());
          sheet
              .style(r, c)
              .format(moment.getSecond() == 0 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd hh:mm:ss")
              .set();
        } else if (!text.isEmpty()) {
          sheet.value(r, c, text);
        }
      }
    }
    for (int c = 0; c < widths.length; c++) {
      sheet.width(c, Math.max(8, Math.min(60, widths[c] + 3)));
    }
    sheet.range(0, 0, 0, Math.max(0, widths.length - 1)).style().bold().fillColor("E8EDF2").set();
    sheet.freezePane(0, 1);
  }

  /** Excel allows 31 letters, few marks, and no two names that differ only in case. */
  private static String sheetName(String wanted, Set<String> taken) {
    String plain = wanted.replaceAll("[\\p{Cc}\\\\/?*\\[\\]:'<>&\"]", "_");
    String stem =
        plain.length() <= 26
            ? plain
            : plain.substring(0, plain.offsetByCodePoints(0, plain.codePointCount(0, 25)));
    String name = stem;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + " " + copy;
    }
    return name;
  }

  /** Whether a date cell, which has no offset and no milliseconds, says it exactly. */
  private static boolean isPlain(ZonedDateTime moment) {
    return moment.getNano() == 0 && moment.getYear() > 1904 && !Moments.isAmbiguous(moment);
  }

  private static String field(Object value) {
    return value instanceof String text && FORMULA.matcher(text).matches()
        ? "'" + text
        : text(value);
  }

  private static String text(Object value) {
    if (value instanceof ZonedDateTime moment) {
      return isPlain(moment)
          ? moment.toLocalDateTime().toString().replace('T', ' ')
          : Moments.iso(moment);
    }
    return value instanceof Number number ? Numbers.text(number.doubleValue()) : value.toString();
  }
}
