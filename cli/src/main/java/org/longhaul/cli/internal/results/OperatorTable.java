package org.longhaul.cli.internal.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.longhaul.heuristics.OperatorUse;

/** The operator statistics as CSV: a row of totals for each operator, and then their weights. */
public final class OperatorTable {
  private static final String HEADER =
      "row,operator,kind,calls,seconds,best,improving,iteration,elapsed,share";

  private OperatorTable() {}

  public static String csv(List<OperatorUse> uses) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRecord(HEADER.split(",", -1));
      uses.forEach(use -> csv.writeRecord(total(use)));
      for (OperatorUse use : uses) {
        use.weights().forEach(weight -> csv.writeRecord(weight(use, weight)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static List<String> total(OperatorUse use) {
    String calls = String.valueOf(use.calls());
    String best = String.valueOf(use.best());
    String improving = String.valueOf(use.improving());
    return List.of(
        "total", use.name(), kind(use), calls, decimal(use.seconds()), best, improving, "", "", "");
  }

  private static List<String> weight(OperatorUse use, OperatorUse.Weight weight) {
    String iteration = String.valueOf(weight.iteration());
    String elapsed = decimal(weight.seconds());
    String share = decimal(weight.share());
    return List.of("weight", use.name(), kind(use), "", "", "", "", iteration, elapsed, share);
  }

  private static String kind(OperatorUse use) {
    return use.removal() ? "removal" : "insertion";
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.6f", value);
  }
}
