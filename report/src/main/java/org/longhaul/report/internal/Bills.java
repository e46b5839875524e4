package org.longhaul.report.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.internal.Numbers;
import org.longhaul.scheduling.internal.audit.IdlingBill;

/** The idling bill as a table: a row for each vehicle, and then their sum. */
final class Bills {
  private static final Set<String> COLUMNS = figures(IdlingBill.NOTHING).keySet();

  private Bills() {}

  static IdlingBill sum(List<Journey> journeys) {
    return journeys.stream().map(Journey::bill).reduce(IdlingBill.NOTHING, IdlingBill::plus);
  }

  static void draw(Markup page, List<Journey> journeys) {
    page.open("section", "id", "idling").add("h2", "Driver and idling cost");
    page.open("div", "class", "scroll").open("table").open("thead").open("tr").add("th", "vehicle");
    COLUMNS.forEach(name -> page.add("th", name, "class", "figure"));
    page.close().close().open("tbody");
    journeys.forEach(journey -> row(page, journey.vehicle().id(), journey.bill()));
    page.close();
    if (journeys.size() > 1) {
      row(page.open("tfoot"), "all", sum(journeys));
      page.close();
    }
    page.close().close();
    page.add(
            "p",
            "EPS is power from an electrified parking space, and APU is an auxiliary power unit. The litres and the CO₂ are those of standing, not of driving.",
            "class",
            "aside")
        .close();
  }

  static Page sheet(List<Journey> journeys) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(cells("vehicle", COLUMNS));
    journeys.forEach(
        journey -> rows.add(cells(journey.vehicle().id(), figures(journey.bill()).values())));
    rows.add(cells("all", figures(sum(journeys)).values()));
    return new Page("idling", rows);
  }

  /** The bill on one line. */
  static String line(IdlingBill bill) {
    return figures(bill).entrySet().stream()
        .map(figure -> figure.getKey() + ": " + Numbers.text(figure.getValue()))
        .collect(Collectors.joining("; "));
  }

  private static void row(Markup page, String name, IdlingBill bill) {
    page.open("tr").add("td", name, "class", "stop");
    figures(bill)
        .values()
        .forEach(figure -> page.add("td", PageText.cents(figure), "class", "figure"));
    page.close();
  }

  private static List<Object> cells(String name, Collection<?> values) {
    List<Object> cells = new ArrayList<>(List.of(name));
    cells.addAll(values);
    return cells;
  }

  /** By the name of its column, and rounded to cents. */
  private static Map<String, Double> figures(IdlingBill bill) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("driver", bill.driver());
    figures.put("engine", bill.engine());
    figures.put("EPS", bill.eps());
    figures.put("APU", bill.apu());
    figures.put("EPS equipment", bill.epsEquipment());
    figures.put("APU equipment", bill.apuEquipment());
    figures.put("total", bill.total());
    figures.put("litres", bill.litres());
    figures.put("kg CO₂", bill.co2Kg());
    figures.replaceAll((name, figure) -> Math.rint(100 * figure) / 100);
    return figures;
  }
}
