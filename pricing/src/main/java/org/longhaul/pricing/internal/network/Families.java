package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.scheduling.internal.law.FleetLaw;

/**
 * Sorts kinds into families. The kinds of a family differ only in what no {@link SurrogateTime}
 * sees, such as their drivers' past, so one network and one backward pass serve them all.
 */
final class Families {
  private final Problem problem;
  private final FleetLaw fleetLaw;
  private final List<IntArrayList> families = new ArrayList<>();

  Families(Problem problem, FleetLaw fleetLaw) {
    this.problem = problem;
    this.fleetLaw = fleetLaw;
  }

  /** Adds a kind, given the shortest paths on its roads. */
  void add(int kind, int[] paths) {
    for (IntArrayList family : families) {
      int first = family.getInt(0);
      if (sameTrucks(problem.kinds()[first], problem.kinds()[kind])
          && sameSurrogates(first, kind, paths)) {
        family.add(kind);
        return;
      }
    }
    families.add(IntArrayList.of(kind));
  }

  /** The kinds of each family, in ascending order. */
  List<int[]> all() {
    return families.stream().map(IntArrayList::toIntArray).toList();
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
