package org.longhaul.cli.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.idling.Costs;
import org.longhaul.model.Instance;
import org.longhaul.model.Route;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.scheduling.internal.audit.IdlingBill;

/** The costs of a plan with idling, for the terminal. */
public final class BillLines {
  private BillLines() {}

  /** A section that opens with an empty line; nothing if there are no prices or no routes. */
  public static List<String> of(Instance instance, List<Route> routes) {
    Costs costs = instance.idling() == null ? Costs.NOTHING : Costs.of(instance, routes);
    if (costs.routes() == 0) {
      return List.of();
    }
    IdlingBill bill = costs.bill();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("driver", fixed(bill.driver())));
    rows.add(List.of("route (" + Distances.of(instance).unit() + ")", fixed(costs.route())));
    if (costs.other() != 0) {
      rows.add(List.of("vehicles and stops", fixed(costs.other())));
    }
    rows.add(List.of("engine idling", fixed(bill.engine())));
    rows.add(List.of("EPS idling", fixed(bill.eps())));
    rows.add(List.of("APU idling", fixed(bill.apu())));
    rows.add(List.of("EPS equipment", fixed(bill.epsEquipment())));
    rows.add(List.of("APU equipment", fixed(bill.apuEquipment())));
    rows.add(List.of("total", fixed(costs.total())));
    List<String> lines = new ArrayList<>(List.of("", "costs"));
    lines.addAll(Text.figures(rows));
    lines.add(
        "  idling burns "
            + fixed(bill.litres())
            + " litres of fuel, and emits "
            + fixed(bill.co2Kg())
            + " kg of CO₂");
    return lines;
  }

  /** With two decimals. */
  public static String fixed(double value) {
    return String.format(Locale.ROOT, "%.2f", Math.abs(value) < 0.005 ? 0 : value);
  }
}
