package org.longhaul.cli.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.model.Instance;
import org.longhaul.model.Route;
import org.longhaul.model.Vehicle;
import org.longhaul.report.internal.Terms;

/** Which rules apply to whom, and what the hours of the routes cost, for the terminal. */
public final class FleetLines {
  private static final int MOST_IDS = 8;

  private FleetLines() {}

  /**
   * A section that opens with an empty line; nothing if all have the fleet's rules and one fresh
   * driver.
   */
  public static List<String> rules(Instance instance, String fleet) {
    if (instance.vehicles().stream().noneMatch(Terms::special)) {
      return List.of();
    }
    Map<String, List<String>> ids = new LinkedHashMap<>();
    for (Vehicle vehicle : instance.vehicles()) {
      String terms = Terms.of(vehicle, fleet) + (vehicle.driver() == null ? "" : ", with a past");
      ids.computeIfAbsent(terms, key -> new ArrayList<>()).add(vehicle.id());
    }
    List<List<String>> rows =
        ids.entrySet().stream().map(row -> List.of(row.getKey(), few(row.getValue()))).toList();
    List<String> lines = new ArrayList<>(List.of("", "rules"));
    lines.addAll(Text.shortTable(rows, ""));
    return lines;
  }

  /** One line; nothing if no route pays for its hours. */
  public static List<String> hours(Instance instance, List<Route> routes) {
    Map<String, Vehicle> vehicles = new HashMap<>();
    instance.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
    double minutes = 0;
    double cost = 0;
    for (Route route : routes) {
      Vehicle vehicle = vehicles.get(route.vehicle());
      if (vehicle != null && !route.visits().isEmpty() && Terms.paysHours(instance, vehicle)) {
        minutes += route.duration();
        cost += Terms.hoursCost(vehicle, route);
      }
    }
    return minutes == 0
        ? List.of()
        : List.of(
            "route hours cost " + Text.number(cost) + " for " + Text.duration(minutes).strip());
  }

  private static String few(List<String> ids) {
    return ids.size() <= MOST_IDS
        ? String.join(", ", ids)
        : String.join(", ", ids.subList(0, MOST_IDS)) + " and " + (ids.size() - MOST_IDS) + " more";
  }
}
