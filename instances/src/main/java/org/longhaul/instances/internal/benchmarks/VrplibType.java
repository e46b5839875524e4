package org.longhaul.instances.internal.benchmarks;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Names;

/** What the TYPE of a VRPLIB file adds to its sections. */
record VrplibType(String word, Line line) {
  /**
   * Prize-collecting, multi-depot, heterogeneous, asymmetric, limited in distance, open and
   * site-dependent problems, with backhauls or windows. Any other letter may change the objective.
   */
  private static final Pattern KNOWN =
      Pattern.compile(
          "|PDPTW|CPTP|A?TSP(TW)?|(PC|MD|HF|[HADO]|SD(?=C?VRPTW))*C?VRP(B|SPD|MPD)?(TW)?");

  /** A file need not have a TYPE. */
  static VrplibType of(@Nullable Line given) {
    Line line = given == null ? new Line(1, "") : given;
    String word = line.text().toUpperCase(Locale.ROOT).replaceAll("[-_]|\\s.*", "");
    if (!KNOWN.matcher(word).matches()) {
      throw line.fault(
          "the TYPE is "
              + Names.quote(line.text())
              + ", which longhaul cannot honour.\nIt reads CVRP, VRPTW, PDPTW and TSP, with prizes, several depots, a mixed fleet, backhauls or open routes.");
    }
    return new VrplibType(word, line);
  }

  boolean paired() {
    return word.equals("PDPTW");
  }

  /** Whether one vehicle visits all. */
  boolean tour() {
    return word.contains("TSP");
  }

  /** Whether a route ends with its last customer. */
  boolean open() {
    return word.matches("\\w*OC?VRP.*");
  }

  /** Whether a route starts with a delivery, and makes all its deliveries before any pickup. */
  boolean deliveriesFirst() {
    return word.contains("VRPB");
  }

  /** Whether a customer may have both a delivery and a pickup. */
  boolean mixed() {
    return word.matches(".*[SM]PD.*");
  }
}
