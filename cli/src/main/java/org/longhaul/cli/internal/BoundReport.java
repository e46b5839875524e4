package org.longhaul.cli.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Plan;

/** What {@code bound} says, to people and as JSON. The profit and the gap are the user's plan's. */
final class BoundReport {
  /** A relative 1e-6 is what "optimal" means in a plan. */
  private static final double TOLERANCE = 1e-6;

  private final Plan result;
  private final @Nullable Double profit;
  private final @Nullable Double bound;

  /**
   * Compares a search's result with the audited profit of the user's plan, if there is one.
   *
   * @throws IllegalStateException if the search has proved that legal plan impossible
   */
  BoundReport(Plan result, @Nullable Double profit) {
    this.result = result;
    this.profit = profit;
    Double proved = result.bound();
    if (profit != null && (infeasible() || (proved != null && exceeds(profit, proved)))) {
      throw new IllegalStateException(
          "the bound " + proved + " cuts off a legal plan with the profit " + profit);
    }
    this.bound = proved != null && profit != null && !exceeds(proved, profit) ? profit : proved;
  }

  boolean hasBound() {
    return bound != null;
  }

  String headline() {
    String figures = "bound " + Text.number(bound);
    if (infeasible()) {
      figures = "infeasible: no legal plan serves all the required requests";
    } else if (profit != null) {
      figures = "profit " + Text.number(profit) + ", " + figures + ", gap " + Text.percent(gap());
    }
    return figures + " (" + result.rules() + ", " + Text.seconds(seconds()) + ")";
  }

  /** Where the bound comes from, and what else the search has learnt. */
  List<String> details() {
    List<String> lines = new ArrayList<>(findings());
    if (result.boundFrom() != null) {
      lines.add("bound from " + result.boundFrom());
    }
    return lines;
  }

  private List<String> findings() {
    Double found = result.profit();
    if (profit != null && profit.equals(bound)) {
      return List.of("the plan is optimal");
    }
    if (found == null || (profit != null && !exceeds(found, profit))) {
      return infeasible()
          ? List.of()
          : List.of(profit == null ? "longhaul found no plan" : "longhaul found no better plan");
    }
    return List.of(
        (profit == null ? "longhaul found a plan" : "longhaul found a better plan")
            + " with the profit "
            + Text.number(found)
            + (result.status() == Plan.Status.OPTIMAL ? ", which is optimal" : "")
            + ". Use 'longhaul solve' to get one");
  }

  String json() {
    List<String> fields = new ArrayList<>(List.of(field("bound", bound)));
    if (profit != null) {
      fields.add(field("profit", profit));
      fields.add(field("gap", gap()));
    }
    if (result.boundFrom() != null) {
      fields.add("\"boundFrom\": \"" + result.boundFrom() + "\"");
    }
    fields.add(field("seconds", seconds()));
    return "{" + String.join(", ", fields) + "}";
  }

  private @Nullable Double gap() {
    if (profit == null || bound == null) {
      return null;
    }
    if (profit.equals(bound)) {
      return 0.0;
    }
    return profit == 0 ? null : (bound - profit) / Math.abs(profit);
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

  private static String field(String name, @Nullable Double value) {
    String number =
        value == null ? "null" : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return "\"" + name + "\": " + number;
  }
}
