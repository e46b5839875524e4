package org.longhaul.instances.internal.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.Rounding;
import org.longhaul.instances.internal.benchmarks.VrplibFile.Section;
import org.longhaul.model.internal.Names;

/** The lengths of the arcs of a VRPLIB file, and how they were rounded. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record VrplibArcs(double[][] lengths, Rounding rounding) {
  private static final String TYPES =
      "EUC_2D, EXACT_2D, FLOOR_2D, CEIL_2D, MAN_2D, MAX_2D, ATT, GEO and EXPLICIT";

  /** TSPLIB's own figures, on which its optima rest. */
  private static final double GEO_PI = 3.141592;

  private static final double GEO_RADIUS = 6378.388;

  /** The rounding, if one is chosen, replaces the file's. */
  static VrplibArcs read(
      VrplibFile file,
      VrplibType type,
      VrplibNodes nodes,
      @Nullable Rounding chosen,
      Consumer<String> warn) {
    Line weights =
        file.has("EDGE_WEIGHT_SECTION") && !file.has("EDGE_WEIGHT_TYPE")
            ? new Line(1, "EXPLICIT")
            : file.requiredKey("EDGE_WEIGHT_TYPE");
    String metric = weights.text().toUpperCase(Locale.ROOT);
    Rounding own = rounding(weights, metric);
    boolean explicit = metric.equals("EXPLICIT");
    if (explicit ? !file.has("EDGE_WEIGHT_SECTION") : !nodes.located()) {
      throw weights.fault(
          metric + " needs the " + (explicit ? "EDGE_WEIGHT_SECTION." : "NODE_COORD_SECTION."));
    }
    double[][] exact =
        explicit ? matrix(file, nodes.sites().size(), warn) : between(nodes.sites(), metric);
    Line scale = file.key("SCALE");
    if (chosen != null || own == Rounding.NONE) {
      return rounded(exact, chosen == null ? own : chosen);
    }
    if (scale != null) {
      return rounded(exact, finer(own, scale));
    }
    VrplibArcs arcs = rounded(exact, metric.equals("EUC_2D") ? customary(type, nodes) : own);
    if (arcs.rounding != own
        && Arrays.stream(arcs.lengths)
            .anyMatch(row -> Arrays.stream(row).anyMatch(length -> length % 1 != 0))) {
      warn.accept(
          "line "
              + weights.number()
              + ": EUC_2D is taken as --rounding "
              + arcs.rounding.word()
              + ", as in published results on files with "
              + (arcs.rounding == Rounding.NONE ? "fractional coordinates" : "time windows")
              + ". --rounding nearest gives TSPLIB's whole numbers.");
    }
    return arcs;
  }

  private static VrplibArcs rounded(double[][] exact, Rounding rounding) {
    double[][] lengths = new double[exact.length][exact.length];
    for (int from = 0; from < exact.length; from++) {
      for (int to = 0; to < from; to++) {
        lengths[from][to] = rounding.apply(exact[from][to]);
        // Rounding is slow, and most files are symmetric.
        lengths[to][from] =
            exact[to][from] == exact[from][to]
                ? lengths[from][to]
                : rounding.apply(exact[to][from]);
      }
    }
    return new VrplibArcs(lengths, rounding);
  }

  private static Rounding rounding(Line weights, String metric) {
    return switch (metric) {
      case "EXACT_2D", "EXPLICIT" -> Rounding.NONE;
      case "EUC_2D", "MAN_2D", "MAX_2D" -> Rounding.NEAREST;
      case "FLOOR_2D", "GEO" -> Rounding.TRUNCATE;
      case "CEIL_2D", "ATT" -> Rounding.UP;
      default -> throw weights.fault(Names.quote(weights.text()) + " is not one of " + TYPES + ".");
    };
  }

  /** Files say EUC_2D for any straight line, whatever the results on them are rounded to. */
  private static Rounding customary(VrplibType type, VrplibNodes nodes) {
    if (type.paired() || type.tour()) {
      return Rounding.NEAREST;
    }
    if (nodes.sites().stream().anyMatch(site -> site.x() % 1 != 0 || site.y() % 1 != 0)) {
      return Rounding.NONE;
    }
    return nodes.timed() ? Rounding.TRUNCATE_1 : Rounding.NEAREST;
  }

  /** LKH-3 multiplies by the SCALE before it rounds. Beyond the decimals on offer, nothing is. */
  private static Rounding finer(Rounding whole, Line scale) {
    double decimals = Math.log10(scale.numbers("SCALE")[0]);
    if (!(decimals >= 0) || decimals % 1 != 0) {
      throw scale.fault(
          "SCALE must be 1, 10, 100 or a higher power of ten.\nOr choose with --rounding.");
    }
    String word = whole.word() + (decimals == 0 ? "" : "-" + (int) decimals);
    return Arrays.stream(Rounding.values())
        .filter(how -> how.word().equals(word))
        .findFirst()
        .orElse(Rounding.NONE);
  }

  private static double[][] between(List<Site> sites, String metric) {
    ToDoubleBiFunction<Site, Site> length =
        switch (metric) {
          case "MAN_2D" -> (a, b) -> Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
          case "MAX_2D" -> (a, b) -> Math.max(Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y()));
          case "ATT" -> (a, b) -> a.distanceTo(b) / Math.sqrt(10);
          case "GEO" -> VrplibArcs::geographic;
          default -> Site::distanceTo;
        };
    double[][] matrix = new double[sites.size()][sites.size()];
    for (int from = 0; from < matrix.length; from++) {
      for (int to = 0; to < from; to++) {
        matrix[from][to] = length.applyAsDouble(sites.get(from), sites.get(to));
        matrix[to][from] = matrix[from][to];
      }
    }
    return matrix;
  }

  /** Coordinates are degrees with the minutes after the point, the latitude first. */
  private static double geographic(Site a, Site b) {
    DoubleUnaryOperator radians = angle -> GEO_PI * ((int) angle + angle % 1 * 100 / 60) / 180;
    double latA = radians.applyAsDouble(a.x());
    double latB = radians.applyAsDouble(b.x());
    double east = radians.applyAsDouble(a.y()) - radians.applyAsDouble(b.y());
    double cosine =
        StrictMath.sin(latA) * StrictMath.sin(latB)
            + StrictMath.cos(latA) * StrictMath.cos(latB) * StrictMath.cos(east);
    return 1 + GEO_RADIUS * StrictMath.acos(Math.min(1, cosine));
  }

  /** The lines may break anywhere. */
  private static double[][] matrix(VrplibFile file, int size, Consumer<String> warn) {
    Section section = file.section("EDGE_WEIGHT_SECTION");
    if (section == null) {
      throw file.missing("EDGE_WEIGHT_SECTION");
    }
    Line format = file.key("EDGE_WEIGHT_FORMAT");
    String layout = format == null ? "FULL_MATRIX" : format.text().toUpperCase(Locale.ROOT);
    boolean full = layout.equals("FULL_MATRIX") || layout.equals("FUNCTION");
    if (format != null && !full && !layout.matches("(LOWER|UPPER)_(DIAG_)?(ROW|COL)")) {
      throw format.fault(
          Names.quote(format.text())
              + " is not a layout of a matrix.\nGive FULL_MATRIX, or a triangle such as LOWER_ROW or UPPER_DIAG_ROW.");
    }
    // One triangle by columns is the other by rows.
    boolean lower = layout.startsWith("LOWER") == layout.endsWith("ROW");
    if (layout.equals("LOWER_ROW") && file.comment().contains("Eilon")) {
      lower = false;
      warn.accept(
          "the matrix is read as LOWER_COL: Eilon's instances have that, although they say LOWER_ROW.");
    }
    int diagonal = layout.contains("DIAG") ? 1 : 0;
    long needed = full ? (long) size * size : (long) size * (size - 1 + 2 * diagonal) / 2;
    section
        .rows()
        .forEach(
            row ->
                Arrays.stream(row.numbers()).forEach(length -> row.amount(length, "a distance")));
    double[] cells = section.numbers();
    if (cells.length != needed) {
      throw section
          .heading()
          .fault(
              "the matrix has "
                  + cells.length
                  + " numbers, and "
                  + layout
                  + " needs "
                  + needed
                  + " for a DIMENSION of "
                  + size
                  + ".");
    }
    double[][] matrix = new double[size][size];
    int cell = 0;
    for (int from = 0; from < size; from++) {
      int end = full || !lower ? size : from + diagonal;
      for (int to = full || lower ? 0 : from + 1 - diagonal; to < end; to++) {
        matrix[from][to] = from == to ? 0 : cells[cell];
        matrix[to][from] = full ? matrix[to][from] : matrix[from][to];
        cell++;
      }
    }
    return matrix;
  }
}
