package org.longhaul.instances.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Objective;
import org.longhaul.model.Parking;
import org.longhaul.model.ParkingPlace;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.Window;

/**
 * Week-long routes after §3.1 and Table 3 of Koç, Bektaş, Jabali and Laporte, "The truck driver
 * scheduling problem with idling options". Customers and electrified places lie at random km.
 * Windows are drawn around one legal week, since many free draws would leave none.
 */
public final class UsRoutes {
  public static final int COUNT = 12;

  private record Size(int customers, int electrified, int restAreas, int km) {}

  private enum Mark {
    CUSTOMER,
    REST_AREA,
    ELECTRIFIED,
    END
  }

  private static final List<Size> SIZES =
      List.of(
          new Size(8, 8, 28, 2343),
          new Size(11, 10, 48, 4826),
          new Size(18, 10, 35, 3565),
          new Size(13, 6, 31, 3166),
          new Size(10, 6, 30, 3058),
          new Size(19, 13, 40, 4019),
          new Size(16, 14, 41, 4156),
          new Size(8, 11, 48, 4879),
          new Size(8, 9, 31, 3103),
          new Size(9, 7, 49, 4997),
          new Size(10, 7, 46, 4662),
          new Size(11, 8, 45, 4579));

  private static final int HOUR = 60;
  private static final int DAYS = 7;
  private static final int WEEK = DAYS * 24 * HOUR;
  private static final int SERVICE = 60;
  private static final int KM_PER_HOUR = 100;
  private static final int SPACING_KM = 100;
  private static final int CUSTOMERS_APART_KM = 20;
  private static final String TRUCK = "truck";
  private static final String DEPOT = "depot";

  // The limits of us-2013, and the longest rest of the legal week.
  private static final int STINT = 480;
  private static final int BREAK = 30;
  private static final int DAY_DRIVING = 660;
  private static final int DAY_SPAN = 840;
  private static final int REST = 600;
  private static final int LONGEST_REST = 1080;

  private final Size size;
  private final Random random;

  /** By km from the depot. */
  private final NavigableMap<Integer, Mark> marks = new TreeMap<>();

  private UsRoutes(Size size, Random random) {
    this.size = size;
    this.random = random;
  }

  public static List<Instance> generate(long seed) {
    Random random = new Random(seed);
    List<Instance> routes = new ArrayList<>();
    for (Size size : SIZES) {
      routes.add(
          new UsRoutes(size, random)
              .instance(String.format(Locale.ROOT, "US-Route-%02d", routes.size() + 1)));
    }
    return routes;
  }

  /** The only order that the roads of such an instance allow. */
  public static Plan stopOrder(Instance instance) {
    List<Visit> visits = instance.requests().stream().map(r -> new Visit(r.id(), false)).toList();
    return Plan.builder()
        .instance(instance.name())
        .routes(List.of(Route.ordered(TRUCK, visits)))
        .build();
  }

  private Instance instance(String name) {
    layOut();
    List<Double> services = legalWeek();
    while (services.isEmpty()) {
      services = legalWeek();
    }
    int stops = size.customers() + 1;
    double[][] km = noRoads(stops);
    double[][] minutes = noRoads(stops);
    Instance.Builder instance = Instance.builder(name).location(Location.of(DEPOT));
    Parking.Builder parking = Parking.builder().atStops(false);
    int stop = 0;
    int left = 0;
    for (Map.Entry<Integer, Mark> mark : marks.entrySet()) {
      int next = (stop + 1) % stops;
      int along = mark.getKey() - left;
      if (mark.getValue() == Mark.REST_AREA || mark.getValue() == Mark.ELECTRIFIED) {
        parking.place(
            new ParkingPlace(id(stop), id(next), along, mark.getValue() == Mark.ELECTRIFIED));
        continue;
      }
      km[stop][next] = along;
      minutes[stop][next] = minutes(along);
      if (next > 0) {
        Stop delivery =
            Stop.builder(id(next)).windows(windows(services.get(stop))).service(SERVICE).build();
        instance
            .location(Location.of(id(next)))
            .request(Request.builder(id(next)).required(true).delivery(delivery).build());
      }
      stop = next;
      left = mark.getKey();
    }
    return instance
        .rules("us-2013")
        .objective(Objective.COST)
        .horizon(WEEK)
        .travel(minutes, km)
        .vehicle(Vehicle.builder(TRUCK, DEPOT).end(DEPOT).available(0, WEEK).costPerKm(0.1).build())
        .parking(parking.build())
        .idling(Idling.builder().build())
        .build();
  }

  private void layOut() {
    // The first route of the table has more rest areas than one every 100 km.
    int spacing =
        size.restAreas() * SPACING_KM < size.km() ? SPACING_KM : size.km() / (size.restAreas() + 1);
    for (int area = 1; area <= size.restAreas(); area++) {
      marks.put(area * spacing, Mark.REST_AREA);
    }
    marks.put(size.km(), Mark.END);
    scatter(Mark.ELECTRIFIED, size.electrified(), 1);
    scatter(Mark.CUSTOMER, size.customers(), CUSTOMERS_APART_KM);
  }

  private void scatter(Mark mark, int count, int apart) {
    int placed = 0;
    while (placed < count) {
      int km = apart + random.nextInt(size.km() - 2 * apart);
      if (!marks.containsKey(km) && !marks.subMap(km - apart + 1, km + apart).containsValue(mark)) {
        marks.put(km, mark);
        placed++;
      }
    }
  }

  /**
   * The starts of the services of a driver who pauses only when the next place is out of reach, and
   * rests for a random time. Empty if the week is too short, or a start falls between two days.
   */
  private List<Double> legalWeek() {
    List<Double> services = new ArrayList<>();
    double clock = random.nextInt(12 * HOUR);
    double dayStart = clock;
    double stintStart = clock;
    double driven = 0;
    int at = 0;
    for (Map.Entry<Integer, Mark> place : marks.entrySet()) {
      if (place.getValue() == Mark.CUSTOMER) {
        continue;
      }
      List<Integer> customers =
          List.copyOf(marks.subMap(at, false, place.getKey(), false).keySet());
      double driving = minutes(place.getKey() - at);
      double work = driving + customers.size() * SERVICE;
      if (driven + driving > DAY_DRIVING || clock + BREAK + work - dayStart > DAY_SPAN) {
        clock += REST + random.nextInt(LONGEST_REST - REST + 1);
        dayStart = clock;
        stintStart = clock;
        driven = 0;
      } else if (clock + work - stintStart > STINT) {
        clock += BREAK;
        stintStart = clock;
      }
      for (int i = 0; i < customers.size(); i++) {
        services.add(clock + minutes(customers.get(i) - at) + i * SERVICE);
      }
      clock += work;
      driven += driving;
      at = place.getKey();
    }
    boolean inDays = services.stream().allMatch(start -> start >= firstHour(day(start)) * HOUR);
    return clock <= WEEK && inDays ? services : List.of();
  }

  /** One window a day between two random whole hours. That of the service's day holds its start. */
  private List<Window> windows(double service) {
    List<Window> windows = new ArrayList<>();
    while (windows.size() < DAYS) {
      int day = windows.size();
      int hours = 24 * (day + 1) - firstHour(day) + 1;
      int open = HOUR * (firstHour(day) + random.nextInt(hours));
      int close = HOUR * (firstHour(day) + random.nextInt(hours));
      if (open < close && (day != day(service) || (open <= service && service <= close))) {
        windows.add(new Window(open, close));
      }
    }
    return windows;
  }

  /** Rancourt et al.'s days are the hours 0 to 24, 25 to 48, and so on. */
  private static int firstHour(int day) {
    return day == 0 ? 0 : 24 * day + 1;
  }

  private static int day(double minute) {
    return (int) (minute / (24 * HOUR));
  }

  private static double minutes(int km) {
    return (double) km * HOUR / KM_PER_HOUR;
  }

  private static String id(int stop) {
    return stop == 0 ? DEPOT : "c" + stop;
  }

  private static double[][] noRoads(int size) {
    double[][] matrix = new double[size][size];
    for (int from = 0; from < size; from++) {
      Arrays.fill(matrix[from], Double.POSITIVE_INFINITY);
      matrix[from][from] = 0;
    }
    return matrix;
  }
}
