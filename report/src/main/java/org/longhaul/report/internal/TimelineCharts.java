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
    page.svg("The timelines of all vehicles", TimeAxis.WIDTH, height, "class", "fleet");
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

      lane(page, axis, journeys.get(i), y, LANE - 4);
      nights.draw(page, axis, journeys.get(i).vehicle(), y - 2, LANE);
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
    page.svg(
        "The timeline of " + journey.vehicle().id(), TimeAxis.WIDTH, height, "class", "timeline");

    RushHours.draw(page, axis, speeds, height);
    axis.draw(page, height);
    page.add("text", "driver", "x", 0.0, "y", TimeAxis.HEAD + 16);
    lane(page, axis, journey, TimeAxis.HEAD, 24);
    if (powered) {
      powers(page, axis, journey, TimeAxis.HEAD + 28);
    }
    for (int line = 0; line < shown.length; line++) {
      int i = shown[line];
      Journey.Call call = journey.calls().get(i);
      double y = windows + row * line;
      if (row >= 9) {
        page.add(
            "text",
            PageText.shortened((i + 1) + " " + call.stop().location(), 21),
            "class",
            "small",
            "x",
            0.0,
            "y",
            y + row - 3);
      }
      for (Window window : call.stop().windows()) {
        axis.bar(
            page,
            "window",
            "window "
                + PageText.period(
                    journey.times().atStart(call.service()), window.open(), window.close()),
            window.open(),
            window.close(),
            y + 1,
            row - 3);
      }
      activity(page, axis, journey, call.position(), y, row - 1);
      setup(page, axis, journey, call, y, row - 1);
    }
    for (String dimension : journey.startLoad().keySet()) {
      load(page, axis, journey, dimension, loads);
      loads += LOAD + 8;
    }
    nights.draw(page, axis, journey.vehicle(), TimeAxis.HEAD - 5, height - TimeAxis.HEAD + 5);
    page.close();
  }

  private void lane(Markup page, TimeAxis axis, Journey journey, double y, double height) {
    journey.positions().forEach(position -> activity(page, axis, journey, position, y, height));
    journey.calls().forEach(call -> setup(page, axis, journey, call, y, height));
  }

  private static void setup(
      Markup page, TimeAxis axis, Journey journey, Journey.Call call, double y, double height) {
    double start = call.service().start();
    if (call.setup() > 0) {
      axis.bar(
          page,
          "setup",
          "set-up for "
              + call.request().id()
              + ", "
              + PageText.period(
                  journey.times().atStart(call.service()), start, start + call.setup()),
          start,
          start + call.setup(),
          y,
          height);
    }
  }

  private void powers(Markup page, TimeAxis axis, Journey journey, double y) {
    page.add("text", "power", "class", "small", "x", 0.0, "y", y + 9);
    for (Position position : journey.positions()) {
      Power power = position.power();
      Activity activity = position.activity();
      if (power != null && activity.end() > activity.start()) {
        axis.bar(
            page, power.word(), position.words(distances), activity.start(), activity.end(), y, 9);
      }
    }
  }

  private void activity(
      Markup page, TimeAxis axis, Journey journey, Position position, double y, double height) {
    Activity activity = position.activity();
    String where = placed ? position.words(distances) : "";
    String type = JsonOutput.word(activity.type());
    String what =
        activity.type().isService() ? type + " of " + activity.request() : journey.word(activity);
    axis.bar(
        page,
        journey.weeklyRests().containsKey(activity) ? "weekly" : type,
        what + ", " + journey.period(activity) + (where.isEmpty() ? "" : ", " + where),
        activity.start(),
        activity.end(),
        y,
        height);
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
      page.shape(
          "line",
          "",
          "class",
          "limit",
          "x1",
          TimeAxis.LEFT,
          "x2",
          axis.x(axis.until()),
          "y1",
          top,
          "y2",
          top);
    }
    page.add("text", PageText.shortened(dimension, 18), "x", 0.0, "y", top + 16);
    page.add(
        "text",
        "up to "
            + PageText.number(peak)
            + (capacity == null ? "" : " of " + PageText.number(capacity)),
        "class",
        "small",
        "x",
        0.0,
        "y",
        top + 30);
  }
}
