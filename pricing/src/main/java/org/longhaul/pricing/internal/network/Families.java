package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Closures;
import org.longhaul.pricing.internal.PaceChoice;
import org.longhaul.pricing.internal.SurrogateTime;
import org.longhaul.rules.Clocks;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Technique;

/**
 * Sorts kinds into families. The kinds of a family differ only in what no {@link SurrogateTime}
 * sees, such as their drivers' past, so one network and one backward pass serve them all.
 */
final class Families {
  /** The tables of a family, for each pair of places. */
  private static final int BYTES_PER_ROAD = 40;

  private final Problem problem;
  private final FleetLaw fleetLaw;

  // By family: its kinds in ascending order, and the shortest paths on its roads.
  private final List<IntArrayList> families = new ArrayList<>();
  private final List<int[]> shortest = new ArrayList<>();

  private Families(Problem problem, FleetLaw fleetLaw) {
    this.problem = problem;
    this.fleetLaw = fleetLaw;
  }

  /** Null if their tables are too large for the memory, or the deadline passes. */
  static @Nullable Families of(
      Problem problem, FleetLaw fleetLaw, Closures closures, long memoryBytes, Deadline deadline) {
    Families sorted = new Families(problem, fleetLaw);
    long leastFamilies =
        Arrays.stream(problem.kinds())
            .map(kind -> List.of(kind.end(), kind.costPerKm()))
            .distinct()
            .count();
    for (int k = 0; k < problem.kinds().length; k++) {
      if (sorted.bytesEach() * Math.max(leastFamilies, sorted.size()) >= memoryBytes) {
        return null;
      }
      int[] paths = closures.travel(problem, problem.kinds()[k], deadline);
      if (paths == null || deadline.passed()) {
        return null;
      }
      sorted.add(k, paths);
    }
    return sorted;
  }

  private void add(int kind, int[] paths) {
    for (IntArrayList family : families) {
      int first = family.getInt(0);
      if (sameTrucks(problem.kinds()[first], problem.kinds()[kind])
          && sameSurrogates(first, kind, paths)) {
        family.add(kind);
        return;
      }
    }
    families.add(IntArrayList.of(kind));
    shortest.add(paths);
  }

  int size() {
    return families.size();
  }

  /** What the tables of a family take. */
  long bytesEach() {
    return (long) BYTES_PER_ROAD * problem.places() * problem.places();
  }

  /** Makes the tables of a family. */
  VehicleFamily family(int index, Set<Technique> techniques) {
    int[] kinds = families.get(index).toIntArray();
    Clocks clocks = fleetLaw.clocks(kinds[0], problem.ticksPerMinute());
    PaceChoice paceChoice =
        techniques.contains(Technique.DUTY_PACE)
            ? PaceChoice.slower(problem, problem.kinds()[kinds[0]], clocks)
            : new PaceChoice(clocks, false);
    return new VehicleFamily(problem, kinds, paceChoice, shortest.get(index));
  }

  /** Its kinds, on those tables. */
  List<VehicleFamily> members(int index, VehicleFamily family) {
    return families
        .get(index)
        .intStream()
        .mapToObj(k -> family.member(k, fleetLaw.clocks(k, problem.ticksPerMinute())))
        .toList();
  }

  private static boolean sameTrucks(Problem.Kind one, Problem.Kind other) {
    return one.end() == other.end()
        && one.until() == other.until()
        && one.costPerKm() == other.costPerKm()
        && one.idleCost() == other.idleCost()
        && Arrays.equals(one.carries(), other.carries())
        && Arrays.equals(one.capacity(), other.capacity())
        && Arrays.equals(one.service(), other.service())
        && Arrays.equals(one.setup(), other.setup())
        && Arrays.equals(one.handling(), other.handling())
        && Arrays.equals(one.travel(), other.travel())
        && Arrays.equals(one.km(), other.km());
  }

  private boolean sameSurrogates(int first, int second, int[] paths) {
    Clocks one = fleetLaw.clocks(first, problem.ticksPerMinute());
    Clocks other = fleetLaw.clocks(second, problem.ticksPerMinute());
    return one.width() == other.width()
        && one.shiftable() == other.shiftable()
        && one.getClass() == other.getClass()
        && one.pace().equals(other.pace())
        && one.dutyPace().equals(other.dutyPace())
        && takeAsLong(one, other, problem.kinds()[first].travel())
        && takeAsLong(one, other, paths);
  }

  private static boolean takeAsLong(Clocks one, Clocks other, int[] drives) {
    return Arrays.stream(drives)
        .allMatch(d -> d >= Problem.NEVER || one.leastElapsed(d) == other.leastElapsed(d));
  }
}
