package org.longhaul.solver;

import java.util.List;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.Times;
import org.longhaul.model.internal.Unmet;
import org.longhaul.rules.RuleSet;
import org.longhaul.solver.internal.replan.Junction;
import org.longhaul.solver.internal.replan.Remainder;
import org.longhaul.solver.internal.replan.TimelineSplit;

/**
 * A plan cut at a moment: the instance that remains, and the way back to one timeline. Immutable.
 *
 * <pre>{@code
 * Replan cut = Replan.at(instance, plan, rules, 2280);
 * Plan next = Solver.solve(cut.remainder(), SolveOptions.builder().start(cut.ownPlan()).build());
 * Plan whole = cut.join(next);
 * }</pre>
 *
 * <p>The instance may have orders, locations and vehicles that the plan does not know yet.
 */
public final class Replan {
  private final double moment;
  private final Remainder remainder;
  private final Junction junction;

  private Replan(Instance instance, Plan plan, RuleSet rules, double moment) {
    this.moment = moment;
    List<TimelineSplit> cuts = TimelineSplit.all(instance, plan, rules, moment);
    remainder = new Remainder(instance, rules, cuts);
    junction = new Junction(instance, rules, cuts, remainder);
  }

  /**
   * Cuts a plan at a minute, which is rounded up to a whole one. Bare stop orders are timed first.
   *
   * @throws InputException if a route is not legal, the minute is out of range, or the instance has
   *     idling prices or {@linkplain Instance#unmet unmet} fields
   */
  public static Replan at(Instance instance, Plan plan, RuleSet rules, double minute) {
    if (!(minute >= 0 && minute <= Times.TWO_YEARS)) {
      throw new InputException(
          "cannot cut at minute "
              + Numbers.text(minute)
              + ".\nGive a moment from the instance's start, which is minute 0, to two years later.");
    }
    Unmet.refuse(instance);
    if (instance.idling() != null) {
      throw new InputException(
          "cannot replan with idling, which is priced only for fresh drivers.\nLeave idling out.");
    }
    return new Replan(instance, plan, rules, Math.ceil(minute));
  }

  /** The minute of the cut. */
  public double moment() {
    return moment;
  }

  /** What is left to plan. It has the same minute 0, and the rules of the cut. */
  public Instance remainder() {
    return remainder.instance();
  }

  /** What the plan itself does from the cut on, as a plan for the {@link #remainder}. */
  public Plan ownPlan() {
    return remainder.ownPlan();
  }

  /**
   * What was done before the cut and then a plan for the remainder, as one plan for the whole
   * instance. It is audited, and has its totals, unless it has orders or vehicles that were added
   * only to the remainder.
   *
   * @throws InputException if the plan is not a legal one for the remainder
   */
  public Plan join(Plan next) {
    return junction.join(next);
  }
}
