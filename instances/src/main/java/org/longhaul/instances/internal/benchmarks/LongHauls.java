package org.longhaul.instances.internal.benchmarks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.longhaul.instances.Rounding;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;

/**
 * Stretches a Solomon file into a long-haul instance: five units of distance an hour, an hour at
 * each customer, and the fewest vehicles first. Times are rounded to 1/1000 minute, never in a
 * plan's favour.
 */
public final class LongHauls {
  private static final double MINUTES_PER_UNIT = 12;
  private static final double SERVICE = 60;
  private static final int DAY = 24 * 60;
  private static final int RANCOURT_DAYS = 8;
  private static final int GOEL_HORIZON = 144 * 60;

  // The basic EU limits, by which Goel's windows are made reachable.
  private static final int STINT = 270;
  private static final int BREAK = 45;
  private static final int REST = 660;

  private LongHauls() {}

  /**
   * After Rancourt, Cordeau and Laporte: the depot's hours are one day, and it comes eight times.
   */
  public static Instance rancourt(Solomon file, boolean sleeper) {
    return stretched(file, RANCOURT_DAYS * DAY, site -> daily(file, site, RANCOURT_DAYS))
        .rules(sleeper ? "us-2009-sleeper" : "us-2009")
        .build();
  }

  /**
   * After Goel (2009): the depot's hours are 144. A window is widened just enough for a vehicle to
   * get there from the depot, and back.
   */
  public static Instance goel(Solomon file) {
    return stretched(
            file,
            GOEL_HORIZON,
            site -> {
              Window window = scaled(file, site, GOEL_HORIZON);
              double way = withTimeOff(minutes(file.depot().distanceTo(site)));
              double lastStart = down(Math.max(0, GOEL_HORIZON - SERVICE - way));
              return List.of(
                  rounded(Math.min(window.open(), lastStart), Math.max(window.close(), way)));
            })
        .rules("eu-basic")
        .build();
  }

  /** How long a rested driver takes to drive so long: a break and a rest come in turn. */
  private static double withTimeOff(double driving) {
    int halts = Math.max(0, (int) Math.ceil(driving / STINT) - 1);
    int rests = halts / 2;
    return driving + rests * REST + (halts - rests) * BREAK;
  }

  /** A customer's window when the depot's hours are one day, on each of so many days. */
  static List<Window> daily(Solomon file, Site site, int days) {
    Window first = scaled(file, site, DAY);
    return IntStream.range(0, days)
        .mapToObj(day -> rounded(first.open() + day * DAY, first.close() + day * DAY))
        .toList();
  }

  /** So many of the file's vehicles, at a depot that is open until the horizon. */
  static List<Vehicle> fleet(Solomon file, int count, int horizon) {
    Site depot = file.depot();
    return new Site(depot.id(), depot.x(), depot.y(), 0, 0, horizon, 0)
        .fleet(count, file.capacity());
  }

  static Instance.Builder stretched(
      Solomon file, int horizon, Function<Site, List<Window>> windows) {
    Site depot = file.depot();
    if (depot.due() <= depot.ready()) {
      throw new InputException(
          file.name()
              + ": the depot is never open, so its hours cannot be stretched.\nGive it a due date after its ready time.");
    }
    double[][] km = Site.distances(file.sites(), Rounding.NONE);
    double[][] minutes = new double[km.length][km.length];
    for (int from = 0; from < km.length; from++) {
      for (int to = 0; to < km.length; to++) {
        minutes[from][to] = minutes(km[from][to]);
      }
    }

    Instance.Builder instance =
        Instance.builder(file.name())
            .objective(Objective.VEHICLES)
            .horizon(horizon)
            .travel(minutes, km)
            .vehicles(fleet(file, file.vehicles(), horizon));
    file.sites().forEach(site -> instance.location(site.location()));
    for (Site site : file.customers()) {
      Stop stop = Stop.builder(site.name()).windows(windows.apply(site)).service(SERVICE).build();
      instance.request(
          Request.builder(site.name())
              .required(true)
              .load(PublicSet.LOAD, site.demand())
              .delivery(stop)
              .build());
    }
    return instance;
  }

  /** A customer's window when the depot's hours last so long. It is cut to those hours. */
  private static Window scaled(Solomon file, Site site, int length) {
    double ready = file.depot().ready();
    double hours = file.depot().due() - ready;
    return new Window(
        Math.min(hours, Math.max(0, site.ready() - ready)) * length / hours,
        Math.min(hours, Math.max(0, site.due() - ready)) * length / hours);
  }

  private static double minutes(double distance) {
    return up(MINUTES_PER_UNIT * distance);
  }

  private static Window rounded(double open, double close) {
    return new Window(up(open), Math.max(up(open), down(close)));
  }

  private static double up(double minutes) {
    return Math.max(0, Math.ceil(minutes * 1000 - 1e-6) / 1000);
  }

  private static double down(double minutes) {
    return Math.floor(minutes * 1000 + 1e-6) / 1000;
  }
}
