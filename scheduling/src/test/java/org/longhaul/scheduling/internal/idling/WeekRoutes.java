package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/** Seeded routes of a week, timed in seconds, with a window on each day at every stop. */
final class WeekRoutes {
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;

  private WeekRoutes() {}

  /** 8 to 19 customers and 30 to 50 rest areas; each day has its own windows. */
  static FixedRoute scheduling(long seed, boolean atStops) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int stops = random.nextInt(8, 20);
    int mean = random.nextInt(36, Math.min(50, 58 - stops)) * HOUR / (stops + 1);
    List<FixedRoute.Stage> stages = new ArrayList<>();
    for (int i = 0; i <= stops; i++) {
      int travel = random.nextInt(mean / 2, mean * 3 / 2);
      int[] windows = new int[14];
      for (int day = 0; day < 7; day++) {
        windows[2 * day] = day * DAY + random.nextInt(12) * HOUR;
        windows[2 * day + 1] = day * DAY + random.nextInt(12, 24) * HOUR;
      }
      int[] plugs =
          IntStream.range(0, 8)
              .filter(n -> random.nextInt(40 * HOUR) < travel * 10 / 8)
              .map(n -> random.nextInt(1, travel))
              .toArray();
      stages.add(stage(i, i == stops, travel, windows, HOUR, plugs));
    }
    return new FixedRoute(60, 0, stages, false, atStops);
  }

  /** 10 to 25 customers at 75 km/h; a stop has the same window each day. */
  static FixedRoute routing(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int stops = random.nextInt(10, 26);
    int mean = (57 - stops) * HOUR / (stops + 1);
    int width = random.nextInt(3, 20) * HOUR;
    List<FixedRoute.Stage> stages = new ArrayList<>();
    for (int i = 0; i <= stops; i++) {
      int travel = random.nextInt(mean / 4, mean * 7 / 4);
      int open = random.nextInt(DAY - width);
      boolean wide = random.nextBoolean();
      int[] windows =
          IntStream.range(0, 14)
              .map(n -> n / 2 * DAY + (wide ? n % 2 * 22 * HOUR : open + n % 2 * width))
              .toArray();
      int[] plugs = IntStream.iterate(16_320, at -> at < travel, at -> at + 16_320).toArray();
      stages.add(stage(i, i == stops, travel, windows, 4800, plugs));
    }
    return new FixedRoute(60, 0, stages, false, false);
  }

  private static FixedRoute.Stage stage(
      int index, boolean end, int travel, int[] windows, int every, int[] plugs) {
    int[] places =
        IntStream.concat(
                IntStream.iterate(every, at -> at < travel, at -> at + every), Arrays.stream(plugs))
            .sorted()
            .distinct()
            .toArray();
    boolean[] electrified = new boolean[places.length];
    Arrays.stream(plugs).forEach(at -> electrified[Arrays.binarySearch(places, at)] = true);
    Leg leg =
        new Leg().set(travel, end ? new int[] {0, Leg.NEVER} : windows, end ? 0 : HOUR, 7 * DAY);
    return new FixedRoute.Stage(
        leg,
        travel / 60.0,
        places,
        electrified,
        end ? null : new Visit("r" + index, false),
        "p" + index);
  }
}
