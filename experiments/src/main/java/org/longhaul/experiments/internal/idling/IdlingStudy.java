package org.longhaul.experiments.internal.idling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;
import org.longhaul.rules.Audit;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.routes.Rescheduling;

/** The experiments of §3.3 of Koç et al. to §3.5: the same stop orders, timed at other prices. */
public final class IdlingStudy {
  /** Stop orders, with an instance that has prices of idling. */
  public record Subject(Instance instance, Plan plan, RuleSet rules) {
    private Idling prices() {
      return Objects.requireNonNull(instance.idling());
    }
  }

  /**
   * A departure from each subject's own prices.
   *
   * @param fuelChange a fraction of the fuel price
   * @param lifeYears null for the subject's own
   */
  private record Variant(Scenario scenario, double fuelChange, @Nullable Double lifeYears) {}

  /**
   * The payback of equipment, as in Koç et al.'s Table 10.
   *
   * @param price for one truck
   * @param saving in the variable cost of a mean route, against idling the engine
   * @param hours the duration of a mean route with the equipment
   */
  public record Payback(double price, double saving, double hours) {
    /** The years until the savings match the price; infinite if nothing is saved. */
    public double years(double hoursPerYear) {
      return saving > 1e-9 ? price * hours / saving / hoursPerYear : Double.POSITIVE_INFINITY;
    }
  }

  private final List<Subject> subjects;
  private final Map<Variant, List<Costs>> known = new HashMap<>();

  /** Every subject must have a legal timing. */
  public IdlingStudy(List<Subject> subjects) {
    this.subjects = List.copyOf(subjects);
  }

  /** The sum over all routes, with the fuel price changed by a fraction. */
  public Costs costs(Scenario scenario, double fuelChange) {
    return sum(each(new Variant(scenario, fuelChange + 0.0, null)));
  }

  /** The sum over all routes with every option, if the equipment lasts so long. */
  public Costs costsWithLife(double years) {
    boolean own = subjects.stream().allMatch(subject -> subject.prices().lifeYears() == years);
    return sum(each(new Variant(Scenario.ALL, 0, own ? null : Double.valueOf(years))));
  }

  /** What the equipment of a scenario saves, with the fuel price changed by a fraction. */
  public Payback payback(Scenario scenario, double fuelChange) {
    List<Costs> equipped = each(new Variant(scenario, fuelChange + 0.0, null));
    double price = 0;
    for (int i = 0; i < subjects.size(); i++) {
      price += price(subjects.get(i).prices(), scenario) * equipped.get(i).routes();
    }
    Costs with = sum(equipped);
    double saving = costs(Scenario.ENGINE_ONLY, fuelChange).variable() - with.variable();
    return new Payback(
        price / with.routes(), saving / with.routes(), with.minutes() / 60 / with.routes());
  }

  private static double price(Idling prices, Scenario scenario) {
    return scenario.options().stream()
        .mapToDouble(
            power ->
                switch (power) {
                  case ENGINE -> 0;
                  case EPS -> prices.epsPrice();
                  case APU -> prices.apuPrice();
                })
        .sum();
  }

  private List<Costs> each(Variant variant) {
    return known.computeIfAbsent(
        variant, key -> subjects.parallelStream().map(subject -> cheapest(subject, key)).toList());
  }

  private static Costs sum(List<Costs> costs) {
    return costs.stream().reduce(Costs.NOTHING, Costs::plus);
  }

  private static Costs cheapest(Subject subject, Variant variant) {
    Idling own = subject.prices();
    Idling prices =
        own.toBuilder()
            .options(variant.scenario().options())
            .fuelPerLitre(own.fuelPerLitre() * (1 + variant.fuelChange()))
            .lifeYears(Objects.requireNonNullElse(variant.lifeYears(), own.lifeYears()))
            .build();
    Instance priced =
        subject.instance().toBuilder().idling(prices).objective(Objective.COST).build();
    Audit audit = new Rescheduling(priced, subject.plan(), subject.rules()).audit();
    if (!audit.legal()) {
      throw new IllegalStateException(
          "a route loses its timing at other prices: " + audit.violations().get(0));
    }
    return Costs.of(priced, audit.timed().routes());
  }
}
