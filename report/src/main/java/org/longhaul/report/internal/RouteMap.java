package org.longhaul.report.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.model.internal.text.Distances;

/** Draws routes over the places of the plan. Legs are arcs, so that ways there and back part. */
final class RouteMap {
  private static final double MARGIN = 28;
  private static final double LETTER = 6.2;
  private static final double BEND = 0.08;

  private final Atlas atlas;
  private final double width;
  private final double height;
  private final double scale;
  private final Atlas.Point centre;

  /** Fits the given places into a frame. */
  RouteMap(Atlas atlas, Collection<String> places, double width, double height) {
    this.atlas = atlas;
    this.width = width;
    this.height = height;
    List<Atlas.Point> points =
        places.stream().map(atlas.points()::get).filter(Objects::nonNull).toList();
    DoubleSummaryStatistics x = points.stream().mapToDouble(Atlas.Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Atlas.Point::y).summaryStatistics();
    centre =
        points.isEmpty()
            ? new Atlas.Point(0, 0)
            : new Atlas.Point((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2);
    scale =
        Math.min(
            (width - 2 * MARGIN) / Math.max(0.1, x.getMax() - x.getMin()),
            (height - 2 * MARGIN) / Math.max(0.1, y.getMax() - y.getMin()));
  }

  /** Draws the journeys from one position up to another, and names the busiest places that fit. */
  void draw(Markup page, List<Journey> journeys, int from, int until, boolean withHalts) {
    page.svg("A map of the routes", width, height, until - from > 12 ? "map busy" : "map");
    Map<String, Integer> visits = new LinkedHashMap<>();
    for (int i = from; i < until; i++) {
      Journey journey = journeys.get(i);
      journey.path().forEach(place -> visits.merge(place, 1, Integer::sum));
      List<Atlas.Point> path =
          journey.path().stream().filter(atlas.points()::containsKey).map(this::at).toList();
      if (!path.isEmpty()) {
        page.open(
            "a",
            "href",
            "#driver-" + (i + 1),
            "class",
            "route",
            "style",
            "color:" + PageText.colour(i));
        page.add(
            "title",
            journey.vehicle().id() + ": " + PageText.distance(atlas.distances(), journey.km(), 2));
        page.shape("path", "", "d", arcs(path));
        page.shape(
                "rect",
                "",
                "x",
                path.get(0).x() - 5,
                "y",
                path.get(0).y() - 5,
                "width",
                10,
                "height",
                10)
            .close();
      }
    }
    if (withHalts) {
      journeys
          .subList(from, until)
          .forEach(journey -> journey.positions().forEach(position -> halt(page, position)));
    }
    visits.keySet().retainAll(atlas.points().keySet());
    visits
        .keySet()
        .forEach(
            place ->
                page.shape("circle", place, "cx", at(place).x(), "cy", at(place).y(), "r", 2.6));
    label(page, visits);
    ruler(page);
    page.close();
  }

  /** Marks a pause on the road at its share of the leg's arc. */
  private void halt(Markup page, Position position) {
    if (!position.onRoad()
        || !atlas.points().containsKey(position.from())
        || !atlas.points().containsKey(position.to())) {
      return;
    }
    Atlas.Point a = at(position.from());
    Atlas.Point b = at(position.to());
    double t = position.share();
    double bend = 2 * t * (1 - t) * BEND;
    String type = JsonOutput.word(position.activity().type());
    page.shape(
        "circle",
        type + ", " + position.words(atlas.distances()),
        "class",
        "halt " + type,
        "cx",
        a.x() + t * (b.x() - a.x()) - bend * (b.y() - a.y()),
        "cy",
        a.y() + t * (b.y() - a.y()) + bend * (b.x() - a.x()),
        "r",
        3.2);
  }

  private void label(Markup page, Map<String, Integer> visits) {
    List<double[]> taken = new ArrayList<>();
    for (String place :
        visits.keySet().stream()
            .sorted(Comparator.comparingInt(p -> -visits.getOrDefault(p, 0)))
            .toList()) {
      String name = PageText.shortened(place, 18);
      Atlas.Point point = at(place);
      double length = LETTER * name.length();
      double left = point.x() + 8 + length > width ? point.x() - 8 - length : point.x() + 8;
      if (taken.stream()
          .noneMatch(
              box ->
                  left < box[1] + 6
                      && box[0] < left + length + 6
                      && Math.abs(box[2] - point.y()) < 14)) {
        taken.add(new double[] {left, left + length, point.y()});
        page.add("text", name, "x", left, "y", point.y() + 4);
      }
    }
  }

  private void ruler(Markup page) {
    if (atlas.isSketch()) {
      page.label("sketched from travel times", "faint", 8, height - 8);
      return;
    }
    Distances plane = atlas.plane();
    double length = Math.pow(10, Math.floor(Math.log10(plane.shown(width / 3 / scale))));
    double km = length * plane.kmPerUnit();
    page.line("ruler", 8, 8 + km * scale, height - 10, height - 10);
    page.label(PageText.number(length) + " " + plane.unit(), "faint", 13 + km * scale, height - 6);
  }

  private static String arcs(List<Atlas.Point> path) {
    StringBuilder d = new StringBuilder("M" + pair(path.get(0).x(), path.get(0).y()));
    for (int i = 1; i < path.size(); i++) {
      Atlas.Point a = path.get(i - 1);
      Atlas.Point b = path.get(i);
      d.append('Q')
          .append(
              pair(
                  (a.x() + b.x()) / 2 - BEND * (b.y() - a.y()),
                  (a.y() + b.y()) / 2 + BEND * (b.x() - a.x())));
      d.append(' ').append(pair(b.x(), b.y()));
    }
    return d.toString();
  }

  private Atlas.Point at(String place) {
    Atlas.Point point = Objects.requireNonNull(atlas.points().get(place));
    return new Atlas.Point(
        width / 2 + scale * (point.x() - centre.x()),
        height / 2 + scale * (point.y() - centre.y()));
  }

  private static String pair(double x, double y) {
    return Markup.coordinate(x) + " " + Markup.coordinate(y);
  }
}
