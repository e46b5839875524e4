package org.longhaul.scheduling.internal.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.timing.EarliestFinish;
import org.longhaul.scheduling.internal.timing.Halving;
import org.longhaul.scheduling.internal.timing.Legs;
import org.longhaul.scheduling.internal.timing.ShortestDuration;

/**
 * Proves routes illegal, under rules that are too dear to price under. It names the shortest
 * stretch that is to blame, so that one proof rules out many routes. One thread uses it at a time.
 */
public final class Refuter {
  /** The position of the vehicle's start, before the first stop. */
  private static final int START = -1;

  private final Problem problem;
  private final List<FleetLaw> relaxations;
  private final RouteCheck quick;

  /**
   * Prepares the proofs.
   *
   * @param quick rules whose timings are all legal. A route that they time needs no search
   * @param relaxations complete rules that allow every legal timing, the cheapest first
   */
  public Refuter(Problem problem, FleetLaw quick, List<FleetLaw> relaxations) {
    this.problem = problem;
    this.quick = new RouteCheck(problem, quick);
    this.relaxations = relaxations;
  }

  /** A stretch of the route that no legal route has; null if there is no proof of one. */
  public @Nullable Stretch refute(Tour tour) {
    if (quick.legal(tour.group(), tour.stops())) {
      return null;
    }
    List<Leg> legs = ShortestDuration.legs(problem, tour.group(), tour.stops());
    int kind = problem.groups()[tour.group()].kind();
    for (FleetLaw relaxation : relaxations) {
      Stretch stretch = refute(tour, legs, relaxation.clocks(kind, problem.ticksPerMinute()));
      if (stretch != null) {
        return stretch;
      }
    }
    return null;
  }

  private @Nullable Stretch refute(Tour tour, List<Leg> legs, Clocks clocks) {
    EarliestFinish finishes = new EarliestFinish(clocks);
    finishes.start(problem.groups()[tour.group()].from());
    int failed = advance(finishes, legs, legs.size() + 1);
    if (failed > legs.size()) {
      return null;
    }
    int first = clocks.monotone() ? firstToBlame(tour, legs, failed, finishes) : START;
    return Stretch.of(tour.group(), tour.stops(), first, failed);
  }

  /**
   * The last stop from which a driver who has done nothing yet fails by that leg too, or {@link
   * #START}. Under monotone rules all work before a stop may become time off, so halving finds it.
   */
  private int firstToBlame(Tour tour, List<Leg> legs, int failed, EarliestFinish finishes) {
    IntPredicate passes =
        first -> {
          List<Leg> stretch =
              new ArrayList<>(legs.subList(first, Math.min(legs.size(), failed + 1)));
          stretch.set(0, arrived(problem, tour.group(), tour.stops()[first]));
          finishes.start(earliestStart(problem, tour.group()));
          int steps = failed + 1 - first;
          return advance(finishes, Legs.tightened(stretch, Leg.NEVER), steps) == steps;
        };
    return Halving.least(0, Math.min(failed + 1, tour.stops().length), passes) - 1;
  }

  /**
   * Takes up to so many steps, and returns how many succeed. After the legs comes the route's end.
   */
  private static int advance(EarliestFinish finishes, List<Leg> legs, int steps) {
    int leg = 0;
    while (leg < steps
        && (leg < legs.size() ? finishes.advance(legs.get(leg)) : finishes.mayEnd())) {
      leg++;
    }
    return leg;
  }

  /** When any vehicle of a group's kind may first work. */
  static int earliestStart(Problem problem, int group) {
    int kind = problem.groups()[group].kind();
    return Arrays.stream(problem.groups())
        .filter(other -> other.kind() == kind)
        .mapToInt(Problem.Group::from)
        .min()
        .orElseThrow();
  }

  /** The service at a stop, with no drive and no set-up before it. */
  static Leg arrived(Problem problem, int group, int stop) {
    Problem.Kind kind = problem.kindOf(group);
    return new Leg().set(0, problem.windows()[stop], kind.service()[stop], kind.until());
  }
}
