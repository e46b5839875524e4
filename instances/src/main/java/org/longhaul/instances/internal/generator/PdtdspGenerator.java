package org.longhaul.instances.internal.generator;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;
import org.longhaul.model.internal.Names;

/**
 * Draws instances as in §6 of the PDTDSP paper.
 *
 * <p>Each pool of requests, and each data set's vehicle starts, has its own random stream, so a
 * smaller instance is the beginning of a larger one. The Java specification fixes the algorithm of
 * {@link Random}, so a seed gives the same instances on every JVM.
 */
public final class PdtdspGenerator {
  /** Lindseth et al.'s import hub. */
  public static final String DEFAULT_HUB = "Oslo";

  private static final int MOST_WEEKS = 52;
  private static final double CAPACITY_M3 = 96;
  private static final double SAME_REGION_ALLOWED = 0.2;
  private static final double AGAINST_THE_FLOW = 0.7;
  private static final double SERVICE_MINUTES_PER_TONNE = 6;
  private static final double REVENUE_PER_KM_AT_MEAN_WEIGHT = 1.5;
  private static final int ATTEMPTS = 10_000;

  private record Lane(int from, int to) {}

  private final Geography geography;
  private final List<Town> towns;
  private final long seed;
  private final boolean severalRegions;
  private final double[] starts;
  private final double[] pickups;
  private final double[] deliveries;

  /**
   * Prepares the draws.
   *
   * @param hub the region that sends more than it gets; null for Oslo, if the places have that
   *     region
   */
  public PdtdspGenerator(Geography geography, long seed, @Nullable String hub) {
    this.geography = geography;
    this.seed = seed;
    towns = geography.towns();
    List<String> regions =
        towns.stream().map(Town::region).filter(region -> !region.isEmpty()).distinct().toList();
    if (hub != null && !regions.contains(hub)) {
      throw new InputException(
          "the hub "
              + Names.quote(hub)
              + " is not a region of the places."
              + Names.hint(hub, regions));
    }
    String source = hub == null ? DEFAULT_HUB : hub;
    double damping = regions.contains(source) ? AGAINST_THE_FLOW : 1;
    List<Town> peopled = towns.stream().filter(town -> town.population() > 0).toList();
    severalRegions = !peopled.stream().allMatch(peopled.get(0)::sharesRegionWith);
    starts = cumulative(region -> 1.0);
    pickups = cumulative(region -> region.isEmpty() || region.equals(source) ? 1 : damping);
    deliveries = cumulative(region -> region.equals(source) ? damping : 1);
  }

  /** The instance of this name, with only the locations that it uses. */
  public Instance generate(PdtdspName name) {
    return generate(name, 1);
  }

  /** Likewise, with the requests spread over so many weeks. More than one need weekly rests. */
  public Instance generate(PdtdspName name, int weeks) {
    if (weeks < 1 || weeks > MOST_WEEKS) {
      throw new InputException("--weeks: " + weeks + " is not from 1 to " + MOST_WEEKS + ".");
    }
    int horizon = 60 * (PdtdspName.HORIZON_HOURS + (weeks - 1) * 7 * 24);
    Set<Integer> used = new TreeSet<>();
    Instance.Builder instance =
        Instance.builder(name + (weeks == 1 ? "" : "-" + weeks + "weeks"))
            .rules(weeks == 1 ? "eu-basic" : "eu-weeks")
            .horizon(horizon)
            .meta("{\"generator\": \"pdtdsp\", \"seed\": " + seed + "}");
    Random fleet = stream(name.dataSet() + "D");
    for (int v = 1; v <= name.vehicles(); v++) {
      int start = draw(starts, fleet);
      used.add(start);
      instance.vehicle(
          Vehicle.builder("v" + v, towns.get(start).name())
              .capacity("weight", PdtdspName.CAPACITY_TONNES)
              .capacity("volume", CAPACITY_M3)
              .build());
    }
    Random pool = stream(name.dataSet() + "D" + name.windowHours() + "T" + name.tonnes() + "W");
    for (int r = 1; r <= name.requests(); r++) {
      Lane lane = lane(name, horizon, pool);
      used.add(lane.from());
      used.add(lane.to());
      instance.request(request("r" + r, lane, name, horizon, pool));
    }
    return withPlaces(instance, List.copyOf(used)).build();
  }

  /** Two different places, near enough for the narrowest windows to fit in the horizon. */
  private Lane lane(PdtdspName name, int horizon, Random random) {
    boolean sameRegionAllowed = random.nextDouble() < SAME_REGION_ALLOWED || !severalRegions;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int from = draw(pickups, random);
      int to = draw(deliveries, random);
      // Late attempts ignore the regions, for maps on which no road joins two of them.
      boolean apart =
          sameRegionAllowed
              || attempt > ATTEMPTS / 2
              || !towns.get(from).sharesRegionWith(towns.get(to));
      if (from != to
          && apart
          && geography.minutes(from, to) + 60 * name.windowHours().low() <= horizon) {
        return new Lane(from, to);
      }
    }
    throw new InputException(
        name
            + ": no two places were found whose road leaves room for the windows within "
            + horizon / 60
            + " hours.\nCheck the unit of the times, or ask for narrower windows.");
  }

  private Request request(String id, Lane lane, PdtdspName name, int horizon, Random random) {
    int drive = (int) Math.ceil(geography.minutes(lane.from(), lane.to()));
    Window window = pickupWindow(name.windowHours(), horizon - drive, random);
    double tonnes = tenths(name.tonnes().draw(random));
    double leastVolume = Math.max(0.1, 2 * tonnes - 10);
    double volume = tenths(leastVolume + (2 * tonnes + 10 - leastVolume) * random.nextDouble());
    double service = (double) Math.round(SERVICE_MINUTES_PER_TONNE * tonnes);
    // Equation (16).
    double perTonneKm =
        REVENUE_PER_KM_AT_MEAN_WEIGHT / ((name.tonnes().low() + name.tonnes().high()) / 2.0);
    double revenue =
        perTonneKm
            * tonnes
            * geography.km(lane.from(), lane.to())
            * (0.9 + 0.2 * random.nextDouble());
    return Request.builder(id)
        .revenue(Math.rint(revenue))
        .load("weight", tonnes)
        .load("volume", volume)
        .pickup(stop(lane.from(), window, 0, service))
        .delivery(stop(lane.to(), window, drive, service))
        .build();
  }

  /**
   * Lindseth et al. draw a width and a start until the window fits. Values that can never fit are
   * not drawn here, which gives the same distribution and ends quickly.
   */
  private static Window pickupWindow(PdtdspName.Range hours, int latestClose, Random random) {
    int narrowest = 60 * hours.low();
    int widest = Math.min(60 * hours.high(), latestClose);
    while (true) {
      int width = narrowest + random.nextInt(widest - narrowest + 1);
      int open = random.nextInt(latestClose - narrowest + 1);
      if (open + width <= latestClose) {
        return new Window(open, open + width);
      }
    }
  }

  private Stop stop(int town, Window window, int shift, double service) {
    return Stop.builder(towns.get(town).name())
        .window(window.open() + shift, window.close() + shift)
        .service(service)
        .build();
  }

  private Instance.Builder withPlaces(Instance.Builder instance, List<Integer> used) {
    int size = used.size();
    double[][] minutes = new double[size][size];
    double[][] km = new double[size][size];
    for (int from = 0; from < size; from++) {
      instance.location(towns.get(used.get(from)).location());
      for (int to = 0; to < size; to++) {
        minutes[from][to] = geography.minutes(used.get(from), used.get(to));
        km[from][to] = geography.km(used.get(from), used.get(to));
      }
    }
    return instance.travel(minutes, km);
  }

  private double[] cumulative(ToDoubleFunction<String> factorOfRegion) {
    double[] sums = new double[towns.size()];
    double sum = 0;
    for (int i = 0; i < sums.length; i++) {
      sum += towns.get(i).population() * factorOfRegion.applyAsDouble(towns.get(i).region());
      sums[i] = sum;
    }
    return sums;
  }

  private static int draw(double[] cumulative, Random random) {
    double target = random.nextDouble() * cumulative[cumulative.length - 1];
    int town = 0;
    while (town < cumulative.length - 1 && cumulative[town] <= target) {
      town++;
    }
    return town;
  }

  /** Scrambles the seed, because {@link Random} starts alike from seeds that are close. */
  private Random stream(String key) {
    long bits = seed * 0x9E3779B97F4A7C15L + key.hashCode();
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return new Random(bits ^ (bits >>> 31));
  }

  private static double tenths(double value) {
    return Math.rint(10 * value) / 10;
  }
}
