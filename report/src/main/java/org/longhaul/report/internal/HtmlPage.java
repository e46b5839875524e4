package org.longhaul.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.audit.IdlingBill;
import org.longhaul.scheduling.internal.reasons.WholeLaw;

/** A plan as one page. It has no script and fetches nothing, and its own policy forbids both. */
public final class HtmlPage {
  private final Instance instance;
  private final Plan plan;
  private final RuleSet rules;
  private final Moments moments;
  private final List<Journey> journeys;
  private final Set<String> places = new LinkedHashSet<>();
  private final Atlas atlas;
  private final NightBands nights;
  private final Score score;
  private final Markup page = new Markup();

  private HtmlPage(Instance instance, Plan plan, RuleSet rules) {
    this.instance = instance;
    this.plan = plan;
    this.rules = rules;
    score = Score.of(instance);
    moments = Moments.of(instance);
    journeys = Journey.of(instance, plan, rules);
    nights = new NightBands(instance, rules, journeys);
    journeys.forEach(journey -> places.addAll(journey.path()));
    atlas = new Atlas(instance, places);
  }

  /** Takes a legal, timed plan, or a result without routes. */
  public static String write(Instance instance, Plan plan, RuleSet rules, Convergence search) {
    return """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        %s<style>%s</style></head>
        %s
        </html>
        """
        .formatted(
            new Markup().add("title", instance.name() + ": plan"),
            style(),
            new HtmlPage(instance, plan, rules).body(search));
  }

  private Markup body(Convergence search) {
    page.open("body");
    summary();
    page.open("div", "class", "pair");
    if (!journeys.isEmpty()) {
      page.open("section").add("h2", "Routes");
      new RouteMap(atlas, places, 520, journeys.size() > 8 ? 520 : 330)
          .draw(page, journeys, 0, journeys.size(), false);
      page.close();
    }
    if (!search.isEmpty()) {
      page.open("section").add("h2", "Search");
      search.draw(page, score);
      page.add(
              "p",
              (score.objective().vehiclesFirst()
                      ? "No legal plan with as few vehicles"
                      : "No legal plan")
                  + (score.minimises()
                      ? " has a " + score.name() + " below the bound."
                      : " earns more than the bound.")
                  + (plan.boundFrom() == null ? "" : " It comes from " + plan.boundFrom() + "."),
              "class",
              "aside")
          .close();
    }
    page.close();
    if (!journeys.isEmpty()) {
      page.open("section").add("h2", "All drivers");
      legend(journeys, List.of());
      new TimelineCharts(instance, nights).fleet(page, journeys);
      page.close();
    }
    if (instance.idling() != null && !journeys.isEmpty()) {
      Bills.draw(page, journeys);
    }
    unserved();
    for (int i = 0; i < journeys.size(); i++) {
      driver(i);
    }
    return page.close();
  }

  private void summary() {
    String status =
        switch (Objects.requireNonNullElse(plan.status(), Plan.Status.FEASIBLE)) {
          case OPTIMAL -> "Proved optimal";
          case FEASIBLE -> "A legal plan";
          case INFEASIBLE -> "No legal plan serves all the required requests";
          case UNKNOWN -> "No plan was found";
        };
    String line =
        status
            + " under "
            + Terms.rules(instance, rules.name())
            + (plan.conditions().isEmpty()
                ? "."
                : ", on the conditions that each driver's section states.");
    if (!journeys.isEmpty()) {
      double first = journeys.stream().mapToDouble(Journey::start).min().orElse(0);
      line +=
          " From "
              + moments.clock(first)
              + " to "
              + moments.clock(journeys.stream().mapToDouble(Journey::end).max().orElse(0))
              + zone()
              + ".";
    }
    ZonedDateTime start = instance.start();
    if (start != null && moments.marked()) {
      line +=
          " Times at a stop are local, and on the road they are those of the stop before. The charts'"
              + " axes and the law's days and weeks are in "
              + Zones.name(start.getZone())
              + ".";
    }
    page.open("header", "id", "top").add("h1", instance.name()).add("p", line).open("dl");
    figure(
        score.converts() ? score.distances().unit() : score.name(),
        PageText.number(score.shownIfAny(plan.profit())));
    figure("bound", PageText.number(score.shownIfAny(plan.bound())));
    figure("gap", PageText.percent(score.gap(plan.profit(), plan.bound())));
    long served =
        journeys.stream()
            .flatMap(journey -> journey.calls().stream())
            .map(call -> call.request().id())
            .distinct()
            .count();
    figure("requests", served + " of " + instance.requests().size());
    figure("vehicles", journeys.size() + " of " + instance.vehicles().size());
    if (plan.vehicleBound() != null) {
      figure("vehicle bound", String.valueOf(plan.vehicleBound()));
    }
    if (!score.name().equals("distance")) {
      double km = journeys.stream().mapToDouble(Journey::km).sum();
      figure(score.distances().unit(), PageText.number(score.distances().rounded(km, 0)));
    }
    double hours =
        journeys.stream()
            .filter(journey -> Terms.paysHours(instance, journey.vehicle()))
            .mapToDouble(journey -> Terms.hoursCost(journey.vehicle(), journey.route()))
            .sum();
    if (hours > 0) {
      figure("route-hour cost", PageText.number(hours));
    }
    if (instance.idling() != null && !journeys.isEmpty()) {
      IdlingBill bill = Bills.sum(journeys);
      figure("driver and idling", PageText.cents(bill.total()));
      figure("kg CO₂ standing", PageText.number(Math.rint(bill.co2Kg())));
    }
    page.close();
    String note = WholeLaw.onResult(instance, plan, rules);
    if (note != null) {
      page.add("p", note + ".", "class", "warning");
    }
    instance.warnings().forEach(warning -> page.add("p", warning, "class", "warning"));
    page.close();
  }

  /** Empty where each time names its own. */
  private String zone() {
    ZonedDateTime start = instance.start();
    return start == null || moments.marked() ? "" : " (" + Zones.name(start.getZone()) + ")";
  }

  private void figure(String name, String value) {
    page.open("div").add("dt", name).add("dd", value, "id", name.replace(' ', '-')).close();
  }

  private void legend(List<Journey> shown, List<Power> powers) {
    page.open("p", "class", "legend");
    for (String type : List.of("drive", "pickup", "delivery", "break", "rest", "wait", "window")) {
      key(type, type);
    }
    if (shown.stream()
        .flatMap(journey -> journey.calls().stream())
        .anyMatch(call -> call.setup() > 0)) {
      key("setup", "set-up");
    }
    String weekly =
        shown.stream()
            .flatMap(journey -> journey.weeklyRests().values().stream())
            .map(name -> name.replace("reduced ", ""))
            .distinct()
            .sorted()
            .collect(Collectors.joining(" or "));
    if (!weekly.isEmpty()) {
      key("weekly", weekly);
    }
    if (shown.stream().anyMatch(journey -> !nights.of(journey.vehicle()).isEmpty())) {
      key("night", "night ban");
    }
    for (Power power : instance.idling() == null ? List.<Power>of() : powers) {
      key(power.word(), PageText.power(power));
    }
    if (instance.speeds() != null) {
      key("rush", "slow traffic");
    }
    page.close();
  }

  private void key(String style, String name) {
    page.open("span").add("i", "", "class", style).text(name).close();
  }

  private void unserved() {
    if (plan.unserved().isEmpty()) {
      return;
    }
    page.open("section", "id", "unserved")
        .add("h2", "Unserved requests")
        .open("table")
        .open("thead")
        .open("tr");
    Stream.of("request", "from", "to", "revenue", "reason")
        .forEach(name -> page.add("th", name, "class", name.equals("revenue") ? "figure" : ""));
    page.close().close().open("tbody");
    for (LeftOut left : LeftOut.of(instance, plan)) {
      Request request = left.request();
      page.open("tr").open("td", "class", "stop").text(request.id());
      if (request.vehicle() != null) {
        page.add(
            "small",
            (Journey.pin(request).equals("pinned") ? "pinned to " : "on board of ")
                + request.vehicle());
      }
      page.close();
      for (Stop stop : Arrays.asList(request.pickup(), request.delivery())) {
        page.add("td", stop == null ? PageText.NONE : stop.location());
      }
      page.add("td", PageText.number(request.revenue()), "class", "figure")
          .add("td", left.reason())
          .close();
    }
    page.close().close().close();
  }

  private void driver(int index) {
    Journey journey = journeys.get(index);
    page.open(
        "section",
        "class",
        journey.calls().size() > 16 ? "driver long" : "driver",
        "id",
        "driver-" + (index + 1));
    page.open("div", "class", "head").open("div");
    page.open("h2")
        .add("i", "", "style", "background:" + PageText.colour(index))
        .text(journey.vehicle().id())
        .add("a", "top", "href", "#top")
        .close();
    page.add(
        "p",
        "Starts in "
            + journey.vehicle().start()
            + " on "
            + journey.atStart().clock(journey.start())
            + ", and is done on "
            + journey.atEnd().clock(journey.end())
            + zone()
            + ".");
    String times =
        Stream.of(Activity.Type.DRIVE, Activity.Type.BREAK, Activity.Type.REST)
            .map(
                type ->
                    JsonOutput.word(type)
                        + " "
                        + PageText.length(Journey.minutes(journey.activities(), type)))
            .collect(Collectors.joining(" · "));
    page.add(
        "p",
        journey.calls().size()
            + " stops · "
            + PageText.distance(score.distances(), journey.km(), 0)
            + " · "
            + times);
    terms(journey);
    page.add("p", PageText.note(journey.vehicle().meta(), 200), "class", "aside");
    legend(
        List.of(journey),
        journey.positions().stream()
            .map(Position::power)
            .filter(Objects::nonNull)
            .distinct()
            .sorted()
            .toList());
    page.close();
    new RouteMap(atlas, journey.path(), 300, 190)
        .draw(page, journeys, index, index + 1, Position.matter(instance));
    page.close();
    new TimelineCharts(instance, nights).driver(page, journey);
    new StopTable(page, instance).write(journey);
    page.close();
  }

  /** What sets this vehicle and its driver apart, if anything does. */
  private void terms(Journey journey) {
    Vehicle vehicle = journey.vehicle();
    List<String> parts = new ArrayList<>();
    if (instance.vehicles().stream().anyMatch(Terms::special)) {
      parts.add("Under " + Terms.of(vehicle, rules.name()));
    }
    boolean pays = Terms.paysHours(instance, vehicle);
    if (pays || Double.isFinite(vehicle.maxDuration())) {
      parts.add(
          PageText.length(journey.route().duration())
              + " from first work to last"
              + (pays
                  ? ", which cost "
                      + PageText.number(Terms.hoursCost(vehicle, journey.route()))
                      + " at "
                      + PageText.number(vehicle.costPerRouteHour())
                      + " an hour"
                  : ""));
    }
    journey.weeklyRests().values().stream()
        .distinct()
        .sorted()
        .forEach(
            name ->
                parts.add(
                    Collections.frequency(journey.weeklyRests().values(), name) + " × " + name));
    if (!parts.isEmpty()) {
      page.add("p", String.join(" · ", parts), "class", "terms");
    }
    List<String> past = Terms.past(vehicle, journey.atStart());
    if (!past.isEmpty()) {
      page.add("p", String.join(" ", past), "class", "past");
    }
    journey.conditionsInWords().forEach(sentence -> page.add("p", sentence, "class", "warning"));
  }

  private static String style() {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
