package org.longhaul.scheduling.internal.audit;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Power;
import org.longhaul.model.Route;
import org.longhaul.rules.Period;

/**
 * What timelines cost at an instance's prices of idling.
 *
 * @param litres burnt while standing
 * @param co2Kg from those litres
 */
public record IdlingBill(
    double driver,
    double engine,
    double eps,
    double apu,
    double epsEquipment,
    double apuEquipment,
    double litres,
    double co2Kg) {
  public static final IdlingBill NOTHING = new IdlingBill(0, 0, 0, 0, 0, 0, 0, 0);

  /**
   * Nothing where the instance has no prices. Time before the first work or after the last is free.
   */
  public static IdlingBill of(Instance instance, Route route) {
    Idling prices = instance.idling();
    if (prices == null) {
      return NOTHING;
    }
    List<Activity> activities = TimelineAudit.worked(route.activities());
    double duty =
        TimelineAudit.log(instance, activities).stream()
            .filter(period -> period.duty() != Period.Duty.OFF)
            .mapToDouble(period -> period.end() - period.start())
            .sum();
    Map<Power, Double> hours = new EnumMap<>(Power.class);
    for (Activity activity : activities) {
      if (activity.type() != Activity.Type.DRIVE && activity.end() > activity.start()) {
        hours.merge(
            TimelineAudit.power(activity), (activity.end() - activity.start()) / 60, Double::sum);
      }
    }
    double litres =
        hours.entrySet().stream()
            .mapToDouble(use -> use.getValue() * prices.litresPerHour(use.getKey()))
            .sum();
    return new IdlingBill(
        duty / 60 * prices.driverPerHour(),
        hours.getOrDefault(Power.ENGINE, 0.0) * prices.perHour(Power.ENGINE),
        hours.getOrDefault(Power.EPS, 0.0) * prices.perHour(Power.EPS),
        hours.getOrDefault(Power.APU, 0.0) * prices.perHour(Power.APU),
        hours.containsKey(Power.EPS) ? prices.perRoute(Power.EPS) : 0,
        hours.containsKey(Power.APU) ? prices.perRoute(Power.APU) : 0,
        litres,
        litres * prices.co2PerLitre());
  }

  /** The sum over routes. */
  public static IdlingBill of(Instance instance, List<Route> routes) {
    return routes.stream().map(route -> of(instance, route)).reduce(NOTHING, IdlingBill::plus);
  }

  public IdlingBill plus(IdlingBill other) {
    return new IdlingBill(
        driver + other.driver,
        engine + other.engine,
        eps + other.eps,
        apu + other.apu,
        epsEquipment + other.epsEquipment,
        apuEquipment + other.apuEquipment,
        litres + other.litres,
        co2Kg + other.co2Kg);
  }

  /** All the money. */
  public double total() {
    return driver + engine + eps + apu + epsEquipment + apuEquipment;
  }

  /** As a plan's statistics have it. */
  public Map<String, Object> figures() {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("driver", driver);
    figures.put("engine", engine);
    figures.put("eps", eps);
    figures.put("apu", apu);
    figures.put("epsEquipment", epsEquipment);
    figures.put("apuEquipment", apuEquipment);
    figures.put("total", total());
    figures.put("litres", litres);
    figures.put("co2Kg", co2Kg);
    return figures;
  }
}
