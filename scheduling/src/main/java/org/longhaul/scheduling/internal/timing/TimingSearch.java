package org.longhaul.scheduling.internal.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.AuxiliaryNetwork;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.Step;

/** Looks for the steps of a {@link Timing}, in ever wider searches where the clocks have a beam. */
public final class TimingSearch {
  /** A timetable must find what the solvers' narrow {@link Beam} does, so its own is wider. */
  private static final int WIDE = 2;

  /** A second search is wider still: by this, shared among the calls, and within the two limits. */
  private static final int WIDER = 256;

  private static final int LEAST_WIDER = 4;
  private static final int MOST_WIDER = 32;

  /** The minutes by which a legal timing may lag behind that of a relaxation which guides it. */
  private static final int NEAR = 300;

  private TimingSearch() {}

  /**
   * The steps of a timeline, which take less time to find than the timeline.
   *
   * @param thorough whether clocks with a {@link Beam} search on for an earlier finish
   */
  public static @Nullable Timing find(
      Clocks given, int ticksPerMinute, int from, List<Call> calls, boolean thorough) {
    InternalClocks clocks = InternalClocks.of(given);
    int start = clocks.startWithinCap(from, calls.stream().map(Call::leg).toList());
    if (start < Leg.NEVER) {
      return find(clocks.uncapped(), ticksPerMinute, start, calls, thorough);
    }
    AuxiliaryNetwork network = search(clocks, from, tightened(calls, Leg.NEVER), true);
    InternalClocks last = network == null ? clocks.thorough() : clocks;
    List<Call> guided =
        last.equals(clocks) ? calls : near(last.relaxed(), ticksPerMinute, from, calls);
    if (guided == null) {
      return null;
    }
    if (!clocks.beam().equals(Beam.NONE) && (network == null || thorough)) {
      int finish = network == null ? Leg.NEVER : network.earliestTime() - 1;
      AuxiliaryNetwork sooner =
          walk(
              AuxiliaryNetwork.from(clocks, from, false).widened(wider(calls)),
              tightened(calls, finish));
      network = sooner == null ? network : sooner;
    }
    List<Step> steps = network == null ? null : network.earliestPath();
    if (steps == null && !clocks.beam().equals(Beam.NONE)) {
      steps = Retrace.of(clocks, from, calls.stream().map(Call::leg).toList());
    }
    if (steps != null) {
      return new Timing(clocks, ticksPerMinute, from, calls, steps);
    }
    return last.equals(clocks) ? null : lastResort(last, ticksPerMinute, from, calls, guided);
  }

  /**
   * Searches near the timing of a relaxation, and then anywhere, with the pauses that seldom pay.
   */
  private static @Nullable Timing lastResort(
      InternalClocks clocks, int ticksPerMinute, int from, List<Call> calls, List<Call> guided) {
    int[] rested = new int[clocks.width()];
    clocks.start(rested, 0, from);
    for (List<Call> tried : List.of(guided, calls)) {
      AuxiliaryNetwork network = AuxiliaryNetwork.hurried(clocks).widened(wider(calls));
      network.start(rested, 0);
      if (walk(network, tightened(tried, Leg.NEVER)) != null && network.end()) {
        return new Timing(clocks, ticksPerMinute, from, tried, network.earliestPath());
      }
    }
    return null;
  }

  private static int wider(List<Call> calls) {
    return Math.max(LEAST_WIDER, Math.min(MOST_WIDER, WIDER / Math.max(1, calls.size())));
  }

  /**
   * The calls, each held close to the time that a relaxation serves it at; null if that has no
   * timing.
   */
  private static @Nullable List<Call> near(
      InternalClocks relaxed, int ticksPerMinute, int from, List<Call> calls) {
    AuxiliaryNetwork network =
        walk(AuxiliaryNetwork.from(relaxed, from, false), tightened(calls, Leg.NEVER));
    if (network == null || !network.end()) {
      return null;
    }
    List<Call> near = new ArrayList<>();
    int[] ends = network.earliestEnds();
    for (Call call : calls) {
      Leg leg = call.leg();
      int end = ends[near.size()];
      int window = 0;
      while (leg.close(window) < end - leg.service()) {
        window++;
      }
      int[] rest = {end - leg.service(), leg.close(window)};
      int deadline = Math.min(leg.deadline(), end + NEAR * ticksPerMinute);
      near.add(with(call, new Leg().set(leg.travel(), rest, leg.service(), deadline)));
    }
    return near;
  }

  /** The calls, each with a deadline that leaves time to be over with the rest by the finish. */
  private static List<Call> tightened(List<Call> calls, int finish) {
    List<Leg> legs = Legs.tightened(calls.stream().map(Call::leg).toList(), finish);
    return IntStream.range(0, calls.size()).mapToObj(i -> with(calls.get(i), legs.get(i))).toList();
  }

  private static Call with(Call call, Leg leg) {
    return new Call(leg, call.visit(), call.from(), call.to());
  }

  /** The labels after the last call, with the earliest among them; null if a call fails. */
  private static @Nullable AuxiliaryNetwork search(
      InternalClocks clocks, int from, List<Call> calls, boolean countPauses) {
    if (clocks.approach() == 0) {
      return walk(clocks, from, calls, countPauses);
    }
    int bound =
        new EarliestFinish(clocks.relaxed()).finish(from, calls.stream().map(Call::leg).toList());
    if (bound == Leg.NEVER) {
      return null;
    }
    AuxiliaryNetwork hasty = walk(clocks.hasty(), from, calls, countPauses);
    if (hasty != null && hasty.earliestTime() == bound) {
      return hasty;
    }
    List<Call> sooner = hasty == null ? calls : tightened(calls, hasty.earliestTime() - 1);
    AuxiliaryNetwork thorough = walk(clocks, from, sooner, false);
    return thorough == null ? hasty : thorough;
  }

  private static @Nullable AuxiliaryNetwork walk(
      Clocks clocks, int from, List<Call> calls, boolean countPauses) {
    return walk(AuxiliaryNetwork.from(clocks, from, countPauses).widened(WIDE), calls);
  }

  private static @Nullable AuxiliaryNetwork walk(AuxiliaryNetwork network, List<Call> calls) {
    for (Call call : calls) {
      if (!network.advance(call.leg())) {
        return null;
      }
    }
    return network;
  }
}
