package org.longhaul.cli.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.heuristics.OperatorUse;

/** The operator statistics as CSV: a row of totals for each operator, and then their weights. */
public final class OperatorTable {
  private static final String HEADER =
      "row,operator,kind,calls,seconds,best,improving,iteration,elapsed,share";

  private OperatorTable() {}

  public static String csv(List<OperatorUse> uses) {
    List<List<String>> rows = new ArrayList<>();
    uses.forEach(use -> rows.add(total(use)));
    uses.forEach(use -> use.weights().forEach(weight -> rows.add(weight(use, weight))));
    return Sheet.of(List.of(HEADER.split(",", -1)), rows).csv();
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
