package org.longhaul.report.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Power;
import org.longhaul.model.Speeds;
import org.longhaul.model.Window;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.report.internal.TimeAxis.Lane;

/** The charts over time: the whole fleet, and each driver with the windows and the load. */
final class TimelineCharts {
  private static final double LANE = 18;
  private static final double WINDOW = 13;
  private static final double LOAD = 40;

  private final Moments moments;
  private final @Nullable Speeds speeds;
  private final boolean placed;
  private final boolean powered;
  private final Distances distances;

  private final NightBands nights;

  TimelineCharts(Instance instance, NightBands nights) {
    this.nights = nights;
    moments = Moments.of(instance);
    speeds = instance.speedsFromStart();
    placed = Position.matter(instance);
    powered = instance.idling() != null;
    distances = Score.of(instance).distances();
  }

  void fleet(Markup page, List<Journey> journeys) {
    double from = journeys.stream().mapToDouble(Journey::start).min().orElse(0);
    double until = journeys.stream().mapToDouble(Journey::end).max().orElse(0);
    TimeAxis.weeks(moments, from, until).forEach(axis -> fleet(page, journeys, axis));
  }

  private void fleet(Markup page, List<Journey> journeys, TimeAxis axis) {
    double height = TimeAxis.HEAD + LANE * journeys.size() + 4;
    page.svg("The timelines of all vehicles", TimeAxis.WIDTH, height, "fleet");
    RushHours.draw(page, axis, speeds, height);
    axis.draw(page, height);
    for (int i = 0; i < journeys.size(); i++) {
      double y = TimeAxis.HEAD + LANE * i;
      page.open("a", "href", "#driver-" + (i + 1));
      page.shape("circle", "", "cx", 6.0, "cy", y + 7, "r", 4.5, "fill", PageText.colour(i));
      page.add(
              "text",
              PageText.shortened(journeys.get(i).vehicle().id(), 16),
              "x",
              16.0,
              "y",
              y + 11)
          .close();

      timeline(new Lane(page, axis, y, LANE - 4), journeys.get(i));
      nights.draw(new Lane(page, axis, y - 2, LANE), journeys.get(i).vehicle());
    }
    page.close();
  }

  void driver(Markup page, Journey journey) {
    TimeAxis.weeks(moments, journey.start(), journey.end())
        .forEach(axis -> driver(page, journey, axis));
  }

  private void driver(Markup page, Journey journey, TimeAxis axis) {
    int[] shown =
        IntStream.range(0, journey.calls().size())
            .filter(
                i -> {
                  Activity service = journey.calls().get(i).service();
                  return axis.shows(service.start(), service.end());
                })
            .toArray();
    double windows = TimeAxis.HEAD + (powered ? 44 : 30);
    double row = Math.max(4, Math.min(WINDOW, 260.0 / Math.max(1, shown.length)));
    double loads = windows + row * shown.length + 10;
    double height = loads + (LOAD + 8) * journey.startLoad().size();
    page.svg("The timeline of " + journey.vehicle().id(), TimeAxis.WIDTH, height, "timeline");

    RushHours.draw(page, axis, speeds, height);
    axis.draw(page, height);
    page.add("text", "driver", "x", 0.0, "y", TimeAxis.HEAD + 16);
    timeline(new Lane(page, axis, TimeAxis.HEAD, 24), journey);
    if (powered) {
      page.label("power", "small", 0, TimeAxis.HEAD + 37);
      powers(new Lane(page, axis, TimeAxis.HEAD + 28, 9), journey);
    }
    for (int line = 0; line < shown.length; line++) {
      int i = shown[line];
      Journey.Call call = journey.calls().get(i);
      double y = windows + row * line;
      if (row >= 9) {
        page.label(
            PageText.shortened((i + 1) + " " + call.stop().location(), 21),
            "small",
            0,
            y + row - 3);
      }
      windows(new Lane(page, axis, y + 1, row - 3), journey, call);
      Lane lane = new Lane(page, axis, y, row - 1);
      activity(lane, journey, call.position());
      setup(lane, journey, call);
    }
    for (String dimension : journey.startLoad().keySet()) {
      load(page, axis, journey, dimension, loads);
      loads += LOAD + 8;
    }
    nights.draw(
        new Lane(page, axis, TimeAxis.HEAD - 5, height - TimeAxis.HEAD + 5), journey.vehicle());
    page.close();
  }

  private void timeline(Lane lane, Journey journey) {
    journey.positions().forEach(position -> activity(lane, journey, position));
    journey.calls().forEach(call -> setup(lane, journey, call));
  }

  private static void windows(Lane lane, Journey journey, Journey.Call call) {
    for (Window window : call.stop().windows()) {
      String period = journey.period(call, window.open(), window.close());
      lane.bar("window", "window " + period, window.open(), window.close());
    }
  }

  private static void setup(Lane lane, Journey journey, Journey.Call call) {
    double start = call.service().start();
    if (call.setup() > 0) {
      String period = journey.period(call, start, start + call.setup());
      lane.bar(
          "setup",
          "set-up for " + call.request().id() + ", " + period,
          start,
          start + call.setup());
    }
  }

  private void powers(Lane lane, Journey journey) {
    for (Position position : journey.positions()) {
      Power power = position.power();
      Activity activity = position.activity();
      if (power != null && activity.end() > activity.start()) {
        lane.bar(power.word(), position.words(distances), activity.start(), activity.end());
      }
    }
  }

  private void activity(Lane lane, Journey journey, Position position) {
    Activity activity = position.activity();
    String where = placed ? position.words(distances) : "";
    String type = JsonOutput.word(activity.type());
    String what =
        activity.type().isService() ? type + " of " + activity.request() : journey.word(activity);
    lane.bar(
        journey.weeklyRests().containsKey(activity) ? "weekly" : type,
        what + ", " + journey.period(activity) + (where.isEmpty() ? "" : ", " + where),
        activity.start(),
        activity.end());
  }

  /** The top of the chart is the capacity, or the greatest load if there is no limit. */
  private static void load(
      Markup page, TimeAxis axis, Journey journey, String dimension, double top) {
    double load = journey.startLoad().getOrDefault(dimension, 0.0);
    double peak =
        journey.calls().stream()
            .mapToDouble(call -> call.load().getOrDefault(dimension, 0.0))
            .reduce(load, Math::max);
    Double capacity = journey.vehicle().capacity().get(dimension);
    double scale = LOAD / Math.max(1e-12, capacity == null ? peak : capacity);
    for (Journey.Call call : journey.calls()) {
      if (call.service().end() < axis.from()) {
        load = call.load().getOrDefault(dimension, 0.0);
      }
    }
    StringBuilder path =
        new StringBuilder(
            "M" + Markup.coordinate(axis.x(journey.start())) + " " + Markup.coordinate(top + LOAD));
    path.append('V').append(Markup.coordinate(top + LOAD - scale * load));
    for (Journey.Call call : journey.calls()) {
      if (!axis.shows(call.service().end(), call.service().end())) {
        continue;
      }
      path.append('H').append(Markup.coordinate(axis.x(call.service().end())));
      path.append('V')
          .append(Markup.coordinate(top + LOAD - scale * call.load().getOrDefault(dimension, 0.0)));
    }
    path.append('H')
        .append(Markup.coordinate(axis.x(journey.end())))
        .append('V')
        .append(Markup.coordinate(top + LOAD));
    page.shape("path", "", "class", "load", "d", path + "Z");
    if (capacity != null) {
      page.line("limit", TimeAxis.LEFT, axis.x(axis.until()), top, top);
    }
    page.add("text", PageText.shortened(dimension, 18), "x", 0.0, "y", top + 16);
    page.label(
        "up to "
            + PageText.number(peak)
            + (capacity == null ? "" : " of " + PageText.number(capacity)),
        "small",
        0,
        top + 30);
  }
}
