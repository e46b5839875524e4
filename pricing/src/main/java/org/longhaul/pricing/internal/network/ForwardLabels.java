package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.CutDuals;
import org.longhaul.pricing.internal.ForbiddenPaths;

/**
 * The labels of one forward search, in flat arrays. A label is a partial route: its node, its
 * reduced profit, the requests it has served, the driver's state and, where there are one-stop
 * requests, their load now and the peak load so far.
 */
final class ForwardLabels {
  static final int NONE = -1;

  // The ints of a label. The driver's state comes last.
  static final int NODE = 0;
  static final int STOP = 1;
  static final int PARENT = 2;
  static final int GROUP = 3;
  static final int REPEATS = 4;
  static final int DOMINATOR = 5;
  static final int PATH = 6;
  static final int STATE = 7;

  // Its doubles, by dimension: the paired loads, the pickup-only loads and the peak of the total.
  private static final int PAIRED = 0;
  private static final int KEPT = 1;
  private static final int PEAK = 2;

  final int stride;
  final int words;
  int[] ints;
  double[] values;
  long[] served;

  /** The penalties in each value. */
  double[] paid;

  private final VehicleFamily family;
  private final Problem problem;
  private final ForbiddenPaths paths;
  private final double costWeight;
  private final int loadStride;
  private final CutDuals cutDuals;
  private final int cutWords;
  private long[] halfFilled;
  private double[] loads;
  private int size;

  ForwardLabels(PricedNetwork priced) {
    family = priced.network().family;
    paths = priced.restrictions().paths();
    costWeight = priced.prices().costWeight();
    CutDuals given = priced.prices().cutDuals();
    cutDuals = given == null ? CutDuals.of(family.problem, List.of(), new double[0]) : given;
    cutWords = cutDuals.rows().words();
    halfFilled = new long[256 * cutWords];
    paid = new double[256];
    this.problem = family.problem;
    stride = STATE + family.clocks.width();
    words = (problem.requests() + 63) / 64;
    boolean allPaired = IntStream.range(0, problem.requests()).allMatch(problem::paired);
    boolean narrowed =
        !Arrays.equals(family.kind.capacity(), problem.kinds()[family.index].capacity());
    loadStride = allPaired && !narrowed ? 0 : 3 * problem.dimensions();
    ints = new int[256 * stride];
    values = new double[256];
    served = new long[256 * words];
    loads = new double[256 * loadStride];
  }

  int size() {
    return size;
  }

  /** How many labels fit. */
  int mostIn(long memoryBytes) {
    long widest = Math.max(stride, Math.max(words + cutWords, loadStride));
    return (int) Math.min(memoryBytes / bytesEach(), Integer.MAX_VALUE / (5 * widest));
  }

  /** With room for arrays to be copied as they grow, and for the label's share of the index. */
  long bytesEach() {
    return 2 * (4L * stride + 8L * (words + cutWords + loadStride) + 56) + 4L * stride;
  }

  int get(int label, int field) {
    return ints[label * stride + field];
  }

  int stateAt(int label) {
    return label * stride + STATE;
  }

  boolean hasServed(int label, int request) {
    return (served[label * words + (request >> 6)] & (1L << request)) != 0;
  }

  void markServed(int label, int request) {
    served[label * words + (request >> 6)] |= 1L << request;
  }

  /** The empty route of a group, given by its position among those of the pass's fleet. */
  int addStart(PricedNetwork priced, int position) {
    VehicleFamily own = priced.network().family;
    int group = own.groups[position];
    int node = priced.network().startNode[position];
    int label = add(node, NONE, NONE, group, -priced.prices().charge()[group]);
    // The slot may have held a label that was removed.
    Arrays.fill(served, label * words, (label + 1) * words, 0);
    Arrays.fill(loads, label * loadStride, (label + 1) * loadStride, 0);
    Arrays.fill(halfFilled, label * cutWords, (label + 1) * cutWords, 0);
    paid[label] = 0;
    ints[label * stride + PATH] = paths.start(group);

    own.clocks.start(ints, stateAt(label), problem.groups()[group].from());
    for (int request = 0; request < problem.requests(); request++) {
      if (priced.restrictions().reserves(request)
          && !priced.restrictions().allowsRequest(group, request)) {
        markServed(label, request);
      }
    }
    return label;
  }

  int addChild(int parent, int node, int stop, double value, int[] state, int at) {
    int label = add(node, stop, parent, get(parent, GROUP), value);
    System.arraycopy(state, at, ints, stateAt(label), stride - STATE);
    System.arraycopy(served, parent * words, served, label * words, words);

    int request = Problem.request(stop);
    boolean again = problem.isFirst(stop) && hasServed(parent, request);
    ints[label * stride + REPEATS] = get(parent, REPEATS) + (again ? 1 : 0);
    ints[label * stride + PATH] = paths.next(get(parent, PATH), stop);
    markServed(label, request);
    paid[label] = paid[parent] + penalty(parent, stop);
    for (int w = 0; w < cutWords; w++) {
      long rows = halfFilled[parent * cutWords + w];
      halfFilled[label * cutWords + w] =
          problem.isFirst(stop) ? cutDuals.rows().next(rows, request, w) : rows;
    }
    for (int d = 0; d < loadStride / 3; d++) {
      int from = parent * loadStride + 3 * d;
      int to = label * loadStride + 3 * d;
      double load = problem.load()[request * problem.dimensions() + d];
      boolean paired = problem.paired(request);
      boolean pickup = Problem.isPickup(stop);
      loads[to + PAIRED] = loads[from + PAIRED] + (paired ? pickup ? load : -load : 0);
      loads[to + KEPT] = loads[from + KEPT] + (!paired && pickup ? load : 0);
      loads[to + PEAK] = peakAfter(parent, stop, d);
    }
    return label;
  }

  /** Whether no forbidden path ends with the stop, or with the end of the route. */
  boolean mayGoOn(int label, int stop) {
    return paths.next(get(label, PATH), stop) != ForbiddenPaths.BARRED;
  }

  /** Whether there is room for the stop. The network vouches for paired loads in its own kind. */
  boolean fits(int label, int stop) {
    for (int d = 0; d < loadStride / 3; d++) {
      if (peakAfter(label, stop, d) > family.kind.capacity()[d]) {
        return false;
      }
    }
    return true;
  }

  /** What a label pays to the cuts for going on to the stop. */
  double penalty(int label, int stop) {
    double penalty = 0;
    for (int w = 0; w < cutWords && problem.isFirst(stop); w++) {
      long rows = halfFilled[label * cutWords + w];
      penalty += cutDuals.sum(cutDuals.rows().filled(rows, Problem.request(stop), w), w);
    }
    return penalty;
  }

  /**
   * By how much a label is sure to stay ahead of another, whatever cuts both go on to fill and
   * wages to pay. Not a number if it cannot follow the other.
   */
  double lead(int label, ForwardLabels others, int other) {
    double lead = values[label] - others.values[other] - wageRisk(label, others, other);
    for (int w = 0; w < cutWords && lead >= 0; w++) {
      long risked = halfFilled[label * cutWords + w] & ~others.halfFilled[other * cutWords + w];
      lead -= cutDuals.sum(risked, w);
    }
    return lead;
  }

  /** See {@link Wages#risk}. */
  double wageRisk(int label, ForwardLabels others, int other) {
    Wages wages = family.wages;
    return wages == null
        ? 0
        : costWeight * wages.risk(ints, stateAt(label), others.ints, others.stateAt(other));
  }

  void removeLast() {
    size--;
  }

  /** Whether a label has as much room as another at its node. */
  boolean asRoomy(int label, ForwardLabels others, int other) {
    for (int i = 0; i < loadStride; i++) {
      if (i % 3 != PAIRED && loads[label * loadStride + i] > others.loads[other * loadStride + i]) {
        return false;
      }
    }
    return true;
  }

  int[] stops(int label) {
    int length = 0;
    for (int at = label; get(at, PARENT) != NONE; at = get(at, PARENT)) {
      length++;
    }
    int[] stops = new int[length];
    for (int at = label; length > 0; at = get(at, PARENT)) {
      stops[--length] = get(at, STOP);
    }
    return stops;
  }

  private double peakAfter(int label, int stop, int dimension) {
    int at = label * loadStride + 3 * dimension;
    int request = Problem.request(stop);
    double load = problem.load()[request * problem.dimensions() + dimension];
    if (Problem.isPickup(stop)) {
      return Math.max(loads[at + PEAK], loads[at + PAIRED] + loads[at + KEPT] + load);
    }
    // A load without a pickup has been on board all along.
    return loads[at + PEAK] + (problem.paired(request) ? 0 : load);
  }

  private int add(int node, int stop, int parent, int group, double value) {
    if (size == values.length) {
      int capacity = size + size / 2;
      ints = Arrays.copyOf(ints, capacity * stride);
      values = Arrays.copyOf(values, capacity);
      paid = Arrays.copyOf(paid, capacity);
      halfFilled = Arrays.copyOf(halfFilled, capacity * cutWords);
      served = Arrays.copyOf(served, capacity * words);
      loads = Arrays.copyOf(loads, capacity * loadStride);
    }
    int at = size * stride;
    ints[at + NODE] = node;
    ints[at + STOP] = stop;
    ints[at + PARENT] = parent;
    ints[at + GROUP] = group;
    ints[at + DOMINATOR] = NONE;
    values[size] = value;
    return size++;
  }
}
