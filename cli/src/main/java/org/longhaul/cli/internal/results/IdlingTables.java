package org.longhaul.cli.internal.results;

import static org.longhaul.cli.internal.results.BillLines.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.idling.Costs;
import org.longhaul.experiments.internal.idling.IdlingStudy;
import org.longhaul.experiments.internal.idling.Scenario;
import org.longhaul.model.Power;
import org.longhaul.scheduling.internal.audit.IdlingBill;

/** The tables of {@code longhaul idling}. Their figures are means over the routes. */
public final class IdlingTables {
  private static final List<String> COSTS =
      List.of(
          "driver", "route", "engine", "EPS", "APU", "EPS kit", "APU kit", "total", "litres",
          "kg CO₂");
  private static final List<Scenario> EQUIPPED =
      List.of(Scenario.ALL, Scenario.ENGINE_EPS, Scenario.ENGINE_APU);
  private static final List<String> EQUIPMENT = List.of("EPS and APU", "EPS", "APU");

  private final IdlingStudy study;
  private final double hoursPerYear;

  public IdlingTables(IdlingStudy study, double hoursPerYear) {
    this.study = study;
    this.hoursPerYear = hoursPerYear;
  }

  public List<String> scenarios() {
    Costs engine = study.costs(Scenario.ENGINE_ONLY, 0);
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("scenario", COSTS, List.of("cost vs 6", "CO₂ vs 6")));
    for (Scenario scenario : Scenario.values()) {
      Costs costs = study.costs(scenario, 0);
      String options =
          scenario.options().stream().map(Power::word).collect(Collectors.joining(", "));
      rows.add(
          row(
              rows.size() + " " + options,
              means(costs),
              List.of(
                  change(costs.total(), engine.total()),
                  change(costs.bill().co2Kg(), engine.bill().co2Kg()))));
    }
    return section("scenarios: the mean of " + Text.count(engine.routes(), "route"), rows);
  }

  public List<String> payback() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "equipment", "price", "saving a route", "hours a route", "saving an hour", "years"));
    for (int i = 0; i < EQUIPPED.size(); i++) {
      IdlingStudy.Payback payback = study.payback(EQUIPPED.get(i), 0);
      double hourly = payback.hours() > 0 ? payback.saving() / payback.hours() : 0;
      rows.add(
          List.of(
              EQUIPMENT.get(i),
              fixed(payback.price()),
              fixed(payback.saving()),
              fixed(payback.hours()),
              fixed(hourly),
              years(payback)));
    }
    return section("payback, at " + Text.number(hoursPerYear) + " hours on the road a year", rows);
  }

  /** Takes changes in per cent. */
  public List<String> fuel(List<Double> changes) {
    List<List<String>> costs = new ArrayList<>(List.of(row("fuel price", COSTS, List.of())));
    List<List<String>> paybacks = new ArrayList<>(List.of(row("fuel price", EQUIPMENT, List.of())));
    for (double change : changes) {
      String name = (change > 0 ? "+" : "") + Text.number(change) + "%";
      costs.add(row(name, means(study.costs(Scenario.ALL, change / 100)), List.of()));
      paybacks.add(
          row(
              name,
              EQUIPPED.stream()
                  .map(scenario -> years(study.payback(scenario, change / 100)))
                  .toList(),
              List.of()));
    }
    List<String> lines = section("scenario 1 by the price of the fuel burnt while standing", costs);
    lines.add("");
    lines.addAll(section("years to pay back, by that price", paybacks));
    return lines;
  }

  public List<String> life(List<Double> lives) {
    List<List<String>> rows = new ArrayList<>(List.of(row("years", COSTS, List.of())));
    lives.forEach(
        years -> rows.add(row(Text.number(years), means(study.costsWithLife(years)), List.of())));
    return section("scenario 1 by the life of the equipment", rows);
  }

  private String years(IdlingStudy.Payback payback) {
    double years = payback.years(hoursPerYear);
    return Double.isFinite(years) ? fixed(years) : "never";
  }

  private static List<String> means(Costs costs) {
    IdlingBill bill = costs.bill();
    return DoubleStream.of(
            bill.driver(),
            costs.route() + costs.other(),
            bill.engine(),
            bill.eps(),
            bill.apu(),
            bill.epsEquipment(),
            bill.apuEquipment(),
            costs.total(),
            bill.litres(),
            bill.co2Kg())
        .mapToObj(sum -> fixed(sum / costs.routes()))
        .toList();
  }

  private static String change(double value, double base) {
    return base == 0 ? Text.NONE : fixed(100 * (value - base) / base) + "%";
  }

  private static List<String> row(String name, List<String> cells, List<String> more) {
    return Stream.of(List.of(name), cells, more).flatMap(List::stream).toList();
  }

  private static List<String> section(String title, List<List<String>> rows) {
    List<String> lines = new ArrayList<>(List.of(title));
    lines.addAll(Text.figures(rows));
    return lines;
  }
}
