package org.longhaul.pricing.internal.paper;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.DeadlineCheck;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;

/**
 * One pass of Lindseth et al.'s Algorithm 1. Candidates are taken in time order and tested when
 * their turn comes. All that could dominate one is on file by then, so no label is ever taken back.
 */
final class PaperLabeling {
  /**
   * What a pass may prune with. A table that is null is not used.
   *
   * @param arcs from {@link Arcs#best}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Pruning(
      long[] arcs,
      @Nullable LatestTimes unreachable,
      @Nullable LatestTimes undeliverable,
      @Nullable Detours detours) {}

  private static final int STEPS_BETWEEN_WEIGHINGS = 256;

  /** An array that doubles takes three times its content for a moment. */
  private static final int GROWTH = 3;

  /** Keeps every index within an int. */
  private static final long MOST_BYTES = 1L << 31;

  private final PaperPass pass;
  private final Problem problem;
  private final Problem.Kind kind;
  private final Pruning pruning;
  private final BestTours tours;
  private final PaperLabels labels;
  private final LabelQueue candidates;
  private final Buckets buckets;
  private final Cargo cargo;
  private final PaperDominance dominance;
  private final Leg leg = new Leg();
  private final Front front;
  private final DeadlineCheck lookout;
  private final int width;
  private final int words;
  private final double kmCost;
  private final int[] endWindow;

  /** The open requests of the current label, in rising order. */
  private final int[] open;

  private final int[] openAfter;
  private int openCount;
  private double bestReducedProfit;
  private long made;
  private int steps = STEPS_BETWEEN_WEIGHINGS;

  PaperLabeling(PaperPass pass, Pruning pruning, BestTours tours) {
    this.pass = pass;
    this.pruning = pruning;
    this.tours = tours;
    problem = pass.problem();
    kind = pass.kind();
    width = pass.clocks().width();
    words = pass.words();
    kmCost = pass.kmCost();
    labels = new PaperLabels(pass);
    candidates = new LabelQueue(width);
    buckets = new Buckets(PaperDominance.positions(problem));
    cargo = new Cargo(pass, labels);
    dominance = new PaperDominance(pass, labels, buckets, cargo, pruning.detours());
    front = new Front(pass.clocks());
    lookout = new DeadlineCheck(pass.deadline());
    endWindow = new int[] {0, kind.until()};
    open = new int[problem.requests()];
    openAfter = new int[problem.requests()];
  }

  /**
   * Runs the pass, and returns whether it came to its end.
   *
   * @param freeBytes the memory that the labels may take
   * @param patience with so many labels on file, the pass stops as soon as there is a route
   */
  boolean run(LongSupplier freeBytes, int patience) {
    for (int group = 0; group < problem.groups().length; group++) {
      if (problem.groups()[group].kind() == pass.kindIndex()) {
        if (mustStop(freeBytes)) {
          return false;
        }
        extend(labels.start(group));
      }
    }
    while (!candidates.isEmpty()) {
      if (mustStop(freeBytes) || (labels.size() > patience && !tours.isEmpty())) {
        return false;
      }
      int label = settle(candidates.poll());
      if (label != PaperLabels.NONE) {
        finish(label);
        extend(label);
      }
    }
    return !lookout.isLate();
  }

  /** The largest reduced profit of a route under the clocks of the pass, or 0 if that is more. */
  double bestReducedProfit() {
    return bestReducedProfit;
  }

  long labelsMade() {
    return made;
  }

  private boolean mustStop(LongSupplier freeBytes) {
    if (lookout.isLate()) {
      return true;
    }
    if (++steps < STEPS_BETWEEN_WEIGHINGS) {
      return false;
    }
    steps = 0;
    long bytes = labels.bytes() + candidates.bytes() + buckets.bytes();
    return bytes > Math.min(MOST_BYTES, freeBytes.getAsLong() / GROWTH);
  }

  /** Makes a candidate the current label, unless it is dominated. */
  private int settle(int slot) {
    int label = labels.add(candidates, slot);
    openCount = Bits.list(labels.open, label * words, words, open);
    cargo.board(label, open, openCount);
    LatestTimes latest = pruning.unreachable();
    if (latest != null) {
      labels.markUnreachable(label, latest.toServe(labels.stop[label]));
    }
    int bucket = candidates.bucket[slot];
    if (dominance.dominated(label, bucket, open, openCount)) {
      labels.removeLast();
      return PaperLabels.NONE;
    }
    dominance.file(label, bucket);
    return label;
  }

  /** Ends the route here, if it may end and is worth it. */
  private void finish(int label) {
    if (openCount > 0 || !pass.restrictions().allowsArc(labels.stop[label], Restrictions.DEPOT)) {
      return;
    }
    double reducedProfit = labels.reducedProfit[label];
    if (kind.end() != Problem.NOWHERE) {
      int road = labels.place(label) * problem.places() + kind.end();
      if (!drive(label, road, endWindow, 0, kind.until())) {
        return;
      }
      reducedProfit -= kmCost * kind.km()[road];
    }
    bestReducedProfit = Math.max(bestReducedProfit, reducedProfit);
    if (reducedProfit > tours.threshold()) {
      tours.offer(labels.group[label], labels.stops(label), reducedProfit);
    }
  }

  private void extend(int label) {
    for (int i = 0; i < openCount; i++) {
      extend(label, Problem.delivery(open[i]), 0);
    }
    int last = labels.stop[label];
    for (int word = 0; word < words; word++) {
      long arcs = last == Restrictions.DEPOT ? -1L : pruning.arcs()[last * words + word];
      for (long left = labels.reachable(label, word) & arcs; left != 0; left &= left - 1) {
        int request = word << 6 | Long.numberOfTrailingZeros(left);
        int stop = problem.firstStop(request);
        if (cargo.fits(label, stop)) {
          extend(label, stop, pass.prices().prize(kind, request));
        }
      }
    }
  }

  private void extend(int label, int stop, double prize) {
    steps++;
    int[] windows = problem.windows()[stop];
    int road = labels.place(label) * problem.places() + problem.place()[stop];
    if (windows.length == 0
        || labels.time(label) + kind.travel()[road] > windows[windows.length - 1]
        || !pass.restrictions().allowsArc(labels.stop[label], stop)
        || lookout.isLate()) {
      return;
    }
    int bucket = bucketAfter(stop);
    int service = problem.service(kind, labels.place(label), stop);
    if (drive(label, road, windows, service, buckets.latest[bucket])) {
      double reducedProfit = labels.reducedProfit[label] + prize - kmCost * kind.km()[road];
      for (int i = 0; i < front.size(); i++) {
        candidates.add(label, stop, bucket, reducedProfit, front.states(), i * width);
      }
      made += front.size();
    }
  }

  /** Leaves the driver's states after the leg in {@link #front}. False if there is none. */
  private boolean drive(int label, int road, int[] windows, int service, int deadline) {
    int travel = kind.travel()[road];
    if (travel >= Problem.NEVER || (long) labels.time(label) + travel + service > deadline) {
      return false;
    }
    leg.set(travel, windows, service, deadline);
    pass.clocks().extend(labels.states, label * width, leg, front);
    return front.size() > 0;
  }

  /** The bucket that the current label comes to by serving the stop, with its latest time set. */
  private int bucketAfter(int stop) {
    int count = openAfter(stop);
    int bucket = buckets.of(dominance.position(stop), openAfter, count);
    if (buckets.latest[bucket] == Buckets.UNKNOWN) {
      LatestTimes latest = pruning.undeliverable();
      buckets.latest[bucket] =
          latest == null ? kind.until() : latest.toDeliver(problem.place()[stop], openAfter, count);
    }
    return bucket;
  }

  /** Fills {@link #openAfter} in rising order, and returns its length. */
  private int openAfter(int stop) {
    int request = Problem.request(stop);
    int count = 0;
    int i = 0;
    while (i < openCount && open[i] < request) {
      openAfter[count++] = open[i++];
    }
    if (problem.paired(request) && Problem.isPickup(stop)) {
      openAfter[count++] = request;
    } else if (problem.paired(request)) {
      i++;
    }
    while (i < openCount) {
      openAfter[count++] = open[i++];
    }
    return count;
  }
}
