package org.longhaul.pricing.internal.network;

import static org.longhaul.model.internal.Problem.NEVER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.DeadlineCheck;
import org.longhaul.pricing.internal.TimeBuckets;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.NoRules;

/**
 * Heuristic labeling from early to late. A partial route is kept only if its reduced profit beats
 * all that reached its node before it, whatever they served. It yields good routes for every last
 * stop at once, which moves the master much further than the few best routes would.
 *
 * <p>A partial route is a run of labels, one for each driver state. The driver rules are applied
 * only when its turn has come and it has been kept. So the kinds of a family compete in one pass.
 */
final class HeuristicLabeling {
  private static final int STEPS = 1 << 10;

  /** A kind of the family, with working space for its clocks. */
  private record Member(PricedNetwork priced, VehicleFamily family, Front extended, Front front) {}

  private final PricedNetwork priced;
  private final LoadNetwork network;
  private final VehicleFamily family;
  private final Problem problem;
  private final @Nullable TimedGraph near;
  private final double beam;
  private final int width;

  private final int shift;
  private final int lastStep;
  private final TimeBuckets pending;
  private final ForwardLabels labels;
  private final Leg leg = new Leg();
  private final List<Member> members;

  /** By group of the family. */
  private final Member[] memberOf;

  private final List<Tour> tours = new ArrayList<>();

  /** By label: the end of its run. */
  private final IntArrayList runEnd = new IntArrayList();

  /** By node: the best value so far. */
  private final double[] bar;

  /**
   * By node: the best value that waits, and its step. Only a leg that cannot fail is counted on, or
   * any in a hasty pass.
   */
  private final double[] waiting;

  private final int[] waitingStep;
  private final boolean trustsLegs;

  // The best value of an empty truck so far, and the best once the way to its end is paid.
  private double bestEmpty = Double.NEGATIVE_INFINITY;
  private double bestEnded = Double.NEGATIVE_INFINITY;

  private int step;

  HeuristicLabeling(PricedNetwork priced, List<VehicleFamily> kinds) {
    this(priced, kinds, null, Double.POSITIVE_INFINITY);
  }

  /**
   * A hasty pass.
   *
   * @param near a graph of the network, whose moves alone it takes
   * @param beam a label is dropped if it trails the best empty truck by so much
   */
  HeuristicLabeling(
      PricedNetwork priced, List<VehicleFamily> kinds, @Nullable TimedGraph near, double beam) {
    this.near = near;
    this.beam = beam;
    this.priced = priced;

    network = priced.network();
    family = network.family;
    problem = family.problem;
    width = family.clocks.width();

    shift = 32 - Integer.numberOfLeadingZeros(family.paced.lastEnd() / STEPS);
    lastStep = family.paced.lastEnd() >> shift;
    pending = new TimeBuckets(lastStep + 1);
    labels = new ForwardLabels(priced);
    members =
        kinds.stream()
            .map(
                own ->
                    new Member(priced.of(own), own, new Front(own.clocks), new Front(own.clocks)))
            .toList();
    memberOf = new Member[problem.groups().length];
    for (Member member : members) {
      for (int group : member.family().groups) {
        memberOf[group] = member;
      }
    }
    bar = new double[network.nodes()];
    Arrays.fill(bar, Double.NEGATIVE_INFINITY);
    trustsLegs = near != null || kinds.stream().allMatch(own -> own.clocks instanceof NoRules);
    waiting = trustsLegs ? bar.clone() : bar;
    waitingStep = new int[trustsLegs ? bar.length : 0];
  }

  /** Returns the improving routes that it meets before time or memory gives out. */
  List<Tour> run(long memoryBytes, Deadline deadline) {
    for (Member member : members) {
      int[] groups = member.family().groups;
      for (int g = 0; g < groups.length; g++) {
        int label = labels.addStart(member.priced(), g);
        runEnd.add(label + 1);
        expand(label, problem.groups()[groups[g]].from());
      }
    }
    int most = labels.mostIn(memoryBytes / 2);
    DeadlineCheck lookout = new DeadlineCheck(deadline);
    for (int turn = 0; step <= lastStep; step++) {
      for (int arc = pending.pop(step); arc >= 0; arc = pending.pop(step)) {
        if (inBeam(pending.value(), network.arcStop[arc])
            && pending.value() > bar[network.arcTarget[arc]]) {
          if (lookout.isLate()
              || (++turn % 1024 == 0 && labels.size() + pending.capacity() / 8 > most)) {
            return tours;
          }
          extend(pending.origin(), arc, pending.value());
        }
      }
    }
    return tours;
  }

  int labels() {
    return labels.size();
  }

  private void expand(int label, int paced) {
    int node = labels.get(label, ForwardLabels.NODE);
    if (near == null) {
      int set = network.nodeSet[node];
      for (int arc = network.firstArc[set]; arc < network.firstArc[set + 1]; arc++) {
        follow(label, network.nodePlace[node], paced, arc);
      }
      return;
    }
    // Most moves fail on what the graph has at hand, which spares a look at the matrices.
    double before = labels.values[label];
    double[] prizes = priced.prizes();
    double costWeight = priced.prices().costWeight();
    for (int move = near.firstMove[node]; move < near.firstMove[node + 1]; move++) {
      int arc = near.moveArc.getInt(move);
      double value =
          before + prizes[near.moveStop.getInt(move)] - costWeight * near.moveCost.getDouble(move);
      if (paced <= near.moveLatest.getInt(move)
          && inBeam(value, near.moveStop.getInt(move))
          && value > bar[network.arcTarget[arc]]) {
        follow(label, network.nodePlace[node], paced, arc);
      }
    }
  }

  /** A label that is heading for its end may trail the best, which has yet to pay for that. */
  private boolean inBeam(double value, int stop) {
    return value > bestEmpty - beam
        || value - priced.prices().costWeight() * family.costToEnd(problem.place()[stop])
            > bestEnded - beam;
  }

  private void follow(int label, int place, int paced, int arc) {
    int stop = network.arcStop[arc];
    double value = labels.values[label] + priced.reducedProfit(place, stop);
    if (value <= bar[network.arcTarget[arc]]) {
      return;
    }
    int end = priced.pacedEnd(place, paced, stop);
    if (end < NEVER
        && end - family.paced.credit <= network.arcLatest[arc]
        && priced.allows(labels, label, stop, true)) {
      push(
          Math.max(step, Math.min(lastStep, end >> shift)),
          arc,
          label,
          value - labels.penalty(label, stop));
    }
  }

  private void push(int at, int arc, int label, double value) {
    int target = network.arcTarget[arc];
    if (trustsLegs && value > waiting[target]) {
      waiting[target] = value;
      waitingStep[target] = at;
    } else if (trustsLegs && at >= waitingStep[target]) {
      return;
    }
    pending.push(at, arc, label, value);
  }

  private void extend(int parent, int arc, double value) {
    int stop = network.arcStop[arc];
    int target = network.arcTarget[arc];
    int place = network.nodePlace[labels.get(parent, ForwardLabels.NODE)];
    int travel = family.kind.travel()[place * problem.places() + problem.place()[stop]];
    int service = problem.service(family.kind, place, stop);
    leg.set(travel, problem.windows()[stop], service, network.arcLatest[arc]);
    Member member = memberOf[labels.get(parent, ForwardLabels.GROUP)];
    Front reached = advance(member, parent);
    if (reached.size() == 0) {
      return;
    }
    int first = labels.size();
    int[] states = reached.states();
    int busy = travel + family.kind.service()[stop];
    double idle = Double.POSITIVE_INFINITY;
    for (int i = 0; i < reached.size(); i++) {
      idle = Math.min(idle, member.priced().wages(labels, parent, states, i * width, busy));
    }
    if (value - idle <= bar[target]) {
      return;
    }
    bar[target] = value - idle;
    int paced = NEVER;
    for (int i = 0, at = 0; i < reached.size(); i++, at += width) {
      labels.addChild(
          parent,
          target,
          stop,
          value - member.priced().wages(labels, parent, states, at, busy),
          states,
          at);
      runEnd.add(first + reached.size());
      paced = Math.min(paced, member.family().paceChoice.read(states, at));
    }
    if (network.nodeSet[target] == 0) {
      bestEmpty = Math.max(bestEmpty, value);
      bestEnded = Math.max(bestEnded, priced.promiseAtEnd(labels, first));
      close(member, first);
    }
    expand(first, paced);
  }

  /** The states that a run reaches along the leg. */
  private Front advance(Member member, int run) {
    Clocks clocks = member.family().clocks;
    Front front = member.front();
    Front extended = member.extended();
    clocks.extend(labels.ints, labels.stateAt(run), leg, front);
    for (int label = run + 1; label < runEnd.getInt(run); label++) {
      clocks.extend(labels.ints, labels.stateAt(label), leg, extended);
      for (int i = 0; i < extended.size(); i++) {
        front.add(extended.states(), i * width);
      }
    }
    return front;
  }

  private void close(Member member, int run) {
    double least = priced.prices().tolerance();
    for (int label = run; label < runEnd.getInt(run); label++) {
      if (priced.promiseAtEnd(labels, label) > least
          && member.priced().reducedProfitAtEnd(labels, label, leg, member.extended()) > least) {
        tours.add(
            member.family().tour(labels.get(label, ForwardLabels.GROUP), labels.stops(label)));
        return;
      }
    }
  }
}
