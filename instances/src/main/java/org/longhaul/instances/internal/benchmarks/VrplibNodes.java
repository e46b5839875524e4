package org.longhaul.instances.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.TwoWayLoads.Amounts;
import org.longhaul.instances.internal.benchmarks.VrplibFile.Section;
import org.longhaul.model.internal.Limits;

/** What the sections of a VRPLIB file say of its nodes. An index counts them from 0. */
final class VrplibNodes {
  private static final String PAIRS = "PICKUP_AND_DELIVERY_SECTION";

  // The columns of a node, as Site and Pairs take them.
  private static final int X = 1;
  private static final int DEMAND = 3;
  private static final int READY = 4;
  private static final int DUE = 5;
  private static final int SERVICE = 6;
  private static final int PICKUP = 7;
  private static final int DELIVERY = 8;

  private final VrplibFile file;
  private final int size;
  private final int first;
  private final double[][] columns;
  private final Line[] lines;
  private final double[][] brought;
  private final double[][] fetched;
  private final double[] prizes;
  private final List<Integer> depots;
  private final boolean located;
  private final boolean timed;
  private final List<Site> sites;
  private int dimensions;

  VrplibNodes(VrplibFile file, VrplibType type) {
    this.file = file;
    Line dimension = file.requiredKey("DIMENSION");
    size = dimension.whole(dimension.numbers("DIMENSION")[0], "DIMENSION", 1, Limits.LOCATIONS);
    first = file.numbersFromZero() ? 0 : 1;
    columns = new double[size][];
    Arrays.setAll(
        columns, i -> new double[] {first + i, 0, 0, 0, 0, Double.POSITIVE_INFINITY, 0, 0, 0});
    lines = new Line[size];
    Arrays.fill(lines, dimension);
    brought = new double[size][0];
    fetched = new double[size][0];
    prizes = new double[size];
    depots = readDepots();
    boolean drawn = each("DISPLAY_DATA_SECTION", (row, i) -> copy(row, "x, y", i, X));
    located = each("NODE_COORD_SECTION", (row, i) -> copy(row, "x, y", i, X)) || drawn;
    if (type.paired() || file.has(PAIRS)) {
      readPairs(type);
    } else {
      readLoads();
      readTimes();
    }
    each(
        "PRIZE_SECTION",
        (row, i) -> prizes[i] = row.amount(row.numbers("id, prize")[1], "the prize"));
    each("RELEASE_TIME_SECTION", this::requireNoRelease);
    timed = Arrays.stream(columns).anyMatch(node -> node[READY] > 0 || Double.isFinite(node[DUE]));
    sites = IntStream.range(0, size).mapToObj(i -> Site.of(lines[i], columns[i])).toList();
  }

  List<Site> sites() {
    return sites;
  }

  /** Whether the nodes have coordinates. */
  boolean located() {
    return located;
  }

  /** Whether any node has a window. */
  boolean timed() {
    return timed;
  }

  /** The indices of the depots. */
  List<Integer> depots() {
    return depots;
  }

  IntStream customers() {
    return IntStream.range(0, size).filter(i -> !depots.contains(i));
  }

  /** The index of a node that a line names. */
  int index(Line line, double id) {
    return line.whole(id, "the node", first, first + size - 1) - first;
  }

  /** The line that says most of a node. */
  Line line(int index) {
    return lines[index];
  }

  double prize(int index) {
    return prizes[index];
  }

  /** The number of loads that each node has. */
  int dimensions() {
    return dimensions;
  }

  Amounts amounts(int index) {
    return new Amounts(
        Arrays.copyOf(brought[index], dimensions), Arrays.copyOf(fetched[index], dimensions));
  }

  /** The nodes as pickups and deliveries that name each other. */
  Pairs pairs() {
    Pairs pairs = new Pairs();
    IntStream.range(0, size).forEach(i -> pairs.add(lines[i], columns[i]));
    return pairs;
  }

  private List<Integer> readDepots() {
    Section section = file.section("DEPOT_SECTION");
    List<Integer> listed = section == null ? List.of(0) : list(section);
    if (section != null && listed.isEmpty()) {
      throw section.heading().fault("the DEPOT_SECTION names no depot.");
    }
    return listed;
  }

  /** The nodes of a section that only lists some, and may end with -1. */
  private List<Integer> list(Section section) {
    List<Integer> listed = new ArrayList<>();
    for (Line row : section.rows()) {
      Arrays.stream(row.numbers()).filter(id -> id != -1).forEach(id -> listed.add(index(row, id)));
    }
    return listed.stream().distinct().toList();
  }

  private void readPairs(VrplibType type) {
    if (!type.paired() && !type.mixed()) {
      throw type.line().fault("the TYPE must be PDPTW, VRPSPD or VRPMPD for a " + PAIRS + ".");
    }
    dimensions = 1;
    boolean found =
        each(
            PAIRS,
            (row, i) -> {
              copy(row, Pairs.COLUMNS, i, DEMAND);
              lines[i] = row;
              if (type.mixed()) {
                fetched[i] = new double[] {row.amount(columns[i][PICKUP], "the pickup")};
                brought[i] = new double[] {row.amount(columns[i][DELIVERY], "the delivery")};
              }
            });
    if (!found) {
      throw file.missing(PAIRS);
    }
    if (type.paired() && !depots.equals(List.of(0))) {
      throw type.line().fault("a file of this TYPE must have one depot, its first node.");
    }
  }

  private void readLoads() {
    ObjIntConsumer<Line> delivery =
        (row, i) -> {
          brought[i] = loads(row);
          lines[i] = row;
        };
    if (!each("DEMAND_SECTION", delivery)) {
      each("LINEHAUL_SECTION", delivery);
    }
    Section backhauls = file.section("BACKHAUL_SECTION");
    double[] numbers = backhauls == null ? new double[0] : backhauls.numbers();
    if (backhauls != null && numbers.length > 0 && numbers[numbers.length - 1] == -1) {
      // LKH-3 lists the nodes whose demand is a pickup.
      for (int i : list(backhauls)) {
        fetched[i] = brought[i];
        brought[i] = new double[0];
      }
    } else {
      each(backhauls, (row, i) -> fetched[i] = loads(row));
    }
    depots.forEach(i -> columns[i][DEMAND] = Arrays.stream(brought[i]).sum());
  }

  /** The first line of loads says how many a node has. */
  private double[] loads(Line row) {
    dimensions = dimensions > 0 ? dimensions : Math.max(1, row.fields().size() - 1);
    return Arrays.stream(row.numbers("id" + ", load".repeat(dimensions)))
        .skip(1)
        .map(load -> row.amount(load, "the load"))
        .toArray();
  }

  private void readTimes() {
    each(
        "TIME_WINDOW_SECTION",
        (row, i) -> {
          copy(row, "earliest, latest", i, READY);
          row.window(columns[i][READY], columns[i][DUE]);
        });
    each(
        "SERVICE_TIME_SECTION",
        (row, i) ->
            columns[i][SERVICE] = row.amount(row.numbers("id, service")[1], "the service time"));
    Line common = file.key("SERVICE_TIME");
    if (common != null) {
      double service = common.amount(common.numbers("SERVICE_TIME")[0], "SERVICE_TIME");
      customers().forEach(i -> columns[i][SERVICE] = service);
    }
  }

  private void requireNoRelease(Line row, int index) {
    double leaving = depots.stream().mapToDouble(i -> columns[i][READY]).min().orElse(0);
    if (row.numbers("id, release time")[1] > leaving && !depots.contains(index)) {
      throw row.fault(
          "longhaul cannot honour the RELEASE_TIME_SECTION.\nDelete it to solve the problem without it.");
    }
  }

  private void copy(Line row, String names, int index, int column) {
    double[] numbers = row.numbers("id, " + names);
    System.arraycopy(numbers, 1, columns[index], column, numbers.length - 1);
  }

  /** Takes a section, if the file has it, and shows each of its lines with the node's index. */
  private boolean each(String name, ObjIntConsumer<Line> reader) {
    return each(file.section(name), reader);
  }

  private boolean each(@Nullable Section section, ObjIntConsumer<Line> reader) {
    List<Line> rows = section == null ? List.of() : section.byId(first, size, "DIMENSION");
    IntStream.range(0, rows.size()).forEach(i -> reader.accept(rows.get(i), i));
    return section != null;
  }
}
