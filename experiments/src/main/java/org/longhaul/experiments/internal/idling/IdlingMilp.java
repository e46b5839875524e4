package org.longhaul.experiments.internal.idling;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.lp.LpBackend;
import org.longhaul.lp.Solution.Outcome;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.files.Rulebook;
import org.longhaul.rules.internal.us.UsLimits;
import org.longhaul.scheduling.internal.idling.IdlingScheduler;
import org.longhaul.scheduling.internal.law.VehicleLaw;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/**
 * Times a route by the mixed integer program of Koç, Bektaş, Jabali and Laporte, "The truck driver
 * scheduling problem with idling options", §2.3. It shares no method with the dynamic program.
 */
public final class IdlingMilp {
  /**
   * How a run ended.
   *
   * @param proved whether the timeline is optimal or, without one, whether none is legal
   * @param value the timeline's cost, finish or duration; infinite without one
   * @param bound no legal timeline has a lower value
   */
  public record Result(
      @Nullable List<Activity> timeline, boolean proved, double value, double bound) {
    private static final Result INFEASIBLE =
        new Result(null, true, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private final @Nullable UsLimits limits;
  private final @Nullable Idling prices;
  private final LpBackend lp;

  /**
   * Takes the prices of an instance.
   *
   * @throws InputException if the program cannot express the instance or the rules
   */
  public IdlingMilp(Instance instance, RuleSet rules, LpBackend lp) {
    this.lp = lp;
    limits = UsLimits.of(rules, 1);
    prices = instance.idling();
    if (!IdlingScheduler.honours(rules)) {
      throw refusal(
          "has no rows for the rules "
              + rules.name()
              + ".\nChoose US rules without the sleeper split");
    }
    for (Vehicle vehicle : instance.vehicles()) {
      if (!VehicleLaw.of(instance, vehicle, rules).equals(Rulebook.of(rules).main())
          || vehicle.costPerRouteHour() > 0) {
        throw refusal(
            "cannot honour the own rules, driver, maxDuration or costPerRouteHour of vehicle "
                + Names.quote(vehicle.id())
                + ".\nLeave them out");
      }
    }
    if (instance.speeds() != null) {
      throw refusal("cannot honour speeds that vary.\nLeave them out");
    }
    if (instance.parking() == null) {
      throw refusal("needs a list of places to stop, and the instance has no parking.\nAdd it");
    }
  }

  private static InputException refusal(String text) {
    return new InputException("the MILP " + text + ", or use the default scheduler.");
  }

  /** The best timeline found by the deadline. Every leg of the route must have a road. */
  public Result solve(FixedRoute fixedRoute, Aim aim, Deadline deadline) {
    List<WorkPiece> works = WorkPiece.of(fixedRoute);
    if (works.isEmpty()) {
      return new Result(List.of(), true, 0, 0);
    }
    int ticks = fixedRoute.ticksPerMinute();
    Reach reach =
        limits == null
            ? new Reach(works, fixedRoute.from(), List.of(), 0)
            : new Reach(
                works,
                fixedRoute.from(),
                DrivingRows.days(works, limits, ticks),
                (long) limits.rest() * ticks);
    if (!reach.possible()) {
      return Result.INFEASIBLE;
    }
    Mip mip = new Mip(lp);
    Formulation route = new Formulation(mip, works, reach, ticks, limits, prices);
    Sum objective = route.objective(aim);
    Mip.Minimum best = mip.minimise(objective, route.tidiness(), new double[0], deadline);
    if (best.outcome() == Outcome.FAILED) {
      throw new IllegalStateException(lp.name() + " failed on the program of a route");
    }
    boolean proved = best.outcome() != Outcome.STOPPED;
    double[] values = best.values();
    if (values == null) {
      return proved
          ? Result.INFEASIBLE
          : new Result(null, false, Double.POSITIVE_INFINITY, best.bound());
    }
    double value = objective.at(values);
    if (aim != Aim.COST && proved) {
      mip.atMost(objective, Sum.of(value));
      Aim second = prices != null ? Aim.COST : aim == Aim.FINISH ? Aim.DURATION : Aim.FINISH;
      double[] better =
          mip.minimise(route.objective(second), route.tidiness(), values, deadline).values();
      values = better == null ? values : better;
    }
    return new Result(route.timeline(values), proved, value, Math.min(value, best.bound()));
  }
}
