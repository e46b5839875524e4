package org.longhaul.cli.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;

/** What {@code bound} says, to people and as JSON. The profit and the gap are the user's plan's. */
public final class BoundReport {
  /** A relative 1e-6 is what "optimal" means in a plan. */
  private static final double TOLERANCE = 1e-6;

  private final Score score;
  private final Plan result;
  private final @Nullable Double profit;
  private final int vehicles;
  private final @Nullable Double bound;
  private @Nullable Rival rival;

  /**
   * Compares a search's result with the audited profit and vehicles of the user's plan, if there is
   * one.
   *
   * @throws IllegalStateException if the search has proved that legal plan impossible
   */
  public BoundReport(Score score, Plan result, @Nullable Double profit, int vehicles) {
    this.score = score;
    this.result = result;
    this.profit = profit;
    this.vehicles = vehicles;
    Double proved = result.bound();
    boolean covered = proved != null && profit != null && !foundFewerVehicles();
    if (profit != null
        && (infeasible()
            || leastVehicles() > vehicles
            || (covered && proved != null && exceeds(profit, proved)))) {
      throw new IllegalStateException(
          "the bound "
              + proved
              + " cuts off a legal plan with the profit "
              + profit
              + " and "
              + Text.count(vehicles, "vehicle"));
    }
    this.bound =
        covered && proved != null && profit != null && !exceeds(proved, profit) ? profit : proved;
  }

  /** The bound says nothing of plans that serve other requests. This is the best that was found. */
  public void compareWith(Rival other) {
    rival = other;
  }

  public boolean hasBound() {
    return bound != null || result.vehicleBound() != null;
  }

  public String headline() {
    String figures = "bound " + Text.number(score.shownIfAny(bound));
    if (infeasible()) {
      figures = "infeasible: no legal plan serves all the required requests";
    } else if (profit != null) {
      figures =
          Text.worth(score, profit, vehicles)
              + ", "
              + figures
              + ", gap "
              + Text.percent(foundFewerVehicles() ? null : score.gap(profit, bound));
    } else if (score.minimises()) {
      figures += " on the " + Text.measure(score);
    }
    if (!infeasible() && result.vehicleBound() != null) {
      figures += ", at least " + Text.count(leastVehicles(), "vehicle");
    }
    return figures + " (" + result.rules() + ", " + Text.seconds(seconds()) + ")";
  }

  /** Where the bound comes from, and what else the search has learnt. */
  public List<String> details() {
    List<String> lines = new ArrayList<>(findings());
    if (bound != null && score.objective().vehiclesFirst() && result.profit() != null) {
      lines.add("the bound is for plans with at most " + Text.count(foundVehicles(), "vehicle"));
    }
    if (bound == null && result.vehicleBound() != null) {
      lines.add("the " + score.name() + " gets a bound once the number of vehicles is proved");
    }
    if (result.boundFrom() != null) {
      lines.add("bound from " + result.boundFrom());
    }
    return lines;
  }

  private List<String> findings() {
    Double found = result.profit();
    boolean first = score.objective().vehiclesFirst();
    Double rivalProfit = rival == null ? null : rival.plan().profit();
    if (rival != null
        && rivalProfit != null
        && profit != null
        && (rival.servesMore()
            || exceeds(rivalProfit, found == null ? profit : Math.max(profit, found)))) {
      return List.of(
          "longhaul found a better plan, which serves "
              + (rival.servesMore() ? "more" : "other requests")
              + ", with the "
              + Text.worth(score, rivalProfit, null)
              + ". Use 'longhaul solve' to get one");
    }
    if (profit != null && profit.equals(bound) && (!first || leastVehicles() == vehicles)) {
      return List.of(
          rival == null || rival.plan().status() == Plan.Status.OPTIMAL
              ? "the plan is optimal"
              : "the plan is the best that serves these requests, and longhaul found none that serves more");
    }
    if (found == null
        || (profit != null
            && !foundFewerVehicles()
            && (!exceeds(found, profit) || (first && foundVehicles() > vehicles)))) {
      return infeasible()
          ? List.of()
          : List.of(profit == null ? "longhaul found no plan" : "longhaul found no better plan");
    }
    return List.of(
        (profit == null ? "longhaul found a plan" : "longhaul found a better plan")
            + (first ? " with " : " with the ")
            + Text.worth(score, found, foundVehicles())
            + (result.status() == Plan.Status.OPTIMAL ? ", which is optimal" : "")
            + ". Use 'longhaul solve' to get one");
  }

  public String json() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("bound", bound);
    if (profit != null) {
      fields.put("profit", profit);
      fields.put(
          "gap",
          foundFewerVehicles() ? null : new Score(Objective.PROFIT, 0, "").gap(profit, bound));
    }
    if (score.minimises()) {
      fields.put("objective", score.objective().word());
      fields.put("costBound", score.inKm().shownIfAny(bound));
      if (profit != null) {
        fields.put("cost", score.inKm().shown(profit));
        fields.put("vehicles", vehicles);
      }
    }
    if (result.vehicleBound() != null) {
      fields.put("vehicleBound", result.vehicleBound());
    }
    if (score.objective().vehiclesFirst() && result.profit() != null) {
      fields.put("boundVehicles", foundVehicles());
    }
    if (result.boundFrom() != null) {
      fields.put("boundFrom", result.boundFrom());
    }
    fields.put("seconds", seconds());
    return JsonOutput.line(fields);
  }

  /** If so, the bound says nothing of the user's plan, which may be shorter and is still worse. */
  private boolean foundFewerVehicles() {
    return score.objective().vehiclesFirst()
        && result.profit() != null
        && foundVehicles() < vehicles;
  }

  private int foundVehicles() {
    return Objects.requireNonNullElse(result.vehicles(), 0);
  }

  private int leastVehicles() {
    return Objects.requireNonNullElse(result.vehicleBound(), 0);
  }

  private boolean infeasible() {
    return result.status() == Plan.Status.INFEASIBLE;
  }

  private double seconds() {
    return Objects.requireNonNullElse(result.seconds(), 0.0);
  }

  private static boolean exceeds(double value, double other) {
    return value > other + TOLERANCE * Math.abs(other) + 1e-9;
  }
}
