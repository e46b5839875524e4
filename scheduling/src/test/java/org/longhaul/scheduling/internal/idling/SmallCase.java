package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.longhaul.model.Idling;
import org.longhaul.model.Power;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/** A seeded route with small limits, whose times are all whole hours. */
final class SmallCase {
  static final int HORIZON = 47;

  /** 0 for no break, 1 as in 2013, 2 as in 2020, 3 for no rules at all. */
  final int wording;

  final int rest;
  final int dayDriving;
  final int daySpan;
  final int week;
  final int breakLength;
  final int breakAfter;
  final int ticksPerHour;
  final FixedRoute route;
  final Idling idling;

  SmallCase(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    wording = new int[] {0, 1, 1, 1, 2, 2, 2, 3}[random.nextInt(8)];
    boolean free = wording == 3;
    rest = random.nextInt(3, 6);
    dayDriving = free ? 999 : random.nextInt(3, 8);
    daySpan = dayDriving + random.nextInt(6);
    breakLength = random.nextInt(1, 4);
    breakAfter = random.nextInt(2, 7);
    ticksPerHour = 60 * random.nextInt(1, 3);
    route = route(random);
    int work =
        route.stages().stream()
            .mapToInt(stage -> stage.leg().travel() + stage.leg().service())
            .sum();
    week =
        free || random.nextBoolean()
            ? 999
            : Math.max(1, work / ticksPerHour + random.nextInt(-1, 3));
    idling = idling(random);
  }

  private FixedRoute route(Random random) {
    boolean anywhere = random.nextInt(12) == 0;
    boolean daily = random.nextInt(3) == 0;
    int longestService = random.nextInt(6) == 0 ? 0 : 2;
    int until = (HORIZON - random.nextInt(8)) * ticksPerHour;
    int stops = random.nextInt(1, 7);
    List<FixedRoute.Stage> stages = new ArrayList<>();
    for (int i = 0, count = stops + random.nextInt(2); i < count; i++) {
      int travel = random.nextInt(5) == 0 ? 0 : random.nextInt(1, 5);
      int[] places =
          IntStream.range(1, travel)
              .filter(at -> !anywhere && random.nextInt(5) > 0)
              .map(at -> at * ticksPerHour)
              .toArray();
      boolean[] electrified = new boolean[places.length];
      for (int place = 0; place < places.length; place++) {
        electrified[place] = random.nextInt(5) < 2;
      }
      int[] windows = i == stops ? new int[] {0, Leg.NEVER} : windows(random, daily);
      int service = i == stops ? 0 : random.nextInt(longestService + 1) * ticksPerHour;
      Leg leg = new Leg().set(travel * ticksPerHour, windows, service, until);
      stages.add(
          new FixedRoute.Stage(
              leg,
              travel * 60,
              places,
              electrified,
              i == stops ? null : new Visit("r" + i, false),
              "p" + i));
    }
    return new FixedRoute(
        ticksPerHour / 60,
        random.nextInt(3) * ticksPerHour,
        stages,
        anywhere,
        anywhere || random.nextInt(5) < 2);
  }

  private int[] windows(Random random, boolean daily) {
    List<Integer> hours = new ArrayList<>();
    int widest = random.nextInt(1, 8);
    for (int open = random.nextInt(8); open < (daily ? 23 : HORIZON); ) {
      int close = Math.min(open + random.nextInt(widest), daily ? 23 : HORIZON);
      hours.addAll(List.of(open, close));
      open = close + random.nextInt(1, 11);
    }
    if (daily) {
      hours.addAll(hours.stream().map(hour -> hour + 24).toList());
    }
    return hours.stream().mapToInt(hour -> hour * ticksPerHour).toArray();
  }

  private static Idling idling(Random random) {
    List<Set<Power>> options =
        List.of(
            EnumSet.allOf(Power.class),
            EnumSet.allOf(Power.class),
            Set.of(Power.ENGINE, Power.EPS),
            Set.of(Power.ENGINE, Power.EPS),
            Set.of(Power.EPS, Power.APU),
            Set.of(Power.ENGINE, Power.APU));
    return Idling.builder()
        .driverPerHour(new double[] {0, 0.7, 4, 17.34}[random.nextInt(4)])
        .epsPerHour(new double[] {0, 0.3, 0.6, 1, 2.5}[random.nextInt(5)])
        .epsPrice(random.nextInt(3) * 400)
        .apuPrice(random.nextInt(4) * 6000)
        .options(options.get(random.nextInt(options.size())))
        .build();
  }

  RuleSet rules() {
    return wording == 3
        ? RuleSets.named("none")
        : RuleSets.fromYaml(
            """
        format: longhaul-rules/1
        name: small
        family: us
        limits:
          dailyRest: %s
          dailyDriving: %s
          dailySpan: %s
          weeklyWork: %s
          breakLength: %s
          breakAfter: %s
        options:
          breakAfterElapsed: %s
          breakAfterDriving: %s
        """
                .formatted(
                    60 * rest,
                    60 * dayDriving,
                    60 * daySpan,
                    60 * week,
                    60 * breakLength,
                    60 * breakAfter,
                    wording == 1,
                    wording == 2));
  }
}
