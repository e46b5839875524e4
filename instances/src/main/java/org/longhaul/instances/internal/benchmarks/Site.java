package org.longhaul.instances.internal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.instances.Rounding;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Numbers;

/** A node of a benchmark file: the depot or a customer. Service starts from ready to due. */
public record Site(
    int id, double x, double y, double demand, double ready, double due, double service) {
  /** From the numbers id, x, y, demand, ready, due and service of a line. */
  static Site of(Line line, double[] numbers) {
    line.window(numbers[4], numbers[5]);
    return new Site(
        line.whole(numbers[0], "the id", 0, Integer.MAX_VALUE),
        numbers[1],
        numbers[2],
        numbers[3],
        numbers[4],
        numbers[5],
        line.amount(numbers[6], "the service time"));
  }

  /** The straight line, not rounded. */
  public double distanceTo(Site other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** The rounded straight lines between all the sites. */
  public static double[][] distances(List<Site> sites, Rounding rounding) {
    double[][] matrix = new double[sites.size()][sites.size()];
    for (int from = 0; from < matrix.length; from++) {
      for (int to = 0; to < from; to++) {
        matrix[from][to] = rounding.apply(sites.get(from).distanceTo(sites.get(to)));
        matrix[to][from] = matrix[from][to];
      }
    }
    return matrix;
  }

  /** The id of its location. */
  public String name() {
    return Integer.toString(id);
  }

  /** A point in the plane has no lat and lon. Its x and y go into the meta, for maps. */
  public Location location() {
    return Location.builder(name())
        .meta("{\"x\":" + Numbers.text(x) + ",\"y\":" + Numbers.text(y) + "}")
        .build();
  }

  Stop stop() {
    return Stop.builder(name()).window(ready, due).service(service).build();
  }

  /** Equal vehicles that leave this depot and return to it within its window. */
  List<Vehicle> fleet(int count, double capacity) {
    List<Vehicle> fleet = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      fleet.add(
          Vehicle.builder("v" + i, name())
              .end(name())
              .available(ready, due)
              .capacity(PublicSet.LOAD, capacity)
              .build());
    }
    return fleet;
  }

  /** Warns of what a depot cannot have. */
  void checkAsDepot(Instance.Builder instance) {
    if (service != 0 || demand != 0) {
      instance.warning("the depot's demand and service time are ignored.");
    }
  }
}
