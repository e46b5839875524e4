package org.longhaul.heuristics.internal.tabu;

import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.us.UsDays;
import org.longhaul.scheduling.internal.law.FleetLaw;

/** A vehicle of one group, as the search sees it: a missing road is long, and makes it late. */
final class TabuVehicle {
  final int group;
  final int kindIndex;
  final Problem.Kind kind;
  final int start;
  final int from;
  final double fixedCost;

  /** When its route must be over. */
  final int[] lastWindow;

  final int mostWork;
  final int mostDriving;

  /** Whether service after the last driving may pass the weekly limit. */
  final boolean freeAfterDriving;

  private final int places;
  private final int[] travel;
  private final double[] km;
  private final double costPerKm;
  private final double missingKm;

  TabuVehicle(Problem problem, int group, FleetLaw fleetLaw, double missingKm) {
    this.group = group;
    this.missingKm = missingKm;
    kind = problem.kindOf(group);
    start = problem.groups()[group].start();
    from = problem.groups()[group].from();
    fixedCost = problem.groups()[group].fixedCost();
    lastWindow = new int[] {0, kind.until()};
    places = problem.places();
    travel = kind.travel();
    km = kind.km();
    costPerKm = kind.costPerKm();
    kindIndex = problem.groups()[group].kind();
    Clocks clocks = fleetLaw.clocks(kindIndex, problem.ticksPerMinute());
    UsDays days = UsDays.of(clocks);
    freeAfterDriving = days != null;
    mostWork = days != null ? days.week() : clocks.mostWork();
    mostDriving = days != null ? Leg.NEVER : mostDriving(clocks);
  }

  private static int mostDriving(Clocks clocks) {
    int possible = 0;
    int tooMuch = Leg.NEVER;
    while (possible + 1 < tooMuch) {
      int middle = (possible + tooMuch) >>> 1;
      if (clocks.leastElapsed(middle) < Leg.NEVER) {
        possible = middle;
      } else {
        tooMuch = middle;
      }
    }
    return possible;
  }

  boolean hasRoad(int origin, int to) {
    return to == Problem.NOWHERE || travel[origin * places + to] < Problem.NEVER;
  }

  int ticks(int origin, int to) {
    int ticks = to == Problem.NOWHERE ? 0 : travel[origin * places + to];
    return ticks < Problem.NEVER ? ticks : 0;
  }

  double cost(int origin, int to) {
    double length = to == Problem.NOWHERE ? 0 : km[origin * places + to];
    return costPerKm * (length < Double.POSITIVE_INFINITY ? length : missingKm);
  }
}
