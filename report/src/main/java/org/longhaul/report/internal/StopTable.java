package org.longhaul.report.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Window;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.model.internal.text.Moments;

/** A driver's stops, with the way to each and the clocks on leaving it. */
final class StopTable {
  private final Markup page;
  private final Moments moments;
  private final boolean placed;
  private final Distances distances;

  StopTable(Markup page, Instance instance) {
    this.page = page;
    moments = Moments.of(instance);
    placed = Position.matter(instance);
    distances = Score.of(instance).distances();
  }

  void write(Journey journey) {
    page.open("div", "class", "scroll").open("table", "class", "stops").open("thead").open("tr");
    Stream.of("#", "on the way", "stop", "service", "window")
        .forEach(name -> page.add("th", name, "rowspan", 2));
    page.add(
        "th",
        "load " + String.join(" / ", journey.startLoad().keySet()),
        "rowspan",
        2,
        "class",
        "figure");
    page.add("th", "driving left", "colspan", 3, "class", "group").close().open("tr");
    Stream.of("to break", "to rest", "week")
        .forEach(name -> page.add("th", name, "class", "figure"));
    page.close().close().open("tbody");
    List<Optional<DrivingLeft>> left = journey.drivingLeft();
    if (journey.hasStart()) {
      start(journey);
    }
    List<TimeAxis> weeks = TimeAxis.weeks(moments, journey.start(), journey.end());
    int week = -1;
    for (int i = 0; i < journey.calls().size(); i++) {
      Journey.Call call = journey.calls().get(i);
      int before = week;
      while (week + 1 < weeks.size() && weeks.get(week + 1).from() <= call.service().start()) {
        week++;
      }
      if (weeks.size() > 1 && week > before) {
        page.open("tr", "class", "week")
            .add("th", "Week from " + moments.day(weeks.get(week).from()), "colspan", 9)
            .close();
      }
      row(i + 1, journey, call, left.get(i));
    }
    String end = journey.vehicle().end();
    if (end != null) {
      page.open("tr")
          .add("td", "")
          .add("td", way(journey, journey.wayHome()))
          .open("td")
          .add("b", end)
          .text(" end")
          .close();
      page.add("td", PageText.moment(journey.atEnd(), journey.end()), "colspan", 6).close();
    }
    page.close().close().close();
  }

  private void start(Journey journey) {
    page.open("tr")
        .add("td", "")
        .add("td", "")
        .open("td", "class", "stop")
        .add("b", journey.vehicle().start())
        .text(" start");
    if (!journey.onBoard().isEmpty()) {
      page.add("small", "on board: " + String.join(", ", journey.onBoard()));
    }
    page.close().add("td", PageText.moment(journey.atStart(), journey.firstWork()), "colspan", 2);
    figures(journey.startLoad(), journey.drivingAtStart());
  }

  private void row(int number, Journey journey, Journey.Call call, Optional<DrivingLeft> left) {
    String type = JsonOutput.word(call.service().type());
    page.open("tr").add("td", Integer.toString(number)).add("td", way(journey, call.way()));
    page.open("td", "class", "stop")
        .add("b", call.stop().location())
        .text(" ")
        .add("span", type, "class", "tag " + type)
        .text(" " + call.request().id());
    String pin = Journey.pin(call.request());
    if (!pin.isEmpty()) {
      page.text(" ").add("span", pin, "class", "pin");
    }
    String note = PageText.note(call.request().meta(), 120);
    if (!note.isEmpty()) {
      page.add("small", note);
    }
    page.close().open("td", "class", "time").text(journey.period(call.service()));
    if (call.setup() > 0) {
      page.add("small", "set-up " + PageText.length(call.setup()) + " first");
    }
    String turns = journey.turns(call.service());
    if (!turns.isEmpty()) {
      page.add("small", turns);
    }
    if (call.position().power() != null) {
      page.add("small", call.position().words(distances));
    }
    page.close();
    Window window = call.window();
    page.add(
        "td",
        window == null ? "any time" : journey.period(call, window.open(), window.close()),
        "class",
        window != null && window.close() - window.open() < 720 ? "time" : "");
    figures(call.load(), left);
  }

  /** The last cells of a row. */
  private void figures(Map<String, Double> load, Optional<DrivingLeft> left) {
    page.add(
        "td",
        load.values().stream().map(PageText::number).collect(Collectors.joining(" / ")),
        "class",
        "figure");
    List<String> clocks =
        left.map(l -> Stream.of(l.stint(), l.day(), l.week()).map(PageText::length).toList())
            .orElse(Collections.nCopies(3, PageText.NONE));
    clocks.forEach(text -> page.add("td", text, "class", "figure"));
    page.close();
  }

  /** In order, with the time at which each break and rest begins. */
  private String way(Journey journey, List<Position> way) {
    return way.stream()
        .map(
            position -> {
              Activity activity = position.activity();
              String text =
                  journey.word(activity)
                      + "\u00a0"
                      + PageText.length(activity.end() - activity.start());
              String start = journey.times().atStart(activity).time(activity.start());
              boolean pause =
                  activity.type() == Activity.Type.BREAK
                      || activity.type() == Activity.Type.REST
                      || journey.weeklyRests().containsKey(activity);
              String place = placed ? position.words(distances) : "";
              String turns = journey.turns(activity);
              String where =
                  Stream.of(place, turns, journey.condition(activity).replace('-', ' '))
                      .filter(part -> !part.isEmpty())
                      .collect(Collectors.joining(", "));
              return text
                  + (pause ? "\u00a0at\u00a0" + start.replace(' ', '\u00a0') : "")
                  + (where.isEmpty() ? "" : " (" + where + ")");
            })
        .collect(Collectors.joining(", "));
  }
}
