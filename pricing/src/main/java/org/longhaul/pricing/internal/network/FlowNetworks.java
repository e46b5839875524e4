package org.longhaul.pricing.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Closures;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Technique;

/**
 * Builds the {@link FamilyFlow}s of relaxations of one problem. Their networks may be far larger
 * than a {@link NetworkPricer}'s, as they get few passes, one at a time, and keep no labels.
 */
public final class FlowNetworks {
  /** An arc's share of a network. */
  private static final int BYTES_PER_ARC = 40;

  /** Its share of the construction or of a pass, of which only the largest counts. */
  private static final int PASS_BYTES_PER_ARC = 200;

  /** The most arcs times the square root of the requests that a second pays for. */
  private static final double EFFORT_PER_SECOND = 7e6;

  /** The networks may exceed that by this factor, once the estimates have kept to it. */
  private static final double SLACK = 1.25;

  /** On a slow machine, it gives up after this share of the time. */
  private static final double BUILD_SHARE = 0.3;

  /** The passes take up to so many times as long as the construction. */
  private static final double PASS_PER_BUILD = 2;

  private static final int MOST_ARCS = 50_000_000;

  private final Problem real;
  private final Set<Technique> techniques;
  private final Closures closures;
  private double buildSeconds;

  /** The relaxations must keep the numbers of this problem's groups and places. */
  public FlowNetworks(Problem real, Set<Technique> techniques, Closures closures) {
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
    List<VehicleFamily> tables = new ArrayList<>();
    double all = 0;
    double largest = 0;
    for (int f = 0; f < families.size(); f++) {
      tables.add(families.family(f, techniques));
      double arcs =
          LoadSets.estimate(tables.get(f), (int) Math.min(MOST_ARCS, affordable), deadline);
      all += arcs;
      largest = Math.max(largest, arcs);
      if (all > affordable || BYTES_PER_ARC * all + PASS_BYTES_PER_ARC * largest > free) {
        return null;
      }
    }
    // The estimate may be low, so the limits hold for the networks too.
    List<LoadNetwork> networks = new ArrayList<>();
    affordable *= SLACK;
    long started = System.nanoTime();
    Deadline soon = deadline.within(BUILD_SHARE * deadline.secondsLeft());
    for (VehicleFamily family : tables) {
      double fitting = (double) free / (BYTES_PER_ARC + PASS_BYTES_PER_ARC);
      int most = (int) Math.min(MOST_ARCS, Math.min(affordable, fitting));
      LoadNetwork network = soon.passed() ? null : LoadSets.network(family, most, soon);
      if (network == null) {
        return null;
      }
      networks.add(network);
      affordable -= network.arcs();
      free -= (long) BYTES_PER_ARC * network.arcs();
    }
    buildSeconds = (System.nanoTime() - started) / 1e9;
    List<FamilyFlow> flows = new ArrayList<>();
    for (int f = 0; f < networks.size(); f++) {
      flows.add(new FamilyFlow(networks.get(f), families.members(f, tables.get(f)), real, free));
    }
    return flows;
  }

  /** After that: the time that is likely to suffice for a backward pass over each network. */
  public double passSeconds() {
    return PASS_PER_BUILD * buildSeconds;
  }
}
