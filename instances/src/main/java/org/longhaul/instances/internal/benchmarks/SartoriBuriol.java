package org.longhaul.instances.internal.benchmarks;

import java.util.Arrays;
import java.util.Map;
import org.longhaul.instances.Rounding;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Numbers;

/** Reads Sartori and Buriol's files. They have minutes only, which also stand for the km. */
final class SartoriBuriol {
  private SartoriBuriol() {}

  static boolean isOne(Lines lines) {
    return lines.head(20).stream()
        .anyMatch(line -> line.text().matches("(?i)(SIZE|ROUTE-TIME)\\s*:.*"));
  }

  static Instance.Builder read(Lines lines, String defaultName, Rounding rounding) {
    Map<String, Line> keys = lines.keys();
    Line sizeLine = lines.required(keys, "SIZE");
    int size = sizeLine.whole(sizeLine.numbers("SIZE")[0], "SIZE", 1, Limits.LOCATIONS);
    Line capacity = lines.required(keys, "CAPACITY");
    Instance.Builder instance =
        PublicSet.SARTORI_BURIOL.builder(
            keys.getOrDefault("NAME", new Line(0, defaultName)).text(), rounding);
    lines.expect("NODES");
    Pairs pairs = new Pairs();
    for (int i = 0; i < size; i++) {
      Line line = lines.next("all " + size + " nodes");
      if (line.is("EDGES")) {
        throw line.fault("SIZE is " + size + ", but the nodes end after " + i + ".");
      }
      Site site = pairs.add(line, line.numbers("id, lat, lon, " + Pairs.COLUMNS));
      line.whole(site.id(), "the id", i, i);
      if (Math.abs(site.x()) > 90 || Math.abs(site.y()) > 180) {
        throw line.fault("its coordinates are not a latitude and a longitude.");
      }
      instance.location(Location.of(site.name(), site.x(), site.y()));
    }
    Line routeTime = keys.get("ROUTE-TIME");
    double due = pairs.sites().get(0).due();
    if (routeTime != null && routeTime.numbers("ROUTE-TIME")[0] != due) {
      throw routeTime.fault(
          "ROUTE-TIME differs from the end of the depot's window, " + Numbers.text(due) + ".");
    }
    lines.expect("EDGES");
    double[][] minutes = new double[size][];
    for (int from = 0; from < size; from++) {
      Line line = lines.next("all " + size + " rows of EDGES");
      if (line.fields().size() != size) {
        throw line.fault(
            "row " + (from + 1) + " of EDGES needs " + size + " numbers, one for each node.");
      }
      minutes[from] =
          Arrays.stream(line.numbers())
              .map(time -> rounding.apply(line.amount(time, "a travel time")))
              .toArray();
    }
    lines.end();
    return pairs.fill(
        instance.travel(minutes, minutes),
        size / 2,
        capacity.amount(capacity.numbers("CAPACITY")[0], "CAPACITY"));
  }
}
