package org.longhaul.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.internal.Numbers;
import org.longhaul.scheduling.internal.audit.IdlingBill;

/** The idling bill as a table: a row for each vehicle, and then their sum. */
final class Bills {
  private static final List<String> COLUMNS =
      List.of(
          "driver",
          "engine",
          "EPS",
          "APU",
          "EPS equipment",
          "APU equipment",
          "total",
          "litres",
          "kg CO₂");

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
    journeys.forEach(journey -> rows.add(cells(journey.vehicle().id(), figures(journey.bill()))));
    rows.add(cells("all", figures(sum(journeys))));
    return new Page("idling", rows);
  }

  /** The bill on one line. */
  static String line(IdlingBill bill) {
    List<Double> figures = figures(bill);
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < figures.size(); i++) {
      parts.add(COLUMNS.get(i) + ": " + Numbers.text(figures.get(i)));
    }
    return String.join("; ", parts);
  }

  private static void row(Markup page, String name, IdlingBill bill) {
    page.open("tr").add("td", name, "class", "stop");
    figures(bill).forEach(figure -> page.add("td", PageText.cents(figure), "class", "figure"));
    page.close();
  }

  private static List<Object> cells(String name, List<?> values) {
    List<Object> cells = new ArrayList<>(List.of(name));
    cells.addAll(values);
    return cells;
  }

  private static List<Double> figures(IdlingBill bill) {
    return Stream.of(
            bill.driver(),
            bill.engine(),
            bill.eps(),
            bill.apu(),
            bill.epsEquipment(),
            bill.apuEquipment(),
            bill.total(),
            bill.litres(),
            bill.co2Kg())
        .map(figure -> Math.rint(100 * figure) / 100)
        .toList();
  }
}
