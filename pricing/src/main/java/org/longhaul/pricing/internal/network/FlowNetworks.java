package org.longhaul.pricing.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Closures;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.SharedWork;
import org.longhaul.search.internal.Technique;

/**
 * Builds the {@link FamilyFlow}s of relaxations of one problem. Their networks may be far larger
 * than a {@link NetworkPricer}'s, as they get few passes, and keep no labels.
 */
public final class FlowNetworks {
  /** An arc's share of a network. */
  private static final int BYTES_PER_ARC = 40;

  /** Its share of the construction or of a pass, of which the two largest count. */
  private static final int PASS_BYTES_PER_ARC = 200;

  /** The most arcs times the square root of the requests that a second pays for. */
  private static final double EFFORT_PER_SECOND = 7e6;

  /** No other thread can help with a pass, so one network may have only this share of them. */
  private static final double LARGEST_SHARE = 0.6;

  /** The arcs times that root that a backward pass does in a second. */
  private static final double PASS_PER_SECOND = 1.4e7;

  /** The networks may exceed that by this factor, once the estimates have kept to it. */
  private static final double SLACK = 1.25;

  /** On a slow machine, it gives up after this share of the time. */
  private static final double BUILD_SHARE = 0.3;

  /** On a slow machine, the passes take about so many times as long as the construction. */
  private static final double PASS_PER_BUILD = 2;

  /** Of the memory, for the core of a small network. */
  private static final double LEAST_SHARE = 0.1;

  private static final int MOST_ARCS = 50_000_000;

  /** A family, by its position among all, and about how many arcs it has. */
  private record Sized(int index, VehicleFamily family, double arcs) {}

  private final Problem real;
  private final Set<Technique> techniques;
  private final Closures closures;
  private final SharedWork work;
  private double passSeconds;

  /** The relaxations must keep the numbers of this problem's groups and places. */
  public FlowNetworks(Problem real, Set<Technique> techniques, Closures closures, SharedWork work) {
    this.work = work;
    this.real = real;
    this.techniques = techniques;
    this.closures = closures;
  }

  /** Null if the networks are too large for the memory, or for a bound by the deadline. */
  public @Nullable List<FamilyFlow> build(
      Problem problem, FleetLaw fleetLaw, long memoryBytes, Deadline deadline) {
    Families families = Families.of(problem, fleetLaw, closures, memoryBytes, deadline);
    if (families == null) {
      return null;
    }
    long free = memoryBytes - families.bytesEach() * families.size();
    double affordable =
        Math.min(
            (double) free / BYTES_PER_ARC,
            EFFORT_PER_SECOND * (1 + deadline.secondsLeft()) / NetworkPricer.passes(problem));
    int most = (int) Math.min(MOST_ARCS, affordable);
    List<Sized> sized =
        new ArrayList<>(
            work.map(
                IntStream.range(0, families.size()).boxed().toList(),
                f -> {
                  VehicleFamily family = families.family(f, techniques);
                  return new Sized(f, family, LoadSets.estimate(family, most, deadline));
                }));
    sized.sort(Comparator.comparingDouble(one -> -one.arcs));
    double all = sized.stream().mapToDouble(Sized::arcs).sum();
    double busy = sized.stream().limit(SharedWork.MOST_AT_ONCE).mapToDouble(Sized::arcs).sum();
    double bytes = BYTES_PER_ARC * all + PASS_BYTES_PER_ARC * busy;

    double largest = sized.stream().mapToDouble(Sized::arcs).max().orElse(0);
    if (all > affordable || largest > LARGEST_SHARE * affordable || bytes > free) {
      return null;
    }
    // The estimates may be low, so the limits hold for the networks too.
    double room = Math.min(SLACK * affordable / Math.max(1, all), free / Math.max(1, bytes));
    double spare = (room - 1) * Math.max(1, all);
    long started = System.nanoTime();
    Deadline soon = deadline.within(BUILD_SHARE * deadline.secondsLeft());
    List<@Nullable LoadNetwork> networks =
        work.map(
            sized,
            one ->
                soon.passed()
                    ? null
                    : LoadSets.network(
                        one.family, (int) Math.min(MOST_ARCS, one.arcs + spare), soon));
    passSeconds =
        Math.max(
            PASS_PER_BUILD * (System.nanoTime() - started) / 1e9,
            largest * NetworkPricer.passes(problem) / PASS_PER_SECOND);

    List<FamilyFlow> flows = new ArrayList<>();
    for (Sized one : sized) {
      LoadNetwork network = networks.get(flows.size());
      if (network == null) {
        return null;
      }
      // It may be at work beside the largest of the others.
      double beside = sized.size() == 1 ? 0 : sized.get(flows.isEmpty() ? 1 : 0).arcs;
      double share = Math.max(LEAST_SHARE, (1 + one.arcs) / (1 + one.arcs + beside));
      long own = (long) (share * (free - BYTES_PER_ARC * all));
      flows.add(new FamilyFlow(network, families.members(one.index, one.family), real, own));
    }
    return flows;
  }

  /** After that: the time that is likely to suffice for a backward pass over each network. */
  public double passSeconds() {
    return passSeconds;
  }
}
