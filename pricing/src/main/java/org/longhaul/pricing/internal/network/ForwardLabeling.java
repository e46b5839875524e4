package org.longhaul.pricing.internal.network;

import static org.longhaul.model.internal.Problem.NEVER;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.BestFirst;
import org.longhaul.pricing.internal.DeadlineCheck;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;

/**
 * Labeling under the full driver rules, for all groups of a kind at once. A label's promise is its
 * reduced profit plus its completion bound. The most promising label goes first, so the best routes
 * are met early, and the first promise in the queue bounds every route not yet met.
 */
final class ForwardLabeling {
  /** A label that repeats this often is taken to be in a cycle, which may take no time. */
  private static final int MOST_REPEATS = 3;

  /**
   * What a search looks for.
   *
   * @param floor routes and labels that promise no more are dropped
   * @param once the requests that cannot be served again
   * @param exactCompletions tighter completion bounds, if there are any
   * @param loose the routes above the floor under looser rules, if those are known
   * @param workPrice what the completion bounds charge for a tick of work. A label's promise gets
   *     that back for the work that the law leaves it
   */
  private record Goal(
      double floor,
      BitSet once,
      @Nullable ExactCompletions exactCompletions,
      @Nullable LooseRoutes loose,
      double workPrice) {}

  private final PricedNetwork priced;
  private final LoadNetwork network;
  private final VehicleFamily family;
  private final Problem problem;
  private final Clocks clocks;

  private final BitSet once;
  private final double floor;
  private final @Nullable ExactCompletions exactCompletions;
  private final @Nullable LooseRoutes loose;

  /** By label: its trail through those. */
  private final IntArrayList trails = new IntArrayList();

  private final double workPrice;

  /** By label, where work has a price: the work that the law leaves it. */
  private final IntArrayList workLeft = new IntArrayList();

  private final ForwardLabels labels;
  private final ForwardDominance dominance;
  private final BestFirst open = new BestFirst();
  private final Leg leg = new Leg();
  private final Front front;

  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList endValues = new DoubleArrayList();
  private final BitSet repeated = new BitSet();
  private double best;

  private ForwardLabeling(PricedNetwork priced, Goal goal, BitSet compared, boolean perSet) {
    this.priced = priced;
    this.network = priced.network();
    this.family = network.family;
    this.problem = family.problem;
    this.clocks = family.clocks;

    this.once = goal.once();
    this.floor = goal.floor();
    this.exactCompletions = goal.exactCompletions();
    this.loose = goal.loose();
    workPrice = goal.workPrice();
    best = floor;
    labels = new ForwardLabels(priced);
    dominance = new ForwardDominance(priced, labels, compared, perSet);
    front = new Front(clocks);
  }

  /** An exact search in which only the critical requests cannot be served again. */
  static ForwardLabeling exact(
      PricedNetwork priced, BitSet critical, double floor, @Nullable LooseRoutes loose) {
    BitSet once = (BitSet) critical.clone();
    for (int request = 0; request < priced.network().family.problem.requests(); request++) {
      if (priced.restrictions().reserves(request)) {
        once.set(request);
      }
    }
    return new ForwardLabeling(priced, new Goal(floor, once, null, loose, 0), once, false);
  }

  /** An exact search with no branching, under completion bounds that put a price on work. */
  static ForwardLabeling pricingWork(
      PricedNetwork priced, BitSet critical, double floor, double workPrice) {
    return new ForwardLabeling(
        priced, new Goal(floor, critical, null, null, workPrice), critical, false);
  }

  /** A search for the best route above the floor for every group and set of requests. */
  static ForwardLabeling enumeration(
      PricedNetwork priced,
      ExactCompletions exactCompletions,
      @Nullable LooseRoutes loose,
      double floor) {
    Goal goal = new Goal(floor, allRequests(priced), exactCompletions, loose, 0);
    return new ForwardLabeling(priced, goal, new BitSet(), true);
  }

  private static BitSet allRequests(PricedNetwork priced) {
    BitSet all = new BitSet();
    all.set(0, priced.network().family.problem.requests());
    return all;
  }

  /**
   * Searches, once, until no label is left, a request proves critical, or a limit is met.
   *
   * @param patience how many labels it may make in any case once the best route is known, and
   *     improves
   */
  void run(int patience, int mostLabels, long memoryBytes, Deadline deadline) {
    int most =
        Math.min(
            mostLabels,
            labels.mostIn(
                memoryBytes - (loose == null ? 0 : Math.min(memoryBytes / 2, loose.bytes()))));
    DeadlineCheck lookout = new DeadlineCheck(deadline);
    for (int g = 0; g < family.groups.length; g++) {
      int trail = loose == null ? 0 : loose.start(family.groups[g]);
      if (trail != LooseRoutes.LOST) {
        // Never settled: it cannot stand in for a label that may end its route here.
        int label = labels.addStart(priced, g);
        note(trail, clocks.mostWork());
        expand(label, Double.POSITIVE_INFINITY, lookout);
      }
    }
    boolean improving = false;
    boolean solved = false;
    while (!open.isEmpty() && repeated.isEmpty()) {
      if (labels.size() > most || lookout.isLate()) {
        return;
      }
      double promise = open.top();
      int label = open.pop();
      if (labels.get(label, ForwardLabels.REPEATS) >= MOST_REPEATS) {
        noteRepeats(label, promise);
      } else {
        improving |= close(label);
        if (improving && !solved && best >= promise) {
          solved = true;
          most = (int) Math.min(most, (long) labels.size() * 3 / 2 + patience);
        }
        if (dominance.settle(label)) {
          expand(label, promise, lookout);
        }
      }
    }
  }

  /** The elementary routes above the floor that were met. */
  List<Tour> tours() {
    List<Tour> tours = new ArrayList<>();
    for (int label : ends.toIntArray()) {
      if (labels.get(label, ForwardLabels.REPEATS) == 0) {
        tours.add(family.tour(labels.get(label, ForwardLabels.GROUP), labels.stops(label)));
      }
    }
    return tours;
  }

  /** After an exact search, however it ended: bounds for the routes above {@link #unmet}. */
  ExactCompletions exactCompletions() {
    double[] reducedProfits = new double[labels.size()];
    Arrays.fill(reducedProfits, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < ends.size(); i++) {
      reducedProfits[ends.getInt(i)] = endValues.getDouble(i);
    }
    return new ExactCompletions(network, labels, dominance, reducedProfits, unmet());
  }

  /** The requests that a promising route served twice. */
  BitSet repeated() {
    return repeated;
  }

  /** After an exact search, however it ended: no route has a greater reduced profit. */
  double bound() {
    return Math.max(best, open.top());
  }

  /** However the search ended: a bound on the reduced profit of the routes not met. */
  double unmet() {
    return repeated.isEmpty() ? Math.max(floor, open.top()) : bound();
  }

  long bytes() {
    return labels.size() * labels.bytesEach();
  }

  int labels() {
    return labels.size();
  }

  private void expand(int label, double promise, DeadlineCheck lookout) {
    int node = labels.get(label, ForwardLabels.NODE);
    int set = network.nodeSet[node];
    int place = network.nodePlace[node];
    int paced = family.paceChoice.read(labels.ints, labels.stateAt(label));
    for (int arc = network.firstArc[set]; arc < network.firstArc[set + 1]; arc++) {
      int stop = network.arcStop[arc];
      int end = priced.pacedEnd(place, paced, stop);
      if (end < NEVER && priced.allows(labels, label, stop, once.get(Problem.request(stop)))) {
        double value =
            labels.values[label] + priced.reducedProfit(place, stop) - labels.penalty(label, stop);
        int left = workPrice == 0 ? 0 : workLeft.getInt(label) - family.work(place, stop);
        if (promise(arc, end, value, left) > floor) {
          if (lookout.isLate()) {
            // The search ends, and the label's promise stands for the children that it never got.
            open.push(label, promise);
            return;
          }
          extend(label, place, arc, value, left, promise);
        }
      }
    }
  }

  private double promise(int arc, int departure, double value, int left) {
    return value + workPrice * left + priced.completions().after(network.arcTarget[arc], departure);
  }

  /** Notes these of the label that was made last. */
  private void note(int trail, int left) {
    if (loose != null) {
      trails.add(trail);
    }
    if (workPrice > 0) {
      workLeft.add(left);
    }
  }

  private void extend(
      int label, int place, int arc, double unpaid, int left, double parentPromise) {
    int stop = network.arcStop[arc];
    int trail = loose == null ? 0 : loose.next(trails.getInt(label), stop);
    if (trail == LooseRoutes.LOST) {
      return;
    }
    double most = loose == null ? parentPromise : Math.min(parentPromise, loose.promise(trail));
    int target = network.arcTarget[arc];
    int travel = family.kind.travel()[place * problem.places() + problem.place()[stop]];
    int service = problem.service(family.kind, place, stop);
    leg.set(travel, problem.windows()[stop], service, network.arcLatest[arc]);
    clocks.extend(labels.ints, labels.stateAt(label), leg, front);
    int[] states = front.states();
    for (int i = 0, at = 0; i < front.size(); i++, at += clocks.width()) {
      int paced = family.paceChoice.read(states, at);
      double value =
          unpaid - priced.wages(labels, label, states, at, travel + family.kind.service()[stop]);
      double promise =
          promise(arc, paced, value, left)
              - priced.prices().costWeight() * family.debtRate * (paced - states[at]);
      if (promise > floor) {
        int child = labels.addChild(label, target, stop, value, states, at);
        promise =
            exactCompletions == null
                ? promise
                : Math.min(promise, exactCompletions.promise(labels, child));
        if (promise > floor) {
          note(trail, left);
          open.push(child, Math.min(promise, most));
        } else {
          labels.removeLast();
        }
      }
    }
  }

  /** Ends the route here if it can, and returns whether that is an improving route. */
  private boolean close(int label) {
    int node = labels.get(label, ForwardLabels.NODE);
    if (network.nodeSet[node] != 0 || priced.promiseAtEnd(labels, label) <= floor) {
      return false;
    }
    double reducedProfit = priced.reducedProfitAtEnd(labels, label, leg, front);
    if (reducedProfit <= floor) {
      return false;
    }
    ends.add(label);
    endValues.add(reducedProfit);
    best = Math.max(best, reducedProfit);
    boolean improving = reducedProfit > priced.prices().tolerance();
    if (improving && labels.get(label, ForwardLabels.REPEATS) > 0) {
      noteRepeats(label, reducedProfit);
    }
    return improving && repeated.isEmpty();
  }

  private void noteRepeats(int label, double reducedProfit) {
    best = Math.max(best, reducedProfit);
    BitSet seen = new BitSet();
    for (int stop : labels.stops(label)) {
      if (seen.get(stop)) {
        repeated.set(Problem.request(stop));
      }
      seen.set(stop);
    }
  }
}
