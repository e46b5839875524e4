package org.longhaul.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.instances.internal.benchmarks.Lines;
import org.longhaul.instances.internal.benchmarks.Solutions;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Parking;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.Window;

/** Instances of one route for {@link Departures}. Their requests are in the order of the route. */
final class DepartureRoutes {
  static final double MORNING = 6 * 60;
  private static final double EVENING = 20 * 60;

  private DepartureRoutes() {}

  /** The routes of a stored solution, with the depot's window scaled to the working day. */
  static List<Instance> solomon(Path folder, String name) throws IOException {
    Instance whole = InstanceFiles.read(folder.resolve("instances").resolve(name + ".txt"));
    byte[] solution = Files.readAllBytes(folder.resolve("solutions").resolve(name + ".sol"));
    double scale = (EVENING - MORNING) / whole.horizon();
    int depot = whole.locationIndex(whole.vehicles().get(0).start());
    List<Instance> routes = new ArrayList<>();
    for (Route route : Solutions.read(Lines.of(solution), whole).plan().routes()) {
      List<Double> legs = new ArrayList<>();
      List<Stop> stops = new ArrayList<>();
      int at = depot;
      for (Visit visit : route.visits()) {
        Request request =
            whole.requests().stream()
                .filter(r -> r.id().equals(visit.request()))
                .findFirst()
                .orElseThrow();
        Stop stop = Objects.requireNonNull(request.delivery());
        Window window = stop.windows().get(0);
        int next = whole.locationIndex(stop.location());
        legs.add(down(scale * whole.minutes(at, next)));
        stops.add(
            stop(stops.size())
                .service(down(scale * stop.service()))
                .window(
                    down(MORNING + scale * window.open()), -down(-MORNING - scale * window.close()))
                .build());
        at = next;
      }
      legs.add(down(scale * whole.minutes(at, depot)));
      routes.add(chain(legs, stops, EVENING).parking(Parking.builder().build()).build());
    }
    return routes;
  }

  /** One day of 12 to 51 customers, with 6 hours of driving, 3 of service and no windows. */
  static Instance day(Random random) {
    int customers = 12 + random.nextInt(40);
    List<Double> legs = new ArrayList<>();
    List<Stop> stops = new ArrayList<>();
    for (int i = 0; i < customers; i++) {
      legs.add(down((0.3 + 1.4 * random.nextDouble()) * 360 / (customers + 1)));
      stops.add(stop(i).service(down((0.5 + random.nextDouble()) * 180 / customers)).build());
    }
    legs.add(down(360.0 / (customers + 1)));
    return chain(legs, stops, EVENING).parking(Parking.builder().build()).build();
  }

  /** Six customers who open from 8:00 to 18:00, 2 to 8 hours apart, and a rest area every hour. */
  static Instance week(Random random) {
    List<Double> legs = new ArrayList<>();
    List<Stop> stops = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      legs.add(120.0 + random.nextInt(360));
      Stop.Builder stop = stop(i).service(30 + random.nextInt(60));
      for (int day = 0; day < 7; day++) {
        stop.window(1440.0 * day + 480, 1440.0 * day + 1080);
      }
      stops.add(stop.build());
    }
    legs.add(120.0 + random.nextInt(360));
    return chain(legs, stops, 7 * 1440)
        .parking(Parking.builder().restAreaEveryKm(60).build())
        .build();
  }

  private static Stop.Builder stop(int index) {
    return Stop.builder(String.valueOf(index + 1));
  }

  /** A round trip at a km a minute. */
  private static Instance.Builder chain(List<Double> legs, List<Stop> stops, double until) {
    int size = legs.size();
    double[][] minutes = new double[size][size];
    Instance.Builder instance = Instance.builder("route").rules("eu-basic").horizon(until);
    for (int i = 0; i < size; i++) {
      Arrays.fill(minutes[i], Double.POSITIVE_INFINITY);
      minutes[i][i] = 0;
      minutes[i][(i + 1) % size] = legs.get(i);
      instance.location(Location.of(String.valueOf(i)));
    }
    stops.forEach(
        stop -> instance.request(Request.builder(stop.location()).delivery(stop).build()));
    return instance
        .travel(minutes, minutes)
        .vehicle(Vehicle.builder("truck", "0").end("0").available(MORNING, until).build());
  }

  /** Scaled times are rounded to three decimals, in the route's favour. */
  private static double down(double minutes) {
    return Math.floor(minutes * 1000) / 1000;
  }
}
